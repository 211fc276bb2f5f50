//! `pixelstep test`: tries students' programs.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use serde_json::json;

use super::{Failure, output, problem, tracking, wildcards};
use crate::catalog;
use crate::geometry::Pixel;
use crate::problem::words::Word;
use crate::problem::{Class, Error};
use crate::teach::lab::{self, Report, Request, Test, Verdict};

#[derive(Args)]
pub(super) struct TestArguments {
    /// An algorithm's id, and then files of C, C++ or Python. With inputs after the id, only those are tried
    #[arg(required = true, value_name = "ID FILE")]
    problem: Vec<String>,
    /// In place of a file, a command that reads the numbers from standard input and prints pixels
    #[arg(long, value_name = "COMMAND")]
    run: Option<String>,
    /// The function to call
    #[arg(long, value_name = "NAME", conflicts_with = "run")]
    function: Option<String>,
    /// The order of its arguments or of its typed input, from x1,y1,x2,y2 or xc,yc,r or xc,yc,rx,ry, and whole numbers
    #[arg(long, value_name = "NAMES", allow_hyphen_values = true)]
    arguments: Option<String>,
    /// Accept only the problem's own conventions
    #[arg(long)]
    strict: bool,
    /// The format [default: text]
    #[arg(long)]
    format: Option<TestFormat>,
    /// Write to a file, in the format of its extension
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum TestFormat {
    Text,
    Json,
}

/// Gives the worst verdict.
pub(super) fn test(arguments: &TestArguments) -> Result<Verdict, Failure> {
    let path = arguments.output.as_deref();
    let format =
        output::format(arguments.format, path, &["txt", "json"])?.unwrap_or(TestFormat::Text);
    let (words, files) = problem::split_from_files(&arguments.problem);
    let words = problem::words(words)?;
    let problem = catalog::parse_words(&words)?;
    let is_input = |word: &Word| matches!(word, Word::Option(id) if problem.algorithm.option(id).is_some_and(|spec| spec.class == Class::Input));
    let test = Test::new(&Request {
        is_only_input: words.iter().any(is_input),
        problem,
        is_strict: arguments.strict,
        function: arguments.function.clone(),
        arguments: arguments.arguments.clone(),
    })?;
    if files.is_empty() == arguments.run.is_none() {
        let reason = if files.is_empty() {
            "there is no program to test"
        } else {
            "give files or --run, and not both"
        };
        return Err(Error::new(reason).with_remedy("pixelstep test ID lab.c").into());
    }
    let reports = tracking::stoppably("Testing", |progress| {
        let of_command = arguments
            .run
            .iter()
            .map(|line| (line.clone(), lab::test_command(&test, line, progress)));
        let files = wildcards::expand(files).into_iter().take_while(|_| !progress.is_stopped());
        let of_files =
            files.map(|file| (file.clone(), lab::test_file(&test, Path::new(&file), progress)));
        Vec::from_iter(of_command.chain(of_files))
    })?;
    output::write(path, |out| match format {
        TestFormat::Text => {
            reports.iter().try_for_each(|(file, report)| write_text(file, report, out))
        }
        TestFormat::Json => {
            let list = Vec::from_iter(reports.iter().map(|(file, report)| as_json(file, report)));
            writeln!(out, "{:#}", json!(list))
        }
    })?;
    Ok(reports.iter().map(|(_, report)| report.verdict).min().unwrap_or(Verdict::Correct))
}

fn write_text(file: &str, report: &Report, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{file}: {}", report.verdict.name())?;
    report.summary().iter().try_for_each(|sentence| writeln!(out, "  {sentence}"))?;
    for failure in &report.failures {
        writeln!(out, "\n  {}", failure.description())?;
        failure.drawing.picture().iter().try_for_each(|row| writeln!(out, "    {row}"))?;
        writeln!(out, "  To see why: pixelstep open {}", failure.drawing.problem)?;
    }
    if !report.failures.is_empty() {
        writeln!(out, "\n  # right   o missing   X extra")?;
    }
    Ok(())
}

fn as_json(file: &str, report: &Report) -> serde_json::Value {
    let convention: serde_json::Map<_, _> = report
        .conventions()
        .map(|(spec, value)| (spec.id.to_owned(), value.text().into()))
        .collect();
    let pairs = |pixels: &[Pixel]| Vec::from_iter(pixels.iter().map(|pixel| [pixel.x, pixel.y]));
    let failures = Vec::from_iter(report.failures.iter().map(|failure| {
        let lab::Drawing { problem, missing, extra, .. } = &failure.drawing;
        json!({"problem": problem.to_string(), "kind": failure.kind.name(), "missing": pairs(missing),
            "extra": pairs(extra), "cause": failure.description()})
    }));
    json!({"file": file, "verdict": report.verdict.name(), "called": report.called, "convention": convention,
        "tried": report.tried, "failures": failures, "message": report.summary().join(" ")})
}
