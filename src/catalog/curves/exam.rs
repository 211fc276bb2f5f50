//! Circles and ellipses as exam questions.

use super::bresenham_circle::{UPDATE, Update};
use super::circle::{OCTANT, RADIUS, STOP};
use super::midpoint_circle::{START, Start, WRITTEN, Written};
use super::midpoint_ellipse::{RX, RY, SWITCH, TIPS, Tips};
use super::mirrors::CENTER;
use crate::algorithms::curves::midpoint_ellipse::Switch;
use crate::algorithms::curves::symmetry::{Octant, Stop};
use crate::catalog::decision::TIE;
use crate::catalog::prelude::*;

fn circle(problem: &Problem, method: &str) -> Exam {
    let (center, radius) = (problem.get(&CENTER), problem.get(&RADIUS));
    let question = format!(
        "Use {method} to find the pixels of the circle with center **{center}** and radius \
         r = **{radius}**. Write one row for each pixel of one octant."
    );
    Exam::new(question, "Shade the pixels of all eight octants on the grid.")
}

fn walked(problem: &Problem, method: &str) -> Exam {
    let octant = problem.get(&OCTANT);
    let (start, (rising, falling)) =
        (if octant == Octant::Top { "(0, r)" } else { "(r, 0)" }, octant.axes());
    let end = match problem.get(&STOP) {
        Stop::Diagonal => format!("step while {rising} < {falling}"),
        Stop::Past => format!("step while {rising} ≤ {falling}"),
        Stop::Before => format!("write no row with {rising} > {falling}"),
    };
    circle(problem, method).rule(format!("Start at {start}, relative to the center, and {end}."))
}

pub(super) fn equation(problem: &Problem) -> Exam {
    let question = format!(
        "Use the equation x² + y² = r² to find the pixels of the circle with center **{}** and \
         radius r = **{}**. Write one row for each x from 0 to r.",
        problem.get(&CENTER),
        problem.get(&RADIUS)
    );
    Exam::new(question, "Shade these pixels and their mirror images on the grid.")
        .rule("Give y to two decimals, and round it to the nearest whole number for the pixel.")
}

pub(super) fn midpoint_circle(problem: &Problem) -> Exam {
    walked(problem, "the midpoint algorithm")
        .rule(match problem.get(&START) {
            Start::Whole => "Take p_0 = 1 − r.",
            Start::Exact => "Take p_0 = 5/4 − r.",
        })
        .rule(problem.get(&TIE).rule())
        .rule(match problem.get(&WRITTEN) {
            Written::Next => "Write the increments in terms of the next pixel.",
            Written::Current => "Write the increments in terms of the current pixel.",
        })
}

pub(super) fn bresenham_circle(problem: &Problem) -> Exam {
    let when = if problem.get(&UPDATE) == Update::Before { "before" } else { "after" };
    walked(problem, "Bresenham's algorithm")
        .rule(format!("Take d_0 = 3 − 2r, and update d with the x and y from {when} the move."))
}

pub(super) fn ellipse(problem: &Problem) -> Exam {
    let (center, rx, ry) = (problem.get(&CENTER), problem.get(&RX), problem.get(&RY));
    let question = format!(
        "Use the midpoint algorithm to find the pixels of the ellipse with center **{center}** and \
         radii r_x = **{rx}** and r_y = **{ry}**. Write one row for each pixel of one quadrant."
    );
    Exam::new(question, "Shade the pixels of all four quadrants on the grid.")
        .rule("Start at (0, r_y), relative to the center.")
        .rule(match problem.get(&SWITCH) {
            Switch::Pixel => "Stay in region 1 while r_y²x < r_x²y.",
            Switch::Midpoint => "Stay in region 1 while r_y²(x + 1) < r_x²(y − ½).",
        })
        .rule(match problem.get(&TIPS) {
            Tips::Complete => "If y reaches 0 before x reaches r_x, go on to the tip.",
            Tips::Textbook => "Stop as soon as y reaches 0.",
        })
}
