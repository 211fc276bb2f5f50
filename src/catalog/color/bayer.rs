mod scene;
mod story;

use self::scene::Image;
use super::{X, Y};
use crate::algorithms::color::bayer::Method;
use crate::catalog::prelude::*;

choices! {
    for Method {
        Bilinear = "bilinear", "Mean of neighbors";
        Nearest = "nearest", "Copy from the block";
    }
}

choices! {
    enum Layout {
        Rggb = "rggb", "RGGB";
        Bggr = "bggr", "BGGR";
        Grbg = "grbg", "GRBG";
        Gbrg = "gbrg", "GBRG";
    }
}

const SIZE: Opt<Size> =
    Opt::size("size", "Sensor", 256).help("The sensor's width and height, each at least 2");
const IMAGE: Opt<Image> = Opt::choice("image", "Scene").help("What the camera looks at");
const FOREGROUND: Opt<Rgb> = Opt::color("foreground", "Color")
    .default("250,200,60")
    .setting()
    .help("The color of the shape, or of the ramp's right end");
const BACKGROUND: Opt<Rgb> = Opt::color("background", "Ground")
    .default("40,90,200")
    .setting()
    .help("The scene's other color");
const LAYOUT: Opt<Layout> = Opt::choice("layout", "Filters")
    .help("The filters at (0, 0), (1, 0), (0, 1) and (1, 1), which repeat");
const METHOD: Opt<Method> = Opt::choice("method", "Fill in by").help(
    "Where a missing color comes from: the mean of the neighbors that measured it, or a copy from the pixel's 2 × 2 block",
);

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "bayer-mosaic",
    name: "Bayer mosaic",
    topic: Topic::Color,
    summary: "Measures one color at each pixel, and fills in the other two from its neighbors.",
    why: include_str!("../../../assets/derivations/bayer-mosaic.txt"),
    options: &[SIZE.spec, IMAGE.spec, FOREGROUND.spec, BACKGROUND.spec, LAYOUT.spec, METHOD.spec],
    columns: &[
        X,
        Y,
        Column::new("filter", "filter", "The color that the pixel measures: red, green or blue"),
        Column::new("measured", "measured", "How much of it there is, 0 to 255").extra(),
        Column::new("r", "r", "The red of the result, 0 to 255").key(),
        Column::new("g", "g", "The green of the result").key(),
        Column::new("b", "b", "The blue of the result").key(),
        Column::new("error", "error", "The largest difference from the scene in any channel")
            .extra(),
    ],
    sides: &[],
    examples: &[
        Example::new("A disk", "--size 8,8"),
        Example::new("Copied, not averaged", "--size 8,8 --method nearest"),
        Example::new(
            "False color on an edge",
            "--size 6,6 --image edge --foreground #ffffff --background #000000",
        ),
        Example::new("A ramp comes back", "--size 6,6 --image ramp"),
        Example::new(
            "Stripes too fine",
            "--size 6,6 --image stripes --foreground #ffffff --background #000000",
        ),
        Example::new("One color", "--size 4,4 --foreground 40,90,200"),
        Example::new("More pixels", "--size 24,24"),
        Example::new("An odd size", "--size 5,3 --image edge --method nearest"),
        Example::new("One block", "--size 2,2 --image edge"),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
