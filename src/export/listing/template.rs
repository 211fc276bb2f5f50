//! Reads the notes in a file of `assets/listings`. The README there tells how they are written.

use crate::problem::listing::Language;

#[derive(Debug, Default, PartialEq)]
pub(super) struct Line {
    pub code: &'static str,
    /// Whether it is part of the algorithm, and not of the program around that.
    pub is_shown: bool,
    /// It ran in a step if it has some, and all of them hold.
    pub facts: Vec<Condition>,
    pub values: Vec<Shown>,
    /// Where a run of the program is cut into steps, for the test that follows one.
    pub begins_step: bool,
    pub stays_in_step: bool,
}

/// `name`, `name=a|b`, or either after `!`.
#[derive(Debug, PartialEq)]
pub(super) struct Condition {
    pub name: &'static str,
    pub choices: Option<&'static str>,
    is_negated: bool,
}

#[derive(Debug, PartialEq)]
pub(super) struct Shown {
    pub variable: &'static str,
    pub source: &'static str,
}

impl Condition {
    fn read(word: &'static str) -> Self {
        let test = word.trim_start_matches('!');
        let (name, choices) = test.split_once('=').map_or((test, None), |(a, b)| (a, Some(b)));
        Self { name, choices, is_negated: test != word }
    }

    /// `value` is that of its name, if the name has one.
    pub fn holds(&self, value: Option<String>) -> bool {
        let is_among = |value: String| {
            self.choices.is_none_or(|choices| choices.split('|').any(|choice| choice == value))
        };
        value.is_some_and(is_among) != self.is_negated
    }
}

/// The lines whose conventions are chosen.
pub(super) fn lines(
    source: &'static str,
    language: Language,
    is_chosen: impl Fn(&Condition) -> bool,
) -> Vec<Line> {
    let (note_mark, spare_mark) = match language {
        Language::C => ("//: ", "//| "),
        Language::Python => ("#: ", "#| "),
    };
    let (mut lines, mut blocks, mut is_shown) = (Vec::new(), Vec::new(), false);
    for text in source.lines() {
        let (code, note) = text.split_once(note_mark).unwrap_or((text, ""));
        let (words, values) = note.split_once(" -> ").unwrap_or((note, ""));
        let code = code.strip_prefix(spare_mark).unwrap_or(code).trim_end();
        let (mut line, mut is_kept) = (Line { code, is_shown, ..Line::default() }, true);
        for word in words.split_whitespace() {
            match word {
                "show" | "hide" => is_shown = word == "show",
                "{" => blocks.push(is_kept),
                "}" => _ = blocks.pop(),
                "step" => line.begins_step = true,
                "stay" => line.stays_in_step = true,
                _ if word.starts_with('[') => {
                    is_kept &= is_chosen(&Condition::read(word.trim_matches(['[', ']'])))
                }
                _ => line.facts.push(Condition::read(word)),
            }
        }
        line.values.extend(values.split_whitespace().map(|word| {
            let (variable, source) = word.split_once('=').unwrap_or((word, word));
            Shown { variable, source }
        }));
        let is_only_note = code.is_empty() && !note.is_empty();
        if is_kept && !is_only_note && !blocks.contains(&false) {
            lines.push(line);
        }
    }
    lines
}
