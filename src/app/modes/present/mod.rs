//! Present: a step or a slide, large enough for the back row.

mod bar;
mod board;
mod clicker;

use std::sync::Arc;

use eframe::egui::{self, CentralPanel, Ui, Vec2, vec2};

use super::compare::CompareMode;
use super::why::WhyMode;
use super::{Bench, Screen};
use crate::app::grid::Layers;
use crate::app::look::color;
use crate::app::look::layout::filled;
use crate::app::state::{Action, Command, LessonAction, Preferences, Session, Stage, State, Tab};
use crate::teach::compare::subject;
use crate::teach::lesson::notes::{self, Block};
use crate::teach::lesson::{Page, Panel};
use crate::trace::{Role, markup};
use board::Board;

/// The screen is zoomed until it is about this many points across or down, so that a projector
/// and a 4K display show the same layout.
const LOGICAL_SIZE: Vec2 = vec2(760.0, 540.0);
const UPRIGHT_SIZE: Vec2 = vec2(420.0, 760.0);
/// On a screen that would need less, the text could not be read.
const LEAST_ZOOM: f32 = 0.8;
/// Many screens of notes. They are set in several sizes, to find one that fits.
const MOST_CHARACTERS: usize = 20_000;

pub(in crate::app) struct PresentMode {
    pub(super) compared: Option<Box<CompareMode>>,
    /// While the derivation shows. It takes the presses, and the whole of the screen.
    derivation: Option<Box<WhyMode>>,
    /// Whether the clicker has just gone back to a slide, and so to its end.
    has_gone_back: bool,
    board: Board,
}

impl PresentMode {
    pub(super) fn new(compared: Option<Box<CompareMode>>) -> Box<Self> {
        Box::new(Self { compared, derivation: None, has_gone_back: false, board: Board::new() })
    }

    fn can_show(&self, panel: Panel, state: &State) -> bool {
        match panel {
            _ if matches!(clicker::page(state), Some(Page::Text { .. })) => false,
            Panel::Derivation => self.compared.is_none(),
            Panel::Side => !state.session.problem.algorithm.sides.is_empty(),
            _ => true,
        }
    }

    /// Whether the problem has been changed from the slide's, so that its words no longer hold.
    fn has_strayed(&self, state: &State) -> bool {
        clicker::slide(state).is_some_and(|slide| {
            slide.problem != *state.session.latest()
                || slide.compare.as_ref() != self.rival().map(Session::latest)
        })
    }

    /// The slide's title and its place in the lesson, or else the algorithm's name.
    fn heading(&self, state: &State) -> (String, String) {
        let name = subject(&state.session.problem, self.rival().map(|rival| &rival.problem));
        let Some((page, opened)) = clicker::page(state).zip(state.lesson.as_ref()) else {
            return (name, String::new());
        };
        let title = if self.has_strayed(state) { name } else { page.heading() };
        let place = format!("{} / {}", opened.current.unwrap_or(0) + 1, opened.lesson.pages.len());
        (markup::escape(&String::from_iter(title.chars().take(MOST_CHARACTERS))), place)
    }

    fn show_notes(&self, ui: &mut Ui, blocks: Vec<Block>, stage: &Stage) {
        let all = Vec::from_iter(
            blocks.into_iter().map(|block| Block { markup: stage.say(&block.markup), ..block }),
        );
        let has_ended = self
            .derivation
            .as_ref()
            .map_or(clicker::has_shown_all(stage.state), |why| why.is_at_end());
        let shown = match self.has_strayed(stage.state) {
            true => notes::blocks("This is no longer the slide's problem. Undo brings it back."),
            false => all.iter().filter(|block| block.is_opening || has_ended).cloned().collect(),
        };
        if !all.is_empty() {
            board::show_notes(ui, &all, &shown, stage);
        }
    }

    fn step_derivation(&mut self, command: Command, state: &mut State, now: f64) -> Option<Action> {
        let why = self.derivation.as_mut()?;
        match command {
            Command::Forward | Command::PlayPause if why.is_at_end() => clicker::next_slide(state),
            Command::Back if why.is_at_start() => clicker::previous_slide(state),
            _ => why.apply(command.into(), state, now),
        }
    }
}

