//! The lines of the derivation so far, and the buttons that go through them.

use eframe::egui::{self, Align, Frame, Layout, Margin, Panel, Sense, Shape, Ui};

use super::WhyMode;
use crate::app::look::icons::Icon;
use crate::app::look::layout::scrolled;
use crate::app::look::text::Text;
use crate::app::look::{BODY, GAP, RADIUS, SMALL, SMALL_GAP, color, widgets};
use crate::app::state::{Action, Command, Stage};
use crate::trace::Deduction;

impl WhyMode {
    pub(super) fn show_lines(&mut self, ui: &mut Ui, stage: &mut Stage) {
        let name = stage.session.problem.algorithm.name;
        widgets::heading_with(ui, &format!("WHY IT WORKS · {name}"), |ui| {
            if widgets::link(ui, "Close").on_hover_text("Esc").clicked() {
                stage.emit(Command::Why);
            }
        });
        let buttons =
            Panel::bottom("derivation buttons").frame(Frame::NONE).show_separator_line(false);
        buttons
            .resizable(false)
            .exact_size(42.0)
            .show(ui, |ui| ui.horizontal_centered(|ui| self.show_buttons(ui, stage)));
        let size = if ui.available_width() < 480.0 { BODY + 0.5 } else { BODY + 2.5 };
        scrolled(ui, "derivation", |ui| {
            for (index, line) in self.lines.iter().enumerate().take(self.current + 1) {
                let is_current = index == self.current;
                let response = show_line(ui, line, size, is_current, stage);
                if is_current && self.has_moved {
                    ui.scroll_to_rect(response.rect, None);
                }
                if !is_current
                    && response
                        .interact(Sense::CLICK)
                        .on_hover_cursor(egui::CursorIcon::PointingHand)
                        .clicked()
                {
                    stage.emit(Action::Deduction(index));
                }
            }
        });
        self.has_moved = false;
    }

    /// The current line, under as many before it as there is room for.
    pub(in crate::app::modes) fn show_last_lines(&self, ui: &mut Ui, stage: &Stage) {
        let Some(lines) = self.lines.get(..=self.current) else { return };
        widgets::heading(
            ui,
            &format!("WHY IT WORKS · {} / {}", self.current + 1, self.lines.len()),
        );
        let room = ui.available_size();
        let height = |line: &Deduction, size: f32| {
            let text = |markup: &str, size, inset: f32| {
                Text::new(markup, size).wrap(room.x - inset).galley(ui.ctx()).size().y + SMALL_GAP
            };
            2.0 * GAP
                + text(&line.text, size - 1.0, 20.0)
                + line.formulas.iter().map(|formula| text(formula, size + 1.0, 32.0)).sum::<f32>()
        };
        let size = (8..=17_u8)
            .rev()
            .map(f32::from)
            .find(|&size| height(&lines[self.current], size) <= room.y)
            .unwrap_or(8.0);
        let taken = lines.iter().rev().scan(0.0, |sum, line| {
            *sum += height(line, size);
            Some(*sum)
        });
        let count = taken.take_while(|&sum| sum <= room.y).count().max(1);
        for (index, line) in lines.iter().enumerate().skip(lines.len() - count) {
            show_line(ui, line, size, index == self.current, stage);
        }
    }

    fn show_buttons(&self, ui: &mut Ui, stage: &mut Stage) {
        let is_last = self.current + 1 >= self.lines.len();
        if ui.add_enabled(self.current > 0, egui::Button::new("Back")).clicked() {
            stage.emit(Command::Back);
        }
        if widgets::primary_button(ui, if is_last { "Done" } else { "Next" }).clicked() {
            stage.emit(if is_last { Command::Why } else { Command::Forward });
        }
        let place = format!("{} / {}", self.current + 1, self.lines.len());
        Text::new(&place, SMALL + 1.0).color(stage.palette.muted).show(ui);
        let Some(step) = self.step else { return };
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.spacing_mut().item_spacing.x = SMALL_GAP;
            let has_later = stage.session.step == step && step + 1 < stage.session.trace.last();
            let earlier = step.checked_sub(1);
            for (icon, name, goal) in [
                (Icon::Forward, "A later step", has_later.then_some(step + 1)),
                (Icon::Back, "An earlier step", earlier),
            ] {
                let button = ui.add_enabled_ui(goal.is_some(), |ui| {
                    widgets::icon_button(ui, icon, name, egui::Vec2::splat(28.0), false)
                });
                stage.actions.extend(goal.filter(|_| button.inner.clicked()).map(Action::Seek));
            }
            let whose =
                if ui.available_width() < 180.0 { "Step" } else { "With the numbers of step" };
            Text::new(&format!("{whose} {}", stage.number(step)), SMALL + 1.0)
                .color(stage.palette.muted)
                .show_within(ui, f32::INFINITY);
        });
    }
}

fn show_line(
    ui: &mut Ui,
    line: &Deduction,
    size: f32,
    is_current: bool,
    stage: &Stage,
) -> egui::Response {
    let (palette, backing) = (stage.palette, ui.painter().add(Shape::Noop));
    let ink = if is_current { palette.text } else { palette.muted };
    let frame = Frame::new().inner_margin(Margin::symmetric(10, GAP as i8)).show(ui, |ui| {
        ui.set_width(ui.available_width());
        Text::new(&line.text, size - 1.0).color(ink).show(ui);
        for formula in &line.formulas {
            Frame::new()
                .inner_margin(Margin { left: 12, ..Margin::ZERO })
                .show(ui, |ui| Text::new(formula, size + 1.0).color(ink).show(ui));
        }
    });
    if is_current {
        ui.painter().set(
            backing,
            Shape::rect_filled(frame.response.rect, RADIUS, color(palette.highlight)),
        );
    }
    frame.response
}
