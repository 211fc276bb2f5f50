//! Where the panels go.

use eframe::egui::{self, CentralPanel, Frame, Margin, Panel, Ui, UiBuilder, vec2};

use super::commands::Mode;
use super::look::{GAP, SMALL, SMALL_GAP, color, focus, widgets};
use super::panels::{explanation, transport};
use super::{Action, App, Stage};
use crate::geometry::Rgb;

/// Below this the panels have no room at all. Not every desktop heeds a window's least size.
const LEAST_SIZE: egui::Vec2 = vec2(250.0, 130.0);

pub(super) fn filled(rgb: Rgb, x: i8, y: i8) -> Frame {
    Frame::new().fill(color(rgb)).inner_margin(Margin::symmetric(x, y))
}

impl App {
    /// Draws the whole window, and gives what its panels asked for.
    pub(super) fn show(&mut self, ui: &mut Ui) -> Vec<Action> {
        let (ctx, mut actions) = (ui.ctx().clone(), Vec::new());
        let size = ctx.content_rect().size();
        if size.x < LEAST_SIZE.x || size.y < LEAST_SIZE.y {
            CentralPanel::default().show(ui, |ui| ui.label("Make the window larger."));
            return actions;
        }
        if self.presentation.is_some() {
            self.show_presentation(ui, &mut actions);
        } else {
            let frame = filled(super::look::palette(&ctx).paper, GAP as i8, 0);
            Panel::top("menus")
                .exact_size(44.0)
                .frame(frame)
                .show(ui, |ui| self.show_menus(ui, &mut actions));
            match self.mode() {
                Mode::Explore | Mode::Compare => self.show_workbench(ui, &mut actions),
                Mode::Practice => self.show_drill(ui, &mut actions),
                Mode::Check => self.show_marking(ui, &mut actions),
            }
        }
        if let Some(dialog) = &mut self.dialog {
            dialog.show(
                &ctx,
                self.comparison.as_ref().map(|comparison| &comparison.session),
                &mut Stage::new(&ctx, &self.session, &self.preferences, self.lit, &mut actions),
            );
        }
        self.toast.take_if(|toast| !toast.show(&ctx));
        actions
    }

    /// Explore and Compare.
    fn show_workbench(&mut self, ui: &mut Ui, actions: &mut Vec<Action>) {
        let (size, controls) = (ui.ctx().content_rect().size(), transport::Controls::of(self));
        let stage = &mut Stage::new(ui.ctx(), &self.session, &self.preferences, self.lit, actions);
        let (palette, panels, comparison) = (stage.palette, &mut self.panels, &mut self.comparison);

        left_panel(ui, |ui| {
            if self.deck.is_some() {
                let picked = widgets::segmented(
                    ui,
                    &["Problem", "Lesson"],
                    panels.shows_lesson.into(),
                    SMALL + 1.5,
                );
                panels.shows_lesson = picked.map_or(panels.shows_lesson, |index| index == 1);
                ui.add_space(SMALL_GAP);
            }
            match (&self.deck, &mut *comparison) {
                (Some(deck), _) if panels.shows_lesson => {
                    scrolled(ui, "lesson", |ui| deck.show(ui, stage))
                }
                (_, Some(comparison)) => {
                    scrolled(ui, "compare", |ui| comparison.show_problems(ui, panels, stage))
                }
                (_, None) => panels.show_problem(ui, stage),
            }
        });
        right_panel(ui, |ui| match comparison {
            Some(comparison) => comparison.show_numbers(ui, stage),
            None => panels.show_numbers(ui, stage),
        });
        Panel::bottom("transport")
            .exact_size(52.0)
            .frame(filled(palette.panel, 12, 0))
            .show(ui, |ui| controls.show(ui, stage));
        // Of fixed height, so that the grid holds still while the text changes.
        let least = if comparison.is_some() { 168.0 } else { 140.0 };
        let height = (0.21 * size.y).clamp(least, 200.0).min(0.3 * size.y).round();
        Panel::bottom("explanation").exact_size(height).frame(filled(palette.paper, 18, 10)).show(
            ui,
            |ui| match comparison {
                Some(comparison) => comparison.show_explanations(ui, stage, 1.0),
                None => explanation::show(ui, stage, "", 1.0),
            },
        );
        CentralPanel::no_frame().show(ui, |ui| {
            let (rect, layers) =
                (self.editor.show_bar(ui, stage), self.editor.layers(&self.grid.view));
            match comparison {
                Some(comparison) => comparison.show_grids(ui, rect, &mut self.grid, layers, stage),
                None => self.grid.draw(ui, rect, stage, layers),
            }
            self.editor.show_corner(ui, rect, &self.grid.view, stage);
        });
    }
}

/// Put a [`scrolled`] part last in it.
pub(super) fn left_panel(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let (width, frame) =
        (ui.ctx().content_rect().width(), filled(super::look::palette(ui.ctx()).panel, 12, 0));
    let frame = frame.inner_margin(Margin { top: 12, ..frame.inner_margin });
    side(Panel::left, "problem", (0.2 * width).clamp(250.0, 330.0), width)
        .frame(frame)
        .show(ui, contents);
}

/// The rest of the left panel, with its scroll bar in the margin. Each `topic` keeps its position.
pub(super) fn scrolled(ui: &mut Ui, topic: &str, contents: impl FnOnce(&mut Ui)) {
    let room = ui.available_rect_before_wrap();
    ui.take_available_space();
    let ui = &mut ui.new_child(UiBuilder::new().max_rect(room.expand2(vec2(12.0, 0.0))));
    egui::ScrollArea::vertical().id_salt(topic).auto_shrink(false).show(ui, |ui| {
        Frame::new().inner_margin(Margin { top: 2, ..Margin::same(12) }).show(ui, contents);
        focus::reveal(ui);
    });
}

pub(super) fn right_panel(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let (width, frame) =
        (ui.ctx().content_rect().width(), filled(super::look::palette(ui.ctx()).panel, 12, 8));
    side(Panel::right, "numbers", (0.28 * width).clamp(310.0, 520.0), width)
        .frame(frame)
        .show(ui, contents);
}

/// A side panel that the user may widen. Its width starts afresh when the window's does.
fn side(panel: fn(egui::Id) -> Panel, name: &str, width: f32, window_width: f32) -> Panel {
    let width = width.min(0.34 * window_width).round();
    let id = egui::Id::unique((name, width as i32));
    panel(id)
        .resizable(true)
        .default_size(width)
        .size_range(0.8 * width..=width.max(0.45 * window_width))
}
