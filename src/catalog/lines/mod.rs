//! Straight lines.

mod aids;
pub(super) mod bresenham;
mod bresenham_error;
pub(super) mod dda;
mod derivation;
pub(super) mod equation;
mod exam;
mod exercise;
mod forms;
pub(super) mod line;
pub(super) mod listings;
pub(super) mod midpoint;
pub(super) mod point;
pub(super) mod run_slice;
#[cfg(test)]
mod tests;
