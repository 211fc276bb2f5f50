//! Asks for a file: through the system's dialog, as a typed path, or as the name of a download.

use std::path::{Path, PathBuf};
use std::task::Poll;
use std::time::Duration;

use eframe::egui::{self, Key, Ui};

use crate::app::look::text::Text;
use crate::app::look::{GAP, SMALL, focus, palette, widgets};
use crate::app::platform::{Platform, Purpose, Request, Task};
use crate::files::Entry;

pub(in crate::app) struct Chooser {
    purpose: Purpose,
    typed: String,
    system: SystemDialog,
    /// A path that exists, and that the next press will replace.
    to_replace: Option<PathBuf>,
    takes_either: bool,
}

enum SystemDialog {
    Unused,
    Up(Task<Option<PathBuf>>),
    Answered(PathBuf),
    /// Cancel, or a desktop that has no dialog: the two cannot be told apart.
    CameBackEmpty,
}

impl Chooser {
    pub fn new(purpose: Purpose, suggestion: &Path) -> Self {
        let typed = suggestion.display().to_string();
        Self { purpose, typed, system: SystemDialog::Unused, to_replace: None, takes_either: false }
    }

    /// The system's dialog asks for a file or for a folder, and a typed path may be either.
    pub fn for_either() -> Self {
        Self { takes_either: true, ..Self::new(Purpose::Open, Path::new("")) }
    }

    /// Changes the suggested file's name, and keeps its folder.
    pub fn rename(&mut self, name: &str) {
        self.typed = Path::new(&self.typed).with_file_name(name).display().to_string();
    }

    /// Whether the system's dialog is still up.
    pub fn is_waiting(&mut self) -> bool {
        if let SystemDialog::Up(task) = &self.system {
            let Poll::Ready(answer) = task.poll(Duration::ZERO) else { return true };
            self.system =
                answer.flatten().map_or(SystemDialog::CameBackEmpty, SystemDialog::Answered);
        }
        false
    }

    pub fn has_answer(&self) -> bool {
        matches!(self.system, SystemDialog::Answered(_))
    }

