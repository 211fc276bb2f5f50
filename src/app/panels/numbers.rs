//! The right panel: the set-up, the step table, the side tables and the chart.

use std::cell::RefCell;
use std::cmp::Ordering;

use eframe::egui::{self, Id, PopupCloseBehavior, Ui, Vec2, vec2};

use super::chart;
use super::table::{Shown, Table, TableState};
use crate::app::look::text::{Text, grouped};
use crate::app::look::widgets::{self, HEADING_HEIGHT};
use crate::app::look::{BODY, GAP, SMALL, SMALL_GAP, color, lists};
use crate::app::state::{Action, Command, Stage};
use crate::trace::{Cell, Emphasis, Notation, Side, SideRows};

/// A deep stack shows its top, and says how much lies under it.
const MOST_SIDE_ROWS: usize = 300;
const SIDE_TEXT: f32 = BODY - 1.0;
/// With this much height the chart and a side table both show. Below it they share tabs.
const ROOM_FOR_BOTH: f32 = 590.0;
/// A lower pane gives all of its height to the rows. The set-up is with the code too.
pub(in crate::app) const ROOM_FOR_SETUP: f32 = 380.0;

#[derive(Default)]
pub(in crate::app) struct NumbersPanel {
    steps: TableState,
    side: TableState,
    side_rows: Option<(Id, usize)>,
    tab: usize,
}

impl NumbersPanel {
    pub fn show(&mut self, ui: &mut Ui, stage: &mut Stage) {
        let sides = stage.session.problem.algorithm.sides;
        show_setup(ui, true, stage);
        ui.add_space(SMALL_GAP);

        let room = ui.available_size();
        let has_own_chart = sides.is_empty() || room.y >= ROOM_FOR_BOTH;
        let block = HEADING_HEIGHT + 3.0 * SMALL_GAP;
        let chart_room =
            if has_own_chart { block + (0.14 * room.y).clamp(84.0, 150.0) } else { 0.0 };
        let side_rows = self.side_rows(stage).max(4);
        let side_height = Table::fitted_height(side_rows, SIDE_TEXT, (0.35 * room.y).max(120.0));
        let side_room = if sides.is_empty() { 0.0 } else { block + side_height };
        self.show_steps(ui, room.y - chart_room - side_room, stage);

        if !sides.is_empty() {
            ui.add_space(SMALL_GAP);
            self.show_sides(ui, side_height, !has_own_chart, stage);
        }
        if has_own_chart {
            ui.add_space(SMALL_GAP);
            show_chart(ui, stage);
        }
    }

    pub fn show_table_pane(&mut self, ui: &mut Ui, stage: &mut Stage) {
        if ui.available_height() >= ROOM_FOR_SETUP {
            show_setup(ui, true, stage);
        }
        self.show_steps(ui, ui.available_height(), stage);
    }

    pub fn show_chart_pane(&mut self, ui: &mut Ui, stage: &mut Stage) {
        if stage.session.problem.algorithm.sides.is_empty() {
            show_chart(ui, stage);
        } else {
            self.show_sides(ui, ui.available_height(), true, stage);
        }
    }

    /// One side table at a time, in at most `height`. The chart may be one more tab.
    fn show_sides(&mut self, ui: &mut Ui, height: f32, has_chart: bool, stage: &mut Stage) {
        let (trace, sides) = (&stage.session.trace, stage.session.problem.algorithm.sides);
        let mut titles: Vec<&str> = sides.iter().map(|side| trace.side_title(side)).collect();
        titles.extend(has_chart.then_some("Chart"));
        self.tab = self.tab.min(titles.len() - 1);
        match titles[..] {
            [only] => widgets::heading(ui, &only.to_uppercase()),
            _ => {
                self.tab =
                    widgets::segmented(ui, &titles, self.tab, SMALL + 0.5).unwrap_or(self.tab)
            }
        }
        let size = vec2(ui.available_width(), height.min(ui.available_height()));
        match sides.get(self.tab) {
            Some(side) => show_side(ui, size, SIDE_TEXT, side, &mut self.side, stage),
            None => show_chart(ui, stage),
        }
    }

    /// About the most rows that a side table has in this run, so that its height can stay put.
    fn side_rows(&mut self, stage: &Stage) -> usize {
        let (trace, sides) = (&stage.session.trace, stage.session.problem.algorithm.sides);
        if self.side_rows.is_none_or(|(counted, _)| counted != contents(stage)) {
            let totals = sides.iter().flat_map(|side| {
                (0..=8).map(|eighth| trace.side(side, eighth * trace.last() / 8, 0).total)
            });
            self.side_rows = Some((contents(stage), totals.max().unwrap_or(0)));
        }
        self.side_rows.map_or(0, |(_, rows)| rows)
    }

