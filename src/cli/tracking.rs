//! Long work in a terminal: a progress bar, and a Ctrl-C that leaves no half-written file.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{process, thread};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::Failure;
use crate::files::FileError;
use crate::trace::Progress;

/// What shells report for a command that Ctrl-C ended.
pub(super) const INTERRUPTED_STATUS: u8 = 130;
/// Shorter work would only make the bar flicker.
const DELAY: Duration = Duration::from_millis(300);
const TICK: Duration = Duration::from_millis(50);
const BAR_LENGTH: u64 = 1000;

static IS_WRITING: AtomicBool = AtomicBool::new(false);
static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// While `write` runs, Ctrl-C asks it to fail, so that it can clean up. A second one ends the process.
pub(super) fn interruptibly<T>(write: impl FnOnce() -> Result<T, FileError>) -> Result<T, Failure> {
    // This fails if the handler is already there, or if the caller has the signals ignored.
    _ = ctrlc::try_set_handler(|| {
        if IS_INTERRUPTED.swap(true, SeqCst) || !IS_WRITING.load(SeqCst) {
            process::exit(INTERRUPTED_STATUS.into());
        }
    });
    IS_WRITING.store(true, SeqCst);
    let result = write();
    IS_WRITING.store(false, SeqCst);
    if IS_INTERRUPTED.load(SeqCst) { Err(Failure::Interrupted) } else { Ok(result?) }
}

/// For work that must clean up after Ctrl-C, with a bar that is named by `verb`.
pub(super) fn stoppably<T>(verb: &str, work: impl FnOnce(&Progress) -> T) -> Result<T, Failure> {
    interruptibly(|| Ok(watch(io::stderr().is_terminal().then_some(verb), work)))
}

/// A writer that fails after Ctrl-C.
pub(super) struct Interruptible<'a>(pub &'a mut dyn Write);

impl Write for Interruptible<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if IS_INTERRUPTED.load(SeqCst) {
            return Err(io::Error::other("it was interrupted"));
        }
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// Runs `work` while another thread draws its progress, and cancels it on Ctrl-C.
pub(super) fn watch<T>(verb: Option<&str>, work: impl FnOnce(&Progress) -> T) -> T {
    let progress = &Progress::default();
    thread::scope(|scope| {
        let (_working, ended) = mpsc::channel::<()>();
        scope.spawn(move || {
            let (start, mut bar) = (Instant::now(), None);
            while ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                if IS_INTERRUPTED.load(SeqCst) {
                    progress.stop();
                }
                if let Some(verb) = verb.filter(|_| start.elapsed() >= DELAY) {
                    let bar = bar.get_or_insert_with(|| new_bar(verb));
                    let position = (progress.headway().share() * BAR_LENGTH as f32) as u64;
                    // Work that waits for a pager must not draw over it.
                    if position != bar.position() {
                        bar.set_position(position);
                    }
                }
            }
        });
        work(progress)
    })
}

fn new_bar(verb: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(&format!("{verb} {{bar:40}} {{percent:>3}}%"));
    ProgressBar::new(BAR_LENGTH)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear)
}
