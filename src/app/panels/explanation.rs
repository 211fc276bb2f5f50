//! The current step in words and numbers, or as a question.

use eframe::egui::{Context, ScrollArea, Ui};

use crate::app::look::text::Text;
use crate::app::state::{Inquiry, Stage};
use crate::geometry::Rgb;
use crate::trace::{Account, ColumnRole, Paper};

/// Text shrinks by these factors to fit before it has to scroll.
const SHRINKING: [f32; 5] = [1.0, 0.93, 0.86, 0.8, 0.72];
const SCROLL_BAR: f32 = 6.0;

/// Markup, its size and its color.
pub(in crate::app) type Line = (String, f32, Rgb);

/// The room that a step's text gets.
pub(in crate::app) fn height(ctx: &Context) -> f32 {
    let window = ctx.content_rect().height();
    (0.21 * window).clamp(140.0, 200.0).min(0.28 * window)
}

/// `prefix` names the run where there are two. `scale` is 1 in the usual window.
pub(in crate::app) fn show(ui: &mut Ui, stage: &Stage, prefix: &str, scale: f32) {
    let (step, palette) = (stage.session.step, stage.palette);
    let heading = format!("{prefix}Step {}", stage.number(step));
    if let Some(inquiry) = stage.inquiry() {
        return show_lines(ui, &answer(inquiry, prefix, stage), scale);
    }
    if let Some(question) = &stage.question {
        let hint = ("Press → to see the answer.".to_owned(), 14.0, palette.muted);
        return show_lines(
            ui,
            &[
                (format!("**{heading}**"), 16.0, palette.text),
                (question.markup(), 19.0, palette.text),
                hint,
            ],
            scale,
        );
    }
    show_lines(ui, &told(stage, step, prefix, ui.available_width()), scale);
}

fn told(stage: &Stage, step: usize, prefix: &str, width: f32) -> Vec<Line> {
    let (heading, palette) = (format!("{prefix}Step {}", stage.number(step)), stage.palette);
    let explanation = stage.session.trace.explain(step, stage.voice);
    let mut lines = vec![
        (format!("**{heading} · {}**", explanation.title), 16.0, palette.text),
        (explanation.sentence, 15.0, palette.text),
    ];
    // Small enough that a usual formula keeps to one line on a phone.
    let size = if width < 400.0 { 16.5 } else { 19.0 };
    lines.extend(explanation.working.into_iter().map(|formula| (formula, size, palette.text)));
    lines.extend(explanation.notes.into_iter().map(|note| (note, 14.0, palette.note)));
    lines
}

/// The height that the longest text of some steps needs, at full size.
pub(in crate::app) fn wanted_height(
    ctx: &Context,
    stage: &Stage,
    steps: impl Iterator<Item = usize>,
    width: f32,
    scale: f32,
) -> f32 {
    let height = |(markup, size, _): Line| {
        Text::new(&markup, (2.0 * size * scale).round() / 2.0)
            .wrap(width - SCROLL_BAR)
            .galley(ctx)
            .size()
            .y
            + 4.0 * scale
    };
    let last = stage.session.trace.last();
    steps
        .map(|step| told(stage, step.min(last), "", width).into_iter().map(height).sum())
        .fold(0.0, f32::max)
}

/// Why a cell is drawn or is not, with the step that decided it.
fn answer(inquiry: &Inquiry, prefix: &str, stage: &Stage) -> Vec<Line> {
    let (cell, palette) = (inquiry.cell, stage.palette);
    let mut lines = Vec::new();
    match &inquiry.account {
        None => lines.push((
            format!(
                "**{prefix}{cell}** · Ask first keeps that back, until the run has come to it."
            ),
            15.0,
            palette.text,
        )),
        Some(Account { is_drawn, step, sentence }) => {
            let verb = if matches!(stage.session.trace.paper(), Paper::Canvas(_)) {
                "filled"
            } else {
                "drawn"
            };
            let not = if *is_drawn { "" } else { " not" };
            lines.push((
                format!("**{prefix}{cell} is{not} {verb}.** {sentence}"),
                16.0,
                palette.text,
            ));
            if let Some(told) = step.map(|step| stage.session.trace.explain(step, stage.voice)) {
                lines.push((told.sentence, 15.0, palette.text));
                // Where a choice is explained, the working is that of the next one.
                let is_about_cell = stage.session.problem.column(ColumnRole::Decision).is_none();
                lines.extend(
                    told.working
                        .into_iter()
                        .filter(|_| is_about_cell)
                        .map(|formula| (formula, 16.5, palette.text)),
                );
                lines.extend(told.notes.into_iter().map(|note| (note, 14.0, palette.note)));
            }
        }
    }
    lines.extend(inquiry.has_keys.then(|| {
        ("The arrows move to another cell, and Esc ends.".to_owned(), 13.0, palette.muted)
    }));
    lines
}

/// Fills the room there is, as large as fits.
pub(in crate::app) fn show_lines(ui: &mut Ui, lines: &[Line], scale: f32) {
    let (room, gap) = (ui.available_size(), 4.0 * scale);
    // Where all is enlarged, smaller text can still be read.
    let least = if ui.ctx().zoom_factor() >= 1.2 { 10.5 } else { 12.0 };
    let texts = |shrink: f32| {
        lines.iter().map(move |(markup, size, color)| {
            Text::new(markup, ((2.0 * size * scale * shrink).round() / 2.0).max(least))
                .color(*color)
                .wrap(room.x - SCROLL_BAR)
        })
    };
    let fits = |&shrink: &f32| {
        texts(shrink).map(|text| text.galley(ui.ctx()).size().y + gap).sum::<f32>() - gap <= room.y
    };
    let shrink = SHRINKING.into_iter().find(fits).unwrap_or(SHRINKING[SHRINKING.len() - 1]);
    ScrollArea::vertical().id_salt("explanation").min_scrolled_height(0.0).auto_shrink(false).show(
        ui,
        |ui| {
            ui.spacing_mut().item_spacing.y = gap;
            texts(shrink).for_each(|text| _ = text.show(ui));
        },
    );
}
