mod story;

use crate::catalog::prelude::*;
use crate::catalog::rounding::{PLOT_X, PLOT_Y, ROUND};

const AT: Opt<Vec<ExactPoint>> = Opt::points("at", "Points", 1, limits::VERTICES)
    .sample("1.7,0.8 2.2,1.3")
    .help("The points, whose coordinates may have decimals");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "point",
    name: "Point to pixel",
    topic: Topic::Lines,
    summary: "Rounds each coordinate of a point, to find the pixel that stands for it.",
    why: include_str!("../../../assets/derivations/point.txt"),
    options: &[AT.spec, ROUND.spec],
    columns: &[
        Column::new("x", "x", "x of the point").role(ColumnRole::Position(Axis::X)),
        Column::new("y", "y", "y of the point").role(ColumnRole::Position(Axis::Y)),
        PLOT_X,
        PLOT_Y,
    ],
    sides: &[],
    examples: &[
        Example::new("Nearest pixel", "--at \"1.3,1.2 2.7,3.8 5.4,2.6 6.8,0.7\""),
        Example::new("Floor", "--at \"1.3,1.2 2.7,3.8 5.4,2.6 6.8,0.7\" --round floor"),
        Example::new("Two in one pixel", "--at \"1.6,0.7 2.4,1.3 4.2,2.8\""),
        Example::new("Halves", "--at \"-2.5,-1 -0.5,0 1.5,1 2.5,2\""),
        Example::new("Halves to even", "--at \"-2.5,-1 -0.5,0 1.5,1 2.5,2\" --round half-even"),
        Example::new("Truncating near 0", "--at \"-0.8,-0.7 0.8,0.7 -2.7,1.6\" --round truncate"),
        Example::new("On a center", "--at 3,2"),
        Example::new("Halves down", "--at \"-2.5,-1 -0.5,0 1.5,1 2.5,2\" --round half-down"),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
