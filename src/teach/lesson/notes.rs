//! A slide's notes: paragraphs and lists, with `**bold**`, `p_k`, `x_{k+1}` and `r^{2}`.
//!
//! A backslash keeps the next character as it is. Format 1 had plain text only.

use crate::trace::markup;

/// A paragraph, or one item of a list.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Block {
    /// `•`, or a number with its period.
    pub bullet: Option<String>,
    pub markup: String,
    /// Whether it comes before the first empty line, and so shows from the start.
    pub is_opening: bool,
}

pub(crate) fn blocks(notes: &str) -> Vec<Block> {
    let mut blocks: Vec<Block> = Vec::new();
    for (index, paragraph) in notes.trim().split("\n\n").enumerate() {
        let first = blocks.len();
        for line in paragraph.lines().map(str::trim).filter(|line| !line.is_empty()) {
            let (bullet, text) =
                split_bullet(line).map_or((None, line), |(bullet, text)| (Some(bullet), text));
            let markup = to_markup(&Vec::from_iter(text.split_whitespace()).join(" "));
            match blocks[first..].last_mut() {
                // Line ends within a paragraph are only those of the file.
                Some(block) if bullet.is_none() => block.markup.extend([" ", &markup]),
                _ => blocks.push(Block { bullet, markup, is_opening: index == 0 }),
            }
        }
    }
    blocks
}

fn split_bullet(line: &str) -> Option<(String, &str)> {
    let (word, rest) = line.split_once(' ')?;
    let is_number = word
        .strip_suffix('.')
        .is_some_and(|digits| digits.len() <= 2 && digits.parse::<u8>().is_ok());
    match word {
        "-" | "*" => Some(("•".to_owned(), rest)),
        _ => is_number.then(|| (word.to_owned(), rest)),
    }
}

/// Lets through only the part of the trace's markup that notes have.
fn to_markup(text: &str) -> String {
    let (mut result, mut rest) = (String::new(), text.chars().peekable());
    while let Some(character) = rest.next() {
        match (character, rest.peek().copied()) {
            ('\\', Some(next)) => {
                result += &markup::escape(&String::from(rest.next().unwrap_or(next)))
            }
            ('*', Some(next @ '*')) | ('^', Some(next @ '{')) => {
                result.extend([character, rest.next().unwrap_or(next)])
            }
            ('_', Some(next)) if next == '{' || next.is_alphanumeric() => result.push('_'),
            ('}', _) => result.push('}'),
            _ => result += &markup::escape(&String::from(character)),
        }
    }
    result
}

/// Notes that show `text` as it is.
pub(crate) fn from_plain(text: &str) -> String {
    let line = |line: &str| {
        let escaped = line
            .replace('\\', r"\\")
            .replace('_', r"\_")
            .replace("**", r"\*\*")
            .replace("^{", r"\^{");
        let (indent, rest) = escaped.split_at(escaped.len() - escaped.trim_start().len());
        if split_bullet(rest.trim_end()).is_some() {
            format!("{indent}\\{rest}")
        } else {
            escaped.clone()
        }
    };
    text.split_inclusive('\n').map(line).collect()
}

/// The text that these notes show, if they have no formatting.
pub(crate) fn to_plain(notes: &str) -> Option<String> {
    let (mut text, mut rest) = (String::new(), notes.chars());
    while let Some(character) = rest.next() {
        text.push(if character == '\\' { rest.next()? } else { character });
    }
    (from_plain(&text) == notes).then_some(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(notes: &str) -> Vec<String> {
        let line = |block: Block| {
            format!("{}{}", block.bullet.unwrap_or_default(), markup::plain(&block.markup))
        };
        blocks(notes).into_iter().map(line).collect()
    }

    #[test]
    fn notes_have_subscripts_bold_and_lists() {
        let notes = "Is **p_k** below\n0?\n\n- x_{k+1} is [[1]]\n  or -2\n2. a _ b";
        assert_eq!(shown(notes), ["Is pₖ below 0?", "•xₖ₊₁ is [[1]] or -2", "2.a _ b"]);
        assert!(markup::parse(&blocks(notes)[0].markup)[1].style.bold);
    }

    #[test]
    fn plain_text_stays_as_it_was() {
        for text in [r"x_next ***a*** C:\b r^{2} \", "- one", "1. two", "* three"] {
            assert_eq!(shown(&from_plain(text)), [text]);
            assert_eq!(to_plain(&from_plain(text)).as_deref(), Some(text));
        }
        assert_eq!(to_plain("p_k"), None);
    }
}
