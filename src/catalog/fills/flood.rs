mod story;

use super::canvas::{CONNECT, FILL, NEIGHBORS, OUTLINE, PICTURE, SEED, SIZE};
use super::seed_fill::{COLUMNS, WAITING, WORKLIST};
use crate::catalog::prelude::*;

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "flood-fill",
    name: "Flood fill",
    topic: Topic::Fills,
    summary: "Spreads from a seed over every connected pixel of the seed's color.",
    why: include_str!("../../../assets/derivations/flood-fill.txt"),
    options: &[
        SEED.spec,
        SIZE.spec,
        OUTLINE.spec,
        PICTURE.spec,
        FILL.spec,
        CONNECT.spec,
        NEIGHBORS.spec,
        WORKLIST.spec,
    ],
    columns: COLUMNS,
    sides: &[WAITING],
    examples: &[
        Example::new(
            "Inside an outline",
            r#"--size 13,10 --outline "1,1 9,1 11,4 8,8 3,8 1,5" --seed 5,4"#,
        ),
        Example::new(
            "With a queue",
            r#"--size 13,10 --outline "1,1 9,1 11,4 8,8 3,8 1,5" --seed 5,4 --worklist queue"#,
        ),
        Example::new(
            "Mixed border",
            "--picture .######./#......3/#..44..3/#......3/.555555. --seed 1,2",
        ),
        Example::new(
            "8 neighbors leak",
            r#"--size 9,9 --outline "4,1 7,4 4,7 1,4" --seed 4,4 --connect 8"#,
        ),
        Example::new(
            "4 miss a corner",
            "--picture ...####/...####/...####/###..../###..../###.... --seed 1,4",
        ),
        Example::new("Nothing to do", "--picture #####/#222#/#222#/##### --seed 2,1"),
        Example::new(
            "A large canvas",
            r#"--size 96,64 --outline "8,6 50,14 88,4 78,58 46,34 14,56" --seed 40,24"#,
        ),
    ],
    exercise: Some(&super::exercise::SEED_FILL),
    listing: Some(&super::listings::FLOOD),
    run: story::record,
};
