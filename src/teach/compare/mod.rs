//! Two runs on one shape.

mod accuracy;
mod difference;
mod figure;
mod pairs;

pub(crate) use difference::Difference;
pub(crate) use figure::{drawing, names};
pub(crate) use pairs::{Links, PAIRS, rival_for, subject};
