//! Reads a lesson slide by slide, so that a mistake in one leaves the others whole.

use std::fmt;
use std::ops::Range;

use serde::de::{self, Unexpected, Visitor};
use serde::{Deserialize, Deserializer};
use toml::{Spanned, Table, Value};

use super::{Lesson, LessonError, Look, LookFields, Page, Slide, VERSION, notes};
use crate::catalog;
use crate::problem::{Problem, shorten};
use crate::trace::Progress;

const MOST_SLIDES: usize = 2000;
/// Only so many lines before the first slide are searched for a mistake.
const MOST_HEAD_LINES: usize = 200;
/// Slides are tried by running them, and this many steps and writes may be spent on one and on all.
/// A fault in a slide that was not tried is told when it is shown.
const SLIDE_BUDGET: usize = 20_000;
/// Where a run cannot be stopped, none is tried.
const TRIAL_BUDGET: usize = if cfg!(panic = "unwind") { 500_000 } else { 0 };
/// What starting a run costs, in the same measure.
const START_COST: usize = 200;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Fields {
    #[serde(default)]
    title: String,
    problem: Option<Spanned<String>>,
    compare: Option<Spanned<String>>,
    #[serde(default)]
    overlaid: bool,
    step: Option<Spanned<StepNumber>>,
    until: Option<Spanned<StepNumber>>,
    #[serde(default)]
    play: bool,
    #[serde(default)]
    ask: bool,
    columns: Option<Spanned<Vec<String>>>,
    #[serde(default)]
    y_down: bool,
    #[serde(default)]
    notes: String,
    show: Option<Vec<String>>,
    side: Option<String>,
    zoom: Option<String>,
    notation: Option<String>,
    #[serde(default)]
    fractions: bool,
    #[serde(default)]
    practice: bool,
}

/// A type of its own, so that a mistake speaks of a step's number and not of a Rust type.
struct StepNumber(usize);

impl<'de> Deserialize<'de> for StepNumber {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Expected;

        impl Visitor<'_> for Expected {
            type Value = StepNumber;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a step's number")
            }

            fn visit_i64<E: de::Error>(self, n: i64) -> Result<StepNumber, E> {
                let refuse = |_| E::invalid_value(Unexpected::Signed(n), &self);
                n.try_into().map(StepNumber).map_err(refuse)
            }
        }

        deserializer.deserialize_i64(Expected)
    }
}

/// A stretch of the file, and the number of its first line.
struct Section {
    text: String,
    line: usize,
}

/// A reason, and where in a slide's fields it applies.
struct Mistake(String, Option<Range<usize>>);

impl Lesson {
    pub fn read(text: &str) -> Result<Self, LessonError> {
        let mut sections = sections(text);
        let mut lesson = Self::default();
        let inline = lesson.read_head(&sections.remove(0).text)?;
        sections.splice(0..0, inline);
        if sections.len() > MOST_SLIDES {
            return Err(LessonError(format!(
                "it has {} slides, and the limit is {MOST_SLIDES}",
                sections.len()
            )));
        }
        let mut budget = TRIAL_BUDGET;
        for (number, Section { text: source, line }) in (1..).zip(sections) {
            let (header, fields) = source.split_once('\n').unwrap_or((&source, ""));
            let slide = match is_exact_header(header) {
                true => read_page(fields, lesson.was_rich, &mut budget),
                false => Err(Mistake("a slide starts with [[slide]]".to_owned(), None)),
            };
            lesson.pages.push(match slide {
                Ok(page) => {
                    lesson.sources.push((page.clone(), source));
                    page
                }
                Err(Mistake(reason, span)) => {
                    let line = line + span.map_or(0, |span| line_at(fields, span.start));
                    Page::Broken {
                        mistake: format!(
                            "Slide {number}, line {line}: {}.",
                            reason.trim_end_matches('.')
                        ),
                        source,
                    }
                }
            });
        }
        Ok(lesson)
    }

