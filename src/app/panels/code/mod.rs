//! The algorithm as pseudocode, C or Python.

mod listing;
mod pseudocode;

use eframe::egui::{Align, Context, Layout, Margin, Rect, Role, Sense, Ui, WidgetInfo, vec2};

use crate::app::look::{BODY, CONTROL_HEIGHT, SMALL, Toast, widgets};
use crate::app::state::{Action, Stage};
use crate::export::Program;
use crate::problem::listing::Language;

const MARGIN: f32 = 10.0;
/// The size of the text in a panel.
pub(in crate::app) const SIZE: f32 = BODY - 1.0;

/// How much a listing may give away about the step.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::app) enum Telling {
    Nothing,
    Lines,
    Values,
}

impl Telling {
    /// A step's values are answers to the questions of the next.
    pub fn on(stage: &Stage) -> Self {
        match stage.question {
            Some(_) => Self::Nothing,
            None if stage.hides_future() => Self::Lines,
            None => Self::Values,
        }
    }
}

/// The choice of a language, and the code. Gives the place that a step should bring into view.
pub(in crate::app) fn show(ui: &mut Ui, telling: Telling, stage: &mut Stage) -> Rect {
    let program = program(stage);
    if stage.session.problem.listing().is_some() {
        show_choice(ui, program.as_ref(), stage);
    }
    if program.is_none() {
        let case = stage.session.trace.code(stage.session.step).case;
        let title = stage.session.problem.listing().is_none().then_some("PSEUDOCODE");
        let parts = Vec::from_iter(title.into_iter().chain([&*case]).filter(|it| !it.is_empty()));
        if !parts.is_empty() {
            widgets::heading(ui, &parts.join(" · "));
        }
    }
    show_card(ui, telling, stage, SIZE)
}

/// The code alone, in the user's language and as wide as `ui`. Its text is of the `size` given, or
/// as much smaller as a listing must be to fit. Gives the place that a step should bring into view.
pub(in crate::app) fn show_card(ui: &mut Ui, telling: Telling, stage: &Stage, size: f32) -> Rect {
    let (trace, step) = (&stage.session.trace, stage.session.step);
    let lights = stage.question.is_none();
    let card = widgets::card(ui).inner_margin(Margin::symmetric(0, 5)).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        match program(stage) {
            Some(program) => listing::show(ui, &program, telling, stage, size),
            None => pseudocode::show(ui, &trace.listing(step, stage.voice), lights, size),
        }
    });
    part_to_see(card.response.rect, card.inner, ui.clip_rect())
}

/// As much of the card as the view holds under the choice of a language. It takes in the lit
/// lines, and otherwise stays where the view is.
fn part_to_see(card: Rect, lit: Rect, view: Rect) -> Rect {
    let above = CONTROL_HEIGHT + MARGIN;
    let height = card.height().min(view.height() - above - MARGIN).max(0.0);
    let mut top = (view.top() + above).min(card.bottom() - height).max(card.top());
    if lit.is_positive() {
        top = top.max(lit.bottom() - height).min(lit.top());
    }
    Rect::from_x_y_ranges(card.x_range(), top..=top + height)
}

/// What [`show_card`] needs for a listing with its values. Pseudocode wraps, and asks for nothing.
pub(in crate::app) fn wanted_width(stage: &Stage, size: f32) -> f32 {
    program(stage).map_or(0.0, |program| listing::wanted_width(&program, size) + 2.0)
}

/// The same, or what the pseudocode needs if it is not to wrap.
pub(in crate::app) fn natural_width(ctx: &Context, stage: &Stage, size: f32) -> f32 {
    match program(stage) {
        Some(_) => wanted_width(stage, size),
        None => pseudocode::width(ctx, &stage.session.trace.listing(0, stage.voice), size),
    }
}

fn program<'a>(stage: &Stage<'a>) -> Option<Program<'a>> {
    let (session, language) = (stage.session, stage.preferences.language?);
    session.problem.listing()?;
    Program::new(&session.problem, &session.trace, language, stage.voice.symbols).ok()
}

fn show_choice(ui: &mut Ui, program: Option<&Program>, stage: &mut Stage) {
    let choices = [None, Some(Language::C), Some(Language::Python)];
    let labels = choices.map(|choice| choice.map_or("Pseudocode", Language::name));
    let chosen = choices.iter().position(|&it| it == stage.preferences.language).unwrap_or(0);
    ui.horizontal(|ui| {
        if let Some(index) = widgets::segmented(ui, &labels, chosen, SMALL) {
            stage.prefer(|preferences| preferences.language = choices[index]);
        }
        let Some(program) = program else { return };
        let right = Layout::right_to_left(Align::Center);
        let [copy, save] = ui.with_layout(right, |ui| widgets::links(ui, ["Copy", "Save…"])).inner;
        let language = program.language.name();
        if copy.on_hover_text("Copy the whole program").clicked() {
            ui.ctx().copy_text(program.text());
            stage.emit(Toast::success(format!("Copied the whole program in {language}.")));
        }
        if save.on_hover_text("Save the whole program").clicked() {
            stage.emit(Action::SaveProgram(program.language));
        }
    });
}

/// The place of one line, with the band behind it if it ran.
fn row(ui: &mut Ui, height: f32, is_lit: bool, label: impl Fn() -> String) -> Rect {
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
    response.widget_info(|| WidgetInfo::selected(Role::ListItem, true, is_lit, label()));
    if is_lit {
        widgets::paint_current(ui.painter(), rect);
    }
    rect
}
