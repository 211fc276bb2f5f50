mod story;

use super::line::{FROM, ORDER, TO};
use crate::catalog::prelude::*;
use crate::catalog::rounding::{PLOT_X, PLOT_Y, ROUND};

choices! {
    pub(super) enum Arithmetic {
        Exact = "exact", "Exact fractions";
        Single = "f32", "32-bit floats";
        Double = "f64", "64-bit floats";
    }
}

pub(super) const ARITHMETIC: Opt<Arithmetic> =
    Opt::choice("arithmetic", "Numbers").help("The kind of number that is summed");
pub(super) const INCREMENT_DECIMALS: Opt<i64> =
    Opt::integer("increment-decimals", "Decimals", 0, 9)
        .optional("exact increments")
        .convention()
        .help("Round the increments to this many decimals, as by hand, before summing them");

static EXERCISE: Exercise = Exercise { exam: super::exam::dda, ..super::exercise::ROUNDING };

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "dda",
    name: "DDA line",
    topic: Topic::Lines,
    summary: "Walks along the line in equal steps and rounds each point to a pixel.",
    why: include_str!("../../../assets/derivations/dda.txt"),
    options: &[
        FROM.spec,
        TO.spec,
        ARITHMETIC.spec,
        ROUND.spec,
        INCREMENT_DECIMALS.spec,
        ORDER.spec,
    ],
    columns: &[
        Column::new("x", "x_k", "The running x, before rounding")
            .role(ColumnRole::Position(Axis::X)),
        Column::new("y", "y_k", "The running y, before rounding")
            .role(ColumnRole::Position(Axis::Y)),
        PLOT_X,
        PLOT_Y,
    ],
    sides: &[],
    examples: &[
        Example::new("Gentle slope", "--from 2,2 --to 12,9"),
        Example::new("Steep slope", "--from 1,0 --to 5,9"),
        Example::new("Right to left", "--from 12,7 --to 1,2"),
        Example::new("Negative slope", "--from -4,3 --to 7,-2"),
        Example::new("Vertical", "--from 3,1 --to 3,8"),
        Example::new("A tie", "--from 0,0 --to -8,-4"),
        Example::new("Zero length", "--from 3,3 --to 3,3"),
        Example::new("Drift by hand", "--from 0,0 --to 20,3 --increment-decimals 1"),
        Example::new("Floats miss a half", "--from 0,0 --to 14,1 --arithmetic f64"),
    ],
    exercise: Some(&EXERCISE),
    listing: Some(&super::listings::DDA),
    run: story::record,
};
