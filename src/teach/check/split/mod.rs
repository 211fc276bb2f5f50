//! A student's file as rows of cells, in each way that it might be split.

mod compound;
mod delimited;
mod documents;
mod ods;
mod parts;
mod prose;
mod spaced;
mod streams;
mod workbook;

pub(super) use parts::{Part, numbers};
pub(super) use workbook::MOST_SHEETS;

use crate::files::decode;
use spaced::Gaps;

/// No table that is worked by hand is wider, even on its side.
const MOST_COLUMNS: usize = 200;

/// How much of a page is read, counting the lines that hold something.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    pub lines: usize,
    pub bytes: usize,
}

impl Extent {
    /// Enough to tell how a file is split.
    pub const TRIAL: Self = Self { lines: 300, bytes: 60_000 };
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Written {
    pub text: String,
    /// The line of the file or the row of the sheet, from 1.
    pub line: usize,
}

pub(super) type Rows = Vec<Vec<Written>>;

/// A text, or one sheet of a workbook.
pub(super) struct Page {
    pub name: Option<String>,
    contents: Contents,
}

enum Contents {
    Text(String),
    Cells(Rows),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Separator {
    Sheet,
    Json,
    Html,
    Latex,
    Bars,
    Character(u8),
    /// Several in a row count as one.
    Tabs,
    Prose,
    Aligned,
    Spaces {
        are_wide: bool,
        gaps: Gaps,
    },
    Points,
    /// Cells one after another, so many to a row.
    Stream(usize),
    /// The same, a column at a time.
    Columns,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Splitting {
    separator: Separator,
    is_sideways: bool,
    /// Whether even the rows are a guess, or the cells are the words of sentences.
    pub is_guess: bool,
}

impl Splitting {
    /// From 0, for separators that are there for no other reason, to those that are guessed.
    pub fn doubt(self) -> u8 {
        match self.separator {
            Separator::Character(b',')
            | Separator::Aligned
            | Separator::Spaces { .. }
            | Separator::Points => 2,
            Separator::Character(_) | Separator::Tabs | Separator::Prose => 1,
            Separator::Stream(_) | Separator::Columns => 3,
            _ => 0,
        }
    }
}

/// The error says why the file cannot be read.
pub(super) fn pages(bytes: &[u8]) -> Result<Vec<Page>, String> {
    if let Some(sheets) = workbook::sheets(bytes)? {
        return Ok(sheets.into_iter().map(Page::of_sheet).collect());
    }
    match decode(bytes) {
        text if text.contains('\0') => Err("it is neither text nor a workbook".to_owned()),
        text => Ok(vec![Page { name: None, contents: Contents::Text(text) }]),
    }
}

impl Page {
    fn of_sheet((name, rows): (String, Rows)) -> Self {
        // Opened with the wrong separator, a CSV file has each line in one cell.
        let is_one_column =
            rows.iter().all(|row| row.len() <= 1 && row.iter().all(|cell| cell.line < 5000));
        let contents = if is_one_column {
            let mut lines = Vec::new();
            for cell in rows.iter().flatten() {
                lines.resize(cell.line.saturating_sub(1).max(lines.len()), String::new());
                lines.push(cell.text.replace('\n', " "));
            }
            Contents::Text(lines.join("\n"))
        } else {
            Contents::Cells(rows)
        };
        Self { name: Some(name), contents }
    }

    pub fn is_longer_than(&self, extent: Extent) -> bool {
        match &self.contents {
            Contents::Text(text) => head(text, extent).len() < text.len(),
            Contents::Cells(rows) => rows.len() > extent.lines,
        }
    }

    /// Whether the bytes of the extent run out before its lines do.
    pub fn has_longer_lines_than(&self, extent: Extent) -> bool {
        matches!(&self.contents, Contents::Text(text) if first_lines(text, extent.lines).len() > extent.bytes)
    }

    /// Those worth trying, the least doubtful first.
    pub fn splittings(&self) -> Vec<Splitting> {
        let separators = match &self.contents {
            Contents::Cells(_) => vec![Separator::Sheet],
            Contents::Text(text) => separators(head(text, Extent { lines: 400, ..Extent::TRIAL })),
        };
        let is_prose = separators.contains(&Separator::Prose);
        let is_guess = |separator| match separator {
            Separator::Stream(_) => true,
            Separator::Character(b',' | b';') | Separator::Spaces { are_wide: false, .. } => {
                is_prose
            }
            _ => false,
        };
        let both_ways = |separator| {
            [false, true].map(|is_sideways| Splitting {
                separator,
                is_sideways,
                is_guess: is_guess(separator),
            })
        };
        let mut splittings = Vec::from_iter(separators.into_iter().flat_map(both_ways));
        splittings.retain(|way| {
            !(way.is_sideways
                && matches!(
                    way.separator,
                    Separator::Stream(_)
                        | Separator::Columns
                        | Separator::Points
                        | Separator::Prose
                ))
        });
        splittings
    }

    pub fn split(&self, way: Splitting, extent: Extent) -> Rows {
        let most_lines = extent.lines;
        let mut rows = match &self.contents {
            Contents::Cells(rows) => rows.iter().take(most_lines).cloned().collect(),
            // It is one document, which cannot be cut short.
            Contents::Text(text) if way.separator == Separator::Json => {
                documents::json(text, most_lines)
            }
            Contents::Text(text) => split(head(text, extent), way.separator),
        };
        for row in &mut rows {
            row.truncate(MOST_COLUMNS);
            row.iter_mut()
                .filter(|cell| cell.text.trim().len() < cell.text.len())
                .for_each(|cell| cell.text = cell.text.trim().to_owned());
            row.truncate(
                row.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1),
            );
        }
        rows.retain(|row| !row.is_empty());
        rows.truncate(most_lines);
        rows.iter_mut().take(40).for_each(split_own_header);
        compound::apart(if way.is_sideways { transposed(rows) } else { rows })
    }
}

fn head(text: &str, extent: Extent) -> &str {
    first_lines(&text[..text.floor_char_boundary(extent.bytes)], extent.lines)
}

fn first_lines(text: &str, most_lines: usize) -> &str {
    let mut filled = 0;
    let lines = text.split_inclusive('\n').take_while(|line| {
        filled += usize::from(line.contains(char::is_alphanumeric));
        filled <= most_lines
    });
    &text[..lines.map(str::len).sum()]
}

fn separators(text: &str) -> Vec<Separator> {
    let has = |signs: &[char]| text.contains(signs);
    let numbered = || text.lines().filter(|line| line.contains(char::is_numeric));
    if 2 * numbered().filter(|line| line.matches(delimited::BARS).count() >= 2).count()
        > numbered().count()
        && !text.contains(r"\\")
    {
        return vec![Separator::Bars];
    }
    let candidates = [
        (Separator::Json, text.trim_start().starts_with('[') && has(&['{'])),
        (Separator::Html, ["<td", "<TD"].iter().any(|tag| text.contains(tag))),
        (Separator::Latex, has(&['&']) && text.contains(r"\\")),
        (Separator::Bars, has(&delimited::BARS)),
        (Separator::Character(b'\t'), has(&['\t'])),
        (Separator::Tabs, text.contains("\t\t") || text.contains("\n\t")),
        (Separator::Character(b';'), has(&[';'])),
        (Separator::Prose, prose::is_prose(text)),
        (Separator::Character(b','), has(&[','])),
        (Separator::Spaces { are_wide: true, gaps: Gaps::ByPlace }, text.contains("  ")),
        (Separator::Aligned, text.contains("  ")),
        (Separator::Spaces { are_wide: false, gaps: Gaps::ByPlace }, true),
        (Separator::Spaces { are_wide: false, gaps: Gaps::AfterFirst }, true),
        (Separator::Spaces { are_wide: false, gaps: Gaps::AtStart }, true),
        (Separator::Columns, streams::has_a_cell_to_a_line(text)),
        (Separator::Points, streams::has_points_in_a_row(text)),
    ];
    let fitting = candidates.into_iter().filter_map(|(separator, fits)| fits.then_some(separator));
    let widths = if streams::is_stream(text) { 2..11 } else { 0..0 };
    fitting.chain(widths.map(Separator::Stream)).collect()
}

fn split(text: &str, separator: Separator) -> Rows {
    match separator {
        Separator::Sheet | Separator::Json => Rows::new(),
        Separator::Html => documents::html(text),
        Separator::Latex => documents::latex(text),
        Separator::Bars => delimited::by_bars(text),
        Separator::Character(character) => delimited::by_character(text, character),
        Separator::Tabs => delimited::by_tabs(text),
        Separator::Prose => prose::rows(text),
        Separator::Aligned => spaced::by_alignment(text),
        Separator::Spaces { are_wide, gaps } => spaced::by_spaces(text, are_wide, gaps),
        Separator::Columns => streams::in_columns(text),
        Separator::Points => streams::points(text),
        Separator::Stream(width) => streams::in_rows_of(text, width),
    }
}

fn on_line<S: Into<String>>(line: usize, cells: impl IntoIterator<Item = S>) -> Vec<Written> {
    cells.into_iter().take(MOST_COLUMNS).map(|text| Written { text: text.into(), line }).collect()
}

/// The header of a worksheet's answer file keeps its commas, whatever parts the rows added to it.
fn split_own_header(row: &mut Vec<Written>) {
    if let [Written { text, line }] = &row[..]
        && text.split(',').all(|name| name.starts_with(char::is_alphabetic) && !name.contains(' '))
    {
        *row = on_line(*line, text.split(','));
    }
}

/// With no rows unless it is wider than it is long.
fn transposed(mut rows: Rows) -> Rows {
    rows.retain(|row| {
        row.len() >= 3 && row.iter().any(|cell| cell.text.contains(char::is_alphanumeric))
    });
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let cell = |row: &Vec<Written>, column| {
        row.get(column).cloned().unwrap_or(Written { text: String::new(), line: row[0].line })
    };
    let columns = if width >= rows.len() { 0..width } else { 0..0 };
    columns.map(|column| rows.iter().map(|row| cell(row, column)).collect()).collect()
}
