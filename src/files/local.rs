//! The machine's own file system.

use std::io;
use std::path::{Path, PathBuf};

use super::{Contents, Disk, Entry, FileError};

pub(crate) struct LocalDisk;

impl Disk for LocalDisk {
    fn entry(&self, path: &Path) -> Option<Entry> {
        if !path.metadata().ok()?.is_dir() {
            return Some(Entry::File);
        }
        let has_entries = path.read_dir().is_ok_and(|mut entries| entries.next().is_some());
        Some(Entry::Folder { is_empty: !has_entries })
    }

    fn read(&self, path: &Path) -> Result<Vec<u8>, FileError> {
        super::read_bytes(path)
    }

    fn read_up_to(&self, path: &Path, most: u64) -> Result<Vec<u8>, FileError> {
        super::read::read_up_to(path, most)
    }

    fn list(&self, path: &Path) -> Result<Vec<(PathBuf, bool)>, FileError> {
        let list = || -> io::Result<_> {
            let mut children = Vec::new();
            for entry in path.read_dir()? {
                let entry = entry?;
                let kind = entry.file_type()?;
                children.push((entry.path(), kind.is_file() || kind.is_dir()));
            }
            children.sort();
            Ok(children)
        };
        list().map_err(|error| FileError::new("read", path, error))
    }

    fn replace(&self, path: &Path, contents: Contents) -> Result<(), FileError> {
        super::replace(path, contents)
    }

    fn make_folder(&self, path: &Path) -> Result<(), FileError> {
        std::fs::create_dir_all(path)
            .map_err(|error| FileError::new("make the folder", path, error))
    }
}
