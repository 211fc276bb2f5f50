//! Holds what a student typed against a cell.

use crate::geometry::Fraction;
use crate::problem::reading::{self, ascii_minus};
use crate::trace::{Cell, Numbers};

enum Token {
    /// With the decimals typed, or `None` for a whole number or a fraction.
    Number {
        value: Cell,
        places: Option<i32>,
    },
    Word(String),
}

/// Whether the text says that there is nothing.
pub(crate) fn is_blank(text: &str) -> bool {
    text.trim().chars().all(|c| "-–—−?".contains(c))
}

/// Whether the text is the cell's value. Decimals need be right only to the places typed.
pub(crate) fn agrees(text: &str, cell: &Cell) -> bool {
    let mut wanted = Vec::new();
    flatten(cell, &mut wanted);
    let is_match = |comma_is_decimal| {
        let typed = tokens(text, comma_is_decimal);
        typed.len() == wanted.len()
            && typed.iter().zip(&wanted).all(|(typed, wanted)| same(typed, wanted))
    };
    is_match(false) || text.contains(',') && is_match(true)
}

/// The text as a value of the same kind as `like`, if it can be one.
pub(crate) fn value(text: &str, like: &Cell) -> Option<Cell> {
    if !like.is_number() {
        return Some(Cell::Text(text.trim().to_owned()));
    }
    match tokens(text, true).as_slice() {
        [Token::Number { value, .. }] => Some(value.clone()),
        _ => None,
    }
}

fn flatten(cell: &Cell, out: &mut Vec<Token>) {
    match cell {
        Cell::Tuple(parts) | Cell::List(parts) => parts.iter().for_each(|part| flatten(part, out)),
        _ if cell.is_number() => out.push(Token::Number { value: cell.clone(), places: None }),
        _ => out.extend(tokens(&Numbers::default().text(cell), false)),
    }
}

fn same(typed: &Token, wanted: &Token) -> bool {
    match (typed, wanted) {
        (Token::Word(a), Token::Word(b)) => a == b,
        (Token::Number { value: a, places }, Token::Number { value: b, .. }) => {
            match (places, a.exact(), b.exact()) {
                (None, Some(a), Some(b)) => a == b,
                _ => {
                    let slack = places.map_or(0.0, |places| 0.5 * 10_f64.powi(-places)) + 1e-9;
                    a.approx().zip(b.approx()).is_some_and(|(a, b)| (a - b).abs() <= slack)
                }
            }
        }
        _ => false,
    }
}

fn tokens(text: &str, comma_is_decimal: bool) -> Vec<Token> {
    // Of `6 + 16 − 20 = 2` only the result counts.
    let result = text.rsplit(['=', '≈']).next().unwrap_or_default();
    let text = ascii_minus(result.trim().trim_start_matches('\''))
        .to_lowercase()
        .replace('⁄', "/")
        .replace("- ", "-");
    let narrowed = |c: char| {
        char::from_u32(u32::from(c).wrapping_sub(0xfee0))
            .filter(char::is_ascii_graphic)
            .unwrap_or(c)
    };
    let text: String = text.chars().map(narrowed).collect();
    let is_separator =
        |c: char| c.is_whitespace() || "()[]{};$*".contains(c) || c == ',' && !comma_is_decimal;
    let pieces = text
        .split(is_separator)
        .filter(|piece| !["", "-", "none", "and", "to", "∅"].contains(piece));
    pieces
        .map(|piece| {
            number(&piece.replace(',', ".")).unwrap_or_else(|| Token::Word(piece.to_owned()))
        })
        .collect()
}

fn number(text: &str) -> Option<Token> {
    let places = {
        // A spreadsheet may save 4.43 as 4.43E+00.
        let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
        let decimals =
            digits.split_once('.').map_or(0, |(_, decimals)| decimals.len().min(30) as i32);
        Some(decimals - i32::from(exponent.parse::<i8>().ok()?)).filter(|&places| places > 0)
    };
    let exact: Option<Fraction> = reading::number(text).ok();
    if exact.is_none() && text.bytes().all(|byte| byte.is_ascii_digit()) {
        // A long row of bits, whose end a float would lose.
        return None;
    }
    let float = || text.parse::<f64>().ok().filter(|value| value.is_finite()).map(Cell::Float);
    Some(Token::Number { value: exact.map(Cell::Exact).or_else(float)?, places })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::ratio;

    #[test]
    fn a_number_is_right_to_the_places_typed() {
        let cell = Cell::from(ratio(-31, 7));
        for right in [
            "-31/7",
            "-４.４",
            "-4.43E+00",
            "−4.43",
            "-4,4",
            "-4.4285714285714",
            "-4 - 3/7 = -31/7",
            "'−31⁄7",
        ] {
            assert!(agrees(right, &cell), "{right}");
        }
        for wrong in ["-4", "-4.42", "4.43", "-4.40", "", "x"] {
            assert!(!agrees(wrong, &cell), "{wrong}");
        }
    }
}
