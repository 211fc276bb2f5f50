//! Exact numbers of any size, for where products of long decimals outgrow a [`Fraction`].

use num_traits::ToPrimitive;

use super::{ExactPoint, Fraction, Point};

pub(crate) type Big = num_rational::BigRational;

pub(crate) fn big(value: Fraction) -> Big {
    Big::new_raw((*value.numer()).into(), (*value.denom()).into())
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct BigPoint {
    pub x: Big,
    pub y: Big,
}

impl BigPoint {
    /// The point a share `t` of the way to `other`.
    pub fn lerp(&self, other: &Self, t: &Big) -> Self {
        Self { x: &self.x + (&other.x - &self.x) * t, y: &self.y + (&other.y - &self.y) * t }
    }
}

impl From<ExactPoint> for BigPoint {
    fn from(ExactPoint { x, y }: ExactPoint) -> Self {
        Self { x: big(x), y: big(y) }
    }
}

impl From<&BigPoint> for Point {
    fn from(BigPoint { x, y }: &BigPoint) -> Self {
        Self::new(x.to_f64().unwrap_or_default(), y.to_f64().unwrap_or_default())
    }
}
