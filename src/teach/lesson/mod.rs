//! Lessons: slides that an instructor prepares, kept in TOML files.

use std::path::Path;

use crate::files::FileError;
use crate::problem::Problem;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Lesson {
    pub title: String,
    pub pages: Vec<Page>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Page {
    Slide(Box<Slide>),
    /// A slide with a mistake. Its text is kept, so that saving loses nothing.
    Broken {
        source: String,
        mistake: String,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Slide {
    pub title: String,
    pub problem: Problem,
    pub compare: Option<Problem>,
    /// Where the slide starts.
    pub step: usize,
    /// One more press after this step goes to the next slide. `None` is the last step.
    pub until: Option<usize>,
    /// Whether one press plays to `until`.
    pub play: bool,
    pub ask: bool,
    /// Empty for the usual ones.
    pub columns: Vec<String>,
    pub y_down: bool,
    /// The first paragraph shows from the start, and the rest once `until` is reached.
    pub notes: String,
}

/// Why no slide at all could be read.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub(crate) struct LessonError(String);

/// The text of each lesson that is built in, in the order of a course.
pub(crate) const BUILT_IN: &[&str] = &[];

impl Lesson {
    pub fn read(_text: &str) -> Result<Self, LessonError> {
        unimplemented!()
    }

    pub fn open(_path: &Path) -> Result<Self, LessonError> {
        unimplemented!()
    }

    pub fn to_toml(&self) -> String {
        unimplemented!()
    }

    pub fn save(&self, _path: &Path) -> Result<(), FileError> {
        unimplemented!()
    }

    /// One sentence for each mistake, naming its slide and line.
    pub fn mistakes(&self) -> Vec<String> {
        unimplemented!()
    }
}
