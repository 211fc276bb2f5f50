//! Practice: the student answers, on the grid or by keyboard, and the run follows.

mod generator;
mod prompt;

use std::sync::Arc;

use eframe::egui::{self, Ui};

use super::{Bench, Screen};
use crate::app::grid::Layers;
use crate::app::look::layout::{self, Pane, Part, Plan, scrolled};
use crate::app::look::text::Text;
use crate::app::look::{BODY, GAP, SMALL, SMALL_GAP, widgets};
use crate::app::panels::{TableState, code, lesson, show_setup, show_side, show_step_table};
use crate::app::state::{Action, Stage, State, Tab};
use crate::problem::Algorithm;
use crate::problem::exercise::Level;
use crate::teach::practice::{Feedback, Practice, Reply, Standing, Task};
use crate::trace::{Role, Scope, Shape, Voice};
use generator::Generator;
use prompt::Prompt;

#[derive(Default)]
pub(in crate::app) struct PracticeMode {
    /// `None` for an algorithm that has no exercise.
    practice: Option<Practice>,
    /// The stored standing that `practice` agrees with.
    standing: Option<Standing>,
    generator: Generator,
    prompt: Prompt,
    table: TableState,
    stack: TableState,
}

impl PracticeMode {
    fn show_table(&mut self, ui: &mut Ui, stage: &mut Stage) {
        widgets::heading_with(ui, "YOUR TABLE SO FAR", |ui| {
            if let Some(Standing { right_at_once, asked, .. }) =
                self.practice.as_ref().map(Practice::standing)
            {
                Text::new(&format!("{right_at_once} of {asked} right"), SMALL).bold(true).show(ui);
            }
        });
        // A seed fill is worked from its stack.
        let sides = stage.session.problem.algorithm.sides.iter();
        let stack =
            sides.filter(|_| stage.question.is_none()).find(|side| side.scope == Scope::Glimpse);
        let room = ui.available_height() * if stack.is_some() { 0.5 } else { 1.0 };
        show_step_table(ui, room, BODY, &mut self.table, stage);
        if let Some(side) = stack {
            widgets::heading(ui, &stage.session.trace.side_title(side).to_uppercase());
            show_side(ui, ui.available_size(), BODY - 1.0, side, &mut self.stack, stage);
        }
    }

    /// It would answer the first questions.
    fn show_setup(&self, ui: &mut Ui, stage: &mut Stage) {
        if !matches!(self.practice.as_ref().and_then(Practice::task), Some(Task::SetUp(_))) {
            show_setup(ui, false, stage);
        }
    }

    fn show_choices(&mut self, ui: &mut Ui, stage: &mut Stage) {
        self.generator.show(ui, stage);
        let mut is_shown = !stage.preferences.hides_shape;
        if self.practice.as_ref().is_some_and(Practice::can_hide_shape)
            && ui.checkbox(&mut is_shown, "Show the true shape").changed()
        {
            stage.prefer(|preferences| preferences.hides_shape = !is_shown);
        }
    }

    fn layers(&self, stage: &Stage) -> Layers {
        let mut layers = Layers { has_buttons: true, ..Layers::default() };
        let Some(practice) = &self.practice else { return layers };
        // With no candidates shown, any cell may be clicked.
        layers.hides_labels = stage.question.is_none() && practice.wants_pixel();
        let is_working = practice.task().is_some() && !practice.is_revealed();
        layers.hides_scenery =
            stage.preferences.hides_shape && practice.can_hide_shape() && is_working;
        for pixel in practice.tried.iter().filter_map(|tried| tried.pixel) {
            layers.overlay.cell(Role::Flaw, pixel);
            layers.overlay.add(Role::Flaw, Shape::Cross(pixel));
        }
        layers
    }
}

