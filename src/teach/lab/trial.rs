//! Runs a program on every input, by each door that fits, and reports on the best of them.

use std::collections::HashSet;

use super::fitting::{self, Fit};
use super::frame::Picture;
use super::output::Ending;
use super::program::Program;
use super::report::{Report, Verdict};
use super::subject::{Case, Shape};
use super::{Test, doors, faults, fixed};
use crate::geometry::Pixel;
use crate::trace::{Headway, Progress, plural};

/// Each costs a second or more.
const MOST_SILENCES: usize = 2;

#[derive(Clone, Debug)]
pub(super) struct Outcome {
    pub case: Case,
    pub picture: Picture,
    pub ending: Ending,
}

impl Outcome {
    pub fn is_right(&self) -> bool {
        self.ending == Ending::Finished && self.picture.difference.count() == 0
    }
}

struct Trial {
    fit: Fit,
    outcomes: Vec<Outcome>,
    /// Inputs that went wrong in a way that may be no fault of the algorithm.
    doubts: Vec<Outcome>,
}

impl Trial {
    fn failed(&self) -> impl Iterator<Item = &Outcome> {
        self.outcomes.iter().filter(|outcome| !outcome.is_right())
    }
}

impl Test {
    pub(super) fn run(&self, program: &mut dyn Program, progress: &Progress) -> Report {
        if let Some(complaint) = self.hints.complaint(program.outline()) {
            return Report::unusable(complaint);
        }
        let (mut trials, mut trouble) = (Vec::<Trial>::new(), None);
        let [functions, whole, rest] = doors::rounds(program.outline(), self.subject, &self.hints);
        for (entrances, is_last_resort) in [(functions, false), (whole, false), (rest, true)] {
            if is_last_resort && trials.iter().any(|trial| !trial.fit.door.is_guess) {
                break;
            }
            for doors in entrances {
                let Some(fit) = fitting::best(&doors, program, &self.standard, &mut trouble) else {
                    continue;
                };
                let trial = self.try_all(fit, program, progress);
                // A function may count on its caller, so one right way in is enough.
                if trial.failed().next().is_none() && !trial.outcomes.is_empty() {
                    return self.report(&trial, program);
                }
                trials.push(trial);
            }
        }
        let shares_work = self.share_the_work(&trials);
        trials.retain(|trial| !trial.fit.door.is_guess && !trial.outcomes.is_empty());
        // What only prints may be a log, beside what draws.
        let rank = |trial: &&Trial| {
            (
                trial.fit.channel.is_printed(),
                trial.outcomes.len() * 2 < self.cases().len(),
                trial.failed().count(),
            )
        };
        match trials.iter().min_by_key(rank) {
            Some(trial) if !shares_work => self.report(trial, program),
            _ => fixed::judge_own_input(self, program, trouble),
        }
    }

    fn cases(&self) -> Vec<Case> {
        self.only.map_or_else(|| self.subject.shape.cases(), |case| vec![case])
    }

    /// Whether one function is for gentle lines and another for steep ones, so that neither is to blame.
    fn share_the_work(&self, trials: &[Trial]) -> bool {
        let passes = |trial: &Trial, is_steep: bool| {
            let is_kind = |Pixel { x, y }: Pixel| x > 1 && y > 1 && x != y && (y > x) == is_steep;
            trial.outcomes.iter().any(|outcome| {
                is_kind(outcome.case.size) && outcome.case.length() > 6 && outcome.is_right()
            })
        };
        let has = |wanted| {
            trials.iter().any(|trial| (passes(trial, false), passes(trial, true)) == wanted)
        };
        self.subject.shape == Shape::Line
            && has((true, false))
            && has((false, true))
            && !has((true, true))
    }

    fn try_all(&self, fit: Fit, program: &mut dyn Program, progress: &Progress) -> Trial {
        let (mut trial, cases) =
            (Trial { fit, outcomes: Vec::new(), doubts: Vec::new() }, self.cases());
        let mut silent = HashSet::new();
        for (done, &case) in cases.iter().enumerate() {
            progress.show(Headway::Through { share: done as f32 / cases.len() as f32 });
            let heading = Pixel::new(case.size.x.signum(), case.size.y.signum());
            if silent.len() == MOST_SILENCES || program.is_out_of_time() {
                break;
            }
            if silent.contains(&heading) {
                continue;
            }
            let outcome = self.try_one(&trial.fit, program, case);
            silent.extend((outcome.ending == Ending::Silent).then_some(heading));
            if self.is_doubtful(&outcome) { &mut trial.doubts } else { &mut trial.outcomes }
                .push(outcome);
        }
        let first = trial.failed().next().map(|outcome| outcome.case);
        if let Some(case) = first.filter(|case| case.is_large() && self.only.is_none()) {
            trial.outcomes.extend(self.shrink(&trial.fit, program, case));
            trial.outcomes.sort_by_key(|outcome| outcome.case.rank());
        }
        trial
    }

