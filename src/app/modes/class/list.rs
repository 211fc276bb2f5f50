//! The students, one to a row, under headings that sort them.

use eframe::egui::{self, Color32, Rangef, Rect, Role, Sense, Stroke, Ui, WidgetInfo, pos2, vec2};

use super::plain;
use crate::app::look::layout::scrolled;
use crate::app::look::text::Text;
use crate::app::look::{BODY, CONTROL_HEIGHT, GAP, SMALL, color, widgets};
use crate::app::state::classroom::{ClassAction, Heading};
use crate::app::state::{Action, Stage};
use crate::figure::Palette;
use crate::teach::check::Verdict;
use crate::teach::grade::{Class, Student};

const NAME: Rangef = Rangef { min: 120.0, max: 190.0 };
const MARKS: f32 = 62.0;
const TOTAL: f32 = 78.0;
/// With less room than this the notes go under their row, and only their heading stays beside it.
const LEAST_NOTES: f32 = 220.0;
const NOTES_HEADING: f32 = 66.0;
const MOST_NOTES: usize = 3;

#[derive(Clone, Copy)]
pub(super) struct Pick {
    pub student: usize,
    pub problem: Option<usize>,
}

/// Each from the list's left edge. Where the problems do not all fit, none is shown.
fn columns(width: f32, problems: usize) -> Vec<(Heading, Rangef)> {
    let room = width - TOTAL - NOTES_HEADING;
    let shown = if room - problems as f32 * MARKS >= NAME.min { problems } else { 0 };
    let room = room - shown as f32 * MARKS;
    let name = if room + NOTES_HEADING - NAME.max >= LEAST_NOTES { NAME.max } else { room };
    let marks = (0..shown).map(|index| (Heading::Problem(index), MARKS));
    let ends = [(Heading::Total, TOTAL), (Heading::Notes, room - name + NOTES_HEADING)];
    let widths = [(Heading::Student, name)].into_iter().chain(marks).chain(ends);
    let placed = widths.scan(0.0, |edge, (heading, width)| {
        *edge += width;
        Some((heading, Rangef::new(*edge - width, *edge)))
    });
    placed.collect()
}

fn cell(row: Rect, span: Rangef) -> Rect {
    let across = row.left() + span.min..=row.left() + span.max;
    Rect::from_x_y_ranges(across, row.top()..=row.top() + CONTROL_HEIGHT)
}

/// Numbers keep to the right.
fn paint(ui: &Ui, rect: Rect, heading: Heading, text: Text) {
    let text = text.shrunk_to(ui.ctx(), rect.width() - GAP);
    let indent = match heading {
        Heading::Student | Heading::Notes => GAP,
        _ => rect.width() - GAP - text.galley(ui.ctx()).size().x,
    };
    widgets::paint_left(ui, rect, indent, text);
}

pub(super) fn show(
    ui: &mut Ui,
    class: &Class,
    visited: Option<usize>,
    stage: &mut Stage,
) -> Option<Pick> {
    let (order, palette) = (stage.state.classroom.order, stage.palette);
    let columns = columns(ui.available_width(), class.width);
    let (head, _) =
        ui.allocate_exact_size(vec2(ui.available_width(), CONTROL_HEIGHT), Sense::hover());
    for &(heading, span) in &columns {
        let label = match heading {
            Heading::Student => "Student".to_owned(),
            Heading::Problem(index) => (index + 1).to_string(),
            Heading::Total => "Total".to_owned(),
            Heading::Notes => "Notes".to_owned(),
        };
        let (rect, is_chosen) = (cell(head, span), heading == order.by);
        let response = ui.interact(rect, ui.scope_id().with(&label), Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::ColumnHeader, true, &label));
        let arrow = if !is_chosen {
            ""
        } else if order.is_reversed {
            " ↓"
        } else {
            " ↑"
        };
        let ink = if is_chosen || response.hovered() { palette.accent } else { palette.muted };
        paint(
            ui,
            rect,
            heading,
            Text::new(&format!("{label}{arrow}"), SMALL + 0.5).bold(true).color(ink),
        );
        if response.on_hover_cursor(egui::CursorIcon::PointingHand).clicked() {
            stage.emit(Action::Class(ClassAction::Sort(heading)));
        }
    }
    ui.painter().hline(head.x_range(), head.bottom(), Stroke::new(1.0, color(palette.border)));
    let mut pick = None;
    scrolled(ui, "students", |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for student in order.of(class) {
            let clicked =
                show_row(ui, &class.students[student], &columns, visited == Some(student), palette);
            pick = pick.or(clicked.map(|heading| Pick {
                student,
                problem: if let Heading::Problem(index) = heading { Some(index) } else { None },
            }));
        }
    });
    pick
}

