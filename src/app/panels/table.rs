//! A table that lays out only the rows in view, so that millions scroll like ten.

use std::collections::HashMap;

use eframe::egui::{
    self, Color32, Id, Pos2, Rect, Role, Sense, Stroke, Ui, Vec2, WidgetInfo, pos2, vec2,
};

use crate::app::look::text::Text;
use crate::app::look::{BODY, RADIUS, color, palette, widgets};
use crate::app::state::Stage;
use crate::trace::{Cell, Column, Emphasis, Numbers, Row, markup};

const PADDING: f32 = 13.0;
/// How many rows from all over the table are measured for the widths of the columns.
const SAMPLES: usize = 24;

/// One column on screen: one of the trace's, or two that make a point.
pub(in crate::app) struct Shown {
    heading: String,
    meaning: String,
    cells: Vec<usize>,
    is_key: bool,
}

impl Shown {
    pub fn all(
        columns: &[Column],
        is_chosen: impl Fn(&Column) -> bool,
        stage: &Stage,
    ) -> Vec<Self> {
        let mut shown = Vec::new();
        let mut chosen =
            columns.iter().enumerate().filter(|(_, column)| is_chosen(column)).peekable();
        while let Some((index, column)) = chosen.next() {
            let mut cells = vec![index];
            let (mut heading, mut meaning) = (column.heading.to_owned(), column.meaning.to_owned());
            if let Some((next, second)) =
                chosen.next_if(|&(next, _)| column.pairs_with_next && next == index + 1)
            {
                cells.push(next);
                meaning = format!("{meaning}, and {}", second.meaning);
                // "plot x" and "plot y" become "plot (x, y)".
                heading = match (heading.rsplit_once(' '), second.heading.rsplit_once(' ')) {
                    (Some((word, x)), Some((_, y))) => format!("{word} ({x}, {y})"),
                    _ => format!("({heading}, {})", second.heading),
                };
            }
            shown.push(Self {
                heading: stage.say(&heading),
                meaning: stage.say(&meaning),
                cells,
                is_key: column.is_key,
            });
        }
        shown
    }

    fn text(&self, row: &[Cell], numbers: Numbers) -> String {
        match self.cells[..] {
            [x, y] if row[x] != Cell::Empty => {
                format!(
                    "({}, {})",
                    markup::from_cell(&row[x], numbers),
                    markup::from_cell(&row[y], numbers)
                )
            }
            _ => markup::from_cell(&row[self.cells[0]], numbers),
        }
    }
}

pub(in crate::app) struct Table<'a> {
    pub name: &'a str,
    /// Changes when the rows do, so that the columns are measured again.
    pub contents: Id,
    pub columns: &'a [Shown],
    pub rows: usize,
    pub row: &'a dyn Fn(usize) -> (Row, Emphasis),
    /// The row to keep in view.
    pub follow: Option<usize>,
    pub lit: Option<usize>,
    pub numbers: Numbers,
    pub text_size: f32,
}

#[derive(Default)]
pub(in crate::app) struct TableState {
    /// In rows. egui's own scrolling counts points in an `f32`, which is too coarse for millions of rows.
    top: f64,
    left: f64,
    /// Whether a scroll bar lies across the bottom.
    is_too_wide: bool,
    /// Whether its text shrinks as far as it must, where nobody could scroll to a column.
    pub must_fit: bool,
    followed: Option<(usize, Id)>,
    /// In ems. They only grow while the contents stay, so that scrolling does not make them jitter.
    widths: Vec<f32>,
    measured: Option<Id>,
    pub(super) recalled: Recalled,
}

/// Rows with long lists, which take milliseconds each to work out, cut to what a cell shows.
#[derive(Default)]
pub(super) struct Recalled(HashMap<(Id, usize), Row>);

impl Recalled {
    const MOST_ROWS: usize = 500;

    pub fn row(&mut self, contents: Id, index: usize, work_out: impl FnOnce() -> Row) -> Row {
        if let Some(row) = self.0.get(&(contents, index)) {
            return row.clone();
        }
        let mut row = work_out();
        if row.iter_mut().fold(false, |was_cut, cell| markup::cut_short(cell) | was_cut) {
            if self.0.len() == Self::MOST_ROWS {
                self.0.clear();
            }
            self.0.insert((contents, index), row.clone());
        }
        row
    }
}

impl TableState {
    pub fn that_must_fit() -> Self {
        Self { must_fit: true, ..Self::default() }
    }

    /// The width that its columns asked for when it was last shown.
    pub fn wanted_width(&self, text_size: f32) -> f32 {
        ((self.widths.iter().sum::<f32>() + 0.8 * self.widths.len() as f32) * text_size).ceil()
            + PADDING
            + 10.0
    }
}

#[derive(Default)]
pub(in crate::app) struct Pointed {
    pub hovered: Option<usize>,
    pub clicked: Option<usize>,
}

