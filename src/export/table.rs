//! Which rows and columns of a run are exported. Rows are made one at a time and never kept.

use std::io::{self, Write};

use serde::{Deserialize, Serialize};

use super::{CsvDialect, delimited, json, latex, markdown, text, xlsx};
use crate::problem::{Algorithm, Error, Problem, find_column};
use crate::trace::{
    Cell, Column, Explanation, Numbers, Progress, Row, Scope, Side, Symbols, Trace, Voice,
};

pub(super) const EXPLANATION: Column =
    Column::new("explanation", "explanation", "The step in words");
const ROWS_BETWEEN_REPORTS: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Format {
    /// Aligned columns for a terminal.
    Text,
    Csv(CsvDialect),
    /// What a spreadsheet takes from the clipboard as cells.
    Tsv,
    Markdown,
    /// A whole document.
    Latex,
    Json,
    /// A workbook, with the side tables and the problem on further sheets.
    Xlsx,
}

/// One of the passes over the rows that make up an export, each an equal share of its progress.
#[derive(Clone, Copy)]
pub(super) struct Pass<'a> {
    pub progress: &'a Progress,
    pub index: usize,
    pub count: usize,
}

impl<'a> Pass<'a> {
    pub fn all<const N: usize>(progress: &'a Progress) -> [Self; N] {
        std::array::from_fn(|index| Self { progress, index, count: N })
    }

    pub fn report(self, done: usize, total: usize) -> io::Result<()> {
        self.progress.report(self.index * total + done, self.count * total)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Selection {
    /// The id of a side table to give in place of the steps.
    pub side: Option<String>,
    /// Column ids, in order. Empty means all.
    pub columns: Vec<String>,
    pub numbers: Numbers,
    pub explain: bool,
    pub symbols: Symbols,
}

pub(crate) struct Table<'a> {
    pub(super) problem: &'a Problem,
    trace: &'a Trace,
    side: Option<&'static Side>,
    pub columns: Vec<Column>,
    /// Where each column is in a full row, or `None` if all are wanted in their own order.
    picks: Option<Vec<usize>>,
    pub numbers: Numbers,
    explain: bool,
    symbols: Symbols,
}

/// A selection that is known to suit its problem.
pub(crate) struct Layout {
    side: Option<&'static Side>,
    columns: Vec<Column>,
    picks: Option<Vec<usize>>,
    explain: bool,
}

impl Selection {
    /// This needs no run, so a misspelled name can be refused before a long one.
    pub fn layout(&self, problem: &Problem) -> Result<Layout, Error> {
        let algorithm = problem.algorithm;
        let side = self.side.as_deref().map(|id| find_side(algorithm, id)).transpose()?;
        let mut all = match side {
            None => problem.all_columns(),
            Some(side) => side_columns(side),
        };
        let mut wanted: Vec<&str> = self.columns.iter().map(|id| id.trim()).collect();
        let explain = self.explain || wanted.contains(&EXPLANATION.id);
        if explain && side.is_some() {
            let error = Error::blaming("explain", "only the step table has explanations");
            return Err(error.with_remedy("--explain without --side"));
        }
        if explain {
            all.push(EXPLANATION);
            if !wanted.is_empty() && !wanted.contains(&EXPLANATION.id) {
                wanted.push(EXPLANATION.id);
            }
        }
        let picks = (!wanted.is_empty()).then(|| pick(&all, &wanted)).transpose()?;
        let columns = picks
            .as_ref()
            .map_or_else(|| all.clone(), |picks| picks.iter().map(|&at| all[at]).collect());
        Ok(Layout { side, columns, picks, explain })
    }
}

impl<'a> Table<'a> {
    pub fn new(
        problem: &'a Problem,
        trace: &'a Trace,
        selection: &Selection,
    ) -> Result<Self, Error> {
        let Layout { side, columns, picks, explain } = selection.layout(problem)?;
        Ok(Self {
            problem,
            trace,
            side,
            columns,
            picks,
            numbers: selection.numbers,
            explain,
            symbols: selection.symbols,
        })
    }

