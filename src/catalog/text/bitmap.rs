mod font;
mod story;

use self::font::SIDE;
use super::TEXT;
use crate::catalog::prelude::*;

const OWN_TEXT: Opt<String> = TEXT.optional("none");
const PICTURE: Opt<Picture> = Opt::picture("picture", "Own glyph", SIDE * limits::TEXT_CHARACTERS as i64)
    .optional("none")
    .help("A glyph of one's own, in place of text: rows from the top, parted by /, with # for a 1 and a dot for a 0");
const SCALE: Opt<i64> = Opt::integer("scale", "Scale", 1, 32)
    .default("1")
    .setting()
    .help("The side of the square that each bit becomes");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "bitmap-text",
    name: "Bitmap text",
    topic: Topic::Text,
    summary: "Copies each glyph from a table of bits: quick, but made for one size only.",
    why: include_str!("../../../assets/derivations/bitmap-text.txt"),
    options: &[OWN_TEXT.spec, PICTURE.spec, SCALE.spec],
    columns: &[
        Column::new("row", "row", "The row of the glyph, counted from its top"),
        Column::new("bits", "bits", "The row's bits, from the left").key(),
    ],
    sides: &[],
    examples: &[
        Example::new("Two letters", "--text Ag"),
        Example::new("Scaled up: blocky", "--text Ag --scale 3"),
        Example::new("A word", "--text Pixel"),
        Example::new(
            "A glyph of one's own",
            "--picture .##.##./#######/#######/.#####./..###../...#...",
        ),
        Example::new("A space", r#"--text " ""#),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
