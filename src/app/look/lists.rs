//! Menus and drop-down lists.

use eframe::egui::{
    self, Popup, PopupCloseBehavior, Rect, Response, Role, Sense, Stroke, StrokeKind, Ui, Vec2,
    WidgetInfo, pos2, vec2,
};

use super::icons::Icon;
use super::text::Text;
use super::widgets::{DIALOG_LABEL_WIDTH, labeled, paint_left};
use super::{BODY, CONTROL_HEIGHT, GAP, RADIUS, SMALL, color, palette};
use crate::trace::markup;

pub(in crate::app) const ITEM_HEIGHT: f32 = 26.0;

/// The closed face of a drop-down list. Its text shrinks a little if it must, and is never cut.
pub(in crate::app) fn dropdown_face(
    ui: &mut Ui,
    name: &str,
    shown: &str,
    size: Vec2,
    text_size: f32,
) -> Response {
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    response.widget_info(|| WidgetInfo {
        current_text_value: Some(markup::plain(shown)),
        ..WidgetInfo::labeled(Role::ComboBox, ui.is_enabled(), name)
    });
    let visuals = ui.style().interact(&response);
    ui.painter().rect(rect, RADIUS, visuals.weak_bg_fill, visuals.bg_stroke, StrokeKind::Inside);
    paint_left(
        ui,
        rect,
        9.0,
        Text::new(shown, text_size).bold(text_size > BODY).shrunk_to(ui.ctx(), rect.width() - 32.0),
    );
    Icon::Down.paint(ui.painter(), rect.right_center() - vec2(13.0, 0.0), visuals.fg_stroke.color);
    response
}

/// A drop-down list. Gives the index that was picked.
pub(in crate::app) fn dropdown(
    ui: &mut Ui,
    name: &str,
    width: f32,
    labels: &[impl AsRef<str>],
    selected: Result<usize, &str>,
) -> Option<usize> {
    let shown = selected.map_or_else(|other| other, |index| labels[index].as_ref());
    let face = dropdown_face(ui, name, shown, vec2(width, CONTROL_HEIGHT), BODY);
    let mut picked = None;
    menu(&face, PopupCloseBehavior::CloseOnClick, |ui| {
        let widest = labels
            .iter()
            .map(|label| menu_width(ui, label.as_ref(), ""))
            .fold(width - 14.0, f32::max);
        for (index, label) in labels.iter().enumerate() {
            let item = menu_item(ui, widest, label.as_ref(), "", Some(selected == Ok(index)));
            // Opened by a key, the list takes the focus, and gives it back with the choice.
            if face.has_focus() && picked.is_none() && index == selected.unwrap_or(0) {
                item.request_focus();
            }
            if item.clicked() {
                if item.has_focus() {
                    face.request_focus();
                }
                picked = Some(index);
                ui.close();
            }
        }
    });
    picked
}

/// The list that `button` opens. It scrolls where the window is too low for it.
pub(in crate::app) fn menu(
    button: &Response,
    close: PopupCloseBehavior,
    items: impl FnOnce(&mut Ui),
) {
    Popup::from_toggle_button_response(button)
        .kind(egui::PopupKind::Menu)
        .close_behavior(close)
        .gap(2.0)
        .show(|ui| {
            // The click that opened it has also raised the dialog that it belongs to.
            ui.ctx().move_to_top(ui.layer_id());
            ui.spacing_mut().item_spacing.y = 0.0;
            let room = ui.ctx().content_rect().height() - 70.0;
            egui::ScrollArea::vertical().max_height(room).min_scrolled_height(room).show(ui, items);
        });
}

/// The width that a [`menu_item`] needs.
pub(in crate::app) fn menu_width(ui: &Ui, label: &str, keys: &str) -> f32 {
    let width = |text, size| Text::new(text, size).galley(ui.ctx()).size().x;
    38.0 + width(label, BODY) + if keys.is_empty() { 0.0 } else { 24.0 + width(keys, SMALL) }
}

/// A row of a menu, with a check mark if it `is_on`.
pub(in crate::app) fn menu_item(
    ui: &mut Ui,
    width: f32,
    label: &str,
    keys: &str,
    is_on: Option<bool>,
) -> Response {
    let palette = palette(ui.ctx());
    let (rect, response) = ui.allocate_exact_size(vec2(width, ITEM_HEIGHT), Sense::click());
    response.widget_info(|| WidgetInfo {
        selected: is_on,
        ..WidgetInfo::labeled(Role::MenuItem, ui.is_enabled(), markup::plain(label))
    });
    if response.hovered() || response.has_focus() {
        ui.painter().rect_filled(rect, RADIUS - 2, color(palette.highlight));
    }
    if response.gained_focus() {
        response.scroll_to_me(None);
    }
    if is_on == Some(true) {
        Icon::Check.paint(
            ui.painter(),
            rect.left_center() + vec2(13.0, 0.0),
            color(palette.accent),
        );
    }
    paint_left(ui, rect, 27.0, Text::new(label, BODY));
    let keys = Text::new(keys, SMALL).color(palette.muted);
    paint_left(ui, rect, width - GAP - keys.galley(ui.ctx()).size().x, keys);
    response
}

pub(in crate::app) fn menu_line(ui: &mut Ui, width: f32) {
    let (rect, _) = ui.allocate_exact_size(vec2(width, 9.0), Sense::hover());
    ui.painter().hline(
        rect.x_range(),
        rect.center().y,
        Stroke::new(1.0, color(palette(ui.ctx()).grid)),
    );
}

/// A labeled drop-down list in a dialog.
pub(in crate::app) fn choice_row(ui: &mut Ui, name: &str, labels: &[&str], selected: &mut usize) {
    let picked = labeled(ui, name, DIALOG_LABEL_WIDTH, |ui| {
        dropdown(ui, name, ui.available_width(), labels, Ok(*selected))
    });
    *selected = picked.unwrap_or(*selected);
}

/// A drop-down list of the palette colors, each with its number.
pub(in crate::app) fn swatch_picker(
    ui: &mut Ui,
    name: &str,
    width: f32,
    selected: u8,
) -> Option<u8> {
    let palette = palette(ui.ctx());
    let swatch = |ui: &Ui, row: Rect, x: f32, number: u8| {
        let rect = Rect::from_center_size(pos2(row.left() + x, row.center().y), vec2(16.0, 16.0));
        let (fill, border) =
            (color(palette.swatches[usize::from(number)]), Stroke::new(1.0, color(palette.muted)));
        ui.painter().rect(rect, 3, fill, border, StrokeKind::Inside);
    };
    let face = dropdown_face(ui, name, &selected.to_string(), vec2(width, CONTROL_HEIGHT), BODY);
    swatch(ui, face.rect, 32.0, selected);
    let mut picked = None;
    menu(&face, PopupCloseBehavior::CloseOnClick, |ui| {
        for number in 0..10 {
            let item =
                menu_item(ui, 110.0, &format!("Color {number}"), "", Some(number == selected));
            swatch(ui, item.rect, 94.0, number);
            if item.clicked() {
                picked = Some(number);
                ui.close();
            }
        }
    });
    picked
}
