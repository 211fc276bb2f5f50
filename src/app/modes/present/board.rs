//! Shares the screen among the notes, the grid, the panels and the step's text, so that none is cut off.
//!
//! Nobody can scroll from a clicker. So each part is measured, and text shrinks where it must.

use std::sync::Arc;

use eframe::egui::{self, Id, Panel, Rect, Ui, UiBuilder, vec2};

use super::clicker;
use crate::app::look::layout::filled;
use crate::app::look::text::Text;
use crate::app::look::widgets::{self, HEADING_HEIGHT};
use crate::app::look::{BODY, GAP, SMALL_GAP};
use crate::app::modes::Screen;
use crate::app::modes::compare::CompareMode;
use crate::app::panels::{
    TableState, code, explanation, notes, show_chart, show_side, show_step_table,
};
use crate::app::state::Stage;
use crate::teach::lesson::Panel::{self as Shown, Chart, Code, Side, Table};
use crate::teach::lesson::notes::Block;

const TEXT_SCALE: f32 = 1.0;
const TABLE_TEXT: f32 = BODY + 1.5;
const MARGIN: f32 = 16.0;
/// So many of a slide's steps are measured for the height of their text.
const MOST_MEASURED: usize = 48;

pub(super) struct Board {
    table: TableState,
    side: TableState,
    /// What the sizes were found for: a run, a screen and some panels.
    key: Option<Id>,
    text_height: Option<f32>,
    /// For parts that are measured by showing them. They only shrink, so that nothing jitters.
    code_size: f32,
    totals_size: f32,
}

/// It has room for `all` of the notes from the start, so that the grid holds still when the answer comes.
pub(super) fn show_notes(ui: &mut Ui, all: &[Block], shown: &[Block], stage: &Stage) {
    let room = vec2(ui.available_width() - 2.0 * MARGIN, 0.2 * ui.available_height());
    let height = |size| notes::height(ui.ctx(), all, size, room.x);
    let size = notes::largest(16, room.y, height).max(11.0);
    let panel = Panel::top("slide notes")
        .resizable(false)
        .exact_size(height(size).min(2.0 * room.y).ceil() + 12.0);
    panel.frame(filled(stage.palette.paper, MARGIN as i8, 6)).show(ui, |ui| {
        egui::ScrollArea::vertical()
            .min_scrolled_height(0.0)
            .show(ui, |ui| notes::show(ui, shown, size))
    });
}

pub(super) fn show_setup(ui: &mut Ui, stage: &Stage) {
    let lines = stage.session.trace.setup(stage.voice);
    // A line may break only between two items.
    let item =
        |item: &str| if item.len() < 48 { item.replace(' ', "\u{a0}") } else { item.to_owned() };
    let markup =
        Vec::from_iter(lines.iter().flat_map(|line| line.split('\t')).map(item)).join("      ");
    let room = vec2(ui.available_width() - 2.0 * MARGIN, 0.17 * ui.available_height());
    let height = |size| Text::new(&markup, size).wrap(room.x).galley(ui.ctx()).size().y;
    let size = notes::largest(15, room.y, height);
    let panel =
        Panel::bottom("slide set-up").resizable(false).exact_size(height(size).ceil() + 10.0);
    panel
        .frame(filled(stage.palette.panel, MARGIN as i8, 4))
        .show(ui, |ui| Text::new(&markup, size).show(ui));
}

impl Board {
    pub fn new() -> Self {
        let (table, side) = (TableState::that_must_fit(), TableState::that_must_fit());
        Self { table, side, key: None, text_height: None, code_size: 0.0, totals_size: 0.0 }
    }

    pub fn begin(&mut self, ui: &Ui, rival: Option<usize>, stage: &Stage) {
        let (room, look) = (ui.available_size(), &stage.preferences.look);
        let panels = Vec::from_iter(look.panels.iter().map(|&panel| panel as u8));
        let run = (Arc::as_ptr(&stage.session.trace), rival, clicker::range(stage.state));
        let key = Id::unique((
            run,
            room.x as i32,
            room.y as i32,
            panels,
            stage.preferences.language.map(|it| it as u8),
        ));
        // While a handle is dragged, the grid must not move under it.
        if self.key != Some(key) && !ui.input(|input| input.pointer.any_down()) {
            (self.key, self.text_height, self.code_size, self.totals_size) =
                (Some(key), None, BODY + 1.0, BODY);
        }
    }

    pub fn show_explanation(
        &mut self,
        ui: &mut Ui,
        compared: Option<&mut CompareMode>,
        stage: &mut Stage,
    ) {
        let (screen, width) = (ui.ctx().content_rect().size(), ui.available_width() - 2.0 * MARGIN);
        let height = *self.text_height.get_or_insert_with(|| {
            let (first, last) = clicker::range(stage.state);
            let steps = || {
                (first..last)
                    .step_by((last.saturating_sub(first) / MOST_MEASURED).max(1))
                    .chain([last])
            };
            let wanted = match compared.as_ref().and_then(|compared| compared.rival()) {
                Some(rival) => {
                    let of = |stage: &Stage| {
                        explanation::wanted_height(
                            ui.ctx(),
                            stage,
                            steps(),
                            width / 2.0 - GAP,
                            0.9 * TEXT_SCALE,
                        )
                    };
                    of(stage).max(of(&stage.about(rival, &mut Vec::new())))
                }
                None => explanation::wanted_height(ui.ctx(), stage, steps(), width, TEXT_SCALE),
            };
            // Long texts are rare, and shrink a little.
            wanted
                .min(0.2 * screen.y)
                .max(0.84 * wanted)
                .clamp(86.0, (0.33 * screen.y).max(86.0))
                .ceil()
                + 12.0
        });
        let panel = Panel::bottom("slide text").resizable(false).exact_size(height);
        panel.frame(filled(stage.palette.paper, MARGIN as i8, 6)).show(ui, |ui| match compared {
            Some(compared) => compared.show_explanations(ui, stage, TEXT_SCALE),
            None => explanation::show(ui, stage, "", TEXT_SCALE),
        });
    }

