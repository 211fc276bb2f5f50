//! Check: a student's table, typed, pasted, opened or dropped, marked as it changes.

mod cells;
mod columns;
mod cursor;
mod picture;
mod verdict;
mod viewer;

pub(super) use viewer::Viewer;

use std::rc::Rc;
use std::sync::Arc;

use eframe::egui::{self, Ui};

use super::handing::{self, show_problem};
use super::{Bench, Screen};
use crate::app::look::layout::{self, Pane, Part, Plan};
use crate::app::look::text::Text;
use crate::app::look::{SMALL, SMALL_GAP, Toast, touch, widgets};
use crate::app::platform::{Job, Runner};
use crate::app::state::{
    Action, Command, Edit, Handed, OwnTable, Session, Stage, State, Tab, TypedTable,
};
use crate::problem::{Error, Problem};
use crate::teach::check::{Binding, Checker, Mark, MarkedCell, Report, Rules, Verdict};
use cells::Cells;
use cursor::Cursor;

#[derive(Clone, PartialEq)]
struct Submission {
    problem: Problem,
    table: OwnTable,
    is_strict: bool,
}

impl Job for Submission {
    type Output = Report;

    fn work(&self) -> Result<Report, Error> {
        let binding = if self.is_strict { Binding::All } else { Binding::Stated };
        let checker = Checker::new(&self.problem, &Rules { binding, ..Rules::default() })?;
        Ok(match &self.table {
            OwnTable::Empty => Report::default(),
            OwnTable::Typed(table) => {
                checker.check_cells(&table.headings, &table.rows, &table.choices)
            }
            OwnTable::File { bytes, .. } => checker.check(bytes),
        })
    }
}

pub(in crate::app) struct CheckMode {
    runner: Runner<Submission>,
    checked: Option<(Submission, Rc<Report>)>,
    /// The report from before the cell that is being typed, so that half a number gives nothing away.
    settled: Option<Rc<Report>>,
    /// The cells on show: the student's, those read from their file, or ready headings.
    table: Arc<TypedTable>,
    /// The run under the conventions that the table was marked by.
    shown: Session,
    cursor: Cursor,
    /// A narrow window starts on the table, since nothing can be done without one.
    is_new: bool,
}

/// A single line is a problem or a value, unless it lists pixels.
fn is_table(text: &str) -> bool {
    text.trim().contains('\n')
        || text.matches(['(', '[', ',']).count() >= 3
            && !text.contains("--")
            && text.matches([')', ']', ' ']).count() >= 3
}

/// The selected cell if there is something to tell of it, or else the first mistake.
fn told_cell<'a>(report: &'a Report, cursor: &Cursor) -> Option<&'a MarkedCell> {
    let Report { table, verdict, .. } = report;
    let cell = |(row, column): (usize, usize)| table.rows.get(row)?.get(column);
    // The working of a right cell would give the rest of its row away.
    let least = if *verdict == Verdict::Correct { Mark::Right } else { Mark::Followed };
    let selected = cell((cursor.row, cursor.column)).filter(|cell| cell.mark >= least);
    selected.or_else(|| cell(table.first_error?))
}

impl CheckMode {
    pub(super) fn new(state: &State) -> Box<Self> {
        let (runner, table) =
            (Runner::new(state.platform.jobs), Arc::new(TypedTable::ready(&state.session.problem)));
        let mut cursor = Cursor::default();
        cursor.suggest(0, 0);
        Box::new(Self {
            runner,
            checked: None,
            settled: None,
            table,
            shown: state.session.twin(),
            cursor,
            is_new: true,
        })
    }

    fn told_cell(&self) -> Option<&MarkedCell> {
        told_cell(self.settled.as_ref()?, &self.cursor)
    }

    fn show_table(&mut self, ui: &mut Ui, stage: &mut Stage) {
        handing::show_tabs(ui, Handed::Table, stage);
        let marked = self.checked.as_ref().map(|(_, report)| &report.table);
        let cells = Cells {
            table: &self.table,
            marked,
            is_editable: marked.is_none_or(|marked| !marked.is_cut_short),
        };
        widgets::heading_with(ui, "YOUR TABLE", |ui| {
            let [column, open, clear] = widgets::links(ui, ["Add a column", "Open…", "Clear"]);
            // A phone has no key for it.
            if touch::is_used(ui.ctx())
                && stage.state.offers(Command::PasteProblem)
                && widgets::link(ui, "Paste").clicked()
            {
                stage.emit(Command::PasteProblem);
            }
            if column.clicked() {
                cells.edit(Edit::Single, stage, |table| table.widen(table.headings.len() + 1));
                self.cursor.select(0, self.table.headings.len());
            }
            if open.clicked() {
                stage.emit(Command::OpenTable);
            }
            if clear.clicked() {
                stage.emit(Action::Table(OwnTable::Empty, Edit::Single));
                let undo = Command::Undo.tooltip(ui.ctx());
                stage.emit(Toast::success(format!("Cleared. {undo} brings the table back.")));
                self.cursor.suggest(0, 0);
            }
        });
        let has_legend = ui.available_height() > 300.0;
        let height = ui.available_height() - if has_legend { 20.0 + SMALL_GAP } else { SMALL_GAP };
        cells.show(ui, height.max(60.0), &mut self.cursor, stage);
        if has_legend {
            let legend = if cells.is_editable {
                "✓ right     ✗ wrong     ↳ follows from a mistake"
            } else {
                "Only the start of this long table is shown."
            };
            Text::new(legend, SMALL).color(stage.palette.muted).show(ui);
        }
    }