    /// Fails soon after `progress` is canceled.
    pub fn write(
        &self,
        format: Format,
        out: &mut dyn Write,
        progress: &Progress,
    ) -> io::Result<()> {
        match format {
            Format::Text => text::write(self, out, progress),
            Format::Csv(dialect) => delimited::write(self, dialect.style(), out, progress),
            Format::Tsv => delimited::write(self, delimited::TSV, out, progress),
            Format::Markdown => markdown::write(self, out, progress),
            Format::Latex => latex::write(self, out, progress),
            Format::Json => json::write(self, out, progress),
            Format::Xlsx => xlsx::write(self, out, progress),
        }?;
        progress.report(1, 1)
    }

    fn voice(&self) -> Voice {
        Voice { numbers: self.numbers, y_down: false, symbols: self.symbols }
    }

    /// As markup.
    pub(super) fn heading(&self, column: &Column) -> String {
        self.trace.say(column.heading, self.voice())
    }

    pub(super) fn title(&self) -> &'static str {
        self.side.map_or("Steps", |side| side.title)
    }

    /// The side tables that go with the steps. A side table has none of its own.
    pub(super) fn sides(&self) -> impl Iterator<Item = Self> {
        let sides = self.problem.algorithm.exported_sides().filter(|_| self.side.is_none());
        sides.map(|side| Self {
            side: Some(side),
            columns: side_columns(side),
            picks: None,
            explain: false,
            ..*self
        })
    }

    pub(super) fn row_count(&self) -> usize {
        match self.side {
            None => self.steps(),
            Some(side) => (0..self.steps()).map(|k| self.trace.side(side, k, 0).total).sum(),
        }
    }

    /// How many steps give rows.
    fn steps(&self) -> usize {
        if self.side.is_some_and(|side| side.scope == Scope::Run) { 1 } else { self.trace.count() }
    }

    /// Stops at the first error of `visit`.
    pub(super) fn each_row(
        &self,
        pass: Pass,
        visit: impl FnMut(&[Cell]) -> io::Result<()>,
    ) -> io::Result<()> {
        self.each_row_told(Explanation::plain, pass, visit)
    }

    /// As [`Self::each_row`], with the explanations put into text by `tell`.
    pub(super) fn each_row_told(
        &self,
        tell: fn(&Explanation) -> String,
        pass: Pass,
        mut visit: impl FnMut(&[Cell]) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut emit = |row: &mut Row| match &self.picks {
            None => visit(row),
            Some(picks) => {
                visit(&picks.iter().map(|&at| std::mem::take(&mut row[at])).collect::<Row>())
            }
        };
        let (steps, mut row, voice) = (self.steps(), Row::new(), self.voice());
        let first = self.trace.number(0, voice);
        for k in 0..steps {
            // One step may have thousands of rows in a side table.
            if k % ROWS_BETWEEN_REPORTS == 0 || self.side.is_some() {
                pass.report(k, steps)?;
            }
            let Some(side) = self.side else {
                self.trace.read_row(k, &mut row);
                row[0] = (first + k).into();
                if self.explain {
                    row.push(tell(&self.trace.explain(k, voice)).into());
                }
                emit(&mut row)?;
                continue;
            };
            for (mut row, _) in self.trace.side(side, k, usize::MAX).rows {
                if side.scope != Scope::Run {
                    row.insert(0, (first + k).into());
                }
                emit(&mut row)?;
            }
        }
        Ok(())
    }
}

fn side_columns(side: &Side) -> Vec<Column> {
    let step = (side.scope != Scope::Run).then_some(Column::K);
    step.into_iter().chain(side.columns.iter().copied()).collect()
}

fn find_side(algorithm: &'static Algorithm, id: &str) -> Result<&'static Side, Error> {
    algorithm.exported_sides().find(|side| side.id == id).ok_or_else(|| {
        let error = Error::blaming("side", format!("{} has no such side table", algorithm.id))
            .with_value(id);
        let known: Vec<String> =
            algorithm.exported_sides().map(|side| format!("--side {}", side.id)).collect();
        error.with_remedy(if known.is_empty() {
            "the same without --side".to_owned()
        } else {
            known.join(" or ")
        })
    })
}

fn pick(all: &[Column], wanted: &[&str]) -> Result<Vec<usize>, Error> {
    let mut picks = Vec::new();
    for id in wanted {
        let at = find_column(all, id)?;
        if picks.contains(&at) {
            let error = Error::blaming("columns", format!("{id} is named twice"));
            return Err(error.with_value(&wanted.join(",")).with_remedy(format!("--columns {id}")));
        }
        picks.push(at);
    }
    Ok(picks)
}
