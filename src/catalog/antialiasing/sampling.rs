mod story;

use crate::algorithms::antialiasing::sampling::Filter;
use crate::catalog::prelude::*;

choices! {
    for Filter {
        None = "none", "None";
        Box = "box", "Box";
        Tent = "tent", "Tent";
        Ideal = "ideal", "Ideal low-pass";
    }
}

const FREQUENCY: Opt<Fraction> = Opt::number("frequency", "Frequency f", "0", "3")
    .sample("0.9")
    .help("The stripes' cycles in each pixel; past 0.5 they alias");
const PHASE: Opt<Fraction> = Opt::number("phase", "Phase φ", "0", "1")
    .default("0")
    .setting()
    .help("How far past a crest the stripes are at x = 0, in cycles");
const WIDTH: Opt<i64> = Opt::integer("width", "Pixels", 1, 128)
    .default("21")
    .setting()
    .help("How many samples to take");
const FILTER: Opt<Filter> = Opt::choice("filter", "Filter").help(
    "How the stripes are averaged first: box over one pixel, tent over two, and ideal removes all from 0.5 up",
);

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "sampling",
    name: "Sampling and aliasing",
    topic: Topic::Antialiasing,
    summary: "Samples stripes at pixel centers: those that are too fine come out as coarse ones.",
    why: include_str!("../../../assets/derivations/sampling.txt"),
    options: &[FREQUENCY.spec, PHASE.spec, WIDTH.spec, FILTER.spec],
    columns: &[
        Column::new("x", "x", "x of the pixel").role(ColumnRole::Position(Axis::X)),
        Column::new("t", "t", "How far past a crest the pixel's center is, in cycles"),
        Column::new("stripes", "stripes", "The value of the stripes at the center, from 0 to 1"),
        Column::new("value", "value", "What the pixel gets, after any filter").key(),
    ],
    sides: &[],
    examples: &[
        Example::new("Too fine: an alias", "--frequency 0.9"),
        Example::new("Coarse enough", "--frequency 0.1"),
        Example::new("Box filter", "--frequency 0.9 --filter box"),
        Example::new("Tent filter", "--frequency 0.7 --filter tent"),
        Example::new("Ideal filter", "--frequency 0.7 --filter ideal"),
        Example::new("Just under the limit", "--frequency 0.45"),
        Example::new("At the limit", "--frequency 0.5"),
        Example::new("At the limit, and lost", "--frequency 0.5 --phase 0.25"),
        Example::new("One cycle a pixel", "--frequency 1"),
        Example::new("A box inverts", "--frequency 1.25 --filter box --width 13"),
        Example::new("No stripes", "--frequency 0"),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
