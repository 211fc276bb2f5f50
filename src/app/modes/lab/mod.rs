//! Check for a program: its pixels over ours, on the smallest input of each fault.

mod panel;
mod verdict;

use std::path::PathBuf;
use std::task::Poll;
use std::time::Duration;

use eframe::egui::{self, Ui};

use super::handing::show_problem;
use super::{Bench, Screen};
use crate::app::look::layout::{self, Pane, Part, Plan};
use crate::app::platform::Task;
use crate::app::state::{Action, Session, Stage, State, Tab};
use crate::teach::lab::{self, Drawing, Report, Request, Test};
use crate::trace::sentence;

/// How often the file is read, to see whether it has been saved.
const WATCH: Duration = Duration::from_millis(500);
const LONGEST_PASTED: usize = 200_000;

#[derive(Clone, PartialEq)]
enum Source {
    File(PathBuf, Option<Vec<u8>>),
    Pasted(String),
}

pub(in crate::app) struct LabMode {
    path: Option<PathBuf>,
    /// Whether the user has asked for this file to run. Nothing else makes it run, and it is never stored.
    is_asked: bool,
    /// The file as it was last read, and when.
    contents: Option<Vec<u8>>,
    read_at: Option<f64>,
    pasted: String,
    /// The function's name and its arguments: as they are being typed, and as they were entered.
    drafts: [String; 2],
    hints: [String; 2],
    is_only_input: bool,
    tested: Option<(Request, Source)>,
    task: Option<Task<Report>>,
    report: Option<Report>,
    /// The failure on show.
    chosen: usize,
    shown: Session,
    is_new: bool,
}

impl LabMode {
    pub(super) fn new(state: &State) -> Box<Self> {
        Box::new(Self {
            path: None,
            is_asked: false,
            contents: None,
            read_at: None,
            pasted: String::new(),
            drafts: Default::default(),
            hints: Default::default(),
            is_only_input: false,
            tested: None,
            task: None,
            report: None,
            chosen: 0,
            shown: state.session.twin(),
            is_new: true,
        })
    }

    pub(super) fn open(&mut self, path: PathBuf, is_asked: bool) {
        (self.path, self.is_asked, self.read_at, self.is_new) = (Some(path), is_asked, None, true);
        (self.drafts, self.hints, self.pasted, self.tested, self.task, self.report) =
            Default::default();
    }

    fn paste(&mut self, mut text: String) {
        text.truncate(text.floor_char_boundary(LONGEST_PASTED));
        (self.pasted, self.path, self.is_asked) = (text, None, false);
    }

    fn watch(&mut self, ctx: &egui::Context, state: &State) {
        let Some(path) = self.path.as_ref().filter(|_| self.is_asked) else { return };
        let now = ctx.input(|input| input.time);
        if self.read_at.is_none_or(|then| now - then >= WATCH.as_secs_f64()) {
            (self.contents, self.read_at) = (state.platform.disk.read(path).ok(), Some(now));
            ctx.request_repaint();
        }
        ctx.request_repaint_after(WATCH);
    }

    fn wanted(&self, state: &State) -> Option<(Request, Source)> {
        let source = match &self.path {
            Some(path) if self.is_asked && self.read_at.is_some() => {
                Source::File(path.clone(), self.contents.clone())
            }
            None if !self.pasted.trim().is_empty() => Source::Pasted(self.pasted.clone()),
            _ => return None,
        };
        let [function, arguments] = self.hints.each_ref().map(|hint| {
            Some(hint.trim().to_owned()).filter(|hint| !hint.is_empty() && self.path.is_some())
        });
        let request = Request {
            problem: state.session.committed().clone(),
            is_only_input: self.is_only_input || self.path.is_none(),
            is_strict: state.homework.is_strict,
            function,
            arguments,
        };
        Some((request.normalized(), source))
    }

    fn drawing(&self) -> Option<&Drawing> {
        let report = self.report.as_ref()?;
        report.failures.get(self.chosen).map(|failure| &failure.drawing).or(report.sample.as_ref())
    }
}