/// Gives the column that was clicked.
fn show_row(
    ui: &mut Ui,
    student: &Student,
    columns: &[(Heading, Rangef)],
    is_current: bool,
    palette: &Palette,
) -> Option<Heading> {
    let (&[(_, first), .., (_, last)], width) = (columns, ui.available_width()) else {
        return None;
    };
    let name = Text::new(&plain(&student.name), BODY).wrap(first.span() - GAP).galley(ui.ctx());
    let mut notes =
        Vec::from_iter(student.notes.iter().take(MOST_NOTES).map(|it| plain(&it.to_string())));
    if student.notes.len() > MOST_NOTES {
        notes.push(format!("And {} more.", student.notes.len() - MOST_NOTES));
    }
    let corner = match last.span() >= LEAST_NOTES {
        true => vec2(last.min + GAP, 6.0),
        false => vec2(GAP, if notes.is_empty() { 0.0 } else { name.size().y + 6.0 }),
    };
    let ink = if student.needs_look() { palette.note } else { palette.muted };
    let notes = Text::new(&notes.join(" "), SMALL + 0.5)
        .color(ink)
        .wrap(width - corner.x - GAP)
        .galley(ui.ctx());
    let height = (name.size().y + 10.0).max(corner.y + notes.size().y + 6.0).round();
    let (row, response) = ui.allocate_exact_size(vec2(width, height), Sense::click());
    let total = student.total().zip(student.out_of());
    let total = total.map_or("–".to_owned(), |(total, out_of)| format!("{total} / {out_of}"));
    response.widget_info(|| {
        WidgetInfo::selected(Role::Row, true, is_current, format!("{}: {total}", student.name))
    });
    if ui.is_rect_visible(row) {
        if is_current {
            widgets::paint_current(ui.painter(), row);
        } else if response.hovered() {
            ui.painter().rect_filled(row, 0.0, color(palette.highlight));
        }
        ui.painter().hline(row.x_range(), row.bottom(), Stroke::new(1.0, color(palette.grid)));
        ui.painter().galley(pos2(row.left() + GAP, row.top() + 5.0), name, Color32::PLACEHOLDER);
        ui.painter().galley(row.min + corner, notes, Color32::PLACEHOLDER);
        for &(heading, span) in columns {
            let (text, ink) = match heading {
                Heading::Problem(index) => match student.answer(index).map(|it| &it.report) {
                    Some(it) if it.verdict == Verdict::Correct => {
                        (it.marks.to_string(), palette.text)
                    }
                    Some(it) if it.verdict == Verdict::Wrong => {
                        (format!("✗ {}/{}", it.marks, it.out_of), palette.flaw)
                    }
                    Some(it) => (format!("… {}/{}", it.marks, it.out_of), palette.note),
                    None => ("–".to_owned(), palette.muted),
                },
                Heading::Total => (total.clone(), palette.text),
                Heading::Student | Heading::Notes => continue,
            };
            let text = Text::new(&text, BODY - 0.5).tabular().bold(heading == Heading::Total);
            paint(ui, cell(row, span), heading, text.color(ink));
        }
    }
    let x = response.interact_pointer_pos().map_or(0.0, |pointer| pointer.x - row.left());
    let column = columns.iter().find(|(_, span)| span.contains(x));
    let is_clicked =
        widgets::clicked_once(&response.on_hover_cursor(egui::CursorIcon::PointingHand));
    is_clicked.then(|| column.map_or(Heading::Student, |(heading, _)| *heading))
}
