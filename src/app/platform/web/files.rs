//! The files that the page has been given, or has saved, since it was loaded.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::host;
use crate::files::{Contents, Disk, Entry, FileError, too_large};
use crate::problem::limits::FILE_BYTES;

/// A file that is too large is never read, and has no bytes.
type Known = BTreeMap<PathBuf, Option<Vec<u8>>>;

#[derive(Default)]
pub(super) struct Files(Mutex<Known>);

impl Files {
    pub fn receive(&self, file: &host::Item) -> PathBuf {
        let name = PathBuf::from(file.text());
        self.known().insert(name.clone(), file.bytes());
        name
    }

    fn known(&self) -> MutexGuard<'_, Known> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Disk for Files {
    fn entry(&self, path: &Path) -> Option<Entry> {
        self.known().contains_key(path).then_some(Entry::File)
    }

    fn read(&self, path: &Path) -> Result<Vec<u8>, FileError> {
        self.read_up_to(path, FILE_BYTES)
    }

    fn read_up_to(&self, path: &Path, most: u64) -> Result<Vec<u8>, FileError> {
        let known = self.known().get(path).cloned().ok_or_else(|| io::ErrorKind::NotFound.into());
        let bytes = known.and_then(|bytes| {
            bytes.filter(|bytes| bytes.len() as u64 <= most).ok_or_else(|| too_large(most))
        });
        bytes.map_err(|error| FileError::new("read", path, error))
    }

    fn replace(&self, path: &Path, contents: Contents) -> Result<(), FileError> {
        let mut bytes = Vec::new();
        contents(&mut bytes).map_err(|error| FileError::new("write", path, error))?;
        host::download(&path.to_string_lossy(), &bytes);
        self.known().insert(path.to_owned(), Some(bytes));
        Ok(())
    }

    fn make_folder(&self, _: &Path) -> Result<(), FileError> {
        Ok(())
    }
}