fn start((request, source): (Request, Source), state: &State) -> Task<Report> {
    let tester = state.platform.tester.clone();
    state.platform.jobs.start(move |progress| match (Test::new(&request), source, tester) {
        (Err(error), ..) => Report::unusable(sentence(&error.reason)),
        (Ok(test), Source::Pasted(text), _) => test.judge_pasted(&text),
        (Ok(test), Source::File(path, _), Some(tester)) => tester.test(&test, &path, progress),
        (Ok(_), Source::File(..), None) => Report::unusable(String::new()),
    })
}

impl Screen for LabMode {
    fn tab(&self) -> Tab {
        Tab::Check
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench, stage: &mut Stage) {
        let Bench { grid, editor, panels, pane } = bench;
        if std::mem::take(&mut self.is_new) {
            *pane = Some(Pane::Program);
        }
        self.watch(ui.ctx(), stage.state);
        stage.lit = None;
        let text_height = (0.3 * ui.ctx().content_rect().height()).clamp(110.0, 210.0);
        let plan = Plan {
            panes: vec![Pane::Problem, Pane::Program],
            text_height,
            code_width: 0.0,
            has_controls: false,
        };
        layout::arrange(ui, &plan, pane, |ui, part| {
            if matches!(part, Part::Left | Part::Title) {
                panels.pick_algorithm(ui, stage, lab::is_covered);
            }
            let mut actions = Vec::new();
            match part {
                Part::Left | Part::Pane(Pane::Problem) => show_problem(
                    ui,
                    &mut panels.form,
                    self.path.is_none() || self.is_only_input,
                    stage,
                ),
                Part::Right | Part::Pane(_) => self.show_panel(ui, stage),
                Part::Title | Part::Controls => {}
                Part::Text => self.show_verdict(ui, &stage.about(&self.shown, &mut actions)),
                Part::Grid => {
                    let (rect, shown) = (
                        ui.available_rect_before_wrap(),
                        &mut stage.about(&self.shown, &mut actions),
                    );
                    let layers = verdict::prepare(self.drawing(), shown);
                    grid.draw(ui, rect, shown, layers);
                    editor.show_corner(ui, rect, &grid.view, stage);
                }
            }
        });
    }

    fn read_pointer(&mut self, ctx: &egui::Context, bench: &mut Bench, _: &mut Stage) {
        bench.grid.read_click(ctx);
    }

    fn follow(&mut self, state: &mut State) -> bool {
        let (wanted, mut wait) = (self.wanted(state), Duration::ZERO);
        if wanted != self.tested {
            // After a save the old report stays until the new one comes, so that nothing flickers.
            let request = |tested: &Option<(Request, Source)>| {
                tested.as_ref().map(|(request, _)| request.clone())
            };
            self.report.take_if(|_| request(&wanted) != request(&self.tested));
            self.task = wanted.clone().map(|wanted| start(wanted, state));
            (self.tested, wait) = (wanted, state.platform.jobs.patience);
        }
        if let Some(Poll::Ready(report)) = self.task.as_ref().map(|task| task.poll(wait)) {
            let broken =
                || Report::unusable("The test stopped on a fault in Pixelstep.".to_owned());
            (self.report, self.task, self.chosen) = (Some(report.unwrap_or_else(broken)), None, 0);
        }
        let problem = self.drawing().map_or(&state.session.problem, |drawing| &drawing.problem);
        if problem != self.shown.latest() {
            self.shown.preview(problem.clone());
        }
        let is_running = self.shown.poll();
        self.shown.seek(if self.drawing().is_some() { usize::MAX } else { 0 });
        is_running || self.task.is_some()
    }

    fn apply(&mut self, action: Action, _: &mut State, _: f64) -> Option<Action> {
        match action {
            Action::Paste(text) if !text.contains("--") => self.paste(text),
            action => return Some(action),
        }
        None
    }
}
