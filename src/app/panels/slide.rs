//! The fields of the current slide.

use eframe::egui::{self, Margin, PopupCloseBehavior, Ui, vec2};

use super::notes;
use crate::app::look::text::Text;
use crate::app::look::{BODY, CONTROL_HEIGHT, font_id, lists, widgets};
use crate::app::state::{Command, LessonAction, Stage};
use crate::teach::lesson::notes::{blocks, to_plain};
use crate::teach::lesson::{Page, Panel, Slide};

pub(super) fn show_text(ui: &mut Ui, title: &str, notes: &str, stage: &mut Stage) {
    let mut edited = (title.to_owned(), notes.to_owned());
    widgets::heading(ui, "THIS SLIDE, OF TEXT ALONE");
    widgets::field(ui, "Slide title", &mut edited.0, "Title", ui.available_width(), false);
    show_notes(ui, &mut edited.1, "The text", stage);
    if (edited.0.as_str(), edited.1.as_str()) != (title, notes) {
        stage.emit(LessonAction::Edit(Page::Text { title: edited.0, notes: edited.1 }));
    }
}

pub(super) fn show(ui: &mut Ui, slide: &Slide, stage: &mut Stage) {
    let (mut edited, width, here) = (slide.clone(), ui.available_width(), stage.session.position);
    let has_strayed = slide.problem != stage.session.problem;
    widgets::heading_with(ui, "THIS SLIDE", |ui| {
        let update = widgets::link(ui, "Take this view").on_hover_text(
            "Gives the slide the problem, step, columns, zoom and notation that the window shows now",
        );
        if update.clicked() {
            stage.emit(LessonAction::Update);
        }
    });
    if has_strayed {
        let advice =
            "The problem has changed. The slide keeps its own until you press **Take this view**.";
        Text::new(advice, BODY - 1.0).color(stage.palette.note).show(ui);
    }
    widgets::field(ui, "Slide title", &mut edited.title, "Title", width, false);
    ui.horizontal(|ui| {
        let end = slide.until.map_or("the last".to_owned(), |until| until.to_string());
        Text::new(&format!("Steps {} to {end}", slide.step), BODY - 1.0).show(ui);
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            let until = (!stage.session.is_at_end()).then_some(here);
            if ui
                .add_enabled_ui(here >= slide.step && until != slide.until, |ui| {
                    widgets::link(ui, "End here")
                })
                .inner
                .clicked()
            {
                edited.until = until;
            }
        });
    });
    ui.spacing_mut().interact_size.y = 22.0;
    ui.checkbox(&mut edited.ask, "Ask first");
    ui.checkbox(&mut edited.play, "One press plays it all");
    if slide.problem.algorithm.exercise.is_some() && slide.compare.is_none() {
        ui.checkbox(&mut edited.look.is_practice, "Open in Practice");
    }
    show_panels(ui, &mut edited, stage);
    show_notes(
        ui,
        &mut edited.notes,
        "Notes: a question, an empty line, and then the answer",
        stage,
    );
    if to_plain(&slide.notes).is_none() {
        notes::show(ui, &blocks(&slide.notes), BODY - 1.0);
    }
    if edited != *slide {
        stage.emit(LessonAction::Edit(Page::Slide(Box::new(edited))));
    }
}

fn show_panels(ui: &mut Ui, Slide { look, problem, .. }: &mut Slide, stage: &Stage) {
    let label = |panel| Command::Panel(panel).entry().label;
    let shown = match look.panels[..] {
        [] => "Shows the grid alone".to_owned(),
        [_, _, _, ..] => format!("Shows {} panels", look.panels.len()),
        _ => format!(
            "Shows {}",
            Vec::from_iter(look.panels.iter().map(|&panel| label(panel).to_lowercase())).join(", ")
        ),
    };
    let width = ui.available_width();
    let face =
        lists::dropdown_face(ui, "Panels in Present", &shown, vec2(width, CONTROL_HEIGHT), BODY);
    lists::menu(&face, PopupCloseBehavior::CloseOnClickOutside, |ui| {
        for panel in Panel::ALL.into_iter().filter(|&panel| panel != Panel::Side) {
            if lists::menu_item(ui, width - 14.0, label(panel), "", Some(look.shows(panel)))
                .clicked()
            {
                look.toggle(panel);
            }
        }
        for side in problem.algorithm.sides {
            let is_on = look.shows(Panel::Side)
                && look.side_of(problem).is_some_and(|own| own.id == side.id);
            let is_own_run = stage.session.problem == *problem;
            let title = if is_own_run { stage.session.trace.side_title(side) } else { side.title };
            if lists::menu_item(ui, width - 14.0, title, "", Some(is_on)).clicked() {
                look.side = (!is_on).then_some(side.id);
                if look.shows(Panel::Side) == is_on {
                    look.toggle(Panel::Side);
                }
            }
        }
    });
}

fn show_notes(ui: &mut Ui, text: &mut String, hint: &str, stage: &Stage) {
    let edit = egui::TextEdit::multiline(text)
        .hint_text(hint.to_owned())
        .desired_rows(3)
        .desired_width(ui.available_width());
    let field = ui
        .add(edit.font(font_id(BODY - 1.0, false)).margin(Margin::symmetric(9, 5)))
        .accessible_name("Notes");
    if field.has_focus() {
        let advice = r"Write \*\*bold\*\*, p\_k, x\_{k+1\}, and “\- ” for a list.";
        Text::new(advice, BODY - 2.0).color(stage.palette.muted).show(ui);
    }
}
