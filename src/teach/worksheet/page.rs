//! One problem as it is printed, whatever the format.

use std::io;

use super::{Edition, Run, Sheet, Worksheet};
use crate::export::{FigureFormat, FigureOptions, figure_view};
use crate::figure::{Area, Figure, Palette, Scene};
use crate::geometry::Rgb;
use crate::problem::Kind;
use crate::problem::exercise::Exam;
use crate::trace::{Cell, Column, Numbers, Paper, Question, markup};

/// A printer would lose the pale grid lines of the screen.
const PALETTE: Palette = Palette { grid: Rgb::hex(0xb4b9c2), ..Palette::LIGHT };
/// The longer side of a shape and the largest cell, in points of the figure's surface.
const SHAPE_SIZE: i64 = 340;
const LARGEST_CELL: i64 = 22;
/// In cells. A larger grid would not fit the page even at a point to the cell.
const LARGEST_GRID: i64 = 400;
const SPARE_ROWS: usize = 2;
/// Empty tables grow by this many rows at a time, so their length does not tell the steps.
const ROW_BATCH: usize = 4;
/// A longer table goes on in another block beside it, to stay on the page.
const MOST_ROWS_IN_BLOCK: usize = 20;
const MOST_BLOCKS: usize = 3;
/// In millimeters: blocks this wide together can still be squeezed onto the page.
const WIDEST_BAND: f64 = 230.0;
/// In characters: a longer cell is as wide as a point.
const SHORT_CELL: usize = 6;

/// The millimeters that a column's cells take when written by hand.
const NUMBER_ROOM: f64 = 11.0;
const POINT_ROOM: f64 = 16.0;
const LIST_ROOM: f64 = 52.0;

pub(super) struct Task {
    pub number: usize,
    /// Markup, as are the legend and the cells.
    pub paragraphs: Vec<String>,
    /// What the columns mean, unless the problem before has the same ones.
    pub legend: Option<String>,
    pub grid: Option<(Figure, Area)>,
    pub table: Table,
}

pub(super) struct Table {
    /// Each heading, with the millimeters that its column needs when empty.
    pub columns: Vec<(String, f64)>,
    rows: Vec<Vec<String>>,
}

pub(super) type Block<'a> = &'a [Vec<String>];

impl Table {
    pub fn width(&self) -> f64 {
        self.columns.iter().map(|(_, room)| room).sum()
    }

    /// The rows in blocks of about the same length, and the blocks that stand side by side.
    pub fn bands(&self) -> Vec<Vec<Block<'_>>> {
        let count = self.rows.len().div_ceil(MOST_ROWS_IN_BLOCK);
        let blocks = Vec::from_iter(self.rows.chunks(self.rows.len().div_ceil(count)));
        let across = ((WIDEST_BAND / self.width()) as usize).clamp(1, MOST_BLOCKS);
        blocks.chunks(across).map(<[_]>::to_vec).collect()
    }
}

impl Worksheet {
    pub(super) fn tasks(
        &self,
        sheet: &Sheet,
        edition: Edition,
    ) -> impl Iterator<Item = io::Result<Task>> {
        sheet.runs.iter().enumerate().map(move |(index, run)| {
            let is_explained = edition == Edition::Key
                || sheet.runs[..index]
                    .last()
                    .is_some_and(|it| it.problem.has_columns_of(&run.problem));
            let exam = run.exam();
            Ok(Task {
                number: index + 1,
                paragraphs: self.paragraphs(run, &exam, edition),
                legend: (!is_explained).then(|| self.legend(run)),
                grid: run.has_grid().then(|| figure(run, exam, edition)).transpose()?,
                table: self.table(run, edition),
            })
        })
    }

    fn table(&self, run @ Run { problem, trace, .. }: &Run, edition: Edition) -> Table {
        let (columns, voice) = (self.style.columns_of(problem, edition), self.style.voice());
        let steps: Vec<_> = (0..trace.count())
            .map(|k| [&[trace.number(k, voice).into()], &trace.row(k)[1..]].concat())
            .collect();
        let rows = if edition == Edition::Key {
            steps
                .iter()
                .map(|row| columns.iter().map(|&(at, _)| text(&row[at])).collect())
                .collect()
        } else {
            vec![vec![String::new(); columns.len()]; run.empty_rows()]
        };
        let heading =
            |&(at, column): &(usize, Column)| (trace.say(column.heading, voice), run.room_for(at));
        Table { columns: columns.iter().map(heading).collect(), rows }
    }
}

impl Run {
    pub(super) fn has_grid(&self) -> bool {
        let bounds = self.trace.bounds();
        bounds.width().max(bounds.height()) <= LARGEST_GRID
    }

    pub(super) fn empty_rows(&self) -> usize {
        (self.trace.count() + SPARE_ROWS).next_multiple_of(ROW_BATCH)
    }

    /// In millimeters, for the column at this place in a full row.
    pub(super) fn room_for(&self, at: usize) -> f64 {
        let room = |k| match &self.trace.row(k)[at] {
            Cell::List(_) => LIST_ROOM,
            cell if Numbers::decimals(2).text(cell).chars().count() > SHORT_CELL => POINT_ROOM,
            _ => NUMBER_ROOM,
        };
        (0..self.trace.count()).map(room).fold(NUMBER_ROOM, f64::max)
    }
}

fn text(cell: &Cell) -> String {
    let text = Numbers::decimals(3).text(cell);
    markup::escape(&if matches!(cell, Cell::Word(_)) { text } else { text.replace('-', "−") })
}

fn figure(
    Run { problem, trace, .. }: &Run,
    exam: Exam,
    edition: Edition,
) -> io::Result<(Figure, Area)> {
    let (mut handles, bounds) = (problem.handles(), trace.bounds());
    // A window is drawn whole, and its corners are only there to be dragged.
    handles.retain(|handle| handle.grip.spec.kind != Kind::Window);
    if exam.solution.is_some() {
        // The question gives these coordinates, and their labels would cover what is to be drawn.
        handles.iter_mut().for_each(|handle| handle.place = None);
    }
    if matches!(trace.paper(), Paper::Canvas(_)) {
        // Every cell of a canvas is part of the question, so only the seed's ring may cover one.
        handles.retain(|handle| handle.grip.spec.kind == Kind::Pixel);
        handles.iter_mut().for_each(|handle| handle.name.clear());
    }
    let cell = (SHAPE_SIZE / bounds.width().max(bounds.height())).clamp(1, LARGEST_CELL);
    let options = FigureOptions { cell_size: Some(cell as u32), ..FigureOptions::default() };
    let view =
        figure_view(trace, &handles, FigureFormat::Tikz, &options).map_err(io::Error::other)?;
    // A question keeps the annotations of a single step off both editions.
    let is_key = edition == Edition::Key;
    let annotations = exam.solution.filter(|_| is_key).map(|it| it.annotations).unwrap_or_default();
    let question = Question { shows_pixels: is_key, annotations, ..Question::new("", &[]) };
    let scene = Scene::new(trace, if is_key { trace.last() } else { 0 }, view, &PALETTE);
    Ok((Scene { question: Some(&question), handles: &handles, ..scene }.figure(), view.area))
}
