//! What the actions on a lesson do: showing its slides, changing them, and never losing them.

use std::path::PathBuf;

use super::App;
use crate::app::dialogs::{Dialog, LessonDialog};
use crate::app::look::Toast;
use crate::app::state::{Departure, LessonAction, OpenedLesson, State, Tab};
use crate::teach::compare::subject;
use crate::teach::lesson::{BUILT_IN, Lesson, Look, Page, Panel, Slide};
use crate::trace::{Notation, Symbols};

impl App {
    pub(super) fn apply_to_lesson(&mut self, action: LessonAction) {
        match action {
            LessonAction::Depart(departure) if self.state.has_unsaved_lesson() => {
                self.dialogs.open(Dialog::Lesson(LessonDialog::Unsaved(departure)));
            }
            LessonAction::Depart(departure) | LessonAction::Discard(departure) => {
                self.depart(departure)
            }
            LessonAction::Save(then) => self.save(then),
            LessonAction::SaveAs(then) => {
                self.dialogs.open(Dialog::Lesson(LessonDialog::save(&self.state, then)))
            }
            LessonAction::SaveTo(path, then) => self.save_to(path, then),
            LessonAction::Show(index) => self.show_page(index),
            LessonAction::ShowEnd(index) => {
                self.show_page(index);
                let slide = self.state.lesson.as_ref().and_then(OpenedLesson::slide);
                if let Some(slide) = slide.filter(|slide| !slide.look.shows(Panel::Derivation)) {
                    self.state.seek(slide.until.unwrap_or(usize::MAX));
                }
            }
            LessonAction::Update => {
                let (view, last) = (self.view_as_slide(), self.state.session.last_position());
                if let Some(opened) = &mut self.state.lesson {
                    opened.update(view, last);
                }
            }
            edit => {
                let Some(opened) = &mut self.state.lesson else { return };
                let is_deletion = matches!(edit, LessonAction::Delete);
                opened.edit(edit);
                if let Some(slide) = opened.slide().filter(|_| opened.is_shown) {
                    self.state.preferences.look.panels = slide.look.panels.clone();
                    self.state.preferences.look.side = slide.look.side;
                }
                if is_deletion {
                    opened.current.into_iter().for_each(|index| self.show_page(index));
                    self.state.tell(Toast::success("Deleted the slide. Undo brings it back."));
                }
            }
        }
    }

    /// Adds what the window shows after the current slide, starting a lesson if none is open.
    pub(super) fn add_slide(&mut self) {
        let slide = self.view_as_slide();
        if self.state.lesson.is_none() {
            self.replace_lesson(Some(OpenedLesson::new(Lesson::default())));
        }
        if let Some(opened) = &mut self.state.lesson {
            opened.add(Page::Slide(Box::new(slide)));
        }
        self.bench.show_lesson();
    }

    pub(super) fn view_as_slide(&self) -> Slide {
        let State { session, preferences, is_overlaid, .. } = &self.state;
        let algorithm = session.problem.algorithm;
        let compare = self.mode.screen().rival().map(|rival| rival.problem.clone());
        let (voice, is_practice) = (
            preferences.voice(),
            self.mode.screen().tab() == Tab::Practice && algorithm.exercise.is_some(),
        );
        let look = Look {
            // A fitted view has a margin of about a cell.
            zoom: self
                .bench
                .grid
                .chosen_camera()
                .map(|_| self.bench.grid.view.visible())
                .map(|cells| cells.grown(-i64::from(cells.width().min(cells.height()) > 3)))
                .or(preferences.look.zoom),
            symbols: (voice.symbols != Symbols::default()).then_some(voice.symbols),
            has_fractions: voice.numbers.notation == Notation::Fraction,
            is_practice,
            ..preferences.look.clone()
        };
        let has_columns = preferences.has_chosen_columns(algorithm);
        Slide {
            title: subject(&session.problem, compare.as_ref()),
            problem: session.problem.clone(),
            overlaid: *is_overlaid && compare.is_some(),
            compare,
            step: if is_practice { 0 } else { session.position },
            until: None,
            play: false,
            ask: session.asks_first && !is_practice,
            columns: if has_columns {
                preferences.columns_of(&session.problem)
            } else {
                Vec::new()
            },
            y_down: voice.y_down,
            look,
            notes: String::new(),
        }
    }

    pub(super) fn show_page(&mut self, index: usize) {
        if let Some(slide) =
            self.state.lesson.as_ref().and_then(|opened| opened.slide_at(index)).cloned()
        {
            self.show_slide(slide);
        }
        if let Some(opened) = &mut self.state.lesson {
            (opened.current, opened.is_shown) = (Some(index), true);
        }
    }

