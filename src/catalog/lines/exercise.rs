//! Lines as exercises: what is asked, random lines, and the slips that students make.

use super::aids;
use super::dda::INCREMENT_DECIMALS;
use super::exam;
use super::midpoint::{FORM, Form, POSITIVE};
use crate::algorithms::decision::Tie;
use crate::algorithms::lines::line::Line;
use crate::algorithms::rounding::Rounding;
use crate::catalog::decision::TIE;
use crate::catalog::decision_tutor::{self, DECISION_ASKS, NO_FACTOR, Rules, WRONG_START};
use crate::catalog::prelude::*;
use crate::catalog::rounding::ROUND;

pub(super) const SWAPPED: Slip = Slip::new("Δx and Δy swapped", "Δx and Δy were swapped");
const ALONG_X: Slip =
    Slip::new("a steep line along x", "this line is steep, so it steps along y, and not along x");
const UNROUNDED: Slip = Slip::new("the wrong rounding", "the value was rounded to the wrong side");

pub(super) static DECIDING: Exercise = Exercise {
    asks: DECISION_ASKS,
    generate,
    tutor: deciding,
    aids: aids::deciding,
    exam: exam::midpoint,
};

pub(super) static ROUNDING: Exercise = Exercise {
    asks: &[
        Ask {
            answer: Answer::Cells(&["x", "y"]),
            prompt: "Before any rounding, what is @?",
            hint: "Move one pixel along the longer axis. The set-up tells how to get the other coordinate, which keeps its fraction.",
        },
        Ask {
            answer: Answer::Pixel,
            prompt: "Which pixel is that rounded to?",
            hint: "Round each coordinate, as the convention “Round” says.",
        },
    ],
    generate,
    tutor: rounding,
    aids: aids::rounding,
    exam: exam::equation,
};

pub(super) static SLICING: Exercise = Exercise {
    asks: &[Ask {
        answer: Answer::Cells(&["length"]),
        prompt: "How many pixels long is this run?",
        hint: "A run is short or one pixel longer, and the sign of p tells which. The first and the last are about half runs.",
    }],
    generate,
    tutor: |_, _| Reasons::default(),
    aids: Aid::none,
    exam: exam::run_slice,
};

fn generate(level: Level, dice: &mut Dice) -> String {
    let start = if level == Level::Plain { dice.pixel(0, 12) } else { dice.pixel(-8, 8) };
    let major = dice.roll(5, 9);
    let mut delta = match (level, dice.roll(0, 5)) {
        (Level::Tricky, 0) => Pixel::new(major, 0),
        (Level::Tricky, 1) => Pixel::new(major, major),
        // An even length and an odd rise put the line exactly between two pixels.
        (Level::Tricky, _) => Pixel::new(major + major % 2, 2 * dice.roll(0, (major - 1) / 2) + 1),
        _ => Pixel::new(major, dice.roll(1, major - 1)),
    };
    if level != Level::Plain {
        let [swaps, flips_x, flips_y] = [dice.flip(), dice.flip(), dice.flip()];
        delta = if swaps { Pixel::new(delta.y, delta.x) } else { delta };
        delta = Pixel::new(
            if flips_x { -delta.x } else { delta.x },
            if flips_y { -delta.y } else { delta.y },
        );
    }
    format!("--from {},{} --to {},{}", start.x, start.y, start.x + delta.x, start.y + delta.y)
}

