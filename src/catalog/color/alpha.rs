mod story;

use super::{X, Y};
use crate::catalog::prelude::*;

const FOREGROUND: Opt<Rgb> =
    Opt::color("foreground", "Front F").help("The color of the shape in front");
const BACKGROUND: Opt<Rgb> =
    Opt::color("background", "Back B").help("The color of the shape behind");
const ALPHA: Opt<Fraction> =
    Opt::number("alpha", "Alpha α", "0", "1").sample("0.5").help("How opaque the front shape is");
const PAPER: Opt<Rgb> =
    Opt::color("paper", "Paper").default("#ffffff").setting().help("The color behind both shapes");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "alpha-blend",
    name: "Alpha blending",
    topic: Topic::Color,
    summary: "Mixes a see-through shape with what lies behind it, channel by channel.",
    why: include_str!("../../../assets/derivations/alpha-blend.txt"),
    options: &[FOREGROUND.spec, BACKGROUND.spec, ALPHA.spec, PAPER.spec],
    columns: &[
        X,
        Y,
        Column::new(
            "alpha",
            "α",
            "The share of the front color: α in the front shape, and 0 outside it",
        )
        .key(),
        Column::new("r", "r", "The red of the result, 0 to 255"),
        Column::new("g", "g", "The green of the result"),
        Column::new("b", "b", "The blue of the result"),
    ],
    sides: &[],
    examples: &[
        Example::new(
            "Yellow over blue",
            "--foreground 250,200,30 --background 40,90,220 --alpha 0.6",
        ),
        Example::new(
            "The other order",
            "--foreground 40,90,220 --background 250,200,30 --alpha 0.6",
        ),
        Example::new("Half and half", "--foreground 255,0,0 --background 0,0,255 --alpha 0.5"),
        Example::new("Opaque", "--foreground 250,200,30 --background 40,90,220 --alpha 1"),
        Example::new("Clear", "--foreground 250,200,30 --background 40,90,220 --alpha 0"),
        Example::new(
            "On black paper",
            "--foreground 250,200,30 --background 40,90,220 --alpha 0.6 --paper #000000",
        ),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
