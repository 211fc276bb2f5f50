//! What the algorithms that walk one octant of a circle share.

use super::mirrors::{CENTER, Mirrors};
use crate::algorithms::curves::circle_equation::rounded_root;
use crate::algorithms::curves::symmetry::{Octant, Stop};
use crate::catalog::decision::Fork;
use crate::catalog::prelude::*;
use crate::problem::{Choice, Kind};

choices! {
    for Stop {
        Diagonal = "diagonal", "While x < y";
        Past = "past", "While x ≤ y";
        Before = "before", "Never past x = y";
    }
}

choices! {
    for Octant {
        Top = "top", "From (0, r)";
        Right = "right", "From (r, 0)";
    }
}

pub(super) const RADIUS: Opt<i64> =
    Opt::radius("radius", "Radius", &CENTER, Axis::X).help("The radius");
pub(super) const STOP: Opt<Stop> = Opt::choice("stop", "Step")
    .convention()
    .help("Where the octant ends: diagonal steps while x < y, past while x ≤ y, and before leaves out a row with x > y");

pub(super) const OCTANT: Opt<Octant> = Opt::choice("octant", "Octant")
    .convention()
    .help("Where the walk starts: top at (0, r), and right at (r, 0), which exchanges x and y in every formula and test");

const STOP_FROM_THE_RIGHT: Spec = Spec {
    help: "Where the octant ends: diagonal steps while y < x, past while y ≤ x, and before leaves out a row with y > x",
    kind: Kind::Choice(&[
        Choice { id: "diagonal", label: "While y < x" },
        Choice { id: "past", label: "While y ≤ x" },
        Choice { id: "before", label: "Never past x = y" },
    ]),
    ..STOP.spec
};

/// The right octant, with its derivation.
pub(super) const fn from_the_right(why: &'static str) -> Variant {
    Variant {
        choice: "right",
        why,
        columns: None,
        asks: None,
        listing: None,
        reworded: &[STOP_FROM_THE_RIGHT],
    }
}

impl Octant {
    /// The names of the coordinate that rises at every step, and of the one that falls at some.
    pub(super) fn axes(self) -> (&'static str, &'static str) {
        if self == Self::Top { ("x", "y") } else { ("y", "x") }
    }

    /// A pixel's values on those two axes.
    pub(super) fn split(self, pixel: Pixel) -> (i64, i64) {
        let Pixel { x, y } = self.mirror(pixel);
        (x, y)
    }

    /// The straight move and the diagonal one.
    pub(super) fn moves(self) -> [Direction; 2] {
        match self {
            Self::Top => [Direction::East, Direction::SouthEast],
            Self::Right => [Direction::North, Direction::NorthWest],
        }
    }
}

pub(super) const NO_RADIUS: &str = "A circle with no radius is one pixel, its center.";

/// A pixel of the octant, relative to the center, and the decision parameter tested from it.
pub(super) struct Step {
    pub pixel: Pixel,
    pub p: i64,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Circle {
    pub r: i64,
    pub mirrors: Mirrors,
    pub stop: Stop,
    pub octant: Octant,
}

impl Circle {
    pub fn of(problem: &Problem) -> Self {
        let mirrors = Mirrors::eight_ways(problem.get(&CENTER));
        Self {
            r: problem.get(&RADIUS),
            mirrors,
            stop: problem.get(&STOP),
            octant: problem.get(&OCTANT),
        }
    }

    pub fn start(&self) -> Pixel {
        self.octant.mirror(Pixel::new(0, self.r))
    }

    /// Records a pixel of the book's walk in this octant, with its mirror images,
    /// unless the convention leaves it out.
    #[inline]
    pub fn record(&self, pixel: Pixel, p: i64, trace: &mut Recorder<Step>) {
        if self.stop.keeps(pixel) {
            let pixel = self.octant.mirror(pixel);
            self.mirrors.plot(pixel, trace);
            trace.step(Step { pixel, p });
        }
    }

