//! Everything that a panel can ask for.

use std::path::PathBuf;

use super::classroom::ClassAction;
use super::{Command, Homework, OwnTable, Preferences};
use crate::app::look::Toast;
use crate::geometry::Pixel;
use crate::problem::listing::Language;
use crate::problem::{Algorithm, Problem};
use crate::teach::lab;
use crate::teach::lesson::Page;
use crate::teach::link::Link;
use crate::teach::practice::Reply;

pub(in crate::app) enum Action {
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
    Switch(&'static Algorithm),
    Lesson(LessonAction),
    /// An answer in Practice.
    Answer(Reply),
    /// In Practice, a new problem for what went wrong.
    NextProblem,
    /// Asks why a cell is drawn, or is not.
    Ask(Pixel),
    /// Asks about the cell that is so far from the last one.
    MoveAsking(Pixel),
    EndAsking,
    /// Opens the derivation where an item of the set-up comes from.
    Derive(String),
    /// Goes to a line of the open derivation.
    Deduction(usize),
    /// Check's table, after an edit.
    Table(OwnTable, Edit),
    /// Takes a problem's conventions for the user's own, from now on.
    Adopt(Problem),
    OpenTable(PathBuf),
    /// Goes to the part of Check for one kind of work.
    Hand(Handed),
    Class(ClassAction),
    /// Shows a program, which runs only if the user has asked for that.
    OpenProgram {
        path: PathBuf,
        is_asked: bool,
    },
    /// Asks where to save the problem's listing.
    SaveProgram(Language),
    Homework(Box<Homework>),
    /// Text from the clipboard that no field has taken.
    Paste(String),
    /// Goes where a link leads, given what follows its `#`.
    Follow(String),
    Prefer(Box<Preferences>),
    Tell(Toast),
    CloseDialog,
}

/// What Check is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::app) enum Handed {
    Table,
    Program,
    Class,
}

/// Where a change comes from, which decides what the view and the step do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::app) enum Source {
    /// A shape was typed, and may be anywhere: the view fits it.
    TypedShape,
    /// A setting in the form: the view stays.
    Form,
    /// A drag on the grid: the view holds still.
    Drag,
    /// A new shape was clicked on the grid, and starts from its first step.
    NewShape,
}

pub(in crate::app) enum LessonAction {
    Show(usize),
    /// Shows a slide at its last step, as when going back to it.
    ShowEnd(usize),
    Retitle(String),
    /// Replaces the current slide.
    Edit(Page),
    /// Adds a slide of text alone.
    AddText,
    /// Makes the current slide show what the window does.
    Update,
    Move(isize),
    Delete,
    Depart(Departure),
    /// Departs with no question asked.
    Discard(Departure),
    /// Saves to where the lesson came from, unless that file has changed since, and then departs.
    Save(Option<Departure>),
    /// Asks where to save.
    SaveAs(Option<Departure>),
    /// Saves over whatever is there.
    SaveTo(PathBuf, Option<Departure>),
}

/// Something that puts the open lesson away, and so must wait for the question about saving.
#[derive(Clone)]
pub(in crate::app) enum Departure {
    New,
    File(PathBuf),
    BuiltIn(usize),
    /// One with a title or notes, which becomes a lesson of one slide.
    Link(Box<Link>),
    Close,
    Quit,
}

/// How an action counts for undo. A row of edits to one thing is one step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::app) enum Edit {
    Problem,
    Rival,
    /// One of Check's, by its row and column.
    Cell(usize, usize),
    LessonTitle,
    Slide,
    /// A step of its own, if it changes anything.
    Single,
}

impl Action {
    /// A file that was dropped on the window is a lesson, a program or a table.
    pub fn dropped(path: PathBuf) -> Self {
        match path.extension() {
            Some(extension) if extension.eq_ignore_ascii_case("toml") => {
                LessonAction::Depart(Departure::File(path)).into()
            }
            _ if lab::Dialect::of(&path).is_some() => Self::OpenProgram { path, is_asked: false },
            _ => Self::OpenTable(path),
        }
    }

    pub fn lit(&self) -> Option<usize> {
        if let Self::Light(step) = self { Some(*step) } else { None }
    }

    /// `None` for one that only changes what is looked at.
    pub fn edit(&self) -> Option<Edit> {
        Some(match self {
            Self::Seek(_)
            | Self::Ask(_)
            | Self::MoveAsking(_)
            | Self::EndAsking
            | Self::Derive(_)
            | Self::Deduction(_)
            | Self::Light(_)
            | Self::SaveProgram(_)
            | Self::Prefer(_)
            | Self::Tell(_) => return None,
            Self::Preview(..) | Self::Revert => Edit::Problem,
            Self::Rival(_) => Edit::Rival,
            Self::Table(_, edit) => *edit,
            Self::Lesson(LessonAction::Retitle(_)) => Edit::LessonTitle,
            Self::Lesson(LessonAction::Edit(_)) => Edit::Slide,
            _ => Edit::Single,
        })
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
