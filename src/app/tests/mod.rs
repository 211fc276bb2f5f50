//! The whole window, driven by clicks and keys with no display.

mod checking;
mod classes;
mod controls;
mod files;
mod fitting;
mod homework;
mod keyboard;
mod lectures;
mod limits;
mod links;
mod listings;
mod page;
mod placing;
mod practicing;
mod presenting;
mod programs;
mod settings;
mod stepping;
mod typing;
mod undo;
mod wandering;
mod why;
mod worksheets;

use std::sync::Arc;
use std::time::Duration;

use eframe::egui::{Event, Key, Modifiers, PointerButton, Pos2, Role, Vec2, vec2};
use egui_kittest::Harness;
use egui_kittest::kittest::{NodeT, Queryable};

use super::grid::pos;
use super::look;
use super::platform::Platform;
use super::platform::memory::Memory;
use super::shell::App;
use super::state::{Action, Records, Tab};
use crate::catalog;
use crate::geometry::Point;
use crate::teach::Opening;

const LAPTOP: Vec2 = vec2(1366.0, 768.0);

struct Window {
    harness: Harness<'static, Option<App>>,
}

fn opening(problem: &str) -> Opening {
    Opening::Problem { problem: catalog::parse(problem).unwrap(), step: 0 }
}

impl Window {
    fn on(problem: &str) -> Self {
        Self::sized(problem, LAPTOP)
    }

    fn sized(problem: &str, size: Vec2) -> Self {
        Self::start(opening(problem), Platform::desktop(None), size)
    }

    fn in_memory(opening: Opening, memory: &Arc<Memory>) -> Self {
        Self::start(opening, memory.platform(), LAPTOP)
    }

    fn start(opening: Opening, mut platform: Platform, size: Vec2) -> Self {
        // Waiting for every run keeps the tests independent of the machine's speed.
        platform.jobs.patience = Duration::from_secs(3600);
        let mut unopened = Some((opening, platform));
        let builder =
            Harness::builder().with_size(size).with_step_dt(0.05).with_context_setup(look::install);
        let harness = builder.build_ui_state(
            move |ui, app: &mut Option<App>| {
                if let Some((opening, platform)) = unopened.take() {
                    let stored = Records::load(platform.store.clone());
                    *app = Some(App::new(opening, platform, stored));
                }
                app.as_mut().unwrap().frame(ui);
            },
            None,
        );
        let mut window = Self { harness };
        window.settle();
        window
    }

    fn app(&self) -> &App {
        self.harness.state().as_ref().unwrap()
    }

    fn app_mut(&mut self) -> &mut App {
        self.harness.state_mut().as_mut().unwrap()
    }

    fn tab(&self) -> Tab {
        self.app().mode.screen().tab()
    }

    fn problem(&self) -> String {
        self.app().state.session.problem.to_string()
    }

    fn settle(&mut self) {
        self.harness.run_steps(3);
    }

    /// Frames go by until something that a thread does has happened.
    fn wait_until(&mut self, has_happened: impl Fn(&Self) -> bool) {
        for _ in 0..6000 {
            if has_happened(self) {
                return self.settle();
            }
            std::thread::sleep(Duration::from_millis(10));
            self.harness.step();
        }
        panic!("it did not happen; the window shows {:#?}", self.labels());
    }

    fn place_of(&self, x: f64, y: f64) -> Pos2 {
        pos(self.app().bench.grid.view.to_surface(Point::new(x, y)))
    }

    fn point_at(&mut self, at: Pos2) {
        self.harness.hover_at(at);
        self.harness.step();
    }

    fn button(&mut self, pos: Pos2, button: PointerButton, pressed: bool) {
        self.harness.event(Event::PointerButton {
            pos,
            button,
            pressed,
            modifiers: Modifiers::NONE,
        });
        self.harness.step();
    }

    /// Long enough that the next click is not the second of a double click.
    fn pause(&mut self) {
        self.harness.run_steps(12);
    }

    fn double_click(&mut self, at: Pos2) {
        self.pause();
        self.point_at(at);
        for pressed in [true, false, true, false] {
            self.button(at, PointerButton::Primary, pressed);
        }
        self.settle();
    }

