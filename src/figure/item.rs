//! The few kinds of shape that a figure is made of, in surface coordinates.

use crate::geometry::{Point, Rgb, convex};

/// A rectangle on the surface.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Area {
    pub min: Point,
    pub max: Point,
}

impl Area {
    pub fn between(a: Point, b: Point) -> Self {
        Self {
            min: Point::new(a.x.min(b.x), a.y.min(b.y)),
            max: Point::new(a.x.max(b.x), a.y.max(b.y)),
        }
    }

    pub fn around(center: Point, width: f64, height: f64) -> Self {
        let half = Point::new(width, height) * 0.5;
        Self { min: center - half, max: center + half }
    }

    pub fn width(self) -> f64 {
        self.max.x - self.min.x
    }

    pub fn height(self) -> f64 {
        self.max.y - self.min.y
    }

    pub fn center(self) -> Point {
        self.min.lerp(self.max, 0.5)
    }

    /// Larger by `margin` on every side, or smaller if it is negative.
    pub fn grown(self, margin: f64) -> Self {
        Self::around(self.center(), self.width() + 2.0 * margin, self.height() + 2.0 * margin)
    }

    pub fn contains(self, Point { x, y }: Point) -> bool {
        (self.min.x..=self.max.x).contains(&x) && (self.min.y..=self.max.y).contains(&y)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.min.x < other.max.x
            && other.min.x < self.max.x
            && self.min.y < other.max.y
            && other.min.y < self.max.y
    }

    pub fn clamp(self, point: Point) -> Point {
        Point::new(point.x.max(self.min.x).min(self.max.x), point.y.max(self.min.y).min(self.max.y))
    }

    pub fn corners(self) -> [Point; 4] {
        let Self { min, max } = self;
        [min, Point::new(max.x, min.y), max, Point::new(min.x, max.y)]
    }

    /// The part of a convex polygon that lies inside.
    pub fn clip_convex(self, mut points: Vec<Point>) -> Vec<Point> {
        let depths: [&dyn Fn(Point) -> f64; 4] =
            [&|p| p.x - self.min.x, &|p| self.max.x - p.x, &|p| p.y - self.min.y, &|p| {
                self.max.y - p.y
            }];
        for depth in depths {
            points = convex::clip(&points, depth);
        }
        points.dedup();
        points
    }

    /// The part of a segment that lies inside.
    pub fn clip(self, a: Point, b: Point) -> Option<(Point, Point)> {
        let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
        for (from, to, low, high) in
            [(a.x, b.x, self.min.x, self.max.x), (a.y, b.y, self.min.y, self.max.y)]
        {
            if from != to {
                let (t1, t2) = ((low - from) / (to - from), (high - from) / (to - from));
                (enter, leave) = (enter.max(t1.min(t2)), leave.min(t1.max(t2)));
            } else if !(low..=high).contains(&from) {
                return None;
            }
        }
        (enter <= leave).then(|| (a.lerp(b, enter), if leave < 1.0 { a.lerp(b, leave) } else { b }))
    }
}

/// A color and its opacity, from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Paint {
    pub color: Rgb,
    pub opacity: f64,
}

impl Paint {
    pub fn faded(color: Rgb, opacity: f64) -> Self {
        Self { color, opacity }
    }
}

impl From<Rgb> for Paint {
    fn from(color: Rgb) -> Self {
        Self::faded(color, 1.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pen {
    pub paint: Paint,
    pub width: f64,
    /// The length of a dash. The gaps are as long.
    pub dash: Option<f64>,
}

impl Pen {
    pub fn solid(paint: impl Into<Paint>, width: f64) -> Self {
        Self { paint: paint.into(), width, dash: None }
    }
}

/// Cells from the top left, row by row. `None` is transparent.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Bitmap {
    pub width: usize,
    pub height: usize,
    pub cells: Vec<Option<Rgb>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Item {
    /// A filled rectangle with rounded corners.
    Block {
        area: Area,
        radius: f64,
        paint: Paint,
    },
    Disc {
        center: Point,
        radius: f64,
        paint: Paint,
    },
    /// A filled convex polygon.
    Patch {
        points: Vec<Point>,
        paint: Paint,
    },
    Stroke {
        points: Vec<Point>,
        closed: bool,
        pen: Pen,
    },
    /// One line of markup, centered on a point.
    Text {
        center: Point,
        markup: String,
        size: f64,
        paint: Paint,
    },
    /// Stretched over an area with no smoothing.
    Image {
        area: Area,
        bitmap: Bitmap,
    },
}
