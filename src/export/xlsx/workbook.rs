//! The xlsx file format (ECMA-376): XML parts in a zip archive. Each row is packed as it comes, so
//! only the packed bytes are held, and no file is touched.

use std::fmt::Write as _;
use std::io::{self, BufWriter, Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::style::{Style, Styles};

/// The most that a cell can hold.
pub(super) const MOST_CHARACTERS: usize = 32_767;
/// What a column's stated width counts besides its characters.
const PADDING: f64 = 182.0 / 256.0;

const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"#;
const MAIN: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const MEDIA_TYPE: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml";

type Archive = ZipWriter<Cursor<Vec<u8>>>;

/// What a sheet states before its rows.
pub(super) struct Layout<'a> {
    pub name: &'a str,
    pub rows: usize,
    /// In characters.
    pub widths: &'a [usize],
    /// Whether the first row stays in view, and is printed on every page.
    pub has_header: bool,
}

pub(super) struct Workbook {
    archive: Archive,
    styles: Styles,
    /// The name of each, and whether it has a header.
    sheets: Vec<(String, bool)>,
    /// The numbers of the sheets that are forms.
    forms: Vec<usize>,
}

impl Workbook {
    pub fn new() -> Self {
        Self {
            archive: ZipWriter::new(Cursor::default()),
            styles: Styles::new(),
            sheets: Vec::new(),
            forms: Vec::new(),
        }
    }

