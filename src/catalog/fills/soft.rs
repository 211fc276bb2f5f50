mod story;

use super::canvas::SEED;
use super::polygon::POLYGON;
use crate::catalog::prelude::*;

const FOREGROUND: Opt<Rgb> = Opt::color("foreground", "Old F")
    .default("#f0a020")
    .setting()
    .help("F, the color in which the polygon was drawn");
const BACKGROUND: Opt<Rgb> = Opt::color("background", "Backdrop B")
    .default("#ffffff")
    .setting()
    .help("B, the color behind the polygon");
const COLOR: Opt<Rgb> = Opt::color("color", "New C")
    .default("#2878dc")
    .setting()
    .help("C, the color that takes the place of the foreground");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "soft-fill",
    name: "Soft fill",
    topic: Topic::Attributes,
    summary: "Recolors an antialiased shape and keeps its edge smooth.",
    why: include_str!("../../../assets/derivations/soft-fill.txt"),
    options: &[POLYGON.spec, SEED.spec, FOREGROUND.spec, BACKGROUND.spec, COLOR.spec],
    columns: &[
        Column::new("x", "x", "x of the pixel looked at").role(ColumnRole::Position(Axis::X)),
        Column::new("y", "y", "y of the pixel looked at").role(ColumnRole::Position(Axis::Y)),
        Column::new("found", "found", "P, the color read there"),
        Column::new("t", "t", "The share of the foreground in P").key(),
        Column::new("result", "result", "The color written; empty where t is 0"),
    ],
    sides: &[],
    examples: &[
        Example::new("A smooth edge", r#"--polygon "1,2 9,1 12,6 6,9 2,7" --seed 6,5"#),
        Example::new(
            "On a dark ground",
            r#"--polygon "1,2 9,1 12,6 6,9 2,7" --seed 6,5 --foreground 60,200,90 --background 20,30,70 --color 255,110,160"#,
        ),
        Example::new("A star", r#"--polygon "0,10 6,-8 -10,3 10,3 -6,-8" --seed 0,0"#),
        Example::new("Thinner than a pixel", r#"--polygon "0,0 13,6 13,7" --seed 8,4"#),
        Example::new(
            "Too little contrast",
            r#"--polygon "1,2 9,1 12,6 6,9 2,7" --seed 6,5 --foreground 253,253,253"#,
        ),
        Example::new("Seed outside", r#"--polygon "1,2 9,1 12,6 6,9 2,7" --seed 11,9"#),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
