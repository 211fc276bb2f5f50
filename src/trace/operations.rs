//! Counts of the work that pseudocode does.
//!
//! Subtracting, negating and doubling count as additions. A constant of the set-up is counted
//! once, there. Comparisons, loop counters and the addresses of pixels are not counted.

use std::ops::{Add, AddAssign, Mul};

/// How many of each kind of operation, such as `ADD * 2 + MULTIPLY`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Operations {
    counts: [u64; KINDS],
    /// The most entries that a stack or queue has held.
    pub deepest: u64,
}

const KINDS: usize = 7;
const NAMES: [&str; KINDS] = [
    "additions",
    "multiplications",
    "divisions",
    "roots",
    "roundings",
    "powers and sines",
    "pixel reads",
];
/// So many kinds are listed even at zero, since a zero is the point of many an algorithm.
const ALWAYS_LISTED: usize = 5;

pub(crate) const ADD: Operations = Operations::one(0);
pub(crate) const MULTIPLY: Operations = Operations::one(1);
pub(crate) const DIVIDE: Operations = Operations::one(2);
pub(crate) const ROOT: Operations = Operations::one(3);
/// Also a floor or a ceiling.
pub(crate) const ROUND_OFF: Operations = Operations::one(4);
/// A power, a sine or a cosine.
pub(crate) const FUNCTION: Operations = Operations::one(5);
/// Reading a pixel's color.
pub(crate) const READ: Operations = Operations::one(6);

impl Operations {
    const fn one(kind: usize) -> Self {
        let mut counts = [0; KINDS];
        counts[kind] = 1;
        Self { counts, deepest: 0 }
    }

    /// The counts by name, for the kinds that are worth listing in a run of this `total`.
    pub fn listed(self, total: Self) -> Vec<(&'static str, u64)> {
        let kinds = (0..KINDS).filter(|&kind| kind < ALWAYS_LISTED || total.counts[kind] > 0);
        let depth = (total.deepest > 0).then_some(("deepest stack", self.deepest));
        kinds.map(|kind| (NAMES[kind], self.counts[kind])).chain(depth).collect()
    }
}

impl Add for Operations {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let counts = std::array::from_fn(|kind| self.counts[kind] + other.counts[kind]);
        Self { counts, deepest: self.deepest.max(other.deepest) }
    }
}

impl AddAssign for Operations {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Mul<u64> for Operations {
    type Output = Self;

    fn mul(self, times: u64) -> Self {
        Self { counts: self.counts.map(|count| count * times), ..self }
    }
}
