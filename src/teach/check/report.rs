//! What is said of a table.

use crate::geometry::Pixel;
use crate::problem::{Class, Problem, Spec, Value};
use crate::trace::{Annotations, Moment, Role, Shape, Trace};

const MOST_DRAWN: usize = 3000;

/// From the worst to the best.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Verdict {
    #[default]
    Unreadable,
    Wrong,
    Incomplete,
    Correct,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        ["unreadable", "wrong", "incomplete", "correct"][self as usize]
    }
}

#[derive(Debug, Default)]
pub(crate) struct Report {
    pub verdict: Verdict,
    /// The problem that was set.
    pub problem: Option<Problem>,
    /// The same, under the conventions that the table was marked by.
    pub marked_as: Option<Problem>,
    pub marks: usize,
    pub out_of: usize,
    pub first_error: Option<Fault>,
    pub message: String,
    /// How the columns were read.
    pub reading: String,
    /// The headings of the columns that follow nothing in the run.
    pub unmarked: Vec<String>,
    /// Whether rows of values were left that belong to no part of the run.
    pub has_lines_left: bool,
    pub table: MarkedTable,
    pub(super) tally: Tally,
    /// Its mistakes may as well come from how the table was read.
    pub(super) is_shaky: bool,
}

impl Report {
    pub fn unreadable(reason: &str) -> Self {
        Self { message: format!("It cannot be read: {reason}."), ..Self::default() }
    }

    /// The step that works the first wrong cell out, unless the set-up does.
    pub fn step_of_first_error(&self) -> Option<usize> {
        let (row, column) = self.table.first_error?;
        self.table.rows.get(row)?.get(column)?.step
    }

    /// Those other than the defaults.
    pub fn conventions(&self) -> impl Iterator<Item = (&'static Spec, &Value)> {
        let given = self.marked_as.iter().flat_map(Problem::given);
        given.filter(|(spec, value)| {
            spec.class == Class::Convention && spec.default_value().as_ref() != Some(value)
        })
    }
}

/// Counts of numbers and words, without the student's numbering of the rows.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Tally {
    pub right: usize,
    pub followed: usize,
    pub wrong: usize,
    /// The columns whose headings say what they were taken for.
    pub named: usize,
    /// Things that make the reading less likely, such as y before x.
    pub doubts: usize,
    /// The marks that are earned without following through.
    pub outright_marks: usize,
}

impl Tally {
    pub fn credit(self) -> usize {
        self.right + self.followed
    }

    /// How well a table was read. After a wrong start almost anything follows, so that counts less.
    pub fn worth(self) -> usize {
        2 * (self.right + self.named) + self.followed
    }

    pub fn judged(self) -> usize {
        self.credit() + self.wrong
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub k: usize,
    /// The id of our column, or the name of another quantity.
    pub column: String,
    /// The line of the file or the row of the sheet, from 1.
    pub line: usize,
    /// The student's own.
    pub heading: String,
    pub found: String,
    pub expected: String,
    pub cause: String,
    pub working: String,
    /// All of it but the place and the working, as the end of a sentence.
    pub description: String,
}

/// From the best to the worst.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Mark {
    #[default]
    Unmarked,
    Right,
    /// Not right, but it follows from an earlier mistake.
    Followed,
    Wrong,
}

/// What a user says that a column is.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Choice {
    /// Its values decide.
    #[default]
    Open,
    Unmarked,
    /// By a [`Meaning`]'s name.
    Quantity(String),
}

impl Choice {
    /// As they are under ready headings, where each row is a step and no row a remark.
    pub(super) fn are_mostly_made(choices: &[Self]) -> bool {
        2 * choices.iter().filter(|choice| matches!(choice, Self::Quantity(_))).count()
            > choices.len()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Meaning {
    pub name: String,
    /// Markup.
    pub label: String,
}

/// The student's table as it was read, for showing. A very long one is cut short.
#[derive(Debug, Default)]
pub(crate) struct MarkedTable {
    pub headings: Vec<String>,
    /// What each column was taken for, and what else one might be.
    pub meanings: Vec<Option<Meaning>>,
    pub alternatives: Vec<Meaning>,
    pub rows: Vec<Vec<MarkedCell>>,
    pub is_cut_short: bool,
    /// Whether a column numbers the rows.
    pub is_numbered: bool,
    /// The row and the column of the first mistake.
    pub first_error: Option<(usize, usize)>,
    /// The student's pixels, each with its step.
    pub pixels: Vec<(usize, Pixel)>,
}

impl MarkedTable {
    /// The student's pixels, with a cross on each that the run does not draw.
    pub fn draw_pixels(&self, trace: &Trace, overlay: &mut Annotations) {
        for &(_, pixel) in self.pixels.iter().take(MOST_DRAWN) {
            overlay.cell(Role::Pending, pixel);
            let write = trace.writes.showing(pixel, Moment::after(trace.last()));
            if write.is_none_or(|write| write.moment == Moment::START) && !trace.writes.is_blank() {
                overlay.add(Role::Flaw, Shape::Cross(pixel));
            }
        }
    }
}

#[derive(Debug, Default)]
pub(crate) struct MarkedCell {
    pub text: String,
    pub mark: Mark,
    /// The step that works its value out, or `None` for the set-up.
    pub step: Option<usize>,
    pub fault: Option<Fault>,
}
