//! `pixelstep grade`: marks a class, one row for each student.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::arguments::dialects;
use super::check::Demands;
use super::{Failure, output, tracking, wildcards};
use crate::export::CsvDialect;
use crate::files::{LocalDisk, read_text};
use crate::teach::assignment::Assignment;
use crate::teach::check::Binding;
use crate::teach::grade::book::{self, Format};
use crate::teach::grade::{Grader, feedback};

#[derive(Args)]
pub(super) struct GradeArguments {
    /// Zip archives, folders and files, as the course platform gives them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<String>,
    /// A worksheet's problems.txt
    #[arg(long, value_name = "FILE")]
    problems: PathBuf,
    /// Write a page for each student, and a summary of the most common slips, in this folder
    #[arg(long, value_name = "DIR")]
    feedback: Option<PathBuf>,
    /// The format [default: text]
    #[arg(long)]
    format: Option<BookFormat>,
    /// The kind of CSV [default: excel in a file, and otherwise plain]
    #[arg(long, value_name = "DIALECT", value_parser = dialects())]
    csv_dialect: Option<CsvDialect>,
    #[command(flatten)]
    demands: Demands,
    /// Write to a file, in the format of its extension
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum BookFormat {
    Text,
    Csv,
    Json,
    Xlsx,
}

pub(super) fn grade(arguments: &GradeArguments) -> Result<(), Failure> {
    let (path, dialect) = (arguments.output.as_deref(), arguments.csv_dialect);
    let format = output::format(arguments.format, path, &["csv", "xlsx", "json", "txt"])?;
    let usual = if path.is_some() { CsvDialect::Excel } else { CsvDialect::Plain };
    let format = match output::with_dialect(format, dialect, BookFormat::Csv)? {
        None | Some(BookFormat::Text) => Format::Text,
        Some(BookFormat::Csv) => Format::Csv(dialect.unwrap_or(usual)),
        Some(BookFormat::Json) => Format::Json,
        Some(BookFormat::Xlsx) => output::check_workbook(path).map(|()| Format::Xlsx)?,
    };
    let assignment = Assignment::read(&read_text(&arguments.problems)?)?;
    let grader = Grader::new(assignment, arguments.demands.rules(Binding::Printed))?;
    let paths = Vec::from_iter(wildcards::expand(&arguments.paths).into_iter().map(PathBuf::from));
    let students = tracking::stoppably("Grading", |progress| -> Result<_, Failure> {
        Ok(grader.grade(grader.collect(&LocalDisk, &paths, progress)?, progress)?)
    })??;
    let class = grader.class(students);
    // A pager that is closed early ends the command, so the gradebook comes last.
    if let Some(folder) = &arguments.feedback {
        tracking::stoppably("Writing", |progress| {
            feedback::save(&class, &LocalDisk, folder, progress)
        })??;
    }
    output::write(path, |out| book::write(&class, format, out))
}
