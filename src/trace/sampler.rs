//! A picture of millions of writes, at a cost that follows the screen and not the run.
//!
//! Each square shows the pixel in its corner. That may miss a thin line, which a run this dense has not.

use super::{Ink, Squares, Write};
use crate::geometry::{Bounds, U24};

/// The few writes that are longer are gone through one by one.
const LONGEST_SORTED: i64 = 4;

#[derive(Debug)]
pub(super) struct Sampler {
    lowest: i64,
    rows: Vec<Row>,
}

#[derive(Clone, Debug, Default)]
struct Row {
    /// By their left ends.
    short: Vec<Entry>,
    /// Places in the log, oldest first.
    long: Vec<u32>,
}

/// All that tells whether a write covers a pixel, so that the log is read only for the one that shows.
#[derive(Clone, Copy, Debug)]
struct Entry {
    left: i16,
    length: u8,
    place: U24,
}

impl Sampler {
    pub fn of(log: &[Write], bounds: Bounds) -> Self {
        let mut rows = vec![Row::default(); bounds.height() as usize];
        for (place, write) in (0..).zip(log) {
            let (row, (left, right)) =
                (&mut rows[(write.y() - bounds.min.y) as usize], write.xs().into_inner());
            if right - left < LONGEST_SORTED && place < 1 << 24 {
                row.short.push(Entry {
                    left: left as i16,
                    length: (right - left + 1) as u8,
                    place: U24::new(place),
                });
            } else {
                row.long.push(place);
            }
        }
        for row in &mut rows {
            row.short.sort_by_key(|entry| entry.left);
            row.short.shrink_to_fit();
        }
        Self { lowest: bounds.min.y, rows }
    }

    /// `done` is the start of the log, up to some moment.
    pub fn picture<T: Copy>(
        &self,
        done: &[Write],
        squares: Squares,
        color: impl Fn(Ink) -> T,
    ) -> Vec<Option<T>> {
        let (Squares { pixels, stride }, width) = (squares, squares.width());
        let (mut picture, mut newest) = (Vec::with_capacity(squares.count()), vec![None; width]);
        let mut last: Option<(Ink, T)> = None;
        for y in (pixels.min.y..=pixels.max.y).step_by(stride as usize) {
            newest.fill(None);
            if let Some(row) =
                usize::try_from(y - self.lowest).ok().and_then(|index| self.rows.get(index))
            {
                row.find_newest(done, pixels.min.x, stride, &mut newest);
            }
            picture.extend(newest.iter().map(|place: &Option<u32>| {
                let ink = done[(*place)? as usize].ink;
                last.take_if(|(known, _)| *known != ink);
                Some(last.get_or_insert_with(|| (ink, color(ink))).1)
            }));
        }
        picture
    }
}

impl Row {
    /// For x = `first`, `first + stride` and so on, the place of the write that shows there.
    fn find_newest(&self, done: &[Write], first: i64, stride: i64, newest: &mut [Option<u32>]) {
        let count = newest.len() as i64;
        for &place in self.long.iter().take_while(|&&place| (place as usize) < done.len()) {
            let (left, right) = done[place as usize].xs().into_inner();
            let [from, to] = [left, right + 1]
                .map(|x| (x - first + stride - 1).div_euclid(stride).clamp(0, count) as usize);
            newest[from..to].fill(Some(place));
        }
        let start =
            self.short.partition_point(|entry| i64::from(entry.left) + LONGEST_SORTED <= first);
        let (mut column, mut x) = (0, first);
        for entry in &self.short[start..] {
            let (left, place) = (i64::from(entry.left), entry.place.get());
            while x < left {
                (column, x) = (column + 1, x + stride);
            }
            if column >= newest.len() {
                return;
            }
            let (mut column, mut x) = (column, x);
            while x < left + i64::from(entry.length)
                && column < newest.len()
                && (place as usize) < done.len()
            {
                newest[column] = newest[column].max(Some(place));
                (column, x) = (column + 1, x + stride);
            }
        }
    }
}
