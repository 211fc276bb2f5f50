//! What an algorithm declares, and a problem for it in its one-line text form.

mod algorithm;
mod columns;
mod editing;
mod error;
pub(crate) mod exercise;
pub(crate) mod handles;
mod instance;
mod kind;
pub(crate) mod limits;
pub(crate) mod listing;
mod option;
pub(crate) mod reading;
mod styles;
mod value;
mod variant;
pub(crate) mod words;

pub(crate) use algorithm::{Algorithm, Example, Topic, find_column};
pub use error::Error;
pub(crate) use error::{did_you_mean, shorten};
pub(crate) use instance::Problem;
pub(crate) use kind::{Choice, Kind};
pub(crate) use option::{Choices, Class, Fallback, Opt, Spec, choices};
pub(crate) use value::{FromValue, Value};
pub(crate) use variant::Variant;
