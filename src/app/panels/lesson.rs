//! The list of slides.

use eframe::egui::{self, Color32, Margin, Role, Sense, Ui, WidgetInfo, vec2};

use super::slide;
use crate::app::look::layout::{Pane, scrolled};
use crate::app::look::text::Text;
use crate::app::look::{BODY, GAP, SMALL, SMALL_GAP, color, widgets};
use crate::app::state::{Command, LessonAction, OpenedLesson, Stage};
use crate::teach::lesson::Page;
use crate::trace::markup;

/// The `panes` of a narrow window, and the lesson's while one is open.
pub(in crate::app) fn with_pane(panes: &[Pane], stage: &Stage) -> Vec<Pane> {
    stage.state.lesson.iter().map(|_| Pane::Lesson).chain(panes.iter().copied()).collect()
}

pub(in crate::app) fn show(ui: &mut Ui, stage: &mut Stage) {
    if let Some(opened) = &stage.state.lesson {
        scrolled(ui, "lesson", |ui| show_lesson(ui, opened, stage));
    }
}

fn show_lesson(ui: &mut Ui, opened: &OpenedLesson, stage: &mut Stage) {
    let mut title = opened.lesson.title.clone();
    if widgets::field(
        ui,
        "Lesson title",
        &mut title,
        "The lesson's title",
        ui.available_width(),
        false,
    )
    .changed()
    {
        stage.emit(LessonAction::Retitle(title));
    }
    widgets::heading_with(
        ui,
        if opened.is_unsaved() { "SLIDES · not saved" } else { "SLIDES" },
        |ui| {
            let links = widgets::links(ui, ["Add", "Save"]);
            for (link, command) in links.into_iter().zip([Command::AddSlide, Command::SaveLesson]) {
                if link.on_hover_text(command.tooltip(ui.ctx())).clicked() {
                    stage.emit(command);
                }
            }
        },
    );
    // Above the list, whose length changes, so that a second click meets the same link.
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = SMALL_GAP;
        let (index, count) = (opened.current, opened.lesson.pages.len());
        for (label, is_enabled, action) in [
            ("Up", index.is_some_and(|index| index > 0), LessonAction::Move(-1)),
            ("Down", index.is_some_and(|index| index + 1 < count), LessonAction::Move(1)),
            ("Delete", index.is_some(), LessonAction::Delete),
            ("Add text", true, LessonAction::AddText),
        ] {
            if ui.add_enabled_ui(is_enabled, |ui| widgets::link(ui, label)).inner.clicked() {
                stage.emit(action);
            }
        }
    });
    show_list(ui, opened, stage);
    match opened.current.map(|index| (index, &opened.lesson.pages[index])) {
        Some((index, Page::Slide(slide))) => {
            _ = ui.push_id(index, |ui| slide::show(ui, slide, stage))
        }
        Some((index, Page::Text { title, notes })) => {
            _ = ui.push_id(index, |ui| slide::show_text(ui, title, notes, stage))
        }
        Some((_, Page::Broken { mistake, .. })) => {
            widgets::complaint(ui, mistake);
            Text::new(
                "Its text is kept as it is when you save. Mend it in a text editor.",
                SMALL + 0.5,
            )
            .color(stage.palette.muted)
            .show(ui);
        }
        None => {}
    }
}

fn show_list(ui: &mut Ui, opened: &OpenedLesson, stage: &mut Stage) {
    widgets::card(ui).inner_margin(Margin::symmetric(0, 4)).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let (width, height) = (ui.available_width(), 0.25 * ui.ctx().content_rect().height());
        ui.set_width(width);
        if opened.lesson.pages.is_empty() {
            let advice = Text::new("Set up a view, then press **Add**.", BODY - 1.0)
                .color(stage.palette.muted);
            egui::Frame::new().inner_margin(GAP).show(ui, |ui| advice.show(ui));
        }
        egui::ScrollArea::vertical()
            .id_salt("slides")
            .max_height(height)
            .min_scrolled_height(height)
            .show(ui, |ui| {
                for (index, page) in opened.lesson.pages.iter().enumerate() {
                    let title = Some(page.heading())
                        .filter(|title| !title.trim().is_empty())
                        .unwrap_or_else(|| "Text".to_owned());
                    let ink = if opened.can_show(index) {
                        stage.palette.text
                    } else {
                        stage.palette.flaw
                    };
                    let galley = Text::new(&markup::escape(&title), BODY - 1.0)
                        .color(ink)
                        .wrap(width - 40.0)
                        .galley(ui.ctx());
                    let (rect, response) =
                        ui.allocate_exact_size(vec2(width, galley.size().y + 6.0), Sense::click());
                    let is_current = opened.current == Some(index);
                    response.widget_info(|| {
                        WidgetInfo::selected(
                            Role::ListBoxOption,
                            true,
                            is_current,
                            format!("{} {title}", index + 1),
                        )
                    });
                    if is_current {
                        widgets::paint_current(ui.painter(), rect);
                        let shown = ui.scope_id().with("scrolled to");
                        if ui.data_mut(|data| {
                            std::mem::replace(data.get_temp_mut_or(shown, usize::MAX), index)
                        }) != index
                        {
                            response.scroll_to_me(None);
                        }
                    } else if response.hovered() || response.has_focus() {
                        ui.painter().rect_filled(
                            rect,
                            0.0,
                            color(stage.palette.paper.mix(stage.palette.highlight, 0.55)),
                        );
                    }
                    let number = (index + 1).to_string();
                    widgets::paint_left(
                        ui,
                        rect.with_max_y(rect.top() + 24.0),
                        9.0,
                        Text::new(&number, SMALL).color(stage.palette.muted),
                    );
                    ui.painter().galley(rect.min + vec2(30.0, 4.0), galley, Color32::PLACEHOLDER);
                    if response.clicked() {
                        stage.emit(LessonAction::Show(index));
                    }
                }
            });
    });
}
