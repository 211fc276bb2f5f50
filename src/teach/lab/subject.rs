//! The algorithms whose programs can be tested, and the inputs that they are tried on.

use crate::geometry::{Axis, Pixel};
use crate::problem::{Algorithm, Class, Error, Kind, Problem, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    Line,
    Circle,
    Ellipse,
}

/// What right programs may differ in, beyond the conventions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Latitude {
    Ties,
    /// Sums of floats stray a little.
    Floats,
    /// The method leaves gaps, by a step that the program chooses.
    Gaps,
}

pub(super) struct Subject {
    id: &'static str,
    pub shape: Shape,
    pub latitude: Latitude,
    /// Parts of the names that programs give to this algorithm's function.
    pub names: &'static [&'static str],
}

const DECIDING: &[&str] = &["bres", "brez", "mid", "mpl"];

pub(super) const ALL: &[Subject] = &[
    Subject::new("line-equation", Shape::Line, Latitude::Floats, &["equation", "direct", "naive"]),
    Subject::new("dda", Shape::Line, Latitude::Floats, &["dda"]),
    Subject::new("bresenham", Shape::Line, Latitude::Ties, DECIDING),
    Subject::new("midpoint-line", Shape::Line, Latitude::Ties, DECIDING),
    Subject::new("run-slice", Shape::Line, Latitude::Ties, &["slice"]),
    Subject::new(
        "circle-equation",
        Shape::Circle,
        Latitude::Gaps,
        &["equation", "direct", "naive"],
    ),
    Subject::new("circle-polar", Shape::Circle, Latitude::Gaps, &["polar", "trig"]),
    Subject::new("midpoint-circle", Shape::Circle, Latitude::Ties, &["mid"]),
    Subject::new("bresenham-circle", Shape::Circle, Latitude::Ties, &["bres", "brez"]),
    Subject::new("midpoint-ellipse", Shape::Ellipse, Latitude::Ties, &["ellip", "elip"]),
];

/// A choice that the catalog offers to show a mistake, and what it says of a program that makes it.
pub(super) const MISTAKES: &[(&str, &str, &str)] = &[
    ("round", "truncate", "Coordinates are cut off, and not rounded."),
    ("round", "floor", "Coordinates are cut off, and not rounded."),
    ("along", "x", "Steep lines have gaps, since only x is stepped."),
    (
        "update",
        "after",
        "The decision value is updated from x and y after the move, with increments that were derived for those before it.",
    ),
];

pub(crate) fn is_covered(algorithm: &Algorithm) -> bool {
    Subject::of(algorithm).is_ok()
}

impl Subject {
    const fn new(
        id: &'static str,
        shape: Shape,
        latitude: Latitude,
        names: &'static [&'static str],
    ) -> Self {
        Self { id, shape, latitude, names }
    }

    pub fn of(algorithm: &Algorithm) -> Result<&'static Self, Error> {
        ALL.iter().find(|subject| subject.id == algorithm.id).ok_or_else(|| {
            let ids = Vec::from_iter(ALL.iter().map(|subject| subject.id)).join(", ");
            Error::new(format!(
                "programs for {} cannot be tested, only those for {ids}",
                algorithm.id
            ))
        })
    }
}

/// One input: a line's start and its Δx and Δy, or a center and two radii.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Case {
    pub at: Pixel,
    pub size: Pixel,
}

impl Case {
    pub const fn new(x: i64, y: i64, width: i64, height: i64) -> Self {
        Self { at: Pixel::new(x, y), size: Pixel::new(width, height) }
    }

    pub fn of(problem: &Problem) -> Self {
        let inputs = problem.algorithm.options.iter().filter(|spec| spec.class == Class::Input);
        match Vec::from_iter(inputs.filter_map(|spec| problem.value_of(spec.id)))[..] {
            [Value::Pixel(at), Value::Pixel(end)] => Self { at, size: end - at },
            [Value::Pixel(at), Value::Integer(r)] => Self::new(at.x, at.y, r, r),
            [Value::Pixel(at), Value::Integer(rx), Value::Integer(ry)] => {
                Self::new(at.x, at.y, rx, ry)
            }
            _ => Self::new(0, 0, 0, 0),
        }
    }

