//! What an algorithm declares so that it can be practiced, marked and set as homework.

use serde::{Deserialize, Serialize};

use super::Problem;
use crate::geometry::{Fraction, Pixel};
use crate::trace::{Annotations, Cell, Column};

#[derive(Debug)]
pub(crate) struct Exercise {
    /// What a student gives for each step, in order.
    pub asks: &'static [Ask],
    /// The inputs of a random problem, as text. Worksheets promise the same problems for the same
    /// seed in every release, so what this draws from the dice must never change.
    pub generate: fn(Level, &mut Dice) -> String,
    /// Says what follows from a student's own cells, and what known slips would give.
    pub tutor: fn(&Problem, &Attempt) -> Reasons,
    /// The further values that a table may show for a row. The list is the same for every row.
    pub aids: fn(&Problem, Cells) -> Vec<Aid>,
    /// Words a problem that runs, for a worksheet.
    pub exam: fn(&Problem) -> Exam,
}

/// A problem as an exam puts it, in whole sentences of markup.
pub(crate) struct Exam {
    /// What is given, and what to find.
    pub question: String,
    /// What to draw on the grid.
    pub drawing: &'static str,
    /// Each convention and setting that the answer depends on, defaults included.
    pub rules: Vec<String>,
    /// For the key, where the pixels are not the answer.
    pub solution: Option<Solution>,
}

pub(crate) struct Solution {
    pub sentence: String,
    pub annotations: Annotations,
}

impl Exam {
    pub fn new(question: String, drawing: &'static str) -> Self {
        Self { question, drawing, rules: Vec::new(), solution: None }
    }

    pub fn rule(mut self, sentence: impl Into<String>) -> Self {
        self.rules.push(sentence.into());
        self
    }
}

/// A value that students write beside our columns, such as 2x or a mirror image.
pub(crate) struct Aid {
    pub name: String,
    pub value: Cell,
    pub serves: Serves,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Serves {
    Help,
    /// It is another form of the decision value, and may stand in its place.
    ForDecision,
    /// It is one of the numbers in this column's list.
    PartOf(&'static str),
}

impl Aid {
    pub fn new(name: impl Into<String>, value: impl Into<Cell>) -> Self {
        Self { name: name.into(), value: value.into(), serves: Serves::Help }
    }

    pub fn form(name: &str, value: impl Into<Cell>) -> Self {
        Self { serves: Serves::ForDecision, ..Self::new(name, value) }
    }

    pub fn none(_: &Problem, _: Cells) -> Vec<Self> {
        Vec::new()
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Ask {
    pub answer: Answer,
    /// Markup. An `@` stands for the names of the values that are asked for, and `$id` for a cell.
    pub prompt: &'static str,
    /// The rule, without the numbers.
    pub hint: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Answer {
    /// The pixel that this step is about.
    Pixel,
    NextPixel,
    /// The cells of these columns that the step's question does not give, typed one after another.
    Cells(&'static [&'static str]),
    /// One cell of the next row.
    NextCell(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Level {
    /// The first octant, the origin, a convex shape.
    Plain,
    Any,
    /// Ties and edge cases.
    Tricky,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::Plain, Self::Any, Self::Tricky];
}

/// SplitMix64. It is written out here because no crate promises its sequence for good.
pub(crate) struct Dice(pub u64);

impl Dice {
    /// From `low` to `high`, both included.
    pub fn roll(&mut self, low: i64, high: i64) -> i64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut z = self.0;
        z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        low + ((z ^ (z >> 31)) % (high - low + 1) as u64) as i64
    }

    pub fn flip(&mut self) -> bool {
        self.roll(0, 1) == 1
    }

    pub fn pixel(&mut self, low: i64, high: i64) -> Pixel {
        Pixel::new(self.roll(low, high), self.roll(low, high))
    }
}

/// One row of a table, read by column.
#[derive(Clone, Copy)]
pub(crate) struct Cells<'a> {
    /// Those after `k`.
    pub columns: &'a [Column],
    /// With `k` first.
    pub row: &'a [Cell],
}

impl Cells<'_> {
    pub fn get(&self, column: &str) -> Option<&Cell> {
        self.row.get(1 + self.columns.iter().position(|own| own.id == column)?)
    }

    /// A number small enough for any formula to take without overflow.
    pub fn number(&self, column: &str) -> Option<Fraction> {
        self.get(column)?.exact().filter(|value| {
            value.numer().abs() < 10_i128.pow(20) && *value.denom() <= 10_i128.pow(9)
        })
    }

    pub fn pixel(&self, x: &str, y: &str) -> Option<Pixel> {
        let coordinate = |column| {
            self.number(column)
                .filter(|v| v.is_integer() && v.numer().abs() < 100_000)
                .map(|v| v.to_integer() as i64)
        };
        Some(Pixel::new(coordinate(x)?, coordinate(y)?))
    }
}

/// A student's work up to one cell. A cell that they left out holds what follows from the rest.
pub(crate) struct Attempt<'a> {
    pub column: &'static str,
    pub before: Option<Cells<'a>>,
    /// This row. Only the cells to the left of `column` are the student's.
    pub row: Cells<'a>,
    /// This row as it should be.
    pub right: Cells<'a>,
}

#[derive(Debug, Default)]
pub(crate) struct Reasons {
    /// The values that follow rightly from the student's own. With none, only the right one does.
    pub follows: Vec<Cell>,
    pub slips: Vec<(Slip, Cell)>,
}

impl Reasons {
    pub fn follow(&mut self, value: impl Into<Cell>) {
        self.follows.push(value.into());
    }

    pub fn slip(&mut self, slip: Slip, value: impl Into<Cell>) {
        self.slips.push((slip, value.into()));
    }
}

/// A mistake that students are known to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Slip {
    /// A few words, for a tally.
    pub name: &'static str,
    /// A clause in lower case that does not give the right value away.
    pub cause: &'static str,
}

impl Slip {
    pub const fn new(name: &'static str, cause: &'static str) -> Self {
        Self { name, cause }
    }

    pub const NO_CENTER: Self = Self::new("the center not added", "the center was not added");
    pub const LOST_SIGN: Self = Self::new("a lost sign", "a sign was lost");
}
