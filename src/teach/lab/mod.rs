//! Test my program: a student's own line, circle or ellipse, tried on a few hundred inputs.
//!
//! 1. `machine` builds or loads the program against stand-ins, and gives its `Outline`.
//! 2. `doors` lists the ways in which it might take its numbers.
//! 3. `fitting` tries each on three easy inputs, to find which part of the `Output` is the shape, and
//!    in which `Frame` it is drawn.
//! 4. `trial` runs all the inputs through those that fit, and `standard` says what is wrong in each.
//! 5. `faults` groups the failures and names their causes.
//!
//! A program that takes no numbers, and output that is pasted, are judged in `fixed`.

mod doors;
mod faults;
mod fitting;
mod fixed;
mod frame;
#[cfg(not(target_arch = "wasm32"))]
mod machine;
mod output;
mod program;
mod report;
mod standard;
mod subject;
#[cfg(test)]
mod tests;
mod trial;

#[cfg(not(target_arch = "wasm32"))]
pub(crate) use machine::{test_command, test_file};
pub(crate) use report::{Drawing, Report, Verdict};
pub(crate) use subject::is_covered;

use std::path::Path;

use crate::problem::{Error, Problem};
use doors::Hints;
use standard::Standard;
use subject::{Case, Subject};

pub(crate) const WARNING: &str = "A test runs the program with your own rights, and is no sandbox. Read a program before you test it.";

/// What to test a program for.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Request {
    /// Its algorithm, and the conventions that it names.
    pub problem: Problem,
    /// Whether the problem's own input is the only one to try.
    pub is_only_input: bool,
    /// Whether the conventions that it leaves unsaid are binding too.
    pub is_strict: bool,
    pub function: Option<String>,
    /// What each argument is, or each number typed, such as `x1,x2,y1,y2`.
    pub arguments: Option<String>,
}

impl Request {
    /// The same for any input, unless only that one is to be tried.
    pub fn normalized(self) -> Self {
        let problem = if self.is_only_input {
            self.problem
        } else {
            Case::new(0, 0, 1, 1).put_in(&self.problem)
        };
        Self { problem, ..self }
    }
}

/// A request that has been found sound.
pub(crate) struct Test {
    subject: &'static Subject,
    standard: Standard,
    /// The problem's own input, and that again if no other is to be tried.
    own: Case,
    only: Option<Case>,
    hints: Hints,
}

impl Test {
    pub fn new(request: &Request) -> Result<Self, Error> {
        let subject = Subject::of(request.problem.algorithm)?;
        let own = Case::of(&request.problem);
        Ok(Self {
            subject,
            standard: Standard::new(subject, &request.problem, request.is_strict),
            own,
            only: request.is_only_input.then_some(own),
            hints: Hints::read(request, subject.shape)?,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    C,
    Cpp,
    Python,
}

impl Dialect {
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_lowercase().as_str() {
            "c" => Some(Self::C),
            "cpp" | "cc" | "cxx" | "c++" => Some(Self::Cpp),
            "py" | "pyw" => Some(Self::Python),
            _ => None,
        }
    }
}
