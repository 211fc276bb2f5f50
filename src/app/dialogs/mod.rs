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

use eframe::egui::{self, Align, Frame, Id, Layout, Modal, Ui};

use super::lessons::LessonDialog;
use super::look::{GAP, LARGE_GAP};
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
    pub fn show(&mut self, ctx: &egui::Context, stage: &mut Stage) {
        let (title, width) = match self {
            Self::Export(_) => ("Export", 440.0),
            Self::Lesson(dialog) => (dialog.title(), 440.0),
            Self::Worksheet(_) => ("Make worksheets", 440.0),
            Self::OpenTable(_) => ("Check a table", 440.0),
            Self::Shortcuts => ("Keys and mouse", 860.0),
            Self::About => ("About Pixelstep", 400.0),
        };
        let room = ctx.content_rect().size();
        let frame = Frame::window(&ctx.global_style()).inner_margin(20);
        let was_in_menu = egui::Popup::is_any_open(ctx);
        let modal = Modal::new(Id::unique(title)).frame(frame).show(ctx, |ui| {
            ui.set_width(f32::min(width, room.x - 60.0));
            ui.horizontal(|ui| {
                ui.heading(title);
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| close_button(ui, stage));
            });
            ui.add_space(LARGE_GAP);
            let height = (room.y - 110.0).max(GAP);
            egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(
                ui,
                |ui| match self {
                    Self::Export(export) => export.show(ui, stage),
                    Self::Lesson(dialog) => dialog.show(ui, stage),
                    Self::Worksheet(dialog) => dialog.show(ui, stage),
                    Self::OpenTable(chooser) => {
                        stage.actions.extend(chooser.show(ui, "").map(Action::OpenTable))
                    }
                    Self::Shortcuts => help::shortcuts(ui),
                    Self::About => help::about(ui),
                },
            );
        });
        if !was_in_menu && modal.should_close() {
            stage.emit(Action::CloseDialog);
        }
    }
}

fn close_button(ui: &mut Ui, stage: &mut Stage) {
    if super::look::widgets::link(ui, "Close").clicked() {
        stage.emit(Action::CloseDialog);
    }
}
