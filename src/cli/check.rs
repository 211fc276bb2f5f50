//! `pixelstep check`: marks students' tables.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use serde_json::json;

use super::{Failure, output, problem, wildcards};
use crate::catalog;
use crate::files::{read_bytes, read_text};
use crate::problem::{Error, Problem};
use crate::teach::check::{Binding, Checker, Report, Rules, Verdict, class};
use crate::teach::gradebook;

#[derive(Args)]
pub(super) struct CheckArguments {
    /// The problem, and then the students' files
    #[arg(required = true, value_name = "PROBLEM FILE")]
    problem: Vec<String>,
    /// In place of PROBLEM, a worksheet's problems.txt; each file's contents, and a number in its name, tell which it answers
    #[arg(long, value_name = "FILE")]
    problems: Option<PathBuf>,
    /// The format [default: text]
    #[arg(long)]
    format: Option<ReportFormat>,
    /// Accept only the problem's own conventions
    #[arg(long)]
    strict: bool,
    /// The columns that a table must have
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    columns: Vec<String>,
    /// Only the first N steps were asked for
    #[arg(long, value_name = "N")]
    steps: Option<NonZeroUsize>,
    /// Write to a file, in the format of its extension
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum ReportFormat {
    Text,
    Csv,
    Json,
}

/// Gives the worst verdict.
pub(super) fn check(arguments: &CheckArguments) -> Result<Verdict, Failure> {
    let path = arguments.output.as_deref();
    let format = output::format(arguments.format, path, &["csv", "json", "txt"])?;
    let binding = match () {
        _ if arguments.strict => Binding::All,
        _ if arguments.problems.is_some() => Binding::Printed,
        _ => Binding::Stated,
    };
    let rules = Rules {
        binding,
        columns: arguments.columns.clone(),
        steps: arguments.steps.map(NonZeroUsize::get),
    };
    let reports: Vec<(String, Report)> = match &arguments.problems {
        Some(list) => {
            let (lines, problems): (Vec<_>, Vec<_>) = read_problems(list)?.into_iter().unzip();
            let names = wildcards::expand(&arguments.problem);
            let files = Vec::from_iter(names.iter().map(Path::new));
            let reports = class::mark(&problems, &files, &rules, read, |index, error| {
                at_line(lines[index])(error)
            })?;
            names.into_iter().zip(reports).collect()
        }
        None => {
            let (words, files) = problem::split_from_files(&arguments.problem);
            let problem = problem::read(words)?;
            if files.is_empty() {
                let error = Error::new("there is no file to mark");
                return Err(error.with_remedy("pixelstep check PROBLEM table.csv").into());
            }
            let checker = Checker::new(&problem, &rules)?;
            wildcards::expand(files)
                .into_iter()
                .map(|file| (file.clone(), checker.check_read(read(Path::new(&file)))))
                .collect()
        }
    };
    output::write(path, |out| match format.unwrap_or(ReportFormat::Text) {
        ReportFormat::Text => {
            reports.iter().try_for_each(|(file, report)| write_text(file, report, out))
        }
        ReportFormat::Csv => gradebook::write(&reports, out),
        ReportFormat::Json => {
            let list: Vec<_> = reports.iter().map(|(file, report)| as_json(file, report)).collect();
            writeln!(out, "{:#}", json!(list))
        }
    })?;
    Ok(reports.iter().map(|(_, report)| report.verdict).min().unwrap_or(Verdict::Correct))
}

fn read(file: &Path) -> Result<Vec<u8>, String> {
    read_bytes(file).map_err(|error| error.to_string())
}

/// Each with the number of its line.
fn read_problems(list: &Path) -> Result<Vec<(usize, Problem)>, Failure> {
    let text = read_text(list)?;
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
    let read = |(line, text)| Ok((line, catalog::parse(text).map_err(at_line(line))?));
    lines.map(read).collect()
}

fn at_line(line: usize) -> impl Fn(Error) -> Error {
    move |error| Error::blaming("problems", format!("line {line}: {error}"))
}

fn write_text(file: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let marks = if report.verdict != Verdict::Unreadable {
        format!(", {} of {}", report.marks, report.out_of)
    } else {
        String::new()
    };
    writeln!(out, "{file}: {}{marks}\n  {}", report.verdict.name(), report.message)?;
    let conventions = report
        .conventions()
        .next()
        .is_some()
        .then(|| format!("Marked under {}.", gradebook::conventions(report)));
    let details = report
        .first_error
        .iter()
        .map(|fault| fault.working.clone())
        .chain(report.problem.iter().map(|problem| format!("Marked against {problem}.")))
        .chain(conventions)
        .chain([report.reading.clone()]);
    details.filter(|line| !line.is_empty()).try_for_each(|line| writeln!(out, "  {line}"))
}

fn as_json(file: &str, report: &Report) -> serde_json::Value {
    let convention: serde_json::Map<_, _> = report
        .conventions()
        .map(|(spec, value)| (spec.id.to_owned(), value.text().into()))
        .collect();
    let first_error = report.first_error.as_ref().map(|fault| {
        json!({"k": fault.k, "column": fault.column, "line": fault.line, "heading": fault.heading,
            "found": fault.found, "expected": fault.expected, "cause": fault.cause, "working": fault.working})
    });
    let message = format!("{} {}", report.message, report.reading);
    json!({"file": file, "verdict": report.verdict.name(), "convention": convention, "marks": report.marks,
        "out_of": report.out_of, "first_error": first_error, "message": message.trim_end(),
        "problem": report.problem.as_ref().map(Problem::to_string), "unmarked": report.unmarked})
}
