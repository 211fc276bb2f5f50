//! A label as LaTeX, in pure ASCII and the fonts that every installation has.

use super::PALETTE;
use crate::geometry::Rgb;
use crate::trace::markup::{self, Script, Span};

/// With none, the label has a character that those fonts lack.
pub(super) fn label(markup: &str) -> Option<String> {
    markup::parse(markup).into_iter().map(span).collect()
}

fn span(Span { text, style }: Span) -> Option<String> {
    let mut latex: String = text.chars().map(character).collect::<Option<_>>()?;
    if style.bold || style.chosen {
        latex = format!(r"{{\bfseries\boldmath {latex}}}");
    }
    if let Some(Rgb([r, g, b])) = style.swatch.or(style.chosen.then_some(PALETTE.chosen)) {
        latex = format!(r"\textcolor[RGB]{{{r},{g},{b}}}{{{latex}}}");
    }
    Some(match style.script {
        Script::Normal => latex,
        Script::Sub => format!(r"\textsubscript{{{latex}}}"),
        Script::Super => format!(r"\textsuperscript{{{latex}}}"),
    })
}

fn character(character: char) -> Option<String> {
    let math = match character {
        '<' | '>' | '|' => return Some(format!("${character}$")),
        '#' | '%' | '&' => return Some(format!(r"\{character}")),
        // In braces, so that no ligature forms.
        '-' | '`' | '\'' => return Some(format!("{{{character}}}")),
        '\u{a0}' => return Some("~".to_owned()),
        '$' | '_' | '^' | '~' | '"' => return None,
        '\\' => r"\backslash",
        '{' => r"\{",
        '}' => r"\}",
        ' '..='~' => return Some(character.into()),
        '−' => "-",
        '±' => r"\pm",
        '×' => r"\times",
        '·' => r"\cdot",
        '°' => r"^\circ",
        '²' => "^2",
        '¼' => r"\frac14",
        '½' => r"\frac12",
        'Δ' => r"\Delta",
        'α' => r"\alpha",
        'γ' => r"\gamma",
        '…' => r"\ldots",
        '←' => r"\leftarrow",
        '→' => r"\rightarrow",
        '√' => r"\surd",
        '≈' => r"\approx",
        '≠' => r"\neq",
        '≤' => r"\leq",
        '≥' => r"\geq",
        '⌈' => r"\lceil",
        '⌉' => r"\rceil",
        '⌊' => r"\lfloor",
        '⌋' => r"\rfloor",
        '■' => r"\rule{1.3ex}{1.3ex}",
        _ => return None,
    };
    Some(format!("${math}$"))
}
