//! Reads a worksheet's `problems.txt`: a problem to a line, and `[NAME]` before a student's own.

use std::collections::HashSet;
use std::ops::Range;

use crate::catalog;
use crate::problem::{Error, Problem, shorten};

pub(crate) struct Assignment {
    /// Those of all the sheets, one after another.
    pub problems: Vec<Problem>,
    lines: Vec<usize>,
    /// Empty if the whole class has one sheet.
    pub roster: Vec<Sheet>,
}

pub(crate) struct Sheet {
    pub student: String,
    pub problems: Range<usize>,
}

impl Assignment {
    pub fn read(text: &str) -> Result<Self, Error> {
        let mut own = Self { problems: Vec::new(), lines: Vec::new(), roster: Vec::new() };
        let mut names = HashSet::new();
        for (line, text) in (1..).zip(text.lines().map(str::trim)) {
            let count = own.problems.len();
            if let Some(name) = text.strip_prefix('[') {
                let name = name.strip_suffix(']').map(str::trim).filter(|name| !name.is_empty());
                let name = name.ok_or_else(|| at_line(line, "a name is written as [Student A]"))?;
                if own.roster.is_empty() && count > 0 {
                    return Err(own.blame(0, Error::new("it stands before the first [NAME]")));
                }
                if !names.insert(name) {
                    return Err(at_line(line, format!("[{}] is there twice", shorten(name))));
                }
                own.roster.push(Sheet { student: name.to_owned(), problems: count..count });
            } else if !text.is_empty() && !text.starts_with('#') {
                own.problems.push(catalog::parse(text).map_err(|error| at_line(line, error))?);
                own.lines.push(line);
                own.roster.last_mut().into_iter().for_each(|sheet| sheet.problems.end += 1);
            }
        }
        let reason = match own.roster.iter().find(|sheet| sheet.problems.is_empty()) {
            Some(sheet) => format!("no problem follows [{}]", shorten(&sheet.student)),
            None if own.problems.is_empty() => "the file has no problems".to_owned(),
            None => return Ok(own),
        };
        Err(Error::blaming("problems", reason))
    }

    /// Tells of a problem, by its index, that cannot run.
    pub fn blame(&self, index: usize, error: Error) -> Error {
        at_line(self.lines[index], error)
    }

    /// The number of problems on the longest sheet.
    pub fn width(&self) -> usize {
        self.roster.iter().map(|sheet| sheet.problems.len()).max().unwrap_or(self.problems.len())
    }

    /// The student whose sheet has the problem at an index, and its number there.
    pub fn owner(&self, index: usize) -> Option<(&str, usize)> {
        let at = self.roster.partition_point(|sheet| sheet.problems.end <= index);
        self.roster.get(at).map(|sheet| (&*sheet.student, index - sheet.problems.start + 1))
    }
}

fn at_line(line: usize, reason: impl std::fmt::Display) -> Error {
    Error::blaming("problems", format!("line {line}: {reason}"))
}
