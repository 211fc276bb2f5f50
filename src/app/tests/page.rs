//! What is different in a web page: downloads, stored lessons, and fingers.

use std::io::{Cursor, Read};
use std::path::Path;

use eframe::egui::{TouchDeviceId, TouchId, TouchPhase};

use super::*;
use crate::files::Disk;

const LINE: &str = "dda --from 0,0 --to 8,3";

fn in_page(opening: Opening, memory: &Arc<Memory>) -> Window {
    Window::start(opening, memory.page(), LAPTOP)
}

fn on_phone(problem: &str) -> Window {
    let memory = Arc::new(Memory { is_touched: true, ..Memory::default() });
    Window::start(opening(problem), memory.page(), vec2(390.0, 760.0))
}

#[test]
fn what_cannot_work_is_absent() {
    let (mut page, mut desktop) = (in_page(opening(LINE), &Arc::default()), Window::on(LINE));
    for (menu, item, is_in_page) in [
        ("File", "Quit", false),
        ("File", "as a web page", true),
        ("Edit", "Paste problem", false),
        ("Edit", "Copy link", true),
        ("Edit", "Where links lead", false),
    ] {
        let found = [&mut page, &mut desktop].map(|window| window.has_in_menu(menu, item));
        assert_eq!(found, [is_in_page, !is_in_page], "{item}");
    }
}

#[test]
fn an_export_is_a_download_and_worksheets_are_a_zip() {
    let memory = Arc::default();
    let mut window = in_page(opening(LINE), &memory);
    window.press(Key::E);
    window.type_into("File name", "week 1/line");
    window.press(Key::Enter);
    assert!(memory.text("week 1-line.csv").starts_with("k,x,y,"));

    window.menu("File", "Make worksheets");
    window.settle();
    window.click(Role::Button, "Download");
    let bytes = memory.read(Path::new("dda-worksheets.zip")).unwrap();
    let (mut zip, mut problems) =
        (zip::ZipArchive::new(Cursor::new(bytes)).unwrap(), String::new());
    zip.by_name("problems.txt").unwrap().read_to_string(&mut problems).unwrap();
    assert_eq!((zip.len(), problems.lines().count()), (6 + 6, 6));
}

#[test]
fn a_lesson_outlasts_a_reload_though_its_file_is_gone() {
    let memory: Arc<Memory> = Arc::default();
    memory.put("own.toml", "version = 1\ntitle = 'Week 3'\n[[slide]]\nproblem = 'dda'");
    in_page(Opening::Lesson("own.toml".into()), &memory).app_mut().store();
    memory.files.lock().unwrap().clear();
    let mut window = in_page(Opening::AsLeft, &memory);
    assert!(!window.app().state.has_unsaved_lesson());
    window.menu("File", "as a web page");
    window.settle();
    assert!(memory.text("week-3.html").contains("problem = 'dda'"));
}

#[test]
fn a_pinch_zooms_and_moves_no_handle() {
    let mut window = on_phone(LINE);
    let (handle, scale) = (window.place_of(0.0, 0.0), window.app().bench.grid.view.camera.scale);
    let touch = |window: &mut Window, id, phase, pos| {
        let (device_id, id) = (TouchDeviceId(0), TouchId(id));
        window.harness.event(Event::Touch { device_id, id, phase, pos, force: None });
    };
    touch(&mut window, 0, TouchPhase::Start, handle);
    window.point_at(handle);
    window.button(handle, PointerButton::Primary, true);
    let first = handle + vec2(40.0, 0.0);
    touch(&mut window, 0, TouchPhase::Move, first);
    window.point_at(first);
    window.settle();
    assert_ne!(window.problem(), LINE);
    for (phase, apart) in
        [(TouchPhase::Start, 50.0), (TouchPhase::Move, 100.0), (TouchPhase::End, 100.0)]
    {
        touch(&mut window, 1, phase, first + vec2(apart, 0.0));
        window.settle();
    }
    touch(&mut window, 0, TouchPhase::End, first);
    window.button(first, PointerButton::Primary, false);
    window.settle();
    assert_eq!(window.problem(), LINE);
    assert!((window.app().bench.grid.view.camera.scale / scale - 2.0).abs() < 0.01);
}

#[test]
fn a_finger_reaches_farther_and_no_keyboard_rises_unasked() {
    let mut window = on_phone(LINE);
    assert!(window.shows("Tap any cell"));
    let beside = window.place_of(0.0, 0.0) + vec2(0.0, -21.0);
    window.drag_between(beside, window.place_of(1.0, 2.0));
    assert_eq!(window.problem(), "dda --from 1,2 --to 8,3");
    for key in [Key::Num3, Key::Num4] {
        window.press_with(Modifiers::COMMAND, key);
        assert!(window.tab().is_homework() && !window.harness.ctx.text_edit_focused());
    }
    window.harness.get_by_label_contains("Row 1, column 2").click();
    window.settle();
    assert!(window.harness.ctx.text_edit_focused());
}

#[test]
fn about_shows_the_notices() {
    let mut window = Window::on(LINE);
    window.menu("Help", "About");
    window.settle();
    window.harness.get_by_label_contains("LICENSES").click();
    window.settle();
    assert!(window.shows("Copyright (c) 2003 by Bitstream"));
    window.choose("Notice", "The font Inter");
    assert!(window.shows("SIL OPEN FONT LICENSE"));
}
