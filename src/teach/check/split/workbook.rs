//! The visible sheets of an xlsx, xls or ods workbook, within the limit on a file's size.

use std::fmt::Display;
use std::io::{self, Cursor, Read};

use calamine::{Data, Reader, SheetType, SheetVisible, Xls, XlsOptions, Xlsx};

use super::{MOST_COLUMNS, Rows, Written, ods};
use crate::problem::limits::FILE_BYTES;
use crate::teach::check::cell::MONTHS;

pub(in crate::teach::check) const MOST_SHEETS: usize = 20;
/// An xls workbook is read whole, and each cell of text gets its own copy of up to 64 KB.
const MOST_XLS_CELLS: usize = 1 << 20;
const MOST_XLS_TEXTS: usize = 2000;
const XLS_TEXT_RECORD: [u8; 4] = [0xfd, 0x00, 0x0a, 0x00];

/// Sheets by name, as their cells arrive row by row.
pub(super) struct Sheets {
    sheets: Vec<(String, Rows)>,
    /// A workbook stores a text or a repeated row once, however many cells show it.
    room: u64,
}

impl Sheets {
    pub fn begin(&mut self, name: String) {
        self.sheets.push((name, Rows::new()));
    }

    /// The row and the column count from 0.
    pub fn put(&mut self, (row, column): (usize, usize), text: String) -> Result<(), String> {
        let Some((_, rows)) =
            self.sheets.last_mut().filter(|_| column < MOST_COLUMNS && !text.is_empty())
        else {
            return Ok(());
        };
        let line = row + 1;
        if rows.last().is_none_or(|last| last[0].line != line) {
            rows.push(Vec::new());
        }
        if let Some(cells) = rows.last_mut() {
            let added = (column + 1).saturating_sub(cells.len());
            self.room =
                self.room.checked_sub((text.len() + 4 * added) as u64).ok_or_else(too_large)?;
            cells.resize(cells.len() + added, Written { text: String::new(), line });
            cells[column].text = text;
        }
        Ok(())
    }
}

/// `None` for a file that is no workbook.
pub(super) fn sheets(bytes: &[u8]) -> Result<Option<Vec<(String, Rows)>>, String> {
    let mut sheets = Sheets { sheets: Vec::new(), room: FILE_BYTES };
    if bytes.starts_with(b"PK\x03\x04") {
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        check_unpacked_size(&mut archive)?;
        match archive.by_name("content.xml") {
            Ok(content) => ods::read(&io::read_to_string(content).map_err(damaged)?, &mut sheets)?,
            Err(_) => read_xlsx(bytes, &mut sheets)?,
        }
    } else if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        read_xls(bytes, &mut sheets)?;
    } else {
        return Ok(None);
    }
    Ok(Some(sheets.sheets))
}

pub(super) fn damaged(error: impl Display) -> String {
    format!("it is not a workbook that can be read: {error}")
}

fn too_large() -> String {
    format!("unpacked, it is larger than the limit of {} MB", FILE_BYTES >> 20)
}

/// Really unpacks it, since the sizes that an archive states need not be true.
fn check_unpacked_size(archive: &mut zip::ZipArchive<Cursor<&[u8]>>) -> Result<(), String> {
    let mut room = FILE_BYTES + 1;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        room -= io::copy(&mut part.take(room), &mut io::sink()).map_err(damaged)?;
        if room == 0 {
            return Err(too_large());
        }
    }
    Ok(())
}

fn visible(sheets: &[calamine::Sheet]) -> Vec<String> {
    let shown = sheets.iter().filter(|sheet| {
        sheet.visible == SheetVisible::Visible && sheet.typ == SheetType::WorkSheet
    });
    shown.take(MOST_SHEETS).map(|sheet| sheet.name.clone()).collect()
}

fn read_xlsx(bytes: &[u8], sheets: &mut Sheets) -> Result<(), String> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    for name in visible(workbook.sheets_metadata()) {
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        sheets.begin(name);
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            sheets
                .put((row as usize, column as usize), text_of(&cell.get_value().clone().into()))?;
        }
    }
    Ok(())
}

fn read_xls(bytes: &[u8], sheets: &mut Sheets) -> Result<(), String> {
    if bytes.windows(4).filter(|&record| record == XLS_TEXT_RECORD).count() > MOST_XLS_TEXTS {
        return Err(format!(
            "it has more than the limit of {MOST_XLS_TEXTS} cells of text for xls; save it as xlsx"
        ));
    }
    let mut options = XlsOptions::default();
    options.max_cells = MOST_XLS_CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(damaged)?;
    for name in visible(workbook.sheets_metadata()) {
        let range = workbook.worksheet_range(&name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        sheets.begin(name);
        for (row, column, value) in range.used_cells() {
            sheets.put((top as usize + row, left as usize + column), text_of(value))?;
        }
    }
    Ok(())
}

fn text_of(value: &Data) -> String {
    match value {
        Data::DateTime(date) if date.is_datetime() && (61.0..1e6).contains(&date.as_f64()) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            date_text(year, month, day)
        }
        _ => value.to_string(),
    }
}

/// A date in a table was typed as a fraction. Past 31, its first number was taken for a year.
pub(super) fn date_text(year: u16, month: u8, day: u8) -> String {
    let name = &MONTHS[usize::from(month.clamp(1, 12) - 1)][..3];
    format!("{}-{name}", if day == 1 && year % 100 > 31 { year % 100 } else { day.into() })
}
