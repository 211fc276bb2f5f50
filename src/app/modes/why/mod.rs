//! Why it works: the derivation, a line at a time, beside a grid that draws what each line names.

mod lines;

use std::sync::Arc;

use eframe::egui::{self, CentralPanel, Panel, Ui};

use super::{Bench, Screen};
use crate::app::grid::{Grid, Layers};
use crate::app::look::layout::filled;
use crate::app::state::{Action, Command, Stage, State, Tab};
use crate::geometry::Bounds;
use crate::trace::{Deduction, Question, Trace, Voice};

pub(in crate::app) struct WhyMode {
    lines: Vec<Deduction>,
    current: usize,
    /// The step whose numbers the lines have, if they have any.
    step: Option<usize>,
    /// What the lines were made for: a run, a step and a voice.
    source: Option<(Arc<Trace>, usize, Voice)>,
    /// Until the current line has been brought into view.
    has_moved: bool,
    grid: Grid,
}

impl WhyMode {
    pub(super) fn new(item: Option<&str>, state: &State) -> Box<Self> {
        let grid = Grid::new("derivation grid", None);
        let mut mode =
            Self { lines: Vec::new(), current: 0, step: None, source: None, has_moved: true, grid };
        mode.derive(state);
        mode.current = item.map_or(0, |item| Deduction::place_of(item, &mode.lines));
        Box::new(mode)
    }

    fn derive(&mut self, State { session, preferences, .. }: &State) {
        let (trace, k, voice) = (&session.trace, session.step, preferences.voice());
        if !self
            .source
            .as_ref()
            .is_some_and(|own| Arc::ptr_eq(&own.0, trace) && (own.1, own.2) == (k, voice))
        {
            (self.step, self.lines) = trace.derivation(k, session.problem.why(), voice);
            self.source = Some((trace.clone(), k, voice));
            self.go_to(self.current);
        }
    }

    fn go_to(&mut self, line: usize) {
        (self.current, self.has_moved) = (line.min(self.lines.len().saturating_sub(1)), true);
        self.grid.fit();
    }

    pub(super) fn is_at_start(&self) -> bool {
        self.current == 0
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.current + 1 >= self.lines.len()
    }

    pub(super) fn show_grid(&mut self, ui: &mut Ui, stage: &mut Stage) {
        let picture = self.lines.get(self.current).and_then(|line| line.picture.clone());
        let extent = picture.as_ref().map(|&(near, _)| Bounds::between(near, near).grown(1));
        stage.question = picture.map(|(_, annotations)| Question {
            annotations,
            shows_pixels: true,
            ..Question::new("", &[])
        });
        let layers = Layers { close_up: extent, ..Layers::default() };
        self.grid.draw(ui, ui.available_rect_before_wrap(), stage, layers);
    }
}

impl Screen for WhyMode {
    fn tab(&self) -> Tab {
        Tab::Explore
    }

    fn show(&mut self, ui: &mut Ui, _: &mut Bench, stage: &mut Stage) {
        let size = ui.available_size();
        let panel = match size.x < size.y {
            true => Panel::bottom("derivation below").exact_size((0.6 * size.y).round()),
            false => Panel::right("derivation").exact_size((0.52 * size.x).min(720.0).round()),
        };
        let margin = if size.x < 900.0 { 12 } else { 24 };
        panel
            .resizable(false)
            .frame(filled(stage.palette.paper, margin, 8))
            .show(ui, |ui| self.show_lines(ui, stage));
        CentralPanel::no_frame().show(ui, |ui| self.show_grid(ui, stage));
    }

    fn read_pointer(&mut self, ctx: &egui::Context, _: &mut Bench, _: &mut Stage) {
        self.grid.read_click(ctx);
    }

    fn follow(&mut self, state: &mut State) -> bool {
        self.derive(state);
        false
    }

    fn allows(&self, command: Command, _: &State) -> Option<bool> {
        match command {
            Command::Forward | Command::Last | Command::PlayPause => {
                Some(self.current + 1 < self.lines.len())
            }
            Command::Back | Command::First => Some(self.current > 0),
            Command::AskCell
            | Command::LookClosely
            | Command::ZoomIn
            | Command::ZoomOut
            | Command::Pan(_) => Some(false),
            _ => None,
        }
    }

    fn apply(&mut self, action: Action, _: &mut State, _: f64) -> Option<Action> {
        self.go_to(match action {
            Action::Deduction(line) => line,
            Action::Command(Command::Forward | Command::PlayPause) => self.current + 1,
            Action::Command(Command::Back) => self.current.saturating_sub(1),
            Action::Command(Command::First) => 0,
            Action::Command(Command::Last) => usize::MAX,
            Action::Command(Command::Fit) => self.current,
            Action::Command(Command::Tab(Tab::Explore)) => return Some(Command::Why.into()),
            other => return Some(other),
        });
        None
    }

    fn leaving(&self) -> Option<Command> {
        Some(Command::Why)
    }
}
