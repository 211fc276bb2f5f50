//! A worksheet as one HTML file that needs no other, laid out for A4 and Letter paper.

use std::io::{self, Write};

use super::page::{Block, Table, Task};
use super::{Edition, Sheet, Student, Worksheet};
use crate::export::html::from_markup;
use crate::export::svg::{self, escape};

const STYLE: &str = "\
@page { margin: 15mm }
body { font: 10pt/1.25 Helvetica, Arial, sans-serif; color: #000; background: #fff;
  max-width: 180mm; margin: 0 auto }
@media screen { body { padding: 15mm } }
h1 { font-size: 16pt; margin: 0 0 3mm }
h2 { font-size: 12pt; margin: 0 }
p { margin: 1mm 0 }
article + article { break-before: page }
@media screen { article + article { margin-top: 15mm } }
.student { font-size: 13pt; font-weight: bold; margin: 0 0 3mm }
.legend { font-size: 8.5pt }
sub, sup { line-height: 0 }
.name { display: flex; gap: 2mm; margin: 5mm 0 3mm }
.name span { flex: 1; border-bottom: 0.5pt solid }
.name span:first-child { flex: 3 }
section { break-inside: avoid; padding-top: 5mm }
.work { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 3mm; margin-top: 2mm }
figure { margin: 0; max-width: 100% }
svg { display: block; width: 100%; height: auto }
.tables { display: flex; flex: 1; align-items: flex-start; gap: 3mm }
table { flex: 1; border-collapse: collapse; font-size: 9pt }
th, td { border: 0.5pt solid #777; padding: 0.2mm 1mm; text-align: center }
th { border-bottom: 1pt solid #000; white-space: nowrap }
.blank td { height: 5mm }
";
/// Typographic points to a point of a figure's surface.
const FIGURE_SCALE: f64 = 0.6;

pub(super) fn write(
    worksheet: &Worksheet,
    sheets: &[Sheet],
    edition: Edition,
    out: &mut dyn Write,
) -> io::Result<()> {
    let title = escape(&worksheet.title(edition));
    let class = if edition == Edition::Key { "key" } else { "blank" };
    writeln!(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">")?;
    writeln!(out, "<title>{title}</title>\n<style>\n{STYLE}</style>\n</head>")?;
    writeln!(out, "<body class=\"{class}\">")?;
    for sheet in sheets {
        writeln!(out, "<article>\n<header>\n<h1>{title}</h1>")?;
        match &sheet.student {
            Some(Student { number, name, .. }) => {
                let name = escape(name.as_str());
                writeln!(out, r#"<p class="student">Sheet {number}: <bdi>{name}</bdi></p>"#)?
            }
            None if edition == Edition::Blank => {
                writeln!(out, r#"<div class="name">Name <span></span> Date <span></span></div>"#)?
            }
            None => {}
        }
        writeln!(out, "<p>{}</p>\n</header>", from_markup(&worksheet.preface(edition)))?;
        worksheet.tasks(sheet, edition).try_for_each(|task| write_task(&task?, out))?;
        writeln!(out, "</article>")?;
    }
    writeln!(out, "</body>\n</html>")
}

fn write_task(task: &Task, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "<section>\n<h2>Problem {}</h2>", task.number)?;
    for paragraph in &task.paragraphs {
        writeln!(out, "<p>{}</p>", from_markup(paragraph))?;
    }
    if let Some(legend) = &task.legend {
        writeln!(out, r#"<p class="legend">{}</p>"#, from_markup(legend))?;
    }
    write!(out, r#"<div class="work">"#)?;
    if let Some((figure, area)) = &task.grid {
        writeln!(out, r#"<figure style="width: {:.0}pt">"#, FIGURE_SCALE * area.width())?;
        svg::write_element(figure, *area, &format!("The grid of problem {}", task.number), out)?;
        writeln!(out, "</figure>")?;
    }
    for (index, band) in task.table.bands().iter().enumerate() {
        if index > 0 {
            writeln!(out, r#"<section><div class="work">"#)?;
        }
        write_tables(&task.table, band, out)?;
        writeln!(out, "</div>\n</section>")?;
    }
    Ok(())
}

fn write_tables(table: &Table, band: &[Block], out: &mut dyn Write) -> io::Result<()> {
    let width = table.width();
    let all_blocks = width * band.len() as f64;
    // Tables that need more than the room beside the figure go under it.
    writeln!(out, r#"<div class="tables" style="flex-basis: {all_blocks}mm">"#)?;
    for &block in band {
        write!(out, "<table>\n<tr>")?;
        for (heading, room) in &table.columns {
            let (share, heading) = (100.0 * room / width, from_markup(heading));
            write!(out, r#"<th style="width: {share:.0}%">{heading}</th>"#)?;
        }
        writeln!(out, "</tr>")?;
        for row in block {
            let cells: Vec<String> = row.iter().map(|cell| from_markup(cell)).collect();
            writeln!(out, "<tr><td>{}</td></tr>", cells.join("</td><td>"))?;
        }
        writeln!(out, "</table>")?;
    }
    writeln!(out, "</div>")
}
