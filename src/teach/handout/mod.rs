//! A lesson on paper: each slide's figure, tables and notes.

mod html;
mod latex;

use std::io::{self, Write};

use serde::{Deserialize, Serialize};

use super::compare;
use super::lesson::notes::{self, Block};
use super::lesson::{Lesson, Page, Panel, Slide};
use crate::export::{Drawing, FigureFormat, FigureOptions};
use crate::problem::{Error, Problem};
use crate::trace::{
    Cell, Column, Notation, Numbers, Progress, Row, Symbols, Trace, Voice, markup, plural, sentence,
};

const MOST_ROWS: usize = 20;
/// The longer side of a shape and the largest cell, in points of the figure's surface.
const SHAPE_SIZE: i64 = 380;
const LARGEST_CELL: i64 = 30;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum HandoutFormat {
    Html,
    Latex,
}

/// One slide, whatever the format. Its texts are markup, but for the title.
struct Section<'a> {
    title: String,
    /// The notes that come before the picture, and those that follow it.
    notes: [Vec<Block>; 2],
    drawing: Option<Drawing<'a>>,
    tables: Vec<Table>,
    /// Lines of the set-up, the code or the derivation, each with its depth.
    workings: Vec<(&'static str, Vec<(usize, String)>)>,
}

struct Table {
    caption: String,
    headings: Vec<String>,
    rows: Vec<Vec<String>>,
}

/// `symbols` are the course's, for the slides that have none of their own.
pub(crate) fn write(
    lesson: &Lesson,
    format: HandoutFormat,
    symbols: Symbols,
    out: &mut dyn Write,
    progress: &Progress,
) -> io::Result<()> {
    let title = if lesson.title.trim().is_empty() { "Lesson" } else { &lesson.title };
    let is_html = format == HandoutFormat::Html;
    if is_html { html::begin(title, out) } else { latex::begin(title, out) }?;
    for (index, page) in lesson.pages.iter().enumerate() {
        progress.report(index, lesson.pages.len())?;
        let title = format!("{}. {}", index + 1, page.heading());
        let words = |notes: &str| Section {
            title: title.clone(),
            notes: [notes::blocks(notes), Vec::new()],
            drawing: None,
            tables: Vec::new(),
            workings: Vec::new(),
        };
        let excuse = |error: &Error| {
            words(&notes::from_plain(&sentence(&format!(
                "this slide cannot be shown: {}",
                error.reason
            ))))
        };
        let runs = match page {
            Page::Slide(slide) => {
                [&slide.problem].into_iter().chain(&slide.compare).map(Problem::run).collect()
            }
            _ => Ok(Vec::new()),
        };
        let section = match (page, &runs) {
            (Page::Slide(slide), Ok(runs)) => section(title.clone(), slide, runs, format, symbols)
                .unwrap_or_else(|error| excuse(&error)),
            (_, Err(error)) => excuse(error),
            (Page::Broken { mistake, .. }, _) => words(&notes::from_plain(mistake)),
            _ => words(page.notes()),
        };
        if is_html { html::section(&section, out) } else { latex::section(&section, out) }?;
    }
    writeln!(out, "{}", if is_html { "</body>\n</html>" } else { r"\end{document}" })
}

