//! The fonts built into the program, so that nothing depends on those installed.

use std::sync::LazyLock;

use skrifa::instance::{Location, Size};
use skrifa::outline::{DrawSettings, OutlinePen};
use skrifa::{FontRef, GlyphId, MetadataProvider};

use super::Point;
use super::outline::{Contour, Segment};

/// Inter, as a variable font.
pub(crate) const TEXT: &[u8] = ttf_inter::REGULAR;
/// The value of Inter's weight axis for bold text.
pub(crate) const BOLD_WEIGHT: f32 = 620.0;

/// DejaVu Sans, for the mathematical signs that Inter lacks.
pub(crate) fn symbols() -> &'static [u8] {
    dejavu::sans::regular()
}

/// The ASCII part of DejaVu Sans Mono, for listings.
pub(crate) const CODE: &[u8] = include_bytes!("../../assets/code-font.ttf");

struct Face {
    font: FontRef<'static>,
    location: Location,
}

impl Face {
    fn load(data: &'static [u8], weight: f32) -> Self {
        let font = FontRef::new(data).expect("the built-in fonts are valid");
        let location = font.axes().location([("wght", weight)]);
        Self { font, location }
    }
}

/// One character in one face. Lengths are in ems.
pub(crate) struct Glyph {
    face: &'static Face,
    id: GlyphId,
}

/// Regular and then bold: Inter, and then DejaVu Sans.
static FACES: LazyLock<[[Face; 2]; 2]> = LazyLock::new(|| {
    [400.0, BOLD_WEIGHT].map(|weight| [TEXT, symbols()].map(|data| Face::load(data, weight)))
});

impl Glyph {
    /// Looks in Inter first, as the window does.
    pub fn find(character: char, bold: bool) -> Option<Self> {
        FACES[usize::from(bold)].iter().find_map(|face| Self::in_face(face, character))
    }

    /// Looks only in DejaVu Sans, whose contours are plain ones that do not overlap.
    pub fn in_dejavu(character: char) -> Option<Self> {
        Self::in_face(&FACES[0][1], character)
    }

    fn in_face(face: &'static Face, character: char) -> Option<Self> {
        Some(Self { face, id: face.font.charmap().map(character)? })
    }

    pub fn advance(&self) -> f64 {
        let Face { font, location } = self.face;
        let advance = font.glyph_metrics(Size::unscaled(), location).advance_width(self.id);
        f64::from(advance.unwrap_or_default()) / self.units_per_em()
    }

    /// With y up, from the pen's place on the baseline.
    pub fn contours(&self) -> Vec<Contour> {
        let Face { font, location } = self.face;
        let mut tracer = Tracer::default();
        if let Some(outline) = font.outline_glyphs().get(self.id) {
            // A glyph that cannot be drawn stays empty, like a space.
            _ = outline.draw(DrawSettings::unhinted(Size::unscaled(), location), &mut tracer);
        }
        let in_ems = |segment: Segment| segment.mapped(|point| point * (1.0 / self.units_per_em()));
        tracer.closed.into_iter().map(|contour| contour.into_iter().map(in_ems).collect()).collect()
    }

    /// Lengths are read in font units, since scaled ones are rounded to 1/64.
    fn units_per_em(&self) -> f64 {
        self.face.font.metrics(Size::unscaled(), &self.face.location).units_per_em.into()
    }
}

/// Collects what the font parser draws.
#[derive(Default)]
struct Tracer {
    closed: Vec<Contour>,
    open: Contour,
    at: Point,
}

impl Tracer {
    fn add(&mut self, control: Option<Point>, to: Point) {
        if to != self.at || control.is_some() {
            self.open.push(Segment { from: self.at, control, to });
        }
        self.at = to;
    }
}

fn point(x: f32, y: f32) -> Point {
    Point::new(x.into(), y.into())
}

impl OutlinePen for Tracer {
    fn move_to(&mut self, x: f32, y: f32) {
        self.at = point(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.add(None, point(x, y));
    }

    fn quad_to(&mut self, control_x: f32, control_y: f32, x: f32, y: f32) {
        self.add(Some(point(control_x, control_y)), point(x, y));
    }

    /// Neither built-in font has cubic curves. This is the quadratic with the same midpoint.
    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let control = (point(x1, y1) + point(x2, y2)) * 0.75 - (self.at + point(x, y)) * 0.25;
        self.add(Some(control), point(x, y));
    }

    fn close(&mut self) {
        if let Some(first) = self.open.first() {
            self.add(None, first.from);
            self.closed.push(std::mem::take(&mut self.open));
        }
    }
}

/// A digit's form of fixed width. egui cannot switch font features on, but Inter also keeps these
/// at private code points.
pub(crate) fn tabular(character: char) -> char {
    character.to_digit(10).and_then(|digit| char::from_u32(0xe071 + digit)).unwrap_or(character)
}

/// How far a character moves the pen, in ems.
pub(crate) fn advance(character: char, bold: bool) -> f64 {
    static ASCII: LazyLock<[Vec<f64>; 2]> = LazyLock::new(|| {
        [false, true].map(|bold| (0..128).map(|code| measure(char::from(code), bold)).collect())
    });
    fn measure(character: char, bold: bool) -> f64 {
        Glyph::find(character, bold).map_or(0.6, |glyph| glyph.advance())
    }
    let known = ASCII[usize::from(bold)].get(character as usize);
    known.copied().unwrap_or_else(|| measure(character, bold))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_font_has_digits_of_one_width() {
        for bold in [false, true] {
            let width = |digit| Glyph::find(tabular(digit), bold).unwrap().advance();
            assert!(('1'..='9').all(|digit| width(digit) == width('0')));
            assert!(advance('1', bold) < width('1'));
        }
    }
}