    /// Reads the version and the title. Gives any slides that are written as an inline array.
    fn read_head(&mut self, head: &str) -> Result<Vec<Section>, LessonError> {
        let line_of = |key: &str| {
            head.lines()
                .take(MOST_HEAD_LINES)
                .position(|line| line.trim_start().starts_with(key))
                .unwrap_or(0)
                + 1
        };
        self.remarks =
            head.lines().filter(|line| line.starts_with('#')).map(str::to_owned).collect();
        let mut table = head.parse::<Table>().unwrap_or_else(|_| {
            let mut table = Table::new();
            for (number, line) in (1..).zip(head.lines()).take(MOST_HEAD_LINES) {
                match line.parse::<Table>() {
                    Ok(entry) => table.extend(entry),
                    Err(error) => self.set_aside(number, line, error.message()),
                }
            }
            table
        });
        match table.remove("version") {
            Some(Value::Integer(version @ 1..=VERSION)) => self.was_rich = version > 1,
            Some(Value::Integer(newer)) if newer > VERSION => {
                let reason = format!(
                    "it is version {newer}, from a newer Pixelstep, and this one reads up to version {VERSION}"
                );
                return Err(LessonError(reason));
            }
            Some(other) => {
                let (line, other) = (line_of("version"), shorten(&other.to_string()));
                return Err(LessonError(format!(
                    "line {line}: the version is {other}, and should be 1 or {VERSION}"
                )));
            }
            None => {
                return Err(LessonError(format!(
                    "a lesson starts with the line `version = {VERSION}`, and this has none"
                )));
            }
        }
        let mut inline = Vec::new();
        for (key, value) in table {
            match (key.as_str(), value) {
                ("title", Value::String(title)) => self.title = title,
                ("slide", Value::Array(slides)) if slides.iter().all(Value::is_table) => {
                    let texts = slides
                        .iter()
                        .filter_map(Value::as_table)
                        .map(|fields| format!("[[slide]]\n{fields}"));
                    inline.extend(texts.map(|text| Section { text, line: line_of("slide") }));
                }
                (_, value) => {
                    let reason = format!(
                        "only a version and a title in quotes stand before the first [[slide]], and not this {}",
                        shorten(&key)
                    );
                    self.set_aside(line_of(&key), &format!("{key} = {value}"), &reason);
                }
            }
        }
        Ok(inline)
    }

    /// Reports a line of the head, and keeps it as a comment.
    fn set_aside(&mut self, number: usize, line: &str, reason: &str) {
        self.head_mistakes.push(format!("Line {number}: {}.", reason.trim().trim_end_matches('.')));
        self.remarks
            .extend(line.lines().map(|line| format!("# {}", line.replace(char::is_control, " "))));
    }
}

/// The head, and then a section for each slide.
fn sections(text: &str) -> Vec<Section> {
    #[derive(Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Whole {
        #[serde(rename = "version")]
        _version: i64,
        #[serde(rename = "title")]
        _title: Option<String>,
        slide: Vec<Spanned<Table>>,
    }
    // In a valid file the parser says where slides start, so that a note may mention [[slide]].
    let starts = toml::from_str::<Whole>(text)
        .ok()
        .map(|whole| Vec::from_iter(whole.slide.iter().map(|slide| slide.span().start)));
    let mut sections = vec![Section { text: String::new(), line: 1 }];
    let mut offset = 0;
    for (number, line) in (1..).zip(text.split_inclusive('\n')) {
        let trimmed = line.trim_start();
        let is_like_header = trimmed.starts_with('[')
            && trimmed.trim_start_matches(['[', ' ', '"']).to_lowercase().starts_with("slide");
        let is_start = |starts: &Vec<usize>| {
            starts.binary_search(&(offset + line.len() - trimmed.len())).is_ok()
        };
        if is_like_header && starts.as_ref().is_none_or(is_start) {
            sections.push(Section { text: String::new(), line: number });
        }
        let last = sections.len() - 1;
        sections[last].text.push_str(line);
        offset += line.len();
    }
    sections
}

