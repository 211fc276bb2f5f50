//! What `bresenham --form error` declares in place of the decision form.

mod exercise;
mod story;

pub(super) use exercise::tutor;
pub(super) use story::record;

use crate::algorithms::decision::Tie;
use crate::algorithms::lines::bresenham_error::exceeds;
use crate::algorithms::lines::line::Line;
use crate::catalog::decision::{MOVE, TIE, X, X_NEXT, Y, Y_NEXT};
use crate::catalog::prelude::*;

pub(super) const VARIANT: Variant = Variant {
    choice: "error",
    why: include_str!("../../../assets/derivations/bresenham-error.txt"),
    columns: Some(&[
        X,
        Y,
        Column::new("err", "err_k", "The error at this pixel, before its move")
            .role(ColumnRole::Decision)
            .key(),
        Column::new("e2", "e2_k", "Twice err, tested against −Δy and Δx"),
        MOVE,
        X_NEXT,
        Y_NEXT,
    ]),
    asks: Some(exercise::ASKS),
    listing: Some(&super::listings::ERROR_FORM),
    reworded: &[Spec {
        label: "On a tie",
        help: "The move when e2 equals −Δy or Δx; the tests are ≥ and ≤ to step diagonally, and > and < to step straight",
        ..TIE.spec
    }],
};

/// The constants of the loop.
struct ErrorForm {
    line: Line,
    tie: Tie,
    dx: i64,
    dy: i64,
    /// s_x and s_y.
    signs: Pixel,
}

impl ErrorForm {
    fn of(problem: &Problem) -> Self {
        let (line, tie) = (Line::of(problem), problem.get(&TIE));
        let Pixel { x, y } = line.delta();
        Self { line, tie, dx: x.abs(), dy: y.abs(), signs: line.along + line.across }
    }

    /// Whether x moves, and whether y does. A student's e2 need not be whole.
    fn tests<T: Ord + Copy + From<i128>>(&self, e2: T) -> [bool; 2] {
        let [low, high] = [-self.dy, self.dx].map(|bound| T::from(bound.into()));
        [exceeds(e2, low, self.tie), exceeds(high, e2, self.tie)]
    }
}
