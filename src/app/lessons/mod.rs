//! The open lesson: showing its slides, changing them, and never losing them.

mod dialogs;
mod panel;

pub(super) use dialogs::LessonDialog;

use std::path::PathBuf;

use eframe::egui::{self, ViewportCommand};

use super::commands::Mode;
use super::dialogs::{Dialog, Toast};
use super::{Action, App, state};
use crate::teach::lesson::{BUILT_IN, Lesson, Page, Slide};

const MOST_RECENT: usize = 6;

pub(super) struct Deck {
    pub lesson: Lesson,
    pub path: Option<PathBuf>,
    /// The slide that is selected, and whether the window still shows it.
    pub current: Option<usize>,
    pub is_shown: bool,
    /// The lesson as it is on the disk, or as it was built in.
    saved: Lesson,
    /// The page that was deleted last, and where it stood.
    deleted: Option<(usize, Page)>,
}

/// Something that puts the open lesson away, and so must wait for the question about saving.
#[derive(Clone)]
pub(super) enum Departure {
    New,
    File(PathBuf),
    BuiltIn(usize),
    Close,
    Quit,
}

pub(super) enum LessonAction {
    Show(usize),
    Retitle(String),
    /// Replaces the current slide.
    Edit(Box<Slide>),
    /// Makes the current slide show what the window does.
    Update,
    Move(isize),
    Delete,
    Restore,
    Depart(Departure),
    /// Departs with no question asked.
    Discard(Departure),
    /// Saves to a path, or with none to where the lesson came from, and then departs.
    Save(Option<PathBuf>, Option<Departure>),
}

impl Deck {
    fn new(lesson: Lesson, path: Option<PathBuf>) -> Self {
        Self { saved: lesson.clone(), lesson, path, current: None, is_shown: true, deleted: None }
    }

    /// The lesson as it was left: with its unsaved changes if there is a `draft` of them.
    pub fn reopened(place: &state::Place, draft: Option<&str>) -> Option<Self> {
        let on_disk = place.lesson.as_ref().and_then(|path| Lesson::open(path).ok());
        let built_in = || {
            BUILT_IN
                .iter()
                .filter_map(|text| Lesson::read(text).ok())
                .find(|lesson| Some(&lesson.title) == place.built_in_lesson.as_ref())
        };
        let saved = on_disk.or_else(built_in);
        let lesson = draft.and_then(|draft| Lesson::read(draft).ok()).or_else(|| saved.clone())?;
        let current = place.slide.filter(|&index| index < lesson.pages.len());
        Some(Self {
            saved: saved.unwrap_or_default(),
            current,
            ..Self::new(lesson, place.lesson.clone())
        })
    }

    pub fn is_unsaved(&self) -> bool {
        self.lesson != self.saved
    }

    /// Notes in `place` what is needed to reopen it.
    pub fn record(&self, place: &mut state::Place) {
        place.lesson = self.path.clone().filter(|path| path.to_str().is_some());
        place.built_in_lesson =
            self.path.is_none().then(|| self.saved.title.clone()).filter(|title| !title.is_empty());
        place.slide = self.current.filter(|_| self.is_shown);
    }

    pub fn slide(&self) -> Option<&Slide> {
        match self.lesson.pages.get(self.current?)? {
            Page::Slide(slide) => Some(slide),
            Page::Broken { .. } => None,
        }
    }
}

impl App {
    pub(super) fn apply_to_lesson(&mut self, ctx: &egui::Context, action: LessonAction) {
        match action {
            LessonAction::Depart(departure) if self.deck.as_ref().is_some_and(Deck::is_unsaved) => {
                self.dialog = Some(Dialog::Lesson(LessonDialog::Unsaved(departure)));
            }
            LessonAction::Depart(departure) | LessonAction::Discard(departure) => {
                self.depart(ctx, departure)
            }
            LessonAction::Save(path, then) => self.save_lesson(ctx, path, then),
            LessonAction::Show(index) => self.show_page(index),
            edit => self.edit_lesson(edit),
        }
    }

