//! The grid of cells that a student types in, each with its mark.

use eframe::egui::text::CCursorRange;
use eframe::egui::{
    self, Color32, Event, Margin, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind, TextEdit, Ui,
    UiBuilder, WidgetInfo, pos2, vec2,
};

use super::columns::{self, Heading};
use super::cursor::Cursor;
use crate::app::look::text::Text;
use crate::app::look::{BODY, SMALL, color, font_id, touch, widgets};
use crate::app::state::{Action, Edit, OwnTable, Stage, TypedTable};
use crate::figure::Palette;
use crate::problem::shorten;
use crate::teach::check::{Mark, MarkedTable};
use crate::trace::markup;

const ROW_HEIGHT: f32 = 26.0;
/// Room at a cell's right for its mark.
const SIGN: f32 = 16.0;
const GUTTER: f32 = 28.0;
const WIDTHS: (f32, f32) = (54.0, 250.0);

pub(super) struct Cells<'a> {
    pub table: &'a TypedTable,
    pub marked: Option<&'a MarkedTable>,
    /// A class's table is not, nor one so long that only its start is shown.
    pub is_editable: bool,
}

impl Cells<'_> {
    pub fn show(&self, ui: &mut Ui, height: f32, cursor: &mut Cursor, stage: &mut Stage) {
        let headings = Heading::all(self.table, self.marked, stage);
        let head_height =
            if headings.iter().any(|heading| heading.own.is_some()) { 44.0 } else { 29.0 };
        // Always some to spare, so that their number does not give the number of steps away.
        let rows = (self.table.rows.len() + 3)
            .max(((height - head_height - 2.0) / ROW_HEIGHT) as usize)
            .min(TypedTable::MOST_ROWS);
        (cursor.row, cursor.column) =
            (cursor.row.min(rows - 1), cursor.column.min(headings.len() - 1));
        let is_active = (cursor.has_moved || ui.memory(|memory| memory.has_focus(cursor.id())))
            && !egui::Popup::is_any_open(ui.ctx());
        let step = is_active.then(|| cursor.take_move(ui.ctx())).flatten();
        if is_active {
            self.take_paste(ui, cursor, stage);
        }

        let (whole, _) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
        ui.painter().add(widgets::card(ui).paint(whole.shrink(1.0)));
        let ui = &mut ui.new_child(UiBuilder::new().max_rect(whole.shrink(2.0)));
        ui.spacing_mut().item_spacing = vec2(0.0, 0.0);
        let edges = self.edges(ui, &headings);
        let width = edges[headings.len()];
        ScrollArea::horizontal().id_salt("across").auto_shrink(false).show(ui, |ui| {
            let (head, _) = ui.allocate_exact_size(vec2(width, head_height), Sense::hover());
            self.show_headings(ui, head, &headings, &edges, stage);
            let mut selected = None;
            ScrollArea::vertical().id_salt("down").min_scrolled_height(ROW_HEIGHT).show_viewport(
                ui,
                |ui, view| {
                    let (body, _) = ui
                        .allocate_exact_size(vec2(width, rows as f32 * ROW_HEIGHT), Sense::hover());
                    let rect = |row: usize, column: usize| {
                        let top = body.top() + row as f32 * ROW_HEIGHT;
                        Rect::from_x_y_ranges(
                            body.left() + edges[column]..=body.left() + edges[column + 1],
                            top..=top + ROW_HEIGHT,
                        )
                    };
                    let (own, mut clicked) = ((cursor.row, cursor.column), None);
                    for row in (view.top() / ROW_HEIGHT).max(0.0) as usize
                        ..rows.min((view.bottom() / ROW_HEIGHT) as usize + 1)
                    {
                        if edges[0] > 0.0 {
                            let number = Text::new(&stage.number(row), SMALL)
                                .color(stage.palette.muted)
                                .galley(ui.ctx());
                            let at = rect(row, 0).left_center()
                                - vec2(number.size().x + 7.0, number.size().y / 2.0);
                            ui.painter().galley(at, number, Color32::PLACEHOLDER);
                        }
                        for column in 0..headings.len() {
                            let is_field = (row, column) == own && self.is_editable;
                            clicked = clicked.or(self
                                .show_cell(
                                    ui,
                                    rect(row, column),
                                    (row, column),
                                    is_field,
                                    stage.palette,
                                )
                                .then_some((row, column)));
                        }
                    }
                    let own = rect(own.0, own.1);
                    if cursor.has_moved {
                        ui.scroll_to_rect(own, None);
                        selected = Some(own.expand2(vec2(GUTTER, 0.0)));
                    }
                    self.show_field(ui, own, cursor, stage);
                    clicked.into_iter().for_each(|(row, column)| cursor.select(row, column));
                },
            );
            selected.into_iter().for_each(|rect| ui.scroll_to_rect(rect, None));
        });
        step.into_iter().for_each(|step| cursor.make(step, rows, headings.len()));
    }

    /// The left edge of each column, and the right edge of the last.
    fn edges(&self, ui: &Ui, headings: &[Heading]) -> Vec<f32> {
        let measure =
            |markup: &str, size| Text::new(markup, size).bold(true).galley(ui.ctx()).size().x;
        let width = |(column, heading): (usize, &Heading)| {
            let longest = (0..self.table.rows.len().min(100))
                .map(|row| self.table.text(row, column))
                .max_by_key(|text| text.chars().count());
            let cell = measure(&markup::escape(&shorten(longest.unwrap_or_default())), BODY - 1.0)
                + SIGN
                + 10.0;
            let own = heading.own.as_ref().map_or(0.0, |own| 0.8 * measure(own, SMALL));
            cell.max(own + 8.0)
                .max(measure(&heading.meaning, BODY - 1.5) + 22.0)
                .clamp(WIDTHS.0, WIDTHS.1)
        };
        let widths = Vec::from_iter(headings.iter().enumerate().map(width));
        let gutter =
            if self.marked.is_some_and(|marked| marked.is_numbered) { 0.0 } else { GUTTER };
        let spare = (ui.available_width() - gutter - widths.iter().sum::<f32>()).max(0.0)
            / widths.len() as f32;
        let rights = widths.iter().scan(gutter, |edge, width| {
            *edge += width + spare;
            Some(edge.floor())
        });
        [gutter].into_iter().chain(rights).collect()
    }

    fn show_headings(
        &self,
        ui: &Ui,
        head: Rect,
        headings: &[Heading],
        edges: &[f32],
        stage: &mut Stage,
    ) {
        for (column, heading) in headings.iter().enumerate() {
            let rect = head
                .with_min_x(head.left() + edges[column])
                .with_max_x(head.left() + edges[column + 1]);
            let options = || columns::options(self.marked, &stage.session.problem);
            if !self.is_editable {
                heading.paint(ui, rect);
            } else if let Some(choice) =
                heading.show(ui, rect, column, &self.table.choices[column], &options)
            {
                self.edit(Edit::Single, stage, |table| table.choose(column, choice));
            }
        }
        ui.painter().hline(
            head.x_range(),
            head.bottom() - 0.5,
            Stroke::new(1.0, color(stage.palette.border)),
        );
    }

    fn mark(&self, row: usize, column: usize) -> Mark {
        self.marked
            .and_then(|marked| marked.rows.get(row)?.get(column))
            .map_or(Mark::Unmarked, |cell| cell.mark)
    }

    /// Says whether it was clicked.
    fn show_cell(
        &self,
        ui: &Ui,
        rect: Rect,
        (row, column): (usize, usize),
        is_field: bool,
        palette: &Palette,
    ) -> bool {
        let (text, painter) = (self.table.text(row, column), ui.painter_at(rect));
        let mark = self.mark(row, column);
        let (sign, word, tone) = match mark {
            _ if text.trim().is_empty() => ("", "empty", palette.text),
            Mark::Unmarked => ("", "not marked", palette.text),
            Mark::Right => ("✓", "right", palette.chosen),
            Mark::Followed => ("↳", "follows", palette.note),
            Mark::Wrong => ("✗", "wrong", palette.flaw),
        };
        let lines = Stroke::new(1.0, color(palette.grid));
        painter.hline(rect.x_range(), rect.bottom() - 0.5, lines);
        painter.vline(rect.left() + 0.5, rect.y_range(), lines);
        let is_wrong = mark == Mark::Wrong && !sign.is_empty();
        if is_wrong {
            painter.rect(
                rect,
                0.0,
                color(palette.paper.mix(tone, 0.12)),
                Stroke::new(1.0, color(tone)),
                StrokeKind::Inside,
            );
        }
        widgets::paint_left(
            ui,
            rect,
            rect.width() - SIGN,
            Text::new(sign, SMALL + 0.5).bold(true).color(tone),
        );
        if !is_field {
            let shown =
                markup::escape(&text[text.ceil_char_boundary(text.len().saturating_sub(80))..])
                    .replace("\\-", "-");
            let galley = Text::new(&shown, BODY - 0.5)
                .bold(is_wrong)
                .color(if is_wrong { tone } else { palette.text })
                .galley(ui.ctx());
            // Of working that is too long, the result at its end matters most.
            let at = pos2(
                (rect.left() + 7.0).min(rect.right() - SIGN - 2.0 - galley.size().x),
                rect.center().y - galley.size().y / 2.0,
            );
            ui.painter_at(rect.with_max_x(rect.right() - SIGN).with_min_x(rect.left() + 2.0))
                .galley(at, galley, Color32::PLACEHOLDER);
        }
        let response = ui.interact(rect, ui.scope_id().with((row, column)), Sense::CLICK);
        response.widget_info(|| {
            WidgetInfo::labeled(
                Role::Cell,
                true,
                format!("Row {row}, column {}: {text}, {word}", column + 1),
            )
        });
        response.clicked()
    }

    fn show_field(&self, ui: &mut Ui, rect: Rect, cursor: &mut Cursor, stage: &mut Stage) {
        let (id, has_moved) = (cursor.id(), std::mem::take(&mut cursor.has_moved));
        let mut text = self.table.text(cursor.row, cursor.column).to_owned();
        if self.is_editable {
            if has_moved {
                // Typing replaces what is there.
                let mut state = egui::text_edit::TextEditState::default();
                state.cursor.set_char_range(Some(CCursorRange::select_all_str(&text)));
                state.store(ui.ctx(), id);
                if cursor.is_picked || !touch::is_used(ui.ctx()) {
                    ui.memory_mut(|memory| memory.request_focus(id));
                }
            }
            let field = TextEdit::singleline(&mut text)
                .id(id)
                .lock_focus(true)
                .font(font_id(BODY - 0.5, false));
            let field = field
                .frame(egui::Frame::NONE.inner_margin(Margin { left: 7, ..Margin::ZERO }))
                .align(egui::Align2::LEFT_CENTER);
            let response = ui
                .place(rect.with_max_x(rect.right() - SIGN), field)
                .accessible_name("Selected cell");
            if response.changed() {
                cursor.is_typing = true;
                self.edit(Edit::Cell(cursor.row, cursor.column), stage, |table| {
                    table.set(cursor.row, cursor.column, &text)
                });
            }
            cursor.is_typing &= response.has_focus();
        }
        let is_wrong = self.mark(cursor.row, cursor.column) == Mark::Wrong;
        let ring = if is_wrong { stage.palette.flaw } else { stage.palette.accent };
        ui.painter().rect_stroke(rect, 2.0, Stroke::new(2.0, color(ring)), StrokeKind::Inside);
    }

    /// One column or one row goes in from the selected cell. Anything larger replaces the table.
    fn take_paste(&self, ui: &Ui, cursor: &Cursor, stage: &mut Stage) {
        let is_for_us = |event: &mut Event| matches!(event, Event::Paste(text) if text.trim().contains(['\n', '\t']) || super::is_table(text) || text.contains(" --"));
        let Some(Event::Paste(text)) =
            ui.input_mut(|input| input.events.extract_if(.., is_for_us).last())
        else {
            return;
        };
        let is_column = text.lines().all(|line| !line.trim().contains([' ', '\t', ',', ';', '|']));
        if !(is_column || text.trim().lines().count() == 1 && text.contains('\t')) {
            return stage.emit(Action::Paste(text));
        }
        self.edit(Edit::Single, stage, |table| {
            for (row, line) in (cursor.row..TypedTable::MOST_ROWS).zip(text.lines()) {
                (cursor.column..TypedTable::MOST_COLUMNS)
                    .zip(line.split('\t'))
                    .for_each(|(column, cell)| table.set(row, column, cell.trim()));
            }
        });
    }

    pub fn edit(&self, edit: Edit, stage: &mut Stage, change: impl FnOnce(&mut TypedTable)) {
        if self.is_editable {
            let mut table = self.table.clone();
            change(&mut table);
            stage.emit(Action::Table(OwnTable::Typed(table.into()), edit));
        }
    }
}
