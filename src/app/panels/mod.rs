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

pub(super) use code::show as show_code;
pub(super) use form::Form;
pub(super) use numbers::{show_setup, show_step_table};
pub(super) use picker::Picker;
pub(super) use table::TableState;

use std::sync::Arc;

use eframe::egui::{self, Ui};

use super::layout::scrolled;
use super::look::text::Text;
use super::look::{BODY, GAP, SMALL_GAP, widgets};
use super::{Action, Stage};

/// What the panels remember between frames: drafts, scroll positions and open tabs.
#[derive(Default)]
pub(super) struct Panels {
    pub form: Form,
    pub picker: Picker,
    /// Whether the left panel is on the open lesson, and not on the problem.
    pub shows_lesson: bool,
    /// The run and the step of the last frame.
    shown: Option<(usize, usize)>,
    shows_why: bool,
    hides_operations: bool,
    numbers: numbers::NumbersPanel,
}

impl Panels {
    /// The left panel: which algorithm, on what, and how it works.
    pub fn show_problem(&mut self, ui: &mut Ui, stage: &mut Stage) {
        let algorithm = stage.session.problem.algorithm;
        stage.actions.extend(
            self.picker.pick(ui, "Algorithm", algorithm, BODY + 2.0, |_| true).map(Action::Switch),
        );
        scrolled(ui, algorithm.id, |ui| self.show_workings(ui, stage));
    }

    fn show_workings(&mut self, ui: &mut Ui, stage: &mut Stage) {
        let algorithm = stage.session.problem.algorithm;
        if ui.ctx().content_rect().height() >= 700.0 {
            Text::new(algorithm.summary, BODY - 1.0).color(stage.palette.muted).show(ui);
        }
        self.form.show(ui, stage);
        ui.add_space(SMALL_GAP);
        let code = code::show(ui, stage);
        // In a low window the form pushes the code out of view. Stepping brings it back.
        let (run, step) = (Arc::as_ptr(&stage.session.trace).addr(), stage.session.step);
        if self.shown.replace((run, step)).is_some_and(|was| was.0 == run && was.1 != step)
            && code.bottom() > ui.clip_rect().bottom()
        {
            ui.scroll_to_rect(code.expand(SMALL_GAP), None);
        }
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
