//! A workbook of empty tables to fill in.

use std::io::{self, Write};

use super::style::Style;
use super::workbook::{Layout, Workbook, escape};
use crate::trace::markup::{self, Script, Span};

const DRAWING: &str = "http://schemas.openxmlformats.org/drawingml/2006";
/// The units of a drawing in one point.
const POINT: usize = 12_700;
/// The note's width and the height of its lines, in points, and the letters that surely fit a line.
const NOTE_WIDTH: usize = 340;
const LINE_HEIGHT: usize = 15;
const LINE_LENGTH: usize = 52;

/// One sheet. Its cells are formatted as text, so `3/4` and `3,4` stay as they are typed.
pub(crate) struct Form {
    pub name: String,
    /// Each heading, with its column's width in characters.
    pub columns: Vec<(&'static str, usize)>,
    pub rows: usize,
    /// Paragraphs of markup. They go in a text box beside the table, where no reader of cells
    /// can take their numbers for answers.
    pub note: Vec<String>,
}

pub(crate) fn write_forms(
    forms: impl IntoIterator<Item = Form>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut workbook = Workbook::new();
    for Form { name, columns, rows, note } in forms {
        let widths = Vec::from_iter(columns.iter().map(|&(_, width)| width));
        let layout = Layout { name: &name, rows: 1 + rows, widths: &widths, has_header: true };
        workbook.add_form(layout, &text_box(&note, columns.len()), |sheet| {
            columns.iter().try_for_each(|(heading, _)| sheet.text(heading, Style::Header))?;
            sheet.end_row()?;
            (0..rows).try_for_each(|_| {
                columns.iter().try_for_each(|_| sheet.text("", Style::Text))?;
                sheet.end_row()
            })
        })?;
    }
    out.write_all(&workbook.finish()?)
}

/// A drawing of one box, whose corner is under the header in this column.
fn text_box(paragraphs: &[String], column: usize) -> String {
    let lines = |text: &String| markup::plain(text).chars().count().div_ceil(LINE_LENGTH).max(1);
    let height = LINE_HEIGHT * (1 + paragraphs.iter().map(lines).sum::<usize>());
    let size = format!(r#"cx="{}" cy="{}""#, NOTE_WIDTH * POINT, height * POINT);
    let fill = |color| format!(r#"<a:solidFill><a:srgbClr val="{color}"/></a:solidFill>"#);
    let run = |Span { text, style }| {
        let baseline = match style.script {
            Script::Normal => 0,
            Script::Sub => -25_000,
            Script::Super => 30_000,
        };
        format!(
            r#"<a:r><a:rPr lang="en-US" sz="1100" b="{}" baseline="{baseline}">{}<a:latin typeface="Calibri"/></a:rPr><a:t>{}</a:t></a:r>"#,
            u8::from(style.bold),
            fill("000000"),
            escape(&text)
        )
    };
    let paragraph = |text: &String| {
        format!("<a:p>{}</a:p>", String::from_iter(markup::parse(text).into_iter().map(run)))
    };
    [
        &format!(r#"<wsDr xmlns="{DRAWING}/spreadsheetDrawing" xmlns:a="{DRAWING}/main">"#),
        &format!("<oneCellAnchor><from><col>{column}</col><colOff>{}</colOff>", 12 * POINT),
        &format!("<row>1</row><rowOff>{}</rowOff></from><ext {size}/>", 4 * POINT),
        r#"<sp><nvSpPr><cNvPr id="2" name="Problem"/><cNvSpPr txBox="1"/></nvSpPr>"#,
        &format!(r#"<spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>"#),
        r#"<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>"#,
        &format!("{}<a:ln>{}</a:ln></spPr>", fill("F5F7FA"), fill("B4B9C2")),
        r#"<txBody><a:bodyPr wrap="square" anchor="t"/><a:lstStyle/>"#,
        &String::from_iter(paragraphs.iter().map(paragraph)),
        "</txBody></sp><clientData/></oneCellAnchor></wsDr>",
    ]
    .map(|part: &str| part.to_owned())
    .concat()
}
