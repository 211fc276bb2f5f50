//! The top of the window: one frame, from the keys to the actions.
//!
//! A mode reads the state and emits [`Action`]s, and the handlers are the only code that applies them.

mod classes;
mod clipboard;
mod handlers;
mod keys;
#[cfg(not(target_arch = "wasm32"))]
mod launch;
mod lessons;
mod links;
#[cfg(feature = "benchmarks")]
pub mod measuring;
mod menus;
#[cfg(target_arch = "wasm32")]
mod page;
mod viewport;

#[cfg(not(target_arch = "wasm32"))]
pub(crate) use launch::open;
#[cfg(target_arch = "wasm32")]
pub(crate) use page::open;

use std::time::Duration;

use eframe::egui::{self, CentralPanel, Ui, vec2};

use super::dialogs::Dialogs;
use super::grid::{Editor, Grid};
use super::look::{Toast, touch};
use super::modes::{Bench, Mode};
use super::panels::Panels;
use super::platform::Platform;
use super::state::{
    Action, Departure, History, Left, LessonAction, OpenedLesson, Place, Playback, Records,
    Session, Stage, State, Tab,
};
use crate::teach::Opening;
use keys::Keyboard;
use viewport::Viewport;

/// Below this the panels have no room at all. Not every desktop heeds a window's least size.
const LEAST_SIZE: egui::Vec2 = vec2(250.0, 200.0);

pub(super) struct App {
    pub state: State,
    pub mode: Mode,
    pub bench: Bench,
    pub dialogs: Dialogs,
    history: History,
    records: Records,
    keyboard: Keyboard,
    viewport: Viewport,
    /// The step under the pointer, in whichever view.
    pub lit: Option<usize>,
}

impl App {
    pub fn new(opening: Opening, platform: Platform, (records, left): (Records, Left)) -> Self {
        let Left { settings, homework, lesson, complaints } = left;
        let lesson = OpenedLesson::reopen(&*platform.disk, &settings, &lesson);
        let (problem, place) = match &opening {
            Opening::Problem { problem, step } => (Some(problem.clone()), Place::at_step(*step)),
            _ => (settings.place.problem().and_then(Result::ok), settings.place),
        };
        let mut state = State {
            session: Session::start(problem, platform.jobs),
            platform,
            preferences: settings.preferences,
            playback: Playback::default(),
            lesson,
            homework,
            classroom: Default::default(),
            is_overlaid: place.overlaid,
            toast: (!complaints.is_empty()).then(|| Toast::failure(complaints.join("\n"))),
            sought: None,
            inquiry: None,
            looks_closely: false,
        };
        if let Some(slide) = state.lesson.as_ref().and_then(OpenedLesson::slide) {
            state.preferences.look = slide.look.clone();
        }
        let mut mode = Mode::open(place.tab.unwrap_or(Tab::Explore), &state);
        place.rival().into_iter().for_each(|rival| mode.compare_with(rival, &state));
        mode.follow(&mut state);
        state.session.seek(place.step);
        let (grid, editor) = (Grid::new("grid", place.camera()), Editor::default());
        let mut app = Self {
            state,
            mode,
            bench: Bench { grid, editor, panels: Panels::default(), pane: None },
            dialogs: Dialogs::default(),
            history: History::default(),
            records,
            keyboard: Keyboard::default(),
            viewport: Viewport::default(),
            lit: None,
        };
        if app.state.has_unsaved_lesson() {
            app.bench.show_lesson();
            let news = Toast::success("The lesson is back, with the changes that were not saved.");
            app.state.toast.get_or_insert(news);
        }
        match opening {
            Opening::Lesson(path) => {
                app.apply_to_lesson(LessonAction::Depart(Departure::File(path)))
            }
            Opening::Problem { .. } => app.state.leave_slide(),
            Opening::Link(link) => app.follow(*link),
            Opening::AsLeft => {}
        }
        app
    }

