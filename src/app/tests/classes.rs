//! Check for a class.

use super::*;
use crate::app::state::Action;
use crate::teach::grade::tests::{LINES, problem, right, slipped, zipped};

const OWN: &str = "dda --from 1,1 --to 5,3";

fn drop_file(window: &mut Window, name: &str) {
    let ctx = window.harness.ctx.clone();
    window.app_mut().apply_all(&ctx, vec![Action::dropped(name.into())]);
    window.pause();
}

fn graded(platform: fn(&Arc<Memory>) -> Platform, size: Vec2) -> (Window, Arc<Memory>) {
    let memory = Arc::new(Memory::default());
    memory.put("problems.txt", &LINES.map(problem).concat());
    memory.put("own.csv", "x,y\n1,1\n2,2\n");
    let files =
        [("studenta.csv", right(0)), ("studentb/lab.c", vec![]), ("studentb/hw.csv", slipped())];
    memory.files.lock().unwrap().insert("class.zip".into(), zipped(&files));
    let mut window = Window::start(opening(OWN), platform(&memory), size);
    ["own.csv", "class.zip", "problems.txt"]
        .into_iter()
        .for_each(|name| drop_file(&mut window, name));
    (window, memory)
}

#[test]
fn a_click_shows_the_table_and_leaves_the_users_own_work_alone() {
    for size in [LAPTOP, vec2(390.0, 800.0)] {
        let (mut window, memory) = graded(Memory::platform, size);
        let own = window.app().state.homework.clone();
        assert_eq!(window.rows(), ["studenta: 11 / 29", "studentb: 10 / 29"]);
        window.click(Role::ColumnHeader, "Total");
        // From here on, grading again would fail.
        memory.files.lock().unwrap().clear();
        window.pause();
        window.click(Role::Row, "studentb: 10 / 29");
        assert!(window.shows("is 16 and should be 14"), "{:?}", window.labels());
        window.type_text("5");
        window.click(Role::Button, "← The class");
        window.click(Role::Tab, "A table");
        window.click(Role::Tab, "A class");
        assert_eq!(window.rows(), ["studentb: 10 / 29", "studenta: 11 / 29"]);
        assert_eq!((&window.app().state.homework, window.problem().as_str()), (&own, OWN));
        assert!(memory.tested.lock().unwrap().is_empty());
    }
}

#[test]
fn a_slip_opens_at_its_step() {
    let (mut window, _) = graded(Memory::platform, LAPTOP);
    let slip = window.app().state.classroom.class().unwrap().slips[0].sentence();
    window.click(Role::Button, &slip);
    assert_eq!(window.problem(), problem(LINES[0]).trim());
    assert_eq!((window.tab(), window.app().state.session.step), (Tab::Explore, 2));
    window.undo();
    assert_eq!(window.problem(), OWN);
}

#[test]
fn the_page_downloads_the_gradebook_and_the_feedback() {
    let (mut window, memory) = graded(Memory::page, LAPTOP);
    window.click(Role::Button, "Save the gradebook…");
    window.choose("Format", "CSV for Excel, with semicolons");
    window.pause();
    window.click(Role::Button, "Download");
    assert!(memory.text("gradebook.csv").starts_with("\u{feff}student;problem_1;"));
    window.click(Role::Button, "Save the feedback…");
    window.pause();
    window.click(Role::Button, "Download");
    let bytes = memory.files.lock().unwrap()[std::path::Path::new("feedback.zip")].clone();
    assert_eq!(zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap().len(), 3);
}

#[test]
fn a_wrong_file_says_why() {
    let (mut window, memory) = graded(Memory::platform, LAPTOP);
    memory.put("notes.txt", "# Week 3\nbring a ruler");
    drop_file(&mut window, "notes.txt");
    assert!(window.shows("In notes.txt, line 2") && window.rows().is_empty());
}
