//! Saves the program that `pixelstep code` prints.

use eframe::egui::Ui;

use super::chooser::Chooser;
use super::writing::Writing;
use crate::app::look::text::Text;
use crate::app::look::{GAP, SMALL};
use crate::app::platform::{Product, Purpose};
use crate::app::state::{Stage, State};
use crate::problem::listing::Language;

pub(in crate::app) struct ProgramDialog {
    language: Language,
    pub(super) chooser: Chooser,
    pub(super) writing: Writing,
}

impl ProgramDialog {
    pub fn new(state: &State, language: Language) -> Self {
        // Python cannot import a name with a hyphen.
        let name = state.session.problem.algorithm.id.replace('-', "_");
        let path = state.folder().join(name).with_extension(language.extension());
        Self { language, chooser: Chooser::new(Purpose::Save, &path), writing: Writing::default() }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, stage: &mut Stage) {
        let about = format!(
            "**{}** in {}: a whole program, which runs this problem and prints the result.",
            stage.session.problem.algorithm.name,
            self.language.name(),
        );
        Text::new(&about, SMALL + 0.5).color(stage.palette.muted).show(ui);
        ui.add_space(GAP);
        let chosen = ui.add_enabled_ui(!self.writing.is_busy(), |ui| {
            self.chooser.show(ui, &stage.state.platform, &[self.language.extension()])
        });
        if let Some(path) = chosen.inner {
            self.writing.start(Product::Program(self.language, stage.voice.symbols), path, stage);
        }
        self.writing.show(ui, stage);
    }
}
