//! Asking about a cell, the derivation, the close view, and a course's own symbols.

use super::*;

#[test]
fn a_click_asks_why_and_never_changes_the_shape() {
    let mut window = Window::on("bresenham");
    for ((x, y), step, words) in [
        ((24, 13), 3, "(24, 13) is drawn. It is chosen in step 3"),
        ((25, 13), 4, "(25, 13) is not drawn. It is considered in step 4"),
        ((22, 17), 4, "never one of the candidates"),
    ] {
        window.click_cell(x, y);
        assert!(
            window.shows(words) && window.app().state.session.step == step,
            "{:?}",
            window.labels()
        );
    }
    window.press(Key::ArrowRight);
    assert!(
        window.shows("Step 5 · plot") && window.problem() == "bresenham --from 20,10 --to 30,18"
    );

    window.click(Role::Tab, "New shape");
    for (x, y) in [(21, 11), (26, 15), (22, 16)] {
        window.click_cell(x, y);
    }
    assert!(
        window.problem() == "bresenham --from 21,11 --to 26,15"
            && window.shows("(22, 16) is not drawn")
    );
}

#[test]
fn the_keys_ask_too() {
    let mut window = Window::on("bresenham");
    window.press(Key::Q);
    window.press(Key::ArrowRight);
    assert!(window.shows("(21, 10) is not drawn"));
    window.press(Key::ArrowUp);
    assert!(window.shows("(21, 11) is drawn"));
    window.press(Key::Escape);
    window.press(Key::ArrowRight);
    assert!(window.shows("Step 1 · plot"));
}

#[test]
fn in_a_comparison_each_grid_answers_for_its_own_run() {
    let mut window = Window::on("bresenham");
    window.paste("pixelstep.html#problem=bresenham --from 0,0 --to 2,1&compare=bresenham --from 0,0 --to 2,1 --tie straight");
    let grids =
        Vec::from_iter(window.harness.get_all_by_label("Pixel grid").map(|grid| grid.rect().min));
    let in_a = window.place_of(1.0, 1.0);
    for (at, words) in
        [(in_a, "A · (1, 1) is drawn"), (in_a + (grids[1] - grids[0]), "B · (1, 1) is not drawn")]
    {
        window.click_with(at, PointerButton::Primary);
        assert!(window.shows(words), "{:?}", window.labels());
    }
}

#[test]
fn ask_first_keeps_later_answers_back() {
    let mut window = Window::on("bresenham");
    window.press(Key::A);
    window.click_cell(21, 11);
    assert!(window.shows("keeps that back") && window.app().state.session.is_asking);
}

#[test]
fn the_derivation_goes_a_line_at_a_time_and_the_set_up_leads_into_it() {
    let mut window = Window::on("bresenham");
    (0..3).for_each(|_| window.press(Key::ArrowRight));
    window.click(Role::Button, "Why it works");
    assert!(window.shows("after (23, 12), the next pixel is E or NE") && !window.shows("13.2"));
    (0..3).for_each(|_| window.press(Key::ArrowRight));
    assert!(
        window.shows("= 13 − 13.2 = −0.2") && window.shows("need not pass between"),
        "{:?}",
        window.labels()
    );
    window.click(Role::Button, "An earlier step");
    assert!(window.shows("= 13 − 12.4 = 0.6") && !window.shows("need not pass between"));
    window.press(Key::Escape);
    window.harness.get_all_by_role(Role::Link).last().unwrap().click();
    window.settle();
    assert!(window.shows("8 / 9") && window.shows("= 16 − 10 = 6"), "{:?}", window.labels());
}

#[test]
fn the_close_view_follows_the_step_until_fit() {
    let mut window = Window::on("midpoint-circle --radius 40");
    let whole = window.app().bench.grid.view.camera;
    window.press(Key::C);
    window.press(Key::ArrowRight);
    let close = window.app().bench.grid.view.camera;
    assert!(close.center == Point::new(1.0, 40.0) && close.scale > 10.0 * whole.scale, "{close:?}");
    window.press(Key::F);
    assert_eq!(window.app().bench.grid.view.camera, whole);
}

#[test]
fn a_course_is_set_once_and_holds_in_the_window_the_exports_and_the_lessons() {
    let memory = Arc::default();
    let mut window = Window::in_memory(opening("bresenham --from 0,0 --to 2,1"), &memory);
    window.menu("Edit", "My course");
    window.settle();
    window.choose("Decision", "dₖ");
    window.choose("Deltas", "dx and dy");
    window.choose("First step", "Count from 1");
    window.harness.get_all_by_role_and_label(Role::ComboBox, "If p = 0").last().unwrap().click();
    window.settle();
    window.harness.get_by_role_and_label(Role::MenuItem, "Step straight").click_accesskit();
    window.settle();
    window.app_mut().store();

    let mut window = Window::start(Opening::AsLeft, memory.page(), LAPTOP);
    assert_eq!(window.current_row(), "1 | 0 | 0 | 0 | E | (1, 0)");
    assert!(
        window.shows("Step 1 ·") && window.shows("d₂ = d₁ + 2dy = 0 + 2 = 2"),
        "{:?}",
        window.labels()
    );
    window.press(Key::E);
    window.click(Role::CheckBox, "Explain each step");
    window.click(Role::Button, "Download");
    assert!(memory.text("bresenham.csv").contains("\n1,0,0,0,E,1,0,\"Plot (0, 0). d₁ = 0"));
    window.press(Key::L);
    window.harness.get_all_by_role(Role::MenuItem).next().unwrap().click();
    window.settle();
    (0..7).for_each(|_| window.press(Key::CloseBracket));
    window.press(Key::P);
    // Five steps, each with its question.
    (0..9).for_each(|_| window.press(Key::ArrowRight));
    assert!(window.problem().ends_with("--tie straight") && window.shows("What does dₖ₊₁ cost?"));
}
