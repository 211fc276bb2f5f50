//! An algorithm as a program in C or Python: the whole text, or its heart at one step.

mod blanks;
mod template;
#[cfg(test)]
mod tests;
mod tokens;

pub(crate) use tokens::{Token, tokens};

use crate::catalog::ALL;
use crate::problem::listing::{Language, Listing, Watch};
use crate::problem::{Error, Problem};
use crate::trace::{Cell, Numbers, Symbols, Trace, Voice};
use template::{Condition, Line};

/// A listing under one problem's conventions, and in the reader's symbols.
pub(crate) struct Program<'a> {
    problem: &'a Problem,
    trace: &'a Trace,
    listing: &'static Listing,
    pub language: Language,
    voice: Voice,
    lines: Vec<Line>,
}

/// A line of the algorithm itself, at one step.
#[derive(Debug)]
pub(crate) struct ShownLine {
    pub text: String,
    pub ran: bool,
    /// Variables, as this line left them in this step.
    pub values: Vec<(String, Cell)>,
    /// About how many characters its values take at any step.
    pub room: usize,
}

impl<'a> Program<'a> {
    /// `trace` is the run of `problem`.
    pub fn new(
        problem: &'a Problem,
        trace: &'a Trace,
        language: Language,
        symbols: Symbols,
    ) -> Result<Self, Error> {
        let listing = Self::listing_of(problem)?;
        let source = match language {
            Language::C => listing.c,
            Language::Python => listing.python,
        };
        let is_chosen = |condition: &Condition| {
            condition.holds(problem.value_of(condition.name).map(|value| value.text()))
        };
        let lines = template::lines(source, language, is_chosen);
        let voice = Voice { symbols, ..Voice::default() };
        Ok(Self { problem, trace, listing, language, voice, lines })
    }

    /// Refuses an algorithm that has none.
    pub fn listing_of(problem: &Problem) -> Result<&'static Listing, Error> {
        problem.listing().ok_or_else(|| {
            let others = ALL.iter().filter(|other| other.listing.is_some()).map(|other| other.id);
            let (id, others) = (problem.algorithm.id, Vec::from_iter(others).join(", "));
            Error::new(format!("{id} has no listing in C or Python; these do: {others}"))
        })
    }

    /// A whole file, which runs the problem.
    pub fn text(&self) -> String {
        self.lines.iter().map(|line| self.written(line) + "\n").collect()
    }

    /// With no step, nothing has run.
    pub fn shown(&self, step: Option<usize>) -> Vec<ShownLine> {
        let watch = step.map(|k| {
            let mut watch = Watch::new(self.problem, self.trace, k);
            (self.listing.watch)(&mut watch);
            watch
        });
        let shown = |line: &Line| {
            let watch = watch.as_ref().filter(|watch| has_run(line, watch));
            let values = watch.into_iter().flat_map(|watch| {
                line.values.iter().filter_map(|shown| {
                    let value = match shown.source.strip_suffix('\'') {
                        Some(column) => watch.next(column),
                        None => watch.value(shown.source),
                    };
                    (*value != Cell::Empty).then(|| (self.renamed(shown.variable), value.clone()))
                })
            });
            ShownLine {
                text: self.written(line),
                ran: watch.is_some(),
                values: values.collect(),
                room: line.values.iter().map(|shown| shown.variable.len() + " = -10, ".len()).sum(),
            }
        };
        self.lines.iter().filter(|line| line.is_shown).map(shown).collect()
    }

    fn written(&self, line: &Line) -> String {
        let value_of =
            |name: &str| (self.listing.input)(self.problem, name).or(self.problem.value_of(name));
        blanks::filled(&self.renamed(line.code), self.language, value_of)
    }

    fn renamed(&self, code: &str) -> String {
        let each = |(token, text): (Token, &str)| match (token, text.as_bytes()) {
            (Token::Name, [b'x' | b'y', b'0']) => {
                self.trace.say(&text.replace('0', "_0"), self.voice).replace('_', "")
            }
            (Token::Name, [_]) | (Token::Comment, _) => self.trace.say(text, self.voice),
            _ => text.to_owned(),
        };
        tokens(code, self.language).map(each).collect()
    }
}

fn has_run(line: &Line, watch: &Watch) -> bool {
    let holds = |fact: &Condition| {
        fact.holds(match fact.choices {
            Some(_) => Some(Numbers::default().text(watch.value(fact.name))),
            None => watch.holds(fact.name).then(String::new),
        })
    };
    !line.facts.is_empty() && line.facts.iter().all(holds)
}
