//! A run's picture from far away, kept so that any moment of it is quick to draw.
//!
//! The picture is cut into squares of `stride` pixels, and the first pixel written in a square
//! stands for it, so that a thin line does not vanish. Only the writes to those pixels are kept.

use std::ops::Range;

use super::{Ink, Moment, Write};
use crate::geometry::{Bounds, Pixel, SmallPixel};

/// Squares of `stride` × `stride` pixels, numbered row by row from the lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Squares {
    pub pixels: Bounds,
    pub stride: i64,
}

impl Squares {
    /// Aligned to the stride, so that panning does not make the picture shimmer.
    pub fn covering(Bounds { min, max }: Bounds, stride: i64) -> Self {
        let align = |v: i64| v.div_euclid(stride) * stride;
        let min = Pixel::new(align(min.x), align(min.y));
        let max = Pixel::new(align(max.x) + stride - 1, align(max.y) + stride - 1);
        Self { pixels: Bounds { min, max }, stride }
    }

    pub fn width(self) -> usize {
        (self.pixels.width() / self.stride) as usize
    }

    pub fn count(self) -> usize {
        self.width() * (self.pixels.height() / self.stride) as usize
    }

    /// The pixel of a square with the least x and y.
    pub fn corner(self, index: usize) -> Pixel {
        let place = Pixel::new((index % self.width()) as i64, (index / self.width()) as i64);
        self.pixels.min + place * self.stride
    }

    /// The squares that a write touches.
    pub fn under(self, write: &Write) -> Range<usize> {
        let Some(Bounds { min, max }) = write.bounds().intersection(self.pixels) else {
            return 0..0;
        };
        // In 32 bits, where dividing is quicker.
        let place = |v: i64, origin: i64| ((v - origin) as u32 / self.stride as u32) as usize;
        let origin = self.pixels.min;
        let row = place(min.y, origin.y) * self.width();
        row + place(min.x, origin.x)..row + place(max.x, origin.x) + 1
    }
}

#[derive(Debug)]
pub(crate) struct Overview {
    pub squares: Squares,
    /// In the order of time.
    changes: Vec<Change>,
}

#[derive(Debug)]
struct Change {
    moment: Moment,
    ink: Ink,
    squares: Range<u32>,
}

impl Overview {
    pub(super) fn of(log: &[Write], squares: Squares) -> Self {
        let mut standing_for: Vec<Option<SmallPixel>> = vec![None; squares.count()];
        let mut changes: Vec<Change> = Vec::new();
        let places = |pixels: i64, apart: usize| {
            Vec::from_iter((0..pixels).map(|v| (v / squares.stride) as usize * apart))
        };
        let (columns, rows) =
            (places(squares.pixels.width(), 1), places(squares.pixels.height(), squares.width()));
        for write @ &Write { ink, moment, .. } in log {
            let written = write.bounds();
            // A seed fill's million writes are each of one pixel, whose square is looked up and not divided for.
            let Pixel { x, y } = written.min - squares.pixels.min;
            let under = match (columns.get(x as usize), rows.get(y as usize)) {
                (Some(column), Some(row)) if written.min == written.max => {
                    row + column..row + column + 1
                }
                _ if written.min == written.max => continue,
                _ => squares.under(write),
            };
            for index in under {
                let first = || Bounds::between(written.min, squares.corner(index)).max.into();
                if !written.contains(standing_for[index].get_or_insert_with(first).get()) {
                    continue;
                }
                let index = index as u32;
                match changes.last_mut() {
                    Some(last)
                        if (last.moment, last.ink, last.squares.end) == (moment, ink, index) =>
                    {
                        last.squares.end += 1;
                    }
                    _ => changes.push(Change { moment, ink, squares: index..index + 1 }),
                }
            }
        }
        Self { squares, changes }
    }

    /// What each square shows at a moment, as `color` renders it.
    pub fn picture<T: Copy>(&self, moment: Moment, color: impl Fn(Ink) -> T) -> Vec<Option<T>> {
        let mut picture = vec![None; self.squares.count()];
        let done = self.changes.partition_point(|change| change.moment <= moment);
        for alike in self.changes[..done].chunk_by(|a, b| a.ink == b.ink) {
            let color = Some(color(alike[0].ink));
            for Change { squares, .. } in alike {
                // Where the changes are many, nearly all are of one square.
                match &mut picture[squares.start as usize..squares.end as usize] {
                    [only] => *only = color,
                    several => several.fill(color),
                }
            }
        }
        picture
    }
}
