//! Asks for a file: through the system's dialog, or as a typed path where there is none.

use std::path::{Path, PathBuf};
use std::pin::Pin;
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::thread;

use eframe::egui::{self, Key, Ui};

use crate::app::look::text::Text;
use crate::app::look::{GAP, SMALL, focus, palette, widgets};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::app) enum Purpose {
    Open,
    Save,
    /// A folder to save several files in.
    Folder,
}

pub(in crate::app) struct Chooser {
    purpose: Purpose,
    typed: String,
    /// The system's dialog, while it is open.
    answer: Option<Receiver<Option<PathBuf>>>,
    came_back_empty: bool,
    /// A typed path that exists, and that the next press will replace.
    to_replace: Option<PathBuf>,
}

impl Chooser {
    pub fn new(purpose: Purpose, suggestion: &Path) -> Self {
        Self {
            purpose,
            typed: suggestion.display().to_string(),
            answer: None,
            came_back_empty: false,
            to_replace: None,
        }
    }

    /// Changes the suggested file's name, and keeps its folder.
    pub fn rename(&mut self, name: &str) {
        self.typed = Path::new(&self.typed).with_file_name(name).display().to_string();
    }

    /// Gives the path once the user has settled on one.
    pub fn show(&mut self, ui: &mut Ui, extension: &str) -> Option<PathBuf> {
        let (mut chosen, is_saving) = (self.take_answer(), self.purpose != Purpose::Open);
        // The system's dialog warns of a file that exists, but not of what a folder holds, nor of
        // the file that a name becomes with its extension.
        if let Some(path) = chosen.take_if(|path| {
            self.purpose == Purpose::Folder || is_saving && path.extension().is_none()
        }) {
            self.typed = path.display().to_string();
            let path = self.typed_path(extension);
            if self.would_replace(&path) {
                self.to_replace = Some(path);
            } else {
                chosen = Some(path);
            }
        }
        ui.add_enabled_ui(self.answer.is_none(), |ui| {
            let label = match self.purpose {
                Purpose::Open => "Choose a file…",
                Purpose::Save => "Save as…",
                Purpose::Folder => "Choose a folder…",
            };
            let button = widgets::primary_button(ui, label);
            focus::take_if_free(&button);
            if button.clicked() {
                self.ask_the_system(ui.ctx(), label, extension);
            }
        });
        ui.add_space(GAP);
        let advice = if self.came_back_empty {
            "No file was chosen. If no dialog opened, type the path:"
        } else {
            "Or type the path:"
        };
        Text::new(advice, SMALL + 0.5).color(palette(ui.ctx()).muted).show(ui);
        let path = self.typed_path(extension);
        self.to_replace.take_if(|asked| *asked != path);
        ui.horizontal(|ui| {
            let field =
                widgets::field(ui, "Path", &mut self.typed, "", ui.available_width() - 84.0, false);
            let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
            let label = if self.to_replace.is_some() {
                "Replace"
            } else if is_saving {
                "Save"
            } else {
                "Open"
            };
            let button = egui::Button::new(label).min_size(egui::vec2(76.0, 0.0));
            let has_path = !self.typed.trim().is_empty()
                && (self.purpose == Purpose::Folder || !path.is_dir());
            if ui.add_enabled(has_path, button).clicked() || is_entered && has_path {
                if self.would_replace(&path) && self.to_replace.take().is_none() {
                    self.to_replace = Some(path);
                    field.request_focus();
                } else {
                    chosen = Some(path);
                }
            }
        });
        if self.to_replace.is_some() {
            let question = match self.purpose {
                Purpose::Folder => "That folder has files. Replace those of the same names?",
                _ => "That file exists. Replace it?",
            };
            widgets::complaint(ui, question);
        }
        chosen
    }

    fn would_replace(&self, path: &Path) -> bool {
        match self.purpose {
            Purpose::Open => false,
            Purpose::Save => path.is_file(),
            Purpose::Folder => path.read_dir().is_ok_and(|mut entries| entries.next().is_some()),
        }
    }

    /// Reads `~` as the home folder, drops the quotes of a copied path, and adds a missing extension.
    fn typed_path(&self, extension: &str) -> PathBuf {
        let typed = self.typed.trim().trim_matches('"');
        let at_home = typed.strip_prefix("~/").and_then(|rest| Some(dirs::home_dir()?.join(rest)));
        let path = at_home.unwrap_or_else(|| typed.into());
        if path.extension().is_none() && !path.exists() {
            path.with_extension(extension)
        } else {
            path
        }
    }

    fn ask_the_system(&mut self, ctx: &egui::Context, title: &str, extension: &str) {
        let suggestion = self.typed_path(extension);
        let mut dialog = rfd::AsyncFileDialog::new().set_title(title.trim_end_matches('…'));
        if self.purpose != Purpose::Folder && !extension.is_empty() {
            dialog = dialog.add_filter(extension.to_uppercase(), &[extension]);
        }
        if suggestion.is_dir() {
            dialog = dialog.set_directory(&suggestion);
        } else if let (Some(folder), Some(name)) = (suggestion.parent(), suggestion.file_name()) {
            dialog = dialog.set_directory(folder).set_file_name(name.to_string_lossy());
        }
        // macOS wants the dialog made on this thread. Only the waiting moves to another.
        let future: Pin<Box<dyn Future<Output = _> + Send>> = match self.purpose {
            Purpose::Open => Box::pin(dialog.pick_file()),
            Purpose::Save => Box::pin(dialog.save_file()),
            Purpose::Folder => Box::pin(dialog.pick_folder()),
        };
        let ctx = ctx.clone();
        let (sender, receiver) = mpsc::channel();
        thread::spawn(move || {
            _ = sender.send(pollster::block_on(future).map(PathBuf::from));
            ctx.request_repaint();
        });
        self.answer = Some(receiver);
    }

    fn take_answer(&mut self) -> Option<PathBuf> {
        let answer = match self.answer.as_ref()?.try_recv() {
            Err(TryRecvError::Empty) => return None,
            answer => answer.ok().flatten(),
        };
        // rfd answers alike for Cancel and for a desktop that has no dialog.
        (self.answer, self.came_back_empty) = (None, answer.is_none());
        answer
    }
}
