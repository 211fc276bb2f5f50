//! Polygons and fills.

pub(super) mod boundary;
mod canvas;
mod exam;
mod exercise;
pub(super) mod flood;
pub(super) mod inside;
mod listings;
mod polygon;
pub(super) mod scanline;
mod seed_fill;
pub(super) mod soft;
pub(super) mod span;
mod style;
#[cfg(test)]
mod tests;
pub(super) mod triangle;
