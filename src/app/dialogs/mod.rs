//! Dialogs and messages over the window.

mod chooser;
mod export;
mod help;
mod toast;
mod worksheet;
mod writing;

pub(super) use chooser::{Chooser, Purpose};
pub(super) use export::ExportDialog;
pub(super) use toast::Toast;
pub(super) use worksheet::WorksheetDialog;

use eframe::egui::{self, Align, Frame, Id, Layout, Margin, Modal, Ui};

use super::lessons::LessonDialog;
use super::look::{GAP, focus};
use super::state::Session;
use super::{Action, Stage};

pub(super) enum Dialog {
    Export(Box<ExportDialog>),
    Lesson(LessonDialog),
    Worksheet(Box<WorksheetDialog>),
    OpenTable(Chooser),
    Shortcuts,
    About,
}

impl Dialog {
    /// `rival` is the second run, while two are compared.
    pub fn show(&mut self, ctx: &egui::Context, rival: Option<&Session>, stage: &mut Stage) {
        let (title, width) = match self {
            Self::Export(_) => ("Export", 454.0),
            Self::Lesson(dialog) => (dialog.title(), 454.0),
            Self::Worksheet(_) => ("Make worksheets", 454.0),
            Self::OpenTable(_) => ("Check a table", 454.0),
            Self::Shortcuts => ("Keys and mouse", 860.0),
            Self::About => ("About Pixelstep", 400.0),
        };
        let room = ctx.content_rect().size();
        let frame = Frame::window(&ctx.global_style()).inner_margin(Margin {
            left: 16,
            right: 10,
            ..Margin::same(18)
        });
        let was_in_menu = egui::Popup::is_any_open(ctx);
        let modal = Modal::new(Id::unique(title)).frame(frame).show(ctx, |ui| {
            ui.set_width(f32::min(width, room.x - 60.0));
            ui.horizontal(|ui| {
                ui.add_space(4.0);
                ui.heading(title);
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| close_button(ui, stage));
            });
            ui.add_space(GAP);
            let height = (room.y - 110.0).max(GAP);
            let area = egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height);
            area.show(ui, |ui| {
                // Room for the scroll bar, and for the ring around a control.
                let margin = Margin { right: 10, ..Margin::same(4) };
                Frame::new().inner_margin(margin).show(ui, |ui| self.show_body(ui, rival, stage));
                focus::reveal(ui);
            });
        });
        if !was_in_menu && modal.should_close() {
            stage.emit(Action::CloseDialog);
        }
    }

    fn show_body(&mut self, ui: &mut Ui, rival: Option<&Session>, stage: &mut Stage) {
        match self {
            Self::Export(export) => export.show(ui, rival, stage),
            Self::Lesson(dialog) => dialog.show(ui, stage),
            Self::Worksheet(dialog) => dialog.show(ui, stage),
            Self::OpenTable(chooser) => {
                stage.actions.extend(chooser.show(ui, "").map(Action::OpenTable))
            }
            Self::Shortcuts => help::shortcuts(ui),
            Self::About => help::about(ui),
        }
    }
}

fn close_button(ui: &mut Ui, stage: &mut Stage) {
    if super::look::widgets::link(ui, "Close").clicked() {
        stage.emit(Action::CloseDialog);
    }
}
