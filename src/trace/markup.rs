//! The small markup in which sentences, formulas and headings are written.
//!
//! | write | get |
//! |---|---|
//! | `p_k`, `p_12`, `x_{k+1}` | a subscript |
//! | `v^{1/γ}` | a superscript |
//! | `**14**` | bold |
//! | `~~14~~` | struck through |
//! | `[[NE]]` | the chosen candidate, in its color |
//! | `[#ff8000]` | a small square of that color |
//! | `-3` | a true minus sign, so numbers can be formatted as usual |
//! | `\_` | the character itself |

use super::{Cell, Numbers};
use crate::geometry::Rgb;

const MOST_LISTED: usize = 16;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Script {
    #[default]
    Normal,
    Sub,
    Super,
}

impl Script {
    /// The size of the letters, relative to the text around them.
    pub fn scale(self) -> f64 {
        if self == Self::Normal { 1.0 } else { 0.72 }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Style {
    pub script: Script,
    pub bold: bool,
    pub chosen: bool,
    pub struck: bool,
    /// The color of a swatch. Its text is a filled square and a space.
    pub swatch: Option<Rgb>,
}

/// A stretch of text in one style.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub text: String,
    pub style: Style,
}

pub(crate) fn parse(markup: &str) -> Vec<Span> {
    let mut spans: Vec<Span> = Vec::new();
    let mut push = |character: char, style: Style| match spans.last_mut() {
        Some(span) if span.style == style => span.text.push(character),
        _ => spans.push(Span { text: character.into(), style }),
    };
    let mut style = Style::default();
    let mut previous = ' ';
    let mut rest = markup.chars().peekable();
    while let Some(character) = rest.next() {
        match character {
            '\\' => push(rest.next().unwrap_or('\\'), style),
            '*' if rest.next_if_eq(&'*').is_some() => style.bold = !style.bold,
            '~' if rest.next_if_eq(&'~').is_some() => style.struck = !style.struck,
            '[' if rest.next_if_eq(&'[').is_some() => style.chosen = true,
            '[' if rest.next_if_eq(&'#').is_some() => {
                let digits: String = rest.by_ref().take_while(|&c| c != ']').collect();
                let swatch = u32::from_str_radix(&digits, 16).ok().map(Rgb::hex);
                "■\u{a0}".chars().for_each(|c| push(c, Style { swatch, ..style }));
            }
            ']' if style.chosen && rest.next_if_eq(&']').is_some() => style.chosen = false,
            '_' if rest.next_if_eq(&'{').is_some() => style.script = Script::Sub,
            '^' if rest.next_if_eq(&'{').is_some() => style.script = Script::Super,
            '}' if style.script != Script::Normal => style.script = Script::Normal,
            '_' => {
                let lowered = Style { script: Script::Sub, ..style };
                let first = rest.next().unwrap_or('_');
                push(first, lowered);
                while let Some(digit) =
                    rest.next_if(|c| first.is_ascii_digit() && c.is_ascii_digit())
                {
                    push(digit, lowered);
                }
            }
            '-' if !previous.is_alphanumeric() && rest.peek().is_some_and(char::is_ascii_digit) => {
                push('−', style);
            }
            _ => push(character, style),
        }
        previous = character;
    }
    spans
}

/// Markup that shows `text` as it is. Anything that a user typed goes through here.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        if "\\*[]_^}-~".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

/// A color as its swatch and its `#rrggbb`.
pub(crate) fn color(color: Rgb) -> String {
    format!("[{color}]{color}")
}

/// A cell as markup, with the spaces that a file leaves out.
pub(crate) fn from_cell(cell: &Cell, numbers: Numbers) -> String {
    let joined = |cells: &[Cell]| {
        cells.iter().map(|cell| from_cell(cell, numbers)).collect::<Vec<_>>().join(", ")
    };
    match cell {
        Cell::Tuple(parts) => format!("({})", joined(parts)),
        Cell::List(items) if items.len() > MOST_LISTED + 1 => joined(&shortened(items)),
        Cell::List(items) => joined(items),
        Cell::Color(rgb) => color(*rgb),
        Cell::Word(_) | Cell::Text(_) => escape(&numbers.text(cell)),
        _ => numbers.text(cell),
    }
}

fn shortened(items: &[Cell]) -> Vec<Cell> {
    let rest = format!("and {} more", items.len() - MOST_LISTED);
    items[..MOST_LISTED].iter().cloned().chain([rest.into()]).collect()
}

/// Drops the items of a list that [`from_cell`] would leave out. Says whether there were any.
pub(crate) fn cut_short(cell: &mut Cell) -> bool {
    match cell {
        Cell::List(items) if items.len() > MOST_LISTED + 1 => *cell = Cell::list(shortened(items)),
        _ => return false,
    }
    true
}

/// Plain text, with Unicode's subscripts where it has them.
pub(crate) fn plain(markup: &str) -> String {
    let plain_span = |Span { text, style }| match style.script {
        _ if style.swatch.is_some() => String::new(),
        Script::Normal => text,
        Script::Sub => {
            text.chars().map(subscript).collect::<Option<_>>().unwrap_or(format!("_{text}"))
        }
        Script::Super => format!("^({text})"),
    };
    parse(markup).into_iter().map(plain_span).collect()
}

fn subscript(character: char) -> Option<char> {
    let mut pairs = "0123456789+−ki".chars().zip("₀₁₂₃₄₅₆₇₈₉₊₋ₖᵢ".chars());
    pairs.find(|&(normal, _)| normal == character).map(|(_, lowered)| lowered)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plain_text_keeps_the_mathematics() {
        assert_eq!(plain("p_12 = **-3**, so [[NE]]"), "p₁₂ = −3, so NE");
        assert_eq!(plain("x_{k+1} y_{max} v^{1/γ} UTF-16"), "xₖ₊₁ y_max v^(1/γ) UTF-16");
    }

    #[test]
    fn escaped_text_comes_back_unchanged() {
        let text = r"a_b **c** [[d]] ^{e} -1 \";
        assert_eq!(plain(&escape(text)), text);
    }
}
