//! The words around the catalog's exam questions, as markup.

use super::{Edition, Run, Worksheet};
use crate::problem::exercise::Exam;
use crate::trace::{Column, markup};

impl Worksheet {
    /// Plain text.
    pub(super) fn title(&self, edition: Edition) -> String {
        let kind = if edition == Edition::Key { "answer key" } else { "worksheet" };
        let runs = &self.sheets[0].runs;
        let first = runs[0].problem.algorithm;
        let is_mixed = runs.iter().any(|run| run.problem.algorithm != first);
        format!("{}: {kind}", if is_mixed { "Raster algorithms" } else { first.name })
    }

    /// The paragraph before the first problem.
    pub(super) fn preface(&self, edition: Edition) -> String {
        match (edition, self.chance) {
            (Edition::Blank, _) => {
                "Work each problem by hand. A table has more rows than you need.".to_owned()
            }
            // With the seed a student could make the key, so only the key shows it.
            (Edition::Key, Some((level, seed))) => {
                format!("Level {}, random seed {seed}.", level as u8 + 1)
            }
            (Edition::Key, None) => "The instructor's own problems.".to_owned(),
        }
    }

    /// The question, its rules, and in the key its answer.
    pub(super) fn paragraphs(&self, run: &Run, exam: &Exam, edition: Edition) -> Vec<String> {
        let question = match run.has_grid() {
            true => format!("{} {}", exam.question, exam.drawing),
            false => exam.question.clone(),
        };
        let solution = exam.solution.as_ref().filter(|_| edition == Edition::Key);
        let answer =
            solution.map(|solution| format!("**Answer.** {}", unbroken(&solution.sentence)));
        let paragraphs = [unbroken(&question), exam.rules.join(" ")].into_iter().chain(answer);
        paragraphs.map(|paragraph| self.say(run, &paragraph)).collect()
    }

    pub(super) fn legend(&self, run: &Run) -> String {
        let columns = self.style.columns_of(&run.problem, Edition::Blank);
        let terms = columns
            .iter()
            .map(|(_, column)| self.term(run, &self.say(run, column.heading), column));
        Vec::from_iter(terms).join(" ")
    }

    /// What a workbook says beside a table. Its columns go by their ids.
    pub(super) fn note(&self, run: &Run, heading: &str) -> Vec<String> {
        let Exam { question, rules, .. } = run.exam();
        let mut note = vec![format!("**{}**", markup::escape(heading))];
        note.extend([&question, "", &rules.join(" "), ""].map(|text| self.say(run, text)));
        let columns = self.style.columns_of(&run.problem, Edition::Blank);
        note.extend(columns.iter().map(|(_, it)| self.term(run, &markup::escape(it.id), it)));
        if run.has_grid() {
            note.extend(["", "The grid is on the worksheet."].map(String::from));
        }
        note
    }

    fn term(&self, run: &Run, name: &str, column: &Column) -> String {
        format!("**{name}**: {}.", self.say(run, &markup::escape(column.meaning)))
    }

    fn say(&self, run: &Run, markup: &str) -> String {
        run.trace.say(markup, self.style.voice())
    }
}

/// Keeps each point and each relation on one line.
fn unbroken(markup: &str) -> String {
    let mut is_in_point = false;
    let tie = |character| {
        is_in_point = character == '(' || is_in_point && character != ')';
        if is_in_point && character == ' ' { '\u{a0}' } else { character }
    };
    String::from_iter(markup.chars().map(tie))
        .replace(" = ", "\u{a0}=\u{a0}")
        .replace(" ≤ ", "\u{a0}≤\u{a0}")
}
