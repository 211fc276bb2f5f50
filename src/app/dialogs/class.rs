//! Asks for one of the files that grading takes or gives.

use std::path::{Path, PathBuf};

use eframe::egui::Ui;

use super::chooser::Chooser;
use super::writing::Writing;
use crate::app::look::text::Text;
use crate::app::look::{GAP, SMALL, lists};
use crate::app::platform::{Purpose, Receipt};
use crate::app::state::classroom::{ClassAction, ClassFile};
use crate::app::state::{Action, Stage, State};
use crate::export::CsvDialect;
use crate::files::{Archive, Disk};
use crate::teach::grade::book::{self, Format};
use crate::teach::grade::{Class, feedback};
use crate::trace::Progress;

const FORMATS: [(&str, &str, Format); 5] = [
    ("Workbook (xlsx)", "xlsx", Format::Xlsx),
    ("CSV for Excel", "csv", Format::Csv(CsvDialect::Excel)),
    ("CSV for Excel, with semicolons", "csv", Format::Csv(CsvDialect::ExcelSemicolon)),
    ("Plain CSV", "csv", Format::Csv(CsvDialect::Plain)),
    ("JSON", "json", Format::Json),
];

pub(in crate::app) struct ClassDialog {
    file: ClassFile,
    /// The gradebook's format.
    choice: usize,
    pub(super) chooser: Chooser,
    pub(super) writing: Writing,
}

impl ClassDialog {
    pub fn new(file: ClassFile, state: &State) -> Self {
        let (purpose, name) = match file {
            ClassFile::Problems | ClassFile::Uploads => (Purpose::Open, ""),
            ClassFile::Gradebook => (Purpose::Save, "gradebook.xlsx"),
            ClassFile::Feedback if state.platform.page.is_some() => (Purpose::Save, "feedback.zip"),
            ClassFile::Feedback => (Purpose::Folder, "feedback"),
        };
        let chooser = if file == ClassFile::Uploads {
            Chooser::for_either()
        } else {
            Chooser::new(purpose, &state.folder().join(name))
        };
        Self { file, choice: 0, chooser, writing: Writing::default() }
    }

    pub(super) fn title(&self) -> &'static str {
        match self.file {
            ClassFile::Problems => "The problems that were set",
            ClassFile::Uploads => "What the class handed in",
            ClassFile::Gradebook => "Save the gradebook",
            ClassFile::Feedback => "Save the feedback",
        }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, stage: &mut Stage) {
        let about = match self.file {
            ClassFile::Problems => "The file problems.txt that came with the worksheets.",
            ClassFile::Uploads => {
                "The zip from Canvas, Moodle or Blackboard, just as it came, or a folder."
            }
            ClassFile::Gradebook => "One row for each student, with the marks and the notes.",
            ClassFile::Feedback => "A web page for each student, and one on the most common slips.",
        };
        Text::new(about, SMALL + 0.5).color(stage.palette.muted).show(ui);
        ui.add_space(GAP);
        let chosen = ui.add_enabled_ui(!self.writing.is_busy(), |ui| self.ask(ui, stage.state));
        match (chosen.inner, self.file) {
            (None, _) => {}
            (Some(path), ClassFile::Problems) => {
                stage.emit(Action::Class(ClassAction::TakeProblems(path)))
            }
            (Some(path), ClassFile::Uploads) => {
                stage.emit(Action::Class(ClassAction::TakeUploads(path)))
            }
            (Some(path), ClassFile::Gradebook | ClassFile::Feedback) => {
                self.save(path, stage.state)
            }
        }
        self.writing.show(ui, stage);
    }

    fn ask(&mut self, ui: &mut Ui, state: &State) -> Option<PathBuf> {
        let (before, in_page) = (self.choice, state.platform.page.is_some());
        let extension = match self.file {
            ClassFile::Uploads => Some("zip"),
            ClassFile::Gradebook => {
                lists::choice_row(ui, "Format", &FORMATS.map(|(name, ..)| name), &mut self.choice);
                let (_, extension, _) = FORMATS[self.choice];
                if self.choice != before {
                    self.chooser.rename(&format!("gradebook.{extension}"));
                }
                ui.add_space(GAP);
                Some(extension)
            }
            ClassFile::Feedback => in_page.then_some("zip"),
            ClassFile::Problems => None,
        };
        self.chooser.show(ui, &state.platform, extension.as_slice())
    }

    fn save(&mut self, path: PathBuf, state: &State) {
        let Some(class) = state.classroom.class().cloned() else { return };
        let (disk, is_zipped) = (state.platform.disk.clone(), state.platform.page.is_some());
        let format = (self.file == ClassFile::Gradebook).then_some(FORMATS[self.choice].2);
        self.writing.watch(state.platform.jobs.start(move |progress| -> Receipt {
            match format {
                Some(format) => disk.replace(&path, &|out| book::write(&class, format, out))?,
                None if is_zipped => return save_zipped(&class, &*disk, &path, progress),
                None => feedback::save(&class, &*disk, &path, progress)?,
            }
            Ok(format!("Saved {}", path.display()))
        }));
    }
}

fn save_zipped(class: &Class, disk: &dyn Disk, path: &Path, progress: &Progress) -> Receipt {
    let archive = Archive::new();
    feedback::save(class, &archive, Path::new(""), progress)?;
    let bytes = archive.into_bytes()?;
    disk.replace(path, &|out| out.write_all(&bytes))?;
    Ok(format!("Saved {}", path.display()))
}
