//! What is done with a class.

use std::path::Path;

use super::App;
use crate::app::dialogs::{ClassDialog, Dialog};
use crate::app::modes::Mode;
use crate::app::state::Handed;
use crate::app::state::classroom::{ClassAction, Grading};
use crate::files::Entry;
use crate::files::bundle::is_archive;

impl App {
    /// What a file that was dropped or opened is to a class, unless it is one table.
    pub(super) fn for_class(&self, path: &Path) -> Option<ClassAction> {
        let name = path.file_name()?.to_string_lossy().to_lowercase();
        if is_archive(&name)
            || matches!(self.state.platform.disk.entry(path), Some(Entry::Folder { .. }))
        {
            return Some(ClassAction::TakeUploads(path.to_owned()));
        }
        let is_awaited = matches!(self.mode, Mode::Class(_)) && name.ends_with(".txt");
        (is_awaited || name == "problems.txt").then(|| ClassAction::TakeProblems(path.to_owned()))
    }

    pub(super) fn apply_to_class(&mut self, action: ClassAction) {
        let room = &mut self.state.classroom;
        match action {
            ClassAction::Ask(file) => {
                self.dialogs.open(Dialog::Class(Box::new(ClassDialog::new(file, &self.state))))
            }
            ClassAction::TakeProblems(path) => {
                room.problems = Some(path);
                self.start_grading();
            }
            ClassAction::TakeUploads(path) => {
                room.uploads = Some(path);
                self.start_grading();
            }
            ClassAction::Start => self.start_grading(),
            ClassAction::Cancel => room.grading = Grading::Idle,
            ClassAction::Sort(by) => room.sort(by),
            ClassAction::OpenSlip(index) => {
                let Some(slip) = room.class().and_then(|class| class.slips.get(index)) else {
                    return;
                };
                let (problem, step) = (slip.problem.clone(), slip.step);
                self.load_pair(problem, None);
                self.state.step_to(step);
            }
        }
    }

    fn start_grading(&mut self) {
        self.dialogs.close();
        self.hand(Handed::Class);
        self.state.classroom.start(&self.state.platform);
    }
}
