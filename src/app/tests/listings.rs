//! The code panel in C and in Python.

use eframe::egui::OutputCommand;

use super::*;

const LINE: &str = "bresenham --from 20,10 --to 30,18";

impl Window {
    /// Each line of code with its values, and whether it is lit.
    fn code(&self) -> Vec<(String, bool)> {
        let lines = self.harness.query_all_by_role(Role::ListItem).map(|it| it.accesskit_node());
        lines
            .map(|it| (it.label().unwrap_or_default(), it.toggled() == Some(true.into())))
            .collect()
    }

    fn lit_code(&self) -> Vec<String> {
        self.code().into_iter().filter(|line| line.1).map(|line| line.0).collect()
    }
}

#[test]
fn lines_light_with_their_values_and_the_language_outlasts_a_restart() {
    let memory = Arc::default();
    let mut window = Window::in_memory(opening(LINE), &memory);
    window.click(Role::Tab, "Python");
    window.press(Key::ArrowRight);
    window.press(Key::ArrowRight);
    let expected = [
        "while x != xe:",
        "plot(x, y)\tx = 22, y = 12",
        "x += sx\tx = 23",
        "if p < 0:\tp = −2",
        "p += 2 * dy\tp = 14",
    ];
    assert_eq!(window.lit_code(), expected);
    window.app_mut().store();
    assert_eq!(Window::in_memory(Opening::AsLeft, &memory).lit_code(), expected);
}

#[test]
fn copy_and_save_give_the_same_whole_program() {
    let memory = Arc::default();
    let mut window = Window::in_memory(opening(LINE), &memory);
    window.click(Role::Tab, "C");
    window
        .harness
        .get_all_by_label("Copy")
        .min_by_key(|it| it.rect().left() as i32)
        .unwrap()
        .click_accesskit();
    window.harness.step();
    let commands = window.harness.output().platform_output.commands.clone();
    let [OutputCommand::CopyText(copied)] = &commands[..] else { panic!("{commands:?}") };
    assert!(copied.contains("int main(void) {\n    bresenham(20, 10, 30, 18);"), "{copied}");
    window.click(Role::Button, "Save…");
    window.type_into("Path", "line");
    window.press(Key::Enter);
    window.wait_until(|window| window.shows("Saved"));
    assert_eq!(memory.text("line.c"), *copied);
}

#[test]
fn an_algorithm_with_no_listing_shows_its_pseudocode_and_no_choice() {
    let mut window = Window::on(LINE);
    window.click(Role::Tab, "Python");
    window.paste("circle-polar");
    assert!(window.harness.query_by_role_and_label(Role::Tab, "Python").is_none());
    assert!(window.shows("PSEUDOCODE") && !window.lit_code().is_empty());
}

#[test]
fn questions_are_not_answered_by_the_code() {
    let mut window = Window::on(LINE);
    window.click(Role::Tab, "Python");
    let has_values = |window: &Window| window.code().iter().any(|line| line.0.contains('\t'));
    assert!(has_values(&window));
    window.app_mut().state.session.asks_first = true;
    for _ in 0..4 {
        window.press(Key::ArrowRight);
        let is_asking = window.app().state.session.question(Default::default()).is_some();
        assert!(!has_values(&window) && window.lit_code().is_empty() == is_asking);
    }
    window.click(Role::Tab, "Practice");
    for answer in ["10", "8", "6", "0", "0", "0"] {
        assert!(window.code().len() > 10 && window.lit_code().is_empty() && !has_values(&window));
        window.answer(answer);
    }
}