impl Screen for PresentMode {
    fn tab(&self) -> Tab {
        if self.compared.is_some() { Tab::Compare } else { Tab::Explore }
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench, stage: &mut Stage) {
        // At some zooms the panels leave a hairline between them.
        ui.painter().rect_filled(ui.max_rect(), 0.0, color(stage.palette.border));
        let (state, (title, place)) = (stage.state, self.heading(stage.state));
        let mut panels =
            Vec::from_iter(Panel::ALL.into_iter().filter(|&panel| self.can_show(panel, state)));
        bar::show(ui, &title, &place, &panels, stage);
        let words = clicker::page(state).map_or("", Page::notes);
        let blocks = notes::blocks(&words[..words.floor_char_boundary(MOST_CHARACTERS)]);
        if let Some(Page::Text { .. }) = clicker::page(state) {
            return crate::app::panels::notes::show_alone(ui, &blocks, stage);
        }
        self.board.begin(ui, self.rival().map(|rival| Arc::as_ptr(&rival.trace).addr()), stage);
        self.show_notes(ui, blocks, stage);
        panels.retain(|&panel| stage.preferences.look.shows(panel));
        if self.derivation.is_none() {
            self.board.show_explanation(ui, self.compared.as_deref_mut(), stage);
        }
        if panels.contains(&Panel::SetUp) {
            board::show_setup(ui, stage);
        }
        if let Some(why) = &mut self.derivation {
            let room = ui.available_size();
            let panel = match room.x < room.y {
                true => {
                    egui::Panel::bottom("slide derivation below").exact_size((0.6 * room.y).round())
                }
                false => egui::Panel::right("slide derivation").exact_size((0.58 * room.x).round()),
            };
            panel
                .resizable(false)
                .frame(filled(stage.palette.paper, 10, 6))
                .show(ui, |ui| why.show_last_lines(ui, stage));
            CentralPanel::no_frame().show(ui, |ui| why.show_grid(ui, stage));
            return;
        }
        self.board.show_panels(ui, &panels, self.compared.as_deref_mut(), stage);
        CentralPanel::no_frame().show(ui, |ui| {
            let (rect, grid) = (ui.available_rect_before_wrap(), &mut bench.grid);
            let mut layers = Layers { has_buttons: false, ..bench.editor.layers(&grid.view) };
            // The frame under a resting pointer would look like a rejected pixel.
            layers.overlay.0.retain(|annotation| annotation.role != Role::Guide);
            match &mut self.compared {
                Some(compared) => compared.show_grids(ui, rect, grid, layers, stage),
                None => grid.draw(ui, rect, stage, layers),
            }
        });
    }

    fn read_pointer(&mut self, ctx: &egui::Context, bench: &mut Bench, stage: &mut Stage) {
        match (&mut self.derivation, &mut self.compared) {
            (Some(why), _) => why.read_pointer(ctx, bench, stage),
            (_, Some(compared)) => compared.read_pointer(ctx, bench, stage),
            _ => bench.editor.read_pointer(ctx, &mut bench.grid, stage),
        }
    }

    fn follow(&mut self, state: &mut State) -> bool {
        let has_gone_back = std::mem::take(&mut self.has_gone_back);
        if state.preferences.look.shows(Panel::Derivation)
            && self.can_show(Panel::Derivation, state)
        {
            let why = self.derivation.get_or_insert_with(|| WhyMode::new(None, state));
            why.follow(state);
            if has_gone_back {
                why.apply(Command::Last.into(), state, 0.0);
            }
        } else {
            self.derivation = None;
        }
        self.compared.as_mut().is_some_and(|compared| compared.follow(state))
    }

    fn allows(&self, command: Command, state: &State) -> Option<bool> {
        match command {
            Command::Why => Some(self.can_show(Panel::Derivation, state)),
            Command::Panel(panel) => Some(self.can_show(panel, state)),
            Command::Forward | Command::Back | Command::PlayPause
                if clicker::page(state).is_some() =>
            {
                Some(true)
            }
            _ if let Some(why) = &self.derivation => why.allows(command, state),
            _ => self.compared.as_ref()?.allows(command, state),
        }
    }

    fn apply(&mut self, action: Action, state: &mut State, now: f64) -> Option<Action> {
        let has_slide = clicker::page(state).is_some();
        let left = match action {
            // The derivation has the whole screen, so it gives way to a panel that is asked for.
            Action::Command(Command::Panel(panel))
                if self.derivation.is_some()
                    && !matches!(panel, Panel::Derivation | Panel::SetUp) =>
            {
                let look = &mut state.preferences.look;
                look.toggle(Panel::Derivation);
                (!look.shows(panel)).then_some(action)
            }
            Action::Command(Command::Why) => Some(Command::Panel(Panel::Derivation).into()),
            Action::Command(
                command @ (Command::Forward
                | Command::PlayPause
                | Command::Back
                | Command::First
                | Command::Last),
            ) if self.derivation.is_some() => self.step_derivation(command, state, now),
            Action::Command(Command::Forward) if has_slide => clicker::forward(state, now),
            // Nothing may run past the end of a slide.
            Action::Command(Command::PlayPause) if has_slide && !state.playback.is_playing() => {
                clicker::forward(state, now)
            }
            Action::Command(Command::Back) if has_slide => clicker::back(state),
            Action::Command(command @ (Command::Larger | Command::Smaller)) => {
                let scale = &mut state.preferences.present_scale;
                *scale = Preferences::nudged(*scale, command == Command::Larger);
                state.preferences.mend();
                None
            }
            action => match &mut self.compared {
                Some(compared) => compared.apply(action, state, now),
                None => Some(action),
            },
        };
        if let Some(
            Action::Lesson(LessonAction::Show(_) | LessonAction::ShowEnd(_))
            | Action::Command(Command::Slide(_)),
        ) = left
        {
            self.derivation = None;
            self.has_gone_back = matches!(left, Some(Action::Lesson(LessonAction::ShowEnd(_))));
        }
        left
    }

    fn rival(&self) -> Option<&Session> {
        self.compared.as_ref()?.rival()
    }

    fn leaving(&self) -> Option<Command> {
        Some(Command::Present)
    }

    fn zoom(&self, size: Vec2, preferences: &Preferences) -> f32 {
        let logical = if size.x < size.y { UPRIGHT_SIZE } else { LOGICAL_SIZE };
        let zoom = (size / logical).min_elem().max(LEAST_ZOOM) * preferences.present_scale;
        // In steps, so that rounding cannot make it flicker.
        (20.0 * zoom).round() / 20.0
    }
}
