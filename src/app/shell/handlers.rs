//! What each action and command does.

use std::path::Path;

use eframe::egui::{self, ViewportCommand};

use super::{App, clipboard, viewport};
use crate::app::dialogs::{
    Chooser, Dialog, ExportDialog, LessonDialog, ProgramDialog, WorksheetDialog,
};
use crate::app::look::{self, Toast};
use crate::app::modes::largest_zoom;
use crate::app::platform::Purpose;
use crate::app::state::commands::Menu;
use crate::app::state::{
    Action, Command, Departure, Handed, LessonAction, OwnTable, Preferences, Source, State, Tab,
    Theme, Work,
};
use crate::problem::{Algorithm, Problem};
use crate::trace::sentence;

const ZOOM_STEP: f64 = 1.4;

impl App {
    pub(super) fn is_enabled(&self, command: Command) -> bool {
        let (screen, is_idle) = (self.mode.screen(), self.bench.editor.is_idle());
        match command {
            _ if !self.state.offers(command) => false,
            Command::Slide(_) => self.state.allows(command),
            _ if command.entry().menu == Menu::Step && screen.tab().is_homework() => false,
            Command::Undo => {
                !is_idle || self.state.session.is_changing() || self.history.can_undo(&self.work())
            }
            Command::Redo => is_idle && self.history.can_redo(&self.work()),
            _ => screen.allows(command, &self.state).unwrap_or_else(|| self.state.allows(command)),
        }
    }

    pub fn apply_all(&mut self, ctx: &egui::Context, actions: Vec<Action>) {
        let now = ctx.input(|input| input.time);
        for action in actions.into_iter().filter(|action| action.lit().is_none()) {
            if matches!(action, Action::Command(command) if !self.is_enabled(command)) {
                continue;
            }
            self.records.touch(now);
            // Work that is in the middle of a gesture is no place to come back to.
            let starts_step = action.edit().is_some_and(|edit| self.history.starts_step(edit));
            if starts_step && !self.state.session.is_changing() {
                self.history.note(self.work());
            }
            if let Some(action) = self.mode.screen_mut().apply(action, &mut self.state, now) {
                self.apply(ctx, action);
            }
        }
    }

    fn apply(&mut self, ctx: &egui::Context, action: Action) {
        match action {
            Action::Command(command) => self.run_command(ctx, command),
            Action::Seek(step) => self.state.step_to(step),
            Action::Preview(problem, source) => self.preview(problem, source),
            Action::Ask(cell) => self.state.ask(cell, false),
            Action::MoveAsking(by) => {
                let next = self.state.inquiry.as_ref().map(|inquiry| inquiry.cell + by);
                next.into_iter().for_each(|cell| self.state.ask(cell, true));
            }
            Action::EndAsking => self.state.inquiry = None,
            Action::Derive(item) => self.toggle_why(Some(&item)),
            Action::Commit => self.state.session.commit(),
            Action::Revert => self.state.session.revert(),
            Action::Load(problem) => _ = self.load(problem),
            Action::LoadPair(first, second) => self.load_pair(first, Some(second)),
            Action::Adopt(problem) => {
                self.state.preferences.adopt(&problem, &self.state.session.problem);
                let name = problem.algorithm.name;
                self.load(problem);
                self.state.tell(Toast::success(format!(
                    "{name} now starts with this convention. The form changes it."
                )));
            }
            Action::Switch(algorithm) => self.switch(algorithm),
            Action::Follow(fragment) => self.follow_fragment(&fragment),
            Action::Paste(text) => match clipboard::problem_in(&text) {
                Ok(problem) => _ = self.load(problem),
                Err(toast) => self.state.tell(toast),
            },
            Action::Class(action) => self.apply_to_class(action),
            Action::OpenTable(path) if let Some(action) = self.for_class(&path) => {
                self.apply_to_class(action)
            }
            Action::OpenTable(path) => self.open_table(&path),
            Action::Hand(handed) => self.hand(handed),
            Action::OpenProgram { path, is_asked } => {
                self.dialogs.close();
                self.hand(Handed::Program);
                match self.state.platform.tester {
                    Some(_) => self.mode.open_program(path, is_asked),
                    None => self.state.tell(Toast::failure(
                        "A web page cannot run a program. Paste what it prints.",
                    )),
                }
            }
            Action::SaveProgram(language) => {
                let dialog = ProgramDialog::new(&self.state, language);
                self.dialogs.open(Dialog::Program(Box::new(dialog)))
            }
            Action::Homework(homework) => self.state.homework = *homework,
            Action::Lesson(action) => self.apply_to_lesson(action),
            Action::Prefer(preferences) => self.state.preferences = *preferences,
            Action::Tell(toast) => self.state.tell(toast),
            Action::CloseDialog => self.dialogs.close(),
            // These are for a mode that has just been left.
            Action::Light(_)
            | Action::NextProblem
            | Action::Deduction(_)
            | Action::Rival(_)
            | Action::Answer(_)
            | Action::Table(..) => {}
        }
    }

