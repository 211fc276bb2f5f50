//! The panels around the grid.

mod chart;
mod code;
mod controls;
pub(super) mod explanation;
mod form;
mod menus;
mod numbers;
mod operations;
mod picker;
mod table;
pub(super) mod transport;

use eframe::egui::{self, Margin, Ui};

use super::Stage;
use super::look::text::Text;
use super::look::{BODY, GAP, SMALL_GAP, widgets};

/// What the panels remember between frames: drafts, scroll positions and open tabs.
#[derive(Default)]
pub(super) struct Panels {
    pub form: form::Form,
    picker: picker::Picker,
    shows_why: bool,
    hides_operations: bool,
    numbers: numbers::NumbersPanel,
}

impl Panels {
    /// The left panel: which algorithm, on what, and how it works.
    pub fn show_problem(&mut self, ui: &mut Ui, stage: &mut Stage) {
        let algorithm = stage.session.problem.algorithm;
        egui::ScrollArea::vertical().id_salt(algorithm.id).auto_shrink(false).show(ui, |ui| {
            egui::Frame::new().inner_margin(Margin::same(12)).show(ui, |ui| {
                self.picker.show(ui, stage);
                if ui.ctx().content_rect().height() >= 700.0 {
                    ui.add_space(SMALL_GAP);
                    Text::new(algorithm.summary, BODY - 1.0).color(stage.palette.muted).show(ui);
                }
                self.form.show(ui, stage);
                ui.add_space(SMALL_GAP);
                code::show(ui, stage);
                ui.add_space(SMALL_GAP);
                let toggle = widgets::disclosure(ui, "WHY IT WORKS", &mut self.shows_why);
                if self.shows_why {
                    show_why(ui, algorithm.why);
                    if toggle.clicked() {
                        toggle.scroll_to_me(Some(egui::Align::TOP));
                    }
                }
                if widgets::section(ui, "OPERATIONS SO FAR", &mut self.hides_operations) {
                    operations::show(ui, stage);
                }
            });
        });
    }

    /// The right panel: the set-up, the tables and the chart.
    pub fn show_numbers(&mut self, ui: &mut Ui, stage: &mut Stage) {
        self.numbers.show(ui, stage);
    }
}

fn show_why(ui: &mut Ui, derivation: &str) {
    for line in derivation.lines() {
        match line.strip_prefix("    ") {
            Some(formula) => _ = ui.indent("formula", |ui| Text::new(formula, BODY - 0.5).show(ui)),
            None if line.is_empty() => ui.add_space(GAP / 2.0),
            None => _ = Text::new(line, BODY - 1.0).show(ui),
        }
    }
}