    fn edit_lesson(&mut self, edit: LessonAction) {
        let view = self.view_as_slide();
        let Some(deck) = &mut self.deck else { return };
        let old = deck.slide().cloned();
        let pages = &mut deck.lesson.pages;
        match (edit, deck.current) {
            (LessonAction::Retitle(title), _) => deck.lesson.title = title,
            (LessonAction::Edit(slide), Some(index)) => pages[index] = Page::Slide(slide),
            (LessonAction::Update, Some(index)) => {
                let slide = match old {
                    Some(Slide { title, notes, play, until, .. }) => Slide {
                        title,
                        notes,
                        play,
                        until: until.filter(|until| {
                            (view.step..=self.session.last_position()).contains(until)
                        }),
                        ..view
                    },
                    None => view,
                };
                (pages[index], deck.is_shown) = (Page::Slide(Box::new(slide)), true);
            }
            (LessonAction::Move(by), Some(index)) => {
                let target = index.saturating_add_signed(by).min(pages.len() - 1);
                pages.swap(index, target);
                deck.current = Some(target);
            }
            (LessonAction::Delete, Some(index)) => {
                deck.deleted = Some((index, pages.remove(index)));
                deck.current = None;
                pages
                    .len()
                    .checked_sub(1)
                    .into_iter()
                    .for_each(|last| self.show_page(index.min(last)));
            }
            (LessonAction::Restore, _) => {
                if let Some((index, page)) = deck.deleted.take() {
                    let index = index.min(pages.len());
                    pages.insert(index, page);
                    self.show_page(index);
                }
            }
            _ => {}
        }
    }

    /// Whether Undo should bring back a deleted slide, since nothing has been changed after that.
    pub(super) fn undo_restores(&self) -> bool {
        let deck = self.deck.as_ref().filter(|deck| deck.deleted.is_some() && deck.is_shown);
        deck.is_some_and(|deck| {
            deck.slide().is_none_or(|slide| slide.problem == *self.session.latest())
        })
    }

    /// Adds what the window shows after the current slide, starting a lesson if none is open.
    pub(super) fn add_slide(&mut self) {
        let slide = self.view_as_slide();
        let deck = self.deck.get_or_insert_with(|| Deck::new(Lesson::default(), None));
        let index = deck.current.map_or(deck.lesson.pages.len(), |current| current + 1);
        deck.lesson.pages.insert(index, Page::Slide(Box::new(slide)));
        (deck.current, deck.is_shown) = (Some(index), true);
        self.panels.shows_lesson = true;
    }

    fn view_as_slide(&self) -> Slide {
        let algorithm = self.session.problem.algorithm;
        Slide {
            title: self.subject(),
            problem: self.session.problem.clone(),
            compare: self.comparison.as_ref().map(|comparison| comparison.session.problem.clone()),
            overlaid: self.is_overlaid(),
            step: self.session.position,
            until: None,
            play: false,
            ask: self.session.asks_first,
            columns: if self.preferences.has_chosen_columns(algorithm) {
                self.preferences.columns_of(algorithm)
            } else {
                Vec::new()
            },
            y_down: self.preferences.voice().y_down,
            notes: String::new(),
        }
    }

    fn show_page(&mut self, index: usize) {
        if let Some(Page::Slide(slide)) =
            self.deck.as_ref().and_then(|deck| deck.lesson.pages.get(index)).cloned()
        {
            self.load_pair(slide.problem, slide.compare);
            self.set_overlaid(slide.overlaid);
            self.preferences.slide_view = Some((slide.y_down, slide.columns));
            self.session.asks_first = slide.ask;
            self.follow_with_rival();
            self.step_to(slide.step);
        }
        self.deck.iter_mut().for_each(|deck| (deck.current, deck.is_shown) = (Some(index), true));
    }

    /// Goes to the next slide that can be shown, forward or back. Says whether there was one.
    pub(super) fn turn_page(&mut self, by: isize) -> bool {
        let Some(Deck { lesson, current: Some(current), .. }) = &self.deck else { return false };
        let onward = std::iter::successors(current.checked_add_signed(by), |index| {
            index.checked_add_signed(by)
        });
        let found = onward
            .take_while(|&index| index < lesson.pages.len())
            .find(|&index| matches!(lesson.pages[index], Page::Slide(_)));
        found.inspect(|&index| self.show_page(index)).is_some()
    }

    pub(super) fn presented_slide(&self) -> Option<&Slide> {
        self.presentation.as_ref().and(self.deck.as_ref().filter(|deck| deck.is_shown)?.slide())
    }

    /// The first and last step of the slide that is being presented.
    pub(super) fn slide_range(&self) -> Option<(usize, usize)> {
        let (slide, last) = (self.presented_slide()?, self.session.last_position());
        Some((slide.step.min(last), slide.until.unwrap_or(last).min(last)))
    }

    /// Whether the presented slide, or with none the run, is at its last step and past its question.
    pub(super) fn has_shown_all(&self) -> bool {
        let until = self.slide_range().map_or(self.session.last_position(), |(_, until)| until);
        self.session.position >= until && !self.session.is_asking
    }