/// Bresenham's line, and the midpoint line, whose p is a multiple of Bresenham's.
fn deciding(problem: &Problem, attempt: &Attempt) -> Reasons {
    let (line, tie) = (Line::of(problem), problem.get(&TIE));
    let Line { major, minor, along, across, .. } = line;
    let sign = problem.find(&POSITIVE).map_or(1, |positive| -positive.sign());
    let is_halved = problem.find(&FORM).is_some_and(|form| form != Form::Integer);
    let scale = if is_halved { ratio(sign, 2) } else { whole(sign) };
    let swapped = if line.is_steep() { ALONG_X } else { SWAPPED };

    let is_straight =
        |p: Fraction| (p * scale).is_negative() || p == whole(0) && tie == Tie::Straight;
    let increment = |straight: bool, minor: i64, major: i64| {
        scale * whole(if straight { minor } else { minor - major })
    };
    let mut reasons = decision_tutor::reason(
        attempt,
        &Rules {
            moves: &|_, p| {
                if is_straight(p) { [along, along + across] } else { [along + across, along] }
            },
            increment: &|_, step| increment(step == along, 2 * minor, 2 * major),
        },
    );
    let before =
        attempt.before.and_then(|before| Some((before.pixel("x", "y")?, before.number("p")?)));
    match (attempt.column, before) {
        ("p", None) => {
            let Pixel { x: dx, y: dy } = line.delta();
            reasons.slip(swapped, scale * whole(2 * major - minor));
            reasons.slip(NO_FACTOR, scale * whole(minor - major));
            reasons.slip(
                Slip::LOST_SIGN,
                scale * whole(if line.is_steep() { 2 * dx - dy } else { 2 * dy - dx }),
            );
            for wrong in [2 * minor - 2 * major, 2 * minor + major, 2 * minor, minor - 2 * major] {
                reasons.slip(WRONG_START, scale * whole(wrong));
            }
        }
        ("p", Some((_, p))) => {
            reasons.slip(swapped, p + increment(is_straight(p), 2 * major, 2 * minor));
            reasons.slip(NO_FACTOR, p + increment(is_straight(p), minor, major));
            reasons.slip(NO_FACTOR, p + increment(is_straight(p), 2 * minor, major));
        }
        ("y" | "y_next", _) if line.is_steep() => {
            let from = if attempt.column == "y" {
                before.map(|(pixel, _)| pixel)
            } else {
                attempt.row.pixel("x", "y")
            };
            from.into_iter().for_each(|from| reasons.slip(ALONG_X, from.y));
        }
        _ => {}
    }
    reasons
}

/// The DDA and the line equation.
fn rounding(problem: &Problem, attempt: &Attempt) -> Reasons {
    let (line, mut reasons) = (Line::of(problem), Reasons::default());
    let (axis, other) =
        if matches!(attempt.column, "x" | "plot_x") { ("x", "y") } else { ("y", "x") };
    let Pixel { x: dx, y: dy } = line.delta();
    let (own, across) = if axis == "x" { (dx, dy) } else { (dy, dx) };
    let is_plotted = matches!(attempt.column, "plot_x" | "plot_y");
    let round = problem.get(&ROUND);
    if let (true, Some(value)) = (is_plotted, attempt.row.number(axis)) {
        reasons.follow(round.apply(value));
        for wrong in [Rounding::Floor.apply(value), -Rounding::Floor.apply(-value)] {
            reasons.slip(UNROUNDED, wrong);
        }
    }
    let Some(before) =
        attempt.before.and_then(|before| before.number(axis)).filter(|_| line.major > 0)
    else {
        return reasons;
    };
    let increment = ratio(own, line.major);
    let increment = problem
        .find(&INCREMENT_DECIMALS)
        .map_or(increment, |places| increment.to_decimals(places as u32));
    let cell =
        |value: Fraction| if is_plotted { Cell::from(round.apply(value)) } else { value.into() };
    if !is_plotted {
        reasons.follow(before + increment);
    }
    reasons.slip(Slip::LOST_SIGN, cell(before - increment));
    if line.is_steep()
        && dx != 0
        && (!is_plotted || attempt.row.get(other).is_some() && axis == "y")
    {
        reasons.slip(ALONG_X, cell(before + ratio(own, dx.abs())));
    } else if own != 0 && own.abs() < line.major {
        reasons.slip(SWAPPED, cell(before + ratio(across.abs(), own)));
    }
    reasons
}