    /// Gives the path once the user has settled on one. A name that ends in none of the
    /// `extensions` gets the first.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        platform: &Platform,
        extensions: &[&str],
    ) -> Option<PathBuf> {
        if platform.page.is_some() && self.purpose != Purpose::Open {
            return self.show_download(ui, platform, extensions);
        }
        let (is_waiting, answer) = (self.is_waiting(), self.take_answer(platform, extensions));
        let path = self.typed_path(platform, extensions);
        let label = match self.purpose {
            Purpose::Open => "Choose a file…",
            Purpose::Save => "Save as…",
            Purpose::Folder | Purpose::OpenFolder => "Choose a folder…",
        };
        // Not every browser tells when its dialog is canceled.
        ui.add_enabled_ui(!is_waiting || platform.page.is_some(), |ui| {
            let purpose = ui.horizontal(|ui| {
                let button = widgets::primary_button(ui, label);
                focus::take_if_free(&button);
                let wants_folder = self.takes_either
                    && platform.page.is_none()
                    && ui.button("Choose a folder…").clicked();
                button
                    .clicked()
                    .then_some(self.purpose)
                    .or(wants_folder.then_some(Purpose::OpenFolder))
            });
            if let Some(purpose) = purpose.inner {
                self.system = SystemDialog::Up(platform.browser.choose(Request {
                    purpose,
                    title: label.trim_end_matches('…'),
                    suggestion: path.clone(),
                    extension:
                        extensions.first().copied().filter(|_| purpose != Purpose::OpenFolder),
                }));
            }
        });
        if platform.page.is_some() {
            return answer;
        }
        ui.add_space(GAP);
        let advice = match self.system {
            SystemDialog::Up(_) => "The system's dialog is open. Answer it, or type the path:",
            SystemDialog::CameBackEmpty => {
                "No file was chosen. If no dialog opened, type the path:"
            }
            _ => "Or type the path:",
        };
        Text::new(advice, SMALL + 0.5).color(palette(ui.ctx()).muted).show(ui);
        let typed = ui.horizontal(|ui| self.show_path(ui, platform, extensions)).inner;
        if self.to_replace.is_some() {
            let question = match self.purpose {
                Purpose::Folder => "That folder has files. Replace those of the same names?",
                _ => "That file exists. Replace it?",
            };
            widgets::complaint(ui, question);
        }
        answer.or(typed)
    }

    fn show_download(
        &mut self,
        ui: &mut Ui,
        platform: &Platform,
        extensions: &[&str],
    ) -> Option<PathBuf> {
        let field = widgets::labeled(ui, "File name", widgets::DIALOG_LABEL_WIDTH, |ui| {
            widgets::field(ui, "File name", &mut self.typed, "", ui.available_width(), false)
        });
        let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        let name = self.typed.trim().replace(['/', '\\'], "-");
        ui.add_space(GAP);
        let button =
            ui.add_enabled_ui(!name.is_empty(), |ui| widgets::primary_button(ui, "Download"));
        let is_wanted = widgets::clicked_once(&button.inner) || is_entered && !name.is_empty();
        if !is_entered {
            focus::take_if_free(&button.inner);
        }
        is_wanted.then(|| completed(name.into(), platform, extensions))
    }

    fn typed_path(&self, platform: &Platform, extensions: &[&str]) -> PathBuf {
        // Without the quotes of a copied path.
        let typed = platform.browser.resolve(Path::new(self.typed.trim().trim_matches('"')));
        completed(typed, platform, extensions)
    }

    fn show_path(
        &mut self,
        ui: &mut Ui,
        platform: &Platform,
        extensions: &[&str],
    ) -> Option<PathBuf> {
        let field =
            widgets::field(ui, "Path", &mut self.typed, "", ui.available_width() - 84.0, false);
        let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        // After the field, since a slow frame may bring the last letters together with Enter.
        let path = self.typed_path(platform, extensions);
        self.to_replace.take_if(|asked| *asked != path);
        let label = match self.purpose {
            _ if self.to_replace.is_some() => "Replace",
            Purpose::Open | Purpose::OpenFolder => "Open",
            Purpose::Save | Purpose::Folder => "Save",
        };
        let is_folder = matches!(platform.disk.entry(&path), Some(Entry::Folder { .. }));
        let has_path = !self.typed.trim().is_empty()
            && (self.purpose == Purpose::Folder || self.takes_either || !is_folder);
        let button =
            ui.add_enabled(has_path, egui::Button::new(label).min_size(egui::vec2(76.0, 0.0)));
        if !(widgets::clicked_once(&button) || is_entered && has_path) {
            return None;
        }
        if self.would_replace(&path, platform) && self.to_replace.take().is_none() {
            self.to_replace = Some(path);
            field.request_focus();
            return None;
        }
        Some(path)
    }

    /// The system's dialog warns of a file that exists, but not of what a folder holds, nor of
    /// the file that a name becomes with its extension.
    fn take_answer(&mut self, platform: &Platform, extensions: &[&str]) -> Option<PathBuf> {
        let SystemDialog::Answered(answer) = &self.system else { return None };
        let path = completed(answer.clone(), platform, extensions);
        let has_warned = self.purpose == Purpose::Save && path == *answer;
        (self.system, self.typed) = (SystemDialog::Unused, path.display().to_string());
        self.to_replace =
            Some(path.clone()).filter(|path| !has_warned && self.would_replace(path, platform));
        self.to_replace.is_none().then_some(path)
    }

    fn would_replace(&self, path: &Path, platform: &Platform) -> bool {
        match self.purpose {
            Purpose::Open | Purpose::OpenFolder => false,
            Purpose::Save => platform.disk.entry(path) == Some(Entry::File),
            Purpose::Folder => platform.disk.entry(path) == Some(Entry::Folder { is_empty: false }),
        }
    }
}

/// Adds an extension to a new name. In `week 3.1 lines`, what follows the dot is not one.
fn completed(path: PathBuf, platform: &Platform, extensions: &[&str]) -> PathBuf {
    let own = path.extension().unwrap_or_default();
    let is_whole = extensions.iter().any(|known| own.eq_ignore_ascii_case(known));
    match extensions.first() {
        Some(usual) if !is_whole && platform.disk.entry(&path).is_none() => {
            path.with_added_extension(usual)
        }
        _ => path,
    }
}
