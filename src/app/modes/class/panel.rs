//! Around the list: how far grading has come, its files, and the most common slips.

use eframe::egui::{self, Color32, Role, Sense, Ui, WidgetInfo, vec2};

use super::plain;
use crate::app::look::text::Text;
use crate::app::look::{BODY, GAP, RADIUS, SMALL, SMALL_GAP, color, widgets};
use crate::app::state::classroom::{ClassAction, ClassFile, Grading, name};
use crate::app::state::{Action, Stage};

pub(super) fn show_standing(ui: &mut Ui, stage: &mut Stage) {
    let (room, palette) = (&stage.state.classroom, stage.palette);
    let has_both = room.problems.is_some() && room.uploads.is_some();
    let (title, share) = match &room.grading {
        Grading::Idle if has_both => ("Grading was canceled".to_owned(), None),
        Grading::Idle => ("Grade a class".to_owned(), None),
        Grading::Reading(_) => ("Reading the files…".to_owned(), Some(0.0)),
        Grading::Marking(underway, _) => {
            let (done, total) = (underway.done.len(), underway.total);
            (format!("Graded {done} of {total}…"), Some(done as f32 / total as f32))
        }
        Grading::Done(class) => (class.headline(), None),
        Grading::Failed(_) => ("The class cannot be graded".to_owned(), None),
    };
    Text::new(&title, 17.0).bold(true).show(ui);
    match (&room.grading, share) {
        (_, Some(share)) => {
            let is_canceled = widgets::progress_bar(ui, share);
            stage.actions.extend(is_canceled.then_some(Action::Class(ClassAction::Cancel)));
        }
        (Grading::Failed(reason), _) => {
            _ = Text::new(&plain(reason), BODY).color(palette.flaw).show(ui)
        }
        (Grading::Idle, _) if !has_both => {
            let drop = match stage.state.platform.browser.takes_drops() {
                true => " Either can be dropped here.",
                false => "",
            };
            let advice = format!(
                "Choose the problems that were set, and what the class handed in.{drop} Each student gets a row of marks and a page of feedback. Nothing leaves this computer."
            );
            Text::new(&advice, BODY).color(palette.muted).wrap(560.0).show(ui);
        }
        _ => {}
    }
    ui.add_space(SMALL_GAP);
}

pub(super) fn show_files(ui: &mut Ui, stage: &mut Stage) {
    let room = &stage.state.classroom;
    let mut asked = Vec::new();
    for (file, path, heading, button) in [
        (ClassFile::Problems, &room.problems, "THE PROBLEMS", "Choose the problems…"),
        (ClassFile::Uploads, &room.uploads, "HANDED IN", "Choose the uploads…"),
    ] {
        widgets::heading_with(ui, heading, |ui| {
            if path.is_some() && widgets::link(ui, "Another…").clicked() {
                asked.push(ClassAction::Ask(file));
            }
        });
        match path {
            Some(path) => _ = Text::new(&plain(&name(path)), BODY).bold(true).show(ui),
            None => asked.extend(
                widgets::primary_button(ui, button).clicked().then_some(ClassAction::Ask(file)),
            ),
        }
        ui.add_space(GAP);
    }
    ui.horizontal_wrapped(|ui| match room.grading {
        Grading::Done(_) => {
            let book = widgets::primary_button(ui, "Save the gradebook…").clicked();
            asked.extend(book.then_some(ClassAction::Ask(ClassFile::Gradebook)));
            let feedback = ui.button("Save the feedback…").clicked();
            asked.extend(feedback.then_some(ClassAction::Ask(ClassFile::Feedback)));
        }
        Grading::Idle | Grading::Failed(_) if room.problems.is_some() && room.uploads.is_some() => {
            asked.extend(
                widgets::primary_button(ui, "Grade again").clicked().then_some(ClassAction::Start),
            )
        }
        _ => {}
    });
    stage.actions.extend(asked.into_iter().map(Action::Class));
}

pub(super) fn show_slips(ui: &mut Ui, stage: &mut Stage) {
    let (Some(class), palette) = (stage.state.classroom.class(), stage.palette) else { return };
    widgets::heading(ui, "THE MOST COMMON SLIPS");
    let advice = if class.slips.is_empty() {
        "No table has a mistake."
    } else {
        "A click opens one at its step."
    };
    Text::new(advice, SMALL + 0.5).color(palette.muted).show(ui);
    for (index, slip) in class.slips.iter().enumerate() {
        let (width, sentence) = (ui.available_width(), slip.sentence());
        let [cause, heading] =
            [(&sentence, BODY - 0.5, palette.text), (&slip.heading(), SMALL, palette.muted)].map(
                |(text, size, ink)| {
                    Text::new(&plain(text), size)
                        .color(ink)
                        .wrap(width - 2.0 * GAP)
                        .galley(ui.ctx())
                },
            );
        let height = cause.size().y + heading.size().y + 12.0;
        let (rect, response) = ui.allocate_exact_size(vec2(width, height), Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &sentence));
        let fill = if response.hovered() { palette.highlight } else { palette.paper };
        ui.painter()
            .add(widgets::card(ui).fill(color(fill)).corner_radius(RADIUS).paint(rect.shrink(1.0)));
        let corner = rect.min + vec2(GAP, 6.0);
        ui.painter().galley(corner + vec2(0.0, cause.size().y), heading, Color32::PLACEHOLDER);
        ui.painter().galley(corner, cause, Color32::PLACEHOLDER);
        if response.on_hover_cursor(egui::CursorIcon::PointingHand).clicked() {
            stage.emit(Action::Class(ClassAction::OpenSlip(index)));
        }
    }
}
