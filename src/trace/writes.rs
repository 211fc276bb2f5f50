//! Pixel writes, and the picture after any number of steps.
//!
//! Each write carries the moment at which it happened. The picture at a moment is read from the
//! writes up to it, row by row, so a seek changes no state and costs only the rows in view.

use std::ops::RangeInclusive;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::Cell;
use super::overview::{Overview, Squares};
use super::sampler::Sampler;
use crate::geometry::{Bounds, Pixel, Rgb, U24, ratio};

/// A little more than the largest canvas holds. A longer log is sampled, since no frame could go through it.
const MOST_REPLAYED: usize = 1_200_000;

/// What is written to a pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ink {
    On,
    Palette(u8),
    /// In millionths, which is all that a table shows.
    Coverage(U24),
    Color(Rgb),
}

impl Ink {
    const MILLION: u32 = 1_000_000;
    pub const UNCOVERED: Self = Self::Coverage(U24::new(0));
    pub const COVERED: Self = Self::Coverage(U24::new(Self::MILLION));

    /// From a share of the pixel, 0 to 1.
    pub fn coverage(share: f64) -> Self {
        Self::Coverage(U24::new((share.clamp(0.0, 1.0) * f64::from(Self::MILLION)).round() as u32))
    }

    /// The share of the pixel that a coverage stands for.
    pub fn share(millionths: U24) -> f64 {
        f64::from(millionths.get()) / f64::from(Self::MILLION)
    }
}

impl From<Ink> for Cell {
    fn from(ink: Ink) -> Self {
        match ink {
            Ink::On => Self::Int(1),
            Ink::Palette(color) => color.into(),
            Ink::Coverage(millionths) => ratio(millionths.get().into(), Ink::MILLION.into()).into(),
            Ink::Color(color) => color.into(),
        }
    }
}

/// A time in a run: the number of steps that have been done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Moment(u32);

impl Moment {
    /// Before the first step, when only the backdrop is there.
    pub const START: Self = Self(0);

    pub fn after(step: usize) -> Self {
        Self(step as u32 + 1)
    }

    /// The step that has just been done.
    pub fn step(self) -> Option<usize> {
        (self.0 as usize).checked_sub(1)
    }
}

/// A horizontal run of pixels. The limits on coordinates keep them within 16 bits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Write {
    left: i16,
    right: i16,
    y: i16,
    pub ink: Ink,
    pub moment: Moment,
}

impl Write {
    pub fn y(&self) -> i64 {
        self.y.into()
    }

    pub fn xs(&self) -> RangeInclusive<i64> {
        self.left.into()..=self.right.into()
    }

    pub fn bounds(&self) -> Bounds {
        let end = |x: i16| Pixel::new(x.into(), self.y());
        Bounds { min: end(self.left), max: end(self.right) }
    }
}

/// Every write of a run, in the order of time.
#[derive(Debug, Default)]
pub(crate) struct Writes {
    log: Vec<Write>,
    /// Built on first use, since a table needs none.
    index: OnceLock<RowIndex>,
    bounds: OnceLock<Option<Bounds>>,
    sampler: OnceLock<Sampler>,
    /// The last one asked for, since a view stays while the step changes.
    overview: Mutex<Option<Arc<Overview>>>,
}

impl Writes {
    pub(super) fn with_room(writes: usize) -> Self {
        Self { log: Vec::with_capacity(writes), ..Self::default() }
    }

    #[inline]
    pub(super) fn push(&mut self, y: i64, xs: RangeInclusive<i64>, ink: Ink, moment: Moment) {
        let (left, right) = xs.into_inner();
        debug_assert!([left, right, y].iter().all(|&v| i16::try_from(v).is_ok()));
        self.log.push(Write { left: left as i16, right: right as i16, y: y as i16, ink, moment });
    }

    /// How many runs of pixels were written.
    pub fn count(&self) -> usize {
        self.log.len()
    }

    /// The rectangle around all the writes.
    pub fn bounds(&self) -> Option<Bounds> {
        *self.bounds.get_or_init(|| self.log.iter().map(Write::bounds).reduce(Bounds::union))
    }

    /// Builds now what a window would build on first use.
    pub(super) fn prepare(&self) {
        self.index();
        self.sampler();
    }

    fn sampler(&self) -> Option<&Sampler> {
        let bounds = self.bounds().filter(|_| self.log.len() > MOST_REPLAYED)?;
        Some(self.sampler.get_or_init(|| Sampler::of(&self.log, bounds)))
    }

    /// What each square shows at a moment, as `color` renders it.
    pub fn picture<T: Copy>(
        &self,
        squares: Squares,
        moment: Moment,
        color: impl Fn(Ink) -> T,
    ) -> Vec<Option<T>> {
        let done = &self.log[..self.log.partition_point(|write| write.moment <= moment)];
        match self.sampler() {
            Some(sampler) => sampler.picture(done, squares, color),
            // An overview would be a copy of the log.
            None if squares.stride == 1 && Some(squares.pixels) == self.bounds() => {
                let mut picture = vec![None; squares.count()];
                done.iter()
                    .for_each(|write| picture[squares.under(write)].fill(Some(color(write.ink))));
                picture
            }
            None => self.overview(squares).picture(moment, color),
        }
    }

    /// Whether the algorithm wrote nothing over the backdrop.
    pub fn is_blank(&self) -> bool {
        self.log.last().is_none_or(|write| write.moment == Moment::START)
    }

