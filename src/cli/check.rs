//! `pixelstep check`: marks students' tables.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use serde_json::json;

use super::arguments::dialects;
use super::{Failure, output, problem, wildcards};
use crate::export::CsvDialect;
use crate::files::{read_bytes, read_text};
use crate::problem::Error;
use crate::teach::assignment::Assignment;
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
    /// The kind of CSV [default: plain]
    #[arg(long, value_name = "DIALECT", value_parser = dialects())]
    csv_dialect: Option<CsvDialect>,
    #[command(flatten)]
    demands: Demands,
    /// Write to a file, in the format of its extension
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Args)]
pub(super) struct Demands {
    /// Accept only the problem's own conventions
    #[arg(long)]
    strict: bool,
    /// The columns that a table must have
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    columns: Vec<String>,
    /// Only the first N steps were asked for
    #[arg(long, value_name = "N")]
    steps: Option<NonZeroUsize>,
}

impl Demands {
    pub fn rules(&self, usual: Binding) -> Rules {
        Rules {
            binding: if self.strict { Binding::All } else { usual },
            columns: self.columns.clone(),
            steps: self.steps.map(NonZeroUsize::get),
        }
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum ReportFormat {
    Text,
    Csv,
    Json,
}

/// Gives the worst verdict.
pub(super) fn check(arguments: &CheckArguments) -> Result<Verdict, Failure> {
    let path = arguments.output.as_deref();
    let format = output::format(arguments.format, path, &["csv", "json", "txt"])?;
    let format = output::with_dialect(format, arguments.csv_dialect, ReportFormat::Csv)?;
    let binding = if arguments.problems.is_some() { Binding::Printed } else { Binding::Stated };
    let rules = arguments.demands.rules(binding);
    let reports: Vec<(String, Report)> = match &arguments.problems {
        Some(list) => {
            let assignment = Assignment::read(&read_text(list)?)?;
            if !assignment.roster.is_empty() {
                let error = Error::blaming("problems", "it has a sheet for each student");
                return Err(error.with_remedy("pixelstep grade --problems FILE PATH").into());
            }
            let names = wildcards::expand(&arguments.problem);
            let files = Vec::from_iter(names.iter().map(Path::new));
            let reports =
                class::mark(&assignment.problems, &files, &rules, read, |index, error| {
                    assignment.blame(index, error)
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
        ReportFormat::Csv => {
            gradebook::write(&reports, arguments.csv_dialect.unwrap_or_default(), out)
        }
        ReportFormat::Json => {
            let list: Vec<_> =
                reports.iter().map(|(file, report)| gradebook::as_json(file, report)).collect();
            writeln!(out, "{:#}", json!(list))
        }
    })?;
    Ok(reports.iter().map(|(_, report)| report.verdict).min().unwrap_or(Verdict::Correct))
}

fn read(file: &Path) -> Result<Vec<u8>, String> {
    read_bytes(file).map_err(|error| error.to_string())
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
