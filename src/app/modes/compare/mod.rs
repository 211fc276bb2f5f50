//! Compare: a second run, B, that keeps to the shape and the step of the first, A.

mod grids;
mod panels;

use std::sync::Arc;

use eframe::egui::{self, Ui};

use super::{Bench, Screen};
use crate::app::grid::Grid;
use crate::app::look::BODY;
use crate::app::look::layout::{self, Pane, Part, Plan, scrolled};
use crate::app::panels::{Form, Picker, TableState, explanation, lesson, transport};
use crate::app::platform::{Job, Runner};
use crate::app::state::{Action, Command, Session, Stage, State, Tab};
use crate::problem::{Error, Problem, limits};
use crate::teach::compare::{Difference, Links, rival_for};
use crate::trace::Trace;

pub(in crate::app) struct CompareMode {
    /// B.
    session: Session,
    /// How the room is cut in two. It is kept while the user holds the view, so that a drag cannot flip it.
    is_stacked: Option<bool>,
    links: Links,
    /// A's problem as it was last followed.
    followed: Problem,
    differ: Runner<Runs>,
    difference: Option<(Runs, Difference)>,
    grid: Grid,
    /// Whether B's grid does.
    has_pointer: bool,
    form: Form,
    picker: Picker,
    tables: [TableState; 2],
    /// Where there is room for only one table.
    shows_b: bool,
}

#[derive(Clone)]
struct Runs {
    traces: [Arc<Trace>; 2],
    same_columns: bool,
}

impl PartialEq for Runs {
    fn eq(&self, other: &Self) -> bool {
        self.traces.iter().zip(&other.traces).all(|(own, other)| Arc::ptr_eq(own, other))
    }
}

impl Job for Runs {
    type Output = Difference;

    fn work(&self) -> Result<Difference, Error> {
        Ok(Difference::between([&self.traces[0], &self.traces[1]], self.same_columns))
    }
}

impl CompareMode {
    /// With no `rival`, one is chosen that suits A.
    pub(super) fn new(state: &State, rival: Option<Problem>) -> Box<Self> {
        let main = &state.session;
        let rival = rival.unwrap_or_else(|| rival_for(main.latest()));
        let mut mode = Self {
            session: main.twin(),
            is_stacked: None,
            links: Links::between(main.latest(), &rival),
            followed: main.latest().clone(),
            differ: Runner::new(state.platform.jobs),
            difference: None,
            grid: Grid::new("second grid", None),
            has_pointer: false,
            form: Form::default(),
            picker: Picker::default(),
            tables: Default::default(),
            shows_b: false,
        };
        mode.set_rival(main, rival);
        Box::new(mode)
    }

    fn set_rival(&mut self, main: &Session, rival: Problem) {
        // A changed setting keeps the links: at this moment two inputs may be equal by chance.
        if rival.algorithm != self.session.latest().algorithm || self.followed != *main.latest() {
            self.links = Links::between(main.latest(), &rival);
            self.form.forget_drafts();
        }
        self.followed = main.latest().clone();
        self.session.preview(rival);
        self.session.commit();
    }

    /// Without pixels, as in clipping, there is nothing to overlay.
    fn has_pixels(&self, main: &Session) -> bool {
        !(main.trace.writes.is_blank() && self.session.trace.writes.is_blank())
    }

    fn shares_grid(&self, stage: &Stage) -> bool {
        stage.state.is_overlaid && self.has_pixels(stage.session)
    }

    fn is_too_large(&self, main: &Session) -> bool {
        !limits::can_compare(main.trace.writes.count().max(self.session.trace.writes.count()))
    }

    fn difference(&self) -> Option<&Difference> {
        self.difference.as_ref().map(|(_, difference)| difference)
    }
}

