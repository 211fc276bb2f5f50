//! Aliasing, and lines whose pixels are as bright as they are covered.

pub(super) mod area;
mod listings;
pub(super) mod sampling;
mod smooth;
pub(super) mod supersample;
#[cfg(test)]
mod tests;
pub(super) mod wu;
