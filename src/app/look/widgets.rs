//! Small widgets in the program's style.

use eframe::egui::{
    self, Align, Button, Color32, Frame, Layout, Margin, Rect, Response, RichText, Role, Sense,
    Stroke, StrokeKind, Ui, Vec2, WidgetInfo, pos2, vec2,
};

use super::icons::Icon;
pub(in crate::app) use super::segments::{TABS_HEIGHT, segmented, tabs};
use super::text::Text;
use super::{BODY, CONTROL_HEIGHT, GAP, RADIUS, SMALL, SMALL_GAP, color, focus, font_id, palette};
use crate::trace::markup;

pub(in crate::app) const HEADING_HEIGHT: f32 = 22.0;

/// A section's heading, with room at the right for `links`.
pub(in crate::app) fn heading_with(ui: &mut Ui, markup: &str, links: impl FnOnce(&mut Ui)) {
    let size = vec2(ui.available_width(), HEADING_HEIGHT);
    ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
        ui.set_min_size(size);
        Text::new(markup, SMALL).bold(true).color(palette(ui.ctx()).muted).show(ui);
        ui.with_layout(Layout::right_to_left(Align::Center), links);
    });
}

pub(in crate::app) fn heading(ui: &mut Ui, markup: &str) {
    heading_with(ui, markup, |_| {});
}

/// A heading that opens and closes what follows it.
pub(in crate::app) fn disclosure(ui: &mut Ui, title: &str, is_open: &mut bool) -> Response {
    let muted = palette(ui.ctx()).muted;
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), HEADING_HEIGHT), Sense::click());
    *is_open ^= response.clicked();
    response.widget_info(|| WidgetInfo::selected(Role::DisclosureTriangle, true, *is_open, title));
    (if *is_open { Icon::Down } else { Icon::Right }).paint(
        ui.painter(),
        rect.left_center() + vec2(5.0, 0.0),
        color(muted),
    );
    paint_left(ui, rect, 2.0 * GAP, Text::new(title, SMALL).bold(true).color(muted));
    response.on_hover_cursor(egui::CursorIcon::PointingHand)
}

/// A [`disclosure`] that starts open. Says whether it is open.
pub(in crate::app) fn section(ui: &mut Ui, title: &str, is_folded: &mut bool) -> bool {
    let mut is_open = !*is_folded;
    disclosure(ui, title, &mut is_open);
    *is_folded = !is_open;
    is_open
}

/// A white box with a border, around a table or code.
pub(in crate::app) fn card(ui: &Ui) -> Frame {
    let palette = palette(ui.ctx());
    Frame::new()
        .fill(color(palette.paper))
        .stroke(Stroke::new(1.0, color(palette.border)))
        .corner_radius(RADIUS)
}

/// The band behind a current row: a tint, and a bar for those who cannot see the tint.
pub(in crate::app) fn paint_current(painter: &egui::Painter, rect: Rect) {
    let palette = palette(painter.ctx());
    painter.rect_filled(rect, 0.0, color(palette.highlight));
    painter.rect_filled(rect.with_max_x(rect.left() + 3.0), 0.0, color(palette.accent));
}

/// Paints one line of text in the middle of a row's height.
pub(in crate::app) fn paint_left(ui: &Ui, row: Rect, indent: f32, text: Text) {
    let galley = text.galley(ui.ctx());
    ui.painter().galley(
        pos2(row.left() + indent, row.center().y - galley.size().y / 2.0),
        galley,
        Color32::PLACEHOLDER,
    );
}

/// Text that acts as a button, for a heading's row.
pub(in crate::app) fn link(ui: &mut Ui, label: &str) -> Response {
    let galley =
        Text::new(label, SMALL).bold(true).color(palette(ui.ctx()).accent).galley(ui.ctx());
    let (rect, response) =
        ui.allocate_exact_size(vec2(galley.size().x + GAP, HEADING_HEIGHT), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, label));
    if response.hovered() {
        ui.painter().rect_filled(rect, RADIUS, color(palette(ui.ctx()).highlight));
    }
    ui.painter().galley(rect.center() - galley.size() / 2.0, galley, Color32::PLACEHOLDER);
    response.on_hover_cursor(egui::CursorIcon::PointingHand)
}

/// Links in a row. In a layout that runs from the right, Tab still takes them from the left.
pub(in crate::app) fn links<const N: usize>(ui: &mut Ui, labels: [&str; N]) -> [Response; N] {
    let width =
        |label| Text::new(label, SMALL).bold(true).galley(ui.ctx()).size().x + GAP + SMALL_GAP;
    let size = vec2(labels.into_iter().map(width).sum::<f32>() - SMALL_GAP, HEADING_HEIGHT);
    let row = ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = SMALL_GAP;
        labels.map(|label| link(ui, label))
    });
    row.inner
}

/// A click, but not the second of a double click, which would fall on whatever the first brought up.
pub(in crate::app) fn clicked_once(response: &Response) -> bool {
    response.clicked() && !response.double_clicked() && !response.triple_clicked()
}

