//! A platform with no more than a browser has: one thread, and files that are only names and bytes.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::Sender;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::{
    FileBrowser, Jobs, Order, Page, Platform, Receipt, Record, Request, Store, Task, Tester,
};
use crate::files::{Contents, Disk, Entry, FileError};
use crate::teach::lab;
use crate::trace::Progress;

#[derive(Default)]
pub(in crate::app) struct Memory {
    pub records: Mutex<BTreeMap<Record, String>>,
    pub files: Mutex<BTreeMap<PathBuf, Vec<u8>>>,
    pub is_touched: bool,
    /// The programs that were run.
    pub tested: Mutex<Vec<PathBuf>>,
    /// The system's dialog, while it is up.
    pub dialog: Mutex<Option<Sender<Option<PathBuf>>>>,
}

impl Memory {
    pub fn platform(self: &Arc<Self>) -> Platform {
        let jobs = Jobs { spawn: |work| work(), patience: Duration::ZERO };
        Platform {
            jobs,
            store: self.clone(),
            disk: self.clone(),
            browser: self.clone(),
            tester: Some(self.clone()),
            page: None,
        }
    }

    pub fn page(self: &Arc<Self>) -> Platform {
        Platform { tester: None, page: Some(self.clone()), ..self.platform() }
    }

    /// Confirms the system's dialog.
    pub fn answer(&self, path: &str) {
        _ = self.dialog.lock().unwrap().take().unwrap().send(Some(path.into()));
    }

    pub fn put(&self, path: &str, text: &str) {
        self.files.lock().unwrap().insert(path.into(), text.into());
    }

    pub fn text(&self, path: &str) -> String {
        String::from_utf8(self.read(Path::new(path)).unwrap()).unwrap()
    }
}

impl Store for Memory {
    fn recall(&self, record: Record) -> Result<Option<String>, FileError> {
        Ok(self.records.lock().unwrap().get(&record).cloned())
    }

    fn keep(&self, record: Record, text: Option<&str>) -> Result<(), FileError> {
        let mut records = self.records.lock().unwrap();
        records.remove(&record);
        records.extend(text.map(|text| (record, text.to_owned())));
        Ok(())
    }

    fn set_aside(&self, _: Record) -> Option<String> {
        None
    }
}

impl Disk for Memory {
    fn entry(&self, path: &Path) -> Option<Entry> {
        self.files.lock().unwrap().contains_key(path).then_some(Entry::File)
    }

    fn read(&self, path: &Path) -> Result<Vec<u8>, FileError> {
        let bytes = self.files.lock().unwrap().get(path).cloned();
        bytes.ok_or_else(|| FileError::new("read", path, io::ErrorKind::NotFound.into()))
    }

    fn replace(&self, path: &Path, contents: Contents) -> Result<(), FileError> {
        let mut bytes = Vec::new();
        contents(&mut bytes).map_err(|error| FileError::new("write", path, error))?;
        self.files.lock().unwrap().insert(path.to_owned(), bytes);
        Ok(())
    }

    fn make_folder(&self, _: &Path) -> Result<(), FileError> {
        Ok(())
    }
}

/// A program here is the text that it would print.
impl Tester for Memory {
    fn test(&self, test: &lab::Test, path: &Path, _: &Progress) -> lab::Report {
        self.tested.lock().unwrap().push(path.to_owned());
        test.judge_pasted(&String::from_utf8_lossy(&self.read(path).unwrap_or_default()))
    }
}

impl Page for Memory {
    fn address(&self) -> Option<String> {
        Some("https://example.edu/pixelstep.html".to_owned())
    }

    fn is_touched(&self) -> bool {
        self.is_touched
    }

    fn can_paste(&self) -> bool {
        false
    }

    fn paste(&self) {}

    fn fill_screen(&self, _: bool) {}

    fn save_copy(&self, name: &str, _: &str, lesson: &str) {
        self.put(&format!("{name}.html"), lesson);
    }

    fn fill(&self, order: Order) -> Task<Receipt> {
        let (sender, task) = Task::awaited();
        let sent: Order = serde_json::from_str(&serde_json::to_string(&order).unwrap()).unwrap();
        _ = sender.send(sent.fill_afresh(self, &task.progress));
        task
    }
}

impl FileBrowser for Memory {
    fn choose(&self, _: Request) -> Task<Option<PathBuf>> {
        let (sender, task) = Task::awaited();
        *self.dialog.lock().unwrap() = Some(sender);
        task
    }

    fn resolve(&self, typed: &Path) -> PathBuf {
        typed.to_owned()
    }

    fn usual_folder(&self) -> PathBuf {
        PathBuf::new()
    }

    fn takes_drops(&self) -> bool {
        false
    }
}
