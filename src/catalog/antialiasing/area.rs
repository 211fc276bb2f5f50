mod story;

use super::smooth::{self, GAMMA};
use crate::catalog::lines::line::{FROM, ORDER, TO};
use crate::catalog::prelude::*;

const WIDTH: Opt<Fraction> = Opt::number("width", "Width", "0.1", "32")
    .default("1")
    .setting()
    .help("The width of the line's rectangle, in pixels");

const CORNERS: Side = Side {
    id: "corners",
    title: "Corners of the covered part",
    columns: &[
        Column::new("u", "u", "x of the corner, from the pixel's border with the least x"),
        Column::new("v", "v", "y of the corner, from the pixel's border with the least y"),
        Column::new("cross", "u v′ − u′ v", "The term of the area for the side to the next corner"),
    ],
    scope: Scope::Step,
};

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "area-line",
    name: "Area-sampled line",
    topic: Topic::Antialiasing,
    summary: "Shades each pixel by how much of it lies under the line's rectangle.",
    why: include_str!("../../../assets/derivations/area-line.txt"),
    options: &[FROM.spec, TO.spec, WIDTH.spec, GAMMA.spec, ORDER.spec],
    columns: &[smooth::X, smooth::Y, smooth::COVERAGE],
    sides: &[CORNERS],
    examples: &[
        Example::new("Gentle slope", "--from 1,1 --to 9,4"),
        Example::new("Wide and steep", "--from 2,1 --to 5,9 --width 3"),
        Example::new("Hairline", "--from 1,1 --to 9,4 --width 0.4"),
        Example::new("Diagonal", "--from 1,1 --to 6,6"),
        Example::new("Level but blurred", "--from 1,2 --to 8,2 --width 2"),
        Example::new("Long and shallow", "--from 0,0 --to 40,5"),
        Example::new("Gamma corrected", "--from 0,0 --to 40,5 --gamma 2.2"),
        Example::new("Zero length", "--from 3,3 --to 3,3"),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
