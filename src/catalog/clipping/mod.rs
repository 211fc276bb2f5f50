//! Clipping lines and polygons to an upright window, and mapping that to the screen, in exact arithmetic.

pub(super) mod cohen_sutherland;
mod exam;
mod exercise;
pub(super) mod liang_barsky;
mod listings;
pub(super) mod sutherland_hodgman;
#[cfg(test)]
mod tests;
pub(super) mod viewport;
mod window;