    /// The code has a column of its own, and tables and the chart share one, two at a time.
    pub fn show_panels(
        &mut self,
        ui: &mut Ui,
        shown: &[Shown],
        mut compared: Option<&mut CompareMode>,
        stage: &mut Stage,
    ) {
        let numbers =
            Vec::from_iter([Table, Side, Chart].into_iter().filter(|panel| shown.contains(panel)));
        let mut columns = Vec::from_iter(shown.contains(&Code).then_some(&[Code][..]));
        columns.extend(numbers.chunks(if compared.is_some() { 1 } else { 2 }));
        if columns.is_empty() {
            return;
        }
        let wanted = self.widths(ui.ctx(), &columns, compared.as_deref_mut(), stage);
        let (room, gaps) = (ui.available_size(), GAP * (columns.len() + 1) as f32);
        let panel = if room.x < room.y * 1.2 && ui.ctx().content_rect().aspect_ratio() < 1.0 {
            Panel::bottom("slide panels below").exact_size((0.5 * room.y).round())
        } else {
            let most = room.x * if columns.len() == 1 { 0.55 } else { 0.7 };
            Panel::right("slide panels")
                .exact_size((wanted.iter().sum::<f32>() + gaps).min(most).round())
        };
        panel.resizable(false).frame(filled(stage.palette.panel, GAP as i8, 6)).show(ui, |ui| {
            let whole = ui.available_rect_before_wrap();
            let (scale, mut left) =
                ((whole.width() + 2.0 * GAP - gaps) / wanted.iter().sum::<f32>(), whole.left());
            for (column, width) in columns.iter().zip(&wanted) {
                let height = (whole.height() + SMALL_GAP) / column.len() as f32;
                for (row, &panel) in column.iter().enumerate() {
                    let rect = Rect::from_min_size(
                        egui::pos2(left, whole.top() + row as f32 * height),
                        vec2(width * scale, height - SMALL_GAP),
                    );
                    let ui = &mut ui.new_child(UiBuilder::new().id_salt(panel.id()).max_rect(rect));
                    self.show_panel(ui, panel, compared.as_deref_mut(), stage);
                }
                left += width * scale + GAP;
            }
        });
        if self.widths(ui.ctx(), &columns, compared, stage) != wanted {
            ui.ctx().request_repaint();
        }
    }

    fn widths(
        &self,
        ctx: &egui::Context,
        columns: &[&[Shown]],
        compared: Option<&mut CompareMode>,
        stage: &Stage,
    ) -> Vec<f32> {
        let of_both = compared.map(CompareMode::fit_tables);
        let width = |panel: &Shown| match panel {
            Table => of_both.map_or(self.table.wanted_width(TABLE_TEXT), |width| width.max(275.0)),
            Side => self.side.wanted_width(BODY),
            Code => code::natural_width(ctx, stage, BODY + 1.0).min(400.0),
            _ => 240.0,
        };
        columns.iter().map(|column| column.iter().map(width).fold(150.0, f32::max)).collect()
    }

    fn show_panel(
        &mut self,
        ui: &mut Ui,
        panel: Shown,
        compared: Option<&mut CompareMode>,
        stage: &mut Stage,
    ) {
        let room = ui.available_size();
        match (panel, compared) {
            // The totals would tell a class how it ends, so they wait for the end.
            (Table, Some(compared)) if clicker::has_shown_all(stage.state) => {
                compared.show_summary(ui, stage, self.totals_size);
                shrink(ui, &mut self.totals_size, room.y);
            }
            (Table, Some(compared)) => compared.show_tables(ui, room.y, stage),
            (Table, None) => {
                let size = if room.y < 150.0 { BODY - 1.0 } else { TABLE_TEXT };
                show_step_table(ui, room.y, size, &mut self.table, stage)
            }
            (Code, _) => {
                code::show_card(ui, code::Telling::on(stage), stage, self.code_size);
                shrink(ui, &mut self.code_size, room.y);
            }
            (Side, _)
                if let Some(side) = stage.preferences.look.side_of(&stage.session.problem) =>
            {
                widgets::heading(ui, &stage.session.trace.side_title(side).to_uppercase());
                let size = if room.y < 170.0 { BODY - 2.0 } else { BODY };
                show_side(
                    ui,
                    room - vec2(0.0, HEADING_HEIGHT + SMALL_GAP),
                    size,
                    side,
                    &mut self.side,
                    stage,
                );
            }
            _ => show_chart(ui, stage),
        }
    }
}

fn shrink(ui: &Ui, size: &mut f32, room: f32) {
    let used = ui.min_rect().height();
    if used > room + 0.5 && *size > 6.0 {
        *size = ((2.0 * *size * (room / used).sqrt()).floor() / 2.0).max(6.0);
        ui.ctx().request_discard("the text of a slide must shrink");
        ui.ctx().request_repaint();
    }
}
