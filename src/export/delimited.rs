//! CSV and TSV, written so that a spreadsheet reads each cell as what it is.

use std::io::{self, Write};

use serde::{Deserialize, Serialize};

use super::Table;
use super::table::Pass;
use crate::trace::{Cell, Numbers, Progress};

/// The kinds of CSV that spreadsheets expect.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CsvDialect {
    /// RFC 4180.
    #[default]
    Plain,
    /// With a byte-order mark, and no text that Excel would turn into a date or a number.
    Excel,
    /// As `Excel`, with semicolons and decimal commas.
    ExcelSemicolon,
}

#[derive(Clone, Copy)]
pub(super) struct Style {
    delimiter: u8,
    terminator: csv::Terminator,
    byte_order_mark: bool,
    /// Whether the reader guesses dates and numbers from text.
    guesses: bool,
}

pub(super) const TSV: Style = Style {
    delimiter: b'\t',
    terminator: csv::Terminator::Any(b'\n'),
    byte_order_mark: false,
    guesses: true,
};

impl CsvDialect {
    pub(super) fn style(self) -> Style {
        let is_excel = self != Self::Plain;
        let delimiter = if self == Self::ExcelSemicolon { b';' } else { b',' };
        Style {
            delimiter,
            terminator: csv::Terminator::CRLF,
            byte_order_mark: is_excel,
            guesses: is_excel,
        }
    }
}

impl Style {
    fn start(self, out: &mut dyn Write) -> io::Result<csv::Writer<&mut dyn Write>> {
        if self.byte_order_mark {
            out.write_all("\u{feff}".as_bytes())?;
        }
        Ok(csv::WriterBuilder::new()
            .delimiter(self.delimiter)
            .terminator(self.terminator)
            .from_writer(out))
    }
}

pub(super) fn write(
    table: &Table,
    style: Style,
    out: &mut dyn Write,
    progress: &Progress,
) -> io::Result<()> {
    let numbers = Numbers { decimal_comma: style.delimiter == b';', ..table.numbers };
    let mut writer = style.start(out)?;
    writer.write_record(table.columns.iter().map(|column| column.id)).map_err(io_error)?;
    let (mut text, mut digits) = (String::new(), itoa::Buffer::new());
    let [pass] = Pass::all(progress);
    table.each_row(pass, |row| {
        for cell in row {
            // Most cells of a long table are whole numbers, which need no care.
            let field = if let Cell::Int(n) = *cell {
                digits.format(n)
            } else {
                text.clear();
                numbers.write(cell, &mut text);
                protect(cell, style, &mut text);
                &text
            };
            writer.write_field(field).map_err(io_error)?;
        }
        writer.write_record(None::<&[u8]>).map_err(io_error)
    })?;
    writer.flush()
}

/// Any rows as CSV, with the same care for text.
pub(crate) fn write_csv(
    rows: impl Iterator<Item = Vec<Cell>>,
    dialect: CsvDialect,
    out: &mut dyn Write,
) -> io::Result<()> {
    let style = dialect.style();
    let mut writer = style.start(out)?;
    for row in rows {
        let texts = row.iter().map(|cell| {
            let mut text = Numbers::default().text(cell);
            protect(cell, style, &mut text);
            text
        });
        writer.write_record(texts).map_err(io_error)?;
    }
    writer.flush()
}

/// The `csv` crate's own conversion hides the kind, and with it a closed pipe.
fn io_error(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    }
}

/// Keeps a spreadsheet from taking a cell for something else.
fn protect(cell: &Cell, style: Style, text: &mut String) {
    match cell {
        // 3/4 would become a date, and -3/4 a formula. The typographic signs stay text.
        Cell::Exact(_) | Cell::Big(_) if style.guesses && text.contains('/') => {
            *text = text.replace('/', "⁄").replace('-', "−");
        }
        Cell::Word(_) | Cell::Text(_) | Cell::Tuple(_)
            if is_formula(text) || style.guesses && is_value(text) =>
        {
            text.insert(0, '\'');
        }
        _ => {}
    }
}

fn is_formula(text: &str) -> bool {
    text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@'])
}

/// Whether text might pass for a number, a date, a time or a truth value.
fn is_value(text: &str) -> bool {
    const MONTHS: [&str; 12] =
        ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
    let starts_with =
        |word: &str| text.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    let leads_like_one =
        text.trim_start().starts_with(|c: char| c.is_ascii_digit() || ".,($€£".contains(c))
            || MONTHS.into_iter().any(starts_with);
    leads_like_one && text.contains(|c: char| c.is_ascii_digit())
        || ["true", "false"].iter().any(|word| text.eq_ignore_ascii_case(word))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn protected(text: &str, dialect: CsvDialect) -> String {
        let mut written = text.to_owned();
        protect(&Cell::Text(text.to_owned()), dialect.style(), &mut written);
        written
    }

    #[test]
    fn text_stays_text() {
        for formula in ["=1+1", "+1", "-x", "@SUM(A1)", " =1"] {
            assert_eq!(protected(formula, CsvDialect::Plain), format!("'{formula}"));
        }
        for value in ["0101", "1-2", "(1,4)", "Mar 3", "TRUE", "1e5"] {
            assert_eq!(protected(value, CsvDialect::Plain), value);
            assert_eq!(protected(value, CsvDialect::Excel), format!("'{value}"));
        }
        for harmless in ["NE", "(x, y)", "[2.5 9.5]", "Plot (1, 2)."] {
            assert_eq!(protected(harmless, CsvDialect::Excel), harmless);
        }
    }
}
