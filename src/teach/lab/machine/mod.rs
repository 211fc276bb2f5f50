//! Programs as they run on the user's machine, with the user's own rights.

mod building;
mod native;
mod python;
mod source;

use std::io::{self, ErrorKind};
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use tempfile::TempDir;

use super::output::{Ending, Output};
use super::program::Outline;
use super::report::Report;
use super::{Dialect, Test};
use crate::files::child::{self, Caps, Child, Stop};
use crate::files::{cause, read_text};
use crate::problem::shorten;
use crate::trace::{Progress, sentence};
use native::Native;
use python::Python;

const LONGEST_SOURCE: usize = 500_000;
const LONGEST_TEST: Duration = Duration::from_secs(60);
/// For a compiler or an interpreter, whose first start may be slow.
const PATIENT: Caps = Caps { silence: LONGEST_TEST, total: LONGEST_TEST, bytes: 1 << 20 };

pub(crate) fn test_file(test: &Test, path: &Path, progress: &Progress) -> Report {
    let tested = || {
        let source = read_text(path).map_err(|error| sentence(&error.to_string()))?;
        let language = Dialect::of(path).ok_or(
            "Only .c, .cpp and .py files can be tested as they are. Any other program works through `pixelstep test --run`.",
        )?;
        if source.len() > LONGEST_SOURCE {
            return Err(format!("It is longer than the limit of {} kB.", LONGEST_SOURCE / 1000));
        }
        // Its own headers and modules are beside it.
        let home = std::path::absolute(path)
            .ok()
            .and_then(|path| Some(path.parent()?.to_owned()))
            .unwrap_or_default();
        let folder = TempDir::with_prefix("pixelstep-").map_err(no_folder)?;
        Ok(if language == Dialect::Python {
            test.run(&mut Python::start(&source, folder.path(), &home, progress)?, progress)
        } else {
            let (executable, outline) =
                building::build(&source, language, folder.path(), &home, progress)?;
            let clock = Clock::new(Duration::from_secs(1), progress);
            test.run(
                &mut Native {
                    words: vec![executable.into()],
                    folder: Some(folder.path()),
                    outline,
                    clock,
                },
                progress,
            )
        })
    };
    tested().unwrap_or_else(Report::unusable)
}

/// `line` is split into words as a shell would split it, and no shell sees it.
pub(crate) fn test_command(test: &Test, line: &str, progress: &Progress) -> Report {
    let line = if cfg!(windows) { line.replace('\\', "\\\\") } else { line.to_owned() };
    let Some(words) = shlex::split(&line).filter(|words| !words.is_empty()) else {
        return Report::unusable(
            "The command is empty, or a quote in it is not closed.".to_owned(),
        );
    };
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]);
    if let Err(error) = Child::start(command) {
        return Report::unusable(format!(
            "Cannot start \"{}\": {}.",
            shorten(&words[0]),
            cause(&error)
        ));
    }
    let (words, clock) = (
        words.into_iter().map(Into::into).collect(),
        Clock::new(Duration::from_secs(10), progress),
    );
    test.run(&mut Native { words, folder: None, outline: Outline::default(), clock }, progress)
}

fn no_folder(error: io::Error) -> String {
    format!("Cannot write to the folder for temporary files: {}.", cause(&error))
}

/// Starts the first of some programs that is installed.
fn start_any(
    names: &[&str],
    prepare: impl Fn(&mut Command),
) -> impl Iterator<Item = io::Result<Child>> {
    let start = move |name: &&str| {
        let mut command = Command::new(name);
        prepare(&mut command);
        Child::start(command)
    };
    names
        .iter()
        .map(start)
        .filter(|started| !matches!(started, Err(error) if error.kind() == ErrorKind::NotFound))
}

/// The time that a program gets.
struct Clock<'a> {
    start: Instant,
    /// How long a silence must be, to be an endless loop. It follows the program's own pace.
    silence: Duration,
    slowest: Duration,
    has_doubted: bool,
    progress: &'a Progress,
}

impl<'a> Clock<'a> {
    fn new(first_silence: Duration, progress: &'a Progress) -> Self {
        Self {
            start: Instant::now(),
            silence: first_silence,
            slowest: Duration::ZERO,
            has_doubted: false,
            progress,
        }
    }

    fn is_up(&self) -> bool {
        self.start.elapsed() > LONGEST_TEST || self.progress.is_stopped()
    }

    fn time(&mut self, room: usize, mut run: impl FnMut(Caps) -> (Vec<u8>, Stop)) -> Output {
        let caps = |silence| Caps { silence, total: 4 * silence, bytes: room };
        let start = Instant::now();
        let (mut bytes, mut stop) = run(caps(self.silence));
        if matches!(stop, Stop::Exited(_) | Stop::Answered) {
            self.slowest = self.slowest.max(start.elapsed());
            self.silence = Duration::from_millis(500).max(5 * self.slowest);
        }
        // A busy machine must not make a right program look endless.
        if stop == Stop::Silent && !std::mem::replace(&mut self.has_doubted, true) {
            (bytes, stop) = run(caps(self.silence + Duration::from_secs(1)));
        }
        if stop == Stop::Flooded {
            bytes.truncate(1 << 16);
        }
        let mut output = Output::read(&String::from_utf8_lossy(&bytes));
        match stop {
            Stop::Exited(status) => {
                // `void main` leaves any status, so that alone says nothing.
                let complaint = output.complaint.clone().filter(|_| !status.success());
                output.ending = child::crash(status)
                    .map(str::to_owned)
                    .or(complaint)
                    .map_or(output.ending, Ending::Crashed);
            }
            Stop::Answered => {}
            Stop::Silent => output.ending = Ending::Silent,
            Stop::Slow => output.ending = Ending::Slow,
            Stop::Flooded => output.ending = Ending::Flooded,
        }
        output
    }
}
