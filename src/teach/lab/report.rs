//! What a test found.

use crate::geometry::{Bounds, Pixel};
use crate::problem::{Class, Problem, Spec, Value};
use crate::trace::plural;

/// The worst first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Verdict {
    Unusable,
    Wrong,
    Correct,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Unusable => "unusable",
            Self::Wrong => "wrong",
            Self::Correct => "correct",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Pixels,
    Crash,
    Endless,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Pixels => "pixels",
            Self::Crash => "crash",
            Self::Endless => "endless",
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Report {
    pub verdict: Verdict,
    /// Such as `shape(x1, y1, x2, y2)`.
    pub called: String,
    /// A problem under the conventions that give a right program's pixels exactly, if any do.
    pub convention: Option<Problem>,
    pub tried: usize,
    pub failed: usize,
    pub failures: Vec<Failure>,
    /// An ordinary input, to show of a program that has no fault.
    pub sample: Option<Drawing>,
    /// Sentences on what was allowed for, or on why there is no verdict.
    pub notes: Vec<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Failure {
    pub kind: Kind,
    pub cause: Option<&'static str>,
    pub observation: String,
    pub drawing: Drawing,
}

/// What a program drew for one problem.
#[derive(Clone, Debug)]
pub(crate) struct Drawing {
    pub problem: Problem,
    /// In the order drawn.
    pub drawn: Vec<Pixel>,
    pub missing: Vec<Pixel>,
    pub extra: Vec<Pixel>,
}

impl Report {
    pub fn unusable(reason: String) -> Self {
        let notes = Vec::from_iter(Some(reason).filter(|reason| !reason.is_empty()));
        Self {
            verdict: Verdict::Unusable,
            called: String::new(),
            convention: None,
            tried: 0,
            failed: 0,
            failures: Vec::new(),
            sample: None,
            notes,
        }
    }

    /// The choices that are not the defaults.
    pub fn conventions(&self) -> impl Iterator<Item = (&'static Spec, &Value)> {
        self.convention
            .iter()
            .flat_map(Problem::given)
            .filter(|(spec, _)| spec.class != Class::Input)
    }

    /// What was done and how it went, in a few sentences.
    pub fn summary(&self) -> Vec<String> {
        let (tried, called) = (plural(self.tried, "input"), &self.called);
        let mut sentences = match (self.verdict, self.tried) {
            (Verdict::Unusable, _) | (_, 1) => Vec::new(),
            (Verdict::Wrong, _) => vec![format!("It fails on {} of {tried}.", self.failed)],
            (Verdict::Correct, _) => vec![format!("It is right on all {tried}.")],
        };
        sentences.extend((!called.is_empty()).then(|| format!("Ran {called}.")));
        let conventions = Vec::from_iter(
            self.conventions().map(|(spec, value)| format!("--{} {}", spec.id, value.text())),
        );
        if !conventions.is_empty() {
            sentences.push(format!("Its pixels are those of {}.", conventions.join(" ")));
        } else if self.verdict == Verdict::Correct && self.convention.is_none() {
            sentences.push(
                "Where right programs differ, it follows no single convention of ours.".to_owned(),
            );
        }
        sentences.extend(self.notes.iter().cloned());
        sentences
    }
}

impl Failure {
    pub fn description(&self) -> String {
        Vec::from_iter(self.cause.into_iter().chain([self.observation.as_str()])).join(" ")
    }
}

impl Drawing {
    /// The first of our pixels that it lacks, or else one that it should not have.
    pub fn first_difference(&self) -> Option<Pixel> {
        self.missing.first().or(self.extra.first()).copied()
    }

    /// In characters, with y running up. A large one is cut down to the place of its first flaw.
    pub fn picture(&self) -> Vec<String> {
        let all = Bounds::around(self.drawn.iter().chain(&self.missing).copied());
        let Some(flaw) = self.first_difference() else { return Vec::new() };
        let reach = if all.width().max(all.height()) > 25 { 6 } else { 25 };
        let Some(Bounds { min, max }) = all.intersection(Bounds::between(flaw, flaw).grown(reach))
        else {
            return Vec::new();
        };
        let symbol = |pixel: Pixel| match () {
            _ if self.extra.contains(&pixel) => " X",
            _ if self.missing.contains(&pixel) => " o",
            _ if self.drawn.contains(&pixel) => " #",
            _ => " .",
        };
        let margin = min.y.to_string().len().max(max.y.to_string().len());
        let row = |y| {
            format!(
                "{y:>margin$} {}",
                String::from_iter((min.x..=max.x).map(|x| symbol(Pixel::new(x, y))))
            )
        };
        (min.y..=max.y).rev().map(row).chain([format!("{:margin$}  {}", "", min.x)]).collect()
    }
}