impl Table<'_> {
    pub fn row_height(text_size: f32) -> f32 {
        (1.7 * text_size).floor() + f32::from(text_size >= BODY)
    }

    /// The height that shows all of so many rows.
    fn full_height(rows: usize, text_size: f32) -> f32 {
        (rows + 1) as f32 * Self::row_height(text_size) + 7.0
    }

    /// The height of the most whole rows that fit in `room`, up to `rows`.
    pub fn fitted_height(rows: usize, text_size: f32, room: f32) -> f32 {
        let fitting = (room - Self::full_height(0, text_size)) / Self::row_height(text_size);
        Self::full_height(rows.min(fitting as usize), text_size)
    }

    pub fn show(&self, ui: &mut Ui, size: Vec2, state: &mut TableState) -> Pointed {
        let palette = palette(ui.ctx());
        let (whole, _) = ui.allocate_exact_size(size.max(Vec2::splat(40.0)), Sense::hover());
        ui.painter().add(widgets::card(ui).paint(whole.shrink(1.0)));
        let (inside, height) = (whole.shrink(1.0), Self::row_height(self.text_size));
        let (header, body) = inside.split_top_bottom_at_y(inside.top() + height + 3.0);
        let body = body.with_max_y(body.bottom() - 2.0);
        let bar = if state.is_too_wide { 9.0 } else { 0.0 };
        let page = f64::from((body.height() - bar) / height).max(1.0);
        self.scroll(ui, body, page, state);

        let first = state.top as usize;
        let visible = first..self.rows.min((state.top + page).ceil() as usize);
        let rows: Vec<_> = visible.map(|index| (index, self.texts(index))).collect();
        self.measure(ui, rows.iter().map(|(_, (texts, _))| texts), state);
        let room = inside.width() - PADDING - if self.rows as f64 > page { 6.0 } else { 0.0 };
        let (text_size, edges) = self.spread(state, room);
        let overflow = f64::from(edges.last().map_or(0.0, |edge| edge - room)).max(0.0);
        if std::mem::replace(&mut state.is_too_wide, overflow > 0.01) != state.is_too_wide {
            state.followed = None;
            ui.ctx().request_repaint();
        }
        state.left = state.left.clamp(0.0, overflow);
        let cell = |column: usize, row: Rect| {
            pos2(row.left() + edges[column] - state.left as f32, row.center().y)
        };

        let painter = ui.painter_at(header);
        for (index, column) in self.columns.iter().enumerate() {
            let rect = paint_right(
                &painter,
                cell(index, header),
                Text::new(&column.heading, text_size).bold(true),
            );
            ui.interact(
                rect.intersect(header),
                ui.scope_id().with((self.name, &column.meaning, index)),
                Sense::hover(),
            )
            .on_hover_text(&column.meaning);
        }
        painter.hline(
            header.x_range(),
            header.bottom() - 0.5,
            Stroke::new(1.0, color(palette.border)),
        );

        let (painter, mut pointed) = (ui.painter_at(body), Pointed::default());
        for (index, (texts, emphasis)) in &rows {
            let top = body.top() + ((*index as f64 - state.top) * f64::from(height)).round() as f32;
            let rect = Rect::from_x_y_ranges(body.x_range(), top..=top + height);
            let response = ui.interact(
                rect.intersect(body),
                ui.scope_id().with((self.name, index - first)),
                Sense::CLICK,
            );
            let is_current = *emphasis == Emphasis::Current;
            response.widget_info(|| {
                WidgetInfo::selected(Role::Row, true, is_current, markup::plain(&texts.join(" | ")))
            });
            pointed.hovered = pointed.hovered.or(response.hovered().then_some(*index));
            pointed.clicked = pointed.clicked.or(response.clicked().then_some(*index));
            if is_current {
                widgets::paint_current(&painter, rect);
            } else if self.lit == Some(*index) {
                painter.rect_filled(rect, 0.0, color(palette.paper.mix(palette.highlight, 0.55)));
            }
            let ink = match emphasis {
                Emphasis::Normal => palette.text,
                Emphasis::Current => palette.accent,
                Emphasis::Dimmed | Emphasis::Repeated => palette.muted,
            };
            for (column, text) in texts.iter().enumerate() {
                let is_bold = self.columns[column].is_key && *emphasis != Emphasis::Dimmed;
                paint_right(
                    &painter,
                    cell(column, rect),
                    Text::new(text, text_size).color(ink).bold(is_bold).tabular(),
                );
            }
        }
        let id = ui.scope_id().with(self.name);
        scroll_bar(ui, id.with("down"), body, 1, &mut state.top, page, self.rows as f64);
        scroll_bar(
            ui,
            id.with("across"),
            body,
            0,
            &mut state.left,
            room.into(),
            f64::from(room) + overflow,
        );
        pointed
    }

    fn texts(&self, index: usize) -> (Vec<String>, Emphasis) {
        let (row, emphasis) = (self.row)(index);
        (self.columns.iter().map(|column| column.text(&row, self.numbers)).collect(), emphasis)
    }

    fn scroll(&self, ui: &Ui, body: Rect, page: f64, state: &mut TableState) {
        if ui.rect_contains_pointer(body) {
            let wheel = ui.input(|input| input.smooth_scroll_delta());
            state.top -= f64::from(wheel.y / Self::row_height(self.text_size));
            state.left -= f64::from(wheel.x);
        }
        let followed = self.follow.map(|row| (row, self.contents.with(page.to_bits())));
        if let Some((row, _)) = followed.filter(|_| followed != state.followed) {
            // Keep a little of what comes before and after in view.
            let margin = ((page - 1.0) / 2.0).floor().min(2.0);
            state.top =
                state.top.min(row as f64 - margin).max((row as f64 + 1.0 + margin - page).ceil());
        }
        state.followed = followed;
        state.top = state.top.min(self.rows as f64 - page).max(0.0);
    }

    fn measure<'a>(
        &self,
        ui: &Ui,
        visible: impl Iterator<Item = &'a Vec<String>>,
        state: &mut TableState,
    ) {
        let width = |text: &str, is_bold| {
            Text::new(text, BODY).bold(is_bold).tabular().galley(ui.ctx()).size().x / BODY
        };
        let widen = |widths: &mut [f32], texts: &[String]| {
            for ((widest, text), column) in widths.iter_mut().zip(texts).zip(self.columns) {
                *widest = widest.max(width(text, column.is_key));
            }
        };
        let key = self
            .contents
            .with(self.columns.iter().map(|column| &column.heading).collect::<Vec<_>>());
        if state.measured.replace(key) != Some(key) {
            state.widths = self.columns.iter().map(|column| width(&column.heading, true)).collect();
            let samples = self.rows.min(SAMPLES);
            for sample in 0..samples {
                widen(
                    &mut state.widths,
                    &self.texts(sample * (self.rows - 1) / (samples - 1).max(1)).0,
                );
            }
        }
        visible.for_each(|texts| widen(&mut state.widths, texts));
    }

    /// The size of text that fits best, and the right edge of each column.
    fn spread(
        &self,
        TableState { widths, must_fit, .. }: &TableState,
        room: f32,
    ) -> (f32, Vec<f32>) {
        let (ems, count) = (widths.iter().sum::<f32>(), widths.len().max(1) as f32);
        let fitting = (2.0 * room / (ems + 0.8 * count)).floor() / 2.0;
        let text_size = fitting
            .clamp(if *must_fit { 4.0 } else { (0.8 * self.text_size).round() }, self.text_size);
        let gap = ((room - ems * text_size) / count).max(0.6 * text_size);
        let edges = widths.iter().scan(0.0, |edge, width| {
            *edge += gap + width * text_size;
            Some(*edge)
        });
        (text_size, edges.collect())
    }
}

