//! Finds, from three easy inputs, whether a door leads to the shape, and how to read what comes out.
//!
//! The second input is the first one moved. Whatever faults a program has, its picture then moves
//! and keeps its form, unless the numbers went in in the wrong order. The move gives the scale.

use std::collections::HashMap;

use super::doors::Door;
use super::frame::{Frame, Picture, extent, lattice, tidy};
use super::output::{Channel, Ending, Layout, Marks, Output};
use super::program::Program;
use super::standard::Standard;
use super::subject::{Case, Shape};
use crate::geometry::{Pixel, Point};

/// Enough for a background that is drawn pixel by pixel.
pub(super) const PROBE_ROOM: usize = 6 << 20;

/// How often each mark is made whatever the input, as those of axes and grids are.
type Scenery = HashMap<[u64; 2], usize>;

#[derive(Clone, Debug)]
pub(super) struct Fit {
    pub door: Door,
    pub channel: Channel,
    usual_words: String,
    scenery: Scenery,
    pub frame: Frame,
    /// The most that it wrote for an easy input.
    bytes: usize,
    /// The pixels that are wrong in the easy inputs.
    flaws: usize,
}

impl Fit {
    fn ignores_center(&self) -> bool {
        self.frame.is_relative && self.door.takes_center()
    }

    pub fn run(
        &self,
        program: &mut dyn Program,
        case: Case,
        standard: &Standard,
    ) -> (Picture, Ending) {
        let room = self.bytes * (4 + case.length() as usize) + (1 << 14);
        let output = program.run(&self.door.call(case, room.min(4 * PROBE_ROOM)));
        let marks = without(output.marks(self.channel, &self.usual_words), &self.scenery);
        (self.frame.picture(&marks, case, standard), output.ending)
    }
}

/// The best of some doors that differ only in order. `trouble` notes how a run ended that drew nothing.
pub(super) fn best(
    doors: &[Door],
    program: &mut dyn Program,
    standard: &Standard,
    trouble: &mut Option<Ending>,
) -> Option<Fit> {
    let mut best: Option<Fit> = None;
    for probes in standard.shape.probes() {
        for door in doors {
            let mut outputs = Vec::new();
            for case in probes {
                let output = program.run(&door.call(case, PROBE_ROOM));
                let is_hopeless = output.channels().is_empty()
                    || !matches!(output.ending, Ending::Finished | Ending::Crashed(_));
                if output.ending != Ending::Finished {
                    trouble.get_or_insert(output.ending.clone());
                }
                // Each silence costs a second, and another order is no more likely to end.
                if output.ending == Ending::Silent && door.function.is_some()
                    || program.is_out_of_time()
                {
                    return best;
                }
                if is_hopeless {
                    break;
                }
                outputs.push(output);
            }
            let fit =
                outputs.try_into().ok().and_then(|outputs| fit(door, &probes, &outputs, standard));
            best = best
                .into_iter()
                .chain(fit)
                .min_by_key(|fit| (!fit.channel.is_drawn(), fit.flaws, fit.ignores_center()));
            if best.as_ref().is_some_and(|fit| fit.flaws == 0 && !fit.ignores_center()) {
                return best;
            }
        }
        if best.is_some() {
            break;
        }
    }
    best
}

fn fit(door: &Door, probes: &[Case; 3], outputs: &[Output; 3], standard: &Standard) -> Option<Fit> {
    let fits = outputs[2].channels().into_iter().filter_map(|channel| {
        let usual_words = outputs[2].usual_words(channel);
        let marks = outputs.each_ref().map(|output| output.marks(channel, &usual_words));
        let scenery = common(&marks);
        let marks = marks.map(|marks| without(marks, &scenery));
        let (flaws, frame) = frame(door, channel, probes, &marks, standard)?;
        let bytes = outputs.iter().map(|output| output.bytes).max()?;
        Some(Fit { door: door.clone(), channel, usual_words, scenery, frame, bytes, flaws })
    });
    // What is drawn is the result, however right the numbers are that it prints beside it.
    fits.min_by_key(|fit| {
        (
            !fit.channel.is_drawn(),
            fit.channel.is_printed(),
            fit.channel != Channel::Points,
            fit.flaws,
        )
    })
}

