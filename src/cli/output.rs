//! Where a command's output goes, and in which format.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use clap::ValueEnum;

use super::arguments::{TableArguments, TableFormat};
use super::{Failure, tracking};
use crate::export::{CsvDialect, Format};
use crate::files;
use crate::problem::Error;
use crate::trace::Progress;

/// To the file if there is one, and otherwise to standard output.
pub(super) fn write(
    path: Option<&Path>,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Failure> {
    if let Some(path) = path {
        return tracking::interruptibly(|| {
            files::replace(path, |out| write(&mut tracking::Interruptible(out)))
        });
    }
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    write(&mut out)?;
    Ok(out.flush()?)
}

/// As [`write`], for work that may take long.
pub(super) fn write_tracked(
    path: Option<&Path>,
    work: impl FnOnce(&mut dyn Write, &Progress) -> io::Result<()>,
) -> Result<(), Failure> {
    let shows_bar = io::stderr().is_terminal() && !is_terminal(path);
    write(path, |out| {
        tracking::watch(shows_bar.then_some("Writing"), |progress| work(out, progress))
    })
}

fn is_terminal(path: Option<&Path>) -> bool {
    path.is_none() && io::stdout().is_terminal()
}

pub(super) fn table_format(arguments: &TableArguments) -> Result<Format, Error> {
    const BY_EXTENSION: [(&str, TableFormat); 7] = [
        ("csv", TableFormat::Csv),
        ("tsv", TableFormat::Tsv),
        ("txt", TableFormat::Text),
        ("md", TableFormat::Markdown),
        ("tex", TableFormat::Latex),
        ("json", TableFormat::Json),
        ("xlsx", TableFormat::Xlsx),
    ];
    let path = arguments.output.as_deref();
    let implied = BY_EXTENSION.iter().find(|(known, _)| extension(path).as_deref() == Some(known));
    let format = match (arguments.format, implied) {
        (Some(format), _) | (None, Some(&(_, format))) => format,
        (None, None) => {
            check_extension(path, &BY_EXTENSION.map(|(known, _)| known))?;
            if arguments.csv_dialect.is_some() { TableFormat::Csv } else { TableFormat::Text }
        }
    };
    with_dialect(Some(format), arguments.csv_dialect, TableFormat::Csv)?;
    Ok(match format {
        TableFormat::Csv => Format::Csv(arguments.csv_dialect.unwrap_or_default()),
        TableFormat::Text => Format::Text,
        TableFormat::Tsv => Format::Tsv,
        TableFormat::Markdown => Format::Markdown,
        TableFormat::Latex => Format::Latex,
        TableFormat::Json => Format::Json,
        TableFormat::Xlsx => check_workbook(path).map(|()| Format::Xlsx)?,
    })
}

/// A dialect asks for `csv`, and goes with no other format.
pub(super) fn with_dialect<F: PartialEq>(
    format: Option<F>,
    dialect: Option<CsvDialect>,
    csv: F,
) -> Result<Option<F>, Error> {
    match (format, dialect) {
        (format, None) => Ok(format),
        (Some(format), _) if format != csv => {
            Err(Error::blaming("csv-dialect", "it applies only to CSV").with_remedy("--format csv"))
        }
        _ => Ok(Some(csv)),
    }
}

pub(super) fn check_workbook(path: Option<&Path>) -> Result<(), Error> {
    if is_terminal(path) {
        let error = Error::blaming("format", "a terminal cannot show a workbook");
        return Err(error.with_value("xlsx").with_remedy("-o table.xlsx"));
    }
    Ok(())
}

/// The format that was named, or else the one that is named as the file's extension is.
pub(super) fn format<F: ValueEnum>(
    named: Option<F>,
    path: Option<&Path>,
    known: &[&str],
) -> Result<Option<F>, Error> {
    if named.is_none() {
        check_extension(path, known)?;
    }
    Ok(named.or_else(|| F::from_str(&extension(path)?, true).ok()))
}

/// Refuses a file whose extension promises a format that the command does not write.
pub(super) fn check_extension(path: Option<&Path>, known: &[&str]) -> Result<(), Error> {
    match (path, extension(path)) {
        (Some(path), Some(extension)) if !known.contains(&extension.as_str()) => {
            let reason =
                format!("this command writes .{}, and not .{extension}", known.join(", ."));
            let error = Error::blaming("output", reason).with_value(&path.to_string_lossy());
            Err(error.with_remedy(format!("-o {}", path.with_extension(known[0]).display())))
        }
        _ => Ok(()),
    }
}

fn extension(path: Option<&Path>) -> Option<String> {
    Some(path?.extension()?.to_string_lossy().to_lowercase())
}