fn paint_right(painter: &egui::Painter, right_center: Pos2, text: Text) -> Rect {
    let galley = text.galley(painter.ctx());
    let rect = Rect::from_min_size(
        right_center - vec2(galley.size().x, galley.size().y / 2.0),
        galley.size(),
    );
    painter.galley(rect.min, galley, Color32::PLACEHOLDER);
    rect
}

/// A bar along `axis` (0 across, 1 down), if not all of `total` fits in a `page`.
fn scroll_bar(ui: &Ui, id: Id, body: Rect, axis: usize, offset: &mut f64, page: f64, total: f64) {
    if total <= page + 0.01 {
        return;
    }
    let mut track = body;
    track.min[1 - axis] = body.max[1 - axis] - 11.0;
    let response = ui.interact(track, id, Sense::CLICK | Sense::DRAG);
    response.widget_info(|| {
        WidgetInfo::labeled(Role::ScrollBar, true, ["Scroll across", "Scroll down"][axis])
    });
    let length = (track.size()[axis] * (page / total) as f32).max(24.0);
    let travel = f64::from(track.size()[axis] - length).max(1.0);
    if let Some(pointer) = response.interact_pointer_pos() {
        let start = f64::from(pointer[axis] - track.min[axis] - length / 2.0);
        *offset = (start / travel).clamp(0.0, 1.0) * (total - page);
        ui.ctx().request_repaint();
    }
    let mut thumb = track;
    thumb.min[axis] += (*offset / (total - page) * travel) as f32;
    thumb.max[axis] = thumb.min[axis] + length;
    let (palette, is_hot) = (palette(ui.ctx()), response.hovered() || response.dragged());
    let ink = if is_hot { palette.muted } else { palette.border.mix(palette.muted, 0.3) };
    ui.painter().rect_filled(thumb.shrink(if is_hot { 2.0 } else { 3.0 }), RADIUS, color(ink));
}
