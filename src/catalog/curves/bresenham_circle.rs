mod story;

use super::circle::{OCTANT, RADIUS, STOP, from_the_right};
use super::mirrors::{self, CENTER, MIRRORS};
use crate::catalog::decision;
use crate::catalog::prelude::*;

choices! {
    pub(super) enum Update {
        Before = "before", "Before the move";
        After = "after", "After the move";
    }
}

pub(super) const UPDATE: Opt<Update> = Opt::choice("update", "Update d").convention().help(
    "Which x and y go into the increments; after, as in many tutorials, strays from the circle",
);

const FROM_THE_RIGHT: Variant =
    from_the_right(include_str!("../../../assets/derivations/bresenham-circle.txt"));

static EXERCISE: Exercise =
    Exercise { exam: super::exam::bresenham_circle, ..super::exercise::CIRCLE };

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "bresenham-circle",
    name: "Bresenham circle",
    topic: Topic::Curves,
    summary: "Weighs the errors of two pixels, and mirrors one octant eight ways.",
    why: include_str!("../../../assets/derivations/bresenham-circle.txt"),
    options: &[
        CENTER.spec,
        RADIUS.spec,
        UPDATE.spec,
        STOP.spec,
        OCTANT.with_variant(&FROM_THE_RIGHT).spec,
    ],
    columns: &[
        mirrors::X,
        mirrors::Y,
        Column { heading: "d_k", ..decision::P },
        decision::MOVE,
        decision::X_NEXT,
        decision::Y_NEXT,
        mirrors::PLOT_X,
        mirrors::PLOT_Y,
    ],
    sides: &[MIRRORS],
    examples: &[
        Example::new("Radius 10", "--radius 10"),
        Example::new("Off the origin", "--center 4,-3 --radius 7"),
        Example::new("Past the diagonal", "--radius 8"),
        Example::new("Updated too late", "--radius 10 --update after"),
        Example::new("Stray pixels", "--radius 4 --stop past"),
        Example::new("Radius 1", "--radius 1"),
        Example::new("Zero radius", "--radius 0"),
        Example::new("From the right", "--radius 9 --octant right"),
    ],
    exercise: Some(&EXERCISE),
    listing: Some(&super::listings::BRESENHAM_CIRCLE),
    run: story::record,
};