/// The one button that a dialog or a bar is for.
pub(in crate::app) fn primary_button(ui: &mut Ui, label: &str) -> Response {
    let palette = palette(ui.ctx());
    let text = RichText::new(label).font(font_id(BODY, true)).color(color(palette.paper));
    ui.add(Button::new(text).fill(color(palette.accent)).stroke(Stroke::NONE))
}

pub(in crate::app) fn icon_button(
    ui: &mut Ui,
    icon: Icon,
    name: &str,
    size: Vec2,
    is_primary: bool,
) -> Response {
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), name));
    let (palette, visuals) = (palette(ui.ctx()), ui.style().interact(&response));
    let (fill, stroke, ink) = match is_primary {
        true if response.hovered() => {
            (color(palette.accent.mix(palette.text, 0.2)), Stroke::NONE, palette.paper)
        }
        true => (color(palette.accent), Stroke::NONE, palette.paper),
        false => (visuals.weak_bg_fill, visuals.bg_stroke, palette.text),
    };
    ui.painter().rect(rect, RADIUS, fill, stroke, StrokeKind::Inside);
    icon.paint(ui.painter(), rect.center(), color(ink));
    response
}

/// A knob at `share` of the way along a rail. Gives the share at which the pointer holds it.
pub(in crate::app) fn slider(ui: &mut Ui, name: &str, width: f32, share: f64) -> Option<f64> {
    let (rect, response) =
        ui.allocate_exact_size(vec2(width.max(24.0), CONTROL_HEIGHT), Sense::CLICK | Sense::DRAG);
    response.widget_info(|| WidgetInfo::slider(true, share, name));
    let (palette, rail) =
        (palette(ui.ctx()), Rect::from_center_size(rect.center(), vec2(rect.width() - 20.0, 4.0)));
    let (x, accent) = (egui::lerp(rail.x_range(), share as f32), color(palette.accent));
    ui.painter().rect_filled(rail, 2, color(palette.border));
    ui.painter().rect_filled(rail.with_max_x(x), 2, accent);
    ui.painter().circle_filled(
        pos2(x, rail.center().y),
        if response.hovered() { 9.0 } else { 8.0 },
        accent,
    );
    let pointer = response.interact_pointer_pos()?;
    Some(f64::from((pointer.x - rail.left()) / rail.width()).clamp(0.0, 1.0))
}

/// With a button to cancel the work. Says whether that was pressed.
pub(in crate::app) fn progress_bar(ui: &mut Ui, share: f32) -> bool {
    let palette = palette(ui.ctx());
    ui.add_space(GAP);
    let row = ui.horizontal(|ui| {
        ui.visuals_mut().extreme_bg_color = color(palette.grid);
        let bar = egui::ProgressBar::new(share).fill(color(palette.accent)).desired_height(8.0);
        ui.add(bar.desired_width(ui.available_width() - 84.0)).accessible_name("Progress");
        ui.button("Cancel").clicked()
    });
    row.inner
}

/// A one-line text field, outlined in red while `is_wrong`.
pub(in crate::app) fn field(
    ui: &mut Ui,
    name: &str,
    text: &mut String,
    hint: &str,
    width: f32,
    is_wrong: bool,
) -> Response {
    let response = field_with_id(ui, ui.scope_id().with(name), name, text, hint, width);
    outline_if(ui, &response, is_wrong);
    response
}

pub(in crate::app) fn field_with_id(
    ui: &mut Ui,
    id: egui::Id,
    name: &str,
    text: &mut String,
    hint: &str,
    width: f32,
) -> Response {
    let edit = egui::TextEdit::singleline(text).id(id).hint_text(hint.to_owned());
    let size = vec2(width.max(0.0), CONTROL_HEIGHT);
    let response = ui.add_sized(size, edit.margin(Margin::symmetric(9, 5))).accessible_name(name);
    focus::select_on_arrival(&response, text);
    response
}

pub(in crate::app) fn outline_if(ui: &Ui, field: &Response, is_wrong: bool) {
    if is_wrong {
        let stroke = Stroke::new(1.5, color(palette(ui.ctx()).flaw));
        ui.painter().rect_stroke(field.interact_rect, RADIUS, stroke, StrokeKind::Inside);
    }
}

/// A label in a column of fixed width, and a control in the rest of the row.
pub(in crate::app) fn labeled<R>(
    ui: &mut Ui,
    label: &str,
    label_width: f32,
    control: impl FnOnce(&mut Ui) -> R,
) -> R {
    ui.horizontal_top(|ui| {
        let (rect, _) =
            ui.allocate_exact_size(vec2(label_width - GAP, CONTROL_HEIGHT), Sense::hover());
        paint_left(
            ui,
            rect,
            0.0,
            Text::new(label, BODY - 0.5).shrunk_to(ui.ctx(), rect.width() + 4.0),
        );
        control(ui)
    })
    .inner
}

pub(in crate::app) const DIALOG_LABEL_WIDTH: f32 = 90.0;

/// Plain text from outside the program, such as an error, in the color of a failure.
pub(in crate::app) fn complaint(ui: &mut Ui, text: &str) -> Response {
    Text::new(&markup::escape(text), SMALL + 0.5).color(palette(ui.ctx()).flaw).show(ui)
}
