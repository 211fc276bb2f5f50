//! Where the parts of a mode go: in three columns, or where those do not fit, behind tabs.
//!
//! In every layout the grid, the step's text and the controls are in view.

use eframe::egui::{self, CentralPanel, Frame, Margin, Panel, Ui, UiBuilder, Vec2, vec2};

use super::{GAP, SMALL_GAP, color, focus, palette, widgets};
use crate::geometry::Rgb;

const THREE_COLUMNS: Vec2 = vec2(900.0, 500.0);
const TWO_COLUMNS: f32 = 560.0;
/// Below this a grid shows nothing, and an open pane takes its place.
const LEAST_GRID: f32 = 130.0;
const LEAST_PANE: f32 = 170.0;
/// What a listing leaves for the grid and a question, as long as its own text stays legible.
const LEAST_MIDDLE: f32 = 345.0;
const LEAST_FOR_CODE: f32 = 360.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::app) enum Part {
    /// The side columns of a wide window.
    Left,
    Right,
    /// In a narrow window, a list that says what is shown, and one pane at a time.
    Title,
    Pane(Pane),
    Controls,
    Text,
    Grid,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::app) enum Pane {
    Problem,
    Lesson,
    Code,
    Table,
    Program,
    Notes,
    Chart,
    Totals,
}

impl Pane {
    fn label(self) -> &'static str {
        match self {
            Self::Problem => "Problem",
            Self::Lesson => "Lesson",
            Self::Code => "Code",
            Self::Table => "Table",
            Self::Program => "Program",
            Self::Notes => "Notes",
            Self::Chart => "Chart",
            Self::Totals => "Totals",
        }
    }
}

/// What a mode has to show.
pub(in crate::app) struct Plan {
    pub panes: Vec<Pane>,
    /// Fixed, so that the grid holds still while the text changes.
    pub text_height: f32,
    pub has_controls: bool,
    /// What the code needs, where that is more than a side usually has.
    pub code_width: f32,
}

impl Plan {
    /// Where something else has the place of the grid, and so there is no step to tell or to table.
    pub fn without_run(self) -> Self {
        Self { text_height: 0.0, has_controls: false, ..self }
    }

    fn has_run(&self) -> bool {
        self.text_height > 0.0
    }

    fn usual_pane(&self) -> Pane {
        self.panes
            .last()
            .copied()
            .filter(|_| !self.panes.contains(&Pane::Table))
            .unwrap_or(Pane::Table)
    }
}

pub(in crate::app) fn is_wide(ctx: &egui::Context) -> bool {
    let size = ctx.content_rect().size();
    size.x >= THREE_COLUMNS.x && size.y >= THREE_COLUMNS.y
}