impl Screen for CompareMode {
    fn tab(&self) -> Tab {
        Tab::Compare
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench, stage: &mut Stage) {
        let Bench { grid, editor, panels, pane } = bench;
        let plan = Plan {
            panes: lesson::with_pane(&[Pane::Problem, Pane::Table, Pane::Totals], stage),
            text_height: explanation::height(ui.ctx()).max(if layout::is_wide(ui.ctx()) {
                168.0
            } else {
                200.0
            }),
            has_controls: true,
            code_width: 0.0,
        };
        layout::arrange(ui, &plan, pane, |ui, part| match part {
            Part::Left if panels.show_lesson_instead(ui, stage) => {}
            Part::Left => scrolled(ui, "compare", |ui| {
                self.show_pairs(ui, stage);
                self.show_problems(ui, panels, stage);
            }),
            Part::Right => {
                self.show_summary(ui, stage, BODY - 1.5);
                self.show_tables(ui, ui.available_height(), stage);
            }
            Part::Title => self.show_pairs(ui, stage),
            Part::Pane(Pane::Problem) => {
                scrolled(ui, "compare", |ui| self.show_problems(ui, panels, stage))
            }
            Part::Pane(Pane::Lesson) => lesson::show(ui, stage),
            Part::Pane(Pane::Totals) => {
                scrolled(ui, "totals", |ui| self.show_summary(ui, stage, BODY - 0.5))
            }
            Part::Pane(_) => self.show_tables(ui, ui.available_height(), stage),
            Part::Controls => transport::show(ui, stage),
            Part::Text => self.show_explanations(ui, stage, 1.0),
            Part::Grid => {
                let rect = editor.show_bar(ui, stage);
                self.show_grids(ui, rect, grid, editor.layers(&grid.view), stage);
                editor.show_corner(ui, rect, &grid.view, stage);
            }
        });
    }

    /// Lets the editor work on whichever grid the pointer is in. The other takes over its camera.
    fn read_pointer(&mut self, ctx: &egui::Context, bench: &mut Bench, stage: &mut Stage) {
        let Bench { grid: first, editor, .. } = bench;
        self.grid.mirror(first);
        self.has_pointer = !self.shares_grid(stage) && self.grid.has_pointer(ctx);
        if self.has_pointer {
            editor.read_pointer(ctx, &mut self.grid, stage);
            first.mirror(&self.grid);
        } else {
            editor.read_pointer(ctx, first, stage);
        }
    }

    /// Brings B up to date with A.
    fn follow(&mut self, state: &mut State) -> bool {
        let main = &mut state.session;
        let first = main.latest();
        if first.algorithm != self.followed.algorithm {
            let rival = self.session.latest();
            let keeps_shape = self.followed.carried_to(first.algorithm).as_ref() == Some(first);
            let rival =
                if keeps_shape && rival != first { rival.clone() } else { rival_for(first) };
            self.set_rival(main, rival);
        } else if *first != self.followed {
            self.followed = first.clone();
            self.session.preview(self.links.follow(first, self.session.latest()));
            self.session.commit();
        }
        let is_running = self.session.poll();
        main.set_other(Some(self.session.trace.clone()));
        self.session.keep_pace_with(main);

        let same_columns = main.problem.has_columns_of(&self.session.problem);
        let runs = Runs { traces: [main.trace.clone(), self.session.trace.clone()], same_columns };
        self.difference.take_if(|(compared, _)| *compared != runs);
        let is_wanted = self.difference.is_none() && !self.is_too_large(main);
        self.differ.want(is_wanted.then_some(runs));
        if let Some((runs, Ok(difference))) = self.differ.poll() {
            self.difference = Some((runs, difference));
        }
        is_running || self.differ.wanted().is_some()
    }

    fn allows(&self, command: Command, state: &State) -> Option<bool> {
        match command {
            Command::Overlaid => Some(self.has_pixels(&state.session)),
            // It is about one run, and would end the comparison.
            Command::Why => Some(false),
            _ => None,
        }
    }

    fn apply(&mut self, action: Action, state: &mut State, _: f64) -> Option<Action> {
        match action {
            Action::Rival(rival) => self.set_rival(&state.session, rival),
            Action::Ask(cell) if self.has_pointer => {
                state.ask_of(self.session.trace.clone(), cell, false)
            }
            other => return Some(other),
        }
        None
    }

    fn rival(&self) -> Option<&Session> {
        Some(&self.session)
    }
}

/// Shows something for B, and turns what it asks for into changes to B.
fn as_rival<R>(rival: &Session, stage: &mut Stage, show: impl FnOnce(&mut Stage) -> R) -> R {
    let mut actions = Vec::new();
    let result = show(&mut stage.about(rival, &mut actions));
    stage.actions.extend(actions.into_iter().filter_map(|action| match action {
        Action::Preview(problem, _) => Some(Action::Rival(problem)),
        Action::Revert => None,
        other => Some(other),
    }));
    result
}