    /// The step table with its heading, in at most `room`.
    fn show_steps(&mut self, ui: &mut Ui, room: f32, stage: &mut Stage) {
        let bottom = ui.cursor().top() + room;
        let (trace, preferences) = (&stage.session.trace, stage.preferences);
        widgets::heading_with(ui, "STEP TABLE", |ui| {
            let [columns, format, copy] = widgets::links(ui, ["Columns", "Format", "Copy"]);
            let close = PopupCloseBehavior::CloseOnClickOutside;
            lists::menu(&columns, close, |ui| columns_menu(ui, stage));
            lists::menu(&format, close, |ui| format_menu(ui, stage));
            if copy.on_hover_text(Command::CopyTable.tooltip(ui.ctx())).clicked() {
                stage.emit(Command::CopyTable);
            }
        });
        if trace.has_skips() {
            ui.spacing_mut().interact_size.y = HEADING_HEIGHT;
            let label = egui::RichText::new("Pass over skips when stepping").size(SMALL + 1.0);
            let switch = ui.checkbox(&mut preferences.pass_skips.clone(), label);
            if switch.clicked() {
                stage.emit(Command::PassSkips);
            }
        }
        show_step_table(ui, bottom - ui.cursor().top(), BODY, &mut self.steps, stage);
    }
}

pub(in crate::app) fn show_side(
    ui: &mut Ui,
    mut size: Vec2,
    text_size: f32,
    side: &Side,
    state: &mut TableState,
    stage: &Stage,
) {
    let listed = match stage.question {
        Some(_) => SideRows::default(),
        None => stage.session.trace.side(side, stage.session.step, MOST_SIDE_ROWS),
    };
    let unlisted = listed.total - listed.rows.len();
    if unlisted > 0 {
        size.y -= Table::row_height(text_size);
    }
    if state.must_fit {
        size.y = Table::fitted_height(usize::MAX, text_size, size.y);
    }
    let table = Table {
        name: "side",
        contents: contents(stage),
        columns: &Shown::all(side.columns, |_| true, stage),
        rows: listed.rows.len(),
        row: &|index| {
            let (mut row, emphasis) = listed.rows[index].clone();
            if emphasis == Emphasis::Repeated {
                row[0] = format!("{} again", stage.voice.numbers.text(&row[0])).into();
            }
            (row, emphasis)
        },
        follow: listed.rows.iter().position(|&(_, emphasis)| emphasis == Emphasis::Current),
        lit: None,
        numbers: stage.voice.numbers,
        text_size,
    };
    table.show(ui, size, state);
    if unlisted > 0 {
        let note =
            format!("The first {MOST_SIDE_ROWS} of {} are listed.", grouped(listed.total as u64));
        Text::new(&note, SMALL).color(stage.palette.muted).show(ui);
    }
}

/// The steps, in at most `room`. While a question is open, only what it gives is shown of its row.
pub(in crate::app) fn show_step_table(
    ui: &mut Ui,
    room: f32,
    text_size: f32,
    state: &mut TableState,
    stage: &mut Stage,
) {
    let (session, preferences) = (stage.session, stage.preferences);
    let (trace, step, problem) = (&session.trace, session.step, &session.problem);
    let (columns, chosen) = (problem.all_columns(), preferences.columns_of(problem));
    let recalled = RefCell::new(std::mem::take(&mut state.recalled));
    let row = |k: usize| {
        let mut row = recalled.borrow_mut().row(contents(stage), k, || trace.row(k));
        row[0] = trace.number(k, stage.voice).into();
        if let Some(question) = stage.question.as_ref().filter(|_| k == step) {
            let asked = row
                .iter_mut()
                .zip(&columns)
                .skip(1)
                .filter(|(_, column)| !question.given.contains(&column.id));
            asked.for_each(|(cell, _)| *cell = Cell::Word("?"));
        }
        let emphasis = match k.cmp(&step) {
            Ordering::Less => Emphasis::Normal,
            Ordering::Equal => Emphasis::Current,
            Ordering::Greater => Emphasis::Dimmed,
        };
        (row, emphasis)
    };
    let table = Table {
        name: "steps",
        contents: contents(stage),
        columns: &Shown::all(&columns, |column| chosen.iter().any(|id| id == column.id), stage),
        rows: if stage.hides_future() || preferences.hide_later_rows {
            step + 1
        } else {
            trace.count()
        },
        row: &row,
        follow: Some(step),
        lit: stage.lit,
        numbers: stage.voice.numbers,
        text_size,
    };
    let height = Table::fitted_height(trace.count().max(4), text_size, room);
    let pointed = table.show(ui, vec2(ui.available_width(), height), state);
    state.recalled = recalled.into_inner();
    stage.actions.extend(pointed.hovered.map(Action::Light));
    stage.actions.extend(pointed.clicked.map(Action::Seek));
}

