//! Marks students' tables. We know the right run, so a column is known by its values.
//!
//! 1. [`split`] cuts a file into rows in each way that might be meant, and [`student_table`] finds
//!    the blocks of values among them. [`cell`] reads each one generously.
//! 2. A [`key`] lists every quantity of the run under one set of [`conventions`]. [`placing`] gives
//!    each column the one that it [`fit`]s, with its [`headings`] as a hint.
//! 3. [`marking`] holds the resulting [`claims`] against the run, [`scoring`] counts the marks, and
//!    [`telling`] puts it in the student's terms.
//! 4. The splitting and the conventions that explain the most cells win.

mod blocks;
mod causes;
pub(crate) mod cell;
mod certainty;
mod claims;
pub(crate) mod class;
mod conventions;
mod excuses;
mod finding;
mod fit;
mod headings;
mod judging;
mod key;
mod likeness;
mod lookalikes;
mod marking;
mod needs;
mod pages;
mod placing;
mod report;
mod scoring;
mod split;
mod student_table;
mod telling;
#[cfg(test)]
mod tests;

pub(crate) use causes::cause;
pub(crate) use conventions::Binding;
pub(crate) use finding::{Bank, Finder, Found};
#[cfg(feature = "window")]
pub(crate) use report::{Choice, MarkedCell};
pub(crate) use report::{Mark, MarkedTable, Report, Verdict};

use std::cell::OnceCell;
use std::rc::Rc;

use crate::problem::{Error, Problem, find_column, limits};
use crate::trace::{Column, ColumnRole, Trace};
use judging::{Answer, Task, judge};
use key::Key;
use split::Rows;
use student_table::StudentTable;

/// A longer table was not worked by hand, and is held only against its own conventions.
const MOST_STEPS_FOR_GUESSING: usize = 2000;

/// What an instructor asks of the tables.
#[derive(Clone, Debug, Default)]
pub(crate) struct Rules {
    pub binding: Binding,
    /// The columns that a table must have, in place of those declared.
    pub columns: Vec<String>,
    /// Only so many steps from the first were asked for.
    pub steps: Option<usize>,
}

/// Marks any number of tables for one problem.
pub(crate) struct Checker {
    problem: Problem,
    binding: Binding,
    task: Task,
    /// The problem's own run, and then the same without its skips.
    own: Vec<Key>,
    /// The runs under other conventions, made when first needed.
    others: OnceCell<Vec<Key>>,
}

impl Checker {
    pub fn new(problem: &Problem, rules: &Rules) -> Result<Self, Error> {
        let columns = problem.all_columns();
        let find = |id: &String| Ok(columns[find_column(&columns, id.trim())?].id);
        let mut required = rules.columns.iter().map(find).collect::<Result<Vec<_>, Error>>()?;
        required.retain(|&id| id != Column::K.id);
        let trace = problem.run()?;
        limits::check_marked_steps(trace.count())?;
        Ok(Self {
            problem: problem.clone(),
            binding: rules.binding,
            task: Task { required, steps: rules.steps },
            own: keys(problem, trace, rules.binding),
            others: OnceCell::new(),
        })
    }

    pub fn check(&self, file: &[u8]) -> Report {
        self.check_file(file, true)
    }

    /// A file, or the reason why it could not be read.
    pub fn check_read(&self, file: Result<Vec<u8>, String>) -> Report {
        file.map_or_else(|reason| self.finish(Err(reason)), |bytes| self.check(&bytes))
    }

    /// Without looking for what a wrong table would be right for.
    fn glance(&self, file: &[u8]) -> Report {
        self.check_file(file, false)
    }

    /// A table that was typed cell by cell. Its rows are numbered from 0.
    #[cfg(feature = "window")]
    pub fn check_cells(
        &self,
        headings: &[String],
        rows: &[Vec<String>],
        choices: &[Choice],
    ) -> Report {
        let written = |(line, row): (usize, &[String])| {
            Vec::from_iter(
                row.iter().map(|text| split::Written { text: text.trim().to_owned(), line }),
            )
        };
        let rows = [(0, headings)]
            .into_iter()
            .chain(rows.iter().map(Vec::as_slice).enumerate())
            .map(written)
            .collect();
        let is_fixed = Choice::are_mostly_made(choices);
        let table = if is_fixed { StudentTable::in_one_block(rows) } else { self.find_table(rows) };
        let answer = Answer { table: &table, choices, unit: None, is_guessed: false };
        self.finish(
            self.best_key(&answer)
                .map(|report| self.explained(report, &answer))
                .ok_or_else(|| self.nothing_found()),
        )
    }

