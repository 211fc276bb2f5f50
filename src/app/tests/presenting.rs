//! Present's panels and slides, and that nothing on them is cut off.

use eframe::egui::{Rect, Shape};

use super::*;
use crate::app::state::{Departure, LessonAction};
use crate::teach::lesson::{BUILT_IN, Lesson, Page};

/// In pixels of the screen.
const LEAST_TEXT: f32 = 12.5;

impl Window {
    /// Goes by what is painted. Labels on the grid are left out, since the grid is a window on a plane.
    fn cut_off(&self) -> Vec<String> {
        let ctx = &self.harness.ctx;
        let rects =
            |role| Vec::from_iter(self.harness.query_all_by_role(role).map(|node| node.rect()));

        let (grids, mut faults, mut seen) =
            (rects(Role::Canvas), Vec::new(), Vec::<(Rect, &str)>::new());
        for clipped in &self.harness.output().shapes {
            let Shape::Text(text) = &clipped.shape else { continue };
            let (rect, words) = (text.visual_bounding_rect(), text.galley.text());
            if words.trim().is_empty()
                || grids.iter().any(|grid| grid.expand(1.0).contains_rect(clipped.clip_rect))
            {
                continue;
            }
            if !clipped.clip_rect.intersect(ctx.content_rect()).expand(1.0).contains_rect(rect) {
                faults.push(format!("cut: {words}"));
            }
            let size = text
                .galley
                .job
                .sections
                .iter()
                .map(|section| section.format.font_id.size)
                .fold(0.0, f32::max);
            if size * ctx.zoom_factor() < LEAST_TEXT {
                faults.push(format!("{size} points: {words}"));
            }
            let under = seen.iter().find(|(other, _)| other.shrink(1.0).intersects(rect));
            faults.extend(under.map(|(_, other)| format!("{words} lies on {other}")));
            seen.push((rect, words));
        }
        faults.extend(
            grids
                .iter()
                .filter(|grid| grid.size().min_elem() < 95.0)
                .map(|grid| format!("a grid of {}", grid.size())),
        );
        let is_current = |row: egui_kittest::Node| {
            row.accesskit_node().toggled().is_some_and(|on| on == true.into())
        };
        let has_steps = self.app().state.preferences.look.shows(crate::teach::lesson::Panel::Table)
            && !self.rows().is_empty();
        if has_steps && !self.harness.query_all_by_role(Role::Row).any(is_current) {
            faults.push("the current row is out of view".to_owned());
        }
        faults
    }
}