    /// The two pixels that may follow `from`.
    pub fn fork(&self, from: Pixel) -> Fork {
        let [straight, diagonal] = self.octant.moves().map(|to| from + to.offset());
        Fork { from, straight, diagonal }
    }

    /// Shows the pixel, a nearer one if there is one, and the candidates with their distances.
    pub fn annotate(&self, at: At<Step>, voice: Voice, annotations: &mut Annotations) {
        let center = self.mirrors.center;
        if let Some(next) = at.next() {
            self.fork(at.pixel).annotate(next.pixel, center, annotations, |candidate| {
                let distance = (Point::from(candidate).length() - self.r as f64).abs();
                format!("radial gap {}", voice.number(distance))
            });
        }
        if let Some(nearer) = self.nearer_than(at.pixel) {
            annotations.cell(Role::Flaw, center + nearer).label("nearer");
        }
        annotations.cell(Role::Current, center + at.pixel);
    }

    /// The first line of the pseudocode.
    pub fn code_start(&self, at: At<Step>, code: &mut Code) {
        let start = if self.octant == Octant::Top { "(0, r)" } else { "(r, 0)" };
        code.line(at.is_first(), format_args!("(x, y) ← {start}"));
    }

    /// The pseudocode from the top of the loop to the stop test. Says whether the step moves on.
    pub fn code_loop(&self, pixel: Pixel, code: &mut Code) -> bool {
        let ((u, v), (rising, falling)) = (self.octant.axes(), self.octant.split(pixel));
        let moves = !self.stop.is_reached(rising, falling);
        let test = if self.stop == Stop::Past && self.r > 0 { ">" } else { "≥" };
        code.case("one octant");
        match self.stop {
            Stop::Before => code.line(false, format_args!("**while** {u} ≤ {v}")),
            Stop::Diagonal | Stop::Past => code.line(false, "**loop**"),
        };
        code.line(true, "  plot 8 images of (x, y)");
        code.line(!moves, format_args!("  **if** {u} {test} {v} **stop**"));
        moves
    }

    /// The pixel nearest to the circle in the same column (from the right, row), if that is another one.
    pub fn nearer_than(&self, pixel: Pixel) -> Option<Pixel> {
        let Pixel { x, y } = self.octant.mirror(pixel);
        let nearest = (x <= self.r).then(|| rounded_root(self.r * self.r - x * x))?;
        (nearest != y && x <= y.max(nearest)).then_some(self.octant.mirror(Pixel::new(x, nearest)))
    }

    /// Why the walk ends at this step.
    pub fn ending(&self, at: At<Step>) -> Explanation {
        let ((u, v), (rising, falling)) = (self.octant.axes(), self.octant.split(at.pixel));
        let title = self.mirrors.title(at.pixel);
        if self.r == 0 {
            return Explanation::new(title, NO_RADIUS).working("r = 0");
        }
        if rising < falling {
            let sentence =
                "The next pixel would lie past the diagonal x = y, so the octant is done.";
            return Explanation::new(title, sentence)
                .working(format!("{u} + 1 = {} > {v} − 1 = {}", rising + 1, falling - 1))
                .note(Some("The convention “never past x = y” leaves that row out. Its pixels are drawn already."));
        }
        let sentence = format!(
            "{u} has caught up with {v}, so the octant is done, and its mirror images complete the circle."
        );
        let is_mirror = |step: &Step| step.pixel == Pixel::new(at.pixel.y, at.pixel.x);
        let note = (rising > falling).then(|| {
            if at.previous().is_some_and(is_mirror) {
                "This row lies past the diagonal. It mirrors the row before, so it adds no new pixel.".to_owned()
            } else {
                format!("The convention “while {u} ≤ {v}” took one step more, past the diagonal.")
            }
        });
        let stray = (rising > falling && !at.steps.iter().any(is_mirror))
            .then_some("It mirrors no earlier row, so it adds stray pixels to the circle.");
        Explanation::new(title, sentence)
            .working(format!("{u} = {rising} ≥ {v} = {falling}"))
            .note(note)
            .note(stray)
            .note(self.mirrors.repeat_note(at.pixel))
    }
}
