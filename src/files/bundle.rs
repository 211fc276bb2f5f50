//! Files, folders and zip archives as one list of files in memory. A name is only ever a label.

use std::io::{self, Cursor, Read};
use std::path::{Component, Path, PathBuf};

use zip::ZipArchive;

use super::{Disk, Entry, FileError, cause, too_large};
use crate::problem::limits::{ARCHIVE_BYTES, FILE_BYTES, WHERE};
use crate::trace::Progress;

#[derive(Clone, Copy)]
pub(crate) struct Limits {
    /// Of everything that is read. Past these nothing is given.
    pub all: Room,
    /// Of an archive that is found in a folder or in another. Past these only it is left out.
    pub inner: Room,
    /// Archives within one another.
    pub nesting: usize,
}

#[derive(Clone, Copy)]
pub(crate) struct Room {
    pub entries: usize,
    pub bytes: u64,
}

impl Limits {
    pub const USUAL: Self = Self {
        all: Room { entries: 50_000, bytes: ARCHIVE_BYTES },
        inner: Room { entries: 2000, bytes: ARCHIVE_BYTES / 16 },
        nesting: 3,
    };
}

pub(crate) struct Member {
    /// The folders and archives that it lies in, and then its own name.
    pub path: Vec<String>,
    /// The place in `path` of what the user named.
    pub root: usize,
    /// Empty for a file that was not wanted. The error is a clause.
    pub bytes: Result<Vec<u8>, String>,
}

/// Only the files whose names are `wanted` are unpacked, so that photos take no room.
pub(crate) fn gather(
    disk: &dyn Disk,
    paths: &[PathBuf],
    wanted: fn(&str) -> bool,
    limits: Limits,
    progress: &Progress,
) -> Result<Vec<Member>, FileError> {
    let used = Room { entries: 0, bytes: 0 };
    let mut reader =
        Reader { disk, wanted, limits, progress, used, ceiling: None, root: 0, found: Vec::new() };
    for path in paths {
        let failed = |reason| FileError::new("read", path, io::Error::other(reason));
        if disk.entry(path).is_none() {
            return Err(failed("there is no such file or folder".to_owned()));
        }
        let names = path.components().filter_map(|part| match part {
            Component::Normal(name) => Some(label(&name.to_string_lossy())),
            _ => None,
        });
        let mut names = Vec::from_iter(names);
        if names.is_empty() {
            names.push(".".to_owned());
        }
        reader.root = names.len() - 1;
        reader.visit(path, names).map_err(failed)?;
        if let ([_], [Member { path, root, bytes: Err(reason) }]) = (paths, &reader.found[..])
            && path.len() == root + 1
        {
            return Err(failed(reason.clone()));
        }
    }
    Ok(reader.found)
}

struct Reader<'a> {
    disk: &'a dyn Disk,
    wanted: fn(&str) -> bool,
    limits: Limits,
    progress: &'a Progress,
    /// What is left out counts too, so that the work has an end.
    used: Room,
    /// How far `used` may rise in the inner archive that is being read.
    ceiling: Option<Room>,
    root: usize,
    found: Vec<Member>,
}

