//! Pseudocode, with the lines that ran in one step.

use std::fmt::Display;

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Code {
    /// The case that this version of the code is for, such as "0 ≤ m ≤ 1, left to right".
    pub case: String,
    pub lines: Vec<CodeLine>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct CodeLine {
    pub indent: usize,
    pub markup: String,
    pub ran: bool,
}

impl Code {
    pub fn case(&mut self, case: impl Display) {
        self.case = case.to_string();
    }

    /// Adds a line of markup, indented by two spaces a level.
    pub fn line(&mut self, ran: bool, text: impl Display) {
        let text = text.to_string();
        let markup = text.trim_start().to_owned();
        self.lines.push(CodeLine { indent: (text.len() - markup.len()) / 2, markup, ran });
    }
}
