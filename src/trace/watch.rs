//! Watching a run from another thread: how far it has come, and stopping it.
//!
//! The algorithms know nothing of this, so they stay as they are in the book. The recorder reports
//! to the watch of its thread, and a run that must stop unwinds from there, with no panic message.

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, Mutex};

/// How far a run has come. Its length is not known until it ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Headway {
    Recording {
        steps: usize,
    },
    /// The finished steps are read through, for the chart and the counts.
    Surveying {
        percent: usize,
    },
}

#[derive(Debug)]
pub(crate) struct Watch {
    headway: Mutex<Headway>,
    /// A run stops once it holds this many steps and writes.
    allowance: AtomicUsize,
}

thread_local! {
    static CURRENT: RefCell<Option<Arc<Watch>>> = const { RefCell::new(None) };
}

/// What a stopped run unwinds with.
struct Stopped;

impl Watch {
    pub fn new() -> Arc<Self> {
        Self::allowing(usize::MAX)
    }

    /// For a trial. Every fault in a problem shows before its first step, so a short one finds it.
    pub fn allowing(steps_and_writes: usize) -> Arc<Self> {
        let headway = Mutex::new(Headway::Recording { steps: 0 });
        Arc::new(Self { headway, allowance: steps_and_writes.into() })
    }

    /// Does `work` on this thread, and gives `None` if it was stopped.
    pub fn over<T>(self: &Arc<Self>, work: impl FnOnce() -> T) -> Option<T> {
        let outer = CURRENT.replace(Some(self.clone()));
        let outcome = catch_unwind(AssertUnwindSafe(work));
        CURRENT.set(outer);
        match outcome {
            Ok(result) => Some(result),
            Err(payload) if payload.is::<Stopped>() => None,
            Err(panic) => resume_unwind(panic),
        }
    }

    pub fn stop(&self) {
        self.allowance.store(0, Relaxed);
    }

    pub fn headway(&self) -> Option<Headway> {
        self.headway.lock().ok().map(|headway| *headway)
    }
}

/// Tells the thread's watch, if it has one. `held` counts the run's steps and writes so far.
#[cold]
pub(super) fn report(headway: Headway, held: usize) {
    let Some(watch) = CURRENT.with_borrow(Clone::clone) else { return };
    // Where a panic aborts, nothing can unwind, and the run goes on to its end.
    if cfg!(panic = "unwind") && held >= watch.allowance.load(Relaxed) {
        resume_unwind(Box::new(Stopped));
    }
    _ = watch.headway.lock().map(|mut shown| *shown = headway);
}

/// For long work on finished runs: `done` of `total` parts are through.
pub(crate) fn report_survey(done: usize, total: usize) {
    report(Headway::Surveying { percent: 100 * done / total.max(1) }, 0);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::trace::Recorder;

    fn record(steps: usize, mut each: impl FnMut(usize)) -> usize {
        let mut recorder = Recorder::new();
        for k in 0..steps {
            each(k);
            recorder.step(());
        }
        recorder.steps().len()
    }

    #[test]
    fn a_stopped_run_ends_soon_and_has_told_how_far_it_came() {
        let (watch, mut reached) = (Watch::new(), 0);
        let stop_at_5000 = |k| {
            reached = k;
            if k == 5000 {
                watch.stop();
            }
        };
        assert_eq!(watch.over(|| record(100_000, stop_at_5000)), None);
        assert!((5000..5100).contains(&reached), "{reached}");
        assert!(matches!(watch.headway(), Some(Headway::Recording { steps: 4900..=5000 })));
        assert_eq!(record(1000, drop), 1000, "later runs on the thread are not watched");
    }

    #[test]
    fn a_trial_finishes_only_a_short_run() {
        assert_eq!(Watch::allowing(1000).over(|| record(900, drop)), Some(900));
        assert_eq!(Watch::allowing(1000).over(|| record(1100, drop)), None);
    }

    #[test]
    #[should_panic = "a real fault"]
    fn a_panic_is_not_taken_for_a_stop() {
        Watch::new().over(|| panic!("a real fault"));
    }
}
