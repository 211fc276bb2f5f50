//! The columns of the step table, and side tables.

use super::Row;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Column {
    /// The name in files and on the command line.
    pub id: &'static str,
    /// The name on screen, in [markup](super::markup).
    pub heading: &'static str,
    pub meaning: &'static str,
    /// The column to watch, set in bold.
    pub is_key: bool,
    /// Left out of the window's table until chosen, to keep it narrow.
    pub is_extra: bool,
    /// Shown on screen in one cell with the next column, as a point.
    pub pairs_with_next: bool,
}

impl Column {
    pub const K: Self = Self::new("k", "k", "The step, counted from 0");

    pub const fn new(id: &'static str, heading: &'static str, meaning: &'static str) -> Self {
        Self { id, heading, meaning, is_key: false, is_extra: false, pairs_with_next: false }
    }

    pub const fn key(self) -> Self {
        Self { is_key: true, ..self }
    }

    pub const fn extra(self) -> Self {
        Self { is_extra: true, ..self }
    }

    pub const fn paired(self) -> Self {
        Self { pairs_with_next: true, ..self }
    }
}

/// A table beside the step table, such as the active edges.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Side {
    pub id: &'static str,
    pub title: &'static str,
    pub columns: &'static [Column],
    pub scope: Scope,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scope {
    /// The same rows at every step.
    Run,
    /// Other rows at each step. An export lists them all, after a column `k`.
    Step,
    /// As `Step`, but never exported: a stack listed at every step grows with the square of the run.
    Glimpse,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Emphasis {
    Normal,
    Current,
    Dimmed,
}

/// The first rows of a side table at one step.
#[derive(Debug, Default)]
pub(crate) struct SideRows {
    pub rows: Vec<(Row, Emphasis)>,
    /// How many rows there are, listed or not.
    pub total: usize,
}

impl FromIterator<(Row, Emphasis)> for SideRows {
    fn from_iter<I: IntoIterator<Item = (Row, Emphasis)>>(rows: I) -> Self {
        let rows = Vec::from_iter(rows);
        Self { total: rows.len(), rows }
    }
}
