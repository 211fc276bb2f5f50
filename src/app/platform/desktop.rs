//! The platform of the desktop program: threads, a folder of settings, and the system's dialogs.

use std::path::{Path, PathBuf};
use std::pin::Pin;
use std::sync::Arc;
use std::time::Duration;
use std::{fs, io, thread};

use winit::raw_window_handle::{HasDisplayHandle, RawDisplayHandle};
use winit::window::Window;

use super::{FileBrowser, Jobs, Platform, Purpose, Record, Request, Store, Task, Tester};
use crate::files::{self, Disk, FileError, LocalDisk};
use crate::teach::lab;
use crate::trace::Progress;

/// Classroom runs finish far within a frame and a half.
const THREADS: Jobs =
    Jobs { spawn: |work| _ = thread::spawn(work), patience: Duration::from_millis(25) };

impl Platform {
    /// With no folder for `settings`, nothing is stored.
    pub fn desktop(settings: Option<PathBuf>) -> Self {
        Self {
            jobs: THREADS,
            store: Arc::new(Folder(settings)),
            disk: Arc::new(LocalDisk),
            browser: Arc::new(SystemDialogs { parent: None }),
            tester: Some(Arc::new(Machine)),
            page: None,
        }
    }

    pub fn usual_settings_folder() -> Option<PathBuf> {
        Some(dirs::config_dir()?.join("pixelstep"))
    }

    /// The system keeps a dialog over its parent, and holds the parent's clicks back meanwhile.
    pub fn in_window(self, parent: Option<Arc<Window>>) -> Self {
        Self { browser: Arc::new(SystemDialogs { parent }), ..self }
    }
}

struct Machine;

impl Tester for Machine {
    fn test(&self, test: &lab::Test, path: &Path, progress: &Progress) -> lab::Report {
        lab::test_file(test, path, progress)
    }
}

struct Folder(Option<PathBuf>);

impl Folder {
    fn path(&self, record: Record) -> Option<PathBuf> {
        Some(self.0.as_ref()?.join(match record {
            Record::Settings => "settings.toml",
            Record::Homework => "homework.toml",
            Record::UnsavedLesson => "unsaved-lesson.toml",
            Record::LessonCopy => return None,
        }))
    }
}

impl Store for Folder {
    fn recall(&self, record: Record) -> Result<Option<String>, FileError> {
        match self.path(record).as_deref().map(files::read_text).transpose() {
            Err(error) if error.source.kind() == io::ErrorKind::NotFound => Ok(None),
            text => text,
        }
    }

    fn keep(&self, record: Record, text: Option<&str>) -> Result<(), FileError> {
        let (Some(folder), Some(path)) = (&self.0, self.path(record)) else { return Ok(()) };
        let Some(text) = text else {
            _ = fs::remove_file(path);
            return Ok(());
        };
        LocalDisk.make_folder(folder)?;
        files::replace(&path, |out| out.write_all(text.as_bytes()))
    }

    fn set_aside(&self, record: Record) -> Option<String> {
        let path = self.path(record)?;
        let kept = path.with_extension("damaged.toml");
        fs::rename(path, &kept).ok().map(|()| kept.display().to_string())
    }
}

struct SystemDialogs {
    parent: Option<Arc<Window>>,
}

impl FileBrowser for SystemDialogs {
    fn choose(&self, request: Request) -> Task<Option<PathBuf>> {
        let Request { purpose, title, suggestion, extension } = request;
        let mut dialog = rfd::AsyncFileDialog::new().set_title(title);
        if let Some(parent) = &self.parent {
            dialog = dialog.set_parent(&**parent);
        }
        if let Some(extension) = extension {
            dialog = dialog.add_filter(extension.to_uppercase(), &[extension]);
        }
        if suggestion.is_dir() {
            dialog = dialog.set_directory(&suggestion);
        } else if let (Some(folder), Some(name)) = (suggestion.parent(), suggestion.file_name()) {
            dialog = dialog.set_directory(folder).set_file_name(name.to_string_lossy());
        }
        // macOS wants the dialog made on this thread. Only the waiting moves to another.
        let answer: Pin<Box<dyn Future<Output = _> + Send>> = match purpose {
            Purpose::Open => Box::pin(dialog.pick_file()),
            Purpose::Save => Box::pin(dialog.save_file()),
            Purpose::Folder | Purpose::OpenFolder => Box::pin(dialog.pick_folder()),
        };
        THREADS.start(|_| pollster::block_on(answer).map(PathBuf::from))
    }

    fn resolve(&self, typed: &Path) -> PathBuf {
        let at_home =
            typed.strip_prefix("~").ok().and_then(|rest| Some(dirs::home_dir()?.join(rest)));
        at_home.or_else(|| std::path::absolute(typed).ok()).unwrap_or_else(|| typed.to_owned())
    }

    fn usual_folder(&self) -> PathBuf {
        dirs::document_dir().or_else(dirs::home_dir).unwrap_or_default()
    }

    /// The windowing library has no drag and drop on Wayland.
    fn takes_drops(&self) -> bool {
        let display = self.parent.as_ref().and_then(|window| window.display_handle().ok());
        !display.is_some_and(|display| matches!(display.as_raw(), RawDisplayHandle::Wayland(_)))
    }
}
