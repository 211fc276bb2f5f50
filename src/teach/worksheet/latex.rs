//! A worksheet as a whole LaTeX document.

use std::io::{self, Write};

use super::page::{Block, Table, Task};
use super::{Edition, Student, Worksheet};
use crate::export::tex::PREAMBLE;
use crate::export::{tex, tikz};

/// A page never breaks inside a minipage.
const UNBROKEN: &str = "\n\\bigskip\\begin{minipage}{\\linewidth}\\raggedright";

pub(super) fn write(
    worksheet: &Worksheet,
    edition: Edition,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "{PREAMBLE}")?;
    for sheet in &worksheet.sheets {
        let title = tex::text(&worksheet.title(edition));
        writeln!(out, "\\clearpage\\setcounter{{page}}{{1}}\n\\section*{{{title}}}")?;
        let student = sheet.student.as_ref();
        let name = student.map(|it| it.name.as_str()).filter(|name| tex::can_set(name));
        if let Some(Student { number, .. }) = student {
            let name = name.map(|name| format!(": {}", tex::text(name))).unwrap_or_default();
            writeln!(out, r"{{\large\bfseries Sheet {number}{name}\par}}")?;
        }
        if edition == Edition::Blank && name.is_none() {
            writeln!(out, r"\bigskip Name \rule{{10cm}}{{0.4pt}}\quad Date \rule{{4cm}}{{0.4pt}}")?;
            writeln!(out, r"\par\medskip")?;
        }
        writeln!(out, r"{}\par", tex::from_markup(&worksheet.preface(edition)))?;
        worksheet.tasks(sheet, edition).try_for_each(|task| write_task(task?, edition, out))?;
    }
    writeln!(out, "\n\\end{{document}}")
}

fn write_task(task: Task, edition: Edition, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{UNBROKEN}\n{{\\large\\bfseries Problem {}\\par}}", task.number)?;
    for paragraph in &task.paragraphs {
        writeln!(out, r"\smallskip {}\par", tex::from_markup(paragraph))?;
    }
    if let Some(legend) = &task.legend {
        writeln!(out, r"\smallskip{{\footnotesize {}\par}}", tex::from_markup(legend))?;
    }
    writeln!(out, r"\lineskip=3mm\medskip")?;
    if let Some((figure, area)) = task.grid {
        writeln!(out, r"\fitted{{%")?;
        tikz::Picture::new(figure, area).map_err(io::Error::other)?.write(out)?;
        writeln!(out, r"\unskip}}\hspace{{3mm}}%")?;
    }
    for (index, band) in task.table.bands().iter().enumerate() {
        if index > 0 {
            writeln!(out, "{UNBROKEN}")?;
        }
        writeln!(out, r"\fitted{{\small")?;
        write_tables(&task.table, band, edition, out)?;
        writeln!(out, "\\unskip}}\n\\end{{minipage}}")?;
    }
    Ok(())
}

fn write_tables(
    table: &Table,
    band: &[Block],
    edition: Edition,
    out: &mut dyn Write,
) -> io::Result<()> {
    let is_blank = edition == Edition::Blank;
    let heading = |(heading, room): &(String, f64)| {
        let heading = tex::from_markup(heading);
        // The padding of a cell is 2 mm. The unseen rule keeps the rest open.
        let width = if is_blank { room - 2.0 } else { 0.0 };
        format!(r"\shortstack{{\rule{{{width}mm}}{{0pt}}\\\strut {heading}}}")
    };
    let headings: Vec<String> = table.columns.iter().map(heading).collect();
    let (types, stretch) = ("c|".repeat(headings.len()), if is_blank { 1.5 } else { 1.1 });
    writeln!(out, r"\renewcommand{{\arraystretch}}{{{stretch}}}%")?;
    for &block in band {
        writeln!(out, r"\begin{{tabular}}[t]{{|{types}}}\hline")?;
        writeln!(out, r"{} \\\hline", headings.join(" & "))?;
        for row in block {
            let cells: Vec<String> = row.iter().map(|cell| tex::from_markup(cell)).collect();
            writeln!(out, r"{} \\\hline", cells.join(" & "))?;
        }
        writeln!(out, r"\end{{tabular}}\quad")?;
    }
    Ok(())
}
