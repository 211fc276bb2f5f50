//! The two runs on the grid, side by side or overlaid, and their explanations.

use eframe::egui::{self, Rect, Stroke, Ui, UiBuilder, vec2};

use super::{CompareMode, as_rival};
use crate::app::grid::{Grid, Layers};
use crate::app::look::text::Text;
use crate::app::look::{GAP, SMALL, color, widgets};
use crate::app::panels::explanation;
use crate::app::state::Stage;
use crate::teach::compare;
use crate::trace::{Annotations, Role, Shape};

const CAPTION_HEIGHT: f32 = 24.0;
const LEAST_FOR_TWO_COLUMNS: f32 = 400.0;

impl CompareMode {
    pub fn show_grids(
        &mut self,
        ui: &mut Ui,
        rect: Rect,
        first: &mut Grid,
        layers: Layers,
        stage: &mut Stage,
    ) {
        let both = Some(stage.session.trace.bounds().union(self.session.trace.bounds()));
        let overlay = self.annotated(first, layers.overlay.clone(), stage);
        let names = compare::names([&stage.session.problem, &self.session.problem]);
        if self.shares_grid(stage) {
            let ghost =
                (!stage.session.is_asking).then(|| (self.session.trace.clone(), self.session.step));
            let rect = caption(ui, rect, &format!("■ {}     ◯ {}", names[0], names[1]), stage);
            return first.draw(ui, rect, stage, Layers { overlay, ghost, extent: both, ..layers });
        }
        // The cut that leaves the shape larger.
        let shape = both.map_or(vec2(1.0, 1.0), |bounds| {
            vec2(bounds.width() as f32, bounds.height() as f32) + vec2(1.0, 1.0)
        });
        let scale = |half: egui::Vec2| ((half - vec2(70.0, 75.0)) / shape).min_elem();
        let kept = self.is_stacked.filter(|_| first.chosen_camera().is_some());
        let is_stacked = kept.unwrap_or(
            scale(rect.size() * vec2(1.0, 0.5)) > 1.15 * scale(rect.size() * vec2(0.5, 1.0)),
        );
        self.is_stacked = Some(is_stacked);
        let (a, b) = if is_stacked {
            rect.split_top_bottom_at_fraction(0.5)
        } else {
            rect.split_left_right_at_fraction(0.5)
        };
        let layers = Layers { overlay, extent: both, ..layers };
        first.draw(ui, caption(ui, a, &names[0], stage), stage, layers.clone());
        self.grid.mirror(first);
        as_rival(&self.session, stage, |stage| {
            self.grid.draw(ui, caption(ui, b, &names[1], stage), stage, layers)
        });
        let border = if is_stacked { b.right_top() } else { b.left_bottom() };
        ui.painter()
            .line_segment([b.left_top(), border], Stroke::new(1.0, color(stage.palette.border)));
    }

    /// Adds a cross on each pixel that differs so far. A question must not be answered by one.
    fn annotated(&self, grid: &Grid, mut annotations: Annotations, stage: &Stage) -> Annotations {
        let (a, b) = (stage.session, &self.session);
        let steps = [a.step, b.step].map(|step| {
            if a.is_asking { a.position.checked_sub(1).map(|k| k.min(step)) } else { Some(step) }
        });
        if let (Some(difference), [Some(first), Some(second)]) = (self.difference(), steps) {
            for pixel in
                difference.so_far([&a.trace, &b.trace], [first, second], grid.view.visible())
            {
                annotations.add(Role::Flaw, Shape::Cross(pixel));
            }
        }
        annotations
    }

    pub fn show_explanations(&mut self, ui: &mut Ui, stage: &mut Stage, scale: f32) {
        let room = ui.available_rect_before_wrap();
        let (first, second) =
            if room.width() < LEAST_FOR_TWO_COLUMNS && room.height() > 0.3 * room.width() {
                let (top, bottom) = room.split_top_bottom_at_fraction(0.5);
                (top.with_max_y(top.bottom() - 2.0), bottom.with_min_y(bottom.top() + 2.0))
            } else {
                let (left, right) = room.split_left_right_at_fraction(0.5);
                (left.with_max_x(left.right() - GAP), right.with_min_x(right.left() + GAP))
            };
        let mut half =
            |name, rect: Rect| ui.new_child(UiBuilder::new().id_salt(name).max_rect(rect));
        explanation::show(&mut half("A", first), stage, "A · ", 0.9 * scale);
        let mut right = half("B", second);
        as_rival(&self.session, stage, |stage| {
            explanation::show(&mut right, stage, "B · ", 0.9 * scale)
        });
    }
}

/// Paints a name over a grid, and gives the room that is left.
fn caption(ui: &Ui, rect: Rect, markup: &str, stage: &Stage) -> Rect {
    let (strip, rest) = rect.split_top_bottom_at_y(rect.top() + CAPTION_HEIGHT);
    ui.painter().rect_filled(strip, 0.0, color(stage.palette.panel));
    widgets::paint_left(
        ui,
        strip,
        GAP,
        Text::new(markup, SMALL + 1.0).shrunk_to(ui.ctx(), strip.width() - 2.0 * GAP),
    );
    rest
}
