//! The form for a problem's options, made from the algorithm's declaration.

use std::collections::BTreeMap;

use eframe::egui::{self, Key, Margin, Response, Ui};

use super::controls;
use crate::app::look::text::Text;
use crate::app::look::{BODY, SMALL_GAP, focus, lists, widgets};
use crate::app::state::{Action, Source, Stage};
use crate::problem::{Class, Error, Fallback, Kind, Problem, Spec, Value};
use crate::trace::{markup, sentence};

pub(in crate::app) const LABEL_WIDTH: f32 = 76.0;
/// A longer value, such as a painted canvas, would make its field slow and of no use.
const LONGEST_TEXT: usize = 4000;

#[derive(Default)]
pub(in crate::app) struct Form {
    /// Text that is being typed, or that could not be used, by the option's id.
    drafts: BTreeMap<&'static str, String>,
    /// A low window has room for the pseudocode only with these folded away.
    hides_input: bool,
    hides_conventions: bool,
    /// Whether a control has changed the problem while the pointer is still down.
    is_adjusting: bool,
    pattern_color: Option<u8>,
}

impl Form {
    pub fn forget_drafts(&mut self) {
        self.drafts.clear();
    }

    pub fn show(&mut self, ui: &mut Ui, stage: &mut Stage) {
        let algorithm = stage.session.problem.algorithm;
        ui.add_space(SMALL_GAP);
        if widgets::section(ui, "INPUT", &mut self.hides_input) {
            widgets::labeled(ui, "Example", LABEL_WIDTH, |ui| {
                let names: Vec<&str> =
                    algorithm.examples.iter().map(|example| example.name).collect();
                let selected = stage.session.example.ok_or("Your own");
                if let Some(index) =
                    lists::dropdown(ui, "Example", ui.available_width(), &names, selected)
                {
                    let example = Problem::example(algorithm, &algorithm.examples[index]);
                    stage.emit(Action::Load(stage.preferences.in_own_conventions(example)));
                }
            });
            self.show_options(ui, stage, |spec| spec.class == Class::Input);
            self.show_options(ui, stage, |spec| spec.class == Class::Setting);
        }
        if algorithm.options.iter().any(|spec| spec.class == Class::Convention) {
            ui.add_space(SMALL_GAP);
            if widgets::section(ui, "CONVENTIONS", &mut self.hides_conventions) {
                self.show_options(ui, stage, |spec| spec.class == Class::Convention);
            }
        }
    }

    /// The rows of the options that are `wanted` and have an effect.
    pub fn show_options(&mut self, ui: &mut Ui, stage: &mut Stage, wanted: impl Fn(&Spec) -> bool) {
        if self.is_adjusting && !ui.input(|input| input.pointer.any_down()) {
            self.is_adjusting = false;
            stage.emit(Action::Commit);
        }
        let problem = &stage.session.problem;
        for spec in
            problem.algorithm.options.iter().filter(|spec| wanted(spec) && problem.uses(spec))
        {
            self.show_option(ui, spec, stage);
        }
    }

