//! Runs the binary as a user would, in a folder of its own and with no display.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_pixelstep");

pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn file_count(&self) -> usize {
        fs::read_dir(&self.0).unwrap().count()
    }

    /// `line` is split at spaces, except between double quotes.
    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(BINARY);
        for (index, part) in line.split('"').enumerate() {
            if index % 2 == 1 {
                command.arg(part);
            } else {
                command.args(part.split_whitespace());
            }
        }
        for name in ["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET", "CLICOLOR_FORCE"] {
            command.env_remove(name);
        }
        for name in ["HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"] {
            command.env(name, self.0.path());
        }
        command.current_dir(&self.0);
        command
    }

    /// The output of a command that must succeed with nothing on stderr.
    #[track_caller]
    pub fn output(&self, line: &str) -> String {
        let Output { status, stdout, stderr } = self.command(line).output().unwrap();
        assert_eq!((status.code(), text(stderr).as_str()), (Some(0), ""), "{line}");
        text(stdout)
    }

    /// Holds that a command exits 2, prints nothing, and has all of `words` in its message.
    #[track_caller]
    pub fn assert_refused(&self, line: &str, words: &[&str]) {
        let Output { status, stdout, stderr } = self.command(line).output().unwrap();
        let message = text(stderr);
        assert_eq!((status.code(), text(stdout).as_str()), (Some(2), ""), "{line}: {message}");
        for word in words {
            assert!(message.contains(word), "{line}: no {word:?} in {message}");
        }
    }
}

pub fn text(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap()
}

#[track_caller]
pub fn output(line: &str) -> String {
    Folder::new().output(line)
}

#[track_caller]
pub fn lines(line: &str) -> Vec<String> {
    output(line).lines().map(str::to_owned).collect()
}

#[track_caller]
pub fn assert_refused(line: &str, words: &[&str]) {
    Folder::new().assert_refused(line, words);
}
