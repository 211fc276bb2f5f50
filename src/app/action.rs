//! Everything that a panel can ask for.

use super::commands::Command;
use super::dialogs::Toast;
use super::lessons::LessonAction;
use super::state::Preferences;
use crate::problem::{Algorithm, Problem};

pub(super) enum Action {
    Command(Command),
    Seek(usize),
    /// The pointer is on this step. It is said anew in each frame.
    Light(usize),
    /// Shows a changed problem, as part of a gesture that `Commit` or `Revert` will end.
    Preview(Problem, Source),
    /// Ends a gesture, as one step for undo.
    Commit,
    Revert,
    /// Starts over with another problem, such as an example.
    Load(Problem),
    /// Starts over with two problems to compare.
    LoadPair(Problem, Problem),
    /// Changes the second problem of a comparison.
    Rival(Problem),
    Lesson(LessonAction),
    /// An answer in Practice.
    Answer(String),
    /// A student's table for Check: its text, or its file.
    PasteTable(String),
    OpenTable(std::path::PathBuf),
    Switch(&'static Algorithm),
    Prefer(Box<Preferences>),
    Tell(Toast),
    CloseDialog,
}

/// Where a change comes from, which decides what the view and the step do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    /// A shape was typed, and may be anywhere: the view fits it.
    TypedShape,
    /// A setting in the form: the view stays.
    Form,
    /// A drag on the grid: the view holds still.
    Drag,
    /// A new shape was clicked on the grid, and starts from its first step.
    NewShape,
}

impl Action {
    pub fn lit(&self) -> Option<usize> {
        if let Self::Light(step) = self { Some(*step) } else { None }
    }
}

impl From<Command> for Action {
    fn from(command: Command) -> Self {
        Self::Command(command)
    }
}

impl From<LessonAction> for Action {
    fn from(action: LessonAction) -> Self {
        Self::Lesson(action)
    }
}

impl From<Toast> for Action {
    fn from(toast: Toast) -> Self {
        Self::Tell(toast)
    }
}

impl super::Stage<'_> {
    /// Asks for a change to the preferences.
    pub fn prefer(&mut self, change: impl FnOnce(&mut Preferences)) {
        let mut preferences = Box::new(self.preferences.clone());
        change(&mut preferences);
        self.emit(Action::Prefer(preferences));
    }
}
