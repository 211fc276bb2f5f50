//! Where files are. A browser has no file system, and brings a disk of its own.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::FileError;

/// Writes the contents of a file.
pub(crate) type Contents<'a> = &'a dyn Fn(&mut dyn Write) -> io::Result<()>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Entry {
    File,
    Folder { is_empty: bool },
}

pub(crate) trait Disk: Send + Sync {
    /// What is at `path`, if anything.
    fn entry(&self, path: &Path) -> Option<Entry>;

    fn read(&self, path: &Path) -> Result<Vec<u8>, FileError>;

    /// With another limit on its size than the usual one.
    fn read_up_to(&self, path: &Path, _most: u64) -> Result<Vec<u8>, FileError> {
        self.read(path)
    }

    /// What a folder holds, in order, and whether each is a plain file or folder and no link.
    fn list(&self, path: &Path) -> Result<Vec<(PathBuf, bool)>, FileError> {
        Err(FileError::new("read", path, io::ErrorKind::Unsupported.into()))
    }

    /// A failure leaves the old file whole.
    fn replace(&self, path: &Path, contents: Contents) -> Result<(), FileError>;

    /// Makes a folder, and those above it, unless it is there.
    fn make_folder(&self, path: &Path) -> Result<(), FileError>;
}
