//! What is asked about p, q and the interval of u, and the slips that students make.

use crate::catalog::clipping::exam;
use num_traits::{One, Zero};

use crate::algorithms::clipping::window::Window;
use crate::catalog::clipping::exercise::{ENDS, ask, edge_in, number, random_line, reasons, word};
use crate::catalog::clipping::window::segment_of;
use crate::catalog::prelude::*;

pub(super) static EXERCISE: Exercise = Exercise {
    asks: &[
        ask(
            &["p", "q"],
            "What are p and q for the $edge edge?",
            "For left, p = −Δx and q = x_0 − x_{min}. For right, p = Δx and q = x_{max} − x_0. Bottom and top do the same with y.",
        ),
        ask(
            &["u1", "u2"],
            "What are u_1 and u_2 after the $edge edge?",
            "If p < 0, u_1 is the larger of u_1 and q / p. If p > 0, u_2 is the smaller of u_2 and q / p.",
        ),
        ask(
            ENDS,
            "What are x_0, y_0, x_1 and y_1 of the clipped line?",
            "Put u_1 and then u_2 into x_0 + u Δx and y_0 + u Δy.",
        ),
    ],
    generate: random_line,
    tutor,
    aids: Aid::none,
    exam: exam::liang_barsky,
};

const SIGN_OF_P: Slip = Slip::new(
    "sign of p",
    "the value p has the wrong sign: it is −Δ for left and bottom, and Δ for right and top",
);
const SIGN_OF_Q: Slip = Slip::new(
    "sign of q",
    "the value q has the wrong sign: it is positive when the start is inside the edge",
);
const WRONG_END: Slip = Slip::new(
    "q from the end",
    "the value q was measured from the end of the line, not from its start",
);
const RATIO: Slip = Slip::new("r upside down", "that is p divided by q, and r is q divided by p");
const EXCHANGED: Slip = Slip::new(
    "u1 and u2 exchanged",
    "u1 and u2 were exchanged: a negative p bears on u1, and a positive p on u2",
);
const WIDENED: Slip =
    Slip::new("interval widened", "the value r was taken although it does not narrow the interval");

fn tutor(problem: &Problem, attempt: &Attempt) -> Reasons {
    let ([from, to], &Attempt { column, row, right, .. }) = (segment_of(problem), attempt);
    reasons(attempt, |reasons| {
        match column {
            "p" => reasons.slip(SIGN_OF_P, &-number(right, "p")?),
            "q" => {
                reasons.slip(SIGN_OF_Q, &-number(right, "q")?);
                reasons.slip(WRONG_END, &Window::of(problem).margin(edge_in(right, "edge")?, &to));
            }
            "r" => {
                let (p, q) = (number(row, "p").filter(|p| !p.is_zero())?, number(row, "q")?);
                reasons.follow(&(&q / &p));
                reasons.slip(Slip::LOST_SIGN, &(-&q / &p));
                reasons.slip(RATIO, &(p / Some(q).filter(|q| !q.is_zero())?));
            }
            "u1" | "u2" => {
                let is_low = column == "u1";
                let old = match attempt.before {
                    Some(before) => number(before, column)?,
                    None if is_low => Big::zero(),
                    None => Big::one(),
                };
                reasons.slip(EXCHANGED, right.get(if is_low { "u2" } else { "u1" })?.clone());
                let (Some(p), Some(r)) = (number(row, "p"), number(row, "r")) else {
                    // Either there is no r, or it has too many digits to follow.
                    return (*row.get("r")? == Cell::Empty).then(|| reasons.follow(&old));
                };
                let narrowed = if is_low { (&old).max(&r) } else { (&old).min(&r) };
                let bears = p.is_negative() == is_low;
                reasons.follow(if bears { narrowed } else { &old });
                reasons.slip(EXCHANGED, if bears { &old } else { narrowed });
                reasons.slip(if bears { WIDENED } else { EXCHANGED }, &r);
            }
            _ => {
                let index = ENDS
                    .iter()
                    .position(|&id| id == column)
                    .filter(|_| word(right, "action").is_some_and(|action| action == "accept"))?;
                let at = |end: usize| {
                    let point = from.lerp(&to, &number(row, ["u1", "u2"][end])?);
                    Some(if index % 2 == 0 { point.x } else { point.y })
                };
                reasons.follow(&at(index / 2)?);
                reasons.slip(EXCHANGED, &at(1 - index / 2)?);
            }
        }
        Some(())
    })
}
