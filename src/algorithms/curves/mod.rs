//! Circles, ellipses and other curves.

mod circle;
pub(super) mod midpoint_circle;
pub(super) mod midpoint_ellipse;
mod mirrors;