    fn run_command(&mut self, ctx: &egui::Context, command: Command) {
        let (state, grid) = (&mut self.state, &mut self.bench.grid);
        let State { session, preferences, .. } = state;
        let (speed, focus) = (preferences.speed, session.trace.focus(session.step));
        match command {
            Command::NewLesson => self.apply_to_lesson(LessonAction::Depart(Departure::New)),
            Command::OpenLesson => self.dialogs.open(Dialog::Lesson(LessonDialog::open(state))),
            Command::SaveLesson => self.apply_to_lesson(LessonAction::Save(None)),
            Command::SaveLessonAs => self.apply_to_lesson(LessonAction::SaveAs(None)),
            Command::SavePage => self.save_page(),
            Command::CloseLesson => self.apply_to_lesson(LessonAction::Depart(Departure::Close)),
            Command::Quit => self.apply_to_lesson(LessonAction::Depart(Departure::Quit)),
            Command::AddSlide => self.add_slide(),
            Command::Slide(by) => {
                let index = state.lesson.as_ref().and_then(|lesson| lesson.neighbor(by));
                index.into_iter().for_each(|index| self.show_page(index));
            }
            Command::OpenTable => {
                let chooser = Chooser::new(Purpose::Open, &state.folder().join(""));
                self.dialogs.open(Dialog::OpenTable(chooser));
            }
            Command::TestProgram => {
                let chooser = Chooser::new(Purpose::Open, &state.folder().join(""));
                self.dialogs.open(Dialog::OpenProgram(chooser));
            }
            Command::ExportTable => {
                self.dialogs.open(Dialog::Export(Box::new(ExportDialog::new(state))))
            }
            Command::MakeWorksheets => {
                self.dialogs.open(Dialog::Worksheet(Box::new(WorksheetDialog::new(state))))
            }
            Command::Shortcuts => self.dialogs.open(Dialog::Shortcuts),
            Command::About => self.dialogs.open(Dialog::About(None)),
            Command::Tab(tab) => self.enter(tab),
            Command::Present => {
                self.toggle_presenting();
                ctx.memory_mut(|memory| {
                    memory.focused().into_iter().for_each(|id| memory.surrender_focus(id))
                });
            }
            Command::Undo if self.bench.editor.undo() => session.revert(),
            Command::Undo | Command::Redo => self.travel(command == Command::Undo),
            Command::CopyProblem => {
                state.toast = Some(clipboard::copy_problem(ctx, &session.problem))
            }
            Command::CopyTable => {
                state.toast = Some(clipboard::copy_table(ctx, session, preferences))
            }
            Command::CopyLink => self.copy_link(ctx),
            Command::PageAddress => self
                .dialogs
                .open(Dialog::PageAddress(preferences.page_address.clone().unwrap_or_default())),
            Command::PasteProblem if let Some(page) = &state.platform.page => page.paste(),
            Command::PasteProblem => {
                // The text comes back as an event, which replaces this message. An empty clipboard sends none.
                ctx.send_viewport_cmd(ViewportCommand::RequestPaste);
                state.tell(Toast::failure("The clipboard holds no text.").delayed());
            }
            Command::NextExample => {
                let algorithm = session.problem.algorithm;
                let next =
                    session.example.map_or(0, |index| (index + 1) % algorithm.examples.len());
                let example = Problem::example(algorithm, &algorithm.examples[next]);
                self.load(self.state.preferences.in_own_conventions(example));
            }
            Command::AskFirst => {
                session.asks_first ^= true;
                state.step_to(state.session.position);
            }
            Command::PlayPause => state.play_or_pause(ctx.input(|input| input.time)),
            Command::Forward => state.forward(usize::MAX),
            Command::Back => state.back(),
            Command::First => state.step_to(0),
            Command::Last => state.step_to(usize::MAX),
            Command::Faster => preferences.speed = speed.faster().unwrap_or(speed),
            Command::Slower => preferences.speed = speed.slower().unwrap_or(speed),
            Command::PassSkips => preferences.pass_skips ^= true,
            Command::ZoomIn => grid.zoom(ctx, ZOOM_STEP, focus),
            Command::ZoomOut => grid.zoom(ctx, 1.0 / ZOOM_STEP, focus),
            Command::Fit | Command::LookClosely => {
                preferences.look.zoom = None;
                state.looks_closely = command == Command::LookClosely
                    && !(state.looks_closely && grid.chosen_camera().is_none());
                grid.fit();
            }
            Command::Panel(panel) => preferences.look.toggle(panel),
            Command::AskCell => {
                let cell = state.inquiry.as_ref().map_or(focus, |inquiry| inquiry.cell);
                state.ask(cell, true);
            }
            Command::Why => self.toggle_why(None),
            Command::MyCourse => self.dialogs.open(Dialog::Course(Box::default())),
            Command::Pan(direction) => grid.look(direction),
            Command::Overlaid => state.is_overlaid ^= true,
            Command::YDown => preferences.flip_y(),
            Command::Fractions => preferences.flip_notation(),
            Command::HideLaterRows => preferences.hide_later_rows ^= true,
            Command::Theme(theme) => preferences.theme = theme,
            Command::ToggleTheme => {
                preferences.theme =
                    if look::palette(ctx).is_dark { Theme::Light } else { Theme::Dark }
            }
            Command::Larger | Command::Smaller => {
                let largest = largest_zoom(viewport::size(ctx));
                let scale = Preferences::nudged(
                    preferences.text_scale.min(largest),
                    command == Command::Larger,
                );
                preferences.text_scale = scale.min(largest);
                preferences.mend();
                if scale > largest {
                    state.tell(Toast::success("The text is as large as this window has room for."));
                }
            }
        }
    }

