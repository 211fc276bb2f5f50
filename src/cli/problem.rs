//! A problem from the arguments of a command.

use std::path::Path;

use super::{Failure, wildcards};
use crate::catalog;
use crate::files::read_text;
use crate::problem::words::{self, Word};
use crate::problem::{Error, Kind, Problem};

pub(super) fn read(arguments: &[String]) -> Result<Problem, Failure> {
    let mut words = words(arguments)?;
    inline_picture_files(&mut words)?;
    Ok(catalog::parse_words(&words)?)
}

pub(super) fn words(arguments: &[String]) -> Result<Vec<Word>, Error> {
    let mut words = Vec::new();
    for (index, argument) in arguments.iter().enumerate() {
        // The first may be a whole problem in one pair of quotes.
        words.extend(if index == 0 {
            words::split(argument)?
        } else {
            Word::from_argument(argument)
        });
    }
    Ok(words)
}

pub(super) fn split_from_files(words: &[String]) -> (&[String], &[String]) {
    words.split_at(problem_length(words))
}

/// The problem ends with its last option's value, which may be several words of numbers.
fn problem_length(words: &[String]) -> usize {
    let is_option = |word: &String| matches!(Word::from_argument(word)[0], Word::Option(_));
    let Some(option) = words.iter().rposition(is_option) else { return 1 };
    let first = (option + if words[option].contains('=') { 1 } else { 2 }).min(words.len());
    let is_value = |word: &&String| {
        !word.contains(char::is_alphabetic)
            && !wildcards::has_wildcard(word)
            && !Path::new(word).exists()
    };
    first + words[first..].iter().take_while(is_value).count()
}

/// Replaces `@FILE` by the file's rows. This happens here alone, so that the text of a problem,
/// wherever it comes from, can never make the program read a file.
fn inline_picture_files(words: &mut [Word]) -> Result<(), Failure> {
    let [Word::Value(id), options @ ..] = words else { return Ok(()) };
    let algorithm = catalog::find(id)?;
    let mut current = None;
    for word in options {
        match word {
            Word::Option(name) => current = algorithm.option(name),
            Word::Value(value) => {
                let picture = current.filter(|spec| matches!(spec.kind, Kind::Picture { .. }));
                if let (Some(spec), Some(path)) = (picture, value.strip_prefix('@')) {
                    let rows = read_text(Path::new(path))
                        .map_err(|error| spec.error(error.to_string()))?;
                    // Checked now, so that an error names the file and not its contents.
                    spec.parse(&rows)
                        .map_err(|error| Error { value: Some(value.clone()), ..error })?;
                    *value = rows;
                }
            }
        }
    }
    Ok(())
}
