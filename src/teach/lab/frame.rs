//! How a program's coordinates relate to ours: a constant offset, a scale, and perhaps a flipped y.

use super::output::Marks;
use super::standard::{Difference, Pixels, Standard};
use super::subject::{Case, Shape};
use crate::algorithms::curves::symmetry::images;
use crate::geometry::{Pixel, Point};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Frame {
    /// The size of one of our pixels, and the place of our (0, 0), both in the program's units.
    pub scale: Point,
    pub origin: Point,
    /// Whether a curve stays where it is, wherever its center is said to be.
    pub is_relative: bool,
    /// Whether it lists only the part that is walked, and leaves the mirror images to its reader.
    pub is_unmirrored: bool,
    /// Whether it is a table of the pixels that follow the first.
    pub omits_start: bool,
}

/// A run's pixels in our coordinates.
#[derive(Clone, Debug, Default)]
pub(super) struct Picture {
    /// In the order drawn, each once.
    pub order: Vec<Pixel>,
    pub drawn: Pixels,
    pub difference: Difference,
}

impl Frame {
    pub const OURS: Self = Self::scaled(Point::new(1.0, 1.0));

    pub const fn scaled(scale: Point) -> Self {
        Self {
            scale,
            origin: Point::new(0.0, 0.0),
            is_relative: false,
            is_unmirrored: false,
            omits_start: false,
        }
    }

    pub fn picture(&self, marks: &Marks, case: Case, standard: &Standard) -> Picture {
        let mirrors = match standard.shape {
            Shape::Circle if self.is_unmirrored => 8,
            Shape::Ellipse if self.is_unmirrored => 4,
            _ => 1,
        };
        let pixels = |marks: &[Point]| -> Vec<Pixel> {
            let from_center =
                marks.iter().map(|&mark| self.pixel(mark) + self.shift(case) - case.at);
            from_center
                .flat_map(|pixel| images(pixel).into_iter().take(mirrors))
                .map(|pixel| pixel + case.at)
                .collect()
        };
        let (mut order, mut drawn) = (pixels(&marks.firm), Pixels::new());
        order.retain(|&pixel| drawn.insert(pixel));
        let mut perhaps = Pixels::from_iter(pixels(&marks.loose));
        if self.omits_start {
            let ends = [case.at, case.end()];
            let start = match standard.shape {
                Shape::Line => {
                    Vec::from_iter(ends.into_iter().filter(|end| !drawn.contains(end)).take(1))
                }
                _ => Vec::from_iter(
                    images(Pixel::new(0, case.size.y))
                        .into_iter()
                        .take(mirrors)
                        .map(|top| top + case.at),
                ),
            };
            perhaps.extend(start);
        }
        Picture { difference: standard.difference(case, &drawn, &perhaps), order, drawn }
    }

    fn pixel(&self, mark: Point) -> Pixel {
        let Point { x, y } = mark - self.origin;
        Point::new(x / self.scale.x, y / self.scale.y).pixel()
    }

    fn shift(&self, case: Case) -> Pixel {
        if self.is_relative { case.at } else { Pixel::default() }
    }

    /// This frame with no offset, and then with each offset that puts a landmark where ours is.
    pub fn anchored(self, marks: &[Point], case: Case, shape: Shape) -> Vec<Self> {
        let (Some(&first), Some(&last)) = (marks.first(), marks.last()) else { return vec![self] };
        let (low, high) = extent(marks);
        let (Case { at, size }, end) = (case, case.end());
        let landmarks = match shape {
            Shape::Line => vec![
                (first, at),
                (last, end),
                (first, end),
                (last, at),
                (low.lerp(high, 0.5), at + Pixel::new(size.x / 2, size.y / 2)),
            ],
            _ => vec![
                (low.lerp(high, 0.5), at),
                (first, at + Pixel::new(0, size.y)),
                (first, at + Pixel::new(size.x, 0)),
            ],
        };
        let anchored = landmarks.into_iter().map(|(mark, pixel)| {
            let Point { x, y } = (pixel - self.shift(case)).into();
            Self { origin: mark - Point::new(x * self.scale.x, y * self.scale.y), ..self }
        });
        [self].into_iter().chain(anchored).collect()
    }

    /// The offset, in our pixels.
    pub fn offset(&self) -> f64 {
        (self.origin.x / self.scale.x).abs().max((self.origin.y / self.scale.y).abs())
    }

    /// What was allowed for, if anything.
    pub fn describe(&self) -> Option<String> {
        let parts = [
            (self.offset() >= 0.5 && !self.is_relative, "a constant offset"),
            (self.is_relative, "a center of its own"),
            (self.scale.y < 0.0, "a flipped y"),
            (self.scale.x.abs() != 1.0, "a scale"),
            (self.is_unmirrored, "mirror images that it leaves out"),
        ];
        let words =
            Vec::from_iter(parts.into_iter().filter(|&(holds, _)| holds).map(|(_, words)| words));
        (!words.is_empty()).then(|| format!("Allowed for {}.", words.join(" and ")))
    }
}

/// The corners of the box around some marks.
pub(super) fn extent(marks: &[Point]) -> (Point, Point) {
    let fold = |pick: fn(f64, f64) -> f64| {
        marks
            .iter()
            .copied()
            .reduce(|a, b| Point::new(pick(a.x, b.x), pick(a.y, b.y)))
            .unwrap_or_default()
    };
    (fold(f64::min), fold(f64::max))
}

/// The least distance between two columns of marks, and between two rows: the size of a pixel.
pub(super) fn lattice(marks: &[Point]) -> Point {
    let step = |coordinate: fn(&Point) -> f64| {
        let mut values = Vec::from_iter(marks.iter().map(coordinate));
        values.sort_by(f64::total_cmp);
        values
            .windows(2)
            .map(|pair| pair[1] - pair[0])
            .filter(|&gap| gap > 1e-6)
            .reduce(f64::min)
            .unwrap_or(1.0)
    };
    Point::new(tidy(step(|mark| mark.x)), tidy(step(|mark| mark.y)))
}

/// A scale that was measured, made whole if it nearly is.
pub(super) fn tidy(scale: f64) -> f64 {
    if scale.abs() > 0.5 && (scale - scale.round()).abs() < 0.04 { scale.round() } else { scale }
}
