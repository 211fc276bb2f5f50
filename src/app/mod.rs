//! The window.
//!
//! Panels read the state and emit [`Action`]s, and the handlers in [`apply`] are the only code
//! that changes it. Keys, menus and buttons all go through one table of [`commands`].

mod action;
mod apply;
mod commands;
mod dialogs;
mod grid;
mod launch;
mod layout;
mod look;
mod panels;
mod state;
#[cfg(test)]
mod tests;

pub(crate) use launch::open;

use std::time::Duration;

use eframe::egui;

use crate::cli::Opening;
use crate::figure::Palette;
use crate::trace::Voice;
use action::Action;
use dialogs::{Dialog, Toast};
use grid::{Editor, Grid};
use panels::Panels;
use state::{Playback, Preferences, Session, SettingsFile};

struct App {
    session: Session,
    preferences: Preferences,
    playback: Playback,
    settings_file: SettingsFile,
    grid: Grid,
    editor: Editor,
    panels: Panels,
    dialog: Option<Dialog>,
    toast: Option<Toast>,
    /// The step under the pointer, in whichever view.
    lit: Option<usize>,
}

/// What a panel may read, and where it puts what it wants done.
struct Stage<'a> {
    session: &'a Session,
    preferences: &'a Preferences,
    palette: &'static Palette,
    voice: Voice,
    lit: Option<usize>,
    actions: &'a mut Vec<Action>,
}

impl<'a> Stage<'a> {
    fn new(
        ctx: &egui::Context,
        session: &'a Session,
        preferences: &'a Preferences,
        lit: Option<usize>,
        actions: &'a mut Vec<Action>,
    ) -> Self {
        Self {
            session,
            preferences,
            palette: look::palette(ctx),
            voice: preferences.voice(),
            lit,
            actions,
        }
    }

    fn emit(&mut self, action: impl Into<Action>) {
        self.actions.push(action.into());
    }
}

impl App {
    /// `patience` is how long a frame waits for a run before it goes on with the old picture.
    fn new(
        ctx: &egui::Context,
        opening: Opening,
        mut settings_file: SettingsFile,
        patience: Duration,
    ) -> Self {
        let (settings, complaint) = settings_file.take_loaded();
        settings.preferences.apply_to(ctx);
        let (problem, step, camera) = match opening {
            Opening::AsLeft => {
                (settings.place.problem(), settings.place.step, settings.place.camera())
            }
            Opening::Problem { problem, step } => (Some(problem), step, None),
        };
        let session = Session::start(problem, step, patience);
        Self {
            editor: Editor::default(),
            session,
            preferences: settings.preferences,
            playback: Playback::default(),
            settings_file,
            grid: Grid::new("grid", camera),
            panels: Panels::default(),
            dialog: None,
            toast: complaint.map(Toast::failure),
            lit: None,
        }
    }

    fn frame(&mut self, ui: &mut egui::Ui) {
        let ctx = ui.ctx().clone();
        // Keys and the grid are read before anything is drawn, so every panel shows their effect at once.
        let mut actions = self.read_keys(&ctx);
        let mut stage = Stage::new(&ctx, &self.session, &self.preferences, self.lit, &mut actions);
        self.editor.read_pointer(&ctx, &mut self.grid, &mut stage);
        let lit_on_grid = self.editor.pointed_step();
        self.apply_all(&ctx, actions);
        self.tick(&ctx);

        let actions = self.show(ui);
        let lit = actions.iter().find_map(Action::lit).or(lit_on_grid);
        if lit != self.lit || actions.iter().any(|action| action.lit().is_none()) {
            ctx.request_repaint();
        }
        self.lit = lit;
        self.apply_all(&ctx, actions);
    }

    /// What goes on without the user: a run that finishes, play, and saving the settings.
    fn tick(&mut self, ctx: &egui::Context) {
        let now = ctx.input(|input| input.time);
        if self.session.poll() {
            ctx.request_repaint_after(Duration::from_millis(30));
        }
        let due = self.playback.steps_due(now, self.preferences.speed);
        if due > 0 {
            self.seek(self.session.ahead(due, self.preferences.pass_skips));
            if self.session.is_at_end() {
                self.playback.pause();
            }
        }
        if let Some(wait) = self.playback.until_next(now, self.preferences.speed) {
            ctx.request_repaint_after(wait);
        }
        self.preferences.read_from(ctx);
        match self.settings_file.until_due(now) {
            Some(Duration::ZERO) => self.save_settings(),
            Some(wait) => ctx.request_repaint_after(wait),
            None => {}
        }
    }

    fn save_settings(&mut self) {
        let place = state::Place::new(&self.session, self.grid.chosen_camera());
        if let Err(error) = self.settings_file.save(&self.preferences, place) {
            self.toast = Some(Toast::failure(format!("The settings were not saved: {error}.")));
        }
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        self.frame(ui);
    }

    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        self.save_settings();
    }
}
