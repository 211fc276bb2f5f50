/// An exact number. 128 bits hold any product of two coordinates with nine decimals each.
pub(crate) type Fraction = num_rational::Ratio<i128>;

pub(crate) const HALF: Fraction = Fraction::new_raw(1, 2);

/// The fraction in lowest terms. The denominator must not be zero.
pub(crate) fn ratio(numerator: i64, denominator: i64) -> Fraction {
    Fraction::new(numerator.into(), denominator.into())
}

pub(crate) fn whole(n: i64) -> Fraction {
    Fraction::from_integer(n.into())
}

/// The ways out of exact arithmetic.
pub(crate) trait FractionExt {
    /// The nearest double, or one next to it.
    fn approx(self) -> f64;
    fn floor_int(self) -> i64;
    /// Rounded as by hand: halves go away from zero.
    fn to_decimals(self, places: u32) -> Self;
}

impl FractionExt for Fraction {
    fn approx(self) -> f64 {
        *self.numer() as f64 / *self.denom() as f64
    }

    fn floor_int(self) -> i64 {
        self.numer().div_euclid(*self.denom()) as i64
    }

    fn to_decimals(self, places: u32) -> Self {
        let scale = 10_i128.pow(places);
        (self * scale).round() / scale
    }
}
