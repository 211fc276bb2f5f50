//! The rules for rounding to a pixel, and the numbers that they apply to.

use std::cmp::Ordering;
use std::ops::Add;

use super::prelude::*;

choices! {
    pub(super) enum Rounding {
        HalfUp = "half-up", "Halves up";
        HalfAway = "half-away", "Halves away from 0";
        HalfEven = "half-even", "Halves to even";
        Floor = "floor", "Down (floor)";
        Truncate = "truncate", "Toward 0";
    }
}

pub(super) const ROUND: Opt<Rounding> = Opt::choice("round", "Round")
    .convention()
    .help("How a coordinate becomes a pixel; half-up is floor(v + 1/2)");

pub(super) const PLOT_X: Column =
    Column::new("plot_x", "plot x", "x of the pixel plotted").key().paired();
pub(super) const PLOT_Y: Column = Column::new("plot_y", "plot y", "y of the pixel plotted").key();

impl Rounding {
    pub fn apply(self, v: impl Real) -> i64 {
        let floor = v.whole_part();
        let goes_up = match (self, v.compare(whole(floor) + HALF)) {
            (Self::Floor, _) => false,
            (Self::Truncate, _) => floor < 0 && v.compare(whole(floor)).is_gt(),
            (Self::HalfUp, Ordering::Equal) => true,
            (Self::HalfAway, Ordering::Equal) => floor >= 0,
            (Self::HalfEven, Ordering::Equal) => floor % 2 != 0,
            (_, side_of_half) => side_of_half.is_gt(),
        };
        floor + i64::from(goes_up)
    }

    /// The name of the function in pseudocode.
    pub fn function(self) -> &'static str {
        match self {
            Self::HalfUp | Self::HalfAway | Self::HalfEven => "round",
            Self::Floor => "floor",
            Self::Truncate => "trunc",
        }
    }

    /// `v` with enough decimals that what is shown rounds as `v` does.
    pub fn shown(self, v: impl Real, voice: Voice) -> String {
        with_enough_digits(v, voice, |v| self.apply(v))
    }

    /// A note if the rule, and not nearness, decided where `v` goes.
    pub fn note(self, v: impl Real, voice: Voice) -> Option<String> {
        let is_half = v.compare(whole(v.whole_part()) + HALF).is_eq();
        let (pixel, nearest) = (self.apply(v), Self::HalfUp.apply(v));
        let rule = match self {
            Self::HalfUp => "halves round up",
            Self::HalfAway => "halves round away from 0",
            Self::HalfEven => "halves round to the even number",
            Self::Floor => "always round down",
            Self::Truncate => "drop the fraction",
        };
        if is_half {
            let v = voice.exactly(v);
            Some(format!("{v} is exactly halfway. The convention “{rule}” decides for {pixel}."))
        } else if pixel != nearest {
            Some(format!("The convention “{rule}” gives {pixel}, although {nearest} is nearer."))
        } else {
            None
        }
    }
}

/// `v` with the reader's decimals, or with more if `to_pixel` would take the short form elsewhere,
/// so that no step reads "round(0.5) = 0".
pub(super) fn with_enough_digits(
    v: impl Real,
    voice: Voice,
    to_pixel: impl Fn(f64) -> i64,
) -> String {
    let agrees = |text: &String| {
        // A fraction does not parse, and is exact already.
        text.parse().ok().is_none_or(|shown| to_pixel(shown) == to_pixel(v.to_f64()))
    };
    (voice.numbers.precision..Numbers::MAX_PRECISION)
        .map(|precision| Numbers { precision, ..voice.numbers }.text(&v.into()))
        .find(agrees)
        .unwrap_or_else(|| voice.exactly(v))
}

/// An exact fraction, or a float as a program would hold it.
pub(super) trait Real:
    Copy + Add<Output = Self> + Into<Cell> + Send + Sync + 'static
{
    fn from_fraction(value: Fraction) -> Self;
    /// The floor.
    fn whole_part(self) -> i64;
    fn compare(self, other: Fraction) -> Ordering;
    fn to_f64(self) -> f64;
}

impl Real for Fraction {
    fn from_fraction(value: Fraction) -> Self {
        value
    }

    fn whole_part(self) -> i64 {
        self.floor_int()
    }

    fn compare(self, other: Fraction) -> Ordering {
        self.cmp(&other)
    }

    fn to_f64(self) -> f64 {
        self.approx()
    }
}

macro_rules! real_float {
    ($float:ty) => {
        impl Real for $float {
            fn from_fraction(value: Fraction) -> Self {
                *value.numer() as Self / *value.denom() as Self
            }

            fn whole_part(self) -> i64 {
                self.floor() as i64
            }

            fn compare(self, other: Fraction) -> Ordering {
                // Adding zero turns −0 into 0, which the total order would set apart.
                (self.to_f64() + 0.0).total_cmp(&other.approx())
            }

            fn to_f64(self) -> f64 {
                self.into()
            }
        }
    };
}
real_float!(f32);
real_float!(f64);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_rule_on_halves_and_quarters() {
        let quarters = [-10, -7, -6, -2, -1, 0, 2, 3, 6, 10];
        for (rule, expected) in [
            (Rounding::HalfUp, [-2, -2, -1, 0, 0, 0, 1, 1, 2, 3]),
            (Rounding::HalfAway, [-3, -2, -2, -1, 0, 0, 1, 1, 2, 3]),
            (Rounding::HalfEven, [-2, -2, -2, 0, 0, 0, 0, 1, 2, 2]),
            (Rounding::Floor, [-3, -2, -2, -1, -1, 0, 0, 0, 1, 2]),
            (Rounding::Truncate, [-2, -1, -1, 0, 0, 0, 0, 0, 1, 2]),
        ] {
            assert_eq!(quarters.map(|n| rule.apply(ratio(n, 4))), expected, "{rule:?}");
            assert_eq!(quarters.map(|n| rule.apply(n as f32 / 4.0)), expected, "{rule:?}");
        }
    }
}
