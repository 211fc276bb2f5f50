//! Someone else's table as it was marked. Showing it changes none of the user's own work.

use eframe::egui::Ui;

use super::cells::Cells;
use super::cursor::Cursor;
use super::{picture, told_cell, verdict};
use crate::app::grid::{Grid, Layers};
use crate::app::state::{Session, Stage, TypedTable};
use crate::teach::check::Report;

pub(in crate::app::modes) struct Viewer {
    table: TypedTable,
    shown: Session,
    cursor: Cursor,
}

impl Viewer {
    pub fn new(report: &Report, session: &Session) -> Self {
        let (mut shown, mut cursor) = (session.twin(), Cursor::default());
        report.marked_as.iter().for_each(|problem| shown.preview(problem.clone()));
        let (row, column) = report.table.first_error.unwrap_or_default();
        cursor.suggest(row, column);
        let mut table = TypedTable::as_read(&report.table);
        table.widen(1);
        Self { table, shown, cursor }
    }

    /// Says whether the run is yet to come.
    pub fn follow(&mut self, report: &Report) -> bool {
        let is_running = self.shown.poll();
        self.shown.seek(picture::reach(Some(report)).unwrap_or(0));
        is_running
    }

    pub fn show_cells(&mut self, ui: &mut Ui, report: &Report, stage: &Stage) {
        let cells = Cells { table: &self.table, marked: Some(&report.table), is_editable: false };
        let height = (ui.available_height() - 4.0).max(60.0);
        cells.show(ui, height, &mut self.cursor, &mut stage.about(&self.shown, &mut Vec::new()));
    }

    pub fn show_verdict(&self, ui: &mut Ui, report: &Report, stage: &mut Stage) {
        let (cell, mut actions) = (told_cell(report, &self.cursor), Vec::new());
        verdict::show(ui, report, cell, &mut stage.about(&self.shown, &mut actions));
        stage.actions.append(&mut actions);
    }

    pub fn draw(&self, ui: &Ui, grid: &mut Grid, report: &Report, stage: &Stage) {
        let (mut layers, mut actions) = (Layers::default(), Vec::new());
        let shown = &mut stage.about(&self.shown, &mut actions);
        picture::prepare(Some(report), told_cell(report, &self.cursor), &mut layers, shown);
        grid.draw(ui, ui.available_rect_before_wrap(), shown, layers);
    }
}
