//! Small forms of pixels and counts, for steps and writes that come in millions.

use super::Pixel;

/// A [`Pixel`] in four bytes. The limits on coordinates keep each within 16 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SmallPixel(i16, i16);

impl SmallPixel {
    pub fn get(self) -> Pixel {
        Pixel::new(self.0.into(), self.1.into())
    }
}

impl From<Pixel> for SmallPixel {
    fn from(Pixel { x, y }: Pixel) -> Self {
        debug_assert!(i16::try_from(x).is_ok() && i16::try_from(y).is_ok());
        Self(x as i16, y as i16)
    }
}

/// A number below 2²⁴ in three bytes, which leaves the fourth for a tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct U24([u8; 3]);

impl U24 {
    pub const fn new(value: u32) -> Self {
        debug_assert!(value < 1 << 24);
        let [bytes @ .., _] = value.to_le_bytes();
        Self(bytes)
    }

    pub const fn get(self) -> u32 {
        let [low, middle, high] = self.0;
        u32::from_le_bytes([low, middle, high, 0])
    }
}
