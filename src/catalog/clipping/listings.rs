//! What the clippers' programs do in a step.

use super::viewport::maps_of;
use super::window::{EDGES, FROM, TO};
use crate::algorithms::clipping::sutherland_hodgman::Case;
use crate::catalog::prelude::*;

pub(super) static COHEN_SUTHERLAND: Listing = listing!("cohen-sutherland", |watch| {
    set_deltas(watch);
    let Some(edge) = border(watch.value("action")) else { return };
    let cuts_start = Numbers::default().text(watch.value("code0")).contains('1');
    let [x, y, code] = if cuts_start { ["x0", "y0", "code0"] } else { ["x1", "y1", "code1"] };
    watch.set([("x", watch.next(x).clone()), ("y", watch.next(y).clone())]);
    watch.set([("code", watch.value(code).clone())]);
    watch.facts([
        ("cuts_start", cuts_start),
        ("upright", edge.is_vertical()),
        ("passes_edges", edge != watch.problem.get(&EDGES)[0]),
    ]);
});

pub(super) static LIANG_BARSKY: Listing = listing!("liang-barsky", |watch| {
    set_deltas(watch);
    let [p, q] = ["p", "q"].map(|column| watch.value(column).exact());
    let point = |columns: [&str; 2]| Cell::Tuple(columns.map(|id| watch.value(id).clone()).into());
    watch.set([("start", point(["x0", "y0"])), ("end", point(["x1", "y1"]))]);
    if let Some((p, q)) = p.zip(q) {
        watch.facts([("tests", true), ("enters", p.is_negative()), ("leaves", p.is_positive())]);
        watch.facts([("outside", p == whole(0) && q.is_negative())]);
    }
});

pub(super) static SUTHERLAND_HODGMAN: Listing = listing!("sutherland-hodgman", |watch| {
    let edge = watch.value("edge");
    let (starts, closes) = (watch.previous("edge") != edge, watch.next("edge") != edge);
    // Once nothing is left, the passes that remain run in the last step.
    let is_emptied = watch.is_last() && border(edge) != Some(watch.problem.get(&EDGES)[3]);
    let is = |case: Case| *watch.value("case") == case.name().into();
    let (crosses, keeps) = (is(Case::InOut) || is(Case::OutIn), is(Case::InIn) || is(Case::OutIn));
    if let Cell::List(emitted) = watch.value("emitted") {
        watch.set([("crossing", emitted.first().cloned())]);
    }
    watch.facts([("crosses", crosses), ("keeps", keeps), ("closes", closes)]);
    watch.facts([("turns", watch.k == 0 || closes), ("opens", starts || is_emptied)]);
});

pub(super) static VIEWPORT: Listing = listing!("viewport", |watch| {
    if let Ok([across, up]) = maps_of(watch.problem) {
        watch.set([("sx", across.scale()), ("sy", up.scale())]);
    }
});

fn set_deltas(watch: &mut Watch) {
    let (from, to) = (watch.problem.get(&FROM), watch.problem.get(&TO));
    watch.set([("dx", to.x - from.x), ("dy", to.y - from.y)]);
}

fn border(cell: &Cell) -> Option<Border> {
    Border::ALL.into_iter().find(|border| *cell == border.name().into())
}
