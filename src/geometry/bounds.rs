use super::{Pixel, Point};

/// A rectangle of pixels. Both corners belong to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Bounds {
    pub min: Pixel,
    pub max: Pixel,
}

impl Bounds {
    /// The rectangle with these opposite corners.
    pub fn between(a: Pixel, b: Pixel) -> Self {
        Self {
            min: Pixel::new(a.x.min(b.x), a.y.min(b.y)),
            max: Pixel::new(a.x.max(b.x), a.y.max(b.y)),
        }
    }

    /// The smallest rectangle that holds all the pixels, or the origin if there are none.
    pub fn around(pixels: impl IntoIterator<Item = Pixel>) -> Self {
        let mut pixels = pixels.into_iter();
        let first = pixels.next().unwrap_or_default();
        pixels.fold(Self::between(first, first), Self::including)
    }

    pub fn including(self, pixel: Pixel) -> Self {
        Self { min: Self::between(self.min, pixel).min, max: Self::between(self.max, pixel).max }
    }

    pub fn grown(self, margin: i64) -> Self {
        let margin = Pixel::new(margin, margin);
        Self { min: self.min - margin, max: self.max + margin }
    }

    pub fn union(self, other: Self) -> Self {
        self.including(other.min).including(other.max)
    }

    pub fn intersection(self, other: Self) -> Option<Self> {
        let min = Self::between(self.min, other.min).max;
        let max = Self::between(self.max, other.max).min;
        (min.x <= max.x && min.y <= max.y).then_some(Self { min, max })
    }

    pub fn contains(self, pixel: Pixel) -> bool {
        self.including(pixel) == self
    }

    pub fn width(self) -> i64 {
        self.max.x - self.min.x + 1
    }

    pub fn height(self) -> i64 {
        self.max.y - self.min.y + 1
    }

    /// The outer corners, on pixel borders.
    pub fn corners(self) -> (Point, Point) {
        let half = Point::new(0.5, 0.5);
        (Point::from(self.min) - half, Point::from(self.max) + half)
    }
}
