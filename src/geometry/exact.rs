use super::{Fraction, FractionExt, Pixel, Point, whole};

/// A point with exact coordinates that need not be whole.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct ExactPoint {
    pub x: Fraction,
    pub y: Fraction,
}

impl From<Pixel> for ExactPoint {
    fn from(Pixel { x, y }: Pixel) -> Self {
        Self { x: whole(x), y: whole(y) }
    }
}

impl From<ExactPoint> for Point {
    fn from(ExactPoint { x, y }: ExactPoint) -> Self {
        Self::new(x.approx(), y.approx())
    }
}
