mod story;

use super::circle::RADIUS;
use super::mirrors::{self, CENTER, MIRRORS};
use crate::catalog::prelude::*;

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "circle-equation",
    name: "Circle equation",
    topic: Topic::Curves,
    summary: "Works out y = √(r² − x²) in each column, and leaves gaps where it is steep.",
    why: include_str!("../../../assets/derivations/circle-equation.txt"),
    options: &[CENTER.spec, RADIUS.spec],
    columns: &[
        mirrors::X,
        Column::new("y", "y_k", "y on the true circle, relative to the center")
            .role(ColumnRole::Position(Axis::Y)),
        Column { is_extra: false, ..mirrors::PLOT_X.key() },
        Column::new("plot_y", "plot y", "y rounded, with the center added")
            .role(ColumnRole::Plotted(Axis::Y))
            .key(),
    ],
    sides: &[MIRRORS],
    examples: &[
        Example::new("Radius 10", "--radius 10"),
        Example::new("Wide gaps", "--radius 20"),
        Example::new("Off the origin", "--center 4,-3 --radius 7"),
        Example::new("Whole roots", "--radius 5"),
        Example::new("Radius 1", "--radius 1"),
        Example::new("Zero radius", "--radius 0"),
    ],
    exercise: Some(&super::exercise::EQUATION),
    listing: Some(&super::listings::EQUATION),
    run: story::record,
};
