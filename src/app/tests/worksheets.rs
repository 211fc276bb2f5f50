use super::*;

#[test]
fn worksheets_follow_the_form_and_ask_before_replacing_others() {
    let parent = tempfile::tempdir().unwrap();
    let folder = parent.path().join("week 3");
    let problems = || std::fs::read_to_string(folder.join("problems.txt")).unwrap();
    let mut window = Window::on("bresenham --from 0,0 --to 2,1 --tie straight");
    let fill_in = |window: &mut Window, count: &str| {
        window.click(Role::Button, "File");
        window.harness.get_by_label("Make worksheets…").click_accesskit();
        window.settle();
        window.type_into("Problems", "0");
        assert!(window.shows("from 1 to 500"));
        window.type_into("Problems", count);
        window.type_into("Path", &folder.to_string_lossy());
        window.click(Role::Button, "Save");
    };

    fill_in(&mut window, "3");
    window.wait_until(|window| !window.app().dialogs.is_open());
    assert_eq!(problems().matches("--tie straight\n").count(), 3);

    fill_in(&mut window, "4");
    assert_eq!(problems().lines().count(), 3);
    window.pause();
    window.click(Role::Button, "Replace");
    window.wait_until(|window| !window.app().dialogs.is_open());
    assert_eq!(problems().lines().count(), 4);
}

#[test]
fn a_list_and_a_roster_give_each_student_a_sheet() {
    let memory: Arc<Memory> = Arc::default();
    memory.put("class.csv", "Name,ID\nStudent A,1\nStudent B,2\n");
    let line = "bresenham --from 0,0 --to 2,1 --tie straight";
    let mut window = Window::in_memory(opening(line), &memory);
    window.click(Role::Button, "File");
    window.harness.get_by_label("Make worksheets…").click_accesskit();
    window.settle();
    window.click(Role::Tab, "My own, or a mix");
    window.choose("Add", "The problem on the grid");
    window.choose("Add", "Random: Bresenham line");
    assert!(window.shows("2 problems: 1 of your own and 1 random."));

    window.choose("Sheets", "One for each student");
    window.click(Role::Button, "Open a roster…");
    window.type_into("Path", "missing.csv");
    window.click(Role::Button, "Open");
    assert!(window.shows("missing.csv"));
    window.type_into("Path", "class.csv");
    window.pause();
    window.click(Role::Button, "Open");
    assert!(window.shows("2 students, from Student A to Student B."));

    window.type_into("Path", "set");
    window.pause();
    window.click(Role::Button, "Save");
    window.wait_until(|window| !window.app().dialogs.is_open());
    let text = memory.text("set/problems.txt");
    let [first, own, a, second, same, b] = text.lines().collect::<Vec<_>>()[..] else {
        panic!("{text}")
    };
    assert_eq!([first, own, second, same], ["[Student A]", line, "[Student B]", line]);
    assert!(a != b && [a, b].iter().all(|problem| problem.ends_with("--tie straight")));
}
