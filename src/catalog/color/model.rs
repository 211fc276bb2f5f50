mod story;

use crate::catalog::prelude::*;

const COLOR: Opt<Rgb> = Opt::color("color", "Color").help("The color to take apart");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "color-model",
    name: "RGB, CMY and gray",
    topic: Topic::Color,
    summary: "Builds one color from three lights, then from three inks, and finds its gray.",
    why: include_str!("../../../assets/derivations/color-model.txt"),
    options: &[COLOR.spec],
    columns: &[
        Column::new("channel", "channel", "red, green, blue or gray"),
        Column::new(
            "rgb",
            "light",
            "The value for that light, from 0 to 1; the light itself follows by gamma",
        )
        .key(),
        Column::new(
            "cmy",
            "ink",
            "The ink that absorbs it (cyan, magenta, yellow or black), from 0 to 1",
        )
        .key(),
    ],
    sides: &[],
    examples: &[
        Example::new("Orange", "--color 240,140,40"),
        Example::new("Yellow: no blue", "--color 100%,100%,0%"),
        Example::new("Blue looks dark", "--color 0,0,255"),
        Example::new("White: no ink", "--color #ffffff"),
        Example::new("Black: no light", "--color #000000"),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
