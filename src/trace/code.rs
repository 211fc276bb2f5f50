//! Pseudocode, with the lines that ran in one step and what they cost.

use std::fmt::Display;

use super::Operations;

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Code {
    /// The case that this version of the code is for, such as "0 ≤ m ≤ 1, x rising".
    pub case: String,
    pub lines: Vec<CodeLine>,
    pub operations: Operations,
    /// Counting goes through every step, and must not pay for text.
    is_only_counting: bool,
}

#[derive(Debug, PartialEq)]
pub(crate) struct CodeLine {
    pub indent: usize,
    pub markup: String,
    pub ran: bool,
}

impl Code {
    pub(super) fn counting() -> Self {
        Self { is_only_counting: true, ..Self::default() }
    }

    pub fn case(&mut self, case: impl Display) {
        if !self.is_only_counting {
            self.case = case.to_string();
        }
    }

    /// Adds a line of markup, indented by two spaces a level.
    pub fn line(&mut self, ran: bool, text: impl Display) -> Ran<'_> {
        self.repeated(ran.into(), text)
    }

    /// Adds a line that ran any number of times in this step.
    pub fn repeated(&mut self, times: usize, text: impl Display) -> Ran<'_> {
        if !self.is_only_counting {
            self.list(times > 0, &text.to_string());
        }
        Ran { times: times as u64, operations: &mut self.operations }
    }

    /// Says how many entries the stack or queue holds in this step.
    pub fn depth(&mut self, depth: usize) {
        self.operations.deepest = self.operations.deepest.max(depth as u64);
    }

    fn list(&mut self, ran: bool, text: &str) {
        let markup = text.trim_start().to_owned();
        self.lines.push(CodeLine { indent: (text.len() - markup.len()) / 2, markup, ran });
    }
}

/// A line that has just been added.
pub(crate) struct Ran<'a> {
    times: u64,
    operations: &'a mut Operations,
}

impl Ran<'_> {
    /// What the line costs each time that it runs.
    #[inline]
    pub fn costs(self, each_time: Operations) {
        if self.times > 0 {
            *self.operations += each_time * self.times;
        }
    }
}
