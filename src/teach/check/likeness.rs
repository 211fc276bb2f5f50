//! Which of many problems a table is worth marking against, told from its numbers alone.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::split::numbers;
use crate::trace::{Numbers, Trace};

const MOST_ROWS: usize = 40;
/// A patch that more problems share tells nothing, and would make the work grow with the class.
const MOST_SHARING: usize = 300;

/// A few numbers that stand together, wherever a layout puts them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Patch {
    Down([i32; 3]),
    Square([i32; 4]),
}

pub(super) fn patches(rows: &[Vec<i64>]) -> HashSet<Patch> {
    let mut found = HashSet::new();
    for top in 0..rows.len().min(MOST_ROWS) {
        let at = |down: usize, column: usize| Some(*rows.get(top + down)?.get(column)? as i32);
        for x in 0..rows[top].len() {
            let down = || Some(Patch::Down([at(0, x)?, at(1, x)?, at(2, x)?]));
            let square =
                || Some(Patch::Square([at(0, x)?, at(0, x + 1)?, at(1, x)?, at(1, x + 1)?]));
            found.extend(down().into_iter().chain(square()));
        }
    }
    found
}

/// For each patch, the indices of the problems that have it, in order.
#[derive(Default)]
pub(super) struct Likeness(HashMap<Patch, Vec<usize>>);

impl Likeness {
    pub fn add(&mut self, index: usize, trace: &Trace) {
        let row = |k| {
            let cells = trace.row(k).into_iter();
            Vec::from_iter(cells.flat_map(|cell| numbers(&Numbers::default().text(&cell))))
        };
        for patch in patches(&Vec::from_iter((0..trace.count().min(MOST_ROWS)).map(row))) {
            self.0.entry(patch).or_default().push(index);
        }
    }

    /// Those `among` some that come near the most alike, which is the first.
    pub fn nearest(&self, patches: &HashSet<Patch>, among: &Range<usize>) -> Vec<usize> {
        let mut counts = HashMap::<usize, usize>::new();
        for sharing in patches.iter().filter_map(|patch| self.0.get(patch)) {
            let [from, to] =
                [among.start, among.end].map(|end| sharing.partition_point(|&i| i < end));
            for &index in sharing[from..to].iter().filter(|_| to - from <= MOST_SHARING) {
                *counts.entry(index).or_default() += 1;
            }
        }
        let most = counts.values().copied().max().unwrap_or(0);
        let mut nearest =
            Vec::from_iter(counts.into_iter().filter(|(_, count)| 3 * count >= 2 * most));
        nearest.sort_unstable_by_key(|&(index, count)| (std::cmp::Reverse(count), index));
        nearest.into_iter().map(|(index, _)| index).collect()
    }
}
