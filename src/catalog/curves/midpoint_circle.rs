mod story;

use super::circle::{OCTANT, RADIUS, STOP, from_the_right};
use super::mirrors::{self, CENTER, MIRRORS};
use crate::catalog::decision::{self, TIE};
use crate::catalog::prelude::*;

choices! {
    pub(super) enum Start {
        Whole = "1-r", "1 − r";
        Exact = "5/4-r", "5/4 − r";
    }
}

choices! {
    pub(super) enum Written {
        Next = "next", "With the next x, y";
        Current = "current", "With the current x, y";
    }
}

pub(super) const START: Opt<Start> =
    Opt::choice("start", "p_0").convention().help("The first decision parameter");
pub(super) const WRITTEN: Opt<Written> = Opt::choice("written", "Formulas")
    .convention()
    .help("How the increments are written; it changes no number");

const FROM_THE_RIGHT: Variant =
    from_the_right(include_str!("../../../assets/derivations/midpoint-circle-right.txt"));

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "midpoint-circle",
    name: "Midpoint circle",
    topic: Topic::Curves,
    summary: "Tests whether a midpoint is inside the circle, and mirrors one octant eight ways.",
    why: include_str!("../../../assets/derivations/midpoint-circle.txt"),
    options: &[
        CENTER.spec,
        RADIUS.spec,
        START.spec,
        TIE.spec,
        STOP.spec,
        WRITTEN.spec,
        OCTANT.with_variant(&FROM_THE_RIGHT).spec,
    ],
    columns: &[
        mirrors::X,
        mirrors::Y,
        decision::P,
        decision::MOVE,
        decision::X_NEXT,
        decision::Y_NEXT,
        Column::new("two_x_next", "2x_{k+1}", "Twice the next x, as used in the increment").extra(),
        Column::new("two_y_next", "2y_{k+1}", "Twice the next y, as used in the increment").extra(),
        mirrors::PLOT_X,
        mirrors::PLOT_Y,
    ],
    sides: &[MIRRORS],
    examples: &[
        Example::new("Radius 10", "--radius 10"),
        Example::new("Off the origin", "--center 4,-3 --radius 7"),
        Example::new("Past the diagonal", "--radius 8"),
        Example::new("A tie", "--radius 9"),
        Example::new("Tie goes straight", "--radius 9 --tie straight"),
        Example::new("Stray pixels", "--radius 4 --stop past"),
        Example::new("Radius 1", "--radius 1"),
        Example::new("Zero radius", "--radius 0"),
        Example::new("From the right", "--radius 9 --octant right"),
    ],
    exercise: Some(&super::exercise::CIRCLE),
    listing: Some(&super::listings::MIDPOINT_CIRCLE),
    run: story::record,
};
