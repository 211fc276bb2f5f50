//! The program that is tested, how it is called, and the list of its faults.

use eframe::egui::{self, Color32, Role, Sense, Ui, WidgetInfo, vec2};

use super::LabMode;
use crate::app::look::layout::scrolled;
use crate::app::look::text::Text;
use crate::app::look::{BODY, GAP, SMALL, SMALL_GAP, touch, widgets};
use crate::app::modes::handing;
use crate::app::state::{Command, Handed, Stage};
use crate::teach::lab;
use crate::trace::markup;

impl LabMode {
    pub(super) fn show_panel(&mut self, ui: &mut Ui, stage: &mut Stage) {
        handing::show_tabs(ui, Handed::Program, stage);
        scrolled(ui, "program", |ui| {
            if stage.state.offers(Command::TestProgram) {
                self.show_file(ui, stage);
            }
            if self.path.is_none() {
                self.show_pasted(ui, stage);
            }
            self.show_faults(ui, stage);
            if self.is_asked {
                self.show_hints(ui);
            }
        });
    }

    fn show_file(&mut self, ui: &mut Ui, stage: &mut Stage) {
        let muted = stage.palette.muted;
        let Some(path) = self.path.clone() else {
            widgets::heading(ui, "YOUR PROGRAM");
            Text::new(
                "Your own C, C++ or Python, as it is, is tried on a few hundred inputs.",
                BODY,
            )
            .show(ui);
            ui.add_space(SMALL_GAP);
            if widgets::primary_button(ui, "Test a program…").clicked() {
                stage.emit(Command::TestProgram);
            }
            return ui.add_space(GAP);
        };
        widgets::heading_with(ui, "YOUR PROGRAM", |ui| {
            let [open, close] = widgets::links(ui, ["Another…", "Close"]);
            if open.clicked() {
                stage.emit(Command::TestProgram);
            }
            if close.clicked() {
                self.paste(String::new());
            }
        });
        Text::new(
            &markup::escape(&path.file_name().unwrap_or_default().to_string_lossy()),
            BODY + 1.0,
        )
        .bold(true)
        .show(ui);
        if self.is_asked {
            Text::new("It is tested again each time that you save it.", SMALL + 0.5)
                .color(muted)
                .show(ui);
        } else {
            Text::new(lab::WARNING, BODY).show(ui);
            ui.add_space(SMALL_GAP);
            self.is_asked = widgets::clicked_once(&widgets::primary_button(ui, "Run the test"));
        }
    }

    fn show_pasted(&mut self, ui: &mut Ui, stage: &mut Stage) {
        let title = if stage.state.offers(Command::TestProgram) {
            "OR WHAT IT PRINTS"
        } else {
            "WHAT YOUR PROGRAM PRINTS"
        };
        widgets::heading_with(ui, title, |ui| {
            if !self.pasted.is_empty() && widgets::link(ui, "Clear").clicked() {
                self.pasted.clear();
            }
            // A phone has no key for it.
            if touch::is_used(ui.ctx())
                && stage.state.offers(Command::PasteProblem)
                && widgets::link(ui, "Paste").clicked()
            {
                stage.emit(Command::PasteProblem);
            }
        });
        widgets::card(ui).show(ui, |ui| {
            egui::ScrollArea::vertical().id_salt("printed").max_height(150.0).show(ui, |ui| {
                let edit = egui::TextEdit::multiline(&mut self.pasted)
                    .char_limit(super::LONGEST_PASTED)
                    .frame(egui::Frame::new().inner_margin(8));
                let edit = edit
                    .hint_text("Paste its output for this problem: an x and a y for each pixel.");
                ui.add(edit.desired_rows(4).desired_width(f32::INFINITY))
                    .accessible_name("What it prints");
            });
        });
    }

    fn show_faults(&mut self, ui: &mut Ui, stage: &mut Stage) {
        let Some(report) =
            self.report.as_ref().filter(|report| report.verdict != lab::Verdict::Unusable)
        else {
            return;
        };
        ui.add_space(GAP);
        if report.failures.len() > 1 {
            widgets::heading(ui, &format!("{} FAULTS", report.failures.len()));
            for (index, failure) in report.failures.iter().enumerate() {
                let text = failure.cause.unwrap_or(&failure.observation);
                let galley = Text::new(&markup::escape(text), BODY - 0.5)
                    .wrap(ui.available_width() - 2.0 * GAP)
                    .galley(ui.ctx());
                let (rect, response) = ui.allocate_exact_size(
                    vec2(ui.available_width(), galley.size().y + GAP),
                    Sense::click(),
                );
                response.widget_info(|| {
                    WidgetInfo::selected(Role::ListItem, true, index == self.chosen, text)
                });
                if index == self.chosen {
                    widgets::paint_current(ui.painter(), rect);
                }
                ui.painter().galley(
                    rect.min + vec2(GAP + 2.0, SMALL_GAP),
                    galley,
                    Color32::PLACEHOLDER,
                );
                if response.on_hover_cursor(egui::CursorIcon::PointingHand).clicked() {
                    self.chosen = index;
                    stage.emit(Command::Fit);
                }
            }
            ui.add_space(GAP);
        }
        for sentence in report.summary() {
            Text::new(&markup::escape(&sentence).replace("\\-", "-"), BODY - 0.5)
                .color(stage.palette.muted)
                .show(ui);
        }
    }

    fn show_hints(&mut self, ui: &mut Ui) {
        ui.add_space(GAP);
        widgets::heading(ui, "HOW TO CALL IT");
        let rows = [("Function", "found by trying"), ("Arguments", "such as x1, x2, y1, y2")];
        for ((label, hint), (draft, entered)) in
            rows.into_iter().zip(self.drafts.iter_mut().zip(&mut self.hints))
        {
            let field = widgets::labeled(ui, label, widgets::DIALOG_LABEL_WIDTH, |ui| {
                widgets::field(ui, label, draft, hint, ui.available_width(), false)
            });
            if field.lost_focus() {
                entered.clone_from(draft);
            }
        }
        ui.checkbox(&mut self.is_only_input, "Try only this problem's input");
    }
}
