mod story;

use super::TEXT;
use crate::catalog::prelude::*;

choices! {
    enum Antialias {
        Off = "off", "Off";
        On = "on", "By area covered";
    }
}

const HEIGHT: Opt<i64> = Opt::integer("height", "Height", 1, 1000)
    .default("24")
    .setting()
    .help("The font's size in pixels to the em; a capital is about three quarters of it");
const ANTIALIAS: Opt<Antialias> = Opt::choice("antialias", "Antialias")
    .help("Whether a pixel gets the share of it that the glyph covers");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "outline-text",
    name: "Outline text",
    topic: Topic::Text,
    summary: "Scales a glyph's curves, cuts them into chords, and fills them: any size.",
    why: include_str!("../../../assets/derivations/outline-text.txt"),
    options: &[TEXT.spec, HEIGHT.spec, ANTIALIAS.spec],
    columns: &[
        Column::new("glyph", "glyph", "The character").extra(),
        Column::new("stage", "stage", "outline, flatten, fill or advance").key(),
        Column::new("x", "x", "x where the line or curve ends, or where the pen moves to")
            .role(ColumnRole::Position(Axis::X)),
        Column::new("y", "y", "y where the line or curve ends, or the scan line")
            .role(ColumnRole::Position(Axis::Y)),
        Column::new("spans", "spans", "The first and last pixel of each run that is filled"),
    ],
    sides: &[],
    examples: &[
        Example::new("One letter", "--text a"),
        Example::new("Two letters", "--text Ag"),
        Example::new("Larger: still smooth", "--text Ag --height 96"),
        Example::new("Antialiased", "--text Ag --antialias on"),
        Example::new("Too small: dropouts", "--text Pixel --height 8"),
        Example::new("Small, antialiased", "--text Pixel --height 8 --antialias on"),
        Example::new("Two holes", "--text 8"),
        Example::new("A space", r#"--text " ""#),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
