//! The bar at the top of the window.

use eframe::egui::{Align, Button, Layout, Popup, PopupCloseBehavior, Ui, UiBuilder};

use crate::app::commands::{Command, ENTRIES, Entry, Listing, Menu, Mode, key_name};
use crate::app::look::{BODY, GAP, SMALL_GAP, widgets};
use crate::app::{Action, App};

/// About the width of the modes' tabs.
const TABS_WIDTH: f32 = 76.0 * Mode::ALL.len() as f32;

impl App {
    pub(in crate::app) fn show_menus(&self, ui: &mut Ui, actions: &mut Vec<Action>) {
        ui.horizontal_centered(|ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            let buttons =
                Menu::ALL.map(|(_, name)| ui.add(Button::new(name).frame_when_inactive(false)));
            // Once one menu is open, pointing at another opens that.
            if buttons
                .iter()
                .any(|button| Popup::is_id_open(ui.ctx(), Popup::default_response_id(button)))
            {
                let pointed = buttons.iter().filter(|button| button.hovered() && !button.clicked());
                pointed.for_each(|button| {
                    Popup::open_id(ui.ctx(), Popup::default_response_id(button))
                });
            }
            for ((menu, _), button) in Menu::ALL.into_iter().zip(&buttons) {
                widgets::menu(button, PopupCloseBehavior::CloseOnClick, |ui| {
                    self.show_menu(ui, menu, actions)
                });
            }
            let menus_end = ui.cursor().left();
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.add_space(SMALL_GAP);
                ui.spacing_mut().item_spacing.x = GAP;
                for (label, command) in [
                    ("Export…", Command::ExportTable),
                    ("Present", Command::Present),
                    ("Lessons", Command::OpenLesson),
                ] {
                    // The menus have these too, so a narrow window can do without.
                    let has_room = ui.available_width() > TABS_WIDTH + 90.0;
                    if has_room
                        && ui.button(label).on_hover_text(command.tooltip(ui.ctx())).clicked()
                    {
                        actions.push(command.into());
                    }
                }
                let room = ui.available_rect_before_wrap();
                let left = (ui.ctx().content_rect().center().x - TABS_WIDTH / 2.0)
                    .min(room.right() - TABS_WIDTH)
                    .max(menus_end);
                let tabs = UiBuilder::new()
                    .max_rect(room.with_min_x(left))
                    .layout(Layout::left_to_right(Align::Center));
                let labels = Mode::ALL.map(|mode| Command::Mode(mode).entry().label);
                let picked = widgets::segmented(
                    &mut ui.new_child(tabs),
                    &labels,
                    self.mode() as usize,
                    BODY,
                );
                actions.extend(picked.map(|index| Command::Mode(Mode::ALL[index]).into()));
            });
        });
    }

    fn show_menu(&self, ui: &mut Ui, menu: Menu, actions: &mut Vec<Action>) {
        let listed =
            ENTRIES.iter().filter(|entry| entry.menu == menu && entry.listing != Listing::KeysOnly);
        let with_keys = |entry: &'static Entry| {
            (entry, entry.keys.first().map(|keys| key_name(ui.ctx(), keys)).unwrap_or_default())
        };
        let entries: Vec<_> = listed.map(with_keys).collect();
        let width = entries
            .iter()
            .map(|(entry, keys)| widgets::menu_width(ui, entry.label, keys))
            .fold(0.0, f32::max);
        for (Entry { command, label, listing, .. }, keys) in entries {
            if *listing == Listing::NewGroup {
                widgets::menu_line(ui, width);
            }
            let item = ui.add_enabled_ui(self.is_enabled(*command), |ui| {
                widgets::menu_item(ui, width, label, &keys, self.is_on(*command))
            });
            if item.inner.clicked() {
                actions.push((*command).into());
                ui.close();
            }
        }
    }
}
