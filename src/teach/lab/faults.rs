//! Sorts failures into faults, and names a cause where all the evidence fits it.

use super::output::Ending;
use super::report::{Drawing, Failure, Kind};
use super::standard::{Difference, Standard, is_same, pixels_of};
use super::subject::{Case, Shape};
use super::trial::Outcome;
use crate::algorithms::curves::symmetry::images;
use crate::geometry::Pixel;
use crate::problem::shorten;
use crate::trace::plural;

/// A pattern in one picture, and what it says.
type Symptom = (fn(Case, &Difference) -> bool, &'static str);
/// The inputs of one kind, by their Δx and Δy or their radii, and what it says if all of them fail.
type Region = (fn(i64, i64) -> bool, &'static str);

const LINE_SYMPTOMS: &[Symptom] = &[
    (
        |case, flaws| only_lacks(flaws, |pixel| pixel == case.end()),
        "The last pixel is missing: the loop ends one turn early.",
    ),
    (
        |case, flaws| only_lacks(flaws, |pixel| pixel == case.at),
        "The first pixel is missing: it steps before it plots.",
    ),
    (
        |case, flaws| only_lacks(flaws, |pixel| pixel == case.at || pixel == case.end()),
        "An end of the line is missing.",
    ),
    (
        |case, flaws| {
            flaws.missing.is_empty() && flaws.extra.iter().all(|&pixel| is_past_an_end(pixel, case))
        },
        "It draws past the end: the loop goes on too long.",
    ),
    (
        |case, flaws| {
            flaws.missing == [case.at]
                && matches!(flaws.extra[..], [pixel] if is_past_an_end(pixel, case))
        },
        "It steps before it plots, so the first pixel is missing and there is one past the end.",
    ),
];

const CURVE_SYMPTOMS: &[Symptom] = &[
    (
        |case, flaws| only_lacks(flaws, |pixel| pixel.x == case.at.x || pixel.y == case.at.y),
        "Pixels on the axes are missing: the loop leaves out its first or its last step.",
    ),
    (
        |case, flaws| {
            case.size.x == case.size.y
                && only_lacks(flaws, |pixel| {
                    ((pixel.x - case.at.x).abs() - (pixel.y - case.at.y).abs()).abs() <= 1
                })
        },
        "Pixels on the diagonals are missing: the loop ends one step early.",
    ),
];

const LINE_REGIONS: &[Region] = &[
    (|dx, dy| dx < 0 || dy < 0, "Lines that go left or down fail."),
    (|dx, _| dx < 0, "Lines that go left fail."),
    (|_, dy| dy < 0, "Lines that go down fail."),
    (|dx, dy| dy.abs() > dx.abs(), "Steep lines fail."),
    (|dx, dy| dx * dy < 0, "Lines with a negative slope fail."),
    (|dx, dy| dx < 0 && dy < 0, "Lines that go left and down fail."),
    (|dx, dy| dy.abs() > dx.abs() && dy < 0, "Steep lines that go down fail."),
    (|dx, dy| dy.abs() < dx.abs() && dx < 0, "Gentle lines that go left fail."),
    (|dx, _| dx == 0, "Vertical lines fail."),
    (|_, dy| dy == 0, "Horizontal lines fail."),
    (|dx, dy| dx.abs() == dy.abs(), "Lines at 45° fail."),
    (|dx, dy| !(0..=dx).contains(&dy), "Only gentle lines that go right and up work."),
];

fn only_lacks(flaws: &Difference, is_it: impl Fn(Pixel) -> bool) -> bool {
    flaws.extra.is_empty() && flaws.missing.iter().copied().all(is_it)
}

fn is_past_an_end(pixel: Pixel, case: Case) -> bool {
    let apart = |end: Pixel| Case { at: end, size: pixel - end }.length();
    apart(case.at).abs_diff(apart(case.end())) as i64 == case.length()
        && apart(case.at).min(apart(case.end())) > 0
}

/// The smallest input of each fault, smallest first. `outcomes` are in that order.
pub(super) fn failures(outcomes: &[Outcome], standard: &Standard, variant: usize) -> Vec<Failure> {
    let mut sorting = Sorting {
        outcomes,
        left: outcomes.iter().filter(|outcome| !outcome.is_right()).collect(),
        faults: Vec::new(),
    };
    if sorting.left.is_empty() {
        return Vec::new();
    }
    sorting.by_known_mistakes(standard);
    sorting.by_symptoms(standard.shape);
    if outcomes.len() > 1 {
        sorting.by_regions(standard.shape);
    }
    sorting.by_kinds(standard.shape);
    sorting.faults.sort_by_key(|(outcome, _)| outcome.case.rank());
    let failure = |(outcome, cause): (&Outcome, Option<&'static str>)| Failure {
        kind: kind(outcome),
        cause,
        observation: observation(standard.shape, outcome),
        drawing: drawing(outcome, standard, variant),
    };
    sorting.faults.into_iter().map(failure).collect()
}

struct Sorting<'a> {
    outcomes: &'a [Outcome],
    /// The failures that no fault accounts for yet.
    left: Vec<&'a Outcome>,
    faults: Vec<(&'a Outcome, Option<&'static str>)>,
}

impl Sorting<'_> {
    fn take(&mut self, cause: Option<&'static str>, is_own: impl Fn(&Outcome) -> bool) {
        let mut own = self.left.iter().copied().filter(|outcome| is_own(outcome));
        // A shape of no size shows no pattern.
        let first =
            own.clone().find(|outcome| cause.is_some() && outcome.case.length() > 0).or(own.next());
        self.faults.extend(first.map(|first| (first, cause)));
        self.left.retain(|outcome| !is_own(outcome));
    }

    /// Tiny inputs fit many causes, so a cause needs a few larger ones.
    fn is_shown_by(&self, is_own: impl Fn(&Outcome) -> bool) -> bool {
        let needed = self.outcomes.len().min(4);
        self.left
            .iter()
            .filter(|outcome| outcome.case.length() >= 4 && is_own(outcome))
            .take(needed)
            .count()
            == needed
    }

    fn by_known_mistakes(&mut self, standard: &Standard) {
        for (problem, cause) in standard.mistakes() {
            let is_own = |outcome: &Outcome| {
                is_same(&pixels_of(&outcome.case.put_in(&problem)), &outcome.picture.drawn)
            };
            let mut telling = self.left.iter().filter(|outcome| {
                outcome.case.length() >= 4 && outcome.case.size.x > 0 && outcome.case.size.y > 0
            });
            if telling.by_ref().take(6).filter(|outcome| is_own(outcome)).count()
                >= self.outcomes.len().min(4)
            {
                // Its floats may stray from ours, so any pixel beside the right one is put down to it.
                return self.take(Some(cause), |outcome| is_own(outcome) || is_off_by_one(outcome));
            }
        }
    }

    fn by_symptoms(&mut self, shape: Shape) {
        for &(shows, cause) in if shape == Shape::Line { LINE_SYMPTOMS } else { CURVE_SYMPTOMS } {
            let is_own = |outcome: &Outcome| {
                outcome.ending == Ending::Finished
                    && shows(outcome.case, &outcome.picture.difference)
            };
            if self.is_shown_by(is_own) {
                self.take(Some(cause), is_own);
            }
        }
        let is_lopsided = |outcome: &Outcome| {
            let Outcome { case, picture, .. } = outcome;
            let count = if shape == Shape::Circle { 8 } else { 4 };
            only_lacks(&picture.difference, |pixel| {
                images(pixel - case.at)[..count]
                    .iter()
                    .any(|&image| picture.drawn.contains(&(image + case.at)))
            })
        };
        if shape != Shape::Line && self.is_shown_by(is_lopsided) {
            self.take(Some("Some of the mirror images are not plotted."), |outcome| {
                outcome.ending == Ending::Finished && is_lopsided(outcome)
            });
        }
    }

    fn by_regions(&mut self, shape: Shape) {
        let unexplained = Vec::from_iter(self.left.iter().map(|outcome| outcome.case));
        for &(holds, cause) in LINE_REGIONS.iter().filter(|_| shape == Shape::Line) {
            let is_in = |outcome: &Outcome| {
                outcome.case.length() > 0 && holds(outcome.case.size.x, outcome.case.size.y)
            };
            let is_left =
                |outcome: &Outcome| self.left.iter().any(|other| other.case == outcome.case);
            let (inside, outside): (Vec<_>, Vec<_>) = self
                .outcomes
                .iter()
                .filter(|outcome| outcome.case.length() >= 3)
                .partition(|outcome| is_in(outcome));
            let nearly_all_fail = 10
                * inside.iter().filter(|outcome| unexplained.contains(&outcome.case)).count()
                >= 9 * inside.len();
            let is_new =
                8 * inside.iter().filter(|outcome| is_left(outcome)).count() > inside.len();
            let others_pass =
                5 * outside.iter().filter(|outcome| !is_left(outcome)).count() >= outside.len();
            if nearly_all_fail
                && is_new
                && others_pass
                && !self
                    .left
                    .iter()
                    .filter(|outcome| is_in(outcome))
                    .all(|outcome| is_off_by_one(outcome) && self.fails_in_first_octant())
            {
                self.take(Some(cause), is_in);
            }
        }
        let is_point = |outcome: &Outcome| outcome.case.length() == 0;
        if !self.left.iter().any(|outcome| {
            !is_point(outcome)
                && self
                    .left
                    .first()
                    .is_some_and(|first| kind(first) == kind(outcome) && outcome.case.length() == 1)
        }) {
            self.take(
                Some(if shape == Shape::Line {
                    "A line of no length fails."
                } else {
                    "A radius of 0 fails."
                }),
                is_point,
            );
        }
        if self.left.iter().all(|outcome| outcome.case.length() >= 100) && shape != Shape::Line {
            self.take(
                Some("Only large ones fail: a product may be too large for its type."),
                |_| true,
            );
        }
    }

    fn fails_in_first_octant(&self) -> bool {
        self.left.iter().any(|outcome| (1..outcome.case.size.x).contains(&outcome.case.size.y))
    }

    fn by_kinds(&mut self, shape: Shape) {
        let wrong =
            Vec::from_iter(self.left.iter().filter(|outcome| kind(outcome) == Kind::Pixels));
        let strays =
            wrong.iter().filter(|outcome| !outcome.picture.difference.extra.is_empty()).count();
        let cause = match shape {
            Shape::Line => wrong.iter().all(|outcome| is_off_by_one(outcome)).then_some(
                "Some pixels lie beside the nearest one: look at how it chooses between the two.",
            ),
            _ => (4 * strays > 3 * wrong.len()).then_some(
                "It strays from the curve on most inputs: look at where it starts, and at the updates of the decision value.",
            ),
        };
        self.take(cause, |outcome| kind(outcome) == Kind::Pixels);
        for wanted in [Kind::Crash, Kind::Endless] {
            self.take(None, |outcome| kind(outcome) == wanted);
        }
    }
}