impl Reader<'_> {
    fn visit(&mut self, path: &Path, names: Vec<String>) -> Result<(), String> {
        self.spend(1, 0)?;
        let name = names.last().map_or("", String::as_str);
        if let Some(Entry::Folder { .. }) = self.disk.entry(path) {
            let children = self.disk.list(path).unwrap_or_else(|error| {
                self.add(names.clone(), Err(cause(&error.source)));
                Vec::new()
            });
            for (child, is_plain) in children {
                let name = label(&child.file_name().unwrap_or_default().to_string_lossy());
                match [&names[..], std::slice::from_ref(&name)].concat() {
                    _ if is_litter(&name) => {}
                    names if is_plain => self.visit(&child, names)?,
                    names => self.add(names, Err("it is a link or a device".to_owned())),
                }
            }
            return Ok(());
        }
        let read = |most| self.disk.read_up_to(path, most).map_err(|error| cause(&error.source));
        let bytes = match () {
            _ if is_archive(name) => read(ARCHIVE_BYTES),
            _ if (self.wanted)(name) => read(FILE_BYTES),
            _ => Ok(Vec::new()),
        };
        if !is_archive(name) {
            self.spend(0, bytes.as_ref().map_or(0, Vec::len))?;
        }
        self.take(names, bytes, 0)
    }

    /// `depth` counts the archives around it.
    fn take(
        &mut self,
        names: Vec<String>,
        bytes: Result<Vec<u8>, String>,
        depth: usize,
    ) -> Result<(), String> {
        let bytes = match bytes {
            Ok(bytes) if names.last().is_some_and(|name| is_archive(name)) => bytes,
            bytes => {
                self.add(names, bytes);
                return Ok(());
            }
        };
        let (count, outer) = (self.found.len(), self.ceiling);
        if outer.is_none() && names.len() > self.root + 1 {
            let (Room { entries, bytes }, used) = (self.limits.inner, self.used);
            self.ceiling =
                Some(Room { entries: used.entries + entries, bytes: used.bytes + bytes });
        }
        let unpacked = self.unpack(&names, &bytes, depth + 1);
        self.ceiling = outer;
        if let Err(reason) = unpacked {
            self.spend(0, 0)?;
            self.found.truncate(count);
            self.add(names, Err(reason));
        }
        Ok(())
    }

    fn unpack(&mut self, outer: &[String], bytes: &[u8], depth: usize) -> Result<(), String> {
        if depth > self.limits.nesting {
            return Err(format!("archives are opened only {} deep", self.limits.nesting));
        }
        let damaged = |error| format!("it is not a zip archive that can be read: {error}");
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let count = self.found.len();
        for index in 0..archive.len() {
            self.spend(1, 0)?;
            let (name, is_link) = match archive.by_index_raw(index) {
                Ok(entry) => (super::decode(entry.name_raw()), entry.is_symlink()),
                Err(_) => (format!("entry {}", index + 1), false),
            };
            let parts = name.split(['/', '\\']).filter(|part| !["", ".", ".."].contains(part));
            let parts = Vec::from_iter(parts.take(MOST_PARTS).map(label));
            let Some(own) = parts.last().filter(|_| !name.ends_with(['/', '\\'])) else { continue };
            if parts.iter().any(|part| is_litter(part)) {
                continue;
            }
            let most = if is_archive(own) { self.limits.inner.bytes } else { FILE_BYTES };
            let mut bytes = Vec::new();
            let read = match () {
                _ if is_link => Err(io::Error::other("it is a link")),
                _ if !is_archive(own) && !(self.wanted)(own) => Ok(0),
                // The size that an archive states need not be true.
                _ => archive
                    .by_index(index)
                    .map_err(io::Error::other)
                    .and_then(|entry| entry.take(most + 1).read_to_end(&mut bytes)),
            };
            self.spend(0, bytes.len())?;
            let bytes = match read {
                Ok(size) if size as u64 > most => Err(cause(&too_large(most))),
                read => read.map(|_| bytes).map_err(|error| cause(&error)),
            };
            self.take([outer, &parts].concat(), bytes, depth)?;
        }
        if self.found.len() == count { Err("it is an empty archive".to_owned()) } else { Ok(()) }
    }

    fn add(&mut self, path: Vec<String>, bytes: Result<Vec<u8>, String>) {
        self.found.push(Member { path, root: self.root, bytes });
    }

    fn spend(&mut self, entries: usize, bytes: usize) -> Result<(), String> {
        self.progress.report(0, 1).map_err(|error| error.to_string())?;
        self.used.entries += entries;
        self.used.bytes += bytes as u64;
        let Limits { all, inner, .. } = self.limits;
        for (ceiling, stated) in [(all, all)].into_iter().chain(self.ceiling.zip(Some(inner))) {
            if self.used.entries > ceiling.entries {
                return Err(format!("it has more than the limit of {} entries", stated.entries));
            }
            if self.used.bytes > ceiling.bytes {
                let most = stated.bytes >> 20;
                return Err(format!("unpacked, it is larger than the limit of {most} MB{WHERE}"));
            }
        }
        Ok(())
    }
}

/// With these an entry's name takes little room, whatever the archive says.
const MOST_PARTS: usize = 16;
const LONGEST_NAME: usize = 255;

fn label(name: &str) -> String {
    let is_unseen = |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}');
    name.chars().take(LONGEST_NAME).map(|c| if is_unseen(c) { ' ' } else { c }).collect()
}

pub(crate) fn is_archive(name: &str) -> bool {
    Path::new(name).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip"))
}

/// What systems and editors leave beside a user's files.
fn is_litter(name: &str) -> bool {
    ["__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini", ".git"].contains(&name)
        || ["._", "~$", ".~lock."].iter().any(|start| name.starts_with(start))
}
