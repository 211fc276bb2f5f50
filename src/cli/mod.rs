//! The command line.

mod arguments;
mod check;
mod code;
mod completions;
mod draw;
mod grade;
mod handout;
mod list;
mod open;
mod output;
mod problem;
mod test;
mod tracking;
mod wildcards;
mod worksheet;

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use crate::export::{Selection, Table, write_pixels};
use crate::files::FileError;
use crate::problem::Error;
use crate::teach::check::Verdict;
use crate::teach::{Opening, lab};
use crate::trace::{Numbers, Trace, Voice, markup};
use arguments::{Command, TableArguments};

/// Why a command did not finish.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error(transparent)]
    Input(#[from] Error),
    #[error(transparent)]
    File(#[from] FileError),
    #[error("cannot write the output: {}", crate::files::cause(.0))]
    Output(#[from] io::Error),
    #[error("{0}")]
    Window(String),
    #[error("interrupted")]
    Interrupted,
}

/// Runs one command. The caller supplies the window, so that nothing here depends on it.
pub(crate) fn main(
    arguments: impl IntoIterator<Item = OsString>,
    open_window: impl FnOnce(Opening) -> Result<(), String>,
) -> ExitCode {
    let open = |opening| open_window(opening).map_err(Failure::Window);
    let result = match arguments::parse(arguments) {
        Err(usage) => {
            _ = usage.print();
            return ExitCode::from(usage.exit_code() as u8);
        }
        Ok(None) => open(Opening::AsLeft),
        Ok(Some(Command::Open { problem, at_step })) => {
            open::opening(&problem, at_step).and_then(open)
        }
        Ok(Some(Command::List { id })) => list::list(id.as_deref()),
        Ok(Some(Command::Table(arguments))) => table(arguments),
        Ok(Some(Command::Pixels { problem, output })) => pixels(&problem, output.as_deref()),
        Ok(Some(Command::Draw(arguments))) => draw::draw(&arguments),
        Ok(Some(Command::Code(arguments))) => code::code(&arguments),
        Ok(Some(Command::Check(arguments))) => match check::check(&arguments) {
            Ok(Verdict::Unreadable) => return ExitCode::from(2),
            Ok(Verdict::Wrong | Verdict::Incomplete) => return ExitCode::FAILURE,
            other => other.map(|_| ()),
        },
        Ok(Some(Command::Grade(arguments))) => grade::grade(&arguments),
        Ok(Some(Command::Test(arguments))) => match test::test(&arguments) {
            Ok(lab::Verdict::Unusable) => return ExitCode::from(2),
            Ok(lab::Verdict::Wrong) => return ExitCode::FAILURE,
            other => other.map(|_| ()),
        },
        Ok(Some(Command::Worksheet(arguments))) => worksheet::worksheet(&arguments),
        Ok(Some(Command::Handout(arguments))) => handout::handout(&arguments),
        Ok(Some(Command::Completions { shell })) => completions::print(shell),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Output(error) | Failure::File(FileError { source: error, .. }))
            if error.kind() == io::ErrorKind::BrokenPipe =>
        {
            ExitCode::SUCCESS
        }
        Err(Failure::Interrupted) => ExitCode::from(tracking::INTERRUPTED_STATUS),
        Err(failure) => {
            _ = writeln!(io::stderr(), "error: {failure}");
            ExitCode::from(2)
        }
    }
}

fn table(arguments: TableArguments) -> Result<(), Failure> {
    let problem = problem::read(&arguments.problem)?;
    let format = output::table_format(&arguments)?;
    let numbers = Numbers { notation: arguments.numbers, ..Numbers::decimals(arguments.precision) };
    let selection = Selection {
        side: arguments.side,
        columns: arguments.columns,
        numbers,
        explain: arguments.explain,
        symbols: arguments.notation.unwrap_or_default(),
    };
    selection.layout(&problem)?;
    let trace = problem.run()?;
    let table = Table::new(&problem, &trace, &selection)?;
    output::write_tracked(arguments.output.as_deref(), |out, progress| {
        table.write(format, out, progress)
    })
}

fn pixels(words: &[String], path: Option<&Path>) -> Result<(), Failure> {
    output::check_extension(path, &["csv", "txt"])?;
    let trace = problem::read(words)?.run()?;
    output::write(path, |out| write_pixels(&trace, out))?;
    explain_if_blank(&trace);
    Ok(())
}

fn checked_step(step: Option<usize>, trace: &Trace) -> Result<Option<usize>, Error> {
    match step {
        Some(step) if step > trace.last() => {
            let error =
                Error::blaming("at-step", format!("the steps run from 0 to {}", trace.last()));
            Err(error
                .with_value(&step.to_string())
                .with_remedy(format!("--at-step {}", trace.last())))
        }
        _ => Ok(step),
    }
}

/// An empty result looks like a fault unless the reason is given.
fn explain_if_blank(trace: &Trace) {
    if trace.writes.is_blank() {
        for note in trace.explain(trace.last(), Voice::default()).notes {
            _ = writeln!(io::stderr(), "note: {}", markup::plain(&note));
        }
    }
}
