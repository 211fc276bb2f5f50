//! The window.
//!
//! Panels read the state and emit [`Action`]s, and the handlers in [`apply`] are the only code
//! that changes it. Keys, menus and buttons all go through one table of [`commands`].

mod action;
mod apply;
mod commands;
mod compare;
mod dialogs;
mod drill;
mod grid;
mod launch;
mod layout;
mod lessons;
mod look;
mod marking;
#[cfg(feature = "benchmarks")]
pub mod measuring;
mod panels;
mod present;
mod state;
mod stepping;
#[cfg(test)]
mod tests;

pub(crate) use launch::open;

use std::time::Duration;

use eframe::egui;

use crate::cli::Opening;
use crate::figure::Palette;
use crate::trace::{Question, Voice};
use action::Action;
use compare::Comparison;
use dialogs::{Dialog, Toast};
use drill::Drill;
use grid::{Editor, Grid};
use lessons::{Deck, Departure, LessonAction};
use marking::Marking;
use panels::Panels;
use present::Presentation;
use state::{Playback, Preferences, Session, SettingsFile};

struct App {
    session: Session,
    preferences: Preferences,
    playback: Playback,
    settings_file: SettingsFile,
    grid: Grid,
    editor: Editor,
    panels: Panels,
    comparison: Option<Comparison>,
    drill: Option<Drill>,
    /// The exercise while another mode shows, so that a look there loses no answers.
    resting_drill: Drill,
    /// Kept while another mode shows, so that a typed table is not lost.
    marking: Marking,
    is_marking: bool,
    deck: Option<Deck>,
    presentation: Option<Presentation>,
    dialog: Option<Dialog>,
    toast: Option<Toast>,
    /// The step under the pointer, in whichever view.
    lit: Option<usize>,
    trail: look::focus::Trail,
}

/// What a panel may read, and where it puts what it wants done.
struct Stage<'a> {
    session: &'a Session,
    preferences: &'a Preferences,
    palette: &'static Palette,
    voice: Voice,
    /// While this is set, nothing may show the step's answer.
    question: Option<Question>,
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
            question: session.question(preferences.voice()),
            lit,
            actions,
        }
    }

    /// The same stage for another run.
    fn about<'b>(&self, session: &'b Session, actions: &'b mut Vec<Action>) -> Stage<'b>
    where
        'a: 'b,
    {
        let Self { preferences, palette, voice, lit, .. } = *self;
        Stage {
            session,
            preferences,
            palette,
            voice,
            question: session.question(voice),
            lit,
            actions,
        }
    }

    /// Under Ask first, later steps hold the answers to later questions.
    fn hides_future(&self) -> bool {
        self.session.asks_first
    }

    /// The last step whose outcome may be shown.
    fn revealed(&self) -> Option<usize> {
        self.session.step.checked_sub(self.question.is_some().into())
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
        let (place, draft) = (settings.place, settings_file.draft());
        let (problem, step, camera, rival) = match &opening {
            Opening::Problem { problem, step } => (Some(problem.clone()), *step, None, None),
            Opening::AsLeft | Opening::Lesson(_) => {
                (place.problem(), place.step, place.camera(), place.rival())
            }
        };
        let session = Session::start(problem, patience);
        let mut app = Self {
            comparison: rival.map(|rival| Comparison::new(&session, Some(rival))),
            deck: Deck::reopened(&place, draft.as_deref()),
            presentation: None,
            drill: None,
            resting_drill: Drill::default(),
            marking: Marking::new(&session),
            is_marking: false,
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
            trail: Default::default(),
        };
        app.set_overlaid(place.overlaid);
        app.follow_with_rival();
        app.session.seek(step);
        if app.deck.as_ref().is_some_and(Deck::is_unsaved) {
            app.panels.shows_lesson = true;
            app.toast =
                Some(Toast::success("The lesson is back, with the changes that were not saved."));
        }
        match opening {
            Opening::Lesson(path) => {
                app.apply_to_lesson(ctx, LessonAction::Depart(Departure::File(path)))
            }
            Opening::Problem { .. } => app.leave_slide(),
            Opening::AsLeft => {}
        }
        app
    }

    fn frame(&mut self, ui: &mut egui::Ui) {
        let ctx = ui.ctx().clone();
        // Keys and the grid are read before anything is drawn, so every panel shows their effect at once.
        let mut actions = self.read_keys(&ctx);
        let mut stage = Stage::new(&ctx, &self.session, &self.preferences, self.lit, &mut actions);
        match &mut self.comparison {
            Some(comparison) => {
                comparison.read_pointer(&ctx, &mut self.editor, &mut self.grid, &mut stage)
            }
            None if self.drill.is_some() => {
                let clicked = self
                    .grid
                    .read_click(&ctx)
                    .filter(|_| self.drill.as_ref().is_some_and(Drill::wants_pixel));
                stage.actions.extend(clicked.map(|pixel| Action::Answer(pixel.to_string())));
            }
            None => self.editor.read_pointer(&ctx, &mut self.grid, &mut stage),
        }
        let lit_on_grid = self.editor.pointed_step();
        self.apply_all(&ctx, actions);
        self.tick(&ctx);

        self.trail.resume(&ctx);
        let actions = self.show(ui);
        self.trail.follow(&ctx);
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
        self.read_window_events(ctx);
        self.keep_playing(now);
        if self.session.poll() | self.follow_with_rival() {
            ctx.request_repaint_after(Duration::from_millis(30));
        }
        self.drill.iter_mut().for_each(|drill| drill.follow(&mut self.session));
        if self.is_marking && self.marking.follow(&mut self.session) {
            ctx.request_repaint_after(Duration::from_millis(30));
        }
        ctx.set_zoom_factor(self.zoom_factor(ctx));
        if let Some(wait) = self.playback.until_next(now, self.preferences.speed) {
            ctx.request_repaint_after(wait);
        }
        if self.presentation.is_none() {
            self.preferences.read_from(ctx);
        }
        match self.settings_file.until_due(now) {
            Some(Duration::ZERO) => self.save_settings(),
            Some(wait) => ctx.request_repaint_after(wait),
            None => {}
        }
    }

    /// Says whether the comparison is still being worked out.
    fn follow_with_rival(&mut self) -> bool {
        match &mut self.comparison {
            Some(comparison) => comparison.follow(&mut self.session),
            None => {
                self.session.set_other_last(0);
                false
            }
        }
    }

    fn save_settings(&mut self) {
        let rival = self.comparison.as_ref().map(|comparison| &comparison.session.problem);
        let mut place = state::Place::new(&self.session, rival, self.grid.chosen_camera());
        place.overlaid = self.is_overlaid();
        self.deck.iter().for_each(|deck| deck.record(&mut place));
        let draft =
            self.deck.as_ref().filter(|deck| deck.is_unsaved()).map(|deck| deck.lesson.to_toml());
        if let Err(error) = self
            .settings_file
            .save(&self.preferences, place)
            .and_then(|()| self.settings_file.keep_draft(draft))
        {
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
