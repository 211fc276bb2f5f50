mod derivation;
mod foci;
mod story;

use super::mirrors::{self, CENTER, MIRRORS};
use crate::algorithms::curves::midpoint_ellipse::Switch;
use crate::catalog::decision;
use crate::catalog::prelude::*;

choices! {
    for Switch {
        Pixel = "pixel", "By the pixel";
        Midpoint = "midpoint", "By the midpoint";
    }
}

choices! {
    pub(super) enum Tips {
        Complete = "complete", "Complete them";
        Textbook = "textbook", "Stop at y = 0";
    }
}

choices! {
    enum ShowFoci {
        Off = "off", "Hidden";
        On = "on", "Shown";
    }
}

pub(super) const RX: Opt<i64> =
    Opt::radius("rx", "r_x", &CENTER, Axis::X).help("The radius along x");
pub(super) const RY: Opt<i64> =
    Opt::radius("ry", "r_y", &CENTER, Axis::Y).sample("6").help("The radius along y");
pub(super) const SWITCH: Opt<Switch> = Opt::choice("switch", "Regions")
    .convention()
    .help("Where the slope is tested to end region 1: at the pixel, or at the next midpoint");
pub(super) const TIPS: Opt<Tips> = Opt::choice("tips", "Tips")
    .convention()
    .help("Whether to add the pixels that the textbook loop misses at the tips of a flat ellipse");
const FOCI: Opt<ShowFoci> = Opt::choice("foci", "Foci")
    .only_shows()
    .help("Whether to draw the two foci, and each pixel's distances from them; no table changes");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "midpoint-ellipse",
    name: "Midpoint ellipse",
    topic: Topic::Curves,
    summary: "Walks a quadrant in two regions, flat then steep, and mirrors it four ways.",
    why: include_str!("../../../assets/derivations/midpoint-ellipse.txt"),
    options: &[CENTER.spec, RX.spec, RY.spec, SWITCH.spec, TIPS.spec, FOCI.spec],
    columns: &[
        Column::new("region", "region", "1 where the curve is flat, 2 where it is steep, or tip")
            .role(ColumnRole::Region),
        mirrors::X,
        mirrors::Y,
        decision::P,
        decision::MOVE,
        decision::X_NEXT.extra(),
        decision::Y_NEXT.extra(),
        Column::new("two_ry2_x_next", "2r_y²x_{k+1}", "2·ry²·x for the next pixel").extra(),
        Column::new("two_rx2_y_next", "2r_x²y_{k+1}", "2·rx²·y for the next pixel").extra(),
        mirrors::PLOT_X,
        mirrors::PLOT_Y,
    ],
    sides: &[MIRRORS],
    examples: &[
        Example::new("8 by 6", "--rx 8 --ry 6"),
        Example::new("Tall, off the origin", "--center 3,2 --rx 5 --ry 9"),
        Example::new("A circle", "--rx 7 --ry 7"),
        Example::new("Flat, with tips", "--rx 8 --ry 1"),
        Example::new("Flat, tips missed", "--rx 8 --ry 1 --tips textbook"),
        Example::new("Thin, and astray", "--rx 1 --ry 8"),
        Example::new("No height", "--rx 5 --ry 0"),
        Example::new("No size", "--rx 0 --ry 0"),
        Example::new("With its foci", "--rx 10 --ry 6 --foci on"),
    ],
    exercise: Some(&super::exercise::ELLIPSE),
    listing: Some(&super::listings::ELLIPSE),
    run: story::record,
};
