//! A workbook: the table, its side tables, and the problem.

pub(super) mod forms;
pub(super) mod rows;
mod style;
mod workbook;

use std::io::{self, Write};

use super::Table;
use super::table::Pass;
use crate::trace::{Cell, Progress};
use style::Style;
use workbook::{Layout, MOST_CHARACTERS, Workbook};

/// The limit of the file format. One more row holds the header.
const MOST_ROWS: usize = 1_048_575;
const WIDEST_COLUMN: usize = 120;

pub(super) fn write(table: &Table, out: &mut dyn Write, progress: &Progress) -> io::Result<()> {
    let sides: Vec<Table> = table.sides().collect();
    let pass = |index| Pass { progress, index, count: 2 * (sides.len() + 1) };
    let mut workbook = Workbook::new();
    for (index, table) in std::iter::once(table).chain(&sides).enumerate() {
        let rows = table.row_count();
        if rows <= MOST_ROWS {
            add_table(&mut workbook, table, rows, [2 * index, 2 * index + 1].map(pass))?;
            continue;
        }
        let excess = format!(
            "the table has {rows} rows, and a sheet holds {MOST_ROWS}; CSV has no such limit"
        );
        if index == 0 {
            return Err(io::Error::other(excess));
        }
        let layout = Layout { name: table.title(), rows: 1, widths: &[], has_header: false };
        workbook.add_sheet(layout, |sheet| {
            sheet.text(&format!("Left out: {excess}."), Style::General)?;
            sheet.end_row()
        })?;
    }
    add_problem(&mut workbook, table)?;
    out.write_all(&workbook.finish()?)
}

/// A sheet states its widths before its rows, so the rows are made twice.
fn add_table(
    workbook: &mut Workbook,
    table: &Table,
    rows: usize,
    [measuring, writing]: [Pass; 2],
) -> io::Result<()> {
    let widths = &widths(table, measuring)?;
    let layout = Layout { name: table.title(), rows: 1 + rows, widths, has_header: true };
    workbook.add_sheet(layout, |sheet| {
        table.columns.iter().try_for_each(|column| sheet.text(column.id, Style::Header))?;
        sheet.end_row()?;
        let mut text = String::new();
        table.each_row(writing, |cells| {
            for cell in cells {
                text.clear();
                table.numbers.write(cell, &mut text);
                match (cell, cell.approx().filter(|value| value.is_finite())) {
                    (Cell::Empty, _) => sheet.skip(),
                    (Cell::Int(_), Some(value)) => sheet.number(value, Style::General),
                    (_, Some(value)) => sheet.number(value, Style::showing(&text)),
                    (_, None) => sheet.text(&text, Style::Text)?,
                }
            }
            sheet.end_row()
        })
    })
}

fn widths(table: &Table, pass: Pass) -> io::Result<Vec<usize>> {
    let mut widths: Vec<usize> = table.columns.iter().map(|column| column.id.len()).collect();
    let mut text = String::new();
    table.each_row(pass, |cells| {
        for (cell, width) in cells.iter().zip(&mut widths) {
            text.clear();
            table.numbers.write(cell, &mut text);
            *width = text.chars().count().max(*width);
        }
        Ok(())
    })?;
    Ok(widths.into_iter().map(|width| width.clamp(4, WIDEST_COLUMN) + 3).collect())
}

/// The problem, and what the columns mean.
fn add_problem(workbook: &mut Workbook, table: &Table) -> io::Result<()> {
    let problem: Vec<char> = table.problem.to_string().chars().collect();
    // A spreadsheet counts some characters twice.
    let parts = problem.chunks(MOST_CHARACTERS / 2).enumerate().map(|(index, part)| {
        (if index == 0 { "Problem" } else { "(continued)" }, part.iter().collect::<String>())
    });
    let meanings = table.columns.iter().map(|column| (column.id, column.meaning.to_owned()));
    let lines: Vec<_> = [("Algorithm", table.problem.algorithm.name.to_owned())]
        .into_iter()
        .chain(parts)
        .chain([("", String::new())])
        .chain(meanings)
        .collect();
    let layout =
        Layout { name: "Problem", rows: lines.len(), widths: &[18, 90], has_header: false };
    workbook.add_sheet(layout, |sheet| {
        lines.iter().try_for_each(|(label, text)| {
            sheet.text(label, Style::Bold)?;
            sheet.text(text, Style::General)?;
            sheet.end_row()
        })
    })
}