fn contents(stage: &Stage) -> Id {
    let numbers = stage.voice.numbers;
    Id::unique((
        stage.session.trace.serial,
        numbers.precision,
        stage.voice.symbols,
        numbers.notation == Notation::Fraction,
    ))
}

/// Where it `leads_to_why`, a click on an item opens the derivation there.
pub(in crate::app) fn show_setup(ui: &mut Ui, leads_to_why: bool, stage: &mut Stage) {
    widgets::heading(ui, "SET-UP");
    let width = ui.available_width();
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing = vec2(2.5 * GAP, 2.0);
        ui.spacing_mut().interact_size.y = 0.0;
        let compass = stage.voice.y_down.then(|| "y runs down, and N still means +y".to_owned());
        for line in stage.session.trace.setup(stage.voice).into_iter().chain(compass) {
            ui.horizontal_wrapped(|ui| {
                for item in line.split('\t') {
                    let shown = Text::new(item, BODY - 0.5).show_within(ui, width);
                    if leads_to_why && as_link(ui, shown, stage).clicked() {
                        stage.emit(Action::Derive(item.to_owned()));
                    }
                }
            });
        }
    });
}

fn as_link(ui: &Ui, text: egui::Response, stage: &Stage) -> egui::Response {
    let link = ui.interact(text.rect, text.id.with("link"), egui::Sense::CLICK);
    if link.hovered() {
        let stroke = egui::Stroke::new(1.0, color(stage.palette.accent));
        ui.painter().hline(link.rect.x_range(), link.rect.bottom(), stroke);
    }
    link.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Link, true, "Where this comes from"));
    link.on_hover_cursor(egui::CursorIcon::PointingHand).on_hover_text("Where this comes from")
}

pub(in crate::app) fn show_chart(ui: &mut Ui, stage: &mut Stage) {
    widgets::heading(ui, &format!("{} by step", stage.say(stage.session.trace.chart_title())));
    chart::show(ui, ui.available_size().clamp(vec2(60.0, 50.0), vec2(f32::MAX, 260.0)), stage);
}

fn columns_menu(ui: &mut Ui, stage: &mut Stage) {
    let problem = &stage.session.problem;
    let algorithm = problem.algorithm;
    let mut chosen = stage.preferences.columns_of(problem);
    for column in problem.all_columns() {
        let is_on = chosen.iter().any(|id| id == column.id);
        let item = ui.add_enabled_ui(!is_on || chosen.len() > 1, |ui| {
            lists::menu_item(ui, 170.0, &stage.say(column.heading), "", Some(is_on))
        });
        if item.inner.on_hover_text(column.meaning).clicked() {
            chosen.retain(|id| id != column.id);
            chosen.extend((!is_on).then(|| column.id.to_owned()));
            stage.prefer(|preferences| preferences.choose_columns(algorithm, chosen.clone()));
        }
    }
    lists::menu_line(ui, 170.0);
    if lists::menu_item(ui, 170.0, "The usual columns", "", None).clicked() {
        stage.prefer(|preferences| preferences.choose_columns(algorithm, Vec::new()));
        ui.close();
    }
}

fn format_menu(ui: &mut Ui, stage: &mut Stage) {
    const WIDTH: f32 = 170.0;
    let preferences = stage.preferences;
    let is_fraction = stage.voice.numbers.notation == Notation::Fraction;
    if lists::menu_item(ui, WIDTH, "Fractions", "", Some(is_fraction)).clicked() {
        stage.emit(Command::Fractions);
    }
    for decimals in [2, 3, 6, 17] {
        let is_on = !is_fraction && preferences.decimals == decimals;
        if lists::menu_item(ui, WIDTH, &format!("Up to {decimals} decimals"), "", Some(is_on))
            .clicked()
        {
            stage.prefer(|preferences| {
                (preferences.notation, preferences.decimals) = (Notation::Decimal, decimals);
                preferences.look.has_fractions = false;
            });
        }
    }
    lists::menu_line(ui, WIDTH);
    let command = Command::HideLaterRows;
    if lists::menu_item(ui, WIDTH, command.entry().label, "", Some(preferences.hide_later_rows))
        .clicked()
    {
        stage.emit(command);
    }
}
