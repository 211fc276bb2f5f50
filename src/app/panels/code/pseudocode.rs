//! The pseudocode, with the lines that ran in this step lit.

use eframe::egui::{Color32, Context, Rect, Ui, vec2};

use super::{MARGIN, row};
use crate::app::look::text::Text;
use crate::trace::{Code, CodeLine, markup};

pub(super) fn width(ctx: &Context, code: &Code, size: f32) -> f32 {
    let each = |line: &CodeLine| {
        line.indent as f32 * size + Text::new(&line.markup, size).galley(ctx).size().x
    };
    code.lines.iter().map(each).fold(0.0, f32::max).ceil() + 2.0 * MARGIN
}

/// Gives the part of the card from its first lit line to its last.
pub(super) fn show(ui: &mut Ui, code: &Code, lights: bool, size: f32) -> Rect {
    let (width, mut lit) = (ui.available_width(), Rect::NOTHING);
    for CodeLine { indent, markup, ran } in &code.lines {
        let left = MARGIN + *indent as f32 * size;
        let galley = Text::new(markup, size).wrap(width - left - 2.0).galley(ui.ctx());
        let is_lit = *ran && lights;
        let rect = row(ui, galley.size().y + 2.0, is_lit, || markup::plain(markup));
        lit = if is_lit { lit.union(rect) } else { lit };
        ui.painter().galley(rect.min + vec2(left, 2.0), galley, Color32::PLACEHOLDER);
    }
    lit
}
