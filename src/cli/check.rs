//! `pixelstep check`: marks students' tables.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use serde_json::json;

use super::{Failure, output, problem};
use crate::algorithms;
use crate::files::{read_bytes, read_text};
use crate::problem::Error;
use crate::teach::check::{Checker, Report, Verdict};
use crate::teach::gradebook;

#[derive(Args)]
pub(super) struct CheckArguments {
    /// The problem, and then the students' files
    #[arg(required = true, value_name = "PROBLEM FILE")]
    problem: Vec<String>,
    /// In place of PROBLEM, a worksheet's problems.txt; each file answers the number that ends its name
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
    let checker = |problem| Checker::new(&problem, arguments.strict, &arguments.columns);
    let (checkers, files) = match &arguments.problems {
        Some(path) => {
            let text = read_text(path)?;
            let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
            let read = |(number, line): (usize, &str)| {
                algorithms::parse(line)
                    .and_then(checker)
                    .map_err(|error| Error::blaming("problems", format!("line {number}: {error}")))
            };
            (lines.map(read).collect::<Result<Vec<_>, _>>()?, &arguments.problem[..])
        }
        None => {
            let (words, files) = arguments.problem.split_at(problem_length(&arguments.problem));
            (vec![checker(problem::read(words)?)?], files)
        }
    };
    if files.is_empty() {
        return Err(Error::new("there is no file to mark")
            .with_remedy("pixelstep check PROBLEM table.csv")
            .into());
    }
    let mark = |file: &String| {
        let number = if arguments.problems.is_some() { ending_number(file) } else { Some(1) };
        let Some(checker) = number.and_then(|number| checkers.get(number.checked_sub(1)?)) else {
            return Report::unreadable(&format!(
                "its name must end in a problem's number, from 1 to {}",
                checkers.len()
            ));
        };
        read_bytes(Path::new(file)).map_or_else(
            |error| Report::unreadable(&error.to_string()),
            |bytes| checker.check(&bytes),
        )
    };
    let reports: Vec<(&str, Report)> =
        files.iter().map(|file| (file.as_str(), mark(file))).collect();
    let path = arguments.output.as_deref();
    let implied = path
        .and_then(Path::extension)
        .and_then(|extension| ReportFormat::from_str(&extension.to_string_lossy(), true).ok());
    output::write(path, |out| match arguments.format.or(implied).unwrap_or(ReportFormat::Text) {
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

/// The problem ends with its last option's value, which may be several words of numbers.
fn problem_length(words: &[String]) -> usize {
    let Some(option) = words.iter().rposition(|word| word.starts_with("--")) else { return 1 };
    let first = (option + if words[option].contains('=') { 1 } else { 2 }).min(words.len());
    let is_value =
        |word: &&String| !word.contains(char::is_alphabetic) && !Path::new(word).exists();
    first + words[first..].iter().take_while(is_value).count()
}

fn ending_number(file: &str) -> Option<usize> {
    let stem = Path::new(file).file_stem()?.to_str()?;
    stem[stem.trim_end_matches(|c: char| c.is_ascii_digit()).len()..].parse().ok()
}

fn write_text(file: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let marks = if report.out_of > 0 {
        format!(", {} of {}", report.marks, report.out_of)
    } else {
        String::new()
    };
    writeln!(out, "{file}: {}{marks}\n  {}", report.verdict.name(), report.message)?;
    let conventions = (!report.conventions.is_empty())
        .then(|| format!("Marked under {}.", gradebook::conventions(report)));
    let details = report
        .first_error
        .iter()
        .map(|fault| fault.working.clone())
        .chain(conventions)
        .chain([report.reading.clone()]);
    details.filter(|line| !line.is_empty()).try_for_each(|line| writeln!(out, "  {line}"))
}

fn as_json(file: &str, report: &Report) -> serde_json::Value {
    let convention: serde_json::Map<_, _> = report
        .conventions
        .iter()
        .map(|(spec, value)| (spec.id.to_owned(), value.text().into()))
        .collect();
    let first_error = report.first_error.as_ref().map(|fault| {
        json!({"k": fault.k, "column": fault.column, "found": fault.found, "expected": fault.expected, "cause": fault.cause, "working": fault.working})
    });
    let message = format!("{} {}", report.message, report.reading);
    json!({"file": file, "verdict": report.verdict.name(), "convention": convention, "marks": report.marks,
        "out_of": report.out_of, "first_error": first_error, "message": message.trim_end()})
}