    pub(super) fn enter(&mut self, tab: Tab) {
        let left = self.mode.screen().tab();
        if tab == left {
            return;
        }
        self.end_gestures();
        if left.is_homework() || tab == Tab::Practice {
            self.state.session.asks_first = false;
            self.state.step_to(0);
        }
        self.state.playback.pause();
        self.state.inquiry = None;
        self.bench.editor = Default::default();
        self.bench.grid.fit();
        self.mode.enter(tab, &self.state);
    }

    pub(super) fn hand(&mut self, handed: Handed) {
        self.enter(Tab::Check);
        self.bench.grid.fit();
        self.mode.hand(handed, &self.state);
    }

    pub(super) fn toggle_presenting(&mut self) {
        if self.mode.screen().tab().is_homework() {
            self.enter(Tab::Explore);
        }
        self.end_gestures();
        self.bench.grid.fit();
        self.mode.toggle_presenting();
        let shown = self
            .state
            .lesson
            .as_ref()
            .filter(|opened| opened.is_shown && self.mode.is_presenting());
        if shown.and_then(|opened| opened.slide()).is_some_and(|slide| slide.look.is_practice) {
            self.state.session.asks_first = true;
            self.state.step_to(self.state.session.position);
        }
    }

    fn toggle_why(&mut self, item: Option<&str>) {
        self.end_gestures();
        self.state.playback.pause();
        self.state.inquiry = None;
        self.mode.toggle_why(item, &self.state);
    }

    fn open_table(&mut self, path: &Path) {
        self.dialogs.close();
        self.hand(Handed::Table);
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let read = self.state.platform.disk.read(path);
        self.state.toast =
            read.as_ref().err().map(|error| Toast::failure(sentence(&error.to_string())));
        if let Ok(bytes) = read {
            self.state.homework.table = OwnTable::file(&name, bytes);
        }
    }

