//! Check for a class: a list of students, each of whom opens on their marked tables.

mod list;
mod panel;
mod visit;

use eframe::egui::{self, CentralPanel, Ui};

use super::{Bench, Screen, handing};
use crate::app::look::layout::{self, Pane, filled, scrolled};
use crate::app::look::{LARGE_GAP, SMALL_GAP, widgets};
use crate::app::state::{Handed, Stage, State, Tab};
use visit::Visit;

/// What a narrow window shows of a graded class.
#[derive(Clone, Copy, Default)]
enum Section {
    #[default]
    Students,
    Slips,
    Files,
}

#[derive(Default)]
pub(in crate::app) struct ClassMode {
    visit: Option<Visit>,
    section: Section,
    /// The student who was looked at last.
    visited: Option<usize>,
}

impl ClassMode {
    /// Gives the student who was clicked, and the problem if it was one of their marks.
    fn show_class(&mut self, ui: &mut Ui, stage: &mut Stage) -> Option<list::Pick> {
        let (class, palette) = (stage.state.classroom.class(), stage.palette);
        if layout::is_wide(ui.ctx()) {
            layout::right_side(ui, |ui| {
                handing::show_tabs(ui, Handed::Class, stage);
                scrolled(ui, "class", |ui| {
                    panel::show_files(ui, stage);
                    ui.add_space(LARGE_GAP);
                    panel::show_slips(ui, stage);
                });
            });
            let middle = CentralPanel::default().frame(filled(palette.paper, 18, 12));
            let shown = middle.show(ui, |ui| {
                panel::show_standing(ui, stage);
                list::show(ui, class?, self.visited, stage)
            });
            return shown.inner;
        }
        let shown = CentralPanel::default().frame(filled(palette.panel, 12, 6)).show(ui, |ui| {
            handing::show_tabs(ui, Handed::Class, stage);
            if class.is_some() {
                let picked =
                    widgets::tabs(ui, &["Students", "Slips", "Files"], self.section as usize);
                let sections = [Section::Students, Section::Slips, Section::Files];
                self.section = picked.map_or(self.section, |index| sections[index]);
            }
            ui.add_space(SMALL_GAP);
            match (class, self.section) {
                (Some(class), Section::Students) => {
                    panel::show_standing(ui, stage);
                    return list::show(ui, class, self.visited, stage);
                }
                (Some(_), Section::Slips) => {
                    scrolled(ui, "slips", |ui| panel::show_slips(ui, stage))
                }
                _ => scrolled(ui, "class", |ui| {
                    panel::show_standing(ui, stage);
                    panel::show_files(ui, stage);
                }),
            }
            None
        });
        shown.inner
    }
}

impl Screen for ClassMode {
    fn tab(&self) -> Tab {
        Tab::Check
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench, stage: &mut Stage) {
        stage.lit = None;
        if let Some(visit) = &mut self.visit {
            if !visit.show(ui, bench, stage) {
                self.visit = None;
                ui.ctx().request_repaint();
            }
        } else if let Some((pick, class)) =
            self.show_class(ui, stage).zip(stage.state.classroom.class())
        {
            self.visit = Some(Visit::new(class.clone(), pick, stage.session));
            (self.visited, bench.pane) = (Some(pick.student), Some(Pane::Table));
            bench.grid.fit();
            ui.ctx().request_repaint();
        }
    }

    fn read_pointer(&mut self, ctx: &egui::Context, bench: &mut Bench, _: &mut Stage) {
        if self.visit.is_some() {
            bench.grid.read_click(ctx);
        }
    }

    fn follow(&mut self, state: &mut State) -> bool {
        if state.classroom.class().is_none() {
            *self = Self::default();
        }
        state.classroom.poll(&state.platform) | self.visit.as_mut().is_some_and(Visit::follow)
    }
}

/// Text from outside the program, as markup.
fn plain(text: &str) -> String {
    crate::trace::markup::escape(text).replace("\\-", "-")
}
