//! The fonts built into the program, so that nothing depends on those installed.

use std::sync::LazyLock;

use skrifa::instance::{Location, Size};
use skrifa::{FontRef, GlyphId, MetadataProvider};

/// Inter, as a variable font.
pub(crate) const TEXT: &[u8] = ttf_inter::REGULAR;
/// The value of Inter's weight axis for bold text.
pub(crate) const BOLD_WEIGHT: f32 = 620.0;

/// DejaVu Sans, for the mathematical signs that Inter lacks.
pub(crate) fn symbols() -> &'static [u8] {
    dejavu::sans::regular()
}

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

impl Glyph {
    /// Looks in Inter first, as the window does.
    pub fn find(character: char, bold: bool) -> Option<Self> {
        static FACES: LazyLock<[[Face; 2]; 2]> = LazyLock::new(|| {
            [400.0, BOLD_WEIGHT]
                .map(|weight| [TEXT, symbols()].map(|data| Face::load(data, weight)))
        });
        FACES[usize::from(bold)].iter().find_map(|face| {
            let id = face.font.charmap().map(character)?;
            Some(Self { face, id })
        })
    }

    pub fn advance(&self) -> f64 {
        // Measured in font units, since scaled metrics are rounded to 1/64.
        let Face { font, location } = self.face;
        let advance = font.glyph_metrics(Size::unscaled(), location).advance_width(self.id);
        let em = font.metrics(Size::unscaled(), location).units_per_em;
        f64::from(advance.unwrap_or_default()) / f64::from(em)
    }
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