    fn try_one(&self, fit: &Fit, program: &mut dyn Program, case: Case) -> Outcome {
        let (picture, ending) = fit.run(program, case, &self.standard);
        Outcome { case, picture, ending }
    }

    fn is_doubtful(&self, outcome: &Outcome) -> bool {
        let Outcome { case, picture, ending } = outcome;
        let is_cut_off =
            picture.difference.extra.is_empty() && picture.difference.missing.len() > 16;
        // The textbook's ellipse makes no claim where a radius is 0.
        let is_flat = self.subject.shape == Shape::Ellipse && case.size.x * case.size.y == 0;
        match ending {
            _ if outcome.is_right() => false,
            Ending::Slow => true,
            _ if self.only.is_some() => false,
            _ if is_flat => true,
            Ending::Finished => case.is_large() && is_cut_off,
            _ => case.is_large(),
        }
    }

    /// Large inputs are far apart, so this looks between them for where the failures start.
    fn shrink(&self, fit: &Fit, program: &mut dyn Program, case: Case) -> Option<Outcome> {
        let (mut passing, mut failing, mut found) = (0, case.length(), None);
        while failing - passing > 1 && !program.is_out_of_time() {
            let length = (passing + failing) / 2;
            let scaled = |side: i64| side * length / case.length();
            let size = Pixel::new(scaled(case.size.x), scaled(case.size.y));
            let outcome = self.try_one(fit, program, Case { size, ..case });
            if outcome.is_right() || self.is_doubtful(&outcome) {
                passing = length;
            } else {
                (failing, found) = (length, Some(outcome));
            }
        }
        found
    }

    fn report(&self, trial: &Trial, program: &dyn Program) -> Report {
        let (shape, Trial { fit, outcomes, doubts }) = (self.subject.shape, trial);
        let mut report = self.report_on(outcomes);
        report.called = fit.door.describe(program.outline(), shape);
        report.notes.extend(fit.frame.describe());
        if fit.channel.is_printed() {
            report.notes.push("The pixels are those that it prints.".to_owned());
        }
        if let Some(doubt) = doubts.first().filter(|_| report.verdict == Verdict::Correct) {
            let reason = match doubt.ending {
                Ending::Slow => "took too long",
                _ if doubt.case.is_large() => "may be past its window or its arrays",
                _ => "had a radius of 0",
            };
            let example = faults::observation(shape, doubt);
            report.notes.push(format!(
                "Not counted: {} that {reason}. {example}",
                plural(doubts.len(), "input")
            ));
        }
        if program.is_out_of_time() {
            report.notes.push("It was too slow for the larger inputs to be tried.".to_owned());
        }
        report
    }

    pub(super) fn report_on(&self, outcomes: &[Outcome]) -> Report {
        let is_telling = |outcome: &&Outcome| {
            outcome.is_right() && (!outcome.case.is_large() || outcomes.len() == 1)
        };
        let right = Vec::from_iter(
            outcomes
                .iter()
                .filter(is_telling)
                .map(|outcome| (outcome.case, &outcome.picture.drawn)),
        );
        let variant = self.standard.variant_of(&right);
        let failures = faults::failures(outcomes, &self.standard, variant.unwrap_or(0));
        let shown =
            outcomes.iter().rfind(|outcome| outcome.case.length() <= 13).or(outcomes.first());
        let sample = shown.map(|outcome| {
            let own = self.standard.variant_of(&[(outcome.case, &outcome.picture.drawn)]);
            faults::drawing(outcome, &self.standard, variant.or(own).unwrap_or(0))
        });
        Report {
            verdict: if failures.is_empty() { Verdict::Correct } else { Verdict::Wrong },
            convention: variant
                .filter(|_| failures.is_empty())
                .map(|variant| self.standard.problem(variant, outcomes[0].case)),
            tried: outcomes.len(),
            failed: outcomes.iter().filter(|outcome| !outcome.is_right()).count(),
            failures,
            sample,
            ..Report::unusable(String::new())
        }
    }
}
