//! Another program, run under caps on time, output and memory. This is no sandbox.

use std::io::{self, Read, Write};
use std::process::{self, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use crate::trace::Progress;

const TICK: Duration = Duration::from_millis(25);

#[derive(Clone, Copy)]
pub(crate) struct Caps {
    /// The longest that it may write nothing.
    pub silence: Duration,
    pub total: Duration,
    pub bytes: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    Exited(ExitStatus),
    /// It wrote the mark that was waited for.
    Answered,
    Silent,
    /// It was still writing when its time was up, or the work was canceled.
    Slow,
    Flooded,
}

/// Dropping it ends the process, and those that it started.
pub(crate) struct Child {
    process: process::Child,
    /// Standard output and standard error, as they come.
    chunks: Receiver<Vec<u8>>,
}

impl Child {
    pub fn start(mut command: Command) -> io::Result<Self> {
        let (mut reader, writer) = io::pipe()?;
        command.stdin(Stdio::piped()).stdout(writer.try_clone()?).stderr(writer);
        system::set_apart(&mut command);
        let process = command.spawn()?;
        system::limit(&process);
        let (sender, chunks) = mpsc::sync_channel(16);
        thread::spawn(move || {
            let mut buffer = [0; 1 << 14];
            while let Ok(length @ 1..) = reader.read(&mut buffer)
                && sender.send(buffer[..length].to_vec()).is_ok()
            {}
        });
        Ok(Self { process, chunks })
    }

    /// A few numbers, which fit in the pipe whether or not it reads them.
    pub fn send(&mut self, text: &str) {
        self.process.stdin.iter_mut().for_each(|input| _ = input.write_all(text.as_bytes()));
    }

    /// Sends the last of its input, and takes all that it writes.
    pub fn finish(mut self, input: &str, caps: Caps, progress: &Progress) -> (Vec<u8>, Stop) {
        self.send(input);
        self.process.stdin = None;
        self.listen(None, caps, progress)
    }

    pub fn listen(
        &mut self,
        until: Option<&[u8]>,
        caps: Caps,
        progress: &Progress,
    ) -> (Vec<u8>, Stop) {
        let (mut heard, start) = (Vec::new(), Instant::now());
        let (mut last_heard, mut exit) = (start, None);
        let stop = loop {
            match self.chunks.recv_timeout(TICK) {
                Ok(chunk) => {
                    heard.extend(chunk);
                    last_heard = Instant::now();
                }
                Err(quiet) => {
                    // A process that it started may hold the pipe open, so one more quiet tick will do.
                    let had_exited = exit.is_some();
                    exit = self.process.try_wait().ok().flatten();
                    let is_closed = quiet == RecvTimeoutError::Disconnected;
                    match exit {
                        Some(status) if is_closed || had_exited => break Stop::Exited(status),
                        None if is_closed => thread::sleep(Duration::from_micros(50)),
                        _ => {}
                    }
                }
            }
            match () {
                _ if until.is_some_and(|mark| heard.ends_with(mark)) => break Stop::Answered,
                _ if heard.len() > caps.bytes => break Stop::Flooded,
                _ if last_heard.elapsed() > caps.silence => break Stop::Silent,
                _ if start.elapsed() > caps.total || progress.is_stopped() => break Stop::Slow,
                _ => {}
            }
        };
        (heard, stop)
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        system::kill_all(&mut self.process);
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

pub(crate) use system::crash;

#[cfg(unix)]
mod system {
    use std::os::unix::process::{CommandExt, ExitStatusExt};
    use std::process::{Child, Command, ExitStatus};

    use rustix::process::{Pid, Signal, kill_process_group};

    pub fn set_apart(command: &mut Command) {
        command.process_group(0);
    }

    /// The limit on processor time also ends a loop that outlives Pixelstep.
    #[cfg(target_os = "linux")]
    pub fn limit(child: &Child) {
        use rustix::process::{Resource, Rlimit, prlimit};
        for (resource, most) in
            [(Resource::Data, 2 << 30), (Resource::Cpu, 90), (Resource::Core, 0)]
        {
            let limit = Rlimit { current: Some(most), maximum: Some(most) };
            _ = prlimit(Some(Pid::from_child(child)), resource, limit);
        }
    }

    #[cfg(not(target_os = "linux"))]
    pub fn limit(_: &Child) {}

    pub fn kill_all(child: &mut Child) {
        _ = kill_process_group(Pid::from_child(child), Signal::KILL);
    }

    /// What the system stopped a program for, if it did.
    pub fn crash(status: ExitStatus) -> Option<&'static str> {
        Some(match Signal::from_named_raw(status.signal()?) {
            Some(Signal::FPE) => "a division by zero",
            Some(Signal::SEGV | Signal::BUS) => "a bad use of memory",
            _ => "an error",
        })
    }
}

#[cfg(windows)]
mod system {
    use std::os::windows::process::CommandExt;
    use std::process::{Child, Command, ExitStatus};

    const CREATE_NO_WINDOW: u32 = 0x0800_0000;

    pub fn set_apart(command: &mut Command) {
        command.creation_flags(CREATE_NO_WINDOW);
    }

    pub fn limit(_: &Child) {}

    pub fn kill_all(child: &mut Child) {
        if matches!(child.try_wait(), Ok(None)) {
            let mut command = Command::new("taskkill");
            set_apart(&mut command);
            _ = command.args(["/T", "/F", "/PID", &child.id().to_string()]).output();
        }
    }

    /// What the system stopped a program for, if it did.
    pub fn crash(status: ExitStatus) -> Option<&'static str> {
        match status.code()? as u32 {
            0xC000_0094 => Some("a division by zero"),
            0xC000_0005 | 0xC000_00FD => Some("a bad use of memory"),
            0xC000_0000.. => Some("an error"),
            _ => None,
        }
    }
}
