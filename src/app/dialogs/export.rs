//! Exports the table: the same choices, and the same code, as `pixelstep table`.

use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::thread;

use eframe::egui::{self, Ui};

use super::Toast;
use super::chooser::{Chooser, Purpose};
use crate::app::look::text::sentence;
use crate::app::look::{LARGE_GAP, widgets};
use crate::app::state::{Preferences, Session};
use crate::app::{Action, Stage};
use crate::export::{CsvDialect, Format, Progress, Selection, Table};
use crate::files;
use crate::trace::{Notation, Numbers};

const LABEL_WIDTH: f32 = 90.0;
const DIALECTS: [(CsvDialect, &str); 3] = [
    (CsvDialect::Plain, "Plain CSV"),
    (CsvDialect::Excel, "For Excel, with commas"),
    (CsvDialect::ExcelSemicolon, "For Excel, with semicolons and decimal commas"),
];

pub(in crate::app) struct ExportDialog {
    /// 0 for the steps, and then the side tables.
    table: usize,
    only_shown_columns: bool,
    notation: Notation,
    explain: bool,
    chooser: Chooser,
    /// The file being written, and where the outcome will come.
    writing: Option<(PathBuf, Receiver<Result<(), String>>)>,
    failure: Option<String>,
}

impl ExportDialog {
    pub fn new(session: &Session, preferences: &Preferences) -> Self {
        let algorithm = session.problem.algorithm;
        Self {
            table: 0,
            only_shown_columns: preferences.has_chosen_columns(algorithm),
            notation: preferences.notation,
            explain: false,
            chooser: Chooser::new(
                Purpose::Save,
                &preferences.folder().join(format!("{}.csv", algorithm.id)),
            ),
            writing: None,
            failure: None,
        }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, stage: &mut Stage) {
        self.take_outcome(stage);
        ui.add_enabled_ui(self.writing.is_none(), |ui| {
            self.show_choices(ui, stage);
            ui.add_space(LARGE_GAP);
            if let Some(path) = self.chooser.show(ui, "csv") {
                self.start(path, ui.ctx(), stage);
            }
        });
        if self.writing.is_some() {
            ui.horizontal(|ui| (ui.spinner(), ui.label("Writing…")));
        }
        if let Some(failure) = &self.failure {
            widgets::complaint(ui, failure);
        }
    }

    fn show_choices(&mut self, ui: &mut Ui, stage: &mut Stage) {
        let algorithm = stage.session.problem.algorithm;
        let choose = |ui: &mut Ui, name: &str, labels: &[&str], selected: usize| {
            widgets::labeled(ui, name, LABEL_WIDTH, |ui| {
                widgets::dropdown(ui, name, ui.available_width(), labels, Ok(selected))
            })
        };
        let tables: Vec<&str> = ["Steps"]
            .into_iter()
            .chain(algorithm.exported_sides().map(|side| side.title))
            .collect();
        if let Some(table) =
            (tables.len() > 1).then(|| choose(ui, "Table", &tables, self.table)).flatten()
        {
            self.table = table;
            self.chooser.rename(&format!(
                "{}-{}.csv",
                algorithm.id,
                tables[table].to_lowercase().replace(' ', "-")
            ));
        }
        let dialect = DIALECTS
            .iter()
            .position(|&(dialect, _)| dialect == stage.preferences.csv_dialect)
            .unwrap_or(0);
        if let Some(index) = choose(ui, "Kind", &DIALECTS.map(|(_, label)| label), dialect) {
            stage.prefer(|preferences| preferences.csv_dialect = DIALECTS[index].0);
        }
        if let Some(index) =
            choose(ui, "Numbers", &["Decimals", "Fractions"], self.notation as usize)
        {
            self.notation = [Notation::Decimal, Notation::Fraction][index];
        }
        ui.add_enabled_ui(self.table == 0, |ui| {
            if let Some(index) = choose(
                ui,
                "Include",
                &["All columns", "The columns on screen"],
                self.only_shown_columns.into(),
            ) {
                self.only_shown_columns = index == 1;
            }
            widgets::labeled(ui, "", LABEL_WIDTH, |ui| {
                ui.checkbox(&mut self.explain, "Explain each step in a last column")
            });
        });
    }

    fn start(&mut self, path: PathBuf, ctx: &egui::Context, stage: &Stage) {
        let (algorithm, trace) = (stage.session.problem.algorithm, stage.session.trace.clone());
        let side =
            self.table.checked_sub(1).and_then(|index| algorithm.exported_sides().nth(index));
        let selection = Selection {
            side: side.map(|side| side.id.to_owned()),
            columns: if self.only_shown_columns && side.is_none() {
                stage.preferences.columns_of(algorithm)
            } else {
                Vec::new()
            },
            numbers: Numbers { notation: self.notation, ..Numbers::default() },
            explain: self.explain && side.is_none(),
        };
        let (format, target, ctx) =
            (Format::Csv(stage.preferences.csv_dialect), path.clone(), ctx.clone());
        let problem = stage.session.problem.clone();
        let (sender, receiver) = mpsc::channel();
        thread::spawn(move || {
            let table = Table::new(&problem, &trace, &selection).map_err(|error| error.to_string());
            let write = |table: Table| {
                files::replace(&target, |out| table.write(format, out, &Progress::default()))
                    .map_err(|error| error.to_string())
            };
            _ = sender.send(table.and_then(write));
            ctx.request_repaint();
        });
        (self.writing, self.failure) = (Some((path, receiver)), None);
    }

    fn take_outcome(&mut self, stage: &mut Stage) {
        let Some((path, receiver)) = &self.writing else { return };
        match receiver.try_recv() {
            Err(TryRecvError::Empty) => return,
            Ok(Ok(())) => {
                stage.prefer(|preferences| {
                    preferences.export_folder = path.parent().map(PathBuf::from)
                });
                stage.emit(Toast::success(format!("Saved {}", path.display())));
                stage.emit(Action::CloseDialog);
            }
            Ok(Err(reason)) => self.failure = Some(sentence(&reason)),
            Err(TryRecvError::Disconnected) => {
                self.failure = Some("The export stopped on a fault in Pixelstep.".to_owned())
            }
        }
        self.writing = None;
    }
}
