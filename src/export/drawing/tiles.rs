//! A bitmap as rectangles of one color, for the vector formats.

use std::collections::HashMap;

use crate::figure::{Area, Bitmap};
use crate::geometry::{Point, Rgb};

pub(super) struct Tile {
    pub area: Area,
    pub color: Rgb,
}

/// Joins equal neighbors in a row, and then equal runs in rows that follow one another.
/// Gives up when that takes more than `most` tiles.
pub(super) fn tiles(bitmap: &Bitmap, area: Area, most: usize) -> Option<Vec<Tile>> {
    let corner = |x: usize, y: usize| {
        let (across, down) = (x as f64 / bitmap.width as f64, y as f64 / bitmap.height as f64);
        area.min + Point::new(across * area.width(), down * area.height())
    };
    let mut tiles: Vec<Tile> = Vec::new();
    let mut above = HashMap::new();
    for (y, row) in bitmap.cells.chunks(bitmap.width).enumerate() {
        let mut here = HashMap::new();
        let mut right = 0;
        for run in row.chunk_by(|a, b| a == b) {
            let left = right;
            right += run.len();
            let Some(color) = run[0] else { continue };
            let index = above.remove(&(left, right, color)).unwrap_or(tiles.len());
            let area = Area { min: corner(left, y), max: corner(right, y + 1) };
            match tiles.get_mut(index) {
                Some(tile) => tile.area.max = area.max,
                None => tiles.push(Tile { area, color }),
            }
            here.insert((left, right, color), index);
        }
        if tiles.len() > most {
            return None;
        }
        above = here;
    }
    Some(tiles)
}

/// One cell for each 2 × 2. Any color claims its square, so thin lines stay whole.
pub(super) fn coarsened(bitmap: &Bitmap) -> Bitmap {
    let (width, height) = (bitmap.width.div_ceil(2), bitmap.height.div_ceil(2));
    let mut cells = vec![None; width * height];
    for (y, row) in bitmap.cells.chunks(bitmap.width).enumerate() {
        let coarse_row = &mut cells[y * height / bitmap.height * width..][..width];
        for (x, color) in row.iter().enumerate().filter(|(_, color)| color.is_some()) {
            coarse_row[x * width / bitmap.width] = *color;
        }
    }
    Bitmap { width, height, cells }
}
