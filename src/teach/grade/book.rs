//! The gradebook: one row for each student.

use std::io::{self, Write};

use serde_json::{Map, Value, json};

use super::{Class, Student};
use crate::export::{CsvDialect, write_csv, write_sheet};
use crate::teach::gradebook;
use crate::trace::{Cell, Numbers, Row};

#[derive(Clone, Copy)]
pub(crate) enum Format {
    Text,
    Csv(CsvDialect),
    Json,
    Xlsx,
}

pub(crate) fn write(class: &Class, format: Format, out: &mut dyn Write) -> io::Result<()> {
    let problems = (1..=class.width).map(|number| format!("problem_{number}"));
    let ends = ["total", "out_of", "notes"].map(str::to_owned);
    let columns = Vec::from_iter(["student".to_owned()].into_iter().chain(problems).chain(ends));
    let header = Row::from_iter(columns.iter().cloned().map(Cell::Text));
    let rows = class.students.iter().map(|student| row(student, class.width));
    let rows = Vec::from_iter([header].into_iter().chain(rows));
    match format {
        Format::Text => write_text(class, &rows, out),
        Format::Csv(dialect) => write_csv(rows.into_iter(), dialect, out),
        Format::Xlsx => write_sheet("Gradebook", &rows, out),
        Format::Json => {
            let list =
                class.students.iter().zip(&rows[1..]).map(|(it, row)| as_json(it, &columns, row));
            writeln!(out, "{:#}", Value::from_iter(list))
        }
    }
}

fn row(student: &Student, width: usize) -> Row {
    let marks =
        (0..width).map(|index| student.marks(index)).chain([student.total(), student.out_of()]);
    let notes = Some(student.all_notes()).filter(|notes| !notes.is_empty());
    let cells = [Cell::Text(student.name.clone())].into_iter().chain(marks.map(Cell::from));
    cells.chain([notes.into()]).collect()
}

fn as_json(student: &Student, columns: &[String], row: &Row) -> Value {
    let value = |cell: &Cell| match cell {
        Cell::Int(number) => json!(number),
        Cell::Text(text) => json!(text),
        _ => Value::Null,
    };
    let mut object = Map::from_iter(columns.iter().cloned().zip(row.iter().map(value)));
    let tables = (1..).zip(&student.tasks).filter_map(|(number, task)| {
        let answer = task.answer.as_ref()?;
        let mut table = gradebook::as_json(&answer.source, &answer.report);
        table["number"] = json!(number);
        Some(table)
    });
    let notes = Vec::from_iter(student.notes.iter().map(ToString::to_string));
    let more = [
        ("notes", json!(notes.join(" "))),
        ("needs_look", json!(student.needs_look())),
        ("roster_name", json!(student.roster_name)),
        ("tables", tables.collect()),
    ];
    object.extend(more.map(|(name, value)| (name.to_owned(), value)));
    object.into()
}

/// The notes go under their row, where their length does no harm.
fn write_text(class: &Class, rows: &[Row], out: &mut dyn Write) -> io::Result<()> {
    let text = |cell: &Cell| Numbers::default().text(cell);
    let names = rows.iter().map(|row| text(&row[0]).chars().count()).max().unwrap_or(0);
    for (index, row) in rows.iter().enumerate() {
        let mut line = format!("{:names$}", text(&row[0]));
        for (cell, heading) in row.iter().zip(&rows[0]).take(row.len() - 1).skip(1) {
            line += &format!("  {:>1$}", text(cell), text(heading).len());
        }
        writeln!(out, "{}", line.trim_end())?;
        let notes = index.checked_sub(1).map_or(&[][..], |index| &class.students[index].notes);
        notes.iter().try_for_each(|note| writeln!(out, "  {note}"))?;
    }
    writeln!(out, "\n{}.", class.headline())?;
    if !class.slips.is_empty() {
        writeln!(out, "\nThe most common slips:")?;
    }
    let mut slips = class.slips.iter();
    slips.try_for_each(|it| writeln!(out, "{}: {}\n  {}", it.heading(), it.cause, it.command()))
}
