//! A handout as a whole LaTeX document.

use std::io::{self, Write};

use super::{Block, Section};
use crate::export::tex::{self, from_markup};

pub(super) fn begin(title: &str, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}\n\\section*{{{}}}", tex::PREAMBLE, tex::text(title))
}

pub(super) fn section(section: &Section, out: &mut dyn Write) -> io::Result<()> {
    // The heading stays with its figure.
    writeln!(out, "\n\\bigskip\\begin{{minipage}}{{\\linewidth}}\\raggedright\\parskip=3pt")?;
    writeln!(out, r"{{\large\bfseries {}\par}}", tex::text(&section.title))?;
    if let Some(drawing) = &section.drawing {
        notes(&section.notes[0], out)?;
        writeln!(out, r"\medskip\fitted{{\scalebox{{0.8}}{{%")?;
        drawing.write_inline(out)?;
        writeln!(out, r"\unskip}}}}\hspace{{3mm}}%")?;
    }
    for table in &section.tables {
        let row = |cells: &[String]| {
            Vec::from_iter(cells.iter().map(|cell| from_markup(cell))).join(" & ")
        };
        writeln!(
            out,
            r"\fitted{{\footnotesize\begin{{tabular}}{{@{{}}l@{{}}}}\strut {}\\",
            from_markup(&table.caption)
        )?;
        writeln!(out, r"\begin{{tabular}}{{|{}}}\hline", "r|".repeat(table.headings.len()))?;
        [&table.headings]
            .into_iter()
            .chain(&table.rows)
            .try_for_each(|cells| writeln!(out, r"{} \\\hline", row(cells)))?;
        writeln!(out, r"\end{{tabular}}\end{{tabular}}}}\hspace{{3mm}}%")?;
    }
    writeln!(out, "\\end{{minipage}}\\par\\medskip")?;
    // Text alone may be longer than a page.
    notes(&section.notes[usize::from(section.drawing.is_some())], out)?;
    for (heading, lines) in &section.workings {
        writeln!(out, r"\smallskip\textbf{{{heading}}}\par\nopagebreak")?;
        for (depth, line) in lines {
            writeln!(out, r"{{\parskip=1pt\leftskip={}mm {}\par}}", 5 * depth, from_markup(line))?;
        }
    }
    Ok(())
}

fn notes(blocks: &[Block], out: &mut dyn Write) -> io::Result<()> {
    blocks.iter().try_for_each(|Block { bullet, markup, .. }| match bullet {
        Some(bullet) => writeln!(
            out,
            r"\hangindent=6mm\makebox[6mm][l]{{{}}}{}\par",
            tex::text(bullet),
            from_markup(markup)
        ),
        None => writeln!(out, r"{}\par", from_markup(markup)),
    })
}