fn section<'a>(
    title: String,
    slide: &Slide,
    runs: &'a [Trace],
    format: HandoutFormat,
    symbols: Symbols,
) -> Result<Section<'a>, Error> {
    let (look, trace) = (&slide.look, &runs[0]);
    let notation = if look.has_fractions { Notation::Fraction } else { Notation::Decimal };
    let voice = Voice {
        numbers: Numbers { notation, ..Numbers::decimals(3) },
        y_down: slide.y_down,
        symbols: look.symbols.unwrap_or(symbols),
    };
    let is_derivation = look.shows(Panel::Derivation);
    let until = if is_derivation { slide.step } else { slide.until.unwrap_or(usize::MAX) };
    let k = until.min(trace.last());

    let bounds = runs.iter().fold(trace.bounds(), |bounds, run| bounds.union(run.bounds()));
    let cell = Some(SHAPE_SIZE / bounds.width().max(bounds.height())).filter(|&cell| cell > 0);
    let options = FigureOptions {
        step: Some(until),
        cell_size: cell.map(|cell| cell.min(LARGEST_CELL) as u32),
        voice,
    };
    let figure = if format == HandoutFormat::Html { FigureFormat::Svg } else { FigureFormat::Tikz };
    let (drawing, names) = match slide.compare.as_ref().zip(runs.get(1)) {
        Some((rival, other)) => {
            let problems = [&slide.problem, rival];
            (
                compare::drawing(problems, [trace, other], slide.overlaid, figure, &options)?,
                compare::names(problems),
            )
        }
        None => (Drawing::new(&slide.problem, trace, figure, &options)?, Default::default()),
    };

    let problems = [&slide.problem].into_iter().chain(&slide.compare);
    let steps = problems
        .zip(runs)
        .zip(names)
        .map(|((problem, run), name)| step_table(slide, problem, run, name, voice));
    let mut tables = Vec::from_iter(steps.filter(|_| !is_derivation));
    if let Some(side) = look.side_of(&slide.problem).filter(|_| look.shows(Panel::Side)) {
        let listed = trace.side(side, k, MOST_ROWS);
        let rows = listed.rows.into_iter().map(|(row, _)| row);
        let columns = Vec::from_iter(side.columns.iter().enumerate());
        tables.extend((listed.total > 0).then(|| {
            Table::new(
                trace.side_title(side).to_owned(),
                &columns,
                rows,
                listed.total,
                trace,
                voice,
            )
        }));
    }

    let mut workings = Vec::new();
    if look.shows(Panel::SetUp) {
        workings.push((
            "Set-up",
            trace.setup(voice).into_iter().map(|line| (0, line.replace('\t', ",  "))).collect(),
        ));
    }
    if look.shows(Panel::Code) {
        workings.push((
            "Pseudocode",
            trace
                .listing(k, voice)
                .lines
                .into_iter()
                .map(|line| (line.indent, line.markup))
                .collect(),
        ));
    }
    if is_derivation {
        let lines =
            trace.derivation(k, slide.problem.why(), voice).1.into_iter().flat_map(|line| {
                [(0, line.text)]
                    .into_iter()
                    .chain(line.formulas.into_iter().map(|formula| (1, formula)))
            });
        workings.push(("Why it works", lines.collect()));
    }
    let blocks = notes::blocks(&slide.notes)
        .into_iter()
        .map(|block| Block { markup: trace.say(&block.markup, voice), ..block });
    let notes: (Vec<_>, Vec<_>) = blocks.partition(|block| block.is_opening);
    Ok(Section { title, notes: notes.into(), drawing: Some(drawing), tables, workings })
}

fn step_table(
    slide: &Slide,
    problem: &Problem,
    trace: &Trace,
    caption: String,
    voice: Voice,
) -> Table {
    let (all, chosen) = (problem.all_columns(), problem.columns_named(&slide.columns));
    let is_shown = |column: &Column| {
        if chosen.is_empty() {
            !column.is_extra
        } else {
            chosen.iter().any(|own| own.id == column.id)
        }
    };
    let columns = Vec::from_iter(all.iter().enumerate().filter(|(_, column)| is_shown(column)));
    let steps =
        slide.step.min(trace.last())..slide.until.unwrap_or(usize::MAX).min(trace.last()) + 1;
    let rows =
        steps.clone().map(|k| [&[trace.number(k, voice).into()], &trace.row(k)[1..]].concat());
    Table::new(caption, &columns, rows, steps.len(), trace, voice)
}

impl Table {
    fn new(
        caption: String,
        columns: &[(usize, &Column)],
        rows: impl Iterator<Item = Row>,
        total: usize,
        trace: &Trace,
        voice: Voice,
    ) -> Self {
        let text = |cell: &Cell| markup::from_cell(cell, voice.numbers);
        let part = (total > MOST_ROWS)
            .then(|| format!("The first {MOST_ROWS} of {}", plural(total, "row")));
        Self {
            caption: Vec::from_iter(
                Some(caption).filter(|caption| !caption.is_empty()).into_iter().chain(part),
            )
            .join(". "),
            headings: columns.iter().map(|(_, column)| trace.say(column.heading, voice)).collect(),
            rows: rows
                .take(MOST_ROWS)
                .map(|row| columns.iter().map(|&(index, _)| text(&row[index])).collect())
                .collect(),
        }
    }
}
