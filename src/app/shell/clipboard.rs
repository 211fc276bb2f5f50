//! What goes to the clipboard, and what comes from it.

use std::io::Cursor;

use eframe::egui;

use crate::app::look::Toast;
use crate::app::state::{Preferences, Session};
use crate::catalog;
use crate::export::{Format, Selection, Table};
use crate::problem::Problem;
use crate::trace::{Numbers, Progress, plural};

/// More than this would stall both the clipboard and whatever it is pasted into.
const MOST_COPIED_ROWS: usize = 100_000;
const MOST_COPIED_BYTES: usize = 8 << 20;

/// A whole command line will do as a problem.
pub(super) fn problem_in(text: &str) -> Result<Problem, Toast> {
    let command =
        text.trim().strip_prefix("pixelstep ").and_then(|command| command.trim().split_once(' '));
    catalog::parse(command.map_or(text, |(_, problem)| problem))
        .map_err(|error| Toast::failure(format!("The clipboard holds no problem: {error}")))
}

pub(super) fn copy_problem(ctx: &egui::Context, problem: &Problem) -> Toast {
    ctx.copy_text(problem.to_string());
    Toast::success("Copied the problem as one line of text.")
}

pub(super) fn copy_table(
    ctx: &egui::Context,
    session: &Session,
    preferences: &Preferences,
) -> Toast {
    let Session { problem, trace, .. } = session;
    let too_long = || Toast::failure("The table is too long to copy. Export it as CSV.");
    if trace.count() > MOST_COPIED_ROWS {
        return too_long();
    }
    let selection = Selection {
        columns: preferences.columns_of(problem),
        numbers: Numbers { notation: preferences.voice().numbers.notation, ..Numbers::default() },
        symbols: preferences.voice().symbols,
        ..Selection::default()
    };
    let table = match Table::new(problem, trace, &selection) {
        Ok(table) => table,
        Err(error) => return Toast::failure(error.to_string()),
    };
    let mut text = Cursor::new(vec![0; MOST_COPIED_BYTES].into_boxed_slice());
    if table.write(Format::Tsv, &mut text, &Progress::default()).is_err() {
        return too_long();
    }
    let written = &text.get_ref()[..text.position() as usize];
    ctx.copy_text(String::from_utf8_lossy(written).into_owned());
    let rows = plural(trace.count(), "row");
    Toast::success(format!("Copied {rows}, ready to paste into a spreadsheet."))
}
