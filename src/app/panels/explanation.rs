//! The current step in words and numbers.

use eframe::egui::{ScrollArea, Ui};

use crate::app::Stage;
use crate::app::look::text::{Text, grouped};

/// Text shrinks by these factors to fit before it has to scroll.
const SHRINKING: [f32; 4] = [1.0, 0.93, 0.86, 0.8];

/// `scale` is 1 in the usual window.
pub(in crate::app) fn show(ui: &mut Ui, stage: &Stage, scale: f32) {
    let step = stage.session.step;
    let explanation = stage.session.trace.explain(step, stage.voice);
    let title = format!("**Step {} · {}**", grouped(step as u64), explanation.title);
    let mut lines = vec![
        (title.as_str(), 16.0, stage.palette.text),
        (&explanation.sentence, 15.0, stage.palette.text),
    ];
    lines.extend(
        explanation.working.iter().map(|formula| (formula.as_str(), 19.0, stage.palette.text)),
    );
    lines.extend(explanation.notes.iter().map(|note| (note.as_str(), 14.0, stage.palette.note)));

    let (room, gap) = (ui.available_size(), 4.0 * scale);
    let texts = |shrink: f32| {
        lines.iter().map(move |&(markup, size, color)| {
            Text::new(markup, (2.0 * size * scale * shrink).round().max(24.0) / 2.0)
                .color(color)
                .wrap(room.x)
        })
    };
    let fits = |&shrink: &f32| {
        texts(shrink).map(|text| text.galley(ui.ctx()).size().y + gap).sum::<f32>() - gap <= room.y
    };
    let shrink = SHRINKING.into_iter().find(fits).unwrap_or(SHRINKING[SHRINKING.len() - 1]);
    ScrollArea::vertical().id_salt("explanation").auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = gap;
        texts(shrink).for_each(|text| _ = text.show(ui));
    });
}
