//! The shortcut sheet.

use eframe::egui::{Sense, Ui, vec2};

use crate::app::look::text::Text;
use crate::app::look::{BODY, GAP, LARGE_GAP, SMALL, palette, touch, widgets};
use crate::app::state::State;
use crate::app::state::commands::{Command, ENTRIES, Menu, key_name};
use crate::trace::markup;

const MOUSE: [(&str, &str); 7] = [
    ("Ask why, or use a tool", "Click"),
    ("Move a handle, or pan", "Drag"),
    ("Pan while painting", "Right-drag"),
    ("Zoom", "Wheel or pinch"),
    ("Delete a vertex", "Right-click or Del"),
    ("Close a polygon", "Enter"),
    ("Cancel", "Esc"),
];

const FINGERS: [(&str, &str); 5] = [
    ("Ask why, or use a tool", "Tap"),
    ("Move a handle, or pan", "Drag"),
    ("Zoom", "Pinch"),
    ("Delete a vertex", "Touch and hold"),
    ("Close a polygon", "Tap its first point"),
];

pub(super) fn shortcuts(ui: &mut Ui, state: &State) {
    ui.spacing_mut().item_spacing = vec2(2.0 * LARGE_GAP, 0.0);
    let count = ((ui.available_width() / 260.0) as usize).clamp(1, 3);
    ui.columns(count, |columns| {
        for (menu, name) in Menu::ALL {
            let column = match menu {
                Menu::Step => 0,
                Menu::View => 1,
                Menu::File | Menu::Edit | Menu::Help => 2,
            };
            let ui = &mut columns[column % count];
            widgets::heading(ui, &name.to_uppercase());
            for entry in ENTRIES.iter().filter(|entry| entry.menu == menu) {
                let keys = Vec::from_iter(entry.keys().map(|keys| key_name(ui.ctx(), keys)));
                if !keys.is_empty()
                    && state.offers(entry.command)
                    && !matches!(entry.command, Command::Panel(_))
                {
                    row(ui, entry.label.trim_end_matches('…'), &keys.join(" or "));
                }
            }
            if menu == Menu::Step {
                row(ui, "Show or hide, in Present", "1 to 6");
            }
            ui.add_space(GAP);
        }
        let left = &mut columns[usize::from(count == 2)];
        widgets::heading(left, "ON THE GRID");
        let gestures: &[_] = if touch::is_used(left.ctx()) { &FINGERS } else { &MOUSE };
        gestures.iter().for_each(|(what, how)| row(left, what, how));
    });
}

fn row(ui: &mut Ui, what: &str, how: &str) {
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), 23.0), Sense::hover());
    response.accessible_name(format!("{what}: {how}"));
    widgets::paint_left(ui, rect, 0.0, Text::new(what, BODY - 1.0));
    let how = markup::escape(how);
    let how = Text::new(&how, SMALL).bold(true).color(palette(ui.ctx()).accent);
    widgets::paint_left(ui, rect, rect.width() - how.galley(ui.ctx()).size().x, how);
}
