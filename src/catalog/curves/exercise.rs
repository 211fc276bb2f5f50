//! Circles and ellipses as exercises: what is asked, random shapes, and the slips that students make.

use super::aids;
use super::bresenham_circle::{UPDATE, Update};
use super::circle::{OCTANT, RADIUS};
use super::exam;
use super::midpoint_ellipse::{RX, RY};
use super::mirrors::CENTER;
use crate::algorithms::curves::symmetry::Octant;
use crate::algorithms::decision::Tie;
use crate::catalog::decision::TIE;
use crate::catalog::decision_tutor::{self, DECISION_ASKS, NO_FACTOR, Rules, WRONG_START};
use crate::catalog::prelude::*;

const WRONG_REGION: Slip = Slip::new("the wrong region", "the rule of the other region was used");
const STALE: Slip = Slip::new(
    "old and new x, y mixed up",
    "this increment needs x and y from after the move, and got those from before it",
);
const EARLY: Slip = Slip::new(
    STALE.name,
    "this increment needs x and y from before the move, and got those from after it",
);
const TOP_FORMULA: Slip = Slip::new(
    "the top octant's formula",
    "that is the increment of the top octant, and from the right x and y trade places",
);
const RADII_SWAPPED: Slip = Slip::new("the radii swapped", "the two radii were swapped");

const EAST: Pixel = Direction::East.offset();
const SOUTH: Pixel = Direction::South.offset();
const SOUTHEAST: Pixel = Direction::SouthEast.offset();

pub(super) static CIRCLE: Exercise = Exercise {
    asks: DECISION_ASKS,
    generate: random_circle,
    tutor: circle,
    aids: aids::circle,
    exam: exam::midpoint_circle,
};
pub(super) static ELLIPSE: Exercise = Exercise {
    asks: DECISION_ASKS,
    generate: random_ellipse,
    tutor: ellipse,
    aids: aids::ellipse,
    exam: exam::ellipse,
};
pub(super) static EQUATION: Exercise = Exercise {
    asks: &[
        Ask {
            answer: Answer::Cells(&["y"]),
            prompt: "Before any rounding, what is @?",
            hint: "It is √(r² − x²). Two decimals will do.",
        },
        Ask {
            answer: Answer::Pixel,
            prompt: "Which pixel is that rounded to?",
            hint: "Keep x, and round y to the nearest whole number.",
        },
    ],
    generate: random_circle,
    tutor: |problem, attempt| {
        let mut reasons = Reasons::default();
        add_center(problem, attempt, &mut reasons);
        reasons
    },
    aids: aids::equation,
    exam: exam::equation,
};

fn random_center(level: Level, dice: &mut Dice) -> String {
    let Pixel { x, y } = dice.pixel(if level == Level::Plain { 0 } else { -9 }, 9);
    format!("--center {x},{y}")
}

fn random_circle(level: Level, dice: &mut Dice) -> String {
    // The tricky radii meet p = 0, or end just on or past the diagonal.
    let radius = if level == Level::Tricky {
        [1, 4, 8, 9, 11, 16][dice.roll(0, 5) as usize]
    } else {
        dice.roll(5, 14)
    };
    format!("{} --radius {radius}", random_center(level, dice))
}

fn random_ellipse(level: Level, dice: &mut Dice) -> String {
    let long = dice.roll(5, 9);
    let short = if level == Level::Tricky { dice.roll(1, 2) } else { dice.roll(3, long - 1) };
    let (rx, ry) = if level != Level::Plain && dice.flip() { (short, long) } else { (long, short) };
    format!("{} --rx {rx} --ry {ry}", random_center(level, dice))
}

fn add_center(problem: &Problem, attempt: &Attempt, reasons: &mut Reasons) {
    let center = problem.get(&CENTER);
    let (axis, offset) = match attempt.column {
        "plot_x" => ("x", center.x),
        "plot_y" => ("y", center.y),
        _ => return,
    };
    let relative = attempt
        .row
        .number(axis)
        .or_else(|| Some(whole(attempt.row.get(axis)?.approx()?.round().clamp(-1e9, 1e9) as i64)));
    if let Some(relative) = relative.map(|value| value.round()) {
        reasons.follow(relative + whole(offset));
        reasons.slip(Slip::NO_CENTER, relative);
    }
}

/// Doubling a coordinate of the next pixel, with a factor.
fn add_products(attempt: &Attempt, [x_factor, y_factor]: [i64; 2], reasons: &mut Reasons) {
    let (source, factor) = match attempt.column {
        "two_x_next" | "two_ry2_x_next" => ("x_next", x_factor),
        "two_y_next" | "two_rx2_y_next" => ("y_next", y_factor),
        _ => return,
    };
    if let Some(next) = attempt.row.number(source) {
        reasons.follow(next * whole(2 * factor));
        reasons.slip(NO_FACTOR, next * whole(factor));
    }
}