/// Whether each pixel that is missing was drawn next to its place.
fn is_off_by_one(outcome: &Outcome) -> bool {
    let Difference { missing, extra } = &outcome.picture.difference;
    let is_beside = |a: Pixel, b: Pixel| (a.x - b.x).abs() + (a.y - b.y).abs() == 1;
    outcome.ending == Ending::Finished
        && missing.len() == extra.len()
        && missing.iter().all(|&ours| extra.iter().any(|&other| is_beside(ours, other)))
}

fn kind(outcome: &Outcome) -> Kind {
    match outcome.ending {
        Ending::Finished => Kind::Pixels,
        Ending::Crashed(_) => Kind::Crash,
        Ending::Silent | Ending::Flooded | Ending::Slow => Kind::Endless,
    }
}

/// A clause.
pub(super) fn ending(ending: &Ending) -> String {
    match ending {
        Ending::Finished => "it ended".to_owned(),
        Ending::Crashed(error) if error.len() > 100 => format!("it stopped on {}", shorten(error)),
        Ending::Crashed(error) => format!("it stopped on {}", error.replace(char::is_control, " ")),
        Ending::Silent => "it never ended".to_owned(),
        Ending::Flooded => "it drew on and on, and was stopped".to_owned(),
        Ending::Slow => "it took too long".to_owned(),
    }
}

