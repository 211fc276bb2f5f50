mod story;

use crate::catalog::prelude::*;

const VALUES: Opt<Vec<Fraction>> =
    Opt::shares("values", "Values").help("Pixel values, from 0 to 1");
const GAMMA: Opt<Fraction> = Opt::number("gamma", "Gamma", "0.2", "5")
    .default("2.2")
    .setting()
    .help("The exponent of the screen");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "gamma",
    name: "Gamma correction",
    topic: Topic::Color,
    summary: "Shows how little light a middle value gives, and the correction for that.",
    why: include_str!("../../../assets/derivations/gamma.txt"),
    options: &[VALUES.spec, GAMMA.spec],
    columns: &[
        Column::new("value", "v", "The value of the pixel"),
        Column::new("shown", "shown", "The light that it gives: value^γ").key(),
        Column::new(
            "corrected",
            "corrected",
            "The value to send, for light equal to the first value: value^(1/γ)",
        )
        .key(),
    ],
    sides: &[],
    examples: &[
        Example::new("Half is not half", r#"--values "0.5 0.25 0.75 0 1""#),
        Example::new("In tenths", r#"--values "0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1""#),
        Example::new("A linear screen", r#"--values "0.25 0.5 0.75" --gamma 1"#),
        Example::new("A steep screen", r#"--values "0.25 0.5 0.75" --gamma 4"#),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
