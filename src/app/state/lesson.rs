//! The lesson that is open: its slides, its file, and whether the two still agree.

use std::path::{Path, PathBuf};

use super::settings::Settings;
use super::{LessonAction, Place};
use crate::files::{self, Disk, FileError};
use crate::problem::limits;
use crate::teach::lesson::{BUILT_IN, Lesson, Look, Page, Slide};

pub(in crate::app) struct OpenedLesson {
    pub lesson: Lesson,
    pub path: Option<PathBuf>,
    /// The slide that is selected, and whether the window still shows it.
    pub current: Option<usize>,
    pub is_shown: bool,
    /// The lesson as it is on the disk, or as it was built in.
    saved: Lesson,
    /// Of the file that `lesson` was made from, to notice edits from outside.
    digest: Option<String>,
}

/// What is stored of the open lesson, beside its place.
#[derive(Clone, Default)]
pub(in crate::app) struct LessonTexts {
    /// With the changes that are not saved.
    pub draft: Option<String>,
    /// Without them, where its file cannot be opened again.
    pub copy: Option<String>,
}

impl OpenedLesson {
    pub fn new(lesson: Lesson) -> Self {
        let saved = lesson.clone();
        Self { lesson, path: None, current: None, is_shown: true, saved, digest: None }
    }

    /// The error is for the user.
    pub fn open(disk: &dyn Disk, path: PathBuf) -> Result<Self, String> {
        let bytes = disk.read(&path).map_err(|error| error.to_string())?;
        let lesson = limits::check_text(bytes.len())
            .and_then(|()| Lesson::read(&files::decode(&bytes)).map_err(|error| error.to_string()))
            .map_err(|error| format!("\"{}\": {error}", path.display()))?;
        Ok(Self { path: Some(path), digest: Some(digest(&bytes)), ..Self::new(lesson) })
    }

    /// The lesson as it was left: with its unsaved changes if there is a draft of them.
    pub fn reopen(
        disk: &dyn Disk,
        Settings { place, preferences }: &Settings,
        texts: &LessonTexts,
    ) -> Option<Self> {
        let built_in = || {
            let title = place.built_in_lesson.as_ref()?;
            let mut lessons = BUILT_IN.iter().filter_map(|text| Lesson::read(text).ok());
            lessons
                .find(|lesson| lesson.title == *title)
                .map(|lesson| Self::new(preferences.in_own_course(lesson)))
        };
        let saved = place.lesson.clone().and_then(|path| Self::open(disk, path).ok());
        let copy = || {
            let lesson = Lesson::read(texts.copy.as_ref()?).ok()?;
            Some(Self {
                path: place.lesson.clone(),
                digest: place.lesson_digest.clone(),
                ..Self::new(lesson)
            })
        };
        let draft = texts.draft.as_deref().map(Lesson::read);
        let mut opened = match (saved.or_else(built_in).or_else(copy), draft) {
            (saved, Some(Ok(lesson))) => {
                let saved = saved.unwrap_or_else(|| Self::new(Lesson::default()));
                // The draft comes from the file as it was then.
                let digest = place.lesson_digest.clone().or(saved.digest);
                Self { lesson, path: place.lesson.clone(), digest, ..saved }
            }
            (saved, _) => saved?,
        };
        opened.current = place.slide.filter(|&index| index < opened.lesson.pages.len());
        Some(opened)
    }

    /// Notes in `place` what is needed to reopen it.
    pub fn record(&self, place: &mut Place) {
        place.lesson = self.path.clone().filter(|path| path.to_str().is_some());
        place.lesson_digest = self.digest.clone();
        place.built_in_lesson =
            self.path.is_none().then(|| self.saved.title.clone()).filter(|title| !title.is_empty());
        place.slide = self.current.filter(|_| self.is_shown);
    }

    pub fn texts(&self, needs_copy: bool) -> LessonTexts {
        LessonTexts {
            draft: self.is_unsaved().then(|| self.lesson.to_toml()),
            copy: (needs_copy && self.path.is_some()).then(|| self.saved.to_toml()),
        }
    }

    pub fn is_unsaved(&self) -> bool {
        self.lesson != self.saved
    }

    pub fn discard_changes(&mut self) {
        self.lesson = self.saved.clone();
        self.current.take_if(|index| *index >= self.lesson.pages.len());
    }

