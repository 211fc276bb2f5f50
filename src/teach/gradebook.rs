//! Many marked tables as CSV or JSON, one row for each file.

use std::io::{self, Write};

use serde_json::json;

use super::check::Report;
use crate::export::{CsvDialect, write_csv};
use crate::problem::Problem;
use crate::trace::{Row, row};

/// The conventions under which a table was marked, as options.
pub(crate) fn conventions(report: &Report) -> String {
    report
        .conventions()
        .map(|(spec, value)| format!("{} {}", spec.id, value.text()))
        .collect::<Vec<_>>()
        .join(", ")
}

pub(crate) fn write(
    reports: &[(String, Report)],
    dialect: CsvDialect,
    out: &mut dyn Write,
) -> io::Result<()> {
    let header = row![
        "file",
        "verdict",
        "marks",
        "out_of",
        "convention",
        "k",
        "column",
        "message",
        "problem"
    ];
    let rows = reports.iter().map(|(file, report)| -> Row {
        let (k, column) =
            report.first_error.as_ref().map(|fault| (fault.k, fault.column.clone())).unzip();
        row![
            file.to_string(),
            report.verdict.name(),
            report.marks,
            report.out_of,
            conventions(report),
            k,
            column,
            report.message.clone(),
            report.problem.as_ref().map(ToString::to_string)
        ]
    });
    write_csv([header].into_iter().chain(rows), dialect, out)
}

pub(crate) fn as_json(file: &str, report: &Report) -> serde_json::Value {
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
