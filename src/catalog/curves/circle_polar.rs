mod story;

use super::circle::RADIUS;
use super::mirrors::{self, CENTER, MIRRORS};
use crate::catalog::prelude::*;

const ANGLE_STEP: Opt<Fraction> = Opt::number("angle-step", "Angle step", "0.000000001", "45")
    .optional("1/r radians")
    .sample("5")
    .setting()
    .help("The step in degrees; 1/r radians moves one pixel along the circle");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "circle-polar",
    name: "Polar circle",
    topic: Topic::Curves,
    summary: "Steps the angle and rounds (r cos θ, r sin θ): gaps or repeats, by the step.",
    why: include_str!("../../../assets/derivations/circle-polar.txt"),
    options: &[CENTER.spec, RADIUS.spec, ANGLE_STEP.spec],
    columns: &[
        Column::new("angle", "θ_k", "The angle from the x axis, in degrees"),
        Column::new("x", "x_k", "r cos θ, relative to the center")
            .role(ColumnRole::Position(Axis::X)),
        Column::new("y", "y_k", "r sin θ, relative to the center")
            .role(ColumnRole::Position(Axis::Y)),
        Column { is_extra: false, ..mirrors::PLOT_X.key() },
        Column { is_extra: false, ..mirrors::PLOT_Y.key() },
    ],
    sides: &[MIRRORS],
    examples: &[
        Example::new("Radius 10", "--radius 10"),
        Example::new("Long step: gaps", "--radius 14 --angle-step 10"),
        Example::new("Short step: repeats", "--radius 8 --angle-step 2"),
        Example::new("A tie at 60°", "--radius 5 --angle-step 10"),
        Example::new("Off the origin", "--center 4,-3 --radius 7"),
        Example::new("Zero radius", "--radius 0"),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