    /// Whether saving would destroy what another program has written since.
    pub fn has_changed_outside(&self, disk: &dyn Disk) -> bool {
        let on_disk = self.path.as_ref().and_then(|path| disk.read(path).ok());
        on_disk.is_some_and(|bytes| Some(digest(&bytes)) != self.digest)
    }

    pub fn save(&mut self, disk: &dyn Disk, path: &Path) -> Result<(), FileError> {
        let text = self.lesson.to_toml();
        disk.replace(path, &|out| out.write_all(text.as_bytes()))?;
        (self.saved, self.path) = (self.lesson.clone(), Some(path.to_owned()));
        self.digest = Some(digest(text.as_bytes()));
        Ok(())
    }

    /// A name for its file, made of its title.
    pub fn file_stem(&self) -> String {
        let title = self.lesson.title.to_lowercase();
        let words = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let name = Vec::from_iter(words.take(6)).join("-");
        if name.is_empty() { "lesson".to_owned() } else { name }
    }

    pub fn page(&self) -> Option<&Page> {
        self.lesson.pages.get(self.current?)
    }

    pub fn can_show(&self, index: usize) -> bool {
        !matches!(self.lesson.pages.get(index), None | Some(Page::Broken { .. }))
    }

    pub fn slide(&self) -> Option<&Slide> {
        self.slide_at(self.current?)
    }

    pub fn slide_at(&self, index: usize) -> Option<&Slide> {
        match self.lesson.pages.get(index)? {
            Page::Slide(slide) => Some(slide),
            Page::Text { .. } | Page::Broken { .. } => None,
        }
    }

    /// The next slide that can be shown, forward or back.
    pub fn neighbor(&self, by: isize) -> Option<usize> {
        let onward = std::iter::successors(self.current, |index| index.checked_add_signed(by));
        let mut onward = onward.skip(1).take_while(|&index| index < self.lesson.pages.len());
        onward.find(|&index| self.can_show(index))
    }

    /// Adds a slide after the current one.
    pub fn add(&mut self, page: Page) {
        let index = self.current.map_or(self.lesson.pages.len(), |current| current + 1);
        self.lesson.pages.insert(index, page);
        (self.current, self.is_shown) = (Some(index), true);
    }

    /// Gives the current slide another `view`, whose run ends at step `last`, and keeps its words.
    pub fn update(&mut self, view: Slide, last: usize) {
        let slide = match self.slide().cloned() {
            Some(Slide {
                title,
                notes,
                play,
                until,
                look: Look { panels, side, .. },
                problem,
                ..
            }) => {
                let side = side.filter(|_| problem.algorithm == view.problem.algorithm);
                let until = until.filter(|until| (view.step..=last).contains(until));
                Slide {
                    title,
                    notes,
                    play,
                    until,
                    look: Look { panels, side, ..view.look },
                    ..view
                }
            }
            None => match self.page() {
                Some(Page::Text { title, notes }) => {
                    Slide { title: title.clone(), notes: notes.clone(), ..view }
                }
                _ => view,
            },
        };
        self.is_shown = true;
        self.edit(LessonAction::Edit(Page::Slide(Box::new(slide))));
    }

    /// Applies an action that needs nothing but the lesson.
    pub fn edit(&mut self, action: LessonAction) {
        let pages = &mut self.lesson.pages;
        match (action, self.current) {
            (LessonAction::Retitle(title), _) => self.lesson.title = title,
            (LessonAction::Edit(page), Some(index)) => pages[index] = page,
            (LessonAction::AddText, _) => {
                self.add(Page::Text { title: String::new(), notes: String::new() })
            }
            (LessonAction::Move(by), Some(index)) => {
                let target = index.saturating_add_signed(by).min(pages.len() - 1);
                pages.swap(index, target);
                self.current = Some(target);
            }
            (LessonAction::Delete, Some(index)) => {
                pages.remove(index);
                self.current = pages.len().checked_sub(1).map(|last| index.min(last));
            }
            _ => {}
        }
    }
}

/// A checksum that is the same in every release, since it is stored.
fn digest(bytes: &[u8]) -> String {
    format!("{}-{:08x}", bytes.len(), crc32fast::hash(bytes))
}
