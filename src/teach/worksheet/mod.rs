//! Exercise sheets for a class: problems to work by hand, and their answer key.
//!
//! The instructor's [`list`] of items is [`deal`]t to each student of a [`roster`]. A [`page`] is
//! one problem as it is printed, in the [`wording`] of an exam, and [`saving`] writes the files.

mod deal;
mod folders;
mod html;
mod latex;
mod list;
mod page;
pub(crate) mod roster;
mod saving;
mod style;
#[cfg(test)]
mod tests;
mod wording;

pub(crate) use list::Item;
pub(crate) use saving::PROBLEMS_FILE;
pub(crate) use style::Style;

use serde::{Deserialize, Serialize};

use super::generate;
use crate::problem::exercise::{Exam, Exercise, Level};
use crate::problem::{Error, Problem};
use crate::trace::Trace;
use roster::Name;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Edition {
    Blank,
    Key,
}

/// How a list of items becomes sheets.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Plan {
    pub level: Level,
    pub seed: u64,
    /// Empty for one sheet that the whole class works.
    pub students: Vec<Name>,
    pub style: Style,
}

pub(crate) struct Worksheet {
    style: Style,
    /// The level and the seed, if any problem is random.
    chance: Option<(Level, u64)>,
    /// At least one. They have the same algorithms and conventions in the same order.
    sheets: Vec<Sheet>,
    /// Why some students share a random problem.
    shortages: Vec<String>,
}

struct Sheet {
    student: Option<Student>,
    runs: Vec<Run>,
}

struct Student {
    /// The place in the roster, from 1.
    number: usize,
    name: Name,
    folder: String,
}

struct Run {
    problem: Problem,
    exercise: &'static Exercise,
    trace: Trace,
}

impl Run {
    fn new(problem: Problem) -> Result<Self, Error> {
        Ok(Self {
            exercise: generate::exercise_of(problem.algorithm)?,
            trace: problem.run()?,
            problem,
        })
    }

    fn exam(&self) -> Exam {
        (self.exercise.exam)(&self.problem)
    }
}

impl Worksheet {
    pub fn new(items: &[Item], plan: &Plan) -> Result<Self, Error> {
        let deal::Deal { hands, shortages } = deal::deal(items, plan)?;
        let mut students = (1..)
            .zip(plan.students.iter().zip(folders::for_students(&plan.students)))
            .map(|(number, (name, folder))| Student { number, name: name.clone(), folder });
        let sheet = |hand: Vec<Problem>| {
            let runs = hand.into_iter().map(Run::new).collect::<Result<_, Error>>()?;
            Ok(Sheet { student: students.next(), runs })
        };
        Ok(Self {
            style: plan.style.clone(),
            chance: items.iter().any(Item::is_random).then_some((plan.level, plan.seed)),
            sheets: hands.into_iter().map(sheet).collect::<Result<_, Error>>()?,
            shortages,
        })
    }
}
