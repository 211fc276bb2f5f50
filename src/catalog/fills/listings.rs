//! What the fills' programs do in a step.

use super::canvas::{Canvas, FILL, neighbors};
use super::inside::AT;
use super::polygon::POLYGON;
use crate::algorithms::fills::edges::Edge;
use crate::catalog::prelude::*;
use crate::problem::Value;

pub(super) static INSIDE: Listing = listing!("inside-test", inside);
pub(super) static SCANLINE: Listing = listing!("scanline-fill", scanline);
pub(super) static FLOOD: Listing = listing!("flood-fill", seed_fill, input);
pub(super) static BOUNDARY: Listing = listing!("boundary-fill", seed_fill, input);
pub(super) static SPAN: Listing = listing!("span-fill", span, input);

fn inside(watch: &mut Watch) {
    let (polygon, point) = (watch.problem.get(&POLYGON), watch.problem.get(&AT));
    let Some((from, to)) = polygon.edges().nth(watch.k) else { return };
    watch.set([("x0", from.x), ("y0", from.y), ("x1", to.x), ("y1", to.y)]);
    watch.set([("px", point.x), ("py", point.y)]);
    if Edge::new(watch.k, (from, to)).is_some_and(|edge| edge.meets(point.y.floor_int())) {
        let t = (point.y - whole(from.y)) / whole(to.y - from.y);
        let x = whole(from.x) + t * whole(to.x - from.x);
        watch.set([("t", t), ("x", x)]);
        watch.facts([("level", true), ("crossed", x > point.x)]);
    }
}

fn scanline(watch: &mut Watch) {
    let (polygon, y) = (watch.problem.get(&POLYGON), watch.integer("y"));
    let edges = Vec::from_iter(polygon.edges().filter_map(|side| Edge::new(0, side)));
    let active = |y| edges.iter().filter(|edge| edge.meets(y)).count();
    watch.set([("active", active(y))]);
    watch.facts([
        ("has_edges", !edges.is_empty()),
        ("crossed", active(y) > 0),
        ("was_crossed", active(y - 1) > 0),
        ("adds", edges.iter().any(|edge| edge.low.y == y)),
        ("drops", edges.iter().any(|edge| edge.high.y == y)),
    ]);
}

fn seed_fill(watch: &mut Watch) {
    const OFF_CANVAS: i64 = -1;
    let color = if watch.value("found").is_number() { watch.integer("found") } else { OFF_CANVAS };
    watch.facts([("idle", watch.trace.count() == 1)]);
    watch.set([("color", color), ("fill", watch.problem.get(&FILL).into())]);
    watch.set([("pixel", Pixel::new(watch.integer("x"), watch.integer("y")))]);
}

fn span(watch: &mut Watch) {
    if !watch.value("left").is_number() {
        return watch.facts([("idle", true)]);
    }
    let seed = watch.trace.focus(watch.k);
    let [depth, pushed] = ["depth", "pushed"].map(|column| watch.integer(column));
    let before = |column| watch.previous(column).exact().unwrap_or_default();
    // Seeds that were filled meanwhile are dropped before the next span, or after the last.
    let drops = before("depth") + before("pushed") > whole(depth + 1)
        || watch.is_last() && depth + pushed > 1;
    watch.set([("seed_x", seed.x)]);
    watch.facts([
        ("drops", drops),
        ("grows_left", watch.integer("left") < seed.x),
        ("grows_right", watch.integer("right") > seed.x),
        ("pushes", pushed > 0),
    ]);
}

/// The picture with its outlines drawn, and the neighbors with their corners.
fn input(problem: &Problem, name: &str) -> Option<Value> {
    let ways = neighbors(problem).ok()?;
    let place = |way| ways.iter().position(|&other| other == way);
    Some(match name {
        "canvas" => Value::Picture(Canvas::of(problem).ok()?.picture.into()),
        "rows" if place(Direction::North) < place(Direction::South) => {
            Value::Text("y + 1, y - 1".to_owned())
        }
        "rows" => Value::Text("y - 1, y + 1".to_owned()),
        "neighbors" => Value::Directions(ways),
        _ => return None,
    })
}
