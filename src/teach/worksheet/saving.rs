//! The files of a set of worksheets.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::slice;

use super::{Edition, Run, Sheet, Worksheet, html, latex};
use crate::export::{Form, tex, write_forms};
use crate::files::{Disk, FileError};
use crate::trace::{Column, Progress, plural};

pub(crate) const PROBLEMS_FILE: &str = "problems.txt";
const SHEET_FILE: &str = "worksheet.html";
const WORKBOOK_FILE: &str = "answers.xlsx";
/// A wrong run can be longer than the right one, and its cells must stay text too.
const MORE_WORKBOOK_ROWS: usize = 60;
/// Turns the room for handwriting into that for typing.
const CHARACTERS_PER_MILLIMETER: f64 = 0.8;

#[derive(Clone, Copy)]
enum Document<'a> {
    Html(&'a [Sheet], Edition),
    Latex(Edition),
    Problems,
    Workbook(&'a Sheet),
    Header(&'a Run),
}

fn header_file(number: usize) -> String {
    format!("answer-{number}.csv")
}

impl Worksheet {
    /// Makes the folder if it is missing. Fails soon after `progress` is canceled.
    pub fn save(
        &self,
        disk: &dyn Disk,
        folder: &Path,
        progress: &Progress,
    ) -> Result<(), FileError> {
        let documents = self.documents();
        disk.make_folder(folder)?;
        for (done, (path, document)) in documents.iter().enumerate() {
            if let Some(inner) = path.parent().filter(|it| !it.as_os_str().is_empty()) {
                disk.make_folder(&folder.join(inner))?;
            }
            disk.replace(&folder.join(path), &|out| {
                progress.report(done, documents.len())?;
                self.write(*document, out)
            })?;
        }
        Ok(())
    }

    /// What was saved, and then a line for each thing to know about it.
    pub fn receipt(&self, disk: &dyn Disk, folder: &Path) -> String {
        let students = Vec::from_iter(self.sheets.iter().flat_map(|sheet| &sheet.student));
        let count = self.sheets[0].runs.len();
        let problems = match students.len() {
            0 => plural(count, "problem"),
            all => format!("{} of {} each", plural(all, "sheet"), plural(count, "problem")),
        };
        let mut lines = vec![format!("Saved {problems} and the key in {}", folder.display())];
        if students.len() > 1 && self.chance.is_none() {
            lines.push("No problem is random, so every student has the same ones.".to_owned());
        }
        lines.extend(
            self.shortages.iter().map(|it| format!("Some students share a problem: {it}.")),
        );
        let unset = students.iter().filter(|it| !tex::can_set(it.name.as_str())).count();
        if unset > 0 {
            lines.push(format!(
                "LaTeX lacks the letters of {}, and prints only the sheet's number there. The HTML has every name.",
                plural(unset, "name")
            ));
        }
        // They may hold a student's work, so they are not removed.
        let (next, is_left) =
            (header_file(count + 1), |name: &str| disk.entry(&folder.join(name)).is_some());
        if is_left(&next) {
            lines.push(format!("The files from {next} on are left from an earlier set."));
        }
        if !students.is_empty() && is_left(WORKBOOK_FILE) {
            lines.push(format!("The {WORKBOOK_FILE} beside the key is left from an earlier set."));
        }
        lines.join("\n")
    }

    fn documents(&self) -> Vec<(PathBuf, Document<'_>)> {
        let mut documents = vec![
            (SHEET_FILE.into(), Document::Html(&self.sheets, Edition::Blank)),
            ("key.html".into(), Document::Html(&self.sheets, Edition::Key)),
            ("worksheet.tex".into(), Document::Latex(Edition::Blank)),
            ("key.tex".into(), Document::Latex(Edition::Key)),
            (PROBLEMS_FILE.into(), Document::Problems),
        ];
        let headers = (1..).zip(&self.sheets[0].runs);
        documents.extend(headers.map(|(at, run)| (header_file(at).into(), Document::Header(run))));
        for sheet in &self.sheets {
            let mut own = PathBuf::new();
            if let Some(student) = &sheet.student {
                own.extend(["students", &student.folder]);
                let alone = Document::Html(slice::from_ref(sheet), Edition::Blank);
                documents.push((own.join(SHEET_FILE), alone));
            }
            documents.push((own.join(WORKBOOK_FILE), Document::Workbook(sheet)));
        }
        documents
    }

    fn write(&self, document: Document, out: &mut dyn Write) -> io::Result<()> {
        match document {
            Document::Html(sheets, edition) => html::write(self, sheets, edition, out),
            Document::Latex(edition) => latex::write(self, edition, out),
            Document::Problems => self.sheets.iter().try_for_each(|sheet| {
                sheet.student.iter().try_for_each(|it| writeln!(out, "[{}]", it.name.as_str()))?;
                sheet.runs.iter().try_for_each(|run| writeln!(out, "{}", run.problem))
            }),
            Document::Workbook(sheet) => {
                write_forms((1..).zip(&sheet.runs).map(|(at, run)| self.form(sheet, at, run)), out)
            }
            Document::Header(run) => {
                let columns = self.style.columns_of(&run.problem, Edition::Blank);
                write!(out, "{}\r\n", Vec::from_iter(columns.iter().map(|(_, it)| it.id)).join(","))
            }
        }
    }

    fn form(&self, sheet: &Sheet, number: usize, run: &Run) -> Form {
        let name = format!("Problem {number}");
        let owner = sheet.student.as_ref().map(|it| format!(" for {}", it.name.as_str()));
        let column = |(at, Column { id, .. })| {
            (id, ((run.room_for(at) * CHARACTERS_PER_MILLIMETER) as usize).max(id.len() + 2))
        };
        Form {
            note: self.note(run, &format!("{name}{}", owner.unwrap_or_default())),
            name,
            columns: self
                .style
                .columns_of(&run.problem, Edition::Blank)
                .into_iter()
                .map(column)
                .collect(),
            rows: run.empty_rows() + MORE_WORKBOOK_ROWS,
        }
    }
}