    fn show_option(&mut self, ui: &mut Ui, spec: &'static Spec, stage: &mut Stage) {
        let worded = stage.session.latest().worded(spec);
        let (value, name) = (stage.session.latest().value_of(spec.id), markup::plain(worded.label));
        let refused = stage.session.error.clone().filter(|error| error.option == Some(spec.id));
        let error = self.drafts.get(spec.id).and_then(|text| read(spec, text).err()).or(refused);
        let row = ui.scope(|ui| {
            widgets::labeled(ui, &stage.say(worded.label), LABEL_WIDTH, |ui| {
                let width = ui.available_width();
                match (spec.kind, value.clone()) {
                    (Kind::Choice(choices), value) => {
                        let selected =
                            choices.iter().position(|&choice| value == Some(Value::Choice(choice)));
                        let labels = Vec::from_iter(
                            choices.iter().map(|&choice| stage.say(worded.label_of(choice))),
                        );
                        let labels = Vec::from_iter(labels.iter().map(String::as_str));
                        let picked = lists::dropdown(ui, &name, width, &labels, selected.ok_or(""));
                        self.adjust(spec, picked.map(|index| Value::Choice(choices[index])), stage);
                    }
                    (Kind::PaletteColor, Some(Value::Integer(color))) => {
                        let picked = lists::swatch_picker(ui, &name, width, color as u8);
                        self.adjust(spec, picked.map(|color| Value::Integer(color.into())), stage);
                    }
                    (_, Some(Value::Color(color))) => {
                        let picked = controls::color_button(ui, &name, color);
                        self.adjust(spec, picked, stage);
                        self.show_field(ui, spec, ui.available_width(), error.is_some(), stage);
                    }
                    (kind, Some(value))
                        if controls::slider_range(kind).is_some()
                            && !matches!(spec.fallback, Fallback::Unset(_)) =>
                    {
                        self.show_field(ui, spec, controls::NARROW_FIELD, error.is_some(), stage);
                        let slid = controls::slider(ui, &name, kind, &value);
                        self.adjust(spec, slid.filter(|slid| *slid != value), stage);
                    }
                    _ => self.show_field(ui, spec, width, error.is_some(), stage),
                }
            });
        });
        let label = row.response.rect.with_max_x(row.response.rect.left() + LABEL_WIDTH);
        ui.interact(label, ui.scope_id().with(spec.id), egui::Sense::hover())
            .on_hover_text(format!("{}.", markup::plain(&stage.say(&markup::escape(worded.help)))));
        self.show_extra(ui, spec, value, stage);
        if let Some(error) = error {
            widgets::complaint(ui, &sentence(&error.reason));
        }
    }

    /// What some kinds of option have under their field.
    fn show_extra(&mut self, ui: &mut Ui, spec: &Spec, value: Option<Value>, stage: &mut Stage) {
        let edited = match (spec.kind, value) {
            (_, Some(Value::Color(color))) => {
                return indented(ui, |ui| controls::unit_scale(ui, color));
            }
            (_, Some(Value::Mask(bits))) => indented(ui, |ui| controls::mask(ui, &bits)),
            (Kind::Pattern, Some(Value::Picture(picture))) => indented(ui, |ui| {
                controls::pattern(ui, &picture, self.pattern_color.get_or_insert(4))
            }),
            _ => None,
        };
        self.adjust(spec, edited, stage);
    }

    /// Takes a value from a list or a control. All of one drag is one step for undo.
    fn adjust(&mut self, spec: &Spec, value: Option<Value>, stage: &mut Stage) {
        if value.is_some() {
            self.drafts.remove(spec.id);
            let mut problem = self.with_drafts(stage.session.latest());
            problem.set(spec, value);
            stage.emit(Action::Preview(problem, Source::Form));
            self.is_adjusting = true;
        }
    }

    fn show_field(
        &mut self,
        ui: &mut Ui,
        spec: &'static Spec,
        width: f32,
        is_wrong: bool,
        stage: &mut Stage,
    ) {
        let Some(mut text) =
            self.drafts.get(spec.id).cloned().or_else(|| field_text(stage.session.latest(), spec))
        else {
            Text::new("Too large to type. Edit it on the grid.", BODY - 1.0)
                .color(stage.palette.muted)
                .show(ui);
            return;
        };
        let field = text_field(ui, spec, &mut text, width, is_wrong);
        if field.changed() {
            self.drafts.insert(spec.id, text);
            // On the problem from before the typing, so that a half-typed size crops nothing for good.
            let base = if matches!(spec.kind, Kind::Size { .. }) {
                stage.session.committed()
            } else {
                stage.session.latest()
            };
            if self.drafts.get(spec.id).is_some_and(|text| read(spec, text).is_ok()) {
                let source =
                    if spec.class == Class::Input { Source::TypedShape } else { Source::Form };
                stage.emit(Action::Preview(self.with_drafts(base), source));
            }
        }
        if field.lost_focus() && ui.input(|input| input.key_pressed(Key::Escape)) {
            self.drafts.remove(spec.id);
            stage.emit(Action::Revert);
        } else if field.lost_focus() {
            if stage.session.error.is_none() {
                let algorithm = stage.session.problem.algorithm;
                self.drafts.retain(|id, text| {
                    algorithm.option(id).is_some_and(|spec| read(spec, text).is_err())
                });
            }
            stage.emit(Action::Commit);
        }
    }

