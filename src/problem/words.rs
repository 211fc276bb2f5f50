//! Splits a problem's text into words, much as a shell does, and quotes them again.
//!
//! A shell's own rules will not do: `#` starts a picture or a color here, not a comment, and text
//! pasted from a handout has curly quotes.

use super::Error;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Word {
    /// An option's name, without its dashes.
    Option(String),
    Value(String),
}

impl Word {
    /// Reads one argument that a shell has already unquoted. `--from=1,2` gives two words.
    pub fn from_argument(argument: &str) -> Vec<Self> {
        // Word processors turn two hyphens into a dash.
        let name = ["--", "—", "–"].into_iter().find_map(|dashes| argument.strip_prefix(dashes));
        match name.filter(|name| name.starts_with(char::is_alphabetic)) {
            None => vec![Self::Value(argument.to_owned())],
            Some(name) => match name.split_once('=') {
                Some((name, value)) => {
                    vec![Self::Option(name.to_owned()), Self::Value(value.to_owned())]
                }
                None => vec![Self::Option(name.to_owned())],
            },
        }
    }
}

pub(crate) fn split(text: &str) -> Result<Vec<Word>, Error> {
    let mut words = Vec::new();
    let mut rest = text.trim_start_matches('\u{feff}').chars().peekable();
    loop {
        while rest.next_if(|c| c.is_whitespace()).is_some() {}
        let Some(&first) = rest.peek() else { return Ok(words) };
        let mut word = String::new();
        while let Some(character) = rest.next_if(|c| !c.is_whitespace()) {
            match closing_quote(character) {
                Some(closing) => read_quoted(&mut rest, closing, &mut word)?,
                None => word.push(character),
            }
        }
        if closing_quote(first).is_some() {
            words.push(Word::Value(word));
        } else {
            words.extend(Word::from_argument(&word));
        }
    }
}

fn closing_quote(opening: char) -> Option<char> {
    match opening {
        '"' | '\'' => Some(opening),
        '“' => Some('”'),
        '‘' => Some('’'),
        _ => None,
    }
}

fn read_quoted(
    rest: &mut impl Iterator<Item = char>,
    closing: char,
    word: &mut String,
) -> Result<(), Error> {
    while let Some(character) = rest.next() {
        match character {
            _ if character == closing => return Ok(()),
            '\\' if closing == '"' => match rest.next() {
                Some(escaped @ ('"' | '\\' | '$' | '`')) => word.push(escaped),
                other => word.extend(['\\'].into_iter().chain(other)),
            },
            _ => word.push(character),
        }
    }
    Err(Error::new(format!("a quotation is not closed: add {closing} at its end")))
}

/// A value as one word, for [`split`] and for a shell alike.
pub(crate) fn quote(value: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || ",./-+%".contains(c);
    if !value.is_empty() && !value.starts_with("--") && value.chars().all(is_plain) {
        return value.to_owned();
    }
    let mut quoted = String::from('"');
    for character in value.chars() {
        if "\"\\$`".contains(character) {
            quoted.push('\\');
        }
        quoted.push(character);
    }
    quoted + "\""
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quoted_value_comes_back_as_one_word() {
        for value in ["", "a b", "#.#/###", "--from", r#"say "hi" \ $x"#, "it's", "“a”"] {
            assert_eq!(split(&quote(value)), Ok(vec![Word::Value(value.to_owned())]), "{value}");
        }
    }

    #[test]
    fn text_from_a_word_processor_splits_the_same() {
        assert_eq!(split("—polygon “1,2 3,4”"), split("--polygon='1,2 3,4'"));
    }
}
