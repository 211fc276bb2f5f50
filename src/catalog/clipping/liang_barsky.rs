mod exercise;
mod story;

use super::window::{EDGES, FROM, TO, WINDOW};
use crate::catalog::prelude::*;

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "liang-barsky",
    name: "Liang–Barsky",
    topic: Topic::Clipping,
    summary: "Narrows the range of a line's parameter u, one edge of the window at a time.",
    why: include_str!("../../../assets/derivations/liang-barsky.txt"),
    options: &[FROM.spec, TO.spec, WINDOW.spec, EDGES.spec],
    columns: &[
        Column::new("edge", "edge", "The edge of the window"),
        Column::new("p", "p", "How fast the line moves out across the edge").key(),
        Column::new("q", "q", "How far the start is inside the edge").key(),
        Column::new("r", "r", "q / p, the u at which the line crosses the edge"),
        Column::new("u1", "u_1", "Where the visible part starts, after this edge").key().running(),
        Column::new("u2", "u_2", "Where the visible part ends, after this edge").key().running(),
        Column::new("x0", "x_0", "The x of the clipped start").paired().extra(),
        Column::new("y0", "y_0", "The y of the clipped start").extra(),
        Column::new("x1", "x_1", "The x of the clipped end").paired().extra(),
        Column::new("y1", "y_1", "The y of the clipped end").extra(),
        Column::new("action", "action", "Enter, leave or parallel, and at last accept or reject")
            .role(ColumnRole::Outcome),
    ],
    sides: &[],
    examples: &[
        Example::new("Across the window", "--from 0,1 --to 20,11 --window \"4,4 15,9\""),
        Example::new("Right to left", "--from 20,11 --to 0,1 --window \"4,4 15,9\""),
        Example::new("Wholly inside", "--from 6,5 --to 11,7 --window \"4,4 13,8\""),
        Example::new("Leaves, then enters", "--from 1,7 --to 6,11 --window \"4,4 13,8\""),
        Example::new("Parallel, outside", "--from 1,10 --to 16,10 --window \"4,4 13,8\""),
        Example::new("Along the border", "--from 1,8 --to 16,8 --window \"4,4 13,8\""),
        Example::new("Through a corner", "--from 1,5 --to 7,11 --window \"4,4 13,8\""),
        Example::new("Zero length", "--from 6,6 --to 6,6 --window \"4,4 13,8\""),
        Example::new("Window with no area", "--from 1,3 --to 13,9 --window \"7,4 7,8\""),
    ],
    exercise: Some(&exercise::EXERCISE),
    listing: Some(&super::listings::LIANG_BARSKY),
    run: story::record,
};