    /// `problem`, with this input in place of its own.
    pub fn put_in(self, problem: &Problem) -> Problem {
        let (mut problem, mut pixels) = (problem.clone(), [self.at, self.end()].into_iter());
        for spec in problem.algorithm.options.iter().filter(|spec| spec.class == Class::Input) {
            let value = match spec.kind {
                Kind::Radius { axis: Axis::X, .. } => Some(Value::Integer(self.size.x)),
                Kind::Radius { .. } => Some(Value::Integer(self.size.y)),
                _ => pixels.next().map(Value::Pixel),
            };
            problem.set(spec, value);
        }
        problem
    }

    pub fn end(self) -> Pixel {
        self.at + self.size
    }

    pub fn length(self) -> i64 {
        self.size.x.abs().max(self.size.y.abs())
    }

    /// Smaller first, and of two alike the one that goes right and up.
    pub fn rank(self) -> impl Ord {
        let Pixel { x, y } = self.size;
        (self.length(), x.abs() + y.abs(), x < 0, y < 0, y.abs(), self.at.x)
    }

    /// Whether it may be past the edge of a program's window, or the end of its arrays.
    pub fn is_large(self) -> bool {
        self.at.x.max(self.at.y) + self.length() > 48
    }
}

impl Shape {
    /// Easy inputs, with no tie and with a pixel on a circle's diagonal.
    /// The second is the first, moved; the third has another size.
    pub fn probes(self) -> Vec<[Case; 3]> {
        let three =
            |first: Case, third| [first, Case { at: first.at + Pixel::new(17, 9), ..first }, third];
        match self {
            Self::Line => vec![
                three(Case::new(3, 2, 11, 4), Case::new(5, 19, 19, 7)),
                three(Case::new(3, 2, 4, 11), Case::new(12, 5, 7, 19)),
            ],
            Self::Circle => vec![three(Case::new(10, 12, 7, 7), Case::new(19, 20, 17, 17))],
            Self::Ellipse => vec![three(Case::new(11, 12, 9, 6), Case::new(21, 19, 17, 10))],
        }
    }

    /// Smallest first. No coordinate is negative, since few programs could show it.
    pub fn cases(self) -> Vec<Case> {
        let square = |sides: std::ops::RangeInclusive<i64>| {
            sides.clone().flat_map(move |x| sides.clone().map(move |y| (x, y)))
        };
        let octants = |(a, b): (i64, i64)| {
            [(a, b), (b, a), (-b, a), (-a, b), (-a, -b), (-b, -a), (b, -a), (a, -b)]
        };
        let sizes: Vec<(i64, i64)> = match self {
            Self::Line => square(-6..=6)
                .chain([(13, 5), (18, 9), (19, 18), (187, 64)].into_iter().flat_map(octants))
                .collect(),
            Self::Circle => {
                (0..=60).chain([75, 100, 128, 150, 181, 200, 230]).map(|r| (r, r)).collect()
            }
            Self::Ellipse => {
                let larger = [
                    (20, 13),
                    (13, 20),
                    (22, 3),
                    (3, 22),
                    (50, 30),
                    (60, 100),
                    (150, 90),
                    (240, 230),
                ];
                square(0..=12).chain(larger).collect()
            }
        };
        let mut cases =
            Vec::from_iter(sizes.into_iter().map(|(x, y)| self.placed(Pixel::new(x, y))));
        cases.sort_by_key(|case| case.rank());
        cases
    }

    pub fn placed(self, size: Pixel) -> Case {
        let at = match (self, size.x.abs().max(size.y.abs())) {
            (Self::Line, ..=20) => Pixel::new(20, 20),
            (_, ..=22) => Pixel::new(25, 23),
            _ => Pixel::new(250, 240),
        };
        Case { at, size }
    }

    pub fn noun(self) -> &'static str {
        match self {
            Self::Line => "line",
            Self::Circle => "circle",
            Self::Ellipse => "ellipse",
        }
    }

    /// The start of a sentence about one input.
    pub fn introduce(self, case: Case) -> String {
        let Case { at, size } = case;
        match self {
            Self::Line => format!("From {at} to {}", case.end()),
            Self::Circle => format!("With radius {} around {at}", size.x),
            Self::Ellipse => format!("With radii {} and {} around {at}", size.x, size.y),
        }
    }
}
