//! Check for a program. In `Memory` a program is the text that it would print.

use super::*;

const LINE: &str = "bresenham --from 1,1 --to 5,3";
const RIGHT: &str = "(1, 1) (2, 2) (3, 2) (4, 3) (5, 3)";
const SHORT: &str = "(1, 1) (2, 2) (3, 2) (4, 3)";

fn runs(memory: &Memory) -> usize {
    memory.tested.lock().unwrap().len()
}

fn drop_program(memory: &Arc<Memory>) -> Window {
    memory.put("lab.c", SHORT);
    let mut window = Window::in_memory(opening(LINE), memory);
    window.give(Action::dropped("lab.c".into()));
    window.pause();
    window
}

#[test]
fn a_dropped_program_runs_only_when_asked_and_again_when_saved() {
    let memory = Arc::new(Memory::default());
    let mut window = drop_program(&memory);
    assert!(window.shows("no sandbox") && runs(&memory) == 0);
    window.click(Role::CheckBox, "Accept no other conventions");
    assert_eq!(runs(&memory), 0);

    window.click(Role::Button, "Run the test");
    window.click(Role::CheckBox, "Try only this problem's input");
    assert!(window.shows("you drew nothing at (5, 3)"), "{:?}", window.labels());
    assert!(window.shows("plotted in step 4"));
    let before = runs(&memory);
    window.pause();
    assert_eq!(runs(&memory), before);

    memory.put("lab.c", RIGHT);
    window.pause();
    window.settle();
    assert!(window.shows("Correct") && runs(&memory) == before + 1);
}

#[test]
fn a_path_is_whole_when_its_last_letters_come_with_enter() {
    let memory = Arc::new(Memory::default());
    let mut window = Window::in_memory(opening(LINE), &memory);
    window.give(crate::app::state::Command::TestProgram);
    window.type_into("Path", "la");
    let enter = Event::Key {
        key: Key::Enter,
        physical_key: None,
        pressed: true,
        repeat: false,
        modifiers: Modifiers::NONE,
    };
    window.harness.input_mut().events.extend([Event::Text("b.c".to_owned()), enter]);
    window.pause();
    assert_eq!(*memory.tested.lock().unwrap(), [std::path::Path::new("lab.c")]);
}

#[test]
fn a_restart_runs_nothing() {
    let memory = Arc::new(Memory::default());
    let mut window = drop_program(&memory);
    window.click(Role::Button, "Run the test");
    window.app_mut().store();
    let before = runs(&memory);
    Window::in_memory(Opening::AsLeft, &memory).pause();
    assert!(before > 0 && runs(&memory) == before);
}

#[test]
fn the_page_takes_pasted_output_and_offers_no_file() {
    let memory = Arc::new(Memory::default());
    let mut window = Window::start(opening(LINE), memory.page(), LAPTOP);
    window.click(Role::Tab, "Check");
    window.click(Role::Tab, "A program");
    assert!(window.harness.query_by_label("Test a program…").is_none());
    window.paste(&format!("Enter x1 and y1:\n{SHORT}"));
    assert!(window.shows("The last pixel is missing"), "{:?}", window.labels());
    window.paste(RIGHT);
    assert!(window.shows("Correct"));
}