/// `open` is the pane that a narrow window shows. With room beside the grid, one always does.
pub(in crate::app) fn arrange(
    ui: &mut Ui,
    plan: &Plan,
    open: &mut Option<Pane>,
    mut show: impl FnMut(&mut Ui, Part),
) {
    let (size, palette) = (ui.available_size(), palette(ui.ctx()));
    let is_wide = is_wide(ui.ctx());
    let (controls_height, margin) = if is_wide { (52.0, (18, 10)) } else { (44.0, (12, 6)) };
    let controls_height = if plan.has_controls { controls_height } else { 0.0 };
    let mut text_height = plan.text_height.min(0.36 * size.y).round();
    if is_wide {
        let frame = filled(palette.panel, 12, 0);
        let right = right_width(size.x);
        let most = (size.x - right - LEAST_MIDDLE).max(LEAST_FOR_CODE).min(0.4 * size.x);
        let for_code = (plan.code_width + 24.0).min(most);
        let left = (0.2 * size.x).clamp(250.0, 330.0).max(for_code);
        let left = side(Panel::left, "problem", left, size.x);
        let frame_left = frame.inner_margin(Margin { top: 12, ..frame.inner_margin });
        left.frame(frame_left).show(ui, |ui| show(ui, Part::Left));
        if plan.has_run() {
            let right = side(Panel::right, "numbers", right, size.x);
            right.frame(filled(palette.panel, 12, 8)).show(ui, |ui| show(ui, Part::Right));
        }
    } else if size.x >= TWO_COLUMNS {
        let for_code = if *open == Some(Pane::Code) { plan.code_width + 24.0 } else { 0.0 };
        let width = (0.45 * size.x).clamp(270.0, 420.0).max(for_code.min(0.6 * size.x)).round();
        let panel = Panel::right("pane beside").resizable(false).exact_size(width);
        panel.frame(filled(palette.panel, 12, 6)).show(ui, |ui| {
            show(ui, Part::Title);
            let pane =
                open.filter(|pane| plan.panes.contains(pane)).unwrap_or_else(|| plan.usual_pane());
            let index = plan.panes.iter().position(|&other| other == pane).unwrap_or(0);
            let labels = Vec::from_iter(plan.panes.iter().map(|pane| pane.label()));
            if let Some(index) = widgets::tabs(ui, &labels, index) {
                *open = Some(plan.panes[index]);
            }
            show_pane(ui, pane, &mut show);
        });
    } else {
        let title = Panel::top("title").resizable(false).exact_size(40.0);
        title.frame(filled(palette.panel, 12, 6)).show(ui, |ui| show(ui, Part::Title));
        let pane = open.filter(|pane| plan.panes.contains(pane));
        let tabs_height = widgets::TABS_HEIGHT + 2.0 * SMALL_GAP;
        if pane.is_some() {
            text_height = text_height.min((0.24 * size.y).round());
        }
        let room = (ui.available_height() - tabs_height - controls_height - text_height).max(0.0);
        let height = match (0.55 * room).max(LEAST_PANE) {
            _ if pane.is_none() => 0.0,
            height if room - height < LEAST_GRID => room,
            height => height.round(),
        };
        let panel = Panel::bottom("pane below").resizable(false).exact_size(tabs_height + height);
        panel.frame(filled(palette.panel, 12, SMALL_GAP as i8)).show(ui, |ui| {
            // The tabs stay at the bottom, so that the one just opened is still under the finger.
            let whole = ui.available_rect_before_wrap();
            let (above, tabs) = whole.split_top_bottom_at_y(whole.bottom() - widgets::TABS_HEIGHT);
            if let Some(pane) = pane {
                let above = above.with_max_y(above.bottom() - SMALL_GAP);
                show_pane(&mut ui.new_child(UiBuilder::new().max_rect(above)), pane, &mut show);
            }
            let choices =
                Vec::from_iter([None].into_iter().chain(plan.panes.iter().copied().map(Some)));
            let labels =
                Vec::from_iter(choices.iter().map(|pane| pane.map_or("Grid", Pane::label)));
            let index = choices.iter().position(|&other| other == pane).unwrap_or(0);
            let ui = &mut ui.new_child(UiBuilder::new().id_salt("tabs").max_rect(tabs));
            if let Some(index) = widgets::tabs(ui, &labels, index) {
                *open = choices[index];
            }
        });
    }
    if plan.has_controls {
        let panel = Panel::bottom("controls").resizable(false).exact_size(controls_height);
        panel.frame(filled(palette.panel, 12, 0)).show(ui, |ui| show(ui, Part::Controls));
    }
    if plan.has_run() {
        let panel = Panel::bottom("text").resizable(false).exact_size(text_height);
        panel.frame(filled(palette.paper, margin.0, margin.1)).show(ui, |ui| show(ui, Part::Text));
    }
    CentralPanel::no_frame().show(ui, |ui| {
        if ui.available_height() >= LEAST_GRID / 3.0 {
            show(ui, Part::Grid);
        }
    });
}

fn right_width(window_width: f32) -> f32 {
    (0.28 * window_width).clamp(310.0, 520.0).min(0.34 * window_width)
}

/// The right column of a wide window, for a mode that has no grid.
pub(in crate::app) fn right_side(ui: &mut Ui, show: impl FnOnce(&mut Ui)) {
    let (width, frame) = (ui.available_width(), filled(palette(ui.ctx()).panel, 12, 8));
    side(Panel::right, "numbers", right_width(width), width).frame(frame).show(ui, show);
}

/// In the rest of `ui`, which it cannot outgrow.
fn show_pane(ui: &mut Ui, pane: Pane, show: &mut impl FnMut(&mut Ui, Part)) {
    let room = ui.available_rect_before_wrap();
    let ui = &mut ui.new_child(UiBuilder::new().id_salt(pane.label()).max_rect(room));
    ui.shrink_clip_rect(room.expand2(vec2(12.0, 1.0)));
    show(ui, Part::Pane(pane));
}

pub(in crate::app) fn filled(rgb: Rgb, x: i8, y: i8) -> Frame {
    Frame::new().fill(color(rgb)).inner_margin(Margin::symmetric(x, y))
}

/// The rest of a side or a pane, with its scroll bar in the margin. Each `topic` keeps its position.
pub(in crate::app) fn scrolled(ui: &mut Ui, topic: &str, contents: impl FnOnce(&mut Ui)) {
    let room = ui.available_rect_before_wrap();
    ui.take_available_space();
    let ui = &mut ui.new_child(UiBuilder::new().max_rect(room.expand2(vec2(12.0, 0.0))));
    let area = egui::ScrollArea::vertical().id_salt(topic).min_scrolled_height(GAP);
    area.auto_shrink(false).show(ui, |ui| {
        Frame::new().inner_margin(Margin { top: 2, ..Margin::same(12) }).show(ui, contents);
        focus::reveal(ui);
    });
}

/// A side panel that the user may widen. Its width starts afresh when the window's does.
fn side(panel: fn(egui::Id) -> Panel, name: &str, width: f32, window_width: f32) -> Panel {
    let width = width.round();
    let id = egui::Id::unique((name, width as i32));
    panel(id)
        .resizable(true)
        .default_size(width)
        .size_range(0.8 * width..=width.max(0.45 * window_width))
}
