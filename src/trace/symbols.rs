//! A course's own notation. Stories are written in one, and what they say is renamed here.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Column, ColumnRole};

/// The field names are those of the settings file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Symbols {
    /// The letter of the decision parameter, in place of each algorithm's own.
    pub decision: Option<char>,
    /// Whether Δx is written dx.
    pub writes_dx: bool,
    pub counts_from_one: bool,
}

impl Symbols {
    /// Those that mean nothing else in a line, a circle or an ellipse.
    pub const LETTERS: [char; 5] = ['p', 'd', 'e', 'P', 'D'];

    /// `columns` tell which letter is the decision parameter, and which names have a step's number.
    pub(super) fn rename(self, markup: &str, columns: &[Column]) -> String {
        if self == Self::default() {
            return markup.to_owned();
        }
        let stem = |column: &Column| column.heading.strip_suffix("_k");
        let mut text = markup.replace('₀', "_0");
        if self.counts_from_one {
            let numbered = columns.iter().filter_map(stem).map(|stem| format!("{stem}_"));
            for before in numbered.chain(["step ", "Step ", "counted from "].map(String::from)) {
                text = renumbered(&text, &before);
            }
        }
        let decision = columns.iter().find(|column| column.role == ColumnRole::Decision);
        let own = decision.and_then(stem).and_then(|stem| stem.parse::<char>().ok());
        if let Some((own, new)) = own.zip(self.decision.filter(|new| Self::LETTERS.contains(new))) {
            // Bresenham's circle speaks of the midpoint circle's p, which then needs another name.
            text = relettered(&text, |letter| match letter {
                _ if letter == own => new,
                'p' if new == 'p' => own,
                other => other,
            });
        }
        if self.writes_dx {
            text = ["x", "y", "θ"]
                .iter()
                .fold(text, |text, of| text.replace(&format!("Δ{of}"), &format!("d{of}")));
        }
        text
    }
}

/// Adds 1 to each number that follows the word `before`.
fn renumbered(text: &str, before: &str) -> String {
    let mut parts = text.split(before);
    let mut result = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let is_word = !result.ends_with(|c: char| c.is_ascii_alphabetic());
        let (digits, rest) =
            part.split_at(part.find(|c: char| !c.is_ascii_digit()).unwrap_or(part.len()));
        result += before;
        match digits.parse::<u32>() {
            Ok(number) if is_word => result += &format!("{}{rest}", u64::from(number) + 1),
            _ => result += part,
        }
    }
    result
}

/// Changes the letters that stand alone, and are no subscript, color or end of a word.
fn relettered(text: &str, change: impl Fn(char) -> char) -> String {
    let letters = Vec::from_iter(text.chars());
    let at = |index: usize| letters.get(index).copied().unwrap_or(' ');
    let each = |(index, &letter): (usize, &char)| {
        let (before, after) = (at(index.wrapping_sub(1)), at(index + 1));
        let is_joined =
            before.is_alphabetic() || "_{'’#".contains(before) || after.is_ascii_alphanumeric();
        if is_joined { letter } else { change(letter) }
    };
    letters.iter().enumerate().map(each).collect()
}

impl fmt::Display for Symbols {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let parts = [
            self.decision.map(|letter| format!("p={letter}")),
            self.writes_dx.then(|| "delta=d".to_owned()),
            self.counts_from_one.then(|| "first=1".to_owned()),
        ];
        f.write_str(&Vec::from_iter(parts.into_iter().flatten()).join(","))
    }
}

/// As in `--notation p=d,delta=d,first=1`.
impl FromStr for Symbols {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut symbols = Self::default();
        for part in text.split([',', ' ']).filter(|part| !part.is_empty()) {
            match part.split_once('=') {
                Some(("p" | "d", new)) => {
                    let letter = new.parse().ok().filter(|letter| Self::LETTERS.contains(letter));
                    symbols.decision =
                        Some(letter.ok_or("the decision parameter can be p, d or e, or P or D")?);
                }
                Some(("delta" | "Δ", "d") | ("Δx", "dx") | ("Δy", "dy")) => {
                    symbols.writes_dx = true
                }
                Some(("first", first @ ("0" | "1"))) => symbols.counts_from_one = first == "1",
                _ => {
                    return Err(
                        "it takes p=LETTER, delta=d and first=1, with commas between".to_owned()
                    );
                }
            }
        }
        Ok(symbols)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn renamed(notation: &str, decision: &'static str, markup: &str) -> String {
        let columns = [
            Column::new("x", "x_k", ""),
            Column::new("p", decision, "").role(ColumnRole::Decision),
        ];
        notation.parse::<Symbols>().unwrap().rename(markup, &columns)
    }

    #[test]
    fn only_the_symbol_is_renamed() {
        assert_eq!(
            renamed(
                "p=d,delta=d,first=1",
                "p_k",
                "Step 9: p_9 = 2p + Δx, so plot x_0, x_{k+1}, u_1 up. p₀"
            ),
            "Step 10: d_10 = 2d + dx, so plot x_1, x_{k+1}, u_1 up. d_1"
        );
        assert_eq!(renamed("p=e", "d_k", "d = 2p + 1, and it's odd"), "e = 2p + 1, and it's odd");
        assert_eq!(renamed("p=p", "d_k", "d = 2p + 1"), "p = 2d + 1");
        assert_eq!(renamed("p=d", "e2_k", "e2 is the sign of p"), "e2 is the sign of p");
        assert_eq!(renamed("first=1", "p_k", "max_0 footstep 3"), "max_0 footstep 3");
    }

    #[test]
    fn what_cannot_be_renamed_is_refused() {
        for text in ["p=x", "p=", "p=dd", "q=d", "first=2", "p"] {
            assert!(text.parse::<Symbols>().is_err(), "{text}");
        }
    }
}
