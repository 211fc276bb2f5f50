//! The class that is being graded. It outlasts a change of mode, and is never stored.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::task::Poll;
use std::time::Duration;

use crate::app::platform::{Platform, Task};
use crate::files::decode;
use crate::teach::assignment::Assignment;
use crate::teach::check::{Binding, Rules};
use crate::teach::grade::{Class, Grader, Student, Submission};
use crate::trace::{Progress, sentence};

/// Students to a job. A page does one job in a frame, and so can show how far it has come.
const BATCH: usize = 5;

#[derive(Default)]
pub(in crate::app) struct Classroom {
    pub problems: Option<PathBuf>,
    pub uploads: Option<PathBuf>,
    pub order: Order,
    pub grading: Grading,
}

#[derive(Default)]
pub(in crate::app) enum Grading {
    #[default]
    Idle,
    Reading(Task<Result<Option<Underway>, String>>),
    Marking(Underway, Task<Option<Vec<Student>>>),
    Done(Arc<Class>),
    Failed(String),
}

pub(in crate::app) struct Underway {
    grader: Arc<Grader>,
    waiting: Vec<Submission>,
    pub done: Vec<Student>,
    pub total: usize,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::app) struct Order {
    pub by: Heading,
    pub is_reversed: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::app) enum Heading {
    #[default]
    Student,
    Problem(usize),
    Total,
    Notes,
}

/// The files that grading takes and gives.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::app) enum ClassFile {
    Problems,
    Uploads,
    Gradebook,
    Feedback,
}

pub(in crate::app) enum ClassAction {
    /// Opens the dialog for one.
    Ask(ClassFile),
    TakeProblems(PathBuf),
    TakeUploads(PathBuf),
    Start,
    Cancel,
    Sort(Heading),
    /// Goes to the step of a slip, by its index.
    OpenSlip(usize),
}

impl Classroom {
    pub fn class(&self) -> Option<&Arc<Class>> {
        if let Grading::Done(class) = &self.grading { Some(class) } else { None }
    }

    /// The problems are read even before there are uploads, so that a wrong file shows at once.
    pub fn start(&mut self, platform: &Platform) {
        let Some(problems) = self.problems.clone() else { return };
        let (disk, uploads) = (platform.disk.clone(), self.uploads.clone());
        let read = move |progress: &Progress| {
            let text = decode(&disk.read(&problems).map_err(|error| error.to_string())?);
            let rules = Rules { binding: Binding::Printed, ..Rules::default() };
            let grader = Assignment::read(&text).and_then(|set| Grader::new(set, rules));
            let grader =
                grader.map_err(|error| format!("In {}, {}", name(&problems), error.reason))?;
            let Some(uploads) = uploads else { return Ok(None) };
            let waiting =
                grader.collect(&*disk, &[uploads], progress).map_err(|it| it.to_string())?;
            let (grader, total) = (Arc::new(grader), waiting.len());
            Ok(Some(Underway { grader, waiting, done: Vec::new(), total }))
        };
        (self.grading, self.order) =
            (Grading::Reading(platform.jobs.start(read)), Order::default());
    }

    /// Says whether there is more to do.
    pub fn poll(&mut self, platform: &Platform) -> bool {
        let broken = || Grading::Failed("Grading stopped on a fault in Pixelstep.".to_owned());
        self.grading = match std::mem::take(&mut self.grading) {
            Grading::Reading(task) => match task.poll(Duration::ZERO) {
                Poll::Pending => Grading::Reading(task),
                Poll::Ready(Some(Ok(read))) => read.map_or(Grading::Idle, |it| it.go_on(platform)),
                Poll::Ready(Some(Err(reason))) => Grading::Failed(sentence(&reason)),
                Poll::Ready(None) => broken(),
            },
            Grading::Marking(mut underway, task) => {
                match task.poll(Duration::ZERO).map(Option::flatten) {
                    Poll::Pending => Grading::Marking(underway, task),
                    Poll::Ready(Some(students)) => {
                        underway.done.extend(students);
                        underway.go_on(platform)
                    }
                    Poll::Ready(None) => broken(),
                }
            }
            settled => settled,
        };
        matches!(self.grading, Grading::Reading(_) | Grading::Marking(..))
    }

    pub fn sort(&mut self, by: Heading) {
        self.order = Order { by, is_reversed: self.order == Order { by, is_reversed: false } };
    }
}

impl Underway {
    fn go_on(mut self, platform: &Platform) -> Grading {
        if self.waiting.is_empty() {
            return Grading::Done(Arc::new(self.grader.class(self.done)));
        }
        let batch = Vec::from_iter(self.waiting.drain(..BATCH.min(self.waiting.len())));
        let grader = self.grader.clone();
        Grading::Marking(
            self,
            platform.jobs.start(move |progress| grader.grade(batch, progress).ok()),
        )
    }
}

impl Order {
    /// The students' indices. Low marks come first, and so do the notes that ask for a look.
    pub fn of(self, class: &Class) -> Vec<usize> {
        let mut indices = Vec::from_iter(0..class.students.len());
        indices.sort_by_key(|&index| {
            let student = &class.students[index];
            match self.by {
                Heading::Student => None,
                Heading::Problem(problem) => student.marks(problem),
                Heading::Total => student.total(),
                Heading::Notes => {
                    student.notes.first().map_or(Some(2), |it| Some((!it.needs_look()).into()))
                }
            }
        });
        if self.is_reversed {
            indices.reverse();
        }
        indices
    }
}

pub(in crate::app) fn name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}
