mod story;

use crate::algorithms::attributes::pen::Tip;
use crate::catalog::decision::TIE;
use crate::catalog::lines::line::{FROM, ORDER, TO};
use crate::catalog::prelude::*;

const DASH: Opt<Vec<bool>> = Opt::mask("dash", "Dash")
    .default("11110000")
    .help("A bit for each pixel, repeated: 1 draws and 0 leaves a gap");
const WIDTH: Opt<i64> = Opt::integer("width", "Width", 1, 64)
    .default("1")
    .setting()
    .help("The width of the pen, in pixels");
const PEN: Opt<Tip> = Opt::choice("pen", "Pen")
    .help("The shape set at each pixel; a span lies along the line's shorter axis");
const COLOR: Opt<Rgb> =
    Opt::color("color", "Color").optional("plain").setting().help("The color of the line");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "styled-line",
    name: "Styled line",
    topic: Topic::Attributes,
    summary: "Dashes a line with a mask of bits, and widens it with a pen.",
    why: include_str!("../../../assets/derivations/styled-line.txt"),
    options: &[
        FROM.spec, TO.spec, DASH.spec, WIDTH.spec, PEN.spec, COLOR.spec, TIE.spec, ORDER.spec,
    ],
    columns: &[
        Column::new("x", "x", "x of the pixel on Bresenham's line")
            .role(ColumnRole::Position(Axis::X)),
        Column::new("y", "y", "y of the pixel on Bresenham's line")
            .role(ColumnRole::Position(Axis::Y)),
        Column::new("bit", "bit", "The mask's bit for this pixel").key(),
        Column::new("drawn", "drawn", "How many pixels the pen sets here; 0 in a gap"),
    ],
    sides: &[],
    examples: &[
        Example::new("Wide dashes", "--from 1,2 --to 20,9 --width 3"),
        Example::new("Dash and dot", "--from 1,1 --to 23,8 --dash 111100100"),
        Example::new("Round pen", "--from 3,3 --to 20,10 --dash solid --width 5 --pen round"),
        Example::new("Square pen", "--from 3,3 --to 20,10 --dash solid --width 5 --pen square"),
        Example::new(
            "Colored dots",
            "--from 2,2 --to 26,11 --dash 10000000 --width 5 --pen round --color #e08a00",
        ),
        Example::new("A thin diagonal", "--from 1,2 --to 11,12 --dash solid --width 3"),
        Example::new("Long diagonal dashes", "--from 1,1 --to 12,12"),
        Example::new("Gaps that close", "--from 1,2 --to 18,7 --dash 1100 --width 3 --pen square"),
        Example::new("Even width", "--from 1,2 --to 12,5 --dash solid --width 2"),
        Example::new("Ends in a gap", "--from 1,1 --to 15,5"),
        Example::new("Zero length", "--from 3,3 --to 3,3"),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
