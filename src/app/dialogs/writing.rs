//! Writes files as a job, with a bar and a way to cancel.

use std::path::PathBuf;
use std::task::Poll;
use std::time::Duration;

use eframe::egui::Ui;

use crate::app::look::{Toast, widgets};
use crate::app::platform::{Order, Product, Receipt, Task};
use crate::app::state::{Action, Stage};
use crate::trace::{Progress, sentence};

/// Dropping it cancels what it started.
#[derive(Default)]
pub(in crate::app) struct Writing {
    task: Option<Task<Receipt>>,
    failure: Option<String>,
}

impl Writing {
    pub fn is_busy(&self) -> bool {
        self.task.is_some()
    }

    /// Makes the product of the stage's problem.
    pub fn start(&mut self, product: Product, path: PathBuf, stage: &Stage) {
        let order = Order { problem: stage.session.problem.clone(), product, path };
        self.watch(stage.state.platform.fill(order, stage.session.trace.clone()));
    }

    pub fn watch(&mut self, task: Task<Receipt>) {
        (self.task, self.failure) = (Some(task), None);
    }

    /// Closes the dialog on success.
    pub fn show(&mut self, ui: &mut Ui, stage: &mut Stage) {
        if let Some(task) = &self.task {
            match task.poll(Duration::ZERO) {
                Poll::Pending => return show_bar(ui, &task.progress),
                Poll::Ready(Some(Ok(message))) => {
                    stage.emit(Toast::success(message));
                    stage.emit(Action::CloseDialog);
                }
                Poll::Ready(Some(Err(reason))) => {
                    self.failure = Some(sentence(&reason.to_string()))
                }
                Poll::Ready(None) => {
                    self.failure = Some("The export stopped on a fault in Pixelstep.".to_owned())
                }
            }
            self.task = None;
        }
        if let Some(failure) = &self.failure {
            widgets::complaint(ui, failure);
        }
    }
}

fn show_bar(ui: &mut Ui, progress: &Progress) {
    if widgets::progress_bar(ui, progress.headway().share()) {
        progress.stop();
    }
}
