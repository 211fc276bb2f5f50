//! Classes that are made here, with tables from the textbook's loop.

mod archives;
mod names;
mod tables;

use std::io::{Cursor, Write};

use super::*;
use crate::files::LocalDisk;
use crate::teach::check::Binding;

/// They are worth 11, 8 and 10 marks.
pub(crate) const LINES: [[i64; 4]; 3] = [[20, 10, 30, 18], [2, 3, 9, 7], [1, 5, 10, 7]];

pub(crate) fn problem([x1, y1, x2, y2]: [i64; 4]) -> String {
    format!("bresenham --from {x1},{y1} --to {x2},{y2}\n")
}

/// From row `slip` on, p is 2 too large.
pub(crate) fn worked([x1, mut y, x2, y2]: [i64; 4], slip: Option<i64>) -> String {
    let (dx, dy) = (x2 - x1, y2 - y);
    let (mut p, mut text) = (2 * dy - dx, "k,x,y,p\n".to_owned());
    for k in 0..=dx {
        p += 2 * i64::from(slip == Some(k));
        text += &format!("{k},{},{y},{p}\n", x1 + k);
        let rises = i64::from(p >= 0);
        (y, p) = (y + rises, p + 2 * dy - 2 * dx * rises);
    }
    text
}

pub(crate) fn right(index: usize) -> Vec<u8> {
    worked(LINES[index], None).into()
}

/// The first problem, with one mark lost in row 3.
pub(crate) fn slipped() -> Vec<u8> {
    worked(LINES[0], Some(3)).into()
}

pub(crate) fn zipped(files: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn graded_by(problems: &str, files: &[(&str, Vec<u8>)]) -> Class {
    let (folder, progress) = (tempfile::tempdir().unwrap(), Progress::default());
    let path = folder.path().join("class.zip");
    std::fs::write(&path, zipped(files)).unwrap();
    let rules = Rules { binding: Binding::Printed, ..Rules::default() };
    let grader = Grader::new(Assignment::read(problems).unwrap(), rules).unwrap();
    let submissions = grader.collect(&LocalDisk, &[path], &progress).unwrap();
    grader.class(grader.grade(submissions, &progress).unwrap())
}

fn graded(files: &[(&str, Vec<u8>)]) -> Class {
    graded_by(&LINES.map(problem).concat(), files)
}

/// Each as `name: 11 - 10`, with a `!` if it needs a look.
fn rows(class: &Class) -> Vec<String> {
    let row = |student: &Student| {
        let marks =
            (0..class.width).map(|at| student.marks(at).map_or("-".into(), |it| it.to_string()));
        let look = if student.needs_look() { " !" } else { "" };
        format!("{}: {}{look}", student.name, Vec::from_iter(marks).join(" "))
    };
    class.students.iter().map(row).collect()
}

#[track_caller]
fn assert_noted(student: &Student, words: &str) {
    assert!(student.all_notes().contains(words), "{}", student.all_notes());
}
