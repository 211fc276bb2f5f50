//! Reading users' files, replacing them safely, and running their programs.

mod archive;
pub(crate) mod bundle;
#[cfg(not(target_arch = "wasm32"))]
pub(crate) mod child;
mod disk;
#[cfg(not(target_arch = "wasm32"))]
mod local;
mod read;
#[cfg(not(target_arch = "wasm32"))]
mod replace;

pub(crate) use archive::Archive;
pub(crate) use disk::{Contents, Disk, Entry};
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use local::LocalDisk;
pub(crate) use read::{decode, read_bytes, read_text, too_large};
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use replace::replace;

use std::io;
use std::path::{Path, PathBuf};

#[derive(Debug, thiserror::Error)]
#[error("cannot {verb} \"{}\": {}", path.display(), cause(source))]
pub(crate) struct FileError {
    verb: &'static str,
    path: PathBuf,
    pub source: io::Error,
}

impl FileError {
    pub fn new(verb: &'static str, path: &Path, source: io::Error) -> Self {
        Self { verb, path: path.to_owned(), source }
    }
}

/// The system's message without its error number, or the name of a temporary file.
pub(crate) fn cause(error: &io::Error) -> String {
    let message = error.to_string();
    let mut words = message.split(" (os error").next().unwrap_or_default().chars();
    words.next().into_iter().flat_map(char::to_lowercase).chain(words).collect()
}