fn run_every_lesson(size: Vec2) {
    let mut faults = Vec::new();
    for (index, text) in BUILT_IN.iter().enumerate() {
        let mut window = Window::sized("dda", size);
        window.give(LessonAction::Depart(Departure::BuiltIn(index)));
        window.press(Key::F5);
        window.settle();
        let presses = (0..250).find(|_| {
            let slide = window.app().state.lesson.as_ref().unwrap().page().unwrap().heading();
            faults.extend(window.cut_off().into_iter().take(1).map(|fault| (slide.clone(), fault)));
            window.harness.key_press(Key::PageDown);
            window.harness.run_steps(2);
            window.app().state.toast.is_some()
        });
        window.settle();
        assert!(
            presses.is_some() && window.shows("last slide"),
            "{}",
            Lesson::read(text).unwrap().title
        );
    }
    faults.dedup_by_key(|(slide, _)| slide.clone());
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn no_press_of_a_built_in_lesson_cuts_anything_off_on_an_old_projector() {
    run_every_lesson(vec2(1024.0, 768.0));
}

#[test]
fn no_press_of_a_built_in_lesson_cuts_anything_off_on_a_laptop() {
    run_every_lesson(LAPTOP);
}

#[test]
fn no_press_of_a_built_in_lesson_cuts_anything_off_on_a_wide_screen() {
    run_every_lesson(vec2(1920.0, 1080.0));
}

#[test]
fn a_key_shows_each_panel_and_the_derivation_takes_the_presses() {
    let mut window = Window::on("midpoint-circle --radius 10");
    window.press(Key::F5);
    let has = |window: &Window, role| window.harness.query_all_by_role(role).next().is_some();
    window.press(Key::Num1);
    assert!(!has(&window, Role::Row));
    for (key, role) in
        [(Key::Num3, Role::ListItem), (Key::Num5, Role::Row), (Key::Num6, Role::Image)]
    {
        assert!(!has(&window, role));
        window.press(key);
        assert!(has(&window, role) && window.cut_off().is_empty(), "{:?}", window.cut_off());
    }
    window.press(Key::Num4);
    window.press(Key::PageDown);
    assert!(window.shows("WHY IT WORKS · 2 /") && window.app().state.session.step == 0);
    window.press(Key::Num4);
    window.press(Key::PageDown);
    assert!(window.shows("Step 1 ·"));
}

fn on_lesson(text: &str) -> Window {
    let memory = Arc::new(Memory::default());
    memory.put("own.toml", text);
    Window::in_memory(Opening::Lesson("own.toml".into()), &memory)
}

#[test]
fn a_slide_may_be_text_or_open_in_practice() {
    let mut window = on_lesson(
        "version = 2\n[[slide]]\ntitle = 'Plan'\nnotes = '- **p_k**'\n[[slide]]\nproblem = 'dda'\npractice = true",
    );
    window.press(Key::F5);
    assert!(window.shows("Plan") && window.shows("pₖ") && window.rows().is_empty());
    window.press(Key::PageDown);
    assert!(window.app().mode.is_presenting() && window.app().state.session.asks_first);
    window.press(Key::PageUp);
    window.press(Key::Escape);
    window.click(Role::ListBoxOption, "2 DDA line");
    assert_eq!(window.tab(), Tab::Practice);
}

#[test]
fn a_slide_keeps_its_zoom_and_notation_and_its_words_leave_with_its_problem() {
    let mut window = Window::on("bresenham --from 0,0 --to 40,12");
    window.app_mut().state.preferences.symbols.decision = Some('d');
    (0..4).for_each(|_| window.press(Key::Plus));
    let zoomed = window.app().bench.grid.view.visible();
    window.press_with(Modifiers::COMMAND, Key::L);
    window.type_into("Slide title", "Close up");
    let saved = window.app().state.lesson.as_ref().unwrap().lesson.to_toml();

    let mut window = on_lesson(&saved);
    let shown = window.app().bench.grid.view.visible();
    assert!(
        (shown.width() - zoomed.width()).abs() <= 3 && shown.width() < 20,
        "{shown:?} {zoomed:?}"
    );
    window.press(Key::F5);
    assert!(window.shows("d₀") && window.shows("Close up"));
    window.press(Key::F);
    window.drag((40, 12), (40, 20));
    assert!(!window.shows("Close up") && window.shows("Bresenham line"));
    window.undo();
    assert!(window.shows("Close up"));
    assert!(matches!(window.app().state.lesson.as_ref().unwrap().page(), Some(Page::Slide(_))));
}

#[test]
fn a_lesson_is_exported_as_a_handout_and_a_comparison_as_one_figure() {
    let memory = Arc::new(Memory::default());
    let mut window = Window::start(opening("dda"), memory.page(), LAPTOP);
    window.press_with(Modifiers::COMMAND, Key::Num2);
    window.press_with(Modifiers::COMMAND, Key::L);
    window.press(Key::E);
    window.click(Role::Tab, "Figure");
    window.choose("Format", "Drawing (SVG)");
    window.click(Role::Button, "Download");
    let svg = memory.text("dda.svg");
    assert!(svg.contains(">A  DDA line<") && svg.contains(">B  Bresenham line<"));
    window.pause();
    window.press(Key::E);
    window.click(Role::Tab, "Handout");
    window.click(Role::Button, "Download");
    assert_eq!(memory.text("lesson.html").matches("<table>").count(), 2);
}