    fn click_with(&mut self, at: Pos2, button: PointerButton) {
        self.point_at(at);
        self.button(at, button, true);
        self.button(at, button, false);
        self.settle();
    }

    fn click_cell(&mut self, x: i32, y: i32) {
        self.click_with(self.place_of(x.into(), y.into()), PointerButton::Primary);
    }

    fn drag_between(&mut self, from: Pos2, to: Pos2) {
        self.point_at(from);
        self.button(from, PointerButton::Primary, true);
        self.point_at(from.lerp(to, 0.5));
        self.point_at(to);
        self.button(to, PointerButton::Primary, false);
        self.settle();
    }

    fn drag(&mut self, from: (i32, i32), to: (i32, i32)) {
        self.drag_between(
            self.place_of(from.0.into(), from.1.into()),
            self.place_of(to.0.into(), to.1.into()),
        );
    }

    fn press(&mut self, key: Key) {
        self.press_with(Modifiers::NONE, key);
    }

    fn press_with(&mut self, modifiers: Modifiers, key: Key) {
        self.harness.key_press_modifiers(modifiers, key);
        self.settle();
    }

    fn type_text(&mut self, text: &str) {
        self.harness.event(Event::Text(text.to_owned()));
        self.settle();
    }

    fn paste(&mut self, text: &str) {
        self.harness.event(Event::Paste(text.to_owned()));
        self.settle();
    }

    fn give(&mut self, action: impl Into<Action>) {
        let ctx = self.harness.ctx.clone();
        self.app_mut().apply_all(&ctx, vec![action.into()]);
        self.settle();
    }

    fn undo(&mut self) {
        self.press_with(Modifiers::COMMAND, Key::Z);
    }

    /// An answer in Practice.
    fn answer(&mut self, text: &str) {
        self.type_text(text);
        self.press(Key::Enter);
    }

    fn click(&mut self, role: Role, label: &str) {
        self.harness.get_by_role_and_label(role, label).click();
        self.settle();
    }

    fn choose(&mut self, list: &str, item: &str) {
        self.click(Role::ComboBox, list);
        self.harness.get_by_role_and_label(Role::MenuItem, item).click_accesskit();
        self.settle();
    }

    /// Replaces a field's text, and leaves the focus in it.
    fn type_into(&mut self, field: &str, text: &str) {
        let is_field = |role| matches!(role, Role::TextInput | Role::MultilineTextInput);
        self.harness
            .get_all_by_label(field)
            .find(|node| is_field(node.accesskit_node().role()))
            .unwrap()
            .focus();
        self.settle();
        self.press_with(Modifiers::COMMAND, Key::A);
        self.harness.event(Event::Text(text.to_owned()));
        self.settle();
    }

    /// The rows in view: the step table's, then a side table's.
    fn rows(&self) -> Vec<String> {
        self.harness
            .query_all_by_role(Role::Row)
            .filter_map(|row| row.accesskit_node().label())
            .collect()
    }

    fn current_row(&self) -> String {
        let is_current = |row: &egui_kittest::Node| {
            row.accesskit_node().toggled().is_some_and(|on| on == true.into())
        };
        self.harness
            .query_all_by_role(Role::Row)
            .find(is_current)
            .unwrap()
            .accesskit_node()
            .label()
            .unwrap()
    }

    /// Check's cells that hold something, each as its text and its mark.
    fn cells(&self) -> Vec<String> {
        let labels = self
            .harness
            .query_all_by_role(Role::Cell)
            .filter_map(|cell| cell.accesskit_node().label());
        labels
            .filter(|label| !label.ends_with("empty"))
            .map(|label| label.split_once(": ").unwrap().1.to_owned())
            .collect()
    }

    fn labels(&self) -> Vec<String> {
        self.harness.query_all_by_role(Role::Label).filter_map(|label| label.value()).collect()
    }

    fn shows(&self, text: &str) -> bool {
        self.labels().iter().any(|label| label.contains(text))
    }
}
