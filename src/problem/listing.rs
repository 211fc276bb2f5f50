//! What an algorithm declares in order to be shown as a program in C and in Python.

use serde::{Deserialize, Serialize};

use super::{Problem, Value};
use crate::trace::{Cell, Row, Trace};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Language {
    C,
    Python,
}

impl Language {
    pub const ALL: [Self; 2] = [Self::C, Self::Python];

    pub fn name(self) -> &'static str {
        match self {
            Self::C => "C",
            Self::Python => "Python",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::C => "c",
            Self::Python => "py",
        }
    }
}

/// Two files of `assets/listings`, and what their notes refer to beyond options and columns.
#[derive(Debug)]
pub(crate) struct Listing {
    pub c: &'static str,
    pub python: &'static str,
    /// The value for a blank that no option fills as it is.
    pub input: fn(&Problem, &str) -> Option<Value>,
    pub watch: fn(&mut Watch),
}

/// The [`Listing`] of the files with a name.
macro_rules! listing {
    ($name:literal, $watch:expr) => {
        listing!($name, $watch, |_, _| None)
    };
    ($name:literal, $watch:expr, $input:expr) => {
        Listing {
            c: include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/listings/", $name, ".c")),
            python: include_str!(concat!(
                env!("CARGO_MANIFEST_DIR"),
                "/assets/listings/",
                $name,
                ".py"
            )),
            input: $input,
            watch: $watch,
        }
    };
}
pub(crate) use listing;

impl Problem {
    pub fn listing(&self) -> Option<&'static Listing> {
        self.variant().and_then(|variant| variant.listing).or(self.algorithm.listing)
    }
}

/// One step as a listing sees it: facts that say which lines ran, and the values that they left.
/// It starts with the cells of the step's row, by the ids of their columns.
pub(crate) struct Watch<'a> {
    pub problem: &'a Problem,
    pub trace: &'a Trace,
    pub k: usize,
    facts: Vec<&'static str>,
    values: Vec<(&'static str, Cell)>,
    /// The rows before and after, which are empty past the ends of the run.
    neighbors: [Vec<(&'static str, Cell)>; 2],
}

impl<'a> Watch<'a> {
    pub fn new(problem: &'a Problem, trace: &'a Trace, k: usize) -> Self {
        let columns = problem.all_columns();
        let cells = |k: Option<usize>| {
            let row = k.filter(|&k| k <= trace.last()).map_or(Row::new(), |k| trace.row(k));
            Vec::from_iter(columns.iter().map(|column| column.id).zip(row))
        };
        let neighbors = [cells(k.checked_sub(1)), cells(Some(k + 1))];
        let mut watch =
            Self { problem, trace, k, facts: vec!["always"], values: cells(Some(k)), neighbors };
        watch.facts([("first", k == 0), ("last", watch.is_last())]);
        watch
    }

    pub fn is_last(&self) -> bool {
        self.k == self.trace.last()
    }

    pub fn facts<const N: usize>(&mut self, facts: [(&'static str, bool); N]) {
        self.facts.extend(facts.into_iter().filter_map(|(name, holds)| holds.then_some(name)));
    }

    pub fn holds(&self, fact: &str) -> bool {
        self.facts.contains(&fact)
    }

    pub fn set<T: Into<Cell>, const N: usize>(&mut self, values: [(&'static str, T); N]) {
        self.values.extend(values.map(|(name, value)| (name, value.into())));
    }

    /// Empty if there is no such value.
    pub fn value(&self, name: &str) -> &Cell {
        find(&self.values, name)
    }

    pub fn previous(&self, column: &str) -> &Cell {
        find(&self.neighbors[0], column)
    }

    pub fn next(&self, column: &str) -> &Cell {
        find(&self.neighbors[1], column)
    }

    /// A whole number of this step, or 0 where its cell is empty.
    pub fn integer(&self, name: &str) -> i64 {
        self.value(name).exact().map_or(0, |value| value.to_integer() as i64)
    }
}

fn find<'a>(values: &'a [(&'static str, Cell)], name: &str) -> &'a Cell {
    static NONE: Cell = Cell::Empty;
    values.iter().rfind(|(own, _)| *own == name).map_or(&NONE, |(_, value)| value)
}
