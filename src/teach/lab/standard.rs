//! Which pixels a right program must draw, and which it may.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::subject::{Case, Latitude, MISTAKES, Shape, Subject};
use crate::algorithms::curves::symmetry::images;
use crate::algorithms::lines::line::Line;
use crate::geometry::{FractionExt, Pixel, Point};
use crate::problem::{Class, Kind, Problem, Spec, Value};

pub(super) type Pixels = HashSet<Pixel>;
type InOrder = Rc<[Pixel]>;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Difference {
    pub missing: Vec<Pixel>,
    pub extra: Vec<Pixel>,
}

impl Difference {
    pub fn count(&self) -> usize {
        self.missing.len() + self.extra.len()
    }
}

pub(super) struct Standard {
    pub shape: Shape,
    latitude: Latitude,
    /// Each mix of the conventions that are left open, the problem's own first.
    variants: Vec<Problem>,
    /// Whether the pixels must be exactly those of a variant.
    is_exact: bool,
    drawn: RefCell<HashMap<(usize, Case), InOrder>>,
}

impl Standard {
    pub fn new(subject: &Subject, problem: &Problem, is_strict: bool) -> Self {
        let choices = problem
            .algorithm
            .options
            .iter()
            .filter(|spec| matches!(spec.kind, Kind::Choice(_)) && !spec.only_shows);
        let mut variants = vec![problem.clone()];
        for spec in choices.filter(|spec| !is_strict && !problem.has(spec)) {
            let is_sound = |value: &Value| {
                mistake(spec, value).is_none() && Some(value) != spec.default_value().as_ref()
            };
            for earlier in variants.clone() {
                for value in spec.kind.alternatives().into_iter().filter(is_sound) {
                    variants.push_mut(earlier.clone()).set(spec, Some(value));
                }
            }
        }
        variants.sort_by_key(|variant| variant.given().count());
        let is_exact = is_strict
            || problem.given().any(|(spec, _)| spec.class != Class::Input && !spec.only_shows);
        Self {
            shape: subject.shape,
            latitude: subject.latitude,
            variants,
            is_exact,
            drawn: RefCell::default(),
        }
    }

    pub fn problem(&self, variant: usize, case: Case) -> Problem {
        case.put_in(&self.variants[variant])
    }

    /// A variant's pixels, in the order of our run.
    pub fn pixels(&self, variant: usize, case: Case) -> InOrder {
        let mut drawn = self.drawn.borrow_mut();
        drawn
            .entry((variant, case))
            .or_insert_with(|| pixels_of(&self.problem(variant, case)).into())
            .clone()
    }

    /// The first mix of conventions that gives all of these pictures exactly.
    pub fn variant_of(&self, pictures: &[(Case, &Pixels)]) -> Option<usize> {
        (0..self.variants.len()).find(|&variant| {
            pictures.iter().all(|&(case, drawn)| is_same(&self.pixels(variant, case), drawn))
        })
    }

    /// Each known mistake that this algorithm can be run with, and what to say of it.
    pub fn mistakes(&self) -> Vec<(Problem, &'static str)> {
        let mut found = Vec::new();
        for variant in &self.variants {
            for spec in variant.algorithm.options {
                for value in spec.kind.alternatives() {
                    if let Some(cause) = mistake(spec, &value).filter(|_| !variant.has(spec)) {
                        found.push_mut((variant.clone(), cause)).0.set(spec, Some(value));
                    }
                }
            }
        }
        found
    }

    /// `perhaps` may fill a gap, and is never held against the program.
    pub fn difference(&self, case: Case, drawn: &Pixels, perhaps: &Pixels) -> Difference {
        let own = self.pixels(0, case);
        if is_same(&own, drawn) {
            return Difference::default();
        }
        let has = |pixel: &Pixel| drawn.contains(pixel) || perhaps.contains(pixel);
        let against = |ours: &[Pixel]| {
            let all = Pixels::from_iter(ours.iter().copied());
            let missing = ours.iter().copied().filter(|pixel| !has(pixel)).collect();
            Difference { missing, extra: sorted(drawn.difference(&all).copied()) }
        };
        let variants = (0..self.variants.len()).map(|variant| self.pixels(variant, case));
        match self.shape {
            _ if self.is_exact => variants
                .map(|ours| against(&ours))
                .min_by_key(Difference::count)
                .unwrap_or_default(),
            Shape::Line => self.excuse_ties(case, against(&own), drawn, has),
            _ => self.excuse_choices(case, against(&own), &Vec::from_iter(variants), drawn),
        }
    }