impl Screen for PracticeMode {
    fn tab(&self) -> Tab {
        Tab::Practice
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench, stage: &mut Stage) {
        let Bench { grid, editor, panels, pane } = bench;
        stage.lit = None;
        stage.question = self.practice.as_ref().and_then(|practice| practice.view(stage.voice).1);
        let plan = Plan {
            panes: lesson::with_pane(&[Pane::Problem, Pane::Code, Pane::Table], stage),
            text_height: (0.3 * ui.ctx().content_rect().height()).clamp(130.0, 210.0),
            has_controls: false,
            code_width: code::wanted_width(stage, code::SIZE),
        };
        let has_exercise = |algorithm: &Algorithm| algorithm.exercise.is_some();
        layout::arrange(ui, &plan, pane, |ui, part| match part {
            Part::Left if panels.show_lesson_instead(ui, stage) => {}
            Part::Pane(Pane::Lesson) => lesson::show(ui, stage),
            Part::Left => {
                panels.pick_algorithm(ui, stage, has_exercise);
                scrolled(ui, "practice", |ui| {
                    self.show_choices(ui, stage);
                    // Before the form, since every answer is worked from it.
                    ui.add_space(SMALL_GAP);
                    code::show(ui, code::Telling::Nothing, stage);
                    panels.form.show(ui, stage);
                });
            }
            Part::Right => {
                self.show_setup(ui, stage);
                ui.add_space(GAP);
                self.show_table(ui, stage);
            }
            Part::Title => panels.pick_algorithm(ui, stage, has_exercise),
            Part::Pane(Pane::Problem) => scrolled(ui, "practice", |ui| {
                self.show_choices(ui, stage);
                panels.form.show(ui, stage);
            }),
            Part::Pane(Pane::Code) => scrolled(ui, "practice", |ui| {
                self.show_setup(ui, stage);
                code::show(ui, code::Telling::Nothing, stage);
            }),
            Part::Pane(_) => {
                if ui.available_height() >= crate::app::panels::ROOM_FOR_SETUP {
                    self.show_setup(ui, stage);
                }
                self.show_table(ui, stage);
            }
            Part::Controls => {}
            Part::Text => self.prompt.show(ui, self.practice.as_ref(), stage),
            Part::Grid => {
                let rect = ui.available_rect_before_wrap();
                grid.draw(ui, rect, stage, self.layers(stage));
                editor.show_corner(ui, rect, &grid.view, stage);
            }
        });
    }

    fn read_pointer(&mut self, ctx: &egui::Context, bench: &mut Bench, stage: &mut Stage) {
        let clicked = bench.grid.read_click(ctx);
        let answer = clicked.filter(|_| self.practice.as_ref().is_some_and(Practice::wants_pixel));
        stage.actions.extend(answer.map(|pixel| Action::Answer(Reply::Clicked(pixel))));
    }

    /// Takes up the problem where the student left it, and keeps the session at the open step.
    fn follow(&mut self, state: &mut State) -> bool {
        let (session, homework) = (&mut state.session, &state.homework);
        let standing = homework.standing_in(&session.problem);
        let is_current = |practice: &Practice| Arc::ptr_eq(&practice.trace, &session.trace);
        if !self.practice.as_ref().is_some_and(is_current) || standing != self.standing.as_ref() {
            self.standing = standing.cloned();
            self.practice = Practice::new(&session.problem, session.trace.clone());
            if let Some((practice, standing)) = self.practice.as_mut().zip(standing) {
                practice.resume(standing.clone());
            }
        }
        session
            .seek(self.practice.as_ref().map_or(0, |practice| practice.view(Voice::default()).0));
        (session.asks_first, session.is_asking) = (true, false);
        false
    }

    fn apply(&mut self, action: Action, state: &mut State, _: f64) -> Option<Action> {
        let reply = match action {
            Action::Answer(reply) => reply,
            Action::NextProblem => {
                let homework = &mut state.homework;
                let (level, after) = (Level::ALL[homework.level], homework.number.unwrap_or(0));
                let (level, number, problem) =
                    self.practice.as_ref()?.next_problem(level, after)?;
                (homework.level, homework.number) = (level as usize, Some(number));
                return Some(Action::Load(problem));
            }
            other => return Some(other),
        };
        let practice = self.practice.as_mut()?;
        let before = practice.standing().clone();
        practice.reply(&reply);
        // What could not be read stays, to be mended.
        if reply != Reply::Hint && !matches!(practice.feedback, Some(Feedback::Unclear(_))) {
            self.prompt.clear();
        }
        if *practice.standing() != before {
            self.standing = Some(practice.standing().clone());
            state.homework.note_standing(&state.session.problem, practice.standing().clone());
        }
        None
    }

    fn field(&self) -> Option<egui::Id> {
        Some(self.prompt.field_id())
    }
}