    fn preview(&mut self, problem: Problem, source: Source) {
        match source {
            Source::TypedShape => {
                self.state.preferences.look.zoom = None;
                self.bench.grid.fit()
            }
            Source::Form => {
                self.state.preferences.follow_form(&problem, self.state.session.latest())
            }
            Source::Drag | Source::NewShape => {
                self.bench.grid.hold_still();
                self.bench.panels.form.forget_drafts();
            }
        }
        if source == Source::NewShape && !self.state.session.keeps_to_end() {
            self.state.playback.pause();
            self.state.session.seek(0);
        }
        self.state.session.preview(problem);
    }

    /// Says whether the problem could run.
    pub(super) fn load(&mut self, problem: Problem) -> bool {
        self.end_gestures();
        let state = &mut self.state;
        state.leave_slide();
        state.session.preview(problem);
        state.session.commit();
        let error = state.session.error.take();
        state.toast =
            error.map(|error| Toast::failure(format!("That problem cannot run: {error}")));
        state.step_to(0);
        if state.toast.is_none() {
            self.bench.grid.fit();
        }
        state.toast.is_none()
    }

    /// Loads a problem, and compares it with another or with none.
    pub(super) fn load_pair(&mut self, first: Problem, second: Option<Problem>) {
        if self.mode.screen().tab().is_homework() {
            self.enter(Tab::Explore);
        }
        self.load(first);
        match second {
            Some(second) => self.mode.compare_with(second, &self.state),
            None => self.mode.enter(Tab::Explore, &self.state),
        }
        self.mode.follow(&mut self.state);
    }

    fn switch(&mut self, algorithm: &'static Algorithm) {
        // The shape may be past a limit of the other algorithm.
        let carried = self.state.session.problem.carried_to(algorithm);
        if !carried
            .is_some_and(|carried| self.load(self.state.preferences.in_own_conventions(carried)))
        {
            self.load(
                self.state
                    .preferences
                    .in_own_conventions(self.state.session.last_problem_of(algorithm)),
            );
        }
    }

    fn end_gestures(&mut self) {
        self.bench.editor.abandon();
        self.bench.panels.form.forget_drafts();
        self.state.session.commit();
    }

    pub(super) fn work(&self) -> Work {
        let (screen, state) = (self.mode.screen(), &self.state);
        Work {
            tab: screen.tab(),
            problem: state.session.committed().clone(),
            rival: screen.rival().map(|rival| rival.latest().clone()),
            is_overlaid: state.is_overlaid,
            table: state.homework.table.clone(),
            exercise: state.homework.exercise.clone(),
            lesson: state
                .lesson
                .as_ref()
                .map(|opened| (opened.lesson.clone().into(), opened.current)),
        }
    }

    fn travel(&mut self, is_undo: bool) {
        self.end_gestures();
        let now = self.work();
        self.history.note(now.clone());
        if let Some(work) = if is_undo { self.history.undo() } else { self.history.redo() } {
            self.restore(work, &now);
            self.history.note(self.work());
        }
    }

    /// Goes back to the tab of the change too, unless the change shows in this one.
    fn restore(&mut self, work: Work, now: &Work) {
        let shows_here = work.problem != now.problem && work.lesson == now.lesson;
        let tab = match () {
            _ if work.table != now.table => Tab::Check,
            _ if shows_here => now.tab,
            _ => work.tab,
        };
        self.enter(tab);
        if work.table != now.table {
            self.hand(Handed::Table);
        }
        let state = &mut self.state;
        (state.homework.table, state.homework.exercise) = (work.table, work.exercise);
        state.toast = None;
        state.session.preview(work.problem);
        state.session.commit();
        if let Some(rival) = work.rival.filter(|_| tab == Tab::Compare) {
            self.mode.compare_with(rival, state);
            state.is_overlaid = work.is_overlaid;
        }
        self.mode.follow(state);
        let session = &state.session;
        if session.problem.algorithm != now.problem.algorithm
            || !self.bench.grid.shows_all(session.trace.bounds())
        {
            self.bench.grid.fit();
        }
        if let Some((lesson, current)) =
            work.lesson.filter(|lesson| Some(lesson) != now.lesson.as_ref())
        {
            self.restore_lesson((*lesson).clone(), current);
        }
    }
}
