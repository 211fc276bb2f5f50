//! Splits a line of a listing into the parts that are colored, or renamed.

use crate::problem::listing::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    Keyword,
    Name,
    Number,
    Quoted,
    Comment,
    /// A sign or a space.
    Other,
}

const C_WORDS: &str =
    "char const continue double else float for if int long return sizeof void while";
const PYTHON_WORDS: &str =
    "False None True and continue def elif else for if in is lambda not or return while";

/// Joined, they are the line again.
pub(crate) fn tokens(mut rest: &str, language: Language) -> impl Iterator<Item = (Token, &str)> {
    let (comment, keywords) = match language {
        Language::C => ("//", C_WORDS),
        Language::Python => ("#", PYTHON_WORDS),
    };
    std::iter::from_fn(move || {
        let first = rest.chars().next()?;
        let word = |also| {
            rest.find(|c: char| !c.is_ascii_alphanumeric() && c != also).unwrap_or(rest.len())
        };
        let (token, length) = match first {
            _ if rest.starts_with(comment) => (Token::Comment, rest.len()),
            '"' | '\'' => (Token::Quoted, rest[1..].find(first).map_or(rest.len(), |at| at + 2)),
            '0'..='9' => (Token::Number, word('.')),
            'a'..='z' | 'A'..='Z' | '_' => {
                let is_keyword = keywords.split(' ').any(|known| known == &rest[..word('_')]);
                (if is_keyword { Token::Keyword } else { Token::Name }, word('_'))
            }
            _ => (Token::Other, first.len_utf8()),
        };
        let text;
        (text, rest) = rest.split_at(length);
        Some((token, text))
    })
}
