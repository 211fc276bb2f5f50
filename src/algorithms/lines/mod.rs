//! Straight lines.

pub(super) mod bresenham;
pub(super) mod dda;
pub(super) mod line;