    fn take(&mut self, submission: Submission, report: Report) {
        let is_new_file = matches!(submission.table, OwnTable::File { .. })
            && self.checked.as_ref().is_none_or(|(old, _)| old.table != submission.table);
        if let OwnTable::File { .. } = submission.table {
            let is_read = !report.table.headings.is_empty();
            self.table = Arc::new(if is_read {
                TypedTable::as_read(&report.table)
            } else {
                TypedTable::ready(&submission.problem)
            });
        }
        if is_new_file {
            let (row, column) = report.table.first_error.unwrap_or((self.table.rows.len(), 0));
            self.cursor.suggest(row, column);
        }
        self.checked = Some((submission, Rc::new(report)));
    }
}

impl Screen for CheckMode {
    fn tab(&self) -> Tab {
        Tab::Check
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench, stage: &mut Stage) {
        let Bench { grid, editor, panels, pane } = bench;
        if std::mem::take(&mut self.is_new) {
            *pane = Some(Pane::Table);
        }
        (stage.lit, editor.is_mute) = (None, true);
        let plan = Plan {
            panes: vec![Pane::Problem, Pane::Table],
            text_height: (0.3 * ui.ctx().content_rect().height()).clamp(110.0, 210.0),
            has_controls: false,
            code_width: 0.0,
        };
        layout::arrange(ui, &plan, pane, |ui, part| {
            let mut actions = Vec::new();
            match (part, self.settled.as_deref()) {
                (Part::Left, _) => {
                    panels.pick_algorithm(ui, stage, |_| true);
                    show_problem(ui, &mut panels.form, true, stage);
                }
                (Part::Title, _) => panels.pick_algorithm(ui, stage, |_| true),
                (Part::Pane(Pane::Problem), _) => show_problem(ui, &mut panels.form, true, stage),
                (Part::Right | Part::Pane(_), _) => self.show_table(ui, stage),
                (Part::Controls, _) => {}
                (Part::Text, None) => verdict::show_advice(
                    ui,
                    self.runner.wanted().is_some() && !self.cursor.is_typing,
                    stage,
                ),
                (Part::Text, Some(report)) => verdict::show(
                    ui,
                    report,
                    self.told_cell(),
                    &mut stage.about(&self.shown, &mut actions),
                ),
                (Part::Grid, report) => {
                    let (rect, mut layers) =
                        (editor.show_bar(ui, stage), editor.layers(&grid.view));
                    let shown = &mut stage.about(&self.shown, &mut actions);
                    picture::prepare(report, self.told_cell(), &mut layers, shown);
                    grid.draw(ui, rect, shown, layers);
                    editor.show_corner(ui, rect, &grid.view, stage);
                }
            }
            stage.actions.append(&mut actions);
        });
    }

    /// Checks the table anew if it or the problem has changed.
    fn follow(&mut self, state: &mut State) -> bool {
        let (session, homework) = (&mut state.session, &state.homework);
        (session.asks_first, session.is_asking) = (false, false);
        match &homework.table {
            OwnTable::Empty => self.table = Arc::new(TypedTable::ready(&session.problem)),
            OwnTable::Typed(table) => self.table = table.clone(),
            OwnTable::File { .. } => {}
        }
        let submission = Submission {
            problem: session.problem.clone(),
            table: homework.table.clone(),
            is_strict: homework.is_strict,
        };
        let is_blank = submission.table.is_blank();
        // The old marks stay until the new ones come, so that they do not flicker.
        self.checked.take_if(|(checked, _)| is_blank || checked.problem != submission.problem);
        let is_checked =
            is_blank || self.checked.as_ref().is_some_and(|(checked, _)| *checked == submission);
        self.runner.want((!is_checked).then_some(submission));
        if let Some((submission, outcome)) = self.runner.poll() {
            self.take(
                submission,
                outcome.unwrap_or_else(|error| Report::unreadable(&error.reason)),
            );
        }
        if !self.cursor.is_typing {
            self.settled = self.checked.as_ref().map(|(_, report)| report.clone());
        }
        match self
            .settled
            .as_ref()
            .and_then(|report| report.marked_as.as_ref())
            .filter(|&marked| *marked != session.problem)
        {
            Some(marked) if marked != self.shown.latest() => self.shown.preview(marked.clone()),
            Some(_) => {}
            None if !Arc::ptr_eq(&self.shown.trace, &session.trace) => self.shown = session.twin(),
            None => {}
        }
        let is_running = self.shown.poll();
        self.shown.seek(picture::reach(self.settled.as_deref()).unwrap_or(0));
        is_running || self.runner.wanted().is_some()
    }

    fn apply(&mut self, action: Action, state: &mut State, _: f64) -> Option<Action> {
        match action {
            Action::Table(table, _) => state.homework.table = table,
            Action::Paste(text) if is_table(&text) => {
                (state.toast, self.cursor.is_typing) = (None, false);
                state.homework.table = OwnTable::file("The clipboard", text.into_bytes());
            }
            action => return Some(action),
        }
        None
    }

    fn field(&self) -> Option<egui::Id> {
        Some(self.cursor.id())
    }
}
