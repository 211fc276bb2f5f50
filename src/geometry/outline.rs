//! Contours of lines and quadratic curves, as TrueType fonts hold them.

use super::Point;

/// A straight piece if it has no control point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Segment {
    pub from: Point,
    pub control: Option<Point>,
    pub to: Point,
}

/// A closed chain of segments.
pub(crate) type Contour = Vec<Segment>;

impl Segment {
    pub fn mapped(self, map: impl Fn(Point) -> Point) -> Self {
        Self { from: map(self.from), control: self.control.map(&map), to: map(self.to) }
    }

    pub fn at(self, t: f64) -> Point {
        match self.control {
            Some(control) => self.from.lerp(control, t).lerp(control.lerp(self.to, t), t),
            None => self.from.lerp(self.to, t),
        }
    }

    /// |A − 2B + C|: four times as far as the curve gets from its chord.
    pub fn bend(self) -> f64 {
        self.control.map_or(0.0, |control| (self.from - control * 2.0 + self.to).length())
    }

    /// The fewest equal steps in t whose chords all stay within `tolerance` of the curve.
    pub fn chords(self, tolerance: f64) -> usize {
        (self.bend() / (4.0 * tolerance)).sqrt().ceil().max(1.0) as usize
    }

    /// The ends of those chords, without the segment's own start.
    pub fn flattened(self, tolerance: f64) -> impl Iterator<Item = Point> {
        let n = self.chords(tolerance);
        (1..n).map(move |i| self.at(i as f64 / n as f64)).chain([self.to])
    }
}

pub(crate) fn flatten(contour: &[Segment], tolerance: f64) -> Vec<Point> {
    contour.iter().flat_map(|segment| segment.flattened(tolerance)).collect()
}
