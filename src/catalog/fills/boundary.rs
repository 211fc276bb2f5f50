mod story;

use super::canvas::{CONNECT, FILL, NEIGHBORS, OUTLINE, PICTURE, SEED, SIZE};
use super::seed_fill::{COLUMNS, WAITING, WORKLIST};
use crate::catalog::prelude::*;

pub(super) const BOUNDARY: Opt<u8> = Opt::palette_color("boundary", "Boundary")
    .default("1")
    .help("The palette color that stops the fill");

static EXERCISE: Exercise = Exercise { exam: super::exam::boundary, ..super::exercise::SEED_FILL };

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "boundary-fill",
    name: "Boundary fill",
    topic: Topic::Fills,
    summary: "Spreads from a seed over any color, until it meets the boundary color.",
    why: include_str!("../../../assets/derivations/boundary-fill.txt"),
    options: &[
        SEED.spec,
        SIZE.spec,
        OUTLINE.spec,
        PICTURE.spec,
        FILL.spec,
        BOUNDARY.spec,
        CONNECT.spec,
        NEIGHBORS.spec,
        WORKLIST.spec,
    ],
    columns: COLUMNS,
    sides: &[WAITING],
    examples: &[
        Example::new(
            "Inside an outline",
            r#"--size 13,10 --outline "1,2 6,1 11,2 10,8 6,6 2,8" --seed 6,3"#,
        ),
        Example::new(
            "Over other colors",
            "--picture ########/#..33..#/#.4334.#/#..33..#/######## --seed 1,2",
        ),
        Example::new(
            "8 neighbors leak",
            r#"--size 9,9 --outline "4,1 7,4 4,7 1,4" --seed 4,4 --connect 8"#,
        ),
        Example::new(
            "A gap in the wall",
            "--picture ......../.#####../.#...#../.#....../.#####../........ --seed 2,3",
        ),
        Example::new(
            "Fill color blocks it",
            "--picture #########/#...2...#/#...2...#/#...2...#/######### --seed 2,2",
        ),
        Example::new("Seed on the wall", "--picture #####/#...#/#...#/##### --seed 0,1"),
    ],
    exercise: Some(&EXERCISE),
    listing: Some(&super::listings::BOUNDARY),
    run: story::record,
};