fn is_exact_header(line: &str) -> bool {
    line.split('#').next().unwrap_or_default().replace([' ', '\t', '\n', '"'], "") == "[[slide]]"
}

/// Counted from 1.
fn line_at(text: &str, offset: usize) -> usize {
    text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1
}

fn read_page(text: &str, is_rich: bool, budget: &mut usize) -> Result<Page, Mistake> {
    let mut fields: Fields =
        toml::from_str(text).map_err(|error| Mistake(error.message().to_owned(), error.span()))?;
    if !is_rich {
        fields.notes = notes::from_plain(&fields.notes);
    }
    let is_text = is_rich
        && text
            .parse::<Table>()
            .is_ok_and(|table| table.keys().all(|key| key == "title" || key == "notes"));
    if is_text {
        return Ok(Page::Text { title: fields.title, notes: fields.notes });
    }
    let missing = || Mistake("missing field `problem`".to_owned(), None);
    let (problem, first_last) = try_problem(fields.problem.as_ref().ok_or_else(missing)?, budget)?;
    let compare = fields.compare.as_ref().map(|text| try_problem(text, budget)).transpose()?;
    let last = match &compare {
        Some((_, second_last)) => first_last.zip(*second_last).map(|(a, b)| a.max(b)),
        None => first_last,
    };
    let step = fields.step.as_ref().map_or(0, |step| step.get_ref().0);
    for (name, given) in [("step", &fields.step), ("until", &fields.until)] {
        let Some(given) = given else { continue };
        let reason = match (given.get_ref().0, last) {
            (k, Some(last)) if k > last => {
                format!("{name} is {k}, and the steps run from 0 to {last}")
            }
            (k, _) if k < step => format!("until is {k}, which is before step {step}"),
            _ => continue,
        };
        return Err(Mistake(reason, Some(given.span())));
    }
    let columns_span = fields.columns.as_ref().map(Spanned::span);
    let Fields { show, side, zoom, notation, fractions, practice, .. } = fields;
    let look =
        Look::read(&LookFields { show, side, zoom, notation, fractions, practice }, &problem)
            .map_err(|reason| Mistake(reason, None))?;
    if !is_rich && look != Look::default() {
        return Err(Mistake(format!("one of its fields needs `version = {VERSION}`"), None));
    }
    let Fields { title, overlaid, until, play, ask, columns, y_down, notes, .. } = fields;
    let (until, columns) = (
        until.map(|until| until.get_ref().0),
        columns.map(Spanned::into_inner).unwrap_or_default(),
    );
    let slide = Slide {
        title,
        problem,
        compare: compare.map(|(problem, _)| problem),
        overlaid,
        step,
        until,
        play,
        ask,
        columns,
        y_down,
        look,
        notes,
    };
    slide.check_columns().map_err(|reason| Mistake(reason, columns_span))?;
    Ok(Page::Slide(Box::new(slide)))
}

/// The problem, and its last step if the budget allowed running it.
fn try_problem(
    text: &Spanned<String>,
    budget: &mut usize,
) -> Result<(Problem, Option<usize>), Mistake> {
    let mistake = |error: crate::problem::Error| Mistake(error.to_string(), Some(text.span()));
    let problem = catalog::parse(text.get_ref()).map_err(mistake)?;
    if *budget == 0 {
        return Ok((problem, None));
    }
    let trial = Progress::allowing(SLIDE_BUDGET).over(|| problem.run());
    let spent = match &trial {
        Some(Ok(trace)) => trace.count() + trace.writes.count(),
        _ => SLIDE_BUDGET,
    };
    *budget = budget.saturating_sub(START_COST + spent);
    Ok((problem, trial.transpose().map_err(mistake)?.map(|trace| trace.last())))
}
