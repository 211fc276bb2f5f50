mod exercise;
mod story;

use std::fmt;

use super::window::{EDGES, FROM, TO, WINDOW};
use crate::algorithms::clipping::cohen_sutherland::{Action, Outcode};
use crate::catalog::prelude::*;

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "cohen-sutherland",
    name: "Cohen–Sutherland",
    topic: Topic::Clipping,
    summary: "Cuts a line edge by edge, until the outcodes of its ends accept or reject it.",
    why: include_str!("../../../assets/derivations/cohen-sutherland.txt"),
    options: &[FROM.spec, TO.spec, WINDOW.spec, EDGES.spec],
    columns: &[
        Column::new("x0", "x_0", "The x of the start, after the cuts so far").paired(),
        Column::new("y0", "y_0", "The y of the start"),
        Column::new("x1", "x_1", "The x of the end, after the cuts so far").paired(),
        Column::new("y1", "y_1", "The y of the end"),
        Column::new("code0", "c_0", "The start's outcode: top, bottom, right, left").key(),
        Column::new("code1", "c_1", "The end's outcode: top, bottom, right, left").key(),
        Column::new("action", "action", "Accept, reject, or the edge at which to cut")
            .role(ColumnRole::Outcome),
    ],
    sides: &[],
    examples: &[
        Example::new("Across the window", "--from 1,1 --to 17,9 --window \"4,4 13,8\""),
        Example::new("Four cuts", "--from 1,1 --to 17,9 --window \"4,3 14,7\""),
        Example::new("Wholly inside", "--from 5,5 --to 11,7 --window \"4,4 13,8\""),
        Example::new("Rejected at once", "--from 2,9 --to 15,11 --window \"4,4 13,8\""),
        Example::new("No shared bit", "--from 1,7 --to 7,11 --window \"4,4 13,8\""),
        Example::new("Along the border", "--from 1,8 --to 16,8 --window \"4,4 13,8\""),
        Example::new("Through a corner", "--from 1,5 --to 7,11 --window \"4,4 13,8\""),
        Example::new("Zero length", "--from 6,6 --to 6,6 --window \"4,4 13,8\""),
        Example::new("Window with no area", "--from 1,3 --to 13,9 --window \"7,4 7,8\""),
    ],
    exercise: Some(&exercise::EXERCISE),
    listing: Some(&super::listings::COHEN_SUTHERLAND),
    run: story::record,
};

impl fmt::Display for Outcode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04b}", self.0)
    }
}

impl Action {
    fn name(self) -> &'static str {
        match self {
            Self::Accept => "accept",
            Self::Reject => "reject",
            Self::Cut { edge, .. } => edge.name(),
        }
    }
}
