//! The first mistakes that most students made.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::Student;
use crate::problem::Problem;
use crate::trace::{plural, sentence};

const MOST_SLIPS: usize = 8;

pub(crate) struct Slip {
    pub cause: String,
    /// The name of the quantity that went wrong.
    pub column: String,
    pub students: usize,
    /// Where it was made most often.
    pub problem: Problem,
    pub step: usize,
}

impl Slip {
    /// Such as "3 students, Bresenham line, p".
    pub fn heading(&self) -> String {
        format!(
            "{}, {}, {}",
            plural(self.students, "student"),
            self.problem.algorithm.name,
            self.column
        )
    }

    pub fn sentence(&self) -> String {
        sentence(&self.cause)
    }

    /// Opens the window where it was made.
    pub fn command(&self) -> String {
        format!("pixelstep open {} --at-step {}", self.problem, self.step)
    }
}

pub(super) fn commonest(students: &[Student]) -> Vec<Slip> {
    let mut groups = BTreeMap::<_, (BTreeSet<usize>, BTreeMap<_, Vec<&Problem>>)>::new();
    for (index, student) in students.iter().enumerate() {
        for report in student.tasks.iter().filter_map(|task| Some(&task.answer.as_ref()?.report)) {
            let (Some(fault), Some(problem)) = (&report.first_error, &report.marked_as) else {
                continue;
            };
            let (who, places) =
                groups.entry((problem.algorithm.id, &fault.column, &fault.cause)).or_default();
            who.insert(index);
            let step = report.step_of_first_error().unwrap_or(0);
            places.entry((problem.to_string(), step)).or_default().push(problem);
        }
    }
    let slips = groups.into_iter().filter_map(|((_, column, cause), (who, places))| {
        let ((_, step), made) = places.into_iter().min_by_key(|(_, made)| Reverse(made.len()))?;
        let (cause, column, problem) = (cause.clone(), column.clone(), made[0].clone());
        Some(Slip { cause, column, students: who.len(), problem, step })
    });
    let mut slips = Vec::from_iter(slips);
    slips.sort_by_key(|slip| Reverse(slip.students));
    slips.truncate(MOST_SLIPS);
    slips
}