    pub fn of_step(&self, step: usize) -> &[Write] {
        let moment = Moment::after(step);
        let first = self.log.partition_point(|write| write.moment < moment);
        let end = self.log.partition_point(|write| write.moment <= moment);
        &self.log[first..end]
    }

    /// The writes to row `y` up to a moment, oldest first.
    pub fn row(&self, y: i64, until: Moment) -> impl DoubleEndedIterator<Item = &Write> {
        let positions = self.index().row(y);
        let done = positions.partition_point(|&at| self.log[at as usize].moment <= until);
        positions[..done].iter().map(|&at| &self.log[at as usize])
    }

    /// The write that a pixel shows at a moment.
    pub fn showing(&self, pixel: Pixel, moment: Moment) -> Option<&Write> {
        self.row(pixel.y, moment).rfind(|write| write.xs().contains(&pixel.x))
    }

    fn overview(&self, squares: Squares) -> Arc<Overview> {
        let mut kept = self.overview.lock().unwrap_or_else(PoisonError::into_inner);
        kept.take_if(|overview| overview.squares != squares);
        kept.get_or_insert_with(|| Overview::of(&self.log, squares).into()).clone()
    }

    /// Each pixel that the algorithm wrote, once, with its last value, sorted by y and then x.
    /// A coverage of zero is left out.
    pub fn pixels(&self) -> impl Iterator<Item = (Pixel, Ink)> {
        let rows = self.bounds().into_iter().flat_map(|bounds| bounds.min.y..=bounds.max.y);
        rows.flat_map(|y| {
            let writes = self.row(y, Moment(u32::MAX)).filter(|write| write.moment > Moment::START);
            let mut row: Vec<(Pixel, Ink)> = writes
                .rev()
                .flat_map(|write| write.xs().map(move |x| (Pixel::new(x, y), write.ink)))
                .collect();
            // The sort is stable, so the newest write to a pixel stays first.
            row.sort_by_key(|(pixel, _)| pixel.x);
            row.dedup_by_key(|(pixel, _)| pixel.x);
            row.retain(|&(_, ink)| ink != Ink::UNCOVERED);
            row
        })
    }

    fn index(&self) -> &RowIndex {
        self.index.get_or_init(|| RowIndex::of(&self.log, self.bounds()))
    }
}

/// For each row, the positions in the log of the writes to it.
#[derive(Debug, Default)]
struct RowIndex {
    bounds: Option<Bounds>,
    rows: Vec<Vec<u32>>,
}

impl RowIndex {
    fn of(log: &[Write], bounds: Option<Bounds>) -> Self {
        let Some(bounds) = bounds else {
            return Self::default();
        };
        let mut rows = vec![Vec::new(); bounds.height() as usize];
        for (position, write) in (0..).zip(log) {
            rows[(write.y() - bounds.min.y) as usize].push(position);
        }
        Self { bounds: Some(bounds), rows }
    }

    fn row(&self, y: i64) -> &[u32] {
        let row = self.bounds.and_then(|bounds| usize::try_from(y - bounds.min.y).ok());
        row.and_then(|row| self.rows.get(row)).map_or(&[], Vec::as_slice)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 48, ..Default::default() })]

        #[test]
        fn seeking_equals_replaying(
            steps in prop::collection::vec(prop::collection::vec((-3..3_i64, -4..4_i64, 0..7_i64, 0..9_u8), 0..4), 1..12),
        ) {
            let mut writes = Writes::default();
            let mut screen = HashMap::new();
            let mut replayed = Vec::new();
            for (k, spans) in steps.iter().enumerate() {
                for &(y, left, length, color) in spans {
                    writes.push(y, left..=left + length, Ink::Palette(color), Moment::after(k));
                    screen.extend((left..=left + length).map(|x| (Pixel::new(x, y), Ink::Palette(color))));
                }
                replayed.push(screen.clone());
            }
            for (k, expected) in replayed.iter().enumerate().rev() {
                for pixel in (-4..4).flat_map(|y| (-5..12).map(move |x| Pixel::new(x, y))) {
                    let shown = writes.showing(pixel, Moment::after(k)).map(|write| write.ink);
                    prop_assert_eq!(shown, expected.get(&pixel).copied());
                }
                let (bounds, done) = (writes.bounds().unwrap_or(Bounds::around([])), writes.log.partition_point(|write| write.moment <= Moment::after(k)));
                for stride in 1..4 {
                    let squares = Squares::covering(bounds, stride);
                    let sampled = Sampler::of(&writes.log, bounds).picture(&writes.log[..done], squares, |ink| ink);
                    for (index, ink) in sampled.into_iter().enumerate() {
                        prop_assert_eq!(ink, expected.get(&squares.corner(index)).copied());
                    }
                }
                // From afar, a square shows one of its own pixels, and is empty only if they all are.
                for stride in 1..4 {
                    let squares = Squares::covering(Bounds::between(Pixel::new(-2, -2), Pixel::new(5, 1)), stride);
                    for (index, ink) in writes.picture(squares, Moment::after(k), |ink| ink).into_iter().enumerate() {
                        let offsets = (0..stride * stride).map(|i| Pixel::new(i % stride, i / stride));
                        let own: Vec<_> = offsets.filter_map(|offset| expected.get(&(squares.corner(index) + offset))).collect();
                        prop_assert!(ink.map_or(own.is_empty(), |ink| own.contains(&&ink)));
                    }
                }
            }
            prop_assert_eq!(writes.pixels().count(), screen.len());
            prop_assert_eq!(writes.pixels().collect::<HashMap<_, _>>(), screen);
        }
    }
}
