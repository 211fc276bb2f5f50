//! A handout as one HTML file that needs no other.

use std::io::{self, Write};

use super::{Block, Section};
use crate::export::html::from_markup;
use crate::export::svg::escape;

const STYLE: &str = "\
@page { margin: 15mm }
body { font: 10.5pt/1.35 Helvetica, Arial, sans-serif; color: #000; background: #fff; max-width: 180mm; margin: 0 auto }
@media screen { body { padding: 15mm 4mm } }
h1 { font-size: 18pt; margin: 0 }
h2 { font-size: 12.5pt; margin: 7mm 0 1mm }
h3 { font-size: 10.5pt; margin: 2mm 0 0.5mm }
h2, h3 { break-after: avoid }
p { margin: 1mm 0 }
sub, sup { line-height: 0 }
.item { padding-left: 6mm; text-indent: -6mm }
.item span:first-child { display: inline-block; width: 6mm; text-indent: 0 }
.head { break-inside: avoid }
.work { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 4mm; margin: 2mm 0 }
figure { margin: 0; max-width: 100% }
svg { display: block; width: 100%; height: auto }
table { border-collapse: collapse; font-size: 9pt }
caption { text-align: left }
th, td { border: 0.5pt solid #999; padding: 0.1mm 1.5mm; text-align: right }
.lines { break-inside: avoid }
.lines p { margin-top: 0; margin-bottom: 0.5mm }
";

pub(super) fn begin(title: &str, out: &mut dyn Write) -> io::Result<()> {
    let title = escape(title);
    writeln!(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">")?;
    writeln!(out, r#"<meta name="viewport" content="width=device-width">"#)?;
    writeln!(
        out,
        "<title>{title}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n<h1>{title}</h1>"
    )
}

pub(super) fn section(section: &Section, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "<section>\n<div class=\"head\">\n<h2>{}</h2>", escape(&section.title))?;
    notes(&section.notes[0], out)?;
    writeln!(out, r#"<div class="work">"#)?;
    if let Some(drawing) = &section.drawing {
        writeln!(out, r#"<figure style="width: {:.0}pt">"#, 0.5 * drawing.area().width())?;
        drawing.write_inline(out)?;
        writeln!(out, "</figure>")?;
    }
    for table in &section.tables {
        let row = |tag: &str, cells: &[String]| {
            String::from_iter(
                cells.iter().map(|cell| format!("<{tag}>{}</{tag}>", from_markup(cell))),
            )
        };
        writeln!(
            out,
            "<table>\n<caption>{}</caption>\n<tr>{}</tr>",
            from_markup(&table.caption),
            row("th", &table.headings)
        )?;
        table.rows.iter().try_for_each(|cells| writeln!(out, "<tr>{}</tr>", row("td", cells)))?;
        writeln!(out, "</table>")?;
    }
    writeln!(out, "</div>")?;
    notes(&section.notes[1], out)?;
    writeln!(out, "</div>")?;
    for (heading, lines) in &section.workings {
        writeln!(out, "<h3>{heading}</h3>\n<div class=\"lines\">")?;
        for (depth, line) in lines {
            writeln!(out, r#"<p style="margin-left: {}mm">{}</p>"#, 5 * depth, from_markup(line))?;
        }
        writeln!(out, "</div>")?;
    }
    writeln!(out, "</section>")
}

fn notes(blocks: &[Block], out: &mut dyn Write) -> io::Result<()> {
    blocks.iter().try_for_each(|Block { bullet, markup, .. }| match bullet {
        Some(bullet) => {
            writeln!(out, r#"<p class="item"><span>{bullet}</span>{}</p>"#, from_markup(markup))
        }
        None => writeln!(out, "<p>{}</p>", from_markup(markup)),
    })
}
