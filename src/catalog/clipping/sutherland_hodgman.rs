mod exercise;
mod story;

use super::window::{EDGES, WINDOW};
use crate::algorithms::clipping::sutherland_hodgman::Case;
use crate::catalog::prelude::*;

pub(super) const POLYGON: Opt<Vec<ExactPoint>> =
    Opt::exact_polygon("polygon", "Polygon", limits::VERTICES)
        .help("The vertices of the polygon, in order");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "sutherland-hodgman",
    name: "Sutherland–Hodgman",
    topic: Topic::Clipping,
    summary: "Clips a polygon to each edge of the window in turn, by four simple cases.",
    why: include_str!("../../../assets/derivations/sutherland-hodgman.txt"),
    options: &[POLYGON.spec, WINDOW.spec, EDGES.spec],
    columns: &[
        Column::new("edge", "edge", "The edge of the window that this pass clips to"),
        Column::new("from", "S", "Where the polygon's edge starts: the vertex before P").extra(),
        Column::new("to", "P", "Where the polygon's edge ends"),
        Column::new("case", "case", "Whether S and P are inside or outside the window's edge"),
        Column::new("emitted", "emitted", "The vertices that this step adds").key(),
        Column::new("output", "output", "The vertices of this pass so far").extra(),
    ],
    sides: &[],
    examples: &[
        Example::new("Over every edge", "--polygon \"1,6 9,2 17,6 9,10\" --window \"3,3 15,9\""),
        Example::new("A triangle", "--polygon \"1,5 9,5 9,13\" --window \"3,3 13,9\""),
        Example::new(
            "Concave, in two",
            "--polygon \"4,5 6,5 6,11 9,11 9,5 11,5 11,13 4,13\" --window \"2,3 13,9\"",
        ),
        Example::new("Wholly outside", "--polygon \"15,4 20,5 17,9\" --window \"3,3 13,9\""),
        Example::new(
            "Around the window",
            "--polygon \"-2,6 8,-4 18,6 8,16\" --window \"4,3 12,9\"",
        ),
        Example::new("Vertex on the border", "--polygon \"3,7 0,4 8,4\" --window \"3,3 13,9\""),
        Example::new("Window with no area", "--polygon \"1,5 9,5 9,13\" --window \"3,7 13,7\""),
    ],
    exercise: Some(&exercise::EXERCISE),
    listing: Some(&super::listings::SUTHERLAND_HODGMAN),
    run: story::record,
};

impl Case {
    pub(super) fn name(self) -> &'static str {
        ["in-in", "in-out", "out-in", "out-out"][self as usize]
    }

    fn crosses(self) -> bool {
        matches!(self, Self::InOut | Self::OutIn)
    }
}
