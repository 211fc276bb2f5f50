//! A box of lines that are typed, pasted or taken from a file, with what they were read as.

use std::path::Path;

use eframe::egui::{self, Frame, Id, Ui};

use crate::app::look::text::Text;
use crate::app::look::{SMALL, palette, widgets};
use crate::files::{Disk, decode};
use crate::problem::Error;
use crate::trace::sentence;

/// In bytes. A longer text would slow every frame.
const LONGEST: usize = 300_000;
/// Four lines and their margin.
const HEIGHT: f32 = 84.0;

pub(super) struct Lines<T> {
    name: &'static str,
    read: fn(&str) -> Result<Vec<T>, Error>,
    pub text: String,
    /// The text as it was last read, and what came of that.
    reading: Option<(String, Result<Vec<T>, Error>)>,
}

impl<T> Lines<T> {
    pub fn new(name: &'static str, read: fn(&str) -> Result<Vec<T>, Error>) -> Self {
        Self { name, read, text: String::new(), reading: None }
    }

    pub fn add(&mut self, line: &str) {
        let before = self.text.trim_end();
        self.text = format!("{before}{}{line}\n", if before.is_empty() { "" } else { "\n" });
    }

    pub fn load(&mut self, disk: &dyn Disk, path: &Path) -> Result<(), String> {
        let text = decode(&disk.read(path).map_err(|error| error.to_string())?);
        if text.contains('\0') {
            return Err("that file is not text; save it as text or CSV".to_owned());
        }
        if text.len() > LONGEST {
            return Err(format!("that file is longer than the limit of {} kB", LONGEST / 1000));
        }
        self.text = text;
        Ok(())
    }

    /// `None` while the text is faulty, and nothing while it is empty.
    pub fn values(&self) -> Option<&[T]> {
        match &self.reading {
            Some((text, values)) if !text.trim().is_empty() => values.as_deref().ok(),
            _ => Some(&[]),
        }
    }

    /// Under the box stands its fault, or what `summary` says of its values.
    pub fn show(&mut self, ui: &mut Ui, hint: &str, summary: impl Fn(&[T]) -> String) {
        // It outlasts the dialog, which must be closed to set up the next problem.
        let id = Id::unique(self.name);
        if self.reading.is_none() && self.text.is_empty() {
            self.text = ui.data(|data| data.get_temp(id)).unwrap_or_default();
        }
        widgets::card(ui).show(ui, |ui| {
            let area = egui::ScrollArea::vertical().id_salt(self.name);
            area.max_height(HEIGHT).min_scrolled_height(HEIGHT).show(ui, |ui| {
                let edit = egui::TextEdit::multiline(&mut self.text).char_limit(LONGEST);
                let edit = edit.frame(Frame::new().inner_margin(8)).hint_text(hint.to_owned());
                ui.add(edit.desired_rows(4).desired_width(f32::INFINITY))
                    .accessible_name(self.name);
            });
        });
        if self.reading.as_ref().is_none_or(|(text, _)| *text != self.text) {
            self.reading = Some((self.text.clone(), (self.read)(&self.text)));
            ui.data_mut(|data| data.insert_temp(id, self.text.clone()));
        }
        match (self.values(), &self.reading) {
            (None, Some((_, Err(error)))) => widgets::complaint(ui, &sentence(&error.reason)),
            (values, _) => remark(ui, &summary(values.unwrap_or_default())),
        };
    }
}

pub(super) fn remark(ui: &mut Ui, markup: &str) -> egui::Response {
    Text::new(markup, SMALL + 0.5).color(palette(ui.ctx()).muted).show(ui)
}
