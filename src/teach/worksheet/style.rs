//! How a course writes its tables.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Edition, Item};
use crate::problem::{Error, Problem, find_column};
use crate::trace::{Column, Symbols, Voice};

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Style {
    pub symbols: Symbols,
    /// By the id of an algorithm. One that is not here has its usual columns.
    pub columns: BTreeMap<String, Vec<String>>,
}

impl Style {
    /// One choice of columns for a mix. Each must be in some problem's table.
    pub fn for_all(items: &[Item], symbols: Symbols, ids: &[String]) -> Result<Self, Error> {
        let mut known: Vec<Column> = Vec::new();
        for column in items.iter().flat_map(|item| item.problem().all_columns()) {
            if known.iter().all(|other| other.id != column.id) {
                known.push(column);
            }
        }
        ids.iter().try_for_each(|id| find_column(&known, id).map(drop))?;
        let is_meant = |problem: &&Problem| {
            let has = |id: &String| problem.columns().iter().any(|column| column.id == id);
            ids.iter().any(has) || ids.iter().all(|id| id == Column::K.id)
        };
        let meant = items.iter().map(Item::problem).filter(is_meant);
        let columns =
            meant.map(|problem| (problem.algorithm.id.to_owned(), ids.to_vec())).collect();
        Ok(Self { symbols, columns })
    }

    pub(super) fn voice(&self) -> Voice {
        Voice { symbols: self.symbols, ..Voice::default() }
    }

    /// Each with its place in a full row.
    pub(super) fn columns_of(&self, problem: &Problem, edition: Edition) -> Vec<(usize, Column)> {
        let chosen = self.columns.get(problem.algorithm.id).map_or(&[][..], Vec::as_slice);
        let (keys, pixels) = problem.needed_columns();
        let is_chosen = |id: &str| chosen.iter().any(|own| own == id);
        let has_pixel = pixels.iter().any(|pair| pair.iter().all(|id| is_chosen(id)));
        let forms = match chosen.len() {
            0 => pixels.len(),
            _ => usize::from(!has_pixel).min(pixels.len()),
        };
        let needed = [keys, pixels[..forms].concat()].concat();
        let is_shown = |column: &Column| {
            needed.contains(&column.id)
                || is_chosen(column.id)
                || chosen.is_empty() && (edition == Edition::Key || !column.is_extra)
        };
        let all = problem.all_columns().into_iter().enumerate();
        all.filter(|(_, column)| is_shown(column)).collect()
    }
}