fn frame(
    door: &Door,
    channel: Channel,
    probes: &[Case; 3],
    marks: &[Marks; 3],
    standard: &Standard,
) -> Option<(usize, Frame)> {
    let (shape, [first, moved, larger]) =
        (standard.shape, marks.each_ref().map(|marks| &marks.firm));
    if first.len() < 4 || first.len().abs_diff(moved.len()) > 1 || larger.len() <= first.len() {
        return None;
    }
    let shift = shift_between(first, moved)?;
    let by = Point::from(probes[1].at - probes[0].at);
    let is_relative = shift.length() == 0.0;
    let scale = if is_relative {
        lattice(larger)
    } else {
        Point::new(tidy(shift.x / by.x), tidy(shift.y / by.y))
    };
    if !(0.4..2.5).contains(&(scale.x / scale.y).abs())
        || is_relative && (shape == Shape::Line || door.takes_center() && door.is_guess)
    {
        return None;
    }
    let is_table = matches!(channel, Channel::Printed(Layout::Columns { of: 3.., .. }));
    let plain = Frame { is_relative, omits_start: is_table, ..Frame::scaled(scale) };
    let unmirrored = (shape != Shape::Line && !channel.is_drawn())
        .then_some(Frame { is_unmirrored: true, ..plain });
    let is_part = larger.len() * 3 < standard.pixels(0, probes[2]).len();
    let frames = unmirrored.filter(|_| is_part).unwrap_or(plain).anchored(larger, probes[2], shape);
    let scored = Vec::from_iter(frames.into_iter().filter_map(|frame| {
        let pictures = [0, 2]
            .map(|index| (probes[index], frame.picture(&marks[index], probes[index], standard)));
        let flaws: usize = pictures.iter().map(|(_, picture)| picture.difference.count()).sum();
        pictures
            .iter()
            .all(|(case, picture)| resembles(picture, *case, standard))
            .then_some((flaws, frame))
    }));
    choose(scored)
}

/// The move that takes most of one picture to the other. Floats may put a few pixels elsewhere.
fn shift_between(first: &[Point], moved: &[Point]) -> Option<Point> {
    let [first, moved] = [first, moved].map(|marks| {
        let mut marks = marks.to_vec();
        marks.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
        marks
    });
    let (low, high) = extent(&first);
    let shifts = Vec::from_iter(first.iter().zip(moved).map(|(&from, to)| to - from));
    let is_shared = |shift: &Point| {
        let alike =
            shifts.iter().filter(|other| other.distance(*shift) <= 0.01 * low.distance(high));
        10 * alike.count() >= 7 * shifts.len()
    };
    shifts.iter().copied().take(8).find(is_shared)
}

/// An offset that does not make the picture right is no frame, where the plain one will do.
pub(super) fn choose(scored: Vec<(usize, Frame)>) -> Option<(usize, Frame)> {
    let has_plain = scored.iter().any(|(_, frame)| frame.offset() == 0.0);
    let is_excuse =
        |&(flaws, frame): &(usize, Frame)| has_plain && flaws > 0 && frame.offset() > 0.0;
    scored.into_iter().filter(|scored| !is_excuse(scored)).min_by_key(|&(flaws, _)| flaws)
}

/// Whether this is an attempt at the shape, right or wrong.
pub(super) fn resembles(picture: &Picture, case: Case, standard: &Standard) -> bool {
    let (ours, drawn) = (standard.pixels(0, case).len(), picture.drawn.len());
    let is_within = |pixel: &Pixel| {
        let Pixel { x, y } = *pixel - case.at;
        x.abs().max(y.abs()) <= 2 * case.length() + 2
    };
    let is_part =
        standard.shape != Shape::Line && picture.difference.extra.is_empty() && 10 * drawn >= ours;
    let is_anchored = drawn > picture.difference.extra.len();
    is_part
        || (7 * ours..=20 * ours).contains(&(10 * drawn))
            && is_anchored
            && picture.drawn.iter().all(is_within)
}

fn key(mark: Point) -> [u64; 2] {
    // Adding zero makes −0 the same as 0.
    [mark.x, mark.y].map(|coordinate| (coordinate + 0.0).to_bits())
}

fn common(marks: &[Marks; 3]) -> Scenery {
    let [mut common, second, third] = marks.each_ref().map(|marks| {
        let mut counts = Scenery::new();
        marks.firm.iter().for_each(|&mark| *counts.entry(key(mark)).or_default() += 1);
        counts
    });
    common.retain(|key, count| {
        *count = [&second, &third]
            .iter()
            .fold(*count, |least, other| least.min(other.get(key).copied().unwrap_or(0)));
        *count > 0
    });
    common
}

fn without(mut marks: Marks, scenery: &Scenery) -> Marks {
    let mut left = scenery.clone();
    marks.firm.retain(|&mark| match left.get_mut(&key(mark)) {
        Some(count @ 1..) => {
            *count -= 1;
            false
        }
        _ => true,
    });
    marks
}
