//! What the lines' programs do in a step.

use super::dda::INCREMENT_DECIMALS;
use super::equation::ALONG;
use super::midpoint::POSITIVE;
use crate::algorithms::lines::dda::increments;
use crate::algorithms::lines::equation::{slope_and_intercept, transposed};
use crate::algorithms::lines::implicit::Implicit;
use crate::algorithms::lines::line::Line;
use crate::algorithms::lines::midpoint::midpoint;
use crate::catalog::prelude::*;

pub(super) static EQUATION: Listing = listing!("line-equation", |watch| {
    let line = set_up(watch);
    let by_rows = watch.problem.get(&ALONG).steps_y(&line);
    let ends = [line.start, line.end];
    let [start, end] = if by_rows { ends.map(transposed) } else { ends };
    let (m, b) = slope_and_intercept(start, end);
    watch.facts([("by_rows", by_rows)]);
    watch.set([("m", m), ("b", b)]);
});

pub(super) static DDA: Listing = listing!("dda", |watch| {
    let line = set_up(watch);
    let decimals = watch.problem.find(&INCREMENT_DECIMALS).map(|places| places as u32);
    let [x_inc, y_inc] = increments::<Fraction>(&line, decimals);
    watch.set([("x_inc", x_inc), ("y_inc", y_inc)]);
});

pub(super) static BRESENHAM: Listing = listing!("bresenham", |watch| _ = walk(watch));

pub(super) static ERROR_FORM: Listing = listing!("bresenham-error", |watch| {
    walk(watch);
    watch.set([("err_between", watch.integer("err") - watch.integer("dy"))]);
});

pub(super) static MIDPOINT: Listing = listing!("midpoint-line", |watch| {
    let line = walk(watch);
    let Implicit { a, b, c } = Implicit::of(&line).times(watch.problem.get(&POSITIVE).sign());
    let gain = |Pixel { x, y }| a * x + b * y;
    watch.set([("a", a), ("b", b), ("c", c)]);
    watch.set([("by_straight", gain(line.along)), ("by_diagonal", gain(line.along + line.across))]);
    let middle = midpoint(&line, Pixel::new(watch.integer("x"), watch.integer("y")));
    watch.set([("mx", middle.x), ("my", middle.y)]);
});

pub(super) static RUN_SLICE: Listing = listing!("run-slice", |watch| {
    let Line { major, minor, .. } = set_up(watch);
    let (q, r) = (major / minor.max(1), major % minor.max(1));
    let short = if watch.k == 0 { q / 2 } else { q };
    watch.facts([("long", !watch.is_last() && watch.integer("length") > short)]);
    watch.set([("q", q), ("r", r), ("half", q / 2), ("p_between", watch.integer("p") - 2 * minor)]);
});

/// What every line's program works out before its loop.
pub(in crate::catalog) fn set_up(watch: &mut Watch) -> Line {
    let line = Line::of(watch.problem);
    let (Pixel { x: run, y: rise }, signs) = (line.delta(), line.along + line.across);
    watch.facts([("steep", line.is_steep()), ("swapped", line.is_swapped)]);
    watch.set([("run", run), ("rise", rise), ("dx", run.abs()), ("dy", rise.abs())]);
    watch.set([("sx", signs.x), ("sy", signs.y), ("steps", line.major)]);
    line
}

/// For those that choose between a straight move and a diagonal one.
fn walk(watch: &mut Watch) -> Line {
    let [x, y] = ["x", "y"].map(|axis| !watch.is_last() && watch.next(axis) != watch.value(axis));
    watch.facts([("moves_x", x), ("moves_y", y), ("straight", x != y), ("diagonal", x && y)]);
    set_up(watch)
}
