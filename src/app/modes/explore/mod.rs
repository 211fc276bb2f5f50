//! Explore: one run, shown five ways at once.

use eframe::egui::Ui;

use super::{Bench, Screen};
use crate::app::look::layout::{self, Pane, Part, Plan, scrolled};
use crate::app::panels::notes::show_alone;
use crate::app::panels::{code, explanation, lesson, transport};
use crate::app::state::{Stage, Tab};
use crate::teach::lesson::{Page, notes};

pub(in crate::app) struct ExploreMode;

impl Screen for ExploreMode {
    fn tab(&self) -> Tab {
        Tab::Explore
    }

    fn show(&mut self, ui: &mut Ui, bench: &mut Bench, stage: &mut Stage) {
        let Bench { grid, editor, panels, pane } = bench;
        let panes = [Pane::Problem, Pane::Code, Pane::Table, Pane::Chart];
        let plan = Plan {
            panes: lesson::with_pane(&panes, stage),
            text_height: explanation::height(ui.ctx()),
            has_controls: true,
            code_width: code::wanted_width(stage, code::SIZE),
        };
        let algorithm = stage.session.problem.algorithm;
        // While a slide of text is being written, it stands in place of the grid.
        let is_on_lesson = if layout::is_wide(ui.ctx()) {
            panels.shows_lesson
        } else {
            *pane == Some(Pane::Lesson)
        };
        let page = stage
            .state
            .lesson
            .as_ref()
            .filter(|opened| opened.is_shown && is_on_lesson)
            .and_then(|opened| opened.page());
        let text = page
            .filter(|page| matches!(page, Page::Text { .. }))
            .map(|page| notes::blocks(page.notes()));
        let plan = if text.is_some() { plan.without_run() } else { plan };
        layout::arrange(ui, &plan, pane, |ui, part| match part {
            Part::Grid if let Some(blocks) = &text => show_alone(ui, blocks, stage),

            Part::Left if panels.show_lesson_instead(ui, stage) => {}
            Part::Left => {
                panels.pick_algorithm(ui, stage, |_| true);
                scrolled(ui, algorithm.id, |ui| {
                    panels.show_problem(ui, stage);
                    panels.show_workings(ui, stage);
                });
            }
            Part::Right => panels.numbers.show(ui, stage),
            Part::Title => panels.pick_algorithm(ui, stage, |_| true),
            Part::Pane(Pane::Problem) => {
                scrolled(ui, algorithm.id, |ui| panels.show_problem(ui, stage))
            }
            Part::Pane(Pane::Lesson) => lesson::show(ui, stage),
            Part::Pane(Pane::Code) => {
                scrolled(ui, algorithm.id, |ui| panels.show_code_pane(ui, stage))
            }
            Part::Pane(Pane::Chart) => panels.numbers.show_chart_pane(ui, stage),
            Part::Pane(_) => panels.numbers.show_table_pane(ui, stage),
            Part::Controls => transport::show(ui, stage),
            Part::Text => explanation::show(ui, stage, "", 1.0),
            Part::Grid => {
                let rect = editor.show_bar(ui, stage);
                grid.draw(ui, rect, stage, editor.layers(&grid.view));
                editor.show_corner(ui, rect, &grid.view, stage);
            }
        });
    }
}
