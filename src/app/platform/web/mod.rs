//! The platform of the web page: one thread, the browser's storage, and downloads.

mod files;
pub(in crate::app) mod host;
mod worker;

pub(in crate::app) use worker::fill_own_order;

use std::cell::RefCell;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::Sender;
use std::time::Duration;

use super::{FileBrowser, Jobs, Order, Page, Platform, Receipt, Record, Request, Store, Task};
use crate::files::FileError;
use crate::trace::{Headway, Progress};
use files::Files;
use host::Kind;

/// What the browser has to tell the window.
pub(in crate::app) enum News {
    /// The address was changed, and this follows its `#`.
    Link(String),
    Dropped(PathBuf),
    Pasted(String),
    Trouble(String),
    LeftFullScreen,
}

#[derive(Default)]
pub(in crate::app) struct Browser {
    files: Arc<Files>,
    choice: RefCell<Option<Sender<Option<PathBuf>>>>,
    work: RefCell<Option<(Sender<Receipt>, Progress)>>,
}

impl Browser {
    pub fn platform(self: &Arc<Self>) -> Platform {
        Platform {
            jobs: Jobs { spawn: |work| work(), patience: Duration::ZERO },
            store: self.clone(),
            disk: self.files.clone(),
            browser: self.clone(),
            tester: None,
            page: Some(self.clone()),
        }
    }

    /// The lesson that this copy of the page was saved with, as a file that can be opened.
    pub fn own_lesson(&self) -> Option<PathBuf> {
        host::lesson().map(|item| self.files.receive(&item))
    }

    /// Settles the tasks that were waiting, and gives the rest.
    pub fn news(&self) -> Vec<News> {
        if let Some((sender, _)) =
            self.work.borrow_mut().take_if(|(_, progress)| progress.is_stopped())
        {
            host::stop_work();
            _ = sender.send(Err("it was canceled".into()));
        }
        std::iter::from_fn(host::news).filter_map(|item| self.take(&item)).collect()
    }

    fn take(&self, item: &host::Item) -> Option<News> {
        let text = item.text();
        match item.kind() {
            Kind::Link => return Some(News::Link(text)),
            Kind::Dropped => return Some(News::Dropped(self.files.receive(item))),
            Kind::Pasted => return Some(News::Pasted(text)),
            Kind::Trouble => return Some(News::Trouble(text)),
            Kind::LeftScreen => return Some(News::LeftFullScreen),
            Kind::Chosen => {
                _ = self.choice.take()?.send((!text.is_empty()).then(|| self.files.receive(item)))
            }
            Kind::Headway => {
                self.work.borrow().as_ref()?.1.show(Headway::Through { share: item.share() })
            }
            Kind::Done => _ = self.work.take()?.0.send(Ok(text)),
            _ => _ = self.work.take()?.0.send(Err(text.into())),
        }
        None
    }
}

impl Page for Browser {
    fn address(&self) -> Option<String> {
        host::address()
    }

    fn is_touched(&self) -> bool {
        host::is_touched()
    }

    fn can_paste(&self) -> bool {
        host::can_paste()
    }

    fn paste(&self) {
        host::paste();
    }

    fn fill_screen(&self, is_on: bool) {
        host::fill_screen(is_on);
    }

    fn save_copy(&self, name: &str, title: &str, lesson: &str) {
        host::save_copy(name, title, lesson);
    }

    fn fill(&self, order: Order) -> Task<Receipt> {
        let (sender, task) = Task::awaited();
        match serde_json::to_string(&order) {
            Ok(order) => {
                self.work.replace(Some((sender, task.progress.clone())));
                host::start_work(&order);
            }
            Err(error) => _ = sender.send(Err(error.into())),
        }
        task
    }
}

/// The names are part of the stored format.
fn key(record: Record) -> &'static str {
    match record {
        Record::Settings => "settings",
        Record::Homework => "homework",
        Record::UnsavedLesson => "unsaved-lesson",
        Record::LessonCopy => "lesson",
    }
}

impl Store for Browser {
    fn recall(&self, record: Record) -> Result<Option<String>, FileError> {
        Ok(host::recall(key(record)))
    }

    fn keep(&self, record: Record, text: Option<&str>) -> Result<(), FileError> {
        let Some(cause) = host::keep(key(record), text) else { return Ok(()) };
        Err(FileError::new("store", Path::new(key(record)), io::Error::other(cause)))
    }

    fn set_aside(&self, record: Record) -> Option<String> {
        let (text, kept) = (host::recall(key(record))?, format!("{}.damaged", key(record)));
        let failure = host::keep(&kept, Some(&text)).or_else(|| host::keep(key(record), None));
        failure.is_none().then(|| format!("in the browser's storage, as {kept}"))
    }
}

impl FileBrowser for Browser {
    fn choose(&self, request: Request) -> Task<Option<PathBuf>> {
        let (sender, task) = Task::awaited();
        self.choice.replace(Some(sender));
        host::choose(request.extension);
        task
    }

    fn resolve(&self, typed: &Path) -> PathBuf {
        typed.to_owned()
    }

    fn usual_folder(&self) -> PathBuf {
        PathBuf::new()
    }

    fn takes_drops(&self) -> bool {
        !host::is_touched()
    }
}
