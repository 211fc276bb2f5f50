mod image;
mod story;

use self::image::Image;
use super::{X, Y};
use crate::catalog::prelude::*;

choices! {
    enum Mode {
        Gray = "gray", "Grays";
        Rgb = "rgb", "Red, green, blue";
        Lookup = "lookup", "A lookup table";
    }
}

const BITS: Opt<i64> = Opt::integer("bits", "Bits", 1, 8)
    .default("2")
    .setting()
    .help("The bits for each channel, or for each index");
const MODE: Opt<Mode> = Opt::choice("mode", "Stored as").help("What the bits of a pixel stand for");
const IMAGE: Opt<Image> = Opt::choice("image", "Image").help("The picture to store");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "color-depth",
    name: "Color depth",
    topic: Topic::Color,
    summary: "Stores a smooth picture in a few bits a pixel, and shows the bands.",
    why: include_str!("../../../assets/derivations/color-depth.txt"),
    options: &[BITS.spec, MODE.spec, IMAGE.spec],
    columns: &[
        X,
        Y,
        Column::new("value", "value", "The pixel at full depth: 0 to 255, or in rgb mode a color"),
        Column::new(
            "index",
            "index",
            "The number stored; in rgb mode the three levels side by side in binary",
        )
        .key(),
        Column::new("result", "result", "The color that the stored number shows as"),
    ],
    sides: &[Side {
        id: "lookup",
        title: "Levels",
        columns: &[
            Column::new("index", "index", "A level"),
            Column::new("color", "shows as", "Its color, or its strength in one channel"),
        ],
        scope: Scope::Run,
    }],
    examples: &[
        Example::new("Four grays", ""),
        Example::new("Black and white", "--bits 1"),
        Example::new("64 colors", "--mode rgb"),
        Example::new("A table of 8", "--bits 3 --mode lookup"),
        Example::new("Mandelbrot, 8 grays", "--bits 3 --image mandelbrot"),
        Example::new("Mandelbrot, table", "--bits 3 --mode lookup --image mandelbrot"),
        Example::new("Full depth", "--bits 8 --mode rgb --image mandelbrot"),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
