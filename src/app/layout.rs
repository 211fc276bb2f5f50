//! Where the panels go.

use eframe::egui::{self, CentralPanel, Frame, Margin, Panel, Ui};

use super::look::{GAP, color};
use super::panels::{explanation, transport};
use super::{Action, App, Stage};

impl App {
    /// Draws the whole window, and gives what its panels asked for.
    pub(super) fn show(&mut self, ui: &mut Ui) -> Vec<Action> {
        let mut actions = Vec::new();
        let (ctx, size) = (ui.ctx().clone(), ui.available_size());
        let palette = super::look::palette(&ctx);
        let filled =
            |rgb, x: i8, y: i8| Frame::new().fill(color(rgb)).inner_margin(Margin::symmetric(x, y));

        Panel::top("menus").exact_size(44.0).frame(filled(palette.paper, GAP as i8, 0)).show(
            ui,
            |ui| {
                self.show_menus(ui, &mut actions);
            },
        );
        let controls = transport::Controls::of(self);
        let mut stage = Stage::new(&ctx, &self.session, &self.preferences, self.lit, &mut actions);
        let (left, right) =
            ((0.2 * size.x).clamp(250.0, 330.0), (0.28 * size.x).clamp(310.0, 520.0));
        side(Panel::left, "problem", left, size.x).frame(filled(palette.panel, 0, 0)).show(
            ui,
            |ui| {
                self.panels.show_problem(ui, &mut stage);
            },
        );
        side(Panel::right, "numbers", right, size.x).frame(filled(palette.panel, 12, 8)).show(
            ui,
            |ui| {
                self.panels.show_numbers(ui, &mut stage);
            },
        );
        Panel::bottom("transport").exact_size(52.0).frame(filled(palette.panel, 12, 0)).show(
            ui,
            |ui| {
                controls.show(ui, &mut stage);
            },
        );
        // Of fixed height, so that the grid holds still while the text changes.
        let height = (0.21 * size.y).clamp(140.0, 200.0).min(0.3 * size.y).round();
        Panel::bottom("explanation").exact_size(height).frame(filled(palette.paper, 18, 10)).show(
            ui,
            |ui| {
                explanation::show(ui, &stage, 1.0);
            },
        );
        CentralPanel::no_frame().show(ui, |ui| self.editor.show(ui, &mut self.grid, &mut stage));

        if let Some(dialog) = &mut self.dialog {
            dialog.show(&ctx, &mut stage);
        }
        self.toast.take_if(|toast| !toast.show(&ctx));
        actions
    }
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
