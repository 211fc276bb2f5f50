//! What must hold of each of our readers, whatever it is fed. The tests and `scripts/fuzz` share it.

#[cfg(test)]
mod tests;

use std::cell::OnceCell;

use super::check::{Binding, Checker, Rules};
use super::lab::{Request, Test};
use super::lesson::{BUILT_IN, Lesson, Page, notes};
use super::link::{Link, LinkMode};
use crate::catalog::{ALL, parse};
use crate::export::{CsvDialect, Format, Selection, Table};
use crate::problem::Problem;
use crate::trace::{Progress, Voice, markup};

pub(crate) struct Reader {
    pub name: &'static str,
    /// Our own examples.
    pub seeds: fn() -> Vec<String>,
    pub feed: fn(&[u8]),
}

pub(crate) const READERS: [Reader; 5] = [
    Reader { name: "problem", seeds: problems, feed: problem },
    Reader { name: "table", seeds: tables, feed: table },
    Reader { name: "lesson", seeds: lessons, feed: lesson },
    Reader { name: "link", seeds: links, feed: link },
    Reader { name: "output", seeds: outputs, feed: output },
];

/// Feeds the reader that `READER` names. Given `SEEDS`, it writes its examples to that folder instead.
#[cfg(fuzzing)]
pub fn feed(bytes: &[u8]) {
    static CHOSEN: std::sync::OnceLock<fn(&[u8])> = std::sync::OnceLock::new();
    CHOSEN.get_or_init(|| {
        let name = std::env::var("READER").unwrap_or_default();
        let reader =
            READERS.iter().find(|reader| reader.name == name).expect("READER names a reader");
        if let Ok(folder) = std::env::var("SEEDS") {
            for (index, seed) in (reader.seeds)().iter().enumerate() {
                std::fs::write(format!("{folder}/seed-{index}"), seed)
                    .expect("a folder for the seeds");
            }
        }
        reader.feed
    })(bytes);
}

fn problems() -> Vec<String> {
    // The first three examples are the small ones.
    ALL.iter()
        .flat_map(|algorithm| {
            algorithm
                .examples
                .iter()
                .take(3)
                .map(|example| format!("{} {}", algorithm.id, example.options))
        })
        .collect()
}

/// It is refused, or runs and explains itself.
fn problem(bytes: &[u8]) {
    let Ok(problem) = parse(&String::from_utf8_lossy(bytes)) else { return };
    assert_eq!(parse(&problem.to_string()).as_ref(), Ok(&problem));
    let Some(Ok(trace)) = Progress::allowing(20_000).over(|| problem.run()) else { return };
    for k in [0, trace.last() / 2, trace.last()] {
        trace.annotations(k, Voice::default());
        assert!(
            !trace.explain(k, Voice::default()).sentence.is_empty() && !trace.row(k).is_empty(),
            "{problem}"
        );
    }
}

/// The problems that a table or an output may answer. Its first byte picks one.
fn exercises() -> Vec<Problem> {
    let exercised = ALL.iter().filter(|algorithm| algorithm.exercise.is_some());
    exercised.map(|algorithm| Problem::example(algorithm, &algorithm.examples[0])).collect()
}

fn tables() -> Vec<String> {
    let mut tables = Vec::new();
    for (index, problem) in (0_u8..).zip(exercises()) {
        let trace = problem.run().expect("an example runs");
        for format in [
            Format::Text,
            Format::Csv(CsvDialect::ExcelSemicolon),
            Format::Markdown,
            Format::Latex,
            Format::Json,
        ] {
            let mut file = vec![index];
            let table =
                Table::new(&problem, &trace, &Selection::default()).expect("the usual columns");
            _ = table.write(format, &mut file, &Progress::default());
            let lines = if format == Format::Latex { 24 } else { 8 };
            tables.push(String::from_utf8_lossy(&file).split_inclusive('\n').take(lines).collect());
        }
    }
    tables
}

fn table(bytes: &[u8]) {
    thread_local!(static CHECKERS: OnceCell<Vec<Checker>> = const { OnceCell::new() });
    let [first, rest @ ..] = bytes else { return };
    CHECKERS.with(|checkers| {
        let checkers = checkers.get_or_init(|| {
            exercises()
                .iter()
                .flat_map(|problem| {
                    Checker::new(problem, &Rules { binding: Binding::All, ..Rules::default() })
                })
                .collect()
        });
        let report = checkers[usize::from(*first) % checkers.len()].check(rest);
        assert!(!report.message.is_empty() && report.marks <= report.out_of);
    });
}

fn lessons() -> Vec<String> {
    [
        include_str!("../../../tests/fixtures/lesson-v1.toml"),
        include_str!("../../../tests/fixtures/lesson-v2.toml"),
    ]
    .map(String::from)
    .into()
}

/// It is refused, or can be saved and read again.
fn lesson(bytes: &[u8]) {
    let Ok(lesson) = Lesson::read(&crate::files::decode(bytes)) else { return };
    lesson
        .pages
        .iter()
        .flat_map(|page| notes::blocks(page.notes()))
        .for_each(|block| _ = markup::plain(&block.markup));
    let again = Lesson::read(&lesson.to_toml()).expect("what was saved opens");
    let whole = |lesson: Lesson| {
        Vec::from_iter(lesson.pages.into_iter().filter(|page| !matches!(page, Page::Broken { .. })))
    };
    assert_eq!(whole(again), whole(lesson));
}

fn links() -> Vec<String> {
    let pages = BUILT_IN.iter().flat_map(|text| Lesson::read(text)).flat_map(|lesson| lesson.pages);
    let slides =
        pages.filter_map(|page| if let Page::Slide(slide) = page { Some(*slide) } else { None });
    slides
        .map(|slide| Link { slide, mode: LinkMode::Present, unknown: Vec::new() }.to_string())
        .collect()
}

/// It is refused, or leads to the same once it is written again.
fn link(bytes: &[u8]) {
    let Ok(link) = Link::read(&String::from_utf8_lossy(bytes)) else { return };
    assert_eq!(Link::read(&link.to_string()).expect("our own link opens").slide, link.slide);
}

fn outputs() -> Vec<String> {
    let printed = |(index, problem): (u8, Problem)| {
        let pixels = Vec::from_iter(problem.run().ok()?.writes.pixels().map(|(pixel, _)| pixel));
        let forms = [
            |pixel| format!("{pixel} "),
            |pixel: crate::geometry::Pixel| format!("x = {} y = {}\n", pixel.x, pixel.y),
        ];
        Some(forms.map(|form| {
            format!("{}{}", char::from(index), String::from_iter(pixels.iter().copied().map(form)))
        }))
    };
    (0..)
        .zip(exercises())
        .filter(|(_, problem)| super::lab::is_covered(problem.algorithm))
        .filter_map(printed)
        .flatten()
        .collect()
}

/// It gets a verdict that can be told.
fn output(bytes: &[u8]) {
    let [first, rest @ ..] = bytes else { return };
    let mut problems = exercises();
    let problem = problems.swap_remove(usize::from(*first) % problems.len());
    let Ok(test) = Test::new(&Request {
        problem,
        is_only_input: true,
        is_strict: false,
        function: None,
        arguments: None,
    }) else {
        return;
    };
    let report = test.judge_pasted(&String::from_utf8_lossy(rest));
    report.summary();
    report.failures.iter().for_each(|failure| {
        assert!(!failure.description().is_empty() && !failure.drawing.picture().is_empty())
    });
}
