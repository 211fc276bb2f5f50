mod history;
mod story;

use super::canvas::{CONNECT, FILL, NEIGHBORS, OUTLINE, PICTURE, SEED, SIZE};
use crate::catalog::prelude::*;

const COLUMNS: &[Column] = &[
    Column::new("y", "y", "The row of the span").role(ColumnRole::Position(Axis::Y)),
    Column::new("left", "left", "x of its first pixel"),
    Column::new("right", "right", "x of its last pixel"),
    Column::new("pushed", "pushed", "How many seeds it pushes: one for each run beside it").key(),
    Column::new("depth", "depth", "The length of the stack before taking the span's seed off"),
];

const STACK: Side = Side {
    id: "waiting",
    title: "Stack after this span",
    columns: &[
        Column::new("place", "place", "The depth in the stack"),
        Column::new("x", "x", "x of the seed").paired(),
        Column::new("y", "y", "y of the seed"),
    ],
    scope: Scope::Glimpse,
};

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "span-fill",
    name: "Span fill",
    topic: Topic::Fills,
    summary: "Floods a region a whole run at a time, which keeps the stack small.",
    why: include_str!("../../../assets/derivations/span-fill.txt"),
    options: &[
        SEED.spec,
        SIZE.spec,
        OUTLINE.spec,
        PICTURE.spec,
        FILL.spec,
        CONNECT.spec,
        NEIGHBORS.spec,
    ],
    columns: COLUMNS,
    sides: &[STACK],
    examples: &[
        Example::new(
            "Inside an outline",
            r#"--size 17,12 --outline "1,1 13,1 15,5 14,10 11,10 8,5 5,10 1,9" --seed 5,4"#,
        ),
        Example::new(
            "Around an island",
            "--picture #########/#.......#/#..###..#/#..###..#/#.......#/######### --seed 4,1",
        ),
        Example::new(
            "A comb",
            "--picture ###########/#.#.#.#.#.#/#.#.#.#.#.#/#.#.#.#.#.#/#.........#/########### --seed 5,1",
        ),
        Example::new(
            "8 neighbors leak",
            r#"--size 9,9 --outline "4,1 7,4 4,7 1,4" --seed 4,4 --connect 8"#,
        ),
        Example::new("Nothing to do", "--picture #####/#222#/#222#/##### --seed 2,1"),
        Example::new(
            "A large canvas",
            r#"--size 96,64 --outline "8,6 50,14 88,4 78,58 46,34 14,56" --seed 40,24"#,
        ),
    ],
    exercise: Some(&super::exercise::SPAN_FILL),
    listing: Some(&super::listings::SPAN),
    run: story::record,
};
