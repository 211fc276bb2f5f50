//! How far a long export has come, and a way to stop it, shared between two threads.

use std::io;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU32};

const WHOLE: u32 = 1_000_000;

#[derive(Debug, Default)]
pub(crate) struct Progress {
    millionths: AtomicU32,
    is_canceled: AtomicBool,
}

impl Progress {
    /// Called by the export as it goes. It fails once the export has been canceled.
    pub fn report(&self, done: usize, total: usize) -> io::Result<()> {
        self.millionths
            .store((done as f64 / total.max(1) as f64 * f64::from(WHOLE)) as u32, Relaxed);
        if self.is_canceled.load(Relaxed) {
            Err(io::Error::other("it was canceled"))
        } else {
            Ok(())
        }
    }

    /// From 0 to 1.
    pub fn share(&self) -> f32 {
        self.millionths.load(Relaxed).min(WHOLE) as f32 / WHOLE as f32
    }

    pub fn cancel(&self) {
        self.is_canceled.store(true, Relaxed);
    }
}