    /// A problem with every draft that can be read, since one field may be mended through another.
    fn with_drafts(&self, base: &Problem) -> Problem {
        let mut problem = base.clone();
        for spec in base.algorithm.options {
            if let Some(Ok(value)) = self.drafts.get(spec.id).map(|text| read(spec, text)) {
                problem.enter(spec, value);
            }
        }
        problem
    }
}

/// In the column of the fields.
fn indented<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let margin = Margin { left: LABEL_WIDTH as i8, ..Margin::ZERO };
    egui::Frame::new().inner_margin(margin).show(ui, contents).inner
}

/// An empty field unsets an option that can do without a value.
fn read(spec: &Spec, text: &str) -> Result<Option<Value>, Error> {
    let may_be_empty =
        spec.fallback != Fallback::Required && !matches!(spec.kind, Kind::Size { .. });
    if may_be_empty && text.trim().is_empty() { Ok(None) } else { spec.parse(text).map(Some) }
}

/// A value as its field shows it, unless it is too long for one.
fn field_text(problem: &Problem, spec: &Spec) -> Option<String> {
    let value = match spec.kind {
        Kind::Size { .. } => problem.canvas_size().map(Value::Size),
        _ => problem.value_of(spec.id),
    };
    let text = match value {
        None => String::new(),
        Some(Value::Picture(picture))
            if picture.size().width * picture.size().height > LONGEST_TEXT as i64 =>
        {
            return None;
        }
        // No point takes less than four characters.
        Some(Value::Polygon(polygon)) if polygon.vertices.len() > LONGEST_TEXT / 2 => return None,
        Some(Value::Points(points)) if points.len() > LONGEST_TEXT / 2 => return None,
        Some(value @ (Value::Pixel(_) | Value::Point(_) | Value::Size(_))) => {
            value.text().replace(',', ", ")
        }
        Some(value @ (Value::Polygon(_) | Value::Outlines(_) | Value::Points(_))) => {
            let bracketed =
                |word: &str| if word.contains(',') { format!("({word})") } else { word.to_owned() };
            value.text().split(' ').map(bracketed).collect::<Vec<_>>().join(" ")
        }
        Some(value @ Value::Borders(_)) => value.text().replace(',', ", "),
        Some(value) => value.text(),
    };
    (text.len() <= 2 * LONGEST_TEXT).then_some(text)
}

/// A list of points gets a field that wraps, so that none of it is hidden.
fn text_field(ui: &mut Ui, spec: &Spec, text: &mut String, width: f32, is_wrong: bool) -> Response {
    let name = markup::plain(spec.label);
    let hint = match spec.fallback {
        Fallback::Required => spec.sample,
        Fallback::Default(hint) | Fallback::Unset(hint) => hint,
    };
    if !matches!(
        spec.kind,
        Kind::Polygon { .. }
            | Kind::Outlines
            | Kind::Points { .. }
            | Kind::ExactPolygon { .. }
            | Kind::Window
            | Kind::Borders
            | Kind::Shares
            | Kind::Picture { .. }
            | Kind::Pattern
    ) {
        return widgets::field(ui, &name, text, hint, width, is_wrong);
    }
    let edit = egui::TextEdit::multiline(text)
        .id_salt(spec.id)
        .hint_text(hint)
        .desired_rows(1)
        .desired_width(width);
    let edit = edit.margin(Margin::symmetric(9, 5)).return_key(None);
    let area =
        egui::ScrollArea::vertical().id_salt(spec.id).max_height(82.0).min_scrolled_height(82.0);
    let response = area.show(ui, |ui| ui.add(edit)).inner.accessible_name(name);
    if response.has_focus() && ui.input(|input| input.key_pressed(Key::Enter)) {
        response.surrender_focus();
    }
    focus::select_on_arrival(&response, text);
    widgets::outline_if(ui, &response, is_wrong);
    response
}
