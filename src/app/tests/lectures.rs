//! Compare, Present and lessons.

use std::fs;
use std::path::Path;

use super::*;
use crate::teach::lesson::{Lesson, Page};

const TWO_SLIDES: &str = r#"version = 1
[[slide]]
title = "Ask"
problem = "bresenham --from 20,10 --to 30,18"
step = 2
until = 3
ask = true
columns = ["k", "p", "move"]
notes = "Which one?\n\nThe nearer."
[[slide]]
problem = "dda --from 1"
[[slide]]
title = "Play"
problem = "midpoint-circle --radius 10"
play = true
y_down = true
"#;

fn on_lesson(path: &Path, settings: Platform) -> Window {
    Window::start(Opening::Lesson(path.to_owned()), settings, vec2(1024.0, 768.0))
}

fn titles(path: &Path) -> Vec<String> {
    let title =
        |page| if let Page::Slide(slide) = page { slide.title } else { "broken".to_owned() };
    Lesson::open(path).unwrap().pages.into_iter().map(title).collect()
}

#[test]
fn two_runs_are_dragged_and_stepped_together() {
    let mut window = Window::on("bresenham");
    window.click(Role::Tab, "Compare");
    window.choose("Ready pair", "A line and its reverse");
    assert!(
        window.shows("8 pixels differ") && window.shows("largest gap, at 90°: 0.447 and 0.447")
    );
    window.click(Role::Button, "First at step 1");
    assert!(window.shows("A · Step 1 · plot (1, 1)") && window.shows("B · Step 1 · plot (7, 3)"));

    window.drag((8, 4), (7, 2));
    assert!(window.shows("The same pixels") && window.shows("B · Step 1 · plot (6, 2)"));
    window.click(Role::Tab, "Overlaid");
    window.choose("Second algorithm", "DDA line");
    assert!(window.shows("divisions: 0 and 2"), "{:?}", window.labels());
}

#[test]
fn the_longer_of_two_runs_can_be_followed_to_its_end() {
    let mut window = Window::on("boundary-fill --picture .#./#.#/.#. --seed 1,1");
    window.press_with(Modifiers::COMMAND, Key::Num2);
    window.press(Key::End);
    // One pixel with 4 neighbors, against five with 8.
    assert!(
        window.shows("A · Step 4 ·")
            && window.shows("B · Step 40 ·")
            && window.shows("4 pixels differ")
    );
    window.click(Role::Tab, "Explore");
    assert!(window.shows("4 / 4"));
}

#[test]
fn ask_first_hides_the_answer_everywhere() {
    let mut window = Window::on("bresenham");
    window.press(Key::A);
    window.press(Key::ArrowRight);
    window.press(Key::ArrowRight);
    assert_eq!(window.rows(), ["0 | 20 | 10 | 6 | NE | (21, 11)", "1 | 21 | 11 | 2 | ? | (?, ?)"]);
    assert!(window.shows("Which pixel is next: E (22, 11) or NE (22, 12)?") && !window.shows("p₂"));
    let is_lit = |line: &egui_kittest::Node| {
        line.accesskit_node().toggled().is_some_and(|on| on == true.into())
    };
    assert!(!window.harness.query_all_by_role(Role::ListItem).any(|line| is_lit(&line)));
    window.press(Key::ArrowRight);
    assert_eq!(window.current_row(), "1 | 21 | 11 | 2 | NE | (22, 12)");
    assert!(window.harness.query_all_by_role(Role::ListItem).any(|line| is_lit(&line)));
    window.press(Key::ArrowLeft);
    assert!(window.shows("Which pixel is next"));
}

#[test]
fn a_clicker_runs_a_lesson_both_ways_and_escape_loses_nothing() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("two.toml"), TWO_SLIDES).unwrap();
    let mut window = on_lesson(&folder.path().join("two.toml"), Platform::desktop(None));
    assert!(window.shows("Slide 2, line 11"));
    window.press(Key::F5);
    let mut seen = Vec::new();
    for _ in 0..4 {
        seen.push((window.current_row(), window.shows("The nearer")));
        window.press(Key::PageDown);
    }
    let expected = [
        ("2 | −2 | ?", false),
        ("2 | −2 | E", false),
        ("3 | 14 | ?", false),
        ("3 | 14 | NE", true),
    ];
    assert_eq!(seen, expected.map(|(row, is_answered)| (row.to_owned(), is_answered)));
    assert!(
        window.shows("3 / 3") && window.app().bench.grid.view.y_down,
        "the broken slide is passed over"
    );
    window.press(Key::PageDown);
    window.harness.run_steps(100);
    assert!(window.shows("Step 7"));
    window.press(Key::PageUp);
    window.press(Key::PageUp);
    assert_eq!(window.current_row(), "3 | 14 | NE");

    window.press(Key::Escape);
    assert!(!window.app().mode.is_presenting() && window.shows("Step 3"));
    assert!(
        window.app().state.preferences.columns.is_empty() && !window.app().state.preferences.y_down
    );
}

