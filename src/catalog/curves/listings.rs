//! What the curves' programs do in a step.

use super::circle::{RADIUS, STOP};
use super::midpoint_ellipse::{RX, RY};
use crate::algorithms::curves::symmetry::Stop;
use crate::algorithms::decision::Tie;
use crate::catalog::decision::TIE;
use crate::catalog::prelude::*;

pub(super) static EQUATION: Listing = listing!("circle-equation", |watch| {
    watch.set([("square", watch.problem.get(&RADIUS).pow(2))]);
});
pub(super) static MIDPOINT_CIRCLE: Listing = listing!("midpoint-circle", circle);
pub(super) static BRESENHAM_CIRCLE: Listing = listing!("bresenham-circle", circle);
pub(super) static ELLIPSE: Listing = listing!("midpoint-ellipse", ellipse);
pub(super) static BEZIER: Listing = listing!("bezier", |_| {});

fn circle(watch: &mut Watch) {
    // A loop that stops before the diagonal finds that out by one more move.
    let moves = !watch.is_last() || watch.problem.get(&STOP) == Stop::Before;
    let p = watch.value("p").exact().unwrap_or_default();
    let straight = p < whole(0) || p == whole(0) && watch.problem.find(&TIE) == Some(Tie::Straight);
    watch.facts([("moves", moves), ("straight", moves && straight)]);
    watch.facts([("diagonal", moves && !straight)]);
}

fn ellipse(watch: &mut Watch) {
    let (rx, ry) = (watch.problem.get(&RX), watch.problem.get(&RY));
    let (rx2, ry2, x, y) = (rx * rx, ry * ry, watch.integer("x"), watch.integer("y"));
    let p = watch.value("p").exact().unwrap_or_default();
    let region = watch.value("region");
    let [one, two] = ["1", "2"].map(|name| Numbers::default().text(region) == name);
    let turns = two && watch.previous("region") != region;
    let straight = if one { p < whole(0) } else { p > whole(0) };
    watch.facts([("tests_slope", one || turns), ("turns", turns), ("descends", two && y > 0)]);
    watch.facts([("straight", straight), ("diagonal", !straight)]);
    // The row after the last of region 1 has another p than the one that this step leaves.
    let gain = ry2 * (2 * x + 3) - if straight { 0 } else { 2 * rx2 * (y - 1) };
    watch.set([("rx2", rx2), ("ry2", ry2)]);
    watch.set([("p_start", whole(ry2 - rx2 * ry) + ratio(rx2, 4)), ("p_next", p + whole(gain))]);
}
