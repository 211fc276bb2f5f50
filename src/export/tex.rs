//! Text and markup as LaTeX that needs only the standard fonts and `amssymb`.
//!
//! A space never stands inside a group or a formula, so the result may be cut at any space.

use crate::trace::markup::{self, Script, Span};

/// A word longer than this, such as the rows of a picture, may be broken.
const LONGEST_WORD: usize = 24;

const GREEK: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda \
    μmu µmu νnu ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta \
    ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega";
const SYMBOLS: &str = "±pm ·cdot ×times ÷div ←leftarrow ↑uparrow →rightarrow ↓downarrow \
    ↔leftrightarrow ⇒Rightarrow √surd ∞infty ≈approx ≠ne ≤le ≥ge ⌈lceil ⌉rceil ⌊lfloor ⌋rfloor \
    ■blacksquare □square ◆blacklozenge ◯bigcirc •bullet ✓checkmark ∈in ∑Sigma ⊕oplus ∘circ ¬neg \
    \\backslash {lbrace }rbrace ~sim";
/// Latin letters that the standard font encoding cannot build from an accent and a base.
const UNBUILDABLE: &str = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

/// The start of a document for paper.
pub(crate) const PREAMBLE: &str = r"\documentclass{article}
\usepackage[margin=15mm,includefoot]{geometry}
\usepackage{amssymb,array,graphicx,tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt}
\setlength{\tabcolsep}{3pt}
% \fitted sets its argument by its top edge, shrunk if it is wider than the page.
\newsavebox{\held}
\newcommand{\fitted}[1]{\sbox{\held}{#1}%
  \ifdim\wd\held>\linewidth\sbox{\held}{\resizebox{\linewidth}{!}{\usebox{\held}}}\fi
  \raisebox{-\height}{\usebox{\held}}}
\begin{document}
\raggedright\frenchspacing";

/// Shows `text` as it is.
pub(crate) fn text(text: &str) -> String {
    plain(text).source
}

/// Whether [`text`] needs to write no character as its code.
pub(crate) fn can_set(text: &str) -> bool {
    !plain(text).is_lossy
}

fn plain(text: &str) -> Tex {
    let mut tex = Tex::default();
    text.chars().for_each(|character| tex.character(character));
    tex
}

/// Numbers, points and lists of them, with true minus signs.
pub(super) fn numbers(digits: &str) -> String {
    text(&digits.replace('-', "−"))
}

/// Sets scripts, and letters that stand alone, as mathematics.
pub(crate) fn from_markup(source: &str) -> String {
    typeset(source).source
}

/// As [`from_markup`], unless a swatch would be lost, or a character written as its code.
pub(super) fn faithfully(source: &str) -> Option<String> {
    let tex = typeset(source);
    (!tex.is_lossy).then_some(tex.source)
}

fn typeset(source: &str) -> Tex {
    let mut tex = Tex::default();
    for Span { text, style } in markup::parse(source) {
        if style.swatch.is_some() {
            tex.is_lossy = true;
            continue;
        }
        if style.script != Script::Normal {
            tex.is_lossy |= plain(&text).is_lossy;
            tex.script(style.script, &script_formula(&text));
            continue;
        }
        for (index, word) in text.split(' ').enumerate() {
            if index > 0 {
                tex.character(' ');
            }
            let is_bold = (style.bold || style.chosen) && !word.is_empty();
            if is_bold {
                tex.words(r"\textbf{");
            }
            tex.word(word);
            if is_bold {
                tex.words("}");
            }
        }
    }
    tex
}

/// `k+1` is a formula, and `max` a name.
fn script_formula(text: &str) -> String {
    let formula: String = text
        .chars()
        .map(|character| match math(character) {
            Some(symbol) => format!("{{{symbol}}}"),
            None if character.is_ascii_alphanumeric() || "+-/,.()".contains(character) => {
                character.into()
            }
            None if character == ' ' => r"\,".to_owned(),
            None => format!(r"\mbox{{{}}}", self::text(&character.to_string())),
        })
        .collect();
    let is_name = text.len() > 1 && text.chars().all(|c| c.is_ascii_alphabetic());
    if is_name { format!(r"\mathrm{{{formula}}}") } else { formula }
}

fn math(character: char) -> Option<String> {
    let symbol = match character {
        '−' => "-",
        '<' => "<",
        '>' => ">",
        '|' => "|",
        '′' => "{}'",
        '°' => r"{}^\circ",
        '¼' => r"\frac14",
        '½' => r"\frac12",
        '¾' => r"\frac34",
        '£' => r"\mathsterling",
        _ if character.is_ascii_alphanumeric() || character == ' ' => return None,
        _ => {
            let mut entries = GREEK.split(' ').chain(SYMBOLS.split(' '));
            return entries
                .find_map(|entry| entry.strip_prefix(character))
                .map(|name| format!(r"\{name}"));
        }
    };
    Some(symbol.to_owned())
}

fn unicode_script(character: char) -> Option<(Script, char)> {
    let find = |script, forms: &str| {
        let mut pairs = forms.chars().zip("0123456789+-ik".chars());
        pairs.find(|&(form, _)| form == character).map(|(_, normal)| (script, normal))
    };
    find(Script::Sub, "₀₁₂₃₄₅₆₇₈₉₊₋ᵢₖ").or_else(|| find(Script::Super, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱᵏ"))
}

#[derive(Default)]
struct Tex {
    source: String,
    /// Whether the source ends in a formula, which the next symbol then joins.
    in_formula: bool,
    /// The scripts on the last symbol. TeX allows one of each kind.
    scripts: Vec<Script>,
    word_length: usize,
    /// Whether something could not be set as it is.
    is_lossy: bool,
}

impl Tex {
    fn words(&mut self, source: &str) {
        self.source.push_str(source);
        self.in_formula = false;
        self.scripts.clear();
    }

    fn formula(&mut self, source: &str) {
        if self.in_formula {
            self.source.pop();
            let is_letter = |c: char| c.is_ascii_alphabetic();
            if self.source.ends_with(is_letter) && source.starts_with(is_letter) {
                self.source.push_str("{}");
            }
        } else {
            self.source.push('$');
        }
        self.source.extend([source, "$"]);
        self.in_formula = true;
    }

    fn symbol(&mut self, source: &str) {
        self.formula(source);
        self.scripts.clear();
        if source.starts_with("{}") {
            self.scripts.push(Script::Super);
        }
    }

    fn script(&mut self, script: Script, formula: &str) {
        if self.scripts.contains(&script) {
            self.symbol("{}");
        }
        self.formula(&format!("{}{{{formula}}}", if script == Script::Sub { '_' } else { '^' }));
        self.scripts.push(script);
    }

    /// A small letter with none beside it is a variable, unless it is the article.
    fn word(&mut self, word: &str) {
        let characters: Vec<char> = word.chars().collect();
        let joins = |at: usize| {
            characters
                .get(at)
                .is_some_and(|&c| matches!(c, 'a'..='z' | 'A'..='Z' | 'Ø'..='ö' | '\'' | '’' | '#'))
        };
        for (at, &character) in characters.iter().enumerate() {
            let is_variable = matches!(character, 'b'..='z') && !word.contains('#');
            if is_variable && !joins(at.wrapping_sub(1)) && !joins(at + 1) {
                self.symbol(&character.to_string());
            } else {
                self.character(character);
            }
        }
    }

    fn character(&mut self, character: char) {
        self.word_length = if character == ' ' { 0 } else { self.word_length + 1 };
        if self.word_length > LONGEST_WORD {
            self.words(r"\allowbreak{}");
        }
        let mut bytes = [0; 4];
        let source = match character {
            'a'..='z' | 'A'..='Z' | '0'..='9' | ' ' | '.' | ',' | '(' | ')' => {
                &*character.encode_utf8(&mut bytes)
            }
            '#' | '%' | '&' | '_' => &format!(r"\{character}"),
            // These fonts have no straight quotes and no caret, except for the typewriter's.
            '"' | '^' | '$' => &format!(r"\texttt{{\char{}}}", u32::from(character)),
            // After the end of a row, a bracket or a star would be read as its option.
            '[' | '*' | '`' => &format!("{{{character}}}"),
            '-' | '\'' if self.source.ends_with(character) => &format!("{{}}{character}"),
            '\u{a0}' | '\u{202f}' => "~",
            '‐' | '‑' => "-",
            '⁄' => "/",
            '–' => "--",
            '—' => "---",
            '‘' => "{`}",
            '’' => "{'}",
            '“' => "``",
            '”' => "''",
            '…' => r"\dots{}",
            _ => {
                if let Some(symbol) = math(character) {
                    return self.symbol(&symbol);
                }
                if let Some((script, normal)) = unicode_script(character) {
                    return self.script(script, &normal.to_string());
                }
                if character.is_whitespace() {
                    " "
                } else if matches!(character, '!'..='~' | '¡' | '¿' | 'À'..='ž')
                    && !UNBUILDABLE.contains(character)
                {
                    &*character.encode_utf8(&mut bytes)
                } else {
                    self.is_lossy = true;
                    &format!("{{[}}U+{:04X}]", u32::from(character))
                }
            }
        };
        self.words(source);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_become_mathematics() {
        assert_eq!(from_markup("x_{k+1}"), "$x_{k+1}$");
        assert_eq!(from_markup("2r_y²x_{k+1}"), "2$r_{y}^{2}x_{k+1}$");
        assert_eq!(from_markup("y_{max}"), r"$y_{\mathrm{max}}$");
        assert_eq!(
            from_markup("a plot of Δx is **-3**"),
            r"a plot of $\Delta{}x$ is \textbf{$-$3}"
        );
    }

    #[test]
    fn text_stays_text() {
        assert_eq!(text(r"\end{x} 5% &"), r"$\backslash$end$\lbrace$x$\rbrace$ 5\% \&");
        assert_eq!(text("[--é中"), "{[}-{}-é{[}U+4E2D]");
        assert_eq!(text("²²"), "$^{2}{}^{2}$");
    }
}
