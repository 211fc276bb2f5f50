//! Sets a line of markup in the outlines of the built-in fonts.

use super::PALETTE;
use crate::figure::{Paint, text_width};
use crate::geometry::Point;
use crate::geometry::font::{self, Glyph};
use crate::geometry::outline::Contour;
use crate::trace::markup::{self, Script, Span};

/// How far the baseline lies below the middle of a line, in ems: half the height of a digit.
pub(super) const BASELINE: f64 = 0.364;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Sign {
    pub character: char,
    pub bold: bool,
}

impl Sign {
    /// In ems, with y up. A character that no built-in font has becomes an empty box.
    pub fn contours(self) -> Vec<Contour> {
        let glyph = Glyph::find(self.character, self.bold).or_else(|| Glyph::in_dejavu('▯'));
        glyph.map(|glyph| glyph.contours()).unwrap_or_default()
    }
}

/// A sign at its place on the surface.
pub(super) struct Letter {
    pub sign: Sign,
    pub origin: Point,
    pub size: f64,
    pub paint: Paint,
}

pub(super) fn letters(center: Point, markup: &str, size: f64, paint: Paint) -> Vec<Letter> {
    let mut x = center.x - text_width(markup, size) / 2.0;
    let mut letters = Vec::new();
    for Span { text, style } in markup::parse(markup) {
        let drop = match style.script {
            Script::Normal => 0.0,
            Script::Sub => 0.2,
            Script::Super => -0.34,
        };
        let y = center.y + (BASELINE + drop) * size;
        let color = style.swatch.or(style.chosen.then_some(PALETTE.chosen)).unwrap_or(paint.color);
        let (size, paint) = (size * style.script.scale(), Paint { color, ..paint });
        for character in text.chars() {
            if !character.is_whitespace() {
                let sign = Sign { character, bold: style.bold || style.chosen };
                letters.push(Letter { sign, origin: Point::new(x, y), size, paint });
            }
            x += size * font::advance(character, style.bold);
        }
    }
    letters
}
