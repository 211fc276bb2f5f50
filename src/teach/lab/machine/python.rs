//! A Python program, in one interpreter for all its inputs, since starting one takes longer than a run.

use std::fs;
use std::path::Path;
use std::time::Duration;

use super::{Clock, PATIENT, no_folder, start_any};
use crate::files::child::{Caps, Child, Stop};
use crate::teach::lab::output::{Ending, Output};
use crate::teach::lab::program::{Call, Outline, Program};
use crate::trace::Progress;

const FILES: [(&str, &str); 4] = [
    ("harness.py", include_str!("../../../../assets/lab/harness.py")),
    ("outline.py", include_str!("../../../../assets/lab/outline.py")),
    ("recorder.py", include_str!("../../../../assets/lab/recorder.py")),
    ("stand_ins.py", include_str!("../../../../assets/lab/stand_ins.py")),
];
const INTERPRETERS: &[&str] =
    if cfg!(windows) { &["py", "python", "python3"] } else { &["python3", "python"] };
const ANSWERED: &[u8] = b"\x01.\n";

pub(super) struct Python<'a> {
    folder: &'a Path,
    home: &'a Path,
    /// None after one had to be ended.
    interpreter: Option<Child>,
    outline: Outline,
    clock: Clock<'a>,
}

impl<'a> Python<'a> {
    pub fn start(
        source: &str,
        folder: &'a Path,
        home: &'a Path,
        progress: &'a Progress,
    ) -> Result<Self, String> {
        for (name, text) in FILES.into_iter().chain([("source.txt", source)]) {
            fs::write(folder.join(name), text).map_err(no_folder)?;
        }
        let (interpreter, outline) = load(folder, home, progress)?;
        let clock = Clock::new(Duration::from_secs(2), progress);
        Ok(Self { folder, home, interpreter: Some(interpreter), outline, clock })
    }
}

fn load(folder: &Path, home: &Path, progress: &Progress) -> Result<(Child, Outline), String> {
    let started = start_any(INTERPRETERS, |command| {
        // A numerical library would reserve memory for a thread on each core.
        command
            .args(["-B", "harness.py", "source.txt"])
            .arg(home)
            .current_dir(folder)
            .env("OPENBLAS_NUM_THREADS", "1");
    });
    for mut child in started.flatten() {
        let (bytes, stop) = child.listen(
            Some(ANSWERED),
            Caps { silence: Duration::from_secs(15), ..PATIENT },
            progress,
        );
        let text = String::from_utf8_lossy(&bytes);
        let told = text
            .split_once("\u{1}=")
            .and_then(|(_, rest)| serde_json::from_str(rest.lines().next()?).ok());
        match (told, Output::read(&text).ending, stop) {
            (Some(outline), ..) => return Ok((child, outline)),
            (_, Ending::Crashed(error), _) => {
                return Err(format!("Python cannot read it: {error}."));
            }
            // Windows has a `python` that only offers to install one.
            (.., Stop::Exited(_)) => {}
            _ => {
                return Err("It never finished loading: something at its top level does not end."
                    .to_owned());
            }
        }
    }
    Err("Python 3.9 or later was not found. Install it, and try again.".to_owned())
}

impl Program for Python<'_> {
    fn outline(&self) -> &Outline {
        &self.outline
    }

    fn run(&mut self, call: &Call) -> Output {
        let (line, progress) =
            (serde_json::to_string(call).unwrap_or_default() + "\n", self.clock.progress);
        // The harness ends a flood itself, which saves starting again.
        self.clock.time(2 * call.room, |caps| {
            let interpreter = self
                .interpreter
                .take()
                .or_else(|| Some(load(self.folder, self.home, progress).ok()?.0));
            let Some(mut interpreter) = interpreter else { return (Vec::new(), Stop::Slow) };
            interpreter.send(&line);
            let (bytes, stop) = interpreter.listen(Some(ANSWERED), caps, progress);
            self.interpreter = (stop == Stop::Answered).then_some(interpreter);
            (bytes, stop)
        })
    }

    fn is_out_of_time(&self) -> bool {
        self.clock.is_up()
    }
}
