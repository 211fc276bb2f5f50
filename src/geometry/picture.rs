use std::fmt;

use super::{Bounds, Pixel};

/// The size of a canvas whose pixels run from (0, 0) to (width − 1, height − 1).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Size {
    pub width: i64,
    pub height: i64,
}

impl Size {
    pub fn bounds(self) -> Bounds {
        Bounds::between(Pixel::default(), Pixel::new(self.width - 1, self.height - 1))
    }

    /// The place of a pixel in a list of the rows from y = 0 up, or `None` off the canvas.
    pub fn index(self, Pixel { x, y }: Pixel) -> Option<usize> {
        let Self { width, height } = self;
        ((0..width).contains(&x) && (0..height).contains(&y)).then(|| (y * width + x) as usize)
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} × {}", self.width, self.height)
    }
}

/// A canvas of palette colors, 0 to 9.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Picture {
    size: Size,
    colors: Vec<u8>,
}

impl Picture {
    pub fn blank(size: Size) -> Self {
        Self { size, colors: vec![0; (size.width * size.height) as usize] }
    }

    pub fn size(&self) -> Size {
        self.size
    }

    /// The color of a pixel, or `None` off the canvas.
    pub fn get(&self, pixel: Pixel) -> Option<u8> {
        self.size.index(pixel).map(|index| self.colors[index])
    }

    /// Colors a pixel. Off the canvas, nothing happens.
    pub fn set(&mut self, pixel: Pixel, color: u8) {
        if let Some(index) = self.size.index(pixel) {
            self.colors[index] = color;
        }
    }

    /// The rows from y = 0 up.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = &[u8]> {
        self.colors.chunks(self.size.width as usize)
    }

    /// Cropped or padded with color 0, keeping the origin in place.
    pub fn resized(&self, size: Size) -> Self {
        let mut resized = Self::blank(size);
        let kept = size.width.min(self.size.width) as usize;
        for (new, old) in resized.colors.chunks_mut(size.width as usize).zip(self.rows()) {
            new[..kept].copy_from_slice(&old[..kept]);
        }
        resized
    }
}

/// The text form: top row first, rows parted by `/`.
impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let symbol = |&color: &u8| char::from(b".#23456789"[usize::from(color)]);
        let rows: Vec<String> =
            self.rows().rev().map(|row| row.iter().map(symbol).collect()).collect();
        f.write_str(&rows.join("/"))
    }
}
