//! The window by keyboard alone.

use super::*;

impl Window {
    fn focused(&self) -> String {
        let focused = self.harness.query_all_by(|node| node.is_focused()).next();
        focused.and_then(|node| node.accesskit_node().label()).unwrap_or_default()
    }

    fn tab_to(&mut self, name: &str) {
        let is_reached = (0..60).any(|_| {
            self.press(Key::Tab);
            self.focused() == name
        });
        assert!(is_reached, "Tab does not reach {name}");
    }

    fn type_text(&mut self, text: &str) {
        self.harness.event(Event::Text(text.to_owned()));
        self.settle();
    }
}

#[test]
fn tab_goes_from_left_to_right_and_every_stop_has_a_name() {
    let mut window = Window::on("bresenham");
    let stops: Vec<String> = (0..32)
        .map(|_| {
            window.press(Key::Tab);
            window.focused()
        })
        .collect();
    let top = "File Edit Step View Help Explore Compare Practice Check Lessons Present Export…";
    assert_eq!(stops[..12].join(" "), top);
    assert!(stops.join(" ").contains("Columns Format Copy"), "{stops:?}");
    assert!(!stops.contains(&String::new()), "{stops:?}");
}

#[test]
fn a_field_is_replaced_and_tab_goes_on_from_it() {
    let mut window = Window::on("bresenham");
    window.tab_to("From");
    window.type_text("2,3");
    window.press(Key::Enter);
    window.press(Key::Tab);
    assert_eq!(window.focused(), "To");
    window.tab_to("If p = 0");
    for key in [Key::Enter, Key::ArrowDown, Key::Enter] {
        window.press(key);
    }
    assert_eq!(window.problem(), "bresenham --from 2,3 --to 30,18 --tie straight");
    assert_eq!(window.focused(), "If p = 0");
}

#[test]
fn the_arrows_pick_an_algorithm() {
    let mut window = Window::on("bresenham");
    window.tab_to("Algorithm");
    for key in [Key::Enter, Key::ArrowUp, Key::Enter] {
        window.press(key);
    }
    assert_eq!(window.problem(), "dda --from 20,10 --to 30,18");
}

#[test]
fn a_dialog_has_the_focus_each_time_that_it_opens() {
    let mut window = Window::on("bresenham");
    for _ in 0..2 {
        window.press_with(Modifiers::COMMAND, Key::E);
        assert_eq!(window.focused(), "Save as…");
        window.press(Key::Escape);
    }
}

#[test]
fn check_takes_typing_at_once() {
    let mut window = Window::on("dda --from 0,0 --to 1,1");
    window.press_with(Modifiers::COMMAND, Key::Num4);
    window.type_text("x,y\n0,0\n1,1");
    assert!(window.shows("Correct · 2 of 2"));
    window.click(Role::Button, "Clear");
    assert!(!window.shows("Correct"));
    window.click(Role::Button, "Bring it back");
    assert!(window.shows("Correct · 2 of 2"));
}
