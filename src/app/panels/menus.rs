//! The bar at the top of the window.

use eframe::egui::{Align, Button, Layout, Popup, PopupCloseBehavior, Ui};

use crate::app::commands::{Command, ENTRIES, Entry, Listing, Menu, key_name};
use crate::app::look::widgets;
use crate::app::{Action, App};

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
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.add_space(4.0);
                let command = Command::ExportTable;
                if ui
                    .button(command.entry().label)
                    .on_hover_text(command.tooltip(ui.ctx()))
                    .clicked()
                {
                    actions.push(command.into());
                }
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
