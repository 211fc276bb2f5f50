//! One picture alone: that of a program whose numbers are fixed in it, or output that is pasted.

use std::collections::HashMap;

use super::doors::{Slot, roles};
use super::fitting::{PROBE_ROOM, choose, resembles};
use super::frame::{Frame, extent, lattice};
use super::output::{Channel, Ending, Layout, Marks, Output};
use super::program::{Call, Outline, Program};
use super::report::Report;
use super::subject::{Case, Shape};
use super::trial::Outcome;
use super::{Test, faults};
use crate::geometry::Point;
use crate::problem::limits;

/// So many pixels in one row or column are an axis, unless the shape is that flat.
const AXIS: usize = 150;

pub(super) fn judge_own_input(
    test: &Test,
    program: &mut dyn Program,
    trouble: Option<Ending>,
) -> Report {
    let shape = test.subject.shape;
    let output = program.run(&Call { room: PROBE_ROOM, ..Call::default() });
    let named = named_case(program.outline(), shape);
    let is_open =
        test.hints.function.is_none() && !output.wanted_input && output.ending == Ending::Finished;
    let mut found = Vec::new();
    for (channel, marks) in readings(&output).filter(|_| is_open) {
        let by_name = named.and_then(|case| test.match_up(channel, &marks, case));
        let by_eye =
            seen_case(&marks.firm, shape).and_then(|case| test.match_up(channel, &marks, case));
        let is_close =
            |other: &Outcome, seen: &Outcome| (other.case.length() - seen.case.length()).abs() <= 2;
        let judged = match (by_name, by_eye) {
            (Some(named), Some(seen))
                if seen.0.is_right()
                    && !is_close(&named.0, &seen.0)
                    && !starts_at(named.0.case, &marks) =>
            {
                Some(seen)
            }
            (Some(named), _) => Some(named),
            // A wrong line has other ends than it was meant to have, but a wrong curve keeps its size.
            (None, seen) => seen.filter(|(seen, _)| {
                seen.is_right() && named.is_none_or(|case| !starts_at(case, &marks))
                    || shape != Shape::Line
            }),
        };
        found.extend(judged.map(|judged| (channel, judged)));
    }
    found.retain(|(_, (outcome, _))| test.only.is_none_or(|only| only.size == outcome.case.size));
    let best = found.into_iter().min_by_key(|(channel, (outcome, _))| {
        (!channel.is_drawn(), outcome.picture.difference.count())
    });
    let Some((_, (outcome, frame))) = best else {
        let trouble = Some(output.ending).filter(|ending| *ending != Ending::Finished).or(trouble);
        return Report::unusable(no_way_in(program.outline(), shape, trouble));
    };
    let input = shape.introduce(outcome.case);
    let mut report = test.report_on(&[outcome]);
    report.called = "the program".to_owned();
    report.notes.push(format!(
        "It could be given no numbers, so it was judged on the one input that is fixed in it: {}.",
        input.to_lowercase()
    ));
    report.notes.extend(frame.describe());
    report
}

fn no_way_in(outline: &Outline, shape: Shape, trouble: Option<Ending>) -> String {
    let trouble = trouble.map(|ending| format!(" On an easy input {}.", faults::ending(&ending)));
    let missing = outline
        .missing
        .first()
        .map(|package| format!(" It imports {package}, which is not installed."));
    format!(
        "No way was found to make it draw a given {}.{}{} Name the function, or the order of its numbers.",
        shape.noun(),
        missing.unwrap_or_default(),
        trouble.unwrap_or_default()
    )
}

fn readings(output: &Output) -> impl Iterator<Item = (Channel, Marks)> {
    output.channels().into_iter().flat_map(|channel| {
        let marks = output.marks(channel, &output.usual_words(channel));
        let bare = without_axes(&marks);
        [Some(marks), bare].into_iter().flatten().map(move |marks| (channel, marks))
    })
}

/// The shape's own pixels may lie on an axis, so those become loose.
fn without_axes(marks: &Marks) -> Option<Marks> {
    let lines = |mark: &Point| [(0, mark.x.to_bits()), (1, mark.y.to_bits())];
    let mut counts = HashMap::<_, usize>::new();
    marks.firm.iter().flat_map(lines).for_each(|line| *counts.entry(line).or_default() += 1);
    let (loose, firm): (Vec<Point>, _) =
        marks.firm.iter().partition(|mark| lines(mark).iter().any(|line| counts[line] >= AXIS));
    (!loose.is_empty()).then_some(Marks { firm, loose })
}

