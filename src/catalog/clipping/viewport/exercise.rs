//! What is asked about a point's place on the screen, and the slips that students make.

use super::maps_of;
use crate::algorithms::clipping::viewport::AxisMap;
use crate::algorithms::rounding::Rounding;
use crate::catalog::clipping::exam;
use crate::catalog::clipping::exercise::{ask, listed, reasons};
use crate::catalog::prelude::*;
use crate::catalog::rounding::ROUND;

pub(super) static EXERCISE: Exercise = Exercise {
    asks: &[
        ask(
            &["view_x", "view_y"],
            "What are x_v and y_v for the point ($x, $y), before rounding?",
            "Subtract the window's lower edge, multiply by the scale, and add the viewport's edge that it goes to.",
        ),
        ask(
            &["plot_x", "plot_y"],
            "Which pixel is plotted for ($view_x, $view_y)?",
            "Round x_v and y_v, each by itself, under the problem's rule for rounding.",
        ),
    ],
    generate,
    tutor,
    aids,
    exam: exam::viewport,
};

const NO_WINDOW_EDGE: Slip = Slip::new(
    "window's edge not subtracted",
    "the window's edge was not subtracted before multiplying by the scale",
);
const NO_VIEWPORT_EDGE: Slip =
    Slip::new("viewport's edge not added", "the viewport's edge was not added at the end");
const NOT_SCALED: Slip =
    Slip::new("not scaled", "the distance from the window's edge was not multiplied by the scale");
const UPSIDE_DOWN: Slip = Slip::new(
    "scale upside down",
    "the scale is upside down: it is the viewport's size divided by the window's",
);
const OTHER_SCALE: Slip = Slip::new("the other scale", "the scale of the other axis was used");
const OTHER_EDGE: Slip =
    Slip::new("from the other edge", "the distance was measured from the viewport's other edge");
const CUT_OFF: Slip = Slip::new("cut off", "the decimals were cut off, and not rounded");
const OTHER_WAY: Slip = Slip::new("rounded the other way", "the value was rounded the other way");

/// Four points. Each side of a window has no factors but 2 and 5, so that every quotient ends.
fn generate(level: Level, dice: &mut Dice) -> String {
    let (size, view_size) = match level {
        // One scale, in fifths, which never gives a half.
        Level::Plain => (Pixel::new(5, 5), Pixel::new(1, 1) * dice.roll(6, 9)),
        Level::Any => (Pixel::new(10, 5), Pixel::new(2 * dice.roll(2, 4), dice.roll(6, 9))),
        // An odd side, so that the middle of the window lands on a half.
        Level::Tricky => (Pixel::new(8, 4), dice.pixel(2, 4) * 2 + Pixel::new(2, 1)),
    };
    let min = if level == Level::Plain { dice.pixel(1, 3) } else { dice.pixel(-6, 2) };
    let view_min = Pixel::new(min.x + size.x + dice.roll(3, 5), min.y + dice.roll(-2, 1));
    let mut points = Vec::new();
    if level == Level::Tricky {
        // On the middle line, on a corner, and outside.
        let middle = Pixel::new(dice.roll(1, 3), 2);
        let outside = Pixel::new(size.x + 1, dice.roll(0, 1));
        points.extend([middle, Pixel::new(0, size.y), outside].map(|offset| min + offset));
    }
    while points.len() < 4 {
        let point = min + Pixel::new(dice.roll(1, size.x - 1), dice.roll(1, size.y - 1));
        if !points.contains(&point) {
            points.push(point);
        }
    }
    let (window, viewport) =
        (listed(&[min, min + size]), listed(&[view_min, view_min + view_size]));
    format!("--window \"{window}\" --viewport \"{viewport}\" --at \"{}\"", listed(&points))
}

fn tutor(problem: &Problem, attempt: &Attempt) -> Reasons {
    let &Attempt { column, row, right, .. } = attempt;
    let axis = usize::from(column.ends_with('y'));
    reasons(attempt, |reasons| {
        match column {
            "view_x" | "view_y" => {
                let maps = maps_of(problem).ok()?;
                let world = ["x", "y"][axis];
                mapping_slips(maps[axis], maps[1 - axis], right.get(world)?.exact()?, reasons);
                // Only a number that could have been in the problem, so that nothing overflows.
                let own = row.number(world).filter(|&v| is_in_reach(v) && v.to_decimals(9) == v)?;
                reasons.follow(maps[axis].apply(own));
            }
            "plot_x" | "plot_y" => {
                let own = row.number(["view_x", "view_y"][axis]).filter(|&v| is_in_reach(v))?;
                let (pixel, cut) = (problem.get(&ROUND).apply(own), Rounding::Truncate.apply(own));
                reasons.follow(pixel);
                for neighbor in [own.floor(), own.ceil()].map(Fraction::floor_int) {
                    reasons.slip(if neighbor == cut { CUT_OFF } else { OTHER_WAY }, neighbor);
                }
            }
            _ => {}
        }
        Some(())
    })
}

fn is_in_reach(v: Fraction) -> bool {
    v.abs() <= whole(limits::COORDINATE)
}

fn mapping_slips(map: AxisMap, other: AxisMap, v: Fraction, reasons: &mut Reasons) {
    let ([start, end], scale, distance) = (map.viewport, map.scale(), v - map.window[0]);
    reasons.slip(NO_WINDOW_EDGE, start + v * scale);
    reasons.slip(NO_VIEWPORT_EDGE, distance * scale);
    reasons.slip(NOT_SCALED, start + distance);
    reasons.slip(OTHER_SCALE, start + distance * other.scale().abs() * scale.signum());
    reasons.slip(OTHER_EDGE, end - distance * scale);
    if start != end {
        reasons.slip(UPSIDE_DOWN, start + distance / scale);
    }
    if map.window[0].is_negative() {
        reasons.slip(Slip::LOST_SIGN, start + (v + map.window[0]) * scale);
    }
}

/// The scales, the distances from the window's edges, and those as shares of its sides.
fn aids(problem: &Problem, cells: Cells) -> Vec<Aid> {
    let maps = maps_of(problem).into_iter().flatten();
    let of_axis = |(axis, map): (&str, AxisMap)| {
        let [low, high] = map.window;
        let own = cells.number(axis).filter(|&v| is_in_reach(v) && v.to_decimals(9) == v);
        let distance = own.map(|v| v - low);
        [
            Aid::new(format!("s{axis}"), map.scale()),
            Aid::new(format!("{axis} − {axis}wmin"), distance),
            Aid::new(format!("normalized {axis}"), distance.map(|d| d / (high - low))),
        ]
    };
    ["x", "y"].into_iter().zip(maps).flat_map(of_axis).collect()
}
