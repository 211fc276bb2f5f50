//! Lines as exam questions.

use super::dda::{ARITHMETIC, Arithmetic, INCREMENT_DECIMALS};
use super::equation::ALONG;
use super::line::{FROM, ORDER, TO};
use super::midpoint::{Form, POSITIVE, Positive};
use crate::algorithms::decision::Tie;
use crate::algorithms::lines::equation::Along;
use crate::algorithms::lines::line::Order;
use crate::catalog::decision::TIE;
use crate::catalog::prelude::*;
use crate::catalog::rounding::ROUND;

fn line(problem: &Problem, method: &str, row: &str) -> Exam {
    let (from, to) = (problem.get(&FROM), problem.get(&TO));
    let question = format!(
        "Use {method} to find the pixels of the line from **{from}** to **{to}**. \
         Write one row for each {row}."
    );
    Exam::new(question, "Shade the pixels on the grid.").rule(match problem.get(&ORDER) {
        Order::Given => "Start at the first point.",
        Order::LeftToRight => {
            "Start at the left end, or at the first point if the line is vertical."
        }
        Order::Increasing => "Start at the end with the smaller coordinate on the longer axis.",
    })
}

pub(super) fn equation(problem: &Problem) -> Exam {
    line(problem, "the equation of the line", "pixel")
        .rule(match problem.get(&ALONG) {
            Along::Major => "Step along the longer axis.",
            Along::X => "Step along x, even if the line is steep.",
        })
        .rule(problem.get(&ROUND).rule())
}

pub(super) fn dda(problem: &Problem) -> Exam {
    let mut exam = line(problem, "the DDA algorithm", "pixel");
    if let Some(places) = problem.find(&INCREMENT_DECIMALS) {
        let places = plural(places as usize, "decimal");
        exam = exam.rule(format!("Round the increments to {places} before you add them."));
    }
    exam.rule(match problem.get(&ARITHMETIC) {
        Arithmetic::Exact => "Keep the sums exact.",
        Arithmetic::Single => "Keep the sums in 32-bit floating point.",
        Arithmetic::Double => "Keep the sums in 64-bit floating point.",
    })
    .rule(problem.get(&ROUND).rule())
}

pub(super) fn bresenham(problem: &Problem) -> Exam {
    use super::bresenham::{FORM, Form};
    let (exam, tie) = (line(problem, "Bresenham's algorithm", "pixel"), problem.get(&TIE));
    if problem.get(&FORM) == Form::Decision {
        return exam.rule(tie.rule());
    }
    let (above, below) = if tie == Tie::Diagonal { ('≥', '≤') } else { ('>', '<') };
    exam.rule("Begin with err = Δx − Δy, where both are lengths, and let e2 = 2·err.")
        .rule(format!("Move in x if e2 {above} −Δy, and in y if e2 {below} Δx."))
}

pub(super) fn midpoint(problem: &Problem) -> Exam {
    let side = if problem.get(&POSITIVE) == Positive::Above { "above" } else { "below" };
    line(problem, "the midpoint algorithm", "pixel")
        .rule(format!(
            "Take the line's function f to be positive {side} a line of the first octant, \
             and mirror that for the other octants."
        ))
        .rule(match problem.get(&super::midpoint::FORM) {
            Form::Integer => "Let p be 2f at the midpoint, and update it by adding.",
            Form::Incremental => "Let p be f at the midpoint, and update it by adding.",
            Form::Evaluate => "Let p be f at the midpoint, and evaluate it afresh at each step.",
        })
        .rule(problem.get(&TIE).rule())
}

pub(super) fn run_slice(problem: &Problem) -> Exam {
    line(problem, "the run-slice algorithm", "run of pixels").rule(match problem.get(&TIE) {
        Tie::Diagonal => "If p = 0, take the shorter run.",
        Tie::Straight => "If p = 0, take the longer run.",
    })
}