    /// The notes' question, and once the slide has run, the rest too.
    pub(super) fn visible_notes(&self) -> String {
        let Some(slide) = self.presented_slide() else { return String::new() };
        let is_done = self.has_shown_all();
        // Line ends within a paragraph are only those of the file.
        let paragraphs = slide
            .notes
            .trim()
            .split("\n\n")
            .map(|paragraph| paragraph.split_whitespace().collect::<Vec<_>>().join(" "));
        paragraphs.take(if is_done { usize::MAX } else { 1 }).collect::<Vec<_>>().join("\n\n")
    }

    fn depart(&mut self, ctx: &egui::Context, departure: Departure) {
        self.dialog = None;
        let (read, path) = match departure {
            Departure::New => (Ok(Lesson::default()), None),
            Departure::BuiltIn(index) => (Lesson::read(BUILT_IN[index]), None),
            Departure::File(path) => {
                (Lesson::open(&path), Some(std::path::absolute(&path).unwrap_or(path)))
            }
            Departure::Close => {
                self.leave_slide();
                return self.deck = None;
            }
            Departure::Quit => {
                self.deck.iter_mut().for_each(|deck| deck.lesson = deck.saved.clone());
                return ctx.send_viewport_cmd(ViewportCommand::Close);
            }
        };
        let lesson = match read {
            Ok(lesson) => lesson,
            Err(error) => {
                return self.toast =
                    Some(Toast::failure(format!("The lesson did not open: {error}")));
            }
        };
        let first = lesson.pages.iter().position(|page| matches!(page, Page::Slide(_)));
        let mistakes = lesson.mistakes();
        path.iter().for_each(|path| self.remember(path.clone()));
        self.deck = Some(Deck::new(lesson, path));
        self.panels.shows_lesson = true;
        first.into_iter().for_each(|index| self.show_page(index));
        if let Some(first) = mistakes.first() {
            let more = if mistakes.len() > 1 {
                format!(" There are {} mistakes in all.", mistakes.len())
            } else {
                String::new()
            };
            self.toast = Some(Toast::failure(format!("{first}{more}")));
        }
    }

    fn save_lesson(&mut self, ctx: &egui::Context, path: Option<PathBuf>, then: Option<Departure>) {
        if self.deck.is_none() {
            self.add_slide();
        }
        let Some(deck) = &mut self.deck else { return };
        let Some(path) = path.or_else(|| deck.path.clone()) else {
            return self.ask_where_to_save(then);
        };
        if let Err(error) = deck.lesson.save(&path) {
            return self.toast =
                Some(Toast::failure(format!("The lesson was not saved: {error}.")));
        }
        let path = std::path::absolute(&path).unwrap_or(path);
        (deck.saved, deck.path, self.dialog) = (deck.lesson.clone(), Some(path.clone()), None);
        self.toast = Some(Toast::success(format!("Saved {}", path.display())));
        self.remember(path);
        then.into_iter().for_each(|departure| self.depart(ctx, departure));
    }

    pub(super) fn ask_where_to_save(&mut self, then: Option<Departure>) {
        let own = self.deck.as_ref().and_then(|deck| deck.path.clone());
        let suggestion = own.unwrap_or_else(|| {
            let title = self.deck.as_ref().map_or("", |deck| &deck.lesson.title).to_lowercase();
            let words = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
            let name =
                Some(Vec::from_iter(words.take(6)).join("-")).filter(|name| !name.is_empty());
            self.preferences.folder().join(format!("{}.toml", name.as_deref().unwrap_or("lesson")))
        });
        self.dialog = Some(Dialog::Lesson(LessonDialog::save(&suggestion, then)));
    }

    fn remember(&mut self, path: PathBuf) {
        let recent = &mut self.preferences.recent_lessons;
        recent.retain(|other| *other != path);
        recent.insert(0, path);
        recent.truncate(MOST_RECENT);
    }

    /// A file dropped on the window, and the window's own close button.
    pub(super) fn read_window_events(&mut self, ctx: &egui::Context) {
        if let Some(path) =
            ctx.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned()))
        {
            let is_lesson =
                path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"));
            if !is_lesson {
                self.enter(Mode::Check);
            }
            self.apply_all(
                ctx,
                vec![if is_lesson {
                    LessonAction::Depart(Departure::File(path)).into()
                } else {
                    Action::OpenTable(path)
                }],
            );
        }
        if ctx.input(|input| input.viewport().close_requested())
            && self.deck.as_ref().is_some_and(Deck::is_unsaved)
        {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            self.apply_to_lesson(ctx, LessonAction::Depart(Departure::Quit));
        }
    }
}
