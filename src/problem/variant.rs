//! A choice that changes how an algorithm is tabled, derived and asked, and not only its numbers.

use super::exercise::Ask;
use super::listing::Listing;
use super::{Problem, Spec, Value};
use crate::trace::Column;

/// What stands in for parts of an algorithm's declaration. At most one of its options has one.
#[derive(Debug)]
pub(crate) struct Variant {
    /// The id of the choice.
    pub choice: &'static str,
    /// The derivation.
    pub why: &'static str,
    /// The columns after `k`, if they differ.
    pub columns: Option<&'static [Column]>,
    /// What Practice asks, if that differs.
    pub asks: Option<&'static [Ask]>,
    /// The programs in C and Python, if they are other files.
    pub listing: Option<&'static Listing>,
    /// Other options, with the labels and the help that are true under this choice.
    pub reworded: &'static [Spec],
}

impl Problem {
    /// The variant that is chosen, if one is.
    pub fn variant(&self) -> Option<&'static Variant> {
        self.given().find_map(|(spec, value)| {
            spec.variant.filter(|it| matches!(value, Value::Choice(own) if own.id == it.choice))
        })
    }

    /// The derivation, as markup.
    pub fn why(&self) -> &'static str {
        self.variant().map_or(self.algorithm.why, |variant| variant.why)
    }

    /// What a student gives for each step, if the algorithm has an exercise.
    pub fn asks(&self) -> Option<&'static [Ask]> {
        let usual = self.algorithm.exercise?.asks;
        Some(self.variant().and_then(|variant| variant.asks).unwrap_or(usual))
    }

    /// An option in the words that suit this problem. It is for showing, and not for setting.
    pub fn worded(&self, spec: &'static Spec) -> &'static Spec {
        let mut reworded = self.variant().into_iter().flat_map(|variant| variant.reworded);
        reworded.find(|other| other.id == spec.id).unwrap_or(spec)
    }
}
