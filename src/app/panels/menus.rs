//! The bar at the top of the window.

use eframe::egui::{Button, Popup, PopupCloseBehavior, Ui, UiBuilder};

use crate::app::commands::{Command, ENTRIES, Entry, Listing, Menu, Mode, key_name};
use crate::app::look::{BODY, CONTROL_HEIGHT, GAP, SMALL_GAP, lists, widgets};
use crate::app::{Action, App};

/// About the width of the modes' tabs.
const TABS_WIDTH: f32 = 76.0 * Mode::ALL.len() as f32;
const BUTTON_WIDTH: f32 = 78.0;
const BUTTONS: [(&str, Command); 3] = [
    ("Lessons", Command::OpenLesson),
    ("Present", Command::Present),
    ("Export…", Command::ExportTable),
];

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
                lists::menu(button, PopupCloseBehavior::CloseOnClick, |ui| {
                    self.show_menu(ui, menu, actions)
                });
            }
            self.show_modes_and_buttons(ui, actions);
        });
    }

    /// The tabs in the middle and the buttons at the right, in the order that Tab takes them.
    fn show_modes_and_buttons(&self, ui: &mut Ui, actions: &mut Vec<Action>) {
        let room = ui.available_rect_before_wrap();
        // The menus have these too, so a narrow window can do without.
        let fitting = ((room.width() - TABS_WIDTH) / (BUTTON_WIDTH + GAP)) as usize;
        let buttons = &BUTTONS[BUTTONS.len().saturating_sub(fitting)..];
        let buttons_left = room.right() + SMALL_GAP - buttons.len() as f32 * (BUTTON_WIDTH + GAP);
        let centered = ui.ctx().content_rect().center().x - TABS_WIDTH / 2.0;
        let mut from = |left: f32| ui.new_child(UiBuilder::new().max_rect(room.with_min_x(left)));

        let mut tabs = from(centered.min(buttons_left - TABS_WIDTH).max(room.left()));
        let labels = Mode::ALL.map(|mode| Command::Mode(mode).entry().label);
        let picked = widgets::segmented(&mut tabs, &labels, self.mode() as usize, BODY);
        actions.extend(picked.map(|index| Command::Mode(Mode::ALL[index]).into()));

        let mut row = from(buttons_left);
        row.spacing_mut().item_spacing.x = GAP;
        for &(label, command) in buttons {
            let button = row.add_sized([BUTTON_WIDTH, CONTROL_HEIGHT], Button::new(label));
            if button.on_hover_text(command.tooltip(row.ctx())).clicked() {
                actions.push(command.into());
            }
        }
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
            .map(|(entry, keys)| lists::menu_width(ui, entry.label, keys))
            .fold(0.0, f32::max);
        for (Entry { command, label, listing, .. }, keys) in entries {
            if *listing == Listing::NewGroup {
                lists::menu_line(ui, width);
            }
            let item = ui.add_enabled_ui(self.is_enabled(*command), |ui| {
                lists::menu_item(ui, width, label, &keys, self.is_on(*command))
            });
            if item.inner.clicked() {
                actions.push((*command).into());
                ui.close();
            }
        }
    }
}