    pub fn frame(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        touch::note(&ctx, self.state.platform.page.as_ref().is_some_and(|page| page.is_touched()));
        // Keys and the grid are read before anything is drawn, so every panel shows their effect at once.
        let mut actions = self.viewport.read(&ctx, &self.state);
        let leaving = self.mode.screen().leaving().filter(|_| self.bench.editor.is_idle());
        let (is_covered, screen) = (self.dialogs.is_open(), self.mode.screen_mut());
        actions.extend(self.keyboard.read(&ctx, is_covered, leaving, screen.field(), &self.state));
        let stage = &mut Stage::new(&ctx, &self.state, self.lit, &mut actions);
        screen.read_pointer(&ctx, &mut self.bench, stage);
        let lit_on_grid = self.bench.editor.pointed_step();
        self.apply_all(&ctx, actions);
        self.tick(&ctx);

        self.keyboard.trail.resume(&ctx);
        let actions = self.show(ui);
        self.keyboard.trail.follow(&ctx);
        let lit = actions.iter().find_map(Action::lit).or(lit_on_grid);
        if lit != self.lit || actions.iter().any(|action| action.lit().is_none()) {
            ctx.request_repaint();
        }
        self.lit = lit;
        self.apply_all(&ctx, actions);
    }

    /// What goes on without the user: a run that finishes, play, and storing the work.
    fn tick(&mut self, ctx: &egui::Context) {
        let (now, state) = (ctx.input(|input| input.time), &mut self.state);
        state.keep_playing(now);
        if state.session.poll() | self.mode.follow(state) {
            ctx.request_repaint_after(Duration::from_millis(30));
        }
        let runs = [self.mode.screen().rival(), Some(&state.session)];
        state.inquiry.take_if(|inquiry| !runs.iter().flatten().any(|run| inquiry.is_about(run)));
        if let Some(wait) = state.playback.until_next(now, state.preferences.speed) {
            ctx.request_repaint_after(wait);
        }
        state.sought.take().into_iter().for_each(|pixel| self.bench.grid.follow(pixel));
        self.viewport.follow(ctx, &self.mode, state);
        match self.records.until_due(now) {
            Some(Duration::ZERO) => self.store(),
            Some(wait) => ctx.request_repaint_after(wait),
            None => {}
        }
    }

    /// Draws the whole window, and gives what its panels asked for.
    fn show(&mut self, ui: &mut Ui) -> Vec<Action> {
        let (ctx, mut actions) = (ui.ctx().clone(), Vec::new());
        let size = ctx.content_rect().size();
        if size.x < LEAST_SIZE.x || size.y < LEAST_SIZE.y {
            CentralPanel::default().show(ui, |ui| ui.label("Make the window larger."));
            return actions;
        }
        if !self.mode.is_presenting() {
            let is_enabled = |command| self.is_enabled(command);
            menus::show(ui, self.mode.screen().tab(), &self.state, &is_enabled, &mut actions);
        }
        let stage = &mut Stage::new(&ctx, &self.state, self.lit, &mut actions);
        self.mode.screen_mut().show(ui, &mut self.bench, stage);
        let stage = &mut Stage::new(&ctx, &self.state, self.lit, &mut actions);
        self.dialogs.show(&ctx, self.mode.screen().rival(), stage);
        self.state.toast.take_if(|toast| !toast.show(&ctx));
        actions
    }

    /// Stores the place and the work, for the next run.
    pub fn store(&mut self) {
        let screen = self.mode.screen();
        let rival = screen.rival().map(|rival| &rival.problem);
        let place = Place::new(&self.state, screen.tab(), rival, self.bench.grid.chosen_camera());
        if let Err(error) = self.records.save(&self.state, place) {
            self.state
                .tell(Toast::failure(format!("Your place and work were not stored: {error}.")));
        }
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.frame(ui);
    }

    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        self.store();
    }
}
