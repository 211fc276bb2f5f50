//! A program's pixels over ours, and the reason for ours where the two first differ.

use eframe::egui::Ui;

use super::LabMode;
use crate::app::grid::Layers;
use crate::app::look::text::Text;
use crate::app::panels::explanation::{Line, show_lines};
use crate::app::state::Stage;
use crate::geometry::Bounds;
use crate::teach::lab::{Drawing, Verdict};
use crate::trace::{Account, Question, Role, Shape, markup};

/// More numbers than this could not be read anyway.
const MOST_NUMBERED: usize = 200;

fn account(drawing: Option<&Drawing>, stage: &Stage) -> Option<Account> {
    let drawing = drawing.filter(|drawing| drawing.problem == stage.session.problem)?;
    Some(stage.session.trace.account(drawing.first_difference()?, stage.voice))
}

pub(super) fn prepare(drawing: Option<&Drawing>, stage: &mut Stage) -> Layers {
    let mut layers = Layers {
        has_buttons: true,
        hides_handles: true,
        hides_labels: drawing.is_some(),
        ..Layers::default()
    };
    let step = account(drawing, stage).and_then(|account| account.step);
    let annotations =
        step.map(|step| stage.session.trace.annotations(step, stage.voice)).unwrap_or_default();
    stage.question =
        Some(Question { annotations, shows_pixels: drawing.is_some(), ..Question::new("", &[]) });
    let Some(Drawing { drawn, missing, extra, .. }) = drawing else { return layers };
    for (number, &pixel) in (1..).zip(drawn) {
        layers.overlay.cell(Role::Pending, pixel);
        if extra.contains(&pixel) {
            layers.overlay.add(Role::Flaw, Shape::Cross(pixel));
        }
        if number <= MOST_NUMBERED {
            layers.overlay.add(
                Role::Pending,
                Shape::Text { at: pixel.into(), markup: number.to_string(), width: 0.6 },
            );
        }
    }
    missing.iter().for_each(|&pixel| _ = layers.overlay.cell(Role::Flaw, pixel));
    let ours = stage.session.trace.bounds();
    let near = ours.grown(ours.width().max(ours.height()) + 4);
    layers.extent = Some(
        drawn.iter().copied().filter(|&pixel| near.contains(pixel)).fold(ours, Bounds::including),
    );
    layers
}

impl LabMode {
    pub(super) fn show_verdict(&self, ui: &mut Ui, stage: &Stage) {
        let palette = stage.palette;
        let Some(report) = &self.report else {
            let advice = match &self.path {
                _ if self.task.is_some() => "Testing…",
                Some(_) => "Pick the algorithm that the program is for, and run the test.",
                None => {
                    "Pick the algorithm that your program is for. Its pixels will lie over the right ones here."
                }
            };
            return show_lines(ui, &[(advice.to_owned(), 16.0, palette.muted)], 1.0);
        };
        let (title, tone) = match report.verdict {
            _ if self.task.is_some() => ("Testing again…", palette.muted),
            Verdict::Correct => ("✓ Correct", palette.chosen),
            Verdict::Wrong => ("✗ Wrong", palette.flaw),
            Verdict::Unusable => ("No verdict", palette.note),
        };
        let share = (report.failed > 0 && report.tried > 1 && self.task.is_none())
            .then(|| format!(" on {} of {} inputs", report.failed, report.tried));
        Text::new(&format!("{title}{}", share.unwrap_or_default()), 17.0)
            .bold(true)
            .color(tone)
            .show(ui);
        let plain = |text: &str| (markup::escape(text).replace("\\-", "-"), 15.0, palette.text);
        let mut lines: Vec<Line> = match (report.failures.get(self.chosen), report.verdict) {
            (Some(failure), _) => vec![plain(&failure.description())],
            (None, Verdict::Unusable) => report.notes.iter().map(|note| plain(note)).collect(),
            (None, _) if report.tried > 1 => {
                vec![plain("Every input gave the right pixels. This is one of them.")]
            }
            (None, _) => vec![plain("These are the right pixels.")],
        };
        if let Some(account) = account(self.drawing(), stage) {
            let told =
                account.step.map(|step| stage.session.trace.explain(step, stage.voice).sentence);
            lines.push((
                format!(
                    "**{} in the right run** · {} {}",
                    self.drawing().and_then(Drawing::first_difference).unwrap_or_default(),
                    account.sentence,
                    told.unwrap_or_default()
                ),
                15.0,
                palette.text,
            ));
        }
        if self.drawing().is_some() {
            let legend = "Your pixels are the purple squares, numbered in order. A × marks one too many, and a dashed red frame one that is missing.";
            lines.push((legend.to_owned(), 13.0, palette.muted));
        }
        show_lines(ui, &lines, 1.0);
    }
}
