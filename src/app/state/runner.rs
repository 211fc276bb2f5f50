//! Runs problems off the UI thread.
//!
//! A frame waits a moment for the result, so a small run shows in the frame that asked for it,
//! and a large one arrives later. Only the newest request counts.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use crate::problem::{Error, Problem};
use crate::trace::Trace;

pub(super) struct Runner {
    patience: Duration,
    /// The problem whose result is wanted.
    wanted: Option<Problem>,
    /// At most one run is under way, so that a drag cannot pile them up.
    running: Option<(Problem, Receiver<Result<Trace, Error>>)>,
}

impl Runner {
    pub fn new(patience: Duration) -> Self {
        Self { patience, wanted: None, running: None }
    }

    pub fn wanted(&self) -> Option<&Problem> {
        self.wanted.as_ref()
    }

    pub fn want(&mut self, problem: Option<Problem>) {
        self.wanted = problem;
    }

    /// The wanted problem and its result, once that is ready.
    pub fn poll(&mut self) -> Option<(Problem, Result<Trace, Error>)> {
        loop {
            let mut wait = Duration::ZERO;
            if self.running.is_none() {
                let problem = self.wanted.clone()?;
                self.running = Some((problem.clone(), start(problem)));
                wait = self.patience;
            }
            let result = match self.running.as_ref()?.1.recv_timeout(wait) {
                Ok(result) => result,
                Err(RecvTimeoutError::Timeout) => return None,
                Err(RecvTimeoutError::Disconnected) => {
                    Err(Error::new("the run stopped on a fault in Pixelstep"))
                }
            };
            let (problem, _) = self.running.take()?;
            if self.wanted.take_if(|wanted| *wanted == problem).is_some() {
                return Some((problem, result));
            }
        }
    }
}

fn start(problem: Problem) -> Receiver<Result<Trace, Error>> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(problem.run().inspect(Trace::prepare)).ok());
    receiver
}
