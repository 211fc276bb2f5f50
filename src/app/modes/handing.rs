//! What the parts of Check share: the choice of what is handed in, and the problem that it answers.

use eframe::egui::Ui;

use crate::app::look::layout::scrolled;
use crate::app::look::widgets;
use crate::app::panels::Form;
use crate::app::state::{Action, Handed, Stage};
use crate::problem::Class;

const TABS: [(Handed, &str); 3] =
    [(Handed::Table, "A table"), (Handed::Program, "A program"), (Handed::Class, "A class")];

pub(super) fn show_tabs(ui: &mut Ui, own: Handed, stage: &mut Stage) {
    let index = TABS.iter().position(|&(handed, _)| handed == own).unwrap_or(0);
    let picked = widgets::tabs(ui, &TABS.map(|(_, label)| label), index);
    stage.actions.extend(picked.map(|index| Action::Hand(TABS[index].0)));
}

pub(super) fn show_problem(ui: &mut Ui, form: &mut Form, has_inputs: bool, stage: &mut Stage) {
    scrolled(ui, "check", |ui| {
        if has_inputs {
            form.show(ui, stage);
        } else {
            widgets::heading(ui, "CONVENTIONS");
            form.show_options(ui, stage, |spec| spec.class != Class::Input);
        }
        let mut is_strict = stage.state.homework.is_strict;
        if ui.checkbox(&mut is_strict, "Accept no other conventions").changed() {
            stage.change_homework(|homework| homework.is_strict = is_strict);
        }
    });
}
