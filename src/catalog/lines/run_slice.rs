mod story;

use super::line::{FROM, ORDER, TO};
use crate::catalog::decision::TIE;
use crate::catalog::prelude::*;

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "run-slice",
    name: "Run-slice line",
    topic: Topic::Lines,
    summary: "Draws Bresenham's pixels a whole run at a time, not one by one.",
    why: include_str!("../../../assets/derivations/run-slice.txt"),
    options: &[FROM.spec, TO.spec, TIE.spec, ORDER.spec],
    columns: &[
        Column::new("x", "x_k", "x of the run's first pixel").role(ColumnRole::Position(Axis::X)),
        Column::new("y", "y_k", "y of the run's first pixel").role(ColumnRole::Position(Axis::Y)),
        Column::new("length", "length", "The number of pixels in the run").key(),
        Column::new("p", "p_k", "The decision parameter: positive if the run takes one pixel more")
            .role(ColumnRole::Decision),
    ],
    sides: &[],
    examples: &[
        Example::new("Gentle slope", "--from 0,1 --to 17,6"),
        Example::new("Steep slope", "--from 2,0 --to 6,11"),
        Example::new("Right to left", "--from 14,7 --to 1,2"),
        Example::new("Equal runs", "--from 0,0 --to 15,5"),
        Example::new("A tie", "--from 0,0 --to 14,5"),
        Example::new("Diagonal", "--from 0,6 --to 6,0"),
        Example::new("One run", "--from 1,3 --to 9,3"),
        Example::new("Zero length", "--from 3,3 --to 3,3"),
    ],
    exercise: Some(&super::exercise::SLICING),
    listing: Some(&super::listings::RUN_SLICE),
    run: story::record,
};
