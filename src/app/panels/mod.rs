//! The panels around the grid.

mod chart;
pub(super) mod code;
mod controls;
pub(super) mod explanation;
mod form;
pub(super) mod lesson;
pub(super) mod notes;
mod numbers;
mod operations;
mod picker;
mod slide;
mod table;
pub(super) mod transport;

pub(super) use form::{Form, LABEL_WIDTH};
pub(super) use numbers::{ROOM_FOR_SETUP, show_chart, show_setup, show_side, show_step_table};
pub(super) use picker::Picker;
pub(super) use table::TableState;

use std::sync::Arc;

use eframe::egui::{self, Ui};

use super::look::text::Text;
use super::look::{BODY, CONTROL_HEIGHT, SMALL, SMALL_GAP, layout, widgets};
use super::state::{Action, Command, Stage};
use crate::problem::Algorithm;
use crate::problem::listing::Language;

/// What the panels remember between frames: drafts, scroll positions and open tabs.
#[derive(Default)]
pub(super) struct Panels {
    pub form: Form,
    pub picker: Picker,
    /// Whether the left panel is on the open lesson, and not on the problem.
    pub shows_lesson: bool,
    /// The run, the step and the code's language of the last frame.
    shown: Option<(usize, usize, Option<Language>)>,
    hides_operations: bool,
    pub numbers: numbers::NumbersPanel,
}

impl Panels {
    /// With a lesson open, the left panel has a tab for it. Says whether that was the one shown.
    pub fn show_lesson_instead(&mut self, ui: &mut Ui, stage: &mut Stage) -> bool {
        if stage.state.lesson.is_none() {
            return false;
        }
        let picked =
            widgets::segmented(ui, &["Problem", "Lesson"], self.shows_lesson.into(), SMALL + 1.5);
        self.shows_lesson = picked.map_or(self.shows_lesson, |index| index == 1);
        ui.add_space(SMALL_GAP);
        if self.shows_lesson {
            lesson::show(ui, stage);
        }
        self.shows_lesson
    }

    pub fn pick_algorithm(
        &mut self,
        ui: &mut Ui,
        stage: &mut Stage,
        suitable: impl Fn(&'static Algorithm) -> bool,
    ) {
        let size = if layout::is_wide(ui.ctx()) { BODY + 2.0 } else { BODY };
        let picked =
            self.picker.pick(ui, "Algorithm", stage.session.problem.algorithm, size, suitable);
        stage.actions.extend(picked.map(Action::Switch));
    }

    /// What the algorithm is for, and its form.
    pub fn show_problem(&mut self, ui: &mut Ui, stage: &mut Stage) {
        if ui.ctx().content_rect().height() >= 700.0 {
            let summary = stage.session.problem.algorithm.summary;
            Text::new(summary, BODY - 1.0).color(stage.palette.muted).show(ui);
        }
        self.form.show(ui, stage);
    }

    pub fn show_code_pane(&mut self, ui: &mut Ui, stage: &mut Stage) {
        self.show_workings(ui, stage);
        show_setup(ui, true, stage);
    }

    /// The code, why it works, and what it costs.
    pub fn show_workings(&mut self, ui: &mut Ui, stage: &mut Stage) {
        ui.add_space(SMALL_GAP);
        let code = code::show(ui, code::Telling::on(stage), stage);
        // In a low window the form pushes the code out of view. Stepping brings it back.
        let run = Arc::as_ptr(&stage.session.trace).addr();
        let now = (run, stage.session.step, stage.preferences.language);
        if self.shown.replace(now).is_some_and(|was| was.0 == run && was != now)
            && !ui.clip_rect().contains_rect(code)
        {
            ui.scroll_to_rect(code.expand(SMALL_GAP), None);
        }
        ui.add_space(SMALL_GAP);
        let why =
            ui.add_sized([ui.available_width(), CONTROL_HEIGHT], egui::Button::new("Why it works"));
        if why.on_hover_text(Command::Why.tooltip(ui.ctx())).clicked() {
            stage.emit(Command::Why);
        }
        if widgets::section(ui, "OPERATIONS SO FAR", &mut self.hides_operations) {
            operations::show(ui, stage);
        }
    }
}
