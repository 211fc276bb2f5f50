//! The problem on screen, its run, the current step, and the history for undo.

use std::sync::Arc;
use std::time::Duration;

use super::runner::Runner;
use crate::algorithms::WELCOME;
use crate::problem::{Algorithm, Error, Problem};
use crate::trace::Trace;

const MOST_UNDONE: usize = 200;

pub(in crate::app) struct Session {
    /// The last problem that ran, and its trace.
    pub problem: Problem,
    pub trace: Arc<Trace>,
    pub step: usize,
    /// Which of the algorithm's examples the problem is.
    pub example: Option<usize>,
    /// Why the latest change could not run.
    pub error: Option<Error>,
    /// The step that the user chose, or `usize::MAX` for the last. A shape that is dragged
    /// through a short run returns to it.
    chosen_step: usize,
    /// The problem as it was before the gesture under way.
    committed: Problem,
    past: Vec<Problem>,
    future: Vec<Problem>,
    runner: Runner,
}

impl Session {
    /// With no problem, or one that cannot run, it starts on the welcoming example.
    pub fn start(problem: Option<Problem>, step: usize, patience: Duration) -> Self {
        let wanted = problem.and_then(|problem| Some((problem.run().ok()?, problem, step)));
        let (trace, problem, step) = wanted.unwrap_or_else(|| {
            let problem = Problem::example(WELCOME, &WELCOME.examples[0]);
            (problem.run().expect("a test runs every built-in example"), problem, 0)
        });
        let mut session = Self {
            example: example_index(&problem),
            committed: problem.clone(),
            problem,
            trace: Arc::new(trace),
            step: 0,
            error: None,
            chosen_step: 0,
            past: Vec::new(),
            future: Vec::new(),
            runner: Runner::new(patience),
        };
        session.seek(step);
        session
    }

    pub fn seek(&mut self, step: usize) {
        self.step = step.min(self.trace.last());
        self.chosen_step = if step > 0 && self.is_at_end() { usize::MAX } else { self.step };
    }

    pub fn is_at_end(&self) -> bool {
        self.step == self.trace.last()
    }

    /// Whether the user went to the last step, and so stays there as the shape changes.
    pub fn keeps_to_end(&self) -> bool {
        self.chosen_step == usize::MAX
    }

    /// The step `count` steps on.
    pub fn ahead(&self, count: usize, pass_skips: bool) -> usize {
        if !pass_skips {
            return self.step.saturating_add(count);
        }
        let mut later = (self.step + 1..self.trace.count()).filter(|&k| !self.trace.is_skip(k));
        later.nth(count - 1).unwrap_or(usize::MAX)
    }

    pub fn behind(&self, pass_skips: bool) -> usize {
        (0..self.step).rfind(|&k| !(pass_skips && self.trace.is_skip(k))).unwrap_or(0)
    }

    /// The problem that was last asked for, which may still be running.
    pub fn latest(&self) -> &Problem {
        self.runner.wanted().unwrap_or(&self.problem)
    }

    pub fn committed(&self) -> &Problem {
        &self.committed
    }

    pub fn is_running(&self) -> bool {
        self.runner.wanted().is_some()
    }

    pub fn preview(&mut self, problem: Problem) {
        self.error = None;
        self.runner.want(Some(problem).filter(|problem| *problem != self.problem));
        self.poll();
    }

    /// Takes a finished run, and says whether one is still awaited.
    pub fn poll(&mut self) -> bool {
        match self.runner.poll() {
            Some((problem, Ok(trace))) => {
                self.step = self.chosen_step.min(trace.last());
                self.example = example_index(&problem);
                (self.problem, self.trace) = (problem, Arc::new(trace));
            }
            Some((problem, Err(error))) => {
                self.error = Some(error);
                if self.committed == problem {
                    self.committed = self.past.pop().unwrap_or_else(|| self.problem.clone());
                }
            }
            None => {}
        }
        self.is_running()
    }

    pub fn commit(&mut self) {
        if *self.latest() != self.committed {
            let latest = self.latest().clone();
            self.past.push(std::mem::replace(&mut self.committed, latest));
            self.past.drain(..self.past.len().saturating_sub(MOST_UNDONE));
            self.future.clear();
        }
    }

    pub fn revert(&mut self) {
        self.preview(self.committed.clone());
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty() || *self.latest() != self.committed
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        if let Some(earlier) = self.past.pop() {
            self.future.push(std::mem::replace(&mut self.committed, earlier));
            self.revert();
        }
    }

    pub fn redo(&mut self) {
        if let Some(later) = self.future.pop() {
            self.past.push(std::mem::replace(&mut self.committed, later));
            self.revert();
        }
    }

    /// What the user last had for an algorithm, or else its first example.
    pub fn last_problem_of(&self, algorithm: &'static Algorithm) -> Problem {
        let earlier = self.past.iter().rfind(|problem| problem.algorithm == algorithm);
        earlier.cloned().unwrap_or_else(|| Problem::example(algorithm, &algorithm.examples[0]))
    }
}

fn example_index(problem: &Problem) -> Option<usize> {
    let algorithm = problem.algorithm;
    algorithm.examples.iter().position(|example| Problem::example(algorithm, example) == *problem)
}
