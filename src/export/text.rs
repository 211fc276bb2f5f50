//! A table in aligned columns, for a terminal.

use std::io::{self, Write};

use super::Table;
use crate::trace::Cell;

/// Goes through the rows twice, first for the widths, so that none has to be kept.
pub(super) fn write(table: &Table, out: &mut dyn Write) -> io::Result<()> {
    let mut widths: Vec<usize> = table.columns.iter().map(|column| column.id.len()).collect();
    let mut is_numeric = vec![false; widths.len()];
    let mut text = String::new();
    table.each_row(|row| {
        for (column, cell) in row.iter().enumerate() {
            text.clear();
            table.numbers.write(cell, &mut text);
            widths[column] = widths[column].max(text.chars().count());
            is_numeric[column] |= cell.is_number();
        }
        Ok(())
    })?;

    let mut line = String::new();
    let mut write_row = |row: &[Cell]| {
        line.clear();
        for (column, cell) in row.iter().enumerate() {
            text.clear();
            table.numbers.write(cell, &mut text);
            let padding = widths[column] - text.chars().count();
            let before = if is_numeric[column] { padding } else { 0 };
            line.extend(std::iter::repeat_n(' ', before));
            line.push_str(&text);
            line.extend(std::iter::repeat_n(' ', padding - before + 2));
        }
        writeln!(out, "{}", line.trim_end())
    };
    write_row(&table.columns.iter().map(|column| Cell::Word(column.id)).collect::<Vec<_>>())?;
    table.each_row(write_row)
}