pub(super) fn observation(shape: Shape, outcome: &Outcome) -> String {
    let Difference { missing, extra } = &outcome.picture.difference;
    let stray = outcome.picture.order.iter().find(|pixel| extra.contains(pixel));
    let nearest = |&pixel: &Pixel| {
        missing.iter().min_by_key(|&&ours| Case { at: ours, size: pixel - ours }.length())
    };
    let first = match (stray, stray.map_or(missing.first(), nearest)) {
        _ if outcome.ending != Ending::Finished => {
            return format!("{} {}.", shape.introduce(outcome.case), ending(&outcome.ending));
        }
        (Some(stray), Some(ours)) => format!("you drew {stray} and not {ours}"),
        (Some(stray), None) => format!("you drew {stray}, which is not part of it"),
        (None, ours) => format!("you drew nothing at {}", ours.copied().unwrap_or_default()),
    };
    let more = missing.len().max(extra.len()).saturating_sub(1);
    let more = if more > 0 {
        format!(", and so on for {}", plural(more, "more pixel"))
    } else {
        String::new()
    };
    format!("{} {first}{more}.", shape.introduce(outcome.case))
}

pub(super) fn drawing(outcome: &Outcome, standard: &Standard, variant: usize) -> Drawing {
    // A flood is shown by its start.
    let most = 2 * standard.pixels(variant, outcome.case).len() + 8;
    let Difference { missing, mut extra } = outcome.picture.difference.clone();
    let drawn = Vec::from_iter(outcome.picture.order.iter().copied().take(most));
    if outcome.picture.order.len() > most {
        extra.retain(|pixel| drawn.contains(pixel));
    }
    Drawing { problem: standard.problem(variant, outcome.case), drawn, missing, extra }
}