    pub fn add_sheet(
        &mut self,
        Layout { name, rows, widths, has_header }: Layout,
        fill: impl FnOnce(&mut Sheet) -> io::Result<()>,
    ) -> io::Result<()> {
        self.sheets.push((name.to_owned(), has_header));
        self.start_part(&format!("xl/worksheets/sheet{}.xml", self.sheets.len()))?;
        let mut out = BufWriter::new(&mut self.archive);
        let (last, is_selected) =
            (letters(widths.len().max(1) - 1), u8::from(self.sheets.len() == 1));
        write!(out, r#"<worksheet xmlns="{MAIN}"><dimension ref="A1:{last}{rows}"/>"#)?;
        write!(out, r#"<sheetViews><sheetView tabSelected="{is_selected}" workbookViewId="0">"#)?;
        if has_header {
            write!(
                out,
                r#"<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>"#
            )?;
            write!(out, r#"<selection pane="bottomLeft"/>"#)?;
        }
        write!(out, r#"</sheetView></sheetViews><sheetFormatPr defaultRowHeight="15"/>"#)?;
        let columns = (1..).zip(widths).map(|(at, &width)| {
            let width = width as f64 + PADDING;
            format!(r#"<col min="{at}" max="{at}" width="{width}" customWidth="1"/>"#)
        });
        write!(out, "{}<sheetData>", unless_empty("cols", columns.collect()))?;
        let columns = (0..widths.len().max(1)).map(letters).collect();
        let (styles, cells) = (&mut self.styles, String::new());
        fill(&mut Sheet { out: &mut out, styles, columns, row: 1, column: 0, cells })?;
        write!(
            out,
            r#"</sheetData><pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" "#
        )?;
        write!(out, r#"header="0.3" footer="0.3"/>"#)?;
        if self.forms.contains(&self.sheets.len()) {
            write!(out, r#"<ignoredErrors><ignoredError sqref="A1:{last}{rows}" "#)?;
            write!(out, r#"numberStoredAsText="1" twoDigitTextYear="1"/></ignoredErrors>"#)?;
            write!(out, r#"<drawing xmlns:r="{RELATIONS}" r:id="rId1"/>"#)?;
        }
        write!(out, "</worksheet>")?;
        out.flush()
    }

    /// A sheet to be filled in: `drawing` lies over it, and numbers typed as text get no warning.
    pub fn add_form(
        &mut self,
        layout: Layout,
        drawing: &str,
        fill: impl FnOnce(&mut Sheet) -> io::Result<()>,
    ) -> io::Result<()> {
        let id = self.sheets.len() + 1;
        self.forms.push(id);
        self.add_sheet(layout, fill)?;
        self.start_part(&format!("xl/drawings/drawing{id}.xml"))?;
        self.archive.write_all(drawing.as_bytes())?;
        self.start_part(&format!("xl/worksheets/_rels/sheet{id}.xml.rels"))?;
        write!(
            self.archive,
            r#"<Relationships xmlns="{PACKAGE}/relationships"><Relationship Id="rId1" Type="{RELATIONS}/drawing" Target="../drawings/drawing{id}.xml"/></Relationships>"#
        )
    }

    /// Adds the parts that tie the sheets together, and gives the whole file.
    pub fn finish(mut self) -> io::Result<Vec<u8>> {
        let media = |part: &str, kind| {
            format!(r#"<Override PartName="/xl/{part}" ContentType="{MEDIA_TYPE}.{kind}+xml"/>"#)
        };
        let relation = |id: usize, kind, part: &str| {
            format!(r#"<Relationship Id="rId{id}" Type="{RELATIONS}/{kind}" Target="{part}"/>"#)
        };
        let mut types = format!(
            r#"<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>{}{}"#,
            media("workbook.xml", "sheet.main"),
            media("styles.xml", "styles"),
        );
        let (mut sheets, mut headers, mut relations) =
            (String::new(), String::new(), String::new());
        for (index, &(ref name, has_header)) in self.sheets.iter().enumerate() {
            let (id, name) = (index + 1, escape(name));
            let part = format!("worksheets/sheet{id}.xml");
            types += &media(&part, "worksheet");
            relations += &relation(id, "worksheet", &part);
            sheets += &format!(r#"<sheet name="{name}" sheetId="{id}" r:id="rId{id}"/>"#);
            if has_header {
                headers += &format!(
                    r#"<definedName name="_xlnm.Print_Titles" localSheetId="{index}">'{}'!$1:$1</definedName>"#,
                    name.replace('\'', "''")
                );
            }
        }
        for id in &self.forms {
            types += &format!(
                r#"<Override PartName="/xl/drawings/drawing{id}.xml" ContentType="application/vnd.openxmlformats-officedocument.drawing+xml"/>"#
            );
        }
        relations += &relation(self.sheets.len() + 1, "styles", "styles.xml");
        let book = format!(
            r#"<bookViews><workbookView/></bookViews><sheets xmlns:r="{RELATIONS}">{sheets}</sheets>{}"#,
            unless_empty("definedNames", headers)
        );
        let (of_types, of_relations) =
            (format!("{PACKAGE}/content-types"), format!("{PACKAGE}/relationships"));
        let root = relation(1, "officeDocument", "xl/workbook.xml");
        for (part, tag, namespace, content) in [
            ("xl/styles.xml", "styleSheet", MAIN, self.styles.xml()),
            ("xl/workbook.xml", "workbook", MAIN, book),
            ("xl/_rels/workbook.xml.rels", "Relationships", &of_relations, relations),
            ("_rels/.rels", "Relationships", &of_relations, root),
            ("[Content_Types].xml", "Types", &of_types, types),
        ] {
            self.start_part(part)?;
            write!(self.archive, r#"<{tag} xmlns="{namespace}">{content}</{tag}>"#)?;
        }
        Ok(self.archive.finish()?.into_inner())
    }

    fn start_part(&mut self, name: &str) -> io::Result<()> {
        let options = SimpleFileOptions::default().compression_method(CompressionMethod::Deflated);
        self.archive.start_file(name, options)?;
        writeln!(self.archive, "{DECLARATION}")
    }
}

/// Takes cells from left to right, row by row.
pub(super) struct Sheet<'a> {
    out: &'a mut dyn Write,
    styles: &'a mut Styles,
    /// The letters that name each column.
    columns: Vec<String>,
    row: usize,
    column: usize,
    /// The XML of this row so far.
    cells: String,
}

impl Sheet<'_> {
    pub fn skip(&mut self) {
        self.column += 1;
    }

    /// The number must be finite.
    pub fn number(&mut self, value: f64, style: Style) {
        self.start_cell(style);
        _ = write!(self.cells, "><v>{value}</v></c>");
    }

    pub fn text(&mut self, text: &str, style: Style) -> io::Result<()> {
        if text.chars().count() > MOST_CHARACTERS {
            return Err(io::Error::other(format!(
                "a cell has more than the {MOST_CHARACTERS} characters that a sheet allows; CSV has no such limit"
            )));
        }
        self.start_cell(style);
        if text.is_empty() {
            self.cells.push_str("/>");
        } else {
            let space = if text.trim() == text { "" } else { r#" xml:space="preserve""# };
            _ = write!(self.cells, r#" t="inlineStr"><is><t{space}>{}</t></is></c>"#, escape(text));
        }
        Ok(())
    }

    pub fn end_row(&mut self) -> io::Result<()> {
        write!(self.out, r#"<row r="{}">{}</row>"#, self.row, self.cells)?;
        self.cells.clear();
        (self.row, self.column) = (self.row + 1, 0);
        Ok(())
    }

    /// Leaves the tag open.
    fn start_cell(&mut self, style: Style) {
        _ = write!(self.cells, r#"<c r="{}{}""#, self.columns[self.column], self.row);
        if style != Style::General {
            _ = write!(self.cells, r#" s="{}""#, self.styles.index(style));
        }
        self.column += 1;
    }
}

/// A to Z, then AA, AB, and so on.
fn letters(column: usize) -> String {
    let before = (column / 26).checked_sub(1).map(letters).unwrap_or_default();
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}

/// The format forbids a list with nothing in it.
fn unless_empty(tag: &str, content: String) -> String {
    if content.is_empty() { content } else { format!("<{tag}>{content}</{tag}>") }
}

/// What XML cannot hold is written as `_xHHHH_`, and so is the `_` of text that looks like that.
pub(super) fn escape(text: &str) -> String {
    let is_like_code = |at: usize| match text.as_bytes().get(at..at + 7) {
        Some([b'_', b'x', digits @ .., b'_']) => digits.iter().all(u8::is_ascii_hexdigit),
        _ => false,
    };
    let mut escaped = String::with_capacity(text.len());
    for (at, character) in text.char_indices() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '_' if is_like_code(at) => escaped.push_str("_x005F_"),
            '\0'..='\u{8}' | '\u{b}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => {
                _ = write!(escaped, "_x{:04X}_", u32::from(character));
            }
            _ => escaped.push(character),
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use calamine::{Data, Reader, Xlsx};

    use super::*;

    #[test]
    fn another_reader_gets_back_any_text_in_any_column() {
        let texts = ["<a> & \"b\"", " spaces ", "_x0041_", "bell \u{7}", "字 ≈ pₖ", "=1+1"];
        let row: Vec<&str> = texts.into_iter().cycle().take(60).collect();
        let mut workbook = Workbook::new();
        let layout = Layout { name: "It's <1>", rows: 1, widths: &[9; 60], has_header: true };
        let fill = |sheet: &mut Sheet| {
            row.iter().try_for_each(|text| sheet.text(text, Style::Text))?;
            sheet.end_row()
        };
        workbook.add_sheet(layout, fill).unwrap();
        let mut read = Xlsx::new(Cursor::new(workbook.finish().unwrap())).unwrap();
        let cells = read.worksheet_range("It's <1>").unwrap();
        let expected: Vec<Data> = row.iter().map(|&text| Data::String(text.to_owned())).collect();
        assert_eq!(Vec::from_iter(cells.rows()), [expected]);
    }
}
