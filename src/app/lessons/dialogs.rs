//! Opening and saving a lesson, and the question about unsaved changes.

use std::path::Path;

use eframe::egui::Ui;

use super::{Departure, LessonAction};
use crate::app::dialogs::{Chooser, Purpose};
use crate::app::look::text::Text;
use crate::app::look::{BODY, GAP, LARGE_GAP, focus, lists, widgets};
use crate::app::state::Preferences;
use crate::app::{Action, Stage};
use crate::teach::lesson::{BUILT_IN, Lesson};
use crate::trace::{markup, plural};

pub(in crate::app) enum LessonDialog {
    /// With the title and the length of each built-in lesson.
    Open {
        chooser: Chooser,
        built_in: Vec<(String, usize)>,
    },
    Save {
        chooser: Chooser,
        then: Option<Departure>,
    },
    Unsaved(Departure),
}

impl LessonDialog {
    pub fn open(preferences: &Preferences) -> Self {
        let lessons = BUILT_IN.iter().map(|text| Lesson::read(text).unwrap_or_default());
        let built_in = lessons.map(|lesson| (lesson.title, lesson.pages.len())).collect();
        let recent = preferences.recent_lessons.first().and_then(|lesson| lesson.parent());
        // Joining nothing ends it with a separator, ready for a name.
        let folder = recent.map_or_else(|| preferences.folder(), Path::to_owned).join("");
        Self::Open { chooser: Chooser::new(Purpose::Open, &folder), built_in }
    }

    pub fn save(suggestion: &Path, then: Option<Departure>) -> Self {
        Self::Save { chooser: Chooser::new(Purpose::Save, suggestion), then }
    }

    pub fn title(&self) -> &'static str {
        match self {
            Self::Open { .. } => "Open a lesson",
            Self::Save { .. } => "Save the lesson",
            Self::Unsaved(_) => "Save the changes?",
        }
    }

    pub fn show(&mut self, ui: &mut Ui, stage: &mut Stage) {
        match self {
            Self::Open { chooser, built_in } => {
                let picked = show_choices(ui, built_in, stage)
                    .or_else(|| chooser.show(ui, "toml").map(Departure::File));
                stage
                    .actions
                    .extend(picked.map(|departure| LessonAction::Depart(departure).into()));
            }
            Self::Save { chooser, then } => {
                if let Some(path) = chooser.show(ui, "toml") {
                    stage.emit(LessonAction::Save(Some(path), then.clone()));
                }
            }
            Self::Unsaved(departure) => {
                Text::new("The open lesson has changes that are not saved.", BODY).show(ui);
                ui.add_space(LARGE_GAP);
                ui.horizontal(|ui| {
                    let save = widgets::primary_button(ui, "Save them");
                    focus::take_if_free(&save);
                    if save.clicked() {
                        stage.emit(LessonAction::Save(None, Some(departure.clone())));
                    }
                    if ui.button("Discard them").clicked() {
                        stage.emit(LessonAction::Discard(departure.clone()));
                    }
                    if ui.button("Cancel").clicked() {
                        stage.emit(Action::CloseDialog);
                    }
                });
            }
        }
    }
}

fn show_choices(ui: &mut Ui, built_in: &[(String, usize)], stage: &Stage) -> Option<Departure> {
    let (width, mut picked) = (ui.available_width(), None);
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        widgets::heading(ui, "BUILT IN");
        for (index, (title, slides)) in built_in.iter().enumerate() {
            if lists::menu_item(ui, width, &markup::escape(title), &plural(slides, "slide"), None)
                .clicked()
            {
                picked = Some(Departure::BuiltIn(index));
            }
        }
        for (index, path) in stage.preferences.recent_lessons.iter().enumerate() {
            if index == 0 {
                widgets::heading(ui, "RECENT");
            }
            let name = markup::escape(&crate::problem::shorten(
                &path.file_name().unwrap_or_default().to_string_lossy(),
            ));
            if lists::menu_item(ui, width, &name, "", None)
                .on_hover_text(path.display().to_string())
                .clicked()
            {
                picked = Some(Departure::File(path.clone()));
            }
        }
    });
    ui.add_space(GAP);
    picked
}
