//! The keyboard's focus: always visible, and never far from where the user left it.

use eframe::egui::text::CCursorRange;
use eframe::egui::{self, Id, Key, Popup, Response, Stroke, StrokeKind, TextEdit, Ui};

use super::{RADIUS, color, palette};

/// Remembers the last control used, since Enter and Esc give the focus up to free the step keys.
#[derive(Default)]
pub(in crate::app) struct Trail(Option<Id>);

impl Trail {
    /// Before anything is drawn: with no focus, Tab goes on from the last control.
    pub fn resume(&self, ctx: &egui::Context) {
        let is_lost =
            ctx.memory(|memory| memory.focused().is_none() && memory.top_modal_layer().is_none());
        let last = self.0.filter(|_| is_lost && ctx.input(|input| input.key_pressed(Key::Tab)));
        last.and_then(|id| ctx.read_response(id)).inspect(Response::request_focus);
    }

    /// After everything is drawn: notes the control that has the focus, and rings it.
    pub fn follow(&mut self, ctx: &egui::Context) {
        let Some(control) = focused(ctx) else { return };
        if control.layer_id.order == egui::Order::Background {
            self.0 = Some(control.id);
        }
        if !ctx.text_edit_focused() && control.interact_rect.is_positive() {
            let stroke = Stroke::new(2.0, color(palette(ctx).accent));
            // With a gap, or it would not show around a button of the same color.
            let ring = control.interact_rect.expand(1.5);
            ctx.layer_painter(control.layer_id).rect_stroke(
                ring,
                RADIUS + 1,
                stroke,
                StrokeKind::Outside,
            );
        }
    }
}

fn focused(ctx: &egui::Context) -> Option<Response> {
    ctx.read_response(ctx.memory(|memory| memory.focused())?)
}

/// Last in a scroll area: scrolls to a control of `ui` that has just got the focus.
pub(in crate::app) fn reveal(ui: &Ui) {
    let is_own = |control: &Response| {
        control.layer_id == ui.layer_id() && ui.min_rect().contains(control.rect.center())
    };
    if let Some(control) =
        focused(ui.ctx()).filter(|control| control.gained_focus() && is_own(control))
    {
        ui.scroll_to_rect(control.rect.expand(8.0), None);
    }
}

/// Makes `control` the default of its dialog or bar: it has the focus unless another there does.
pub(in crate::app) fn take_if_free(control: &Response) {
    let ctx = &control.ctx;
    let is_on_top = ctx.memory(|memory| memory.is_above_modal_layer(control.layer_id));
    let is_taken = focused(ctx).is_some_and(|other| other.layer_id == control.layer_id);
    if is_on_top && !is_taken && control.enabled() && !Popup::is_any_open(ctx) {
        control.request_focus();
    }
}

/// Selects all of a field that Tab has just reached, so that typing replaces it.
pub(in crate::app) fn select_on_arrival(field: &Response, text: &str) {
    let ctx = &field.ctx;
    if field.gained_focus()
        && !ctx.input(|input| input.pointer.any_down() || input.pointer.any_released())
    {
        let mut state = TextEdit::load_state(ctx, field.id).unwrap_or_default();
        state.cursor.set_char_range(Some(CCursorRange::select_all_str(text)));
        state.store(ctx, field.id);
    }
}
