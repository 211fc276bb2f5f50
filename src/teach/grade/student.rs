//! One student's marks: which table counts for each problem, and what is left for a human.

use std::collections::HashSet;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::kinds::other_than_table;
use super::names::stem;
use super::uploads::{Upload, Version};
use super::{Grader, Note, Submission};
use crate::problem::Problem;
use crate::teach::check::{Finder, Found, Report, class};

/// So that a folder of other things fits a spreadsheet's cell.
const LONGEST_NOTES: usize = 8000;

pub(crate) struct Student {
    pub name: String,
    pub roster_name: Option<String>,
    /// Those of the student's sheet. None are known for a name that fits no one sheet.
    pub tasks: Vec<Task>,
    pub notes: Vec<Note>,
}

pub(crate) struct Task {
    pub problem: Problem,
    pub out_of: usize,
    pub answer: Option<Answer>,
}

pub(crate) struct Answer {
    /// The file, and the place in it.
    pub source: String,
    pub report: Report,
}

impl Student {
    pub fn answer(&self, index: usize) -> Option<&Answer> {
        self.tasks.get(index)?.answer.as_ref()
    }

    pub fn marks(&self, index: usize) -> Option<usize> {
        self.answer(index).map(|answer| answer.report.marks)
    }

    pub fn total(&self) -> Option<usize> {
        self.out_of().map(|_| (0..self.tasks.len()).filter_map(|index| self.marks(index)).sum())
    }

    pub fn out_of(&self) -> Option<usize> {
        self.tasks.iter().map(|task| task.out_of).reduce(|sum, more| sum + more)
    }

    pub fn needs_look(&self) -> bool {
        self.notes.iter().any(Note::needs_look)
    }

    /// On one line.
    pub fn all_notes(&self) -> String {
        let mut text = String::new();
        for (index, note) in self.notes.iter().enumerate() {
            text += &format!("{note} ");
            if text.len() > LONGEST_NOTES {
                text.truncate(text.floor_char_boundary(LONGEST_NOTES));
                return format!(
                    "{text}… JSON has this note and {} more.",
                    self.notes.len() - index - 1
                );
            }
        }
        text.trim_end().to_owned()
    }
}

struct Candidate {
    answer: Answer,
    /// The index of its upload.
    file: usize,
    version: Version,
}

pub(super) fn grade(submission: Submission, grader: &Grader, finder: &Finder) -> Student {
    let Submission { student, roster_name, problems, uploads, mut notes } = submission;
    let stems = HashSet::from_iter(uploads.iter().map(|it| stem(&it.label.rest).to_owned()));
    let mut candidates = Vec::from_iter(problems.clone().map(|_| Vec::new()));
    for (file, upload) in uploads.iter().enumerate() {
        let version = Version::of(&upload.label, &stems);
        let own_name = version.base.rsplit('/').next().unwrap_or_default();
        let hints = class::numbers_in(own_name, problems.len());
        let tables = tables(upload, &hints, finder).unwrap_or_else(|reason| {
            vec![Found { place: Vec::new(), marked: Err(reason), stranger: None }]
        });
        for Found { place, marked, stranger } in tables {
            let source = match place.join(", ") {
                place if place.is_empty() => upload.label.rest.clone(),
                place => format!("{} ({place})", upload.label.rest),
            };
            let owner = stranger.and_then(|index| grader.assignment.owner(index));
            notes.extend(owner.map(|(owner, problem)| Note::Borrowed {
                source: source.clone(),
                owner: owner.to_owned(),
                problem,
            }));
            match marked {
                Ok((index, report)) => {
                    let (answer, version) = (Answer { source, report }, version.clone());
                    candidates[index].push(Candidate { answer, file, version });
                }
                Err(_) if owner.is_some() => {}
                Err(reason) => notes.push(Note::Unmarked { source, reason }),
            }
        }
    }
    let missing = Vec::from_iter((1..=problems.len()).filter(|n| candidates[n - 1].is_empty()));
    let tasks = problems.zip(candidates).zip(1..).map(|((index, candidates), number)| Task {
        problem: grader.assignment.problems[index].clone(),
        out_of: grader.bank.worth[index],
        answer: settle(number, candidates, &mut notes),
    });
    let tasks = tasks.collect();
    if uploads.is_empty() {
        notes.push(Note::NothingHandedIn);
    } else if !missing.is_empty() {
        notes.push(Note::Missing(missing));
    }
    notes.extend(uploads.iter().any(|upload| upload.label.is_late).then_some(Note::Late));
    notes.sort_by_key(|note| !note.needs_look());
    Student { name: student, roster_name, tasks, notes }
}

fn tables(upload: &Upload, hints: &[usize], finder: &Finder) -> Result<Vec<Found>, String> {
    let Some(bytes) = &upload.bytes else { return Ok(Vec::new()) };
    let bytes = bytes.as_ref().map_err(String::clone)?;
    if let Some(kind) = other_than_table(&upload.label.rest, bytes) {
        return Err(format!("it is {kind}"));
    }
    // One file must not end the work on a class, whatever a workbook's reader makes of it.
    let found = catch_unwind(AssertUnwindSafe(|| finder.tables(bytes, hints)));
    let found =
        found.unwrap_or_else(|_| Err("reading it ran into a fault in Pixelstep".to_owned()))?;
    if found.is_empty() { Err("nothing is filled in".to_owned()) } else { Ok(found) }
}

/// The latest of a problem's tables. Where that is unknown, they must agree.
fn settle(problem: usize, candidates: Vec<Candidate>, notes: &mut Vec<Note>) -> Option<Answer> {
    let is_replaced =
        |own: &Candidate| candidates.iter().any(|it| it.version.is_after(&own.version));
    let replaced = Vec::from_iter(candidates.iter().map(is_replaced));
    let (earlier, mut latest): (Vec<_>, Vec<_>) =
        candidates.into_iter().zip(replaced).partition(|(_, is_replaced)| *is_replaced);
    let sources = |list: &[(Candidate, bool)]| {
        Vec::from_iter(list.iter().map(|(candidate, _)| candidate.answer.source.clone()))
    };
    let weight = |candidate: &Candidate| class::credit(&candidate.answer.report);
    latest.sort_by_key(|(candidate, _)| std::cmp::Reverse(weight(candidate)));
    let ((best, _), others) = latest.split_first()?;
    // A much smaller table in the same file is a side table, such as a circle's mirror images.
    let agrees = |(other, _): &(Candidate, bool)| {
        other.answer.report.marks == best.answer.report.marks
            || other.file == best.file && 2 * weight(other) < weight(best)
    };
    if !others.iter().all(agrees) {
        notes.push(Note::Undecided { problem, sources: sources(&latest) });
        return None;
    }
    let taken = || best.answer.source.clone();
    if !earlier.is_empty() {
        notes.push(Note::Replaced { problem, taken: taken(), earlier: sources(&earlier) });
    }
    if !others.is_empty() {
        notes.push(Note::Repeated { problem, taken: taken(), others: sources(others) });
    }
    if best.answer.report.has_lines_left || best.answer.report.unmarked.len() > 2 {
        notes.push(Note::PartlyMarked { source: taken() });
    }
    Some(latest.swap_remove(0).0.answer)
}