    pub(super) fn show_slide(&mut self, slide: Slide) {
        self.load_pair(slide.problem, slide.compare);
        let (state, is_practice) = (&mut self.state, slide.look.is_practice);
        (state.is_overlaid, state.session.asks_first) = (slide.overlaid, slide.ask || is_practice);
        state.preferences.look = slide.look;
        state.preferences.slide_view = Some((slide.y_down, slide.columns));
        state.step_to(slide.step);
        if is_practice && !self.mode.is_presenting() {
            self.enter(Tab::Practice);
        }
    }

    /// Downloads a copy of the page that opens on the lesson.
    pub(super) fn save_page(&mut self) {
        let Some((page, opened)) =
            self.state.platform.page.as_ref().zip(self.state.lesson.as_ref())
        else {
            return;
        };
        let name = opened.file_stem();
        page.save_copy(&name, &opened.lesson.title, &opened.lesson.to_toml());
        self.state.tell(Toast::success(format!("Saved {name}.html, which opens on this lesson.")));
    }

    /// For undo, once the problem is back.
    pub(super) fn restore_lesson(&mut self, lesson: Lesson, current: Option<usize>) {
        let Some(opened) = &mut self.state.lesson else { return };
        (opened.lesson, opened.current) = (lesson, current);
        let rival = self.mode.screen().rival().map(|rival| rival.latest());
        let is_on_show = |slide: &Slide| {
            slide.problem == *self.state.session.latest() && slide.compare.as_ref() == rival
        };
        match current.filter(|_| opened.slide().is_some_and(is_on_show)) {
            Some(index) => self.show_page(index),
            None => self.state.leave_slide(),
        }
        self.bench.show_lesson();
    }

    fn replace_lesson(&mut self, opened: Option<OpenedLesson>) {
        self.state.leave_slide();
        self.state.lesson = opened;
        self.history.replace_lesson(self.work().lesson);
    }

    fn depart(&mut self, departure: Departure) {
        self.dialogs.close();
        let platform = &self.state.platform;
        let opened = match departure {
            Departure::New => Ok(OpenedLesson::new(Lesson::default())),
            Departure::BuiltIn(index) => Lesson::read(BUILT_IN[index])
                .map(|lesson| OpenedLesson::new(self.state.preferences.in_own_course(lesson)))
                .map_err(|error| error.to_string()),
            Departure::File(path) => {
                OpenedLesson::open(&*platform.disk, platform.browser.resolve(&path))
            }
            Departure::Link(link) => {
                self.replace_lesson(Some(OpenedLesson::new(Lesson::of_one(link.slide.clone()))));
                self.bench.show_lesson();
                return self.arrive(*link, Some(0));
            }
            Departure::Close => return self.replace_lesson(None),
            Departure::Quit => {
                self.state.lesson.iter_mut().for_each(OpenedLesson::discard_changes);
                return self.viewport.should_close = true;
            }
        };
        match opened {
            Ok(opened) => self.begin(opened),
            Err(error) => {
                self.state.tell(Toast::failure(format!("The lesson did not open: {error}")))
            }
        }
    }

    fn begin(&mut self, mut opened: OpenedLesson) {
        let first = (0..opened.lesson.pages.len()).find(|&index| opened.can_show(index));
        let mistakes = opened.lesson.mistakes();
        opened.current = first;
        opened.path.iter().for_each(|path| self.state.preferences.remember_lesson(path.clone()));
        self.replace_lesson(Some(opened));
        self.bench.show_lesson();
        first.into_iter().for_each(|index| self.show_page(index));
        match &mistakes[..] {
            [] => {}
            [only] => self.state.tell(Toast::failure(only)),
            [first, ..] => {
                let count = mistakes.len();
                self.state
                    .tell(Toast::failure(format!("{first} There are {count} mistakes in all.")))
            }
        }
    }

    fn save(&mut self, then: Option<Departure>) {
        let opened = self.state.lesson.as_ref();
        match opened.and_then(|opened| Some((opened, opened.path.clone()?))) {
            Some((opened, path)) if opened.has_changed_outside(&*self.state.platform.disk) => {
                self.dialogs.open(Dialog::Lesson(LessonDialog::Changed { path, then }))
            }
            Some((_, path)) => self.save_to(path, then),
            None => self.apply_to_lesson(LessonAction::SaveAs(then)),
        }
    }

    fn save_to(&mut self, path: PathBuf, then: Option<Departure>) {
        if self.state.lesson.is_none() {
            self.add_slide();
        }
        let Some(opened) = &mut self.state.lesson else { return };
        if let Err(error) = opened.save(&*self.state.platform.disk, &path) {
            return self.state.tell(Toast::failure(format!("The lesson was not saved: {error}.")));
        }
        self.dialogs.close();
        self.state.tell(Toast::success(format!("Saved {}", path.display())));
        self.state.preferences.remember_lesson(path);
        then.into_iter().for_each(|departure| self.depart(departure));
    }
}
