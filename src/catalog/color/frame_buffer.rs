mod memory;
mod story;

use super::{X, Y};
use crate::catalog::prelude::*;

const SIZE: Opt<Size> =
    Opt::size("size", "Size", limits::SCREEN).help("The width and height of the screen");
const BITS: Opt<i64> = Opt::integer("bits-per-pixel", "Bits", 1, 32)
    .default("8")
    .setting()
    .help("The bits that each pixel takes: gray up to 8, and red, green and blue beyond");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "frame-buffer",
    name: "Frame buffer",
    topic: Topic::Color,
    summary: "Reads the picture from memory, row by row, at every refresh of the screen.",
    why: include_str!("../../../assets/derivations/frame-buffer.txt"),
    options: &[SIZE.spec, BITS.spec],
    columns: &[
        X,
        Y,
        Column::new(
            "address",
            "address",
            "The byte in which the pixel's value starts, counted from 0",
        )
        .key(),
        Column::new("value", "value", "The number stored there, from a built-in test picture"),
    ],
    sides: &[],
    examples: &[
        Example::new("A tiny screen", "--size 8,6"),
        Example::new("One bit a pixel", "--size 16,10 --bits-per-pixel 1"),
        Example::new("True color", "--size 12,8 --bits-per-pixel 24"),
        Example::new("1920 × 1080", "--size 1920,1080 --bits-per-pixel 24"),
        Example::new("One pixel", "--size 1,1"),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
