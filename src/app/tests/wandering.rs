//! A seeded random walk of clicks, drags, keys and window sizes. `WANDER_STEPS` makes it longer.

use super::*;
use crate::app::state::commands::{Command, ENTRIES};
use crate::app::state::{Departure, Handed, LessonAction};
use crate::problem::exercise::Dice;

const TEXTS: [&str; 10] =
    ["0", "1", "-3, 2", "7,7", "NE", "0.5", "", "x,y,p\n1,2,3", "1,1 9,2 4,8", "#f80"];

const FILES: [(&str, &str); 4] = [
    ("lesson.toml", include_str!("../../../tests/fixtures/lesson-v2.toml")),
    ("table.csv", "x,y,p\n20,10,6\n21,11,3"),
    ("lab.c", "(20, 10) (21, 11) (22, 13)"),
    ("problems.txt", "bresenham\ndda"),
];

fn pick<T: Copy>(dice: &mut Dice, items: &[T]) -> T {
    items[dice.roll(0, items.len() as i64 - 1) as usize]
}

#[test]
fn no_sequence_of_actions_breaks_the_window() {
    let steps: u64 = std::env::var("WANDER_STEPS").map_or(2000, |steps| steps.parse().unwrap());
    let shortcuts: Vec<_> = ENTRIES
        .iter()
        .filter(|entry| entry.command != Command::Quit)
        .flat_map(|entry| entry.keys())
        .collect();
    let commands =
        Vec::from_iter(ENTRIES.iter().map(|entry| entry.command).filter(|&it| it != Command::Quit));
    // Files are in memory, so the walk may open and save what it likes.
    let memory = Arc::new(Memory::default());
    FILES.iter().for_each(|(name, text)| memory.put(name, text));
    let (mut window, mut dice, mut size) =
        (Window::in_memory(opening("bresenham"), &memory), Dice(steps), LAPTOP);
    for _ in 0..steps {
        let [from, to] = [(); 2].map(|()| {
            Pos2::new(dice.roll(0, size.x as i64) as f32, dice.roll(0, size.y as i64) as f32)
        });
        match dice.roll(-8, 39) {
            -8..=-6 => window.give(pick(&mut dice, &commands)),
            -5 => window.give(Action::Hand(pick(
                &mut dice,
                &[Handed::Table, Handed::Program, Handed::Class],
            ))),
            -4 => window.give(LessonAction::Discard(Departure::BuiltIn(dice.roll(0, 5) as usize))),
            -3 => window.give(Action::dropped(pick(&mut dice, &FILES).0.into())),
            -2 => memory
                .dialog
                .lock()
                .unwrap()
                .take()
                .into_iter()
                .for_each(|dialog| _ = dialog.send(Some(pick(&mut dice, &FILES).0.into()))),
            -1 => window.give(Action::CloseDialog),
            0 => {
                size = pick(
                    &mut dice,
                    &[
                        vec2(1366.0, 768.0),
                        vec2(1024.0, 600.0),
                        vec2(800.0, 500.0),
                        vec2(260.0, 140.0),
                        vec2(420.0, 300.0),
                        vec2(360.0, 640.0),
                        vec2(30.0, 20.0),
                    ],
                );
                window.harness.set_size(size);
            }
            1 | 2 => {
                let algorithm = pick(&mut dice, catalog::ALL);
                window.harness.event(Event::Paste(algorithm.id.to_owned()));
            }
            3 => window.harness.event(Event::Paste(pick(&mut dice, &TEXTS).to_owned())),
            4 | 5 => window.harness.event(Event::Text(pick(&mut dice, &TEXTS).to_owned())),
            6..=9 => window
                .harness
                .key_press(pick(&mut dice, &[Key::Escape, Key::Enter, Key::Tab, Key::Delete])),
            10..=24 => {
                let shortcut = pick(&mut dice, &shortcuts);
                window.harness.key_press_modifiers(shortcut.modifiers, shortcut.logical_key);
            }
            roll => {
                let button =
                    if roll == 25 { PointerButton::Secondary } else { PointerButton::Primary };
                let to = if roll < 31 { to } else { from };
                window.harness.hover_at(from);
                window.button(from, button, true);
                window.harness.hover_at(to);
                window.button(to, button, false);
            }
        }
        window.harness.step();

        let app = window.app_mut();

        // Or a long walk would spend its time on a list of slides.
        app.state.lesson.take_if(|opened| opened.lesson.pages.len() > 30);
        let session = &window.app().state.session;
        assert!(session.step <= session.trace.last() && session.step <= session.position);
    }
}

#[test]
fn every_view_and_dialog_stands_a_tiny_window() {
    let views = Tab::ALL.map(Command::Tab).into_iter().chain([Command::Present]);
    let dialogs = [
        Command::ExportTable,
        Command::MakeWorksheets,
        Command::OpenLesson,
        Command::Shortcuts,
        Command::TestProgram,
        Command::MyCourse,
    ];
    for problem in ["scanline-fill --style pattern", "flood-fill", "styled-line --color #f80"] {
        let mut window = Window::on(problem);
        for command in views.clone().chain([Command::AddSlide, Command::Present]).chain(dialogs) {
            let ctx = window.harness.ctx.clone();
            window.app_mut().apply_all(&ctx, vec![command.into()]);
            for (width, height) in
                [(1.0, 1.0), (40.0, 900.0), (250.0, 200.0), (900.0, 200.0), (250.0, 900.0)]
            {
                window.harness.set_size(vec2(width, height));
                window.settle();
            }
        }
        window.harness.set_size(vec2(200.0, 100.0));
        window.settle();
        assert!(window.shows("Make the window larger"));
    }
}
