//! Dialogs over the window.

mod about;
mod address;
mod chooser;
mod class;
mod course;
mod export;
mod help;
mod lesson;
mod program;
mod worksheet;
mod writing;

pub(super) use chooser::Chooser;
pub(super) use class::ClassDialog;
pub(super) use export::ExportDialog;
pub(super) use lesson::LessonDialog;
pub(super) use program::ProgramDialog;
pub(super) use worksheet::WorksheetDialog;

use std::time::Duration;

use eframe::egui::{self, Align, Frame, Id, Layout, Margin, Modal, Ui};

use super::look::text::Text;
use super::look::{BODY, GAP, focus, widgets};
use super::panels::Form;
use super::state::{Action, Session, Stage};
use crate::teach::lab;

/// How often a dialog looks for the answer of the system's dialog, or at a file being written.
const POLL: Duration = Duration::from_millis(80);

pub(super) enum Dialog {
    Export(Box<ExportDialog>),
    Lesson(LessonDialog),
    Program(Box<ProgramDialog>),
    Worksheet(Box<WorksheetDialog>),
    OpenTable(Chooser),
    OpenProgram(Chooser),
    Class(Box<ClassDialog>),
    Course(Box<Form>),
    /// With the address as it is typed.
    PageAddress(String),
    Shortcuts,
    /// With the notice that is unfolded.
    About(Option<usize>),
}

#[derive(Default)]
pub(super) struct Dialogs {
    open: Option<Dialog>,
    /// Closed while the system's dialog was still up. Each comes back if a file is chosen there.
    waiting: Vec<Dialog>,
}

impl Dialogs {
    pub fn is_open(&self) -> bool {
        self.open.is_some()
    }

    pub fn open(&mut self, dialog: Dialog) {
        self.close();
        self.open = Some(dialog);
    }

    pub fn close(&mut self) {
        let Some(mut dialog) = self.open.take() else { return };
        if dialog.chooser().is_some_and(|chooser| chooser.is_waiting()) {
            self.waiting.push(dialog);
        }
    }

    /// `rival` is the second run, while two are compared.
    pub fn show(&mut self, ctx: &egui::Context, rival: Option<&Session>, stage: &mut Stage) {
        if self.open.is_none() {
            let is_answered =
                |dialog: &mut Dialog| dialog.chooser().is_none_or(|own| !own.is_waiting());
            let mut answered = self.waiting.extract_if(.., is_answered).next();
            self.open =
                answered.take_if(|dialog| dialog.chooser().is_some_and(|own| own.has_answer()));
        }
        if !self.waiting.is_empty() {
            ctx.request_repaint_after(POLL);
        }
        self.open.iter_mut().for_each(|dialog| dialog.show(ctx, rival, stage));
    }
}

impl Dialog {
    fn chooser(&mut self) -> Option<&mut Chooser> {
        match self {
            Self::Export(dialog) => Some(&mut dialog.chooser),
            Self::Class(dialog) => Some(&mut dialog.chooser),
            Self::Program(dialog) => Some(&mut dialog.chooser),
            Self::Worksheet(dialog) => Some(dialog.chooser()),
            Self::OpenTable(chooser)
            | Self::OpenProgram(chooser)
            | Self::Lesson(
                LessonDialog::Open { chooser, .. } | LessonDialog::Save { chooser, .. },
            ) => Some(chooser),
            Self::Lesson(_)
            | Self::Course(_)
            | Self::PageAddress(_)
            | Self::Shortcuts
            | Self::About(_) => None,
        }
    }

    /// Whether something is under way that a stray click must not end.
    fn is_busy(&mut self) -> bool {
        self.chooser().is_some_and(|chooser| chooser.is_waiting())
            || matches!(self, Self::Export(dialog) if dialog.writing.is_busy())
            || matches!(self, Self::Class(dialog) if dialog.writing.is_busy())
            || matches!(self, Self::Program(dialog) if dialog.writing.is_busy())
            || matches!(self, Self::Worksheet(dialog) if dialog.writing.is_busy())
    }

    fn show(&mut self, ctx: &egui::Context, rival: Option<&Session>, stage: &mut Stage) {
        let (title, width) = match self {
            Self::Export(_) => ("Export", 454.0),
            Self::Lesson(dialog) => (dialog.title(), 454.0),
            Self::Program(_) => ("Save the program", 454.0),
            Self::Worksheet(_) => ("Make worksheets", 454.0),
            Self::OpenTable(_) => ("Check a table", 454.0),
            Self::OpenProgram(_) => ("Test a program", 454.0),
            Self::Class(dialog) => (dialog.title(), 454.0),
            Self::Shortcuts => ("Keys and mouse", 860.0),
            Self::Course(_) => ("My course", 420.0),
            Self::PageAddress(_) => ("Where links lead", 454.0),
            Self::About(_) => ("About Pixelstep", 520.0),
        };
        let room = ctx.content_rect().size();
        let margin = Margin { left: 16, right: 10, ..Margin::same(18) };
        let frame = Frame::window(&ctx.global_style()).inner_margin(margin);
        let was_in_menu = egui::Popup::is_any_open(ctx);
        let modal = Modal::new(Id::unique(title)).frame(frame).show(ctx, |ui| {
            ui.set_width(f32::min(width, room.x - 44.0));
            ui.horizontal(|ui| {
                ui.add_space(4.0);
                ui.heading(title);
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    if widgets::link(ui, "Close").clicked() {
                        stage.emit(Action::CloseDialog);
                    }
                });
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
        // The second click of a double click on the button that opened it lands on the backdrop.
        let backdrop = &modal.backdrop_response;
        let is_stray = backdrop.clicked() && (self.is_busy() || !widgets::clicked_once(backdrop));
        if self.is_busy() {
            ctx.request_repaint_after(POLL);
        }
        if !was_in_menu && !is_stray && modal.should_close() {
            stage.emit(Action::CloseDialog);
        }
    }

    fn show_body(&mut self, ui: &mut Ui, rival: Option<&Session>, stage: &mut Stage) {
        match self {
            Self::Export(export) => export.show(ui, rival, stage),
            Self::Lesson(dialog) => dialog.show(ui, stage),
            Self::Program(dialog) => dialog.show(ui, stage),
            Self::Worksheet(dialog) => dialog.show(ui, stage),
            Self::OpenTable(chooser) => {
                let path = chooser.show(ui, &stage.state.platform, &[]);
                stage.actions.extend(path.map(Action::OpenTable))
            }
            Self::OpenProgram(chooser) => {
                Text::new(lab::WARNING, BODY).show(ui);
                ui.add_space(GAP);
                let path = chooser.show(ui, &stage.state.platform, &[]);
                stage.actions.extend(path.map(|path| Action::OpenProgram { path, is_asked: true }))
            }
            Self::Class(dialog) => dialog.show(ui, stage),
            Self::Shortcuts => help::shortcuts(ui, stage.state),
            Self::Course(form) => course::show(ui, form, stage),
            Self::PageAddress(typed) => address::show(ui, typed, stage),
            Self::About(unfolded) => about::show(ui, unfolded),
        }
    }
}
