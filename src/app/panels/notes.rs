//! A slide's notes, set as paragraphs and lists.

use eframe::egui::{self, Context, Ui, vec2};

use crate::app::look::layout::filled;
use crate::app::look::text::Text;
use crate::app::look::widgets;
use crate::app::state::Stage;
use crate::teach::lesson::notes::Block;

/// In ems.
const INDENT: f32 = 1.5;
const SPACING: f32 = 0.3;

fn indent(block: &Block, size: f32) -> f32 {
    if block.bullet.is_some() { INDENT * size } else { 0.0 }
}

pub(in crate::app) fn height(ctx: &Context, blocks: &[Block], size: f32, width: f32) -> f32 {
    let each = |block: &Block| {
        Text::new(&block.markup, size).wrap(width - indent(block, size)).galley(ctx).size().y
    };
    blocks.iter().map(|block| each(block) + (SPACING * size).round()).sum()
}

pub(in crate::app) fn show(ui: &mut Ui, blocks: &[Block], size: f32) {
    ui.scope(|ui| {
        (ui.spacing_mut().item_spacing, ui.spacing_mut().interact_size.y) =
            (vec2(0.0, (SPACING * size).round()), 0.0);
        let width = ui.available_width();
        for block in blocks {
            ui.horizontal_top(|ui| {
                if let Some(bullet) = &block.bullet {
                    let (_, rect) = ui.allocate_space(vec2(indent(block, size), 1.25 * size));
                    widgets::paint_left(ui, rect, 0.0, Text::new(bullet, size));
                }
                Text::new(&block.markup, size).show_within(ui, width - indent(block, size));
            });
        }
    });
}

/// The largest size at which `height` is within `room`.
pub(in crate::app) fn largest(most: u8, room: f32, height: impl Fn(f32) -> f32) -> f32 {
    (8..=most).rev().map(f32::from).find(|&size| height(size) <= room).unwrap_or(8.0)
}

/// A slide of text alone.
pub(in crate::app) fn show_alone(ui: &mut Ui, blocks: &[Block], stage: &Stage) {
    let side = (0.07 * ui.available_width()).min(100.0) as i8;
    egui::CentralPanel::default().frame(filled(stage.palette.paper, side, 28)).show(ui, |ui| {
        let room = ui.available_size();
        let size = largest(25.min((room.x / 22.0) as u8).max(14), room.y, |size| {
            height(ui.ctx(), blocks, size, room.x)
        });
        egui::ScrollArea::vertical().show(ui, |ui| show(ui, blocks, size));
    });
}
