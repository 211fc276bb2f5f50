mod story;

use super::line::{FROM, ORDER, TO};
use crate::algorithms::decision::Tie;
use crate::catalog::decision;
use crate::catalog::prelude::*;

choices! {
    pub(super) enum Form {
        Integer = "integer", "2f, by adding";
        Incremental = "incremental", "f, by adding";
        Evaluate = "evaluate", "f, afresh";
    }
}

choices! {
    pub(super) enum Positive {
        Above = "above", "Above the line";
        Below = "below", "Below the line";
    }
}

impl Positive {
    /// What the book's f, which is positive above, is multiplied by.
    pub(super) fn sign(self) -> i64 {
        if self == Self::Above { 1 } else { -1 }
    }
}

const TIE: Opt<Tie> = decision::TIE.default("straight");
pub(super) const FORM: Opt<Form> = Opt::choice("form", "p is")
    .convention()
    .help("evaluate works out f at each midpoint, incremental updates it, and integer doubles it");
pub(super) const POSITIVE: Opt<Positive> = Opt::choice("positive", "f > 0")
    .convention()
    .help("The side on which f is positive in the first octant; the others mirror it");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "midpoint-line",
    name: "Midpoint line",
    topic: Topic::Lines,
    summary: "Tests on which side of the line a midpoint lies, by the sign of f(x, y).",
    why: include_str!("../../../assets/derivations/midpoint-line.txt"),
    options: &[FROM.spec, TO.spec, FORM.spec, POSITIVE.spec, TIE.spec, ORDER.spec],
    columns: decision::COLUMNS,
    sides: &[],
    examples: &[
        Example::new("Gentle slope", "--from 1,2 --to 11,8"),
        Example::new("f at each midpoint", "--from 1,1 --to 8,5 --form evaluate"),
        Example::new("Halves in p", "--from 1,1 --to 8,5 --form incremental"),
        Example::new("Positive below", "--from 1,2 --to 11,8 --positive below"),
        Example::new("Steep slope", "--from 2,1 --to 6,11"),
        Example::new("Right to left", "--from 12,7 --to 1,2"),
        Example::new("Negative slope", "--from -4,3 --to 7,-2"),
        Example::new("Vertical", "--from 3,1 --to 3,8"),
        Example::new("A tie", "--from 0,0 --to 8,4"),
        Example::new("Zero length", "--from 3,3 --to 3,3"),
    ],
    exercise: Some(&super::exercise::DECIDING),
    listing: Some(&super::listings::MIDPOINT),
    run: story::record,
};