    fn out_of(&self) -> usize {
        let count = self.own[0].trace.count();
        self.task.steps.map_or(count, |steps| steps.min(count))
    }

    fn finish(&self, marked: Result<Report, String>) -> Report {
        let out_of = self.out_of();
        let report = marked.unwrap_or_else(|reason| Report::unreadable(&reason));
        // Another convention may take a step more or fewer. The marks that are lost stay the same.
        let marks =
            if report.marks == 0 { 0 } else { out_of.saturating_sub(report.out_of - report.marks) };
        Report { problem: Some(self.problem.clone()), marks, out_of, ..report }
    }

    fn usual_headings(&self) -> String {
        Vec::from_iter(self.problem.all_columns().into_iter().take(4).map(|column| column.id))
            .join(", ")
    }

    fn nothing_found(&self) -> String {
        format!(
            "no table was found: no column follows this problem's run, or has a heading such as {}",
            self.usual_headings()
        )
    }

    fn find_table(&self, rows: Rows) -> StudentTable {
        StudentTable::find(rows, self.problem.column(ColumnRole::Region).is_some())
    }

    /// Under the conventions that explain the most, and of equals the nearest to the problem's own.
    fn best_key(&self, answer: &Answer) -> Option<Report> {
        let mut best: Option<Report> = None;
        for key in self.own.iter().chain([(); 1].iter().flat_map(|()| self.others())) {
            let Some(report) = judge(key, &self.task, answer) else { continue };
            if best.as_ref().is_none_or(|best| explains_more(&report, best)) {
                best = Some(report);
            }
            if best.as_ref().is_some_and(|best| is_flawless(best) && best.tally.doubts == 0) {
                break;
            }
        }
        best
    }

    fn others(&self) -> &[Key] {
        self.others.get_or_init(|| {
            let same_table = |a: &Trace, b: &Trace| {
                a.count() == b.count() && (0..a.count()).all(|k| a.row(k) == b.row(k))
            };
            let problems = if self.is_by_hand() {
                conventions::open_to(&self.problem, self.binding)
            } else {
                Vec::new()
            };
            let mut found: Vec<Key> = Vec::new();
            for (trace, problem) in
                problems.into_iter().filter_map(|problem| Some((problem.run().ok()?, problem)))
            {
                if !found.iter().chain(&self.own).any(|old| same_table(&old.trace, &trace)) {
                    let exact = conventions::only_rounds(&problem, &self.problem)
                        .then(|| self.own[0].trace.clone());
                    found.extend(
                        keys(&problem, trace, self.binding)
                            .into_iter()
                            .map(|key| key.beside(exact.clone())),
                    );
                }
            }
            found
        })
    }

    fn is_by_hand(&self) -> bool {
        self.own[0].trace.count() <= MOST_STEPS_FOR_GUESSING
    }
}

/// Other forms of the decision value are conventions too.
fn keys(problem: &Problem, trace: Trace, binding: Binding) -> Vec<Key> {
    let trace = Rc::new(trace);
    let views = if trace.has_skips() { &[false, true][..] } else { &[false] };
    views
        .iter()
        .map(|&leaves_out_skips| {
            Key::new(
                problem.clone(),
                trace.clone(),
                leaves_out_skips,
                binding == Binding::Stated && problem.variant().is_none(),
            )
        })
        .collect()
}

fn is_flawless(report: &Report) -> bool {
    report.verdict == Verdict::Correct && report.unmarked.is_empty()
}

/// A reading cannot win by leaving the wrong cells unmarked, nor by finding an earlier mistake.
fn explains_more(new: &Report, old: &Report) -> bool {
    let merit = |Report { tally, verdict, .. }: &Report| {
        (
            tally.credit(),
            std::cmp::Reverse(tally.wrong),
            *verdict,
            tally.right,
            std::cmp::Reverse(tally.doubts),
        )
    };
    let is_later = new
        .first_error
        .as_ref()
        .zip(old.first_error.as_ref())
        .is_none_or(|(new, old)| new.line >= old.line);
    let is_as_thorough =
        new.unmarked.len() <= old.unmarked.len() || new.tally.credit() > old.tally.judged();
    merit(new) > merit(old)
        && (is_later || new.tally.credit() > old.tally.judged())
        && is_as_thorough
}
