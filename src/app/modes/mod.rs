//! What the window is doing: a folder for each tab, and for Present, the derivation, a tested program and a class.

mod check;
mod class;
mod compare;
mod explore;
mod handing;
mod lab;
mod practice;
mod present;
mod why;

use std::path::PathBuf;

use eframe::egui::{self, Ui};

use super::grid::{Editor, Grid};
use super::look::layout::Pane;
use super::panels::Panels;
use super::state::{Action, Command, Handed, Preferences, Session, Stage, State, Tab};
use crate::problem::Problem;
use check::CheckMode;
use class::ClassMode;
use compare::CompareMode;
use explore::ExploreMode;
use lab::LabMode;
use practice::PracticeMode;
use present::PresentMode;
use why::WhyMode;

/// A mode holds only what may be lost on leaving it. The user's work is in the [`State`].
pub(super) enum Mode {
    Explore(ExploreMode),
    Compare(Box<CompareMode>),
    Practice(Box<PracticeMode>),
    Check(Box<CheckMode>),
    Lab(Box<LabMode>),
    Class(Box<ClassMode>),
    Present(Box<PresentMode>),
    Why(Box<WhyMode>),
}

/// The widgets that all modes share, so that the view and the drafts outlast a change of mode.
pub(super) struct Bench {
    pub grid: Grid,
    pub editor: Editor,
    pub panels: Panels,
    /// The pane that is open in a narrow window.
    pub pane: Option<Pane>,
}

impl Bench {
    pub fn show_lesson(&mut self) {
        (self.panels.shows_lesson, self.pane) = (true, Some(Pane::Lesson));
    }
}

/// All that the shell knows of a mode.
pub(super) trait Screen {
    fn tab(&self) -> Tab;

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench, stage: &mut Stage);

    fn read_pointer(&mut self, ctx: &egui::Context, bench: &mut Bench, stage: &mut Stage) {
        bench.editor.read_pointer(ctx, &mut bench.grid, stage);
    }

    /// Catches up with the state. Says whether anything is still being worked out.
    fn follow(&mut self, _: &mut State) -> bool {
        false
    }

    /// Whether a command can be given, if the mode has a say in that.
    fn allows(&self, _: Command, _: &State) -> Option<bool> {
        None
    }

    /// Has the first look at an action, and gives what is left for the shell to do.
    fn apply(&mut self, action: Action, _: &mut State, _now: f64) -> Option<Action> {
        Some(action)
    }

    /// The second run, while two are compared.
    fn rival(&self) -> Option<&Session> {
        None
    }

    /// The field that takes whatever is typed, in a mode where letters are not commands.
    fn field(&self) -> Option<egui::Id> {
        None
    }

    /// The command that Esc gives, in a mode that covers the usual window.
    fn leaving(&self) -> Option<Command> {
        None
    }

    /// The zoom of a window of this size.
    fn zoom(&self, size: egui::Vec2, preferences: &Preferences) -> f32 {
        preferences.text_scale.min(largest_zoom(size))
    }
}

/// Text grows only while the narrow layout still has room.
pub(super) fn largest_zoom(size: egui::Vec2) -> f32 {
    ((10.0 * (size / egui::vec2(320.0, 300.0)).min_elem()).floor() / 10.0).max(1.0)
}

impl Mode {
    pub fn open(tab: Tab, state: &State) -> Self {
        match tab {
            Tab::Explore => Self::Explore(ExploreMode),
            Tab::Compare => Self::Compare(CompareMode::new(state, None)),
            Tab::Practice => Self::Practice(Box::default()),
            Tab::Check => Self::Check(CheckMode::new(state)),
        }
    }

    pub fn screen(&self) -> &dyn Screen {
        match self {
            Self::Explore(mode) => mode,
            Self::Compare(mode) => &**mode,
            Self::Practice(mode) => &**mode,
            Self::Check(mode) => &**mode,
            Self::Present(mode) => &**mode,
            Self::Lab(mode) => &**mode,
            Self::Class(mode) => &**mode,
            Self::Why(mode) => &**mode,
        }
    }

    pub fn screen_mut(&mut self) -> &mut dyn Screen {
        match self {
            Self::Explore(mode) => mode,
            Self::Compare(mode) => &mut **mode,
            Self::Practice(mode) => &mut **mode,
            Self::Check(mode) => &mut **mode,
            Self::Present(mode) => &mut **mode,
            Self::Lab(mode) => &mut **mode,
            Self::Class(mode) => &mut **mode,
            Self::Why(mode) => &mut **mode,
        }
    }

    pub fn follow(&mut self, state: &mut State) -> bool {
        if self.screen().rival().is_none() {
            state.session.set_other(None);
        }
        self.screen_mut().follow(state)
    }

    pub fn is_presenting(&self) -> bool {
        matches!(self, Self::Present(_))
    }

    /// Present goes on with one run or with two, and ends for the other tabs.
    pub fn enter(&mut self, tab: Tab, state: &State) {
        match tab {
            Tab::Explore => self.show_runs(None),
            Tab::Compare => self.show_runs(Some(CompareMode::new(state, None))),
            Tab::Practice | Tab::Check => *self = Self::open(tab, state),
        }
    }

    pub fn hand(&mut self, handed: Handed, state: &State) {
        match (handed, &self) {
            (Handed::Table, Self::Check(_)) | (Handed::Program, Self::Lab(_)) => {}
            (Handed::Table, _) => *self = Self::Check(CheckMode::new(state)),
            (Handed::Program, _) => *self = Self::Lab(LabMode::new(state)),
            (Handed::Class, _) => *self = Self::Class(Box::default()),
        }
    }

    pub fn open_program(&mut self, path: PathBuf, is_asked: bool) {
        if let Self::Lab(mode) = self {
            mode.open(path, is_asked);
        }
    }

    pub fn compare_with(&mut self, rival: Problem, state: &State) {
        self.show_runs(Some(CompareMode::new(state, Some(rival))));
    }

    pub fn toggle_presenting(&mut self) {
        match std::mem::replace(self, Self::Explore(ExploreMode)) {
            Self::Present(present) => self.show_runs(present.compared),
            Self::Compare(compared) => *self = Self::Present(PresentMode::new(Some(compared))),
            _ => *self = Self::Present(PresentMode::new(None)),
        }
    }

    /// It opens where an `item` of the set-up comes from, or else at its start.
    pub fn toggle_why(&mut self, item: Option<&str>, state: &State) {
        *self = match self {
            Self::Why(_) => Self::Explore(ExploreMode),
            _ => Self::Why(WhyMode::new(item, state)),
        };
    }

    fn show_runs(&mut self, compared: Option<Box<CompareMode>>) {
        match self {
            Self::Present(present) => present.compared = compared,
            _ => *self = compared.map_or(Self::Explore(ExploreMode), Self::Compare),
        }
    }
}
