//! Does work off the UI thread.
//!
//! A frame waits a moment for the result, so a small job shows in the frame that asked for it,
//! and a large one arrives later. Only the newest request counts.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use crate::problem::{Error, Problem};
use crate::trace::Trace;

pub(in crate::app) trait Job: Clone + PartialEq + Send + 'static {
    type Output: Send + 'static;

    fn work(&self) -> Result<Self::Output, Error>;
}

impl Job for Problem {
    type Output = Trace;

    fn work(&self) -> Result<Trace, Error> {
        self.run().inspect(Trace::prepare)
    }
}

type Outcome<J> = Result<<J as Job>::Output, Error>;

pub(in crate::app) struct Runner<J: Job> {
    pub patience: Duration,
    /// The job whose result is wanted.
    wanted: Option<J>,
    /// At most one is under way, so that a drag cannot pile them up.
    running: Option<(J, Receiver<Outcome<J>>)>,
}

impl<J: Job> Runner<J> {
    pub fn new(patience: Duration) -> Self {
        Self { patience, wanted: None, running: None }
    }

    pub fn wanted(&self) -> Option<&J> {
        self.wanted.as_ref()
    }

    pub fn want(&mut self, job: Option<J>) {
        self.wanted = job;
    }

    /// The wanted job and its result, once that is ready.
    pub fn poll(&mut self) -> Option<(J, Outcome<J>)> {
        loop {
            let mut wait = Duration::ZERO;
            if self.running.is_none() {
                let job = self.wanted.clone()?;
                self.running = Some((job.clone(), start(job)));
                wait = self.patience;
            }
            let outcome = match self.running.as_ref()?.1.recv_timeout(wait) {
                Ok(outcome) => outcome,
                Err(RecvTimeoutError::Timeout) => return None,
                Err(RecvTimeoutError::Disconnected) => {
                    Err(Error::new("the run stopped on a fault in Pixelstep"))
                }
            };
            let (job, _) = self.running.take()?;
            if self.wanted.take_if(|wanted| *wanted == job).is_some() {
                return Some((job, outcome));
            }
        }
    }
}

fn start<J: Job>(job: J) -> Receiver<Outcome<J>> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(job.work()).ok());
    receiver
}
