mod story;

use crate::catalog::prelude::*;
use crate::catalog::rounding::{PLOT_X, PLOT_Y};

const POINTS: Opt<Vec<ExactPoint>> =
    Opt::points("points", "Points", 3, 16).help("The control points, 3 to 16 of them");
const SEGMENTS: Opt<i64> = Opt::integer("segments", "Segments", 1, 256)
    .default("16")
    .setting()
    .help("How many straight lines stand in for the curve");

const CONSTRUCTION: Side = Side {
    id: "construction",
    title: "Construction",
    columns: &[
        Column::new("level", "level", "How many times the polygon has been divided"),
        Column::new("i", "i", "The point's place in its level, from 0"),
        Column::new("x", "x", "x of the point"),
        Column::new("y", "y", "y of the point"),
    ],
    scope: Scope::Step,
};

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "bezier",
    name: "Bézier curve",
    topic: Topic::Curves,
    summary: "Finds points by de Casteljau's construction, and joins them with lines.",
    why: include_str!("../../../assets/derivations/bezier.txt"),
    options: &[POINTS.spec, SEGMENTS.spec],
    columns: &[
        Column::new("t", "t", "The parameter, from 0 at the first point to 1 at the last"),
        Column::new("x", "x(t)", "x on the true curve").role(ColumnRole::Position(Axis::X)),
        Column::new("y", "y(t)", "y on the true curve").role(ColumnRole::Position(Axis::Y)),
        PLOT_X,
        PLOT_Y,
    ],
    sides: &[CONSTRUCTION],
    examples: &[
        Example::new("Cubic", "--points \"1,1 5,15 19,17 25,3\""),
        Example::new("Quadratic", "--points \"0,0 8,16 16,0\" --segments 8"),
        Example::new("S-curve", "--points \"0,2 10,20 14,-6 26,12\""),
        Example::new("Loop", "--points \"2,0 32,18 -8,18 22,0\" --segments 24"),
        Example::new("Cusp", "--points \"0,0 20,16 0,16 20,0\""),
        Example::new("Too few segments", "--points \"1,1 5,15 19,17 25,3\" --segments 3"),
        Example::new("Too many segments", "--points \"0,0 3,7.5 8,1\" --segments 32"),
        Example::new("Six points", "--points \"0,0 2,16 12,18 14,0 24,-2 28,14\""),
        Example::new("One point", "--points \"3,3 3,3 3,3\" --segments 2"),
    ],
    exercise: None,
    listing: Some(&super::listings::BEZIER),
    run: story::record,
};
