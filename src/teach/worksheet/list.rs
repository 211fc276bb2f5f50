//! What an instructor puts on a sheet.

use crate::catalog;
use crate::problem::words::{self, Word};
use crate::problem::{Class, Error, Problem, Spec};
use crate::teach::generate;
use crate::trace::Progress;

/// A longer table is no exercise by hand.
const MOST_STEPS: usize = 300;
/// Steps and writes: ample for so many steps, and soon used up by a run with far more.
const MOST_WORK: usize = 100_000;

/// One place on a sheet.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Item {
    /// The same for every student.
    Own(Problem),
    /// Made up under this algorithm and these conventions. Its inputs are not used.
    Random(Problem),
}

impl Item {
    pub fn random(course: &Problem, count: usize) -> Result<Vec<Self>, Error> {
        generate::exercise_of(course.algorithm)?;
        generate::check_count(count)?;
        Ok(vec![Self::Random(course.clone()); count])
    }

    /// One on each line, apart from blank lines and those that start with `#`.
    pub fn read_list(text: &str) -> Result<Vec<Self>, Error> {
        let refuse = |reason| Error::blaming("problems", reason);
        let lines = (1..).zip(text.lines().map(str::trim));
        let lines = Vec::from_iter(lines.filter(|(_, it)| !it.is_empty() && !it.starts_with('#')));
        let most = generate::MOST_PROBLEMS;
        match lines.len() {
            0 => return Err(refuse("the list has no problem; write one on each line".to_owned())),
            count if count > most => {
                return Err(refuse(format!(
                    "the list has {count} problems, and the limit is {most}"
                )));
            }
            _ => {}
        }
        let read =
            |(line, text)| Self::read(text).map_err(|it| refuse(format!("line {line}: {it}")));
        lines.into_iter().map(read).collect()
    }

    /// A line that gives no input asks for a random problem.
    fn read(line: &str) -> Result<Self, Error> {
        if line.starts_with('[') {
            return Err(Error::new(
                "a name in brackets starts one student's problems, and this list is for the whole class",
            ));
        }
        let words = words::split(line)?;
        let problem = catalog::parse_words(&words)?;
        generate::exercise_of(problem.algorithm)?;
        if Self::input_among(&words).is_none() {
            return Ok(Self::Random(problem));
        }
        let trace = Progress::allowing(MOST_WORK).over(|| problem.run()).transpose()?;
        if trace.is_none_or(|trace| trace.count() > MOST_STEPS) {
            return Err(Error::new(format!(
                "its table has more than {MOST_STEPS} rows, which is the limit for a worksheet"
            )));
        }
        Ok(Self::Own(problem))
    }

    /// A problem with no inputs borrows those of an example, so they are looked for in its words.
    pub fn input_among(words: &[Word]) -> Option<&'static Spec> {
        let [Word::Value(id), options @ ..] = words else { return None };
        let algorithm = catalog::find(id).ok()?;
        let mut named = options.iter().filter_map(|word| match word {
            Word::Option(name) => algorithm.option(name),
            Word::Value(_) => None,
        });
        named.find(|spec| spec.class == Class::Input)
    }

    /// The line that asks for a random problem under the conventions of this one.
    pub fn random_line(course: &Problem) -> String {
        let mut bare = course.clone();
        let inputs = course.algorithm.options.iter().filter(|spec| spec.class == Class::Input);
        inputs.for_each(|spec| bare.set(spec, None));
        bare.to_string()
    }

    pub fn problem(&self) -> &Problem {
        let (Self::Own(problem) | Self::Random(problem)) = self;
        problem
    }

    pub fn is_random(&self) -> bool {
        matches!(self, Self::Random(_))
    }
}
