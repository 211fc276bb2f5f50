//! The commands and their own options.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, CommandFactory, Parser, Subcommand, ValueEnum};

use super::check::CheckArguments;
use super::code::CodeArguments;
use super::draw::DrawArguments;
use super::grade::GradeArguments;
use super::test::TestArguments;
use super::worksheet::WorksheetArguments;
use crate::export::CsvDialect;
use crate::trace::{Notation, Numbers, Symbols};

const ABOUT_PROBLEMS: &str = "\
A PROBLEM is an algorithm's id and its options, such as
  bresenham --from 20,10 --to 30,18 --tie straight
`pixelstep list` names the algorithms, and `pixelstep list ID` their options.";

/// Shows how shapes become pixels, one step at a time. With no command, opens the window.
#[derive(Parser)]
#[command(name = "pixelstep", version, after_help = ABOUT_PROBLEMS)]
pub(super) struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Open the window on a problem, a link, or a lesson's file
    #[command(after_help = ABOUT_PROBLEMS)]
    Open {
        #[arg(required = true)]
        problem: Vec<String>,
        /// Start at this step
        #[arg(long, value_name = "K", allow_hyphen_values = true)]
        at_step: Option<usize>,
    },
    /// List the algorithms, or the options, columns and examples of one
    List { id: Option<String> },
    /// Print the step table
    #[command(after_help = ABOUT_PROBLEMS)]
    Table(TableArguments),
    /// Print each pixel written, as CSV
    #[command(after_help = ABOUT_PROBLEMS)]
    Pixels {
        #[arg(required = true)]
        problem: Vec<String>,
        /// Write to a file
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
    },
    /// Draw the picture
    #[command(after_help = ABOUT_PROBLEMS)]
    Draw(DrawArguments),
    /// Print a whole program in C or Python that runs the problem
    #[command(after_help = ABOUT_PROBLEMS)]
    Code(CodeArguments),
    /// Mark students' tables
    #[command(after_help = ABOUT_PROBLEMS)]
    Check(CheckArguments),
    /// Mark a class's zip archive or folder, with one row for each student
    Grade(GradeArguments),
    /// Try a student's program for a line, a circle or an ellipse on a few hundred inputs
    #[command(after_help = crate::teach::lab::WARNING)]
    Test(TestArguments),
    /// Make exercise sheets of random problems or your own, and their answer key
    Worksheet(WorksheetArguments),
    /// Write a lesson as a handout, with each slide's figure, table and notes
    Handout(super::handout::HandoutArguments),
    /// Print a script that completes commands, algorithms and their options in a shell
    #[command(after_help = "In bash, for example:\n  source <(pixelstep completions bash)")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub(super) struct TableArguments {
    #[arg(required = true)]
    pub problem: Vec<String>,
    /// Write to a file, in the format of its extension
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The format [default: text]
    #[arg(long)]
    pub format: Option<TableFormat>,
    /// Only these columns, in this order, such as k,p,x_next
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    pub columns: Vec<String>,
    /// A side table for the whole run, in place of the steps
    #[arg(long, value_name = "NAME")]
    pub side: Option<String>,
    /// How to write numbers that are not whole
    #[arg(long, default_value = "decimal", value_parser = named(&[
        ("decimal", Notation::Decimal),
        ("fraction", Notation::Fraction),
    ]))]
    pub numbers: Notation,
    /// The most decimals to write
    #[arg(long, value_name = "N", default_value_t = Numbers::default().precision, allow_hyphen_values = true,
        value_parser = clap::value_parser!(u8).range(..=i64::from(Numbers::MAX_PRECISION)))]
    pub precision: u8,
    /// Add a column that explains each step
    #[arg(long)]
    pub explain: bool,
    /// The course's symbols: p=d renames the decision parameter, delta=d writes dx, and first=1 counts steps from 1
    #[arg(long, value_name = "CHANGES")]
    pub notation: Option<Symbols>,
    /// The kind of CSV [default: plain]
    #[arg(long, value_name = "DIALECT", value_parser = dialects())]
    pub csv_dialect: Option<CsvDialect>,
}

pub(super) fn dialects() -> impl TypedValueParser<Value = CsvDialect> {
    named(&[
        ("plain", CsvDialect::Plain),
        ("excel", CsvDialect::Excel),
        ("excel-semicolon", CsvDialect::ExcelSemicolon),
    ])
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum TableFormat {
    Text,
    Csv,
    Tsv,
    Markdown,
    Latex,
    Json,
    Xlsx,
}

/// Parses one of a few names, so that the library's enums need not know of clap.
pub(super) fn named<T: Copy + Send + Sync + 'static>(
    values: &'static [(&'static str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(values.iter().map(|&(name, _)| name)).try_map(|typed| {
        values
            .iter()
            .find(|(name, _)| *name == typed)
            .map(|&(_, value)| value)
            .ok_or("unknown name")
    })
}

pub(super) fn parse(
    arguments: impl IntoIterator<Item = OsString>,
) -> Result<Option<Command>, clap::Error> {
    Ok(Cli::try_parse_from(problem_last(arguments.into_iter().collect()))?.command)
}

/// A problem's options belong to its algorithm, and clap does not know them. So the command's own
/// options are moved to the front, and all the rest is put after `--`.
fn problem_last(arguments: Vec<OsString>) -> Vec<OsString> {
    let mut cli = Cli::command();
    cli.build();
    let command = arguments.get(1).and_then(|name| cli.find_subcommand(name));
    let Some(command) =
        command.filter(|command| command.get_positionals().any(|arg| arg.get_id() == "problem"))
    else {
        return arguments;
    };
    let mut rest = arguments.into_iter();
    let mut own: Vec<OsString> = rest.by_ref().take(2).collect();
    let mut problem = Vec::new();
    while let Some(argument) = rest.next() {
        let text = argument.to_string_lossy().into_owned();
        let name = text.split('=').next().unwrap_or_default();
        let option = command.get_arguments().find(|arg| {
            arg.get_long().is_some_and(|long| name.strip_prefix("--") == Some(long))
                || arg.get_short().is_some_and(|short| name.starts_with(&format!("-{short}")))
        });
        match option {
            Some(option) => {
                own.push(argument);
                // As in `--output=a.csv` and `-oa.csv`.
                let has_value = text.contains('=') || !text.starts_with("--") && text.len() > 2;
                if option.get_action().takes_values() && !has_value {
                    own.extend(rest.next());
                }
            }
            None if text == "--" => problem.extend(rest.by_ref()),
            None => problem.push(argument),
        }
    }
    own.into_iter().chain([OsString::from("--")]).chain(problem).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog;

    #[test]
    fn no_algorithm_takes_the_name_of_a_commands_option() {
        let mut cli = Cli::command();
        cli.build();
        let names = cli
            .get_subcommands()
            .flat_map(|command| command.get_arguments())
            .filter_map(|arg| arg.get_long());
        for name in names {
            for algorithm in catalog::ALL {
                assert!(algorithm.option(name).is_none(), "{} --{name}", algorithm.id);
            }
        }
    }
}
