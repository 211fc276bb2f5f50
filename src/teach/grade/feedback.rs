//! A page for each student, and one on the class's slips. Each is HTML that needs no other file.

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::Path;

use super::{Answer, Class, Note, Student};
use crate::export::svg::{self, escape};
use crate::export::{FigureFormat, FigureOptions, figure_view};
use crate::figure::{Palette, Scene};
use crate::files::{Disk, FileError};
use crate::problem::Problem;
use crate::teach::check::{Mark, MarkedTable, Verdict};
use crate::trace::{Annotations, Progress, Question, Trace, Voice};

const STYLE: &str = "\
body { font: 11pt/1.4 system-ui, sans-serif; color: #1c2330; background: #fff; max-width: 190mm;
  margin: 0 auto; padding: 6mm; overflow-wrap: anywhere }
h1 { font-size: 17pt; margin: 0 }
h2 { font-size: 12.5pt; margin: 0 }
p, ul { margin: 1.5mm 0 }
section { break-inside: avoid; border-top: 1px solid #d5d9e0; margin-top: 4mm; padding-top: 3mm }
small, figcaption { font-size: 9pt; color: #555e6d }
.work { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 4mm; overflow-x: auto }
figure { flex: 1 1 80mm; max-width: 130mm; margin: 0 }
svg { display: block; width: 100%; height: auto }
table { border-collapse: collapse; font-size: 9.5pt; overflow-wrap: normal }
th, td { border: 1px solid #d5d9e0; padding: 0.3mm 2mm; text-align: right }
.wrong { background: #fde3e1; color: #a31515; font-weight: bold }
.followed { background: #fff4d6 }
";
const LONGEST_FILE_NAME: usize = 40;
const MOST_ROWS: usize = 200;

/// Makes the folder if it is missing. Of a student's name only letters and digits reach a file's.
pub(crate) fn save(
    class: &Class,
    disk: &dyn Disk,
    folder: &Path,
    progress: &Progress,
) -> Result<(), FileError> {
    disk.make_folder(folder)?;
    let mut taken = HashSet::new();
    for (done, student) in class.students.iter().enumerate() {
        let words = student.name.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty());
        let plain = Vec::from_iter(words).join("-").to_lowercase();
        let plain = String::from_iter(plain.chars().take(LONGEST_FILE_NAME));
        let (mut name, mut count) = (format!("feedback-{plain}.html"), 1);
        while !taken.insert(name.clone()) {
            count += 1;
            name = format!("feedback-{plain}-{count}.html");
        }
        disk.replace(&folder.join(name), &|out| {
            progress.report(done, class.students.len())?;
            write_page(&format!("Feedback for {}", student.name), out, |out| {
                write_student(student, out)
            })
        })?;
    }
    disk.replace(&folder.join("summary.html"), &|out| {
        write_page("The class's most common slips", out, |out| write_slips(class, out))
    })
}

fn write_page(
    title: &str,
    out: &mut dyn Write,
    body: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let title = escape(title);
    writeln!(out, r#"<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">"#)?;
    writeln!(out, r#"<meta name="viewport" content="width=device-width, initial-scale=1">"#)?;
    writeln!(out, "<title>{title}</title><style>\n{STYLE}</style></head><body><h1>{title}</h1>")?;
    body(out)?;
    writeln!(out, "</body></html>")
}

fn write_student(student: &Student, out: &mut dyn Write) -> io::Result<()> {
    if let Some((total, out_of)) = student.total().zip(student.out_of()) {
        let so_far = if student.needs_look() { " so far" } else { "" };
        writeln!(out, "<p><b>{total} of {out_of} marks{so_far}.</b></p>")?;
    }
    for note in student.notes.iter().filter_map(Note::for_student) {
        writeln!(out, "<p>{}</p>", escape(&note))?;
    }
    for (number, task) in (1..).zip(&student.tasks) {
        let standing = match task.answer.as_ref().map(|answer| &answer.report) {
            Some(it) => format!("{}, {} of {}", it.verdict.name(), it.marks, it.out_of),
            None if student.needs_look() => "not marked".to_owned(),
            None => "not handed in".to_owned(),
        };
        writeln!(out, "<section><h2>Problem {number}: {standing}</h2>")?;
        writeln!(out, "<p><small>{}</small></p>", escape(&task.problem.to_string()))?;
        task.answer.iter().try_for_each(|answer| write_answer(answer, out))?;
        writeln!(out, "</section>")?;
    }
    Ok(())
}

fn write_answer(Answer { source, report }: &Answer, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "<p>{} <small>From {}.</small></p>", escape(&report.message), escape(source))?;
    let Some(problem) = report.marked_as.as_ref().filter(|_| report.verdict == Verdict::Wrong)
    else {
        return Ok(());
    };
    if let Some(fault) = &report.first_error {
        writeln!(out, "<p><b>The right working.</b> {}</p>", escape(&fault.working))?;
    }
    let trace = problem.run().map_err(io::Error::other)?;
    let mut overlay = Annotations::default();
    report.table.draw_pixels(&trace, &mut overlay);
    writeln!(out, r#"<div class="work">"#)?;
    write_table(&report.table, out)?;
    let step = report.step_of_first_error();
    let annotations =
        step.map(|step| trace.annotations(step, Voice::default())).unwrap_or_default();
    let question = Question { annotations, shows_pixels: true, ..Question::new("", &[]) };
    let legend = match report.table.pixels.len() {
        0 => "",
        _ => " Your pixels are the purple squares. A × marks one that the run does not draw.",
    };
    let caption = format!("The right run, and the step of your first mistake.{legend}");
    write_figure(problem, &trace, (trace.last(), Some(&question)), &overlay, &caption, out)?;
    writeln!(out, "</div>")
}

fn write_table(table: &MarkedTable, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "<div><table><tr>")?;
    table.headings.iter().try_for_each(|heading| write!(out, "<th>{}</th>", escape(heading)))?;
    let first = table.first_error.map_or(0, |(row, _)| row.saturating_sub(MOST_ROWS / 2));
    for row in table.rows.iter().skip(first).take(MOST_ROWS) {
        write!(out, "</tr>\n<tr>")?;
        for cell in row {
            let opening = match cell.mark {
                Mark::Wrong => r#"<td class="wrong">✗&nbsp;"#,
                Mark::Followed => r#"<td class="followed">↳&nbsp;"#,
                Mark::Right | Mark::Unmarked => "<td>",
            };
            write!(out, "{opening}{}</td>", escape(&cell.text))?;
        }
    }
    writeln!(out, "</tr></table><small>✗ wrong &nbsp; ↳ follows from a mistake</small></div>")
}

fn write_figure(
    problem: &Problem,
    trace: &Trace,
    (step, question): (usize, Option<&Question>),
    overlay: &Annotations,
    caption: &str,
    out: &mut dyn Write,
) -> io::Result<()> {
    let handles = &problem.handles();
    let view = figure_view(trace, handles, FigureFormat::Tikz, &FigureOptions::default());
    let view = view.map_err(io::Error::other)?;
    let scene =
        Scene { handles, overlay, question, ..Scene::new(trace, step, view, &Palette::LIGHT) };
    writeln!(out, "<figure>")?;
    svg::write_element(&scene.figure(), view.area, caption, out)?;
    writeln!(out, "<figcaption>{}</figcaption></figure>", escape(caption))
}

fn write_slips(class: &Class, out: &mut dyn Write) -> io::Result<()> {
    let more = if class.slips.is_empty() {
        "No table has a mistake"
    } else {
        "A table's first mistake counts"
    };
    writeln!(out, "<p>{}. {more}.</p>", class.headline())?;
    for slip in &class.slips {
        let [sentence, heading, command] =
            [slip.sentence(), slip.heading(), slip.command()].map(|it| escape(&it));
        writeln!(out, "<section><h2>{sentence}</h2><p>{heading}. To open it at its step:</p>")?;
        writeln!(out, "<p><code>{command}</code></p>")?;
        let trace = slip.problem.run().map_err(io::Error::other)?;
        let caption = trace.explain(slip.step, Voice::default()).plain();
        write_figure(
            &slip.problem,
            &trace,
            (slip.step, None),
            &Annotations::default(),
            &caption,
            out,
        )?;
        writeln!(out, "</section>")?;
    }
    Ok(())
}