#[test]
fn a_lesson_is_made_reordered_and_saved() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.toml");
    let mut window = Window::on("bresenham");
    for title in ["One", "Two", "Three"] {
        window.press(Key::ArrowRight);
        window.press_with(Modifiers::COMMAND, Key::L);
        window.type_into("Slide title", title);
        window.press(Key::Enter);
    }
    window.click(Role::Button, "Up");
    window.click(Role::ListBoxOption, "1 One");
    assert!(window.shows("Step 1 ·"));
    window.click(Role::Button, "Delete");
    window.press_with(Modifiers::COMMAND, Key::S);
    window.type_into("Path", &path.to_string_lossy());
    window.press(Key::Enter);
    assert_eq!(titles(&path), ["Three", "Two"]);
    window.undo();
    window.click(Role::Button, "Save");
    assert_eq!(titles(&path), ["One", "Three", "Two"]);
    assert_eq!(window.app().state.preferences.recent_lessons, [path]);
}

#[test]
fn unsaved_changes_are_asked_about_and_survive_a_crash() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("two.toml");
    let settings = || Platform::desktop(Some(folder.path().to_owned()));
    fs::write(&path, TWO_SLIDES).unwrap();
    let mut window = on_lesson(&path, settings());
    window.type_into("Slide title", "Changed");
    window.harness.run_steps(40);
    drop(window);

    let mut window = Window::start(Opening::AsLeft, settings(), vec2(1366.0, 768.0));
    assert_eq!(titles(&path), ["Ask", "broken", "Play"]);
    window.press_with(Modifiers::COMMAND, Key::N);
    window.click(Role::Button, "Cancel");
    window.press_with(Modifiers::COMMAND, Key::N);
    window.pause();
    window.click(Role::Button, "Save them");
    assert_eq!(titles(&path), ["Changed", "broken", "Play"]);
    window.harness.run_steps(40);
    assert!(!folder.path().join("unsaved-lesson.toml").exists());
}

#[test]
fn undo_brings_back_a_deleted_slide_as_it_was_overlaid() {
    let mut window = Window::on("dda");
    window.press_with(Modifiers::COMMAND, Key::L);
    window.press_with(Modifiers::COMMAND, Key::Num2);
    window.press(Key::O);
    window.press_with(Modifiers::COMMAND, Key::L);
    window.click(Role::Button, "Delete");
    assert_eq!(window.tab(), Tab::Explore);
    window.press_with(Modifiers::COMMAND, Key::Z);
    let saved = window.app().state.lesson.as_ref().unwrap().lesson.to_toml();
    assert!(saved.contains("DDA line and Bresenham line") && saved.contains("overlaid = true"));
    assert!(window.app().state.is_overlaid && window.tab() == Tab::Compare);
}

#[test]
fn a_presented_comparison_keeps_its_verdict_for_the_end() {
    let mut window = Window::on("dda --from 0,0 --to 2,1");
    window.press_with(Modifiers::COMMAND, Key::Num2);
    window.press(Key::F5);
    assert!(!window.shows("same pixels") && window.rows().len() == 6, "{:?}", window.rows());
    window.press(Key::End);
    assert!(window.shows("The same pixels"));
}

#[test]
fn either_of_two_runs_is_exported() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("b.csv");
    let mut window = Window::on("dda");
    window.press_with(Modifiers::COMMAND, Key::Num2);
    window.press_with(Modifiers::COMMAND, Key::E);
    window.choose("Run", "B · Bresenham line");
    window.type_into("Path", &path.to_string_lossy());
    window.press(Key::Enter);
    window.wait_until(|window| !window.app().dialogs.is_open());
    assert!(std::fs::read_to_string(path).unwrap().starts_with("k,x,y,p,move"));
}
