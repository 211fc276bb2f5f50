mod exercise;
mod story;

use crate::algorithms::clipping::viewport::AxisMap;
use crate::catalog::prelude::*;
use crate::catalog::rounding::{PLOT_X, PLOT_Y, ROUND};

choices! {
    pub(super) enum Flip {
        None = "none", "No flip";
        Y = "y", "Flip y";
    }
}

pub(super) const WINDOW: Opt<[ExactPoint; 2]> = Opt::window("window", "Window")
    .help("Any two opposite corners of the part of the world to show");
pub(super) const VIEWPORT: Opt<[ExactPoint; 2]> = Opt::window("viewport", "Viewport")
    .sample("14,1 26,10")
    .help("Any two opposite corners of the part of the screen to show it in");
pub(super) const AT: Opt<Vec<ExactPoint>> = Opt::points("at", "Points", 1, limits::VERTICES)
    .sample("3,4 8.5,6")
    .help("The points, in the world's coordinates");
pub(super) const FLIP: Opt<Flip> = Opt::choice("flip", "Flip").help(
    "Whether the window's lowest y goes to the viewport's highest, for a screen whose y runs down",
);

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "viewport",
    name: "Window to viewport",
    topic: Topic::Clipping,
    summary: "Moves and scales points from a window on the world into a viewport on the screen.",
    why: include_str!("../../../assets/derivations/viewport.txt"),
    options: &[WINDOW.spec, VIEWPORT.spec, AT.spec, FLIP.spec, ROUND.spec],
    columns: &[
        Column::new("x", "x", "x of the point in the world").role(ColumnRole::Position(Axis::X)),
        Column::new("y", "y", "y of the point in the world").role(ColumnRole::Position(Axis::Y)),
        Column::new("view_x", "x_v", "x on the screen, before rounding").key(),
        Column::new("view_y", "y_v", "y on the screen, before rounding").key(),
        PLOT_X,
        PLOT_Y,
    ],
    sides: &[],
    examples: &[
        Example::new(
            "Enlarged",
            r#"--window "1,2 9,10" --viewport "14,1 24,11" --at "2,3 8,5 5,9""#,
        ),
        Example::new(
            "Stretched",
            r#"--window "1,2 9,10" --viewport "13,4 27,8" --at "2,3 8,3 8,9 2,9""#,
        ),
        Example::new(
            "Flipped",
            r#"--window "1,2 9,10" --viewport "14,1 24,11" --at "2,3 8,5 5,9" --flip y"#,
        ),
        Example::new(
            "Shrunk: two in one pixel",
            r#"--window "-10,-5 10,5" --viewport "14,-1 18,1" --at "-7,-3 4,1 6,-2""#,
        ),
        Example::new(
            "Corners and center",
            r#"--window "1,2 9,8" --viewport "14,1 23,10" --at "1,2 9,8 5,5""#,
        ),
        Example::new(
            "Outside the window",
            r#"--window "1,2 9,10" --viewport "14,1 24,11" --at "4,5 10,8""#,
        ),
        Example::new(
            "A whole screen",
            r#"--window "-100,-75 100,75" --viewport "0,0 639,479" --at "0,0 -60,50 80,-25" --flip y"#,
        ),
        Example::new(
            "Viewport with no width",
            r#"--window "1,2 9,10" --viewport "14,1 14,11" --at "2,3 8,5 5,9""#,
        ),
    ],
    exercise: Some(&exercise::EXERCISE),
    listing: Some(&super::listings::VIEWPORT),
    run: story::record,
};

/// The maps of x and of y. A window with no area has no scale, and is refused.
pub(super) fn maps_of(problem: &Problem) -> Result<[AxisMap; 2], Error> {
    let edges =
        |[a, b]: [ExactPoint; 2]| [[a.x.min(b.x), a.x.max(b.x)], [a.y.min(b.y), a.y.max(b.y)]];
    let (window, mut viewport) = (edges(problem.get(&WINDOW)), edges(problem.get(&VIEWPORT)));
    if let Some(axis) = window.iter().position(|[low, high]| low == high) {
        let side = ["width", "height"][axis];
        let reason = format!("the window has no {side}, so no scale can make it fill the viewport");
        return Err(WINDOW.spec.error(reason));
    }
    if problem.get(&FLIP) == Flip::Y {
        viewport[1].reverse();
    }
    Ok([0, 1].map(|axis| AxisMap { window: window[axis], viewport: viewport[axis] }))
}
