mod story;

use super::bresenham_error;
use super::exercise::DECIDING;
use super::line::{FROM, ORDER, TO};
use crate::catalog::decision::{self, TIE};
use crate::catalog::prelude::*;

choices! {
    pub(super) enum Form {
        Decision = "decision", "One decision, p";
        Error = "error", "err and e2";
    }
}

pub(super) const FORM: Opt<Form> = Opt::choice("form", "Form")
    .convention()
    .help("decision tests the sign of p; error keeps err = Δx − Δy and tests e2 = 2·err against −Δy and Δx, in one loop for all octants")
    .with_variant(&bresenham_error::VARIANT);

static EXERCISE: Exercise = Exercise {
    tutor: |problem, attempt| match problem.get(&FORM) {
        Form::Decision => (DECIDING.tutor)(problem, attempt),
        Form::Error => bresenham_error::tutor(problem, attempt),
    },
    exam: super::exam::bresenham,
    ..DECIDING
};

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "bresenham",
    name: "Bresenham line",
    topic: Topic::Lines,
    summary: "Picks the nearer of two pixels at each step, using only integer additions.",
    why: include_str!("../../../assets/derivations/bresenham.txt"),
    options: &[FROM.spec, TO.spec, TIE.spec, ORDER.spec, FORM.spec],
    columns: decision::COLUMNS,
    sides: &[],
    examples: &[
        Example::new("Gentle slope", "--from 20,10 --to 30,18"),
        Example::new("Steep slope", "--from 2,1 --to 6,11"),
        Example::new("Right to left", "--from 12,7 --to 1,2"),
        Example::new("Negative slope", "--from -4,3 --to 7,-2"),
        Example::new("Vertical", "--from 3,1 --to 3,8"),
        Example::new("A tie", "--from 0,0 --to 8,4"),
        Example::new("Zero length", "--from 3,3 --to 3,3"),
        Example::new("The error form", "--from 3,4 --to 12,9 --form error"),
    ],
    exercise: Some(&EXERCISE),
    listing: Some(&super::listings::BRESENHAM),
    run: |problem| match problem.get(&FORM) {
        Form::Decision => story::record(problem),
        Form::Error => bresenham_error::record(problem),
    },
};