    /// By the definition: in each column, one pixel that is as near to the line as any.
    fn excuse_ties(
        &self,
        case: Case,
        mut difference: Difference,
        drawn: &Pixels,
        has: impl Fn(&Pixel) -> bool,
    ) -> Difference {
        let line = Line::new(case.at, case.end());
        let stray = if self.latitude == Latitude::Floats { 1e-4 * line.major as f64 } else { 0.0 };
        let is_nearest = |pixel: Pixel| {
            let Pixel { x, y } = pixel - line.start;
            (0..=line.major).contains(&(x * line.along.x + y * line.along.y))
                && line.offset_from(pixel).approx().abs() <= 0.5 + stray
        };
        let beside = |pixel: Pixel| [pixel + line.across, pixel - line.across];
        let ours = Pixels::from_iter(self.pixels(0, case).iter().copied());
        difference
            .missing
            .retain(|&pixel| !beside(pixel).iter().any(|other| has(other) && is_nearest(*other)));
        difference.extra.retain(|&pixel| {
            !is_nearest(pixel)
                || beside(pixel).iter().any(|other| ours.contains(other) && drawn.contains(other))
        });
        difference
    }

    /// A curve may have any pixel that a convention draws, or that the true curve passes through.
    fn excuse_choices(
        &self,
        case: Case,
        mut difference: Difference,
        variants: &[InOrder],
        drawn: &Pixels,
    ) -> Difference {
        let variants =
            Vec::from_iter(variants.iter().map(|pixels| Pixels::from_iter(pixels.iter().copied())));
        let is_allowed = |pixel: &Pixel| {
            variants.iter().any(|ours| ours.contains(pixel))
                || self.is_on_curve(case, *pixel - case.at, drawn)
        };
        let is_required = |pixel: &Pixel| {
            self.latitude != Latitude::Gaps && variants.iter().all(|ours| ours.contains(pixel))
        };
        let has_stand_in = |&pixel: &Pixel| {
            let beside = images(Pixel::new(1, 0)).map(|offset| pixel + offset);
            self.shape == Shape::Ellipse
                && beside.iter().any(|other| {
                    drawn.contains(other) && !variants[0].contains(other) && is_allowed(other)
                })
        };
        difference.missing.retain(|pixel| is_required(pixel) && !has_stand_in(pixel));
        // Many programs mark the center.
        difference.extra.retain(|pixel| *pixel != case.at && !is_allowed(pixel));
        difference
    }

    fn is_on_curve(&self, case: Case, Pixel { x, y }: Pixel, drawn: &Pixels) -> bool {
        let (x, y, a, b) = (x.abs() as f64, y.abs() as f64, case.size.x as f64, case.size.y as f64);
        if self.latitude == Latitude::Gaps {
            return (x.hypot(y) - a).abs() <= 0.71;
        }
        if self.shape == Shape::Circle {
            // A loop that steps past the diagonal takes that step from a radius of 0 too.
            return a == 0.0 && x.max(y) <= 1.0;
        }
        // A p that is kept whole is off by up to 1, and one in a 32-bit float by more.
        let slack = 1.0 + 2e-6 * (a * b).powi(2);
        let f =
            |x: f64, y: f64| (b * x.max(0.0)).powi(2) + (a * y.max(0.0)).powi(2) - (a * b).powi(2);
        let is_crossed =
            |dx: f64, dy: f64| f(x - dx, y - dy) <= slack && f(x + dx, y + dy) >= -slack;
        // The last step of region 1 may overshoot, and where that is depends on the ties before it.
        let has = |x: f64, y: f64| drawn.contains(&(case.at + Point::new(x, y).pixel()));
        let steps_out = has(x - 1.0, y + 1.0)
            && b * b * (x - 1.0) <= a * a * (y + 1.0)
            && f(x, y + 0.5) >= -slack;
        let stays_out =
            has(x, y + 1.0) && b * b * x >= a * a * (y + 1.0) && f(x + 0.5, y) >= -slack;
        x <= a && y <= b && (is_crossed(0.5, 0.0) || is_crossed(0.0, 0.5) || steps_out || stays_out)
    }
}

fn mistake(spec: &Spec, value: &Value) -> Option<&'static str> {
    MISTAKES
        .iter()
        .find(|(option, choice, _)| *option == spec.id && *choice == value.text())
        .map(|&(.., cause)| cause)
}

pub(super) fn pixels_of(problem: &Problem) -> Vec<Pixel> {
    let Ok(trace) = problem.run() else { return Vec::new() };
    let writes = (0..trace.count()).flat_map(|k| trace.writes.of_step(k));
    let mut seen = Pixels::new();
    writes
        .flat_map(|write| write.xs().map(|x| Pixel::new(x, write.y())))
        .filter(|&pixel| seen.insert(pixel))
        .collect()
}

pub(super) fn is_same(ours: &[Pixel], drawn: &Pixels) -> bool {
    ours.len() == drawn.len() && ours.iter().all(|pixel| drawn.contains(pixel))
}

fn sorted(pixels: impl IntoIterator<Item = Pixel>) -> Vec<Pixel> {
    let mut pixels = Vec::from_iter(pixels);
    pixels.sort_by_key(|pixel| (pixel.x, pixel.y));
    pixels
}
