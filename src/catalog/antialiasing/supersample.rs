mod story;

use super::smooth::{self, GAMMA};
use crate::catalog::decision::TIE;
use crate::catalog::lines::line::{FROM, ORDER, TO};
use crate::catalog::prelude::*;

const FACTOR: Opt<i64> = Opt::integer("factor", "Factor N", 1, 16)
    .default("3")
    .setting()
    .help("Each pixel is divided into N × N sub-pixels");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "supersample-line",
    name: "Supersampled line",
    topic: Topic::Antialiasing,
    summary: "Draws the line on a finer grid, and counts the sub-pixels set in each pixel.",
    why: include_str!("../../../assets/derivations/supersample-line.txt"),
    options: &[FROM.spec, TO.spec, FACTOR.spec, GAMMA.spec, TIE.spec, ORDER.spec],
    columns: &[
        smooth::X,
        smooth::Y,
        Column::new("count", "count", "How many of the pixel's sub-pixels the line sets"),
        smooth::COVERAGE,
    ],
    sides: &[],
    examples: &[
        Example::new("Gentle slope", "--from 1,1 --to 9,4"),
        Example::new("Steep slope", "--from 2,1 --to 4,8"),
        Example::new("Finer: 5 × 5", "--from 1,1 --to 9,4 --factor 5"),
        Example::new("Even factor", "--from 1,1 --to 9,4 --factor 2"),
        Example::new("Long and shallow", "--from 0,0 --to 40,5"),
        Example::new("Gamma corrected", "--from 0,0 --to 40,5 --gamma 2.2"),
        Example::new("A dim diagonal", "--from 1,1 --to 6,6"),
        Example::new("Zero length", "--from 3,3 --to 3,3"),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
