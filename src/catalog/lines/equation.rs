mod story;

use super::line::{FROM, ORDER, TO};
use crate::algorithms::lines::equation::Along;
use crate::catalog::prelude::*;
use crate::catalog::rounding::{PLOT_X, PLOT_Y, ROUND};

choices! {
    for Along {
        Major = "major", "The longer axis";
        X = "x", "Always x";
    }
}

pub(super) const ALONG: Opt<Along> = Opt::choice("along", "Step along")
    .help("The axis that is stepped; x leaves gaps in a steep line");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "line-equation",
    name: "Line equation",
    topic: Topic::Lines,
    summary: "Works out y = mx + b in each column and rounds it to a pixel.",
    why: include_str!("../../../assets/derivations/line-equation.txt"),
    options: &[FROM.spec, TO.spec, ALONG.spec, ROUND.spec, ORDER.spec],
    columns: &[
        Column::new("x", "x_k", "x on the true line").role(ColumnRole::Position(Axis::X)),
        Column::new("y", "y_k", "y on the true line").role(ColumnRole::Position(Axis::Y)),
        PLOT_X,
        PLOT_Y,
    ],
    sides: &[],
    examples: &[
        Example::new("Gentle slope", "--from 1,2 --to 11,8"),
        Example::new("Steep, with gaps", "--from 1,0 --to 5,11 --along x"),
        Example::new("Steep, along y", "--from 1,0 --to 5,11"),
        Example::new("Right to left", "--from 12,7 --to 2,3"),
        Example::new("Negative slope", "--from -4,3 --to 6,-3"),
        Example::new("Vertical", "--from 3,1 --to 3,8 --along x"),
        Example::new("A tie", "--from 0,0 --to 8,4"),
        Example::new("Zero length", "--from 3,3 --to 3,3"),
    ],
    exercise: Some(&super::exercise::ROUNDING),
    listing: Some(&super::listings::EQUATION),
    run: story::record,
};
