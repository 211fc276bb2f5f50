//! The run as far as the student has come, with their pixels and the step that a cell belongs to.

use crate::app::grid::Layers;
use crate::app::state::Stage;
use crate::teach::check::{Mark, MarkedCell, Report, Verdict};
use crate::trace::Question;

/// The last step that may be shown, if any.
pub(super) fn reach(report: Option<&Report>) -> Option<usize> {
    let table = &report?.table;
    if report?.verdict == Verdict::Correct {
        return Some(usize::MAX);
    }
    let marked = table.rows.iter().flatten().filter(|cell| cell.mark != Mark::Unmarked);
    let by_cells = || marked.filter_map(|cell| cell.step).max()?.checked_sub(1);
    table.pixels.last().map(|&(step, _)| step).or_else(by_cells)
}

/// Keeps the grid from showing more than the student has answered, or has asked about in `cell`.
pub(super) fn prepare(
    report: Option<&Report>,
    cell: Option<&MarkedCell>,
    layers: &mut Layers,
    stage: &mut Stage,
) {
    let trace = &stage.session.trace;
    report.iter().for_each(|report| report.table.draw_pixels(trace, &mut layers.overlay));
    let explained = cell.and_then(|cell| cell.step).filter(|&step| step < trace.count());
    let annotations = explained.map(|step| trace.annotations(step, stage.voice));
    let is_finished = reach(report) == Some(usize::MAX) && annotations.is_none();
    stage.question = (!is_finished).then(|| Question {
        annotations: annotations.unwrap_or_default(),
        shows_pixels: reach(report).is_some(),
        ..Question::new("", &[])
    });
}
