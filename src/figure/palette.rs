//! Every color of the program, named by its role.

use crate::geometry::Rgb;
use crate::trace::{Ink, Role};

#[derive(Debug, PartialEq)]
pub(crate) struct Palette {
    pub is_dark: bool,
    /// The grid, tables and fields.
    pub paper: Rgb,
    /// The panels around them.
    pub panel: Rgb,
    pub border: Rgb,
    pub grid: Rgb,
    pub text: Rgb,
    /// Headings, hints and rows still to come.
    pub muted: Rgb,
    pub accent: Rgb,
    /// Behind the current row and the pseudocode that ran.
    pub highlight: Rgb,
    /// A pixel of an earlier step.
    pub plotted: Rgb,
    pub ideal: Rgb,
    pub chosen: Rgb,
    pub pending: Rgb,
    pub flaw: Rgb,
    /// Notes on conventions.
    pub note: Rgb,
    /// The palette colors 0 to 9 of seed fills.
    pub swatches: [Rgb; 10],
}

const fn swatches(paper: u32, ink: u32, fill: u32) -> [Rgb; 10] {
    let hex = Rgb::hex;
    [
        hex(paper),
        hex(ink),
        hex(fill),
        hex(0xf2c14e),
        hex(0x7cc9a0),
        hex(0xf0a3a3),
        hex(0xc3a6f0),
        hex(0x6fcfdc),
        hex(0xc9a27e),
        hex(0xb4bac4),
    ]
}

impl Palette {
    pub const LIGHT: Self = Self {
        is_dark: false,
        paper: Rgb::hex(0xffffff),
        panel: Rgb::hex(0xf5f6f8),
        border: Rgb::hex(0xd3d8e0),
        grid: Rgb::hex(0xe4e7ec),
        text: Rgb::hex(0x1c2230),
        muted: Rgb::hex(0x5f6879),
        accent: Rgb::hex(0x1d4eb8),
        highlight: Rgb::hex(0xe3ecfe),
        plotted: Rgb::hex(0x9db9f5),
        ideal: Rgb::hex(0xbf3e0a),
        chosen: Rgb::hex(0x04734f),
        pending: Rgb::hex(0x7338c7),
        flaw: Rgb::hex(0xc01a3c),
        note: Rgb::hex(0x855400),
        swatches: swatches(0xffffff, 0x394254, 0x9db9f5),
    };

    pub const DARK: Self = Self {
        is_dark: true,
        paper: Rgb::hex(0x14171e),
        panel: Rgb::hex(0x1c2029),
        border: Rgb::hex(0x39404f),
        grid: Rgb::hex(0x282d39),
        text: Rgb::hex(0xe7eaf0),
        muted: Rgb::hex(0x9ca5b6),
        accent: Rgb::hex(0x8ab0ff),
        highlight: Rgb::hex(0x223356),
        plotted: Rgb::hex(0x34539a),
        ideal: Rgb::hex(0xff9660),
        chosen: Rgb::hex(0x52d6a0),
        pending: Rgb::hex(0xcbaaff),
        flaw: Rgb::hex(0xff8599),
        note: Rgb::hex(0xf0c56a),
        swatches: swatches(0x14171e, 0xc5cbd7, 0x34539a),
    };

    pub fn role(&self, role: Role) -> Rgb {
        match role {
            Role::Ideal => self.ideal,
            Role::Current | Role::Probe | Role::Candidate => self.text,
            Role::Chosen => self.chosen,
            Role::Rejected | Role::Guide | Role::Faint => self.muted,
            Role::Pending => self.pending,
            Role::Flaw => self.flaw,
        }
    }

    pub fn ink(&self, ink: Ink, is_current: bool) -> Rgb {
        match ink {
            Ink::On if is_current => self.accent,
            Ink::On => self.plotted,
            Ink::Palette(color) => self.swatches[usize::from(color)],
            Ink::Coverage(millionths) => self.paper.mix(self.accent, Ink::share(millionths)),
            Ink::Color(color) => color,
        }
    }

    /// The text or the paper color, whichever reads better on `background`.
    pub fn legible_on(&self, background: Rgb) -> Rgb {
        if self.text.contrast(background) > self.paper.contrast(background) {
            self.text
        } else {
            self.paper
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn all_text_has_a_contrast_of_at_least_four_and_a_half() {
        assert_eq!(Rgb::hex(0).contrast(Rgb::hex(0xffffff)).round(), 21.0);
        for p in [Palette::LIGHT, Palette::DARK] {
            for text in [p.text, p.muted, p.accent, p.ideal, p.chosen, p.pending, p.flaw, p.note] {
                for background in [p.paper, p.panel, p.highlight] {
                    assert!(text.contrast(background) >= 4.5, "{text} on {background}");
                }
            }
            for swatch in p.swatches {
                assert!(p.legible_on(swatch).contrast(swatch) >= 4.5, "a digit on {swatch}");
            }
        }
    }
}
