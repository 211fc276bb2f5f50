//! Lessons: slides that an instructor prepares, kept in TOML files.

mod look;
pub(crate) mod notes;
mod read;
#[cfg(test)]
mod tests;
mod write;

use std::path::Path;

use super::compare::subject;
use crate::files;
use crate::problem::{Problem, did_you_mean, shorten};

pub(crate) use look::{Look, LookFields, Panel};

/// Format 2 adds slides of text alone, a slide's [`Look`], and formatting in notes. A lesson that has
/// none of these is still written in format 1, which every release opens.
const VERSION: i64 = 2;

#[derive(Clone, Debug, Default)]
pub(crate) struct Lesson {
    pub title: String,
    pub pages: Vec<Page>,
    /// Whether it was read from format 2.
    was_rich: bool,
    /// The comments before the first slide, and any line there that could not be used.
    remarks: Vec<String>,
    head_mistakes: Vec<String>,
    /// Each slide as it was read, with its text, so that saving keeps its layout and comments.
    sources: Vec<(Page, String)>,
}

impl PartialEq for Lesson {
    fn eq(&self, other: &Self) -> bool {
        self.title == other.title && self.pages == other.pages
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Page {
    Slide(Box<Slide>),
    Text {
        title: String,
        notes: String,
    },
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
    /// Whether the two share one grid.
    pub overlaid: bool,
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
    pub look: Look,
    /// The first paragraph shows from the start, and the rest once `until` is reached.
    pub notes: String,
}

/// Why no slide at all could be read.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub(crate) struct LessonError(String);

/// The text of each lesson that is built in, in the order of a course.
pub(crate) const BUILT_IN: &[&str] = &[
    include_str!("../../../assets/lessons/1-lines.toml"),
    include_str!("../../../assets/lessons/2-circles.toml"),
    include_str!("../../../assets/lessons/3-fills.toml"),
    include_str!("../../../assets/lessons/4-smooth.toml"),
    include_str!("../../../assets/lessons/5-color.toml"),
    include_str!("../../../assets/lessons/6-clipping.toml"),
];

impl Slide {
    /// Whether it has more than the window shows without a lesson.
    pub fn needs_lesson(&self) -> bool {
        !self.title.is_empty() || !self.notes.is_empty() || self.until.is_some() || self.play
    }

    pub fn has_problems_of(&self, other: &Self) -> bool {
        self.problem == other.problem && self.compare == other.compare
    }

    /// The error names a column that the problem lacks.
    pub fn check_columns(&self) -> Result<(), String> {
        let known: Vec<&str> = self.problem.all_columns().iter().map(|column| column.id).collect();
        let Some(unknown) = self.columns.iter().find(|id| !known.contains(&id.as_str())) else {
            return Ok(());
        };
        let (name, guess) = (shorten(unknown), did_you_mean(unknown, known.iter().copied()));
        Err(format!("there is no column \"{name}\"{guess}; there are {}", known.join(", ")))
    }
}

impl Page {
    /// The title, or what stands for one.
    pub fn heading(&self) -> String {
        match self {
            Self::Slide(slide) if slide.title.trim().is_empty() => {
                subject(&slide.problem, slide.compare.as_ref())
            }
            Self::Slide(slide) => slide.title.clone(),
            Self::Text { title, .. } => title.clone(),
            Self::Broken { .. } => "Has a mistake".to_owned(),
        }
    }

    pub fn notes(&self) -> &str {
        match self {
            Self::Slide(slide) => &slide.notes,
            Self::Text { notes, .. } => notes,
            Self::Broken { .. } => "",
        }
    }
}

impl Lesson {
    pub fn of_one(slide: Slide) -> Self {
        Self {
            title: slide.title.clone(),
            pages: vec![Page::Slide(Box::new(slide))],
            ..Self::default()
        }
    }

    pub fn open(path: &Path) -> Result<Self, LessonError> {
        let text = files::read_text(path).map_err(|error| LessonError(error.to_string()))?;
        Self::read(&text)
            .map_err(|LessonError(reason)| LessonError(format!("\"{}\": {reason}", path.display())))
    }

    /// One sentence for each mistake, naming its slide and line.
    pub fn mistakes(&self) -> Vec<String> {
        let in_slides = self.pages.iter().filter_map(|page| match page {
            Page::Slide(_) | Page::Text { .. } => None,
            Page::Broken { mistake, .. } => Some(mistake),
        });
        self.head_mistakes.iter().chain(in_slides).cloned().collect()
    }
}
