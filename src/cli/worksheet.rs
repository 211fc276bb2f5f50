//! `pixelstep worksheet`: exercise sheets and their key, in a folder.

use std::path::PathBuf;

use clap::Args;
use clap::builder::RangedU64ValueParser;

use super::{Failure, output, problem, tracking};
use crate::catalog;
use crate::files::{LocalDisk, read_text};
use crate::problem::exercise::Level;
use crate::problem::words::Word;
use crate::problem::{Error, Problem};
use crate::teach::worksheet::{Item, PROBLEMS_FILE, Plan, Style, Worksheet, roster};
use crate::trace::Symbols;

#[derive(Args)]
pub(super) struct WorksheetArguments {
    /// One or more algorithms' ids, each with the course's conventions, such as: bresenham --tie straight dda
    #[arg(required_unless_present = "problems", requires = "count", value_name = "ID")]
    problem: Vec<String>,
    /// How many random problems of each algorithm
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    count: Option<usize>,
    /// Your own problems, one on each line. A line with no inputs stands for a random problem
    #[arg(long, value_name = "FILE")]
    problems: Option<PathBuf>,
    /// Give each student other random problems: a list of names, or a roster as CSV
    #[arg(long, value_name = "FILE")]
    students: Option<PathBuf>,
    /// Any whole number from 0 up. The same one gives the same problems
    #[arg(
        long,
        value_name = "S",
        allow_hyphen_values = true,
        required_unless_present = "problems"
    )]
    random_seed: Option<u64>,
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
    let WorksheetArguments { students, random_seed, out_dir, level, columns, notation, .. } =
        arguments;
    let items = items(arguments)?;
    if random_seed.is_none() && items.iter().any(Item::is_random) {
        let reason = "a line with no inputs stands for a random problem, which needs a seed";
        return Err(Error::blaming("random-seed", reason).with_remedy("--random-seed 7").into());
    }
    let plan = Plan {
        level: Level::ALL[level - 1],
        seed: random_seed.unwrap_or_default(),
        students: match students {
            Some(file) => roster::read(&read_text(file)?)?,
            None => Vec::new(),
        },
        style: Style::for_all(&items, notation.unwrap_or_default(), columns)?,
    };
    let worksheet = Worksheet::new(&items, &plan)?;
    tracking::interruptibly(|| {
        tracking::watch(None, |progress| worksheet.save(&LocalDisk, out_dir, progress))
    })?;
    output::write(None, |out| writeln!(out, "{}", worksheet.receipt(&LocalDisk, out_dir)))
}

/// Those of the file, and then those of the command line.
fn items(arguments: &WorksheetArguments) -> Result<Vec<Item>, Failure> {
    if arguments.count.is_some() && arguments.problem.is_empty() {
        let reason = "it counts the random problems of an algorithm, and none is named";
        return Err(Error::blaming("count", reason).with_remedy("the same without --count").into());
    }
    let mut items = Vec::new();
    if let Some(file) = &arguments.problems {
        items = Item::read_list(&read_text(file)?)?;
        let written = arguments.out_dir.join(PROBLEMS_FILE).canonicalize().ok();
        if written.is_some() && written == file.canonicalize().ok() {
            let reason =
                format!("the set has its own {PROBLEMS_FILE}, which would replace your list");
            return Err(Error::blaming("out-dir", reason).with_remedy("another folder").into());
        }
    }
    for words in arguments.problem.chunk_by(|before, word| !starts_course(before, word)) {
        items.extend(Item::random(&course(words)?, arguments.count.unwrap_or_default())?);
    }
    Ok(items)
}

/// An algorithm's id does, unless it is the value of the option before it.
fn starts_course(before: &str, word: &str) -> bool {
    !matches!(Word::from_argument(before)[..], [Word::Option(_)] if !before.contains(' '))
        && word.split_whitespace().next().is_some_and(|id| catalog::find(id).is_ok())
}

fn course(arguments: &[String]) -> Result<Problem, Error> {
    let words = problem::words(arguments)?;
    if let Some(input) = Item::input_among(&words) {
        let error = Error::blaming(input.id, "a worksheet makes up its own inputs");
        let remedy =
            format!("the same without --{}, or your own problems with --problems FILE", input.id);
        return Err(error.with_remedy(remedy));
    }
    catalog::parse_words(&words)
}
