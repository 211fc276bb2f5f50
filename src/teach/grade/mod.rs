//! Grades a class from a course platform's download.
//!
//! 1. [`gather`] reads the archives and folders, and [`uploads`] tells from its path whose each
//!    file is. [`roster`] joins those names to the sheets.
//! 2. Check's `Finder` marks each table, and [`student`] settles which ones count.
//! 3. The [`Class`] gives the [`book`], the [`feedback`] and the commonest [`slips`].

pub(crate) mod book;
pub(crate) mod feedback;
mod kinds;
mod names;
mod note;
mod roster;
mod slips;
mod student;
#[cfg(test)]
pub(crate) mod tests;
mod uploads;

pub(crate) use note::Note;
pub(crate) use roster::Submission;
pub(crate) use slips::Slip;
pub(crate) use student::{Answer, Student};

use std::io;
use std::path::PathBuf;

use super::assignment::Assignment;
use super::check::{Bank, Finder, Rules};
use crate::files::bundle::{Limits, gather};
use crate::files::{Disk, FileError};
use crate::problem::Error;
use crate::trace::Progress;

/// What was set, ready to mark against.
pub(crate) struct Grader {
    assignment: Assignment,
    bank: Bank,
}

pub(crate) struct Class {
    /// In the order of their names.
    pub students: Vec<Student>,
    /// The number of problems on the longest sheet.
    pub width: usize,
    pub slips: Vec<Slip>,
}

impl Grader {
    pub fn new(assignment: Assignment, rules: Rules) -> Result<Self, Error> {
        let bank = Bank::new(&assignment.problems, rules);
        Ok(Self {
            bank: bank.map_err(|(index, error)| assignment.blame(index, error))?,
            assignment,
        })
    }

    /// One for each student who handed something in or is on the roster.
    pub fn collect(
        &self,
        disk: &dyn Disk,
        paths: &[PathBuf],
        progress: &Progress,
    ) -> Result<Vec<Submission>, FileError> {
        let members = gather(disk, paths, kinds::may_hold_tables, Limits::USUAL, progress)?;
        let uploads = uploads::sort(members, &roster::Roster::new(&self.assignment));
        match paths.first() {
            Some(path) if uploads.is_empty() => {
                Err(FileError::new("grade", path, io::Error::other("it holds no students' files")))
            }
            _ => Ok(roster::submissions(uploads, &self.assignment)),
        }
    }

    /// Fails only if it is canceled.
    pub fn grade(
        &self,
        submissions: Vec<Submission>,
        progress: &Progress,
    ) -> io::Result<Vec<Student>> {
        let (total, mut students) = (submissions.len(), Vec::new());
        let mut kept: Option<Finder> = None;
        for submission in submissions {
            progress.report(students.len(), total)?;
            kept.take_if(|finder| finder.own != submission.problems);
            let finder = kept.get_or_insert_with(|| self.bank.finder(submission.problems.clone()));
            students.push(student::grade(submission, self, finder));
        }
        Ok(students)
    }

    pub fn class(&self, students: Vec<Student>) -> Class {
        Class { slips: slips::commonest(&students), students, width: self.assignment.width() }
    }
}

impl Class {
    /// Such as "12 students, 2 for a human look".
    pub fn headline(&self) -> String {
        let students = crate::trace::plural(self.students.len(), "student");
        match self.students.iter().filter(|student| student.needs_look()).count() {
            0 => students,
            count => format!("{students}, {count} for a human look"),
        }
    }
}
