//! Reading users' files, and replacing them safely.

mod read;
mod replace;

pub(crate) use read::{decode, read_bytes, read_text};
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
    fn new(verb: &'static str, path: &Path, source: io::Error) -> Self {
        Self { verb, path: path.to_owned(), source }
    }
}

/// Makes a folder, and those above it, unless it is there.
pub(crate) fn make_folder(path: &Path) -> Result<(), FileError> {
    std::fs::create_dir_all(path).map_err(|error| FileError::new("make the folder", path, error))
}

/// The system's message without its error number, or the name of a temporary file.
pub(crate) fn cause(error: &io::Error) -> String {
    let message = error.to_string();
    let mut words = message.split(" (os error").next().unwrap_or_default().chars();
    words.next().into_iter().flat_map(char::to_lowercase).chain(words).collect()
}
