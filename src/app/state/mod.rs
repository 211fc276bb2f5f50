//! What the window knows, apart from how it looks, and all that can be asked of it.

mod action;
pub(super) mod classroom;
pub(super) mod commands;
mod history;
mod homework;
mod inquiry;
mod lesson;
mod own_table;
mod playback;
mod preferences;
mod records;
mod session;
mod settings;
mod stage;
mod stepping;

pub(super) use action::{Action, Departure, Edit, Handed, LessonAction, Source};
pub(super) use commands::{Command, Tab};
pub(super) use history::{History, Work};
pub(super) use homework::Homework;
pub(super) use inquiry::Inquiry;
pub(super) use lesson::OpenedLesson;
pub(super) use own_table::{OwnTable, TypedTable};
pub(super) use playback::{Playback, Speed};
pub(super) use preferences::{Preferences, Theme};
pub(super) use records::{Left, Records};
pub(super) use session::Session;
pub(super) use settings::Place;
pub(super) use stage::Stage;

use std::path::PathBuf;

use super::look::Toast;
use super::platform::Platform;
use crate::geometry::Pixel;
use crate::teach::lesson::Look;
use crate::trace::Notation;

/// All that outlasts a change of mode.
pub(super) struct State {
    pub platform: Platform,
    pub session: Session,
    pub preferences: Preferences,
    pub playback: Playback,
    pub lesson: Option<OpenedLesson>,
    pub homework: Homework,
    pub classroom: classroom::Classroom,
    /// Whether two runs that are compared share one grid.
    pub is_overlaid: bool,
    pub toast: Option<Toast>,
    /// The pixel of a step just taken, until the grid has brought it into view.
    pub sought: Option<Pixel>,
    pub inquiry: Option<Inquiry>,
    /// Whether a fitted view keeps to the current step, and not to the whole shape.
    pub looks_closely: bool,
}

impl State {
    /// Whether a command is there at all. What cannot work on a platform is absent.
    pub fn offers(&self, command: Command) -> bool {
        let page = self.platform.page.as_ref();
        match command {
            Command::Quit => page.is_none(),
            Command::TestProgram => self.platform.tester.is_some(),
            Command::SavePage => page.is_some(),
            Command::PasteProblem => page.is_none_or(|page| page.can_paste()),
            Command::CopyLink => self.page_address().is_some(),
            Command::PageAddress => page.is_none_or(|page| page.address().is_none()),
            _ => true,
        }
    }

    /// Where links lead.
    pub fn page_address(&self) -> Option<String> {
        let own = self.platform.page.as_ref().and_then(|page| page.address());
        own.or_else(|| self.preferences.page_address.clone())
    }

    /// Whether a command can be given, unless the mode has a say.
    pub fn allows(&self, command: Command) -> bool {
        let Self { session, preferences, lesson, .. } = self;
        match command {
            Command::Overlaid | Command::Panel(_) => false,
            Command::Back => session.position > 0 || session.asks_first && !session.is_asking,
            Command::Forward => !session.is_at_end() || session.is_asking,
            Command::First => session.position > 0,
            Command::Last => !session.is_at_end(),
            Command::PlayPause => session.last_position() > 0,
            Command::MakeWorksheets => session.problem.algorithm.exercise.is_some(),
            Command::CloseLesson | Command::SavePage => lesson.is_some(),
            Command::Slide(_) => lesson.as_ref().is_some_and(|lesson| lesson.current.is_some()),
            Command::PassSkips => session.trace.has_skips(),
            Command::Faster => preferences.speed.faster().is_some(),
            Command::Slower => preferences.speed.slower().is_some(),
            _ => true,
        }
    }

    /// For a command that is a switch, whether it is on.
    pub fn is_on(&self, command: Command) -> Option<bool> {
        let preferences = &self.preferences;
        match command {
            Command::PassSkips => Some(preferences.pass_skips),
            Command::YDown => Some(preferences.voice().y_down),
            Command::LookClosely => Some(self.looks_closely),
            Command::Overlaid => Some(self.is_overlaid),
            Command::AskFirst => Some(self.session.asks_first),
            Command::Fractions => Some(preferences.voice().numbers.notation == Notation::Fraction),
            Command::Panel(panel) => Some(preferences.look.shows(panel)),
            Command::HideLaterRows => Some(preferences.hide_later_rows),
            Command::Theme(theme) => Some(preferences.theme == theme),
            _ => None,
        }
    }

    /// Where a file is saved unless the user says otherwise.
    pub fn folder(&self) -> PathBuf {
        let chosen = self.preferences.export_folder.clone();
        chosen.unwrap_or_else(|| self.platform.browser.usual_folder())
    }

    pub fn has_unsaved_lesson(&self) -> bool {
        self.lesson.as_ref().is_some_and(OpenedLesson::is_unsaved)
    }

    /// The window no longer shows a slide of the open lesson.
    pub fn leave_slide(&mut self) {
        self.preferences.slide_view = None;
        let panels = std::mem::take(&mut self.preferences.look.panels);
        self.preferences.look = Look { panels, ..Look::default() };
        self.lesson.iter_mut().for_each(|lesson| lesson.is_shown = false);
    }

    pub fn tell(&mut self, toast: Toast) {
        self.toast = Some(toast);
    }
}
