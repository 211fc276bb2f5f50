//! Which rows and columns of a run are exported. Rows are made one at a time and never kept.

use std::io::{self, Write};

use super::{CsvDialect, delimited, text};
use crate::problem::{Algorithm, Error, did_you_mean, shorten};
use crate::trace::{Cell, Column, Numbers, Row, Scope, Side, Trace, Voice};

const EXPLANATION: Column = Column::new("explanation", "explanation", "The step in words");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    /// Aligned columns for a terminal.
    Text,
    Csv(CsvDialect),
    /// What a spreadsheet takes from the clipboard as cells.
    Tsv,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Selection {
    /// The id of a side table to give in place of the steps.
    pub side: Option<String>,
    /// Column ids, in order. Empty means all.
    pub columns: Vec<String>,
    pub numbers: Numbers,
    pub explain: bool,
}

pub(crate) struct Table<'a> {
    trace: &'a Trace,
    side: Option<&'static Side>,
    pub columns: Vec<Column>,
    /// Where each column is in a full row, or `None` if all are wanted in their own order.
    picks: Option<Vec<usize>>,
    pub numbers: Numbers,
    explain: bool,
}

impl<'a> Table<'a> {
    pub fn new(
        algorithm: &'static Algorithm,
        trace: &'a Trace,
        selection: &Selection,
    ) -> Result<Self, Error> {
        let side = selection.side.as_deref().map(|id| find_side(algorithm, id)).transpose()?;
        let mut all = match side {
            None => algorithm.all_columns(),
            Some(side) if side.scope == Scope::Run => side.columns.to_vec(),
            Some(side) => [&[Column::K], side.columns].concat(),
        };
        let mut wanted: Vec<&str> = selection.columns.iter().map(|id| id.trim()).collect();
        let explain = selection.explain || wanted.contains(&EXPLANATION.id);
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
        Ok(Self { trace, side, columns, picks, numbers: selection.numbers, explain })
    }

    pub fn write(&self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        match format {
            Format::Text => text::write(self, out),
            Format::Csv(dialect) => delimited::write(self, dialect.style(), out),
            Format::Tsv => delimited::write(self, delimited::TSV, out),
        }
    }

    /// Stops at the first error of `visit`.
    pub(super) fn each_row(
        &self,
        mut visit: impl FnMut(&[Cell]) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut emit = |mut row: Row| match &self.picks {
            None => visit(&row),
            Some(picks) => {
                visit(&picks.iter().map(|&at| std::mem::take(&mut row[at])).collect::<Row>())
            }
        };
        let steps = if self.side.is_some_and(|side| side.scope == Scope::Run) {
            1
        } else {
            self.trace.count()
        };
        for k in 0..steps {
            let Some(side) = self.side else {
                let mut row = self.trace.row(k);
                if self.explain {
                    let voice = Voice { numbers: self.numbers, y_down: false };
                    row.push(self.trace.explain(k, voice).plain().into());
                }
                emit(row)?;
                continue;
            };
            for (mut row, _) in self.trace.side(side, k, usize::MAX).rows {
                if side.scope != Scope::Run {
                    row.insert(0, k.into());
                }
                emit(row)?;
            }
        }
        Ok(())
    }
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
    let ids = || all.iter().map(|column| column.id);
    let mut picks = Vec::new();
    for id in wanted {
        let reason = match ids().position(|known| known == *id) {
            Some(at) if !picks.contains(&at) => {
                picks.push(at);
                continue;
            }
            Some(_) => format!("{id} is named twice"),
            None => format!("there is no column \"{}\"{}", shorten(id), did_you_mean(id, ids())),
        };
        let remedy = format!("--columns {}", ids().collect::<Vec<_>>().join(","));
        return Err(Error::blaming("columns", reason)
            .with_value(&wanted.join(","))
            .with_remedy(remedy));
    }
    Ok(picks)
}
