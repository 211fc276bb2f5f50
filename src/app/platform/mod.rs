//! All that the window needs of the machine: jobs, stored state and files.
//!
//! No other part of the window starts a thread or touches a file. There is one platform for the
//! desktop and one for the web page, and the tests have a third.

#[cfg(not(target_arch = "wasm32"))]
mod desktop;
mod jobs;
#[cfg(test)]
pub(super) mod memory;
mod order;
#[cfg(target_arch = "wasm32")]
pub(super) mod web;

pub(super) use jobs::{Job, Jobs, Runner, Task};
pub(super) use order::{Order, Product, Receipt, Source};

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::files::{Disk, FileError};
use crate::teach::lab::{Report, Test};
use crate::trace::Progress;

#[derive(Clone)]
pub(super) struct Platform {
    pub jobs: Jobs,
    pub store: Arc<dyn Store>,
    pub disk: Arc<dyn Disk>,
    pub browser: Arc<dyn FileBrowser>,
    /// `None` in a page, which can run no program.
    pub tester: Option<Arc<dyn Tester>>,
    /// `None` on the desktop.
    pub page: Option<Arc<dyn Page>>,
}

/// Runs a student's program. Only the user's own request may lead here.
pub(super) trait Tester: Send + Sync {
    fn test(&self, test: &Test, path: &Path, progress: &Progress) -> Report;
}

/// The web page around the window. In a page a path is only a name, and saving is a download.
pub(super) trait Page {
    /// Without its `#`. A page that is part of another's source has none.
    fn address(&self) -> Option<String>;

    /// Whether a finger is the pointer.
    fn is_touched(&self) -> bool;

    /// Whether the clipboard can be read without the browser's own key for it.
    fn can_paste(&self) -> bool;

    fn paste(&self);

    fn fill_screen(&self, is_on: bool);

    /// Downloads the page with a lesson inside, as `NAME.html`.
    fn save_copy(&self, name: &str, title: &str, lesson: &str);

    /// Makes the download while the window goes on.
    fn fill(&self, order: Order) -> Task<Receipt>;
}

/// A text that is kept from one run to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Record {
    Settings,
    Homework,
    UnsavedLesson,
    /// The open lesson as its file had it, in a page, which cannot open the file again.
    LessonCopy,
}

pub(super) trait Store {
    fn recall(&self, record: Record) -> Result<Option<String>, FileError>;

    /// With no text, the record is removed.
    fn keep(&self, record: Record, text: Option<&str>) -> Result<(), FileError>;

    /// Moves a damaged record out of the way, and says where it went.
    fn set_aside(&self, record: Record) -> Option<String>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Purpose {
    Open,
    Save,
    /// A folder to save several files in.
    Folder,
    OpenFolder,
}

/// What the system's dialog should ask for.
pub(super) struct Request<'a> {
    pub purpose: Purpose,
    pub title: &'a str,
    pub suggestion: PathBuf,
    pub extension: Option<&'a str>,
}

/// How the user points at a file.
pub(super) trait FileBrowser {
    /// Opens the system's dialog. The answer is `None` for Cancel, and where there is no dialog.
    fn choose(&self, request: Request) -> Task<Option<PathBuf>>;

    /// The full path that the user means by a typed one.
    fn resolve(&self, typed: &Path) -> PathBuf;

    /// Where files go until the user has picked a folder.
    fn usual_folder(&self) -> PathBuf;

    /// Whether a file that is dropped on the window arrives.
    fn takes_drops(&self) -> bool;
}
