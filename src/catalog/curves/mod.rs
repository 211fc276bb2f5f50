//! Circles, ellipses and other curves.

mod aids;
pub(super) mod bezier;
pub(super) mod bresenham_circle;
mod circle;
pub(super) mod circle_equation;
pub(super) mod circle_polar;
mod derivation;
mod exam;
mod exercise;
mod listings;
pub(super) mod midpoint_circle;
pub(super) mod midpoint_ellipse;
mod mirrors;
#[cfg(test)]
mod tests;
