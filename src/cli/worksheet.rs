//! `pixelstep worksheet`: exercise sheets and their key, in a folder.

use std::path::PathBuf;

use clap::Args;
use clap::builder::RangedU64ValueParser;

use super::{Failure, output, problem, tracking};
use crate::catalog;
use crate::files::LocalDisk;
use crate::problem::exercise::Level;
use crate::problem::words::Word;
use crate::problem::{Class, Error, Problem};
use crate::teach::worksheet::{Style, Worksheet};
use crate::trace::Symbols;

#[derive(Args)]
pub(super) struct WorksheetArguments {
    /// An algorithm's id and the course's conventions, such as: bresenham --tie straight
    #[arg(required = true, value_name = "ID")]
    problem: Vec<String>,
    /// How many problems
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    count: usize,
    /// Any whole number from 0 up. The same one gives the same problems
    #[arg(long, value_name = "S", allow_hyphen_values = true)]
    random_seed: u64,
    /// The folder to write to, which is made if it is missing
    #[arg(long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    out_dir: PathBuf,
    /// 1 for plain cases, 2 for any direction or shape, 3 for ties and edge cases
    #[arg(long, default_value_t = 1, allow_hyphen_values = true,
        value_parser = RangedU64ValueParser::<usize>::new().range(1..=Level::ALL.len() as u64))]
    level: usize,
    /// The columns of the tables, beside those that an answer needs
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    columns: Vec<String>,
    /// The course's symbols: p=d renames the decision parameter, delta=d writes dx, and first=1 counts steps from 1
    #[arg(long, value_name = "CHANGES")]
    notation: Option<Symbols>,
}

pub(super) fn worksheet(arguments: &WorksheetArguments) -> Result<(), Failure> {
    let WorksheetArguments { problem, count, random_seed, out_dir, level, columns, notation } =
        arguments;
    let worksheet = Worksheet::new(&course(problem)?, Level::ALL[level - 1], *count, *random_seed)?
        .styled(&Style { symbols: notation.unwrap_or_default(), columns: columns.clone() })?;
    tracking::interruptibly(|| {
        tracking::watch(None, |progress| worksheet.save(&LocalDisk, out_dir, progress))
    })?;
    output::write(None, |out| writeln!(out, "{}", worksheet.receipt(&LocalDisk, out_dir)))
}

/// A problem with no inputs borrows those of an example, so they are looked for among the words.
fn course(arguments: &[String]) -> Result<Problem, Error> {
    let words = problem::words(arguments)?;
    if let [Word::Value(id), options @ ..] = words.as_slice() {
        let algorithm = catalog::find(id)?;
        let mut named = options.iter().filter_map(|word| match word {
            Word::Option(name) => algorithm.option(name),
            Word::Value(_) => None,
        });
        if let Some(input) = named.find(|spec| spec.class == Class::Input) {
            let error = Error::blaming(input.id, "a worksheet makes up its own inputs");
            return Err(error.with_remedy(format!("the same without --{}", input.id)));
        }
    }
    catalog::parse_words(&words)
}
