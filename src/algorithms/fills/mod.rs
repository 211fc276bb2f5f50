//! Polygons and fills.

pub(super) mod boundary;
mod canvas;
mod edges;
pub(super) mod flood;
pub(super) mod scanline;
mod scanline_story;
mod seed_fill;
mod seed_story;
