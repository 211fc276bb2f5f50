//! A workbook of one sheet, from any rows under a header.

use std::io::{self, Write};

use super::WIDEST_COLUMN;
use super::style::Style;
use super::workbook::{Layout, Workbook};
use crate::trace::{Cell, Numbers, Row};

/// Only whole numbers become numbers, so that no text can be taken for a formula or a date.
pub(crate) fn write_sheet(name: &'static str, rows: &[Row], out: &mut dyn Write) -> io::Result<()> {
    let text = |cell: &Cell| Numbers::default().text(cell);
    let width = |column: usize| {
        let longest = rows.iter().map(|row| text(&row[column]).chars().count()).max();
        longest.unwrap_or(0).min(WIDEST_COLUMN) + 3
    };
    let widths = &Vec::from_iter((0..rows.first().map_or(0, Vec::len)).map(width));
    let mut workbook = Workbook::new();
    workbook.add_sheet(Layout { name, rows: rows.len(), widths, has_header: true }, |sheet| {
        rows.iter().enumerate().try_for_each(|(index, row)| {
            for cell in row {
                match cell {
                    Cell::Empty => sheet.skip(),
                    Cell::Int(number) => sheet.number(*number as f64, Style::General),
                    _ => sheet
                        .text(&text(cell), if index == 0 { Style::Header } else { Style::Text })?,
                }
            }
            sheet.end_row()
        })
    })?;
    out.write_all(&workbook.finish()?)
}
