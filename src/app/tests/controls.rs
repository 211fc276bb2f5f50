//! The controls that follow from the kinds of option, and the picker.

use super::*;

#[test]
fn a_list_opens_over_its_dialog_every_time() {
    let mut window = Window::on("bresenham");
    for _ in 0..2 {
        window.press(Key::E);
        window.pause();
        window.click(Role::ComboBox, "Numbers");
        let (ctx, item) =
            (window.harness.ctx.clone(), window.harness.get_by_label("Fractions").rect());
        assert_ne!(ctx.layer_id_at(item.center()), ctx.memory(|memory| memory.top_modal_layer()));
        window.press(Key::Escape);
        window.press(Key::Escape);
    }
}

#[test]
fn a_slider_changes_the_table_and_is_undone_in_one_step() {
    let mut window = Window::on("alpha-blend");
    let (before, rail) = (window.problem(), window.harness.get_by_label("Alpha α slider").rect());
    window.drag_between(rail.center(), rail.left_center());
    assert!(window.problem().ends_with("--alpha 0"), "{}", window.problem());
    window.press_with(Modifiers::COMMAND, Key::Z);
    assert_eq!(window.problem(), before);
}

#[test]
fn the_bits_of_a_mask_and_the_cells_of_a_pattern_can_be_clicked() {
    let mut window = Window::on("styled-line --from 0,0 --to 9,2 --dash 1100");
    window.click(Role::Button, "Bit 2");
    assert!(window.problem().contains("--dash 1110"));

    let mut window = Window::on("scanline-fill");
    window.choose("Style", "Pattern");
    window.click(Role::Button, "Pattern cell 1");
    assert!(window.problem().contains("--pattern 44/.4"), "{}", window.problem());
}

#[test]
fn painting_a_glyph_makes_it_the_users_own() {
    let mut window = Window::on(r#"bitmap-text --text " " --scale 2"#);
    window.click(Role::Tab, "Paint");
    window.click_cell(3, 14);
    assert_eq!(window.current_row(), "0 | 0 | 01000000");
    window.type_into("Text", "€");
    assert!(window.shows("has no \"€\""));
    window.type_into("Text", "x");
    assert_eq!(window.problem(), "bitmap-text --text x --scale 2");
}

#[test]
fn a_point_with_decimals_is_dragged_in_tenths() {
    let mut window = Window::on("inside-test --polygon '0,0 8,0 8,6' --at 2,4");
    window.press(Key::End);
    assert!(window.current_row().ends_with("no"));
    window.drag_between(window.place_of(2.0, 4.0), window.place_of(5.5, 1.3));
    assert!(window.problem().contains("--at 5.5,1.3") && window.current_row().ends_with("yes"));
}

#[test]
fn the_picker_searches_and_a_circle_becomes_an_ellipse() {
    let mut window = Window::on("midpoint-circle --center 1,2 --radius 5");
    window.click(Role::ComboBox, "Algorithm");
    window.harness.event(Event::Text("ELLIP".to_owned()));
    window.settle();
    assert_eq!(window.harness.query_all_by_role(Role::MenuItem).count(), 1);
    window.press(Key::Enter);
    assert_eq!(window.problem(), "midpoint-ellipse --center 1,2 --rx 5 --ry 5");
}

#[test]
fn bresenham_needs_no_multiplication() {
    let mut window = Window::on("bresenham --from 20,10 --to 30,18");
    // 6 to set up, then 10 steps of x and of p, and 8 of y.
    assert!(window.shows("additions: 9 of 34") && window.shows("multiplications: 0 of 0"));
    window.choose("Algorithm", "DDA line");
    assert!(window.shows("divisions: 2 of 2") && window.shows("roundings: 0 of 20"));
}

#[test]
fn a_color_is_mixed_from_its_channels() {
    let mut window = Window::on("color-model --color 10,20,30");
    window.click(Role::ColorWell, "Pick Color");
    window.click(Role::Button, "Pure color 6");
    assert!(window.problem().contains("#ffff00"));
    // A click lands in the middle of the slider.
    window.click(Role::Slider, "Blue");
    assert!(["#ffff7f", "#ffff80"].iter().any(|half| window.problem().contains(half)));
}
