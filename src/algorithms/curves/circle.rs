//! What the algorithms that walk one octant of a circle share.

use super::mirrors::{CENTER, Mirrors};
use crate::algorithms::decision::Fork;
use crate::algorithms::prelude::*;
use crate::problem::Axis;

choices! {
    pub(super) enum Stop {
        Diagonal = "diagonal", "While x < y";
        Past = "past", "While x ≤ y";
        Before = "before", "Never past x = y";
    }
}

pub(super) const RADIUS: Opt<i64> =
    Opt::radius("radius", "Radius", &CENTER, Axis::X).help("The radius");
pub(super) const STOP: Opt<Stop> = Opt::choice("stop", "Step")
    .convention()
    .help("Where the octant ends: diagonal steps while x < y, past while x ≤ y, and before leaves out a row with x > y");

impl Stop {
    pub fn steps_from(self, Pixel { x, y }: Pixel) -> bool {
        // With no radius there is nowhere to step to, under any convention.
        x < y || self == Self::Past && x == y && y > 0
    }

    pub fn plots(self, Pixel { x, y }: Pixel) -> bool {
        self != Self::Before || x <= y
    }

    /// The test that follows the plot.
    pub fn pseudocode(self) -> &'static str {
        match self {
            Self::Diagonal | Self::Before => "  **if** x ≥ y **stop**",
            Self::Past => "  **if** x > y **stop**",
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Circle {
    pub r: i64,
    pub mirrors: Mirrors,
    pub stop: Stop,
}

impl Circle {
    pub fn of(problem: &Problem) -> Self {
        let mirrors = Mirrors::eight_ways(problem.get(&CENTER));
        Self { r: problem.get(&RADIUS), mirrors, stop: problem.get(&STOP) }
    }

    /// The candidates E and SE.
    pub fn fork(from: Pixel) -> Fork {
        Fork { from, straight: from + Pixel::new(1, 0), diagonal: from + Pixel::new(1, -1) }
    }

    /// Marks the candidates E and SE, each with its distance from the circle.
    pub fn mark_fork(&self, from: Pixel, chosen: Pixel, voice: Voice, marks: &mut Marks) {
        Self::fork(from).mark(chosen, self.mirrors.center, marks, |candidate| {
            format!(
                "{} from the circle",
                voice.number((Point::from(candidate).length() - self.r as f64).abs())
            )
        });
    }

    /// The pixel nearest to the circle in the same column, if that is another one.
    pub fn nearer_than(&self, Pixel { x, y }: Pixel) -> Option<Pixel> {
        // round(√n) = ⌊(⌊√(4n)⌋ + 1) / 2⌋, with no floats.
        let nearest = ((4 * (self.r * self.r - x * x)).checked_isqrt()? + 1) / 2;
        (nearest != y && x <= y.max(nearest)).then_some(Pixel::new(x, nearest))
    }

    /// Why the walk ends at `last`, given the pixel before it.
    pub fn ending(&self, last: Pixel, previous: Option<Pixel>, title: String) -> Explanation {
        let Pixel { x, y } = last;
        if self.r == 0 {
            let sentence = "A circle with no radius is one pixel, its center.";
            return Explanation::new(title, sentence).working("r = 0");
        }
        if x < y {
            let sentence =
                "The next pixel would lie past the diagonal x = y, so the octant is done.";
            return Explanation::new(title, sentence)
                .working(format!("x + 1 = {} > y − 1 = {}", x + 1, y - 1))
                .note(Some("The convention “never past x = y” leaves that row out. Its pixels are drawn already."));
        }
        let sentence = "x has caught up with y, so the octant is done, and its mirror images complete the circle.";
        let note = (x > y).then(|| {
            if previous == Some(Pixel::new(y, x)) {
                "This row lies past the diagonal. It mirrors the row before, so it adds no new pixel."
            } else {
                "The convention “while x ≤ y” took one step more, past the diagonal."
            }
        });
        Explanation::new(title, sentence).working(format!("x = {x} ≥ y = {y}")).note(note)
    }

    /// A note if a step past the diagonal plots pixels that the octant did not.
    pub fn stray_note(
        &self,
        last: Pixel,
        mut earlier: impl Iterator<Item = Pixel>,
    ) -> Option<&'static str> {
        let mirrored = Pixel::new(last.y, last.x);
        (last.x > last.y && !earlier.any(|pixel| pixel == mirrored))
            .then_some("It mirrors no earlier row, so it adds stray pixels to the circle.")
    }
}