/// The midpoint circle, and Bresenham's, which alone has the option `update`.
fn circle(problem: &Problem, attempt: &Attempt) -> Reasons {
    let (r, update) = (problem.get(&RADIUS), problem.find(&UPDATE));
    let octant = problem.get(&OCTANT);
    let [straight, diagonal] = octant.moves().map(Direction::offset);
    let ties_straight = problem.find(&TIE) == Some(Tie::Straight);
    let is_straight = |p: Fraction| p.is_negative() || p == whole(0) && ties_straight;
    // The part that grows with x and y, and the constant, as they are in the top octant.
    let parts = |Pixel { x, y }: Pixel, step: Pixel| match (update, step == straight) {
        (None, true) => (2 * x, 1),
        (None, false) => (2 * x - 2 * y, 1),
        (Some(_), true) => (4 * x, 6),
        (Some(_), false) => (4 * x - 4 * y, 10),
    };
    let uses_next = update != Some(Update::Before);
    let increment = |from: Pixel, step: Pixel, uses_next: bool| {
        parts(octant.mirror(if uses_next { from + step } else { from }), step)
    };
    let sum = |(growing, constant): (i64, i64)| whole(growing + constant);
    let mut reasons = decision_tutor::reason(
        attempt,
        &Rules {
            moves: &|_, p| if is_straight(p) { [straight, diagonal] } else { [diagonal, straight] },
            increment: &|from, step| sum(increment(from, step, uses_next)),
        },
    );
    match (
        attempt.column,
        attempt.before.and_then(|before| Some((before.pixel("x", "y")?, before.number("p")?))),
    ) {
        ("p", None) => {
            for wrong in [1 - r, 3 - 2 * r, -r, 1 + r, 1 - 2 * r, 1 - r * r] {
                reasons.slip(WRONG_START, wrong);
            }
            reasons.slip(if update.is_some() { NO_FACTOR } else { WRONG_START }, 3 - r);
        }
        ("p", Some((from, p))) => {
            let step = if is_straight(p) { straight } else { diagonal };
            let (growing, constant) = increment(from, step, uses_next);
            reasons.slip(NO_FACTOR, p + whole(growing / 2 + constant));
            reasons.slip(
                if uses_next { STALE } else { EARLY },
                p + sum(increment(from, step, !uses_next)),
            );
            if octant == Octant::Right {
                let pixel = if uses_next { from + step } else { from };
                reasons.slip(TOP_FORMULA, p + sum(parts(pixel, step)));
            }
        }
        _ => {}
    }
    add_center(problem, attempt, &mut reasons);
    add_products(attempt, [1, 1], &mut reasons);
    reasons
}

fn ellipse(problem: &Problem, attempt: &Attempt) -> Reasons {
    let (rx, ry) = (problem.get(&RX), problem.get(&RY));
    let (rx2, ry2) = (rx * rx, ry * ry);
    let is_first = |cells: Cells| cells.number("region") == Some(whole(1));
    // A move is made in the region of the row that it starts from.
    let starts_first = if matches!(attempt.column, "x" | "y" | "p") {
        attempt.before.is_none_or(is_first)
    } else {
        is_first(attempt.row)
    };
    let moves = |first: bool, p: Fraction| match first {
        true if p.is_negative() => [EAST, SOUTHEAST],
        true => [SOUTHEAST, EAST],
        false if p.is_positive() => [SOUTH, SOUTHEAST],
        false => [SOUTHEAST, SOUTH],
    };
    let increment = |first: bool, to: Pixel, step: Pixel, two: i64| {
        whole(two * ry2 * to.x * step.x + two * rx2 * to.y * step.y + if first { ry2 } else { rx2 })
    };
    let mut reasons = decision_tutor::reason(
        attempt,
        &Rules {
            moves: &|from, p| if from.y == 0 { [EAST, EAST] } else { moves(starts_first, p) },
            increment: &|from, step| increment(starts_first, from + step, step, 2),
        },
    );
    let (here, before) = (
        attempt.row.pixel("x", "y"),
        attempt.before.and_then(|before| Some((before.pixel("x", "y")?, before.number("p")?))),
    );
    let fresh = |Pixel { x, y }: Pixel| {
        whole(ry2) * (whole(x) + HALF).pow(2) + whole(rx2) * whole(y - 1).pow(2) - whole(rx2 * ry2)
    };
    match (attempt.column, before, here) {
        ("region", ..) => {
            [1_i64, 2].into_iter().for_each(|region| reasons.slip(WRONG_REGION, region))
        }
        ("p", None, _) => {
            reasons.slip(RADII_SWAPPED, whole(rx2 - ry2 * rx) + ratio(ry2, 4));
            for wrong in [
                whole(ry2 - rx2 * ry),
                whole(ry2 - rx2 * ry + rx2),
                whole(ry2 + rx2 * ry) + ratio(rx2, 4),
            ] {
                reasons.slip(WRONG_START, wrong);
            }
        }
        ("p", Some(_), Some(here)) if starts_first && !is_first(attempt.row) => {
            let continued = std::mem::replace(&mut reasons.follows, vec![fresh(here).into()]);
            continued.into_iter().for_each(|p| reasons.slip(WRONG_REGION, p));
        }
        ("p", Some((from, p)), Some(here)) => {
            reasons.slip(WRONG_REGION, p + increment(!starts_first, here, here - from, 2));
            reasons.slip(NO_FACTOR, p + increment(starts_first, here, here - from, 1));
            reasons.slip(STALE, p + increment(starts_first, from, here - from, 2));
            if starts_first {
                reasons.slip(WRONG_REGION, fresh(here));
            }
        }
        // Only the other region has a move that keeps this coordinate.
        ("x", Some((from, _)), _) if starts_first => reasons.slip(WRONG_REGION, from.x),
        ("y", Some((from, _)), _) if !starts_first => reasons.slip(WRONG_REGION, from.y),
        ("x_next", _, Some(here)) if starts_first => reasons.slip(WRONG_REGION, here.x),
        ("y_next", _, Some(here)) if !starts_first => reasons.slip(WRONG_REGION, here.y),
        _ => {}
    }
    add_center(problem, attempt, &mut reasons);
    add_products(attempt, [ry2, rx2], &mut reasons);
    reasons
}