fn named_case(outline: &Outline, shape: Shape) -> Option<Case> {
    let (names, values): (Vec<String>, Vec<i64>) = outline.constants.iter().cloned().unzip();
    let roles = roles(&names, shape)?;
    let value = |wanted| {
        roles.iter().find(|&&(_, slot)| slot == wanted).map_or(0, |&(index, _)| values[index])
    };
    let (x, y) = (value(Slot::X), value(Slot::Y));
    within_limits(
        match shape {
            Shape::Line => Case::new(x, y, value(Slot::EndX) - x, value(Slot::EndY) - y),
            Shape::Circle => Case::new(x, y, value(Slot::Rx), value(Slot::Rx)),
            Shape::Ellipse => Case::new(x, y, value(Slot::Rx), value(Slot::Ry)),
        },
        shape,
    )
}

/// The input that a right program would have drawn these for.
fn seen_case(marks: &[Point], shape: Shape) -> Option<Case> {
    let (low, high) = extent(marks);
    let (first, last) = (marks.first()?.pixel(), marks.last()?.pixel());
    let (at, radii) = (low.lerp(high, 0.5).pixel(), ((high - low) * 0.5).pixel());
    let case = match shape {
        Shape::Line => Case { at: first, size: last - first },
        Shape::Circle if radii.x != radii.y => return None,
        _ => Case { at, size: radii },
    };
    within_limits(case, shape).filter(|case| case.length() >= 3)
}

fn within_limits(case: Case, shape: Shape) -> Option<Case> {
    let has_size =
        if shape == Shape::Line { case.length() > 0 } else { case.size.x.min(case.size.y) > 0 };
    (has_size && case.at.x.abs().max(case.at.y.abs()) + case.length() <= limits::COORDINATE)
        .then_some(case)
}

fn starts_at(case: Case, marks: &Marks) -> bool {
    marks.firm.first().is_some_and(|first| first.distance(case.at.into()) < 1.5)
}

impl Test {
    /// Judges what a program printed for the problem's own input.
    pub fn judge_pasted(&self, text: &str) -> Report {
        let output = Output::read(&text.replace('\u{1}', " "));
        let found = readings(&output)
            .filter_map(|(channel, marks)| self.match_up(channel, &marks, self.own));
        let Some((outcome, frame)) =
            found.min_by_key(|(outcome, _)| outcome.picture.difference.count())
        else {
            return Report::unusable(format!(
                "No pixels of this {} were found. Set the input that the program was given, and paste an x and a y for each pixel.",
                self.subject.shape.noun()
            ));
        };
        let mut report = self.report_on(&[outcome]);
        report.notes.extend(frame.describe());
        report
    }

    /// The marks in the frame that makes them most like this input's shape, if any does.
    fn match_up(&self, channel: Channel, marks: &Marks, case: Case) -> Option<(Outcome, Frame)> {
        let (shape, standard) = (self.subject.shape, &self.standard);
        let is_part = shape != Shape::Line
            && !channel.is_drawn()
            && marks.firm.len() * 3 < standard.pixels(0, case).len();
        let omits_start = matches!(channel, Channel::Printed(Layout::Columns { of: 3.., .. }));
        let step = lattice(&marks.firm);
        let scales = [1.0, step.x.max(step.y)]
            .into_iter()
            .flat_map(|size| [Point::new(size, size), Point::new(size, -size)]);
        let frames = scales.map(|scale| Frame {
            is_unmirrored: is_part,
            omits_start,
            ..Frame::scaled(scale)
        });
        let scored =
            frames.flat_map(|frame| frame.anchored(&marks.firm, case, shape)).filter_map(|frame| {
                let picture = frame.picture(marks, case, standard);
                let flaws = picture.difference.count();
                // With one picture, a frame could be found for anything. So it must explain most of it.
                let is_evident =
                    3 * flaws <= 2 * picture.drawn.len() && resembles(&picture, case, standard);
                let is_plain = frame == Frame { omits_start, ..Frame::OURS }
                    && shape == Shape::Line
                    && starts_at(case, marks)
                    && channel != Channel::Vertices
                    && channel != Channel::Blocks;
                (flaws == 0 && !picture.drawn.is_empty() || is_evident || is_plain)
                    .then_some((flaws, frame))
            });
        let (_, frame) = choose(scored.collect())?;
        Some((
            Outcome {
                case,
                picture: frame.picture(marks, case, standard),
                ending: Ending::Finished,
            },
            frame,
        ))
    }
}
