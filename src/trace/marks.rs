//! What is drawn over the pixels to show why a step went as it did.

use crate::geometry::{Bounds, Pixel, Point};

/// What a mark means. The figure gives each role a color and a line style.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// The true shape that the pixels approximate.
    Ideal,
    /// What the step is working on.
    Current,
    /// The candidate that won, or a test that passed.
    Chosen,
    /// The candidate that lost, or a test that failed.
    Rejected,
    /// The point that is tested.
    Probe,
    /// A construction line.
    Guide,
    /// Work that is waiting.
    Pending,
    /// Where the algorithm goes wrong.
    Flaw,
}

/// In grid coordinates.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    /// A frame around a block of pixels.
    Cells(Bounds),
    Dot(Point),
    Diamond(Point),
    Path(Vec<Point>),
    Polygon(Vec<Point>),
    Arrow(Point, Point),
    /// Endless, through both points.
    Line(Point, Point),
    Ellipse {
        center: Point,
        rx: f64,
        ry: f64,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mark {
    pub role: Role,
    pub shape: Shape,
    /// Markup, which the figure places where there is room.
    pub label: Option<String>,
}

impl Mark {
    pub fn label(&mut self, label: impl Into<String>) {
        self.label = Some(label.into());
    }
}

/// Marks in drawing order.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Marks(pub Vec<Mark>);

impl Marks {
    pub fn add(&mut self, role: Role, shape: Shape) -> &mut Mark {
        self.0.push_mut(Mark { role, shape, label: None })
    }

    pub fn cell(&mut self, role: Role, pixel: Pixel) -> &mut Mark {
        self.add(role, Shape::Cells(Bounds::between(pixel, pixel)))
    }

    pub fn dot(&mut self, role: Role, at: impl Into<Point>) -> &mut Mark {
        self.add(role, Shape::Dot(at.into()))
    }

    pub fn segment(
        &mut self,
        role: Role,
        from: impl Into<Point>,
        to: impl Into<Point>,
    ) -> &mut Mark {
        self.add(role, Shape::Path(vec![from.into(), to.into()]))
    }
}
