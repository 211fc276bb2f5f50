//! Reads colors, dash masks, shares and text. An error is the reason, in lower case.

use super::error::shorten;
use super::limits::{MASK_BITS, TEXT_CHARACTERS};
use super::reading::{integer, number_within, pieces};
use crate::geometry::{Fraction, FractionExt, HALF, Rgb};

const MOST_SHARES: usize = 256;

/// `#ff8000`, `#f80`, `255,128,0` or `100%,50%,0%`, the last two also inside `rgb(…)`.
pub(super) fn color(text: &str) -> Result<Rgb, String> {
    let text = text.trim().to_lowercase();
    let digits = text.strip_prefix('#').unwrap_or(&text);
    let hex = u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'));
    match (hex, digits.len()) {
        (Some(rgb), 6) => return Ok(Rgb::hex(rgb)),
        (Some(rgb), 3) if text.starts_with('#') => {
            return Ok(Rgb([8, 4, 0].map(|shift| (rgb >> shift & 15) as u8 * 17)));
        }
        _ => {}
    }
    let inside = text.trim_start_matches("rgb").trim_matches(['(', ')']).replace(" %", "%");
    let channel = |text: &str| match text.strip_suffix('%') {
        Some(percent) => {
            Ok((number_within(percent, "0", "100")? * 255 / 100 + HALF).floor_int() as u8)
        }
        None => integer(text, 0..=255).map(|value| value as u8),
    };
    match pieces(&inside).collect::<Vec<_>>()[..] {
        [r, g, b] => Ok(Rgb([channel(r)?, channel(g)?, channel(b)?])),
        _ => {
            Err("a color is #rrggbb, three numbers from 0 to 255, or three percentages".to_owned())
        }
    }
}

pub(super) fn mask(text: &str) -> Result<Vec<bool>, String> {
    let text = text.trim().to_lowercase();
    let bits = match text.as_str() {
        "solid" => "1",
        "dashed" => "11110000",
        "dotted" => "10",
        bits => bits,
    };
    if bits.is_empty() || !bits.chars().all(|bit| bit == '0' || bit == '1') {
        return Err("a mask is made of 0 and 1, or is solid, dashed or dotted".to_owned());
    }
    if bits.len() > MASK_BITS {
        return Err(format!("the mask has {} bits, and the limit is {MASK_BITS}", bits.len()));
    }
    Ok(bits.chars().map(|bit| bit == '1').collect())
}

/// Numbers from 0 to 1.
pub(super) fn shares(text: &str) -> Result<Vec<Fraction>, String> {
    let text = text.trim().trim_matches(['[', ']']);
    // In `0 0,5 1` the comma is a decimal one, and must not part two numbers.
    let is_decimal_comma = |word: &&str| word.trim_end_matches([',', ';']).contains(',');
    if let Some(word) = text.split_whitespace().find(is_decimal_comma).filter(|word| *word != text)
    {
        return Err(format!("\"{}\" is unclear: write decimals with a point", shorten(word)));
    }
    match pieces(text).count() {
        0 => Err("at least one number is needed".to_owned()),
        count if count > MOST_SHARES => {
            Err(format!("there are {count} numbers, and the limit is {MOST_SHARES}"))
        }
        _ => pieces(text).map(|share| number_within(share, "0", "1")).collect(),
    }
}

pub(super) fn line_of_text(text: &str) -> Result<String, String> {
    if let Some(control) = text.chars().find(|character| character.is_control()) {
        return Err(format!("the text must be one line, and holds U+{:04X}", u32::from(control)));
    }
    match text.chars().count() {
        0 => Err("the text is empty".to_owned()),
        count if count > TEXT_CHARACTERS => {
            Err(format!("the text has {count} characters, and the limit is {TEXT_CHARACTERS}"))
        }
        _ => Ok(text.to_owned()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_color_is_read_in_each_of_its_forms() {
        for text in ["#ff8800", "#F80", "FF8800", "255,136,0", "rgb(255, 136, 0)", "100%,53.3%,0%"]
        {
            assert_eq!(color(text), Ok(Rgb([255, 136, 0])), "{text}");
        }
        assert_eq!(color("50%,0%,0%"), Ok(Rgb([128, 0, 0])));
        for bad in ["", "#ff88", "256,0,0", "0.5,0,0", "101%,0%,0%", "red", "+12345"] {
            assert!(color(bad).is_err(), "{bad}");
        }
    }

    #[test]
    fn a_decimal_comma_is_not_taken_for_two_numbers() {
        assert_eq!(shares("0, 0.5, 1"), shares("0 1/2 1"));
        assert_eq!(shares("0,0.5,1").map(|shares| shares.len()), Ok(3));
        assert!(shares("0 0,1 1").unwrap_err().contains("unclear"));
    }
}
