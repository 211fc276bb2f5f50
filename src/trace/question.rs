//! A step put as a question, for a class to answer before it is shown.

use super::Marks;

/// Nothing in it may give the answer away.
#[derive(Debug, PartialEq)]
pub(crate) struct Question {
    /// Markup.
    pub text: String,
    /// Drawn in place of the step's own marks: the candidates, or the place to look at.
    pub marks: Marks,
    /// The ids of the columns, besides `k`, that may show in the step's row.
    pub given: Vec<&'static str>,
    /// Whether the step's own pixels show already, as where the question is about the next one.
    pub shows_pixels: bool,
}

impl Question {
    pub fn new(text: impl Into<String>, given: &[&'static str]) -> Self {
        Self {
            text: text.into(),
            marks: Marks::default(),
            given: given.to_vec(),
            shows_pixels: false,
        }
    }

    pub fn marked(mut self, mark: impl FnOnce(&mut Marks)) -> Self {
        mark(&mut self.marks);
        self
    }
}
