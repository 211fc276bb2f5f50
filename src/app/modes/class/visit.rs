//! One student's tables, as Check shows a table.

use std::sync::Arc;

use eframe::egui::Ui;

use super::list::Pick;
use super::plain;
use crate::app::look::layout::{self, Pane, Part, Plan, scrolled};
use crate::app::look::text::Text;
use crate::app::look::{BODY, GAP, SMALL, lists, widgets};
use crate::app::modes::Bench;
use crate::app::modes::check::Viewer;
use crate::app::state::{Session, Stage};
use crate::teach::check::Verdict;
use crate::teach::grade::{Answer, Class, Student};

pub(super) struct Visit {
    class: Arc<Class>,
    student: usize,
    problem: usize,
    /// `None` where no table was marked.
    viewer: Option<Viewer>,
}

impl Visit {
    /// Unless a problem was picked, it is the first with a mistake.
    pub fn new(class: Arc<Class>, Pick { student, problem }: Pick, session: &Session) -> Self {
        let own = &class.students[student];
        let verdicts =
            (0..own.tasks.len()).filter_map(|at| Some((own.answer(at)?.report.verdict, at)));
        let problem = problem.filter(|&at| at < own.tasks.len());
        let problem = problem.or(verdicts.min().map(|(_, at)| at)).unwrap_or(0);
        let viewer = own.answer(problem).map(|answer| Viewer::new(&answer.report, session));
        Self { class, student, problem, viewer }
    }

    pub fn follow(&mut self) -> bool {
        let answer = self.class.students[self.student].answer(self.problem);
        self.viewer
            .as_mut()
            .zip(answer)
            .is_some_and(|(viewer, answer)| viewer.follow(&answer.report))
    }

    /// Says whether the user stays.
    pub fn show(&mut self, ui: &mut Ui, bench: &mut Bench, stage: &mut Stage) -> bool {
        let (class, problem) = (self.class.clone(), self.problem);
        let student = &class.students[self.student];
        let (mut stays, mut picked) = (true, None);
        let Bench { grid, editor, pane, .. } = bench;
        let plan = Plan {
            panes: vec![Pane::Notes, Pane::Table],
            text_height: (0.3 * ui.ctx().content_rect().height()).clamp(110.0, 210.0),
            has_controls: false,
            code_width: 0.0,
        };
        layout::arrange(ui, &plan, pane, |ui, part| {
            let shown = self.viewer.as_mut().zip(student.answer(problem));
            match (part, shown) {
                (Part::Title, _) => {
                    ui.horizontal(|ui| {
                        stays &= !ui.button("← The class").clicked();
                        let name = plain(&crate::problem::shorten(&student.name));
                        let name = Text::new(&name, BODY + 1.0).bold(true);
                        name.shrunk_to(ui.ctx(), ui.available_width())
                            .show_within(ui, f32::INFINITY);
                    });
                }
                (Part::Left, _) => {
                    stays &= !ui.button("← The class").clicked();
                    ui.add_space(GAP);
                    Text::new(&plain(&student.name), 17.0).bold(true).show(ui);
                    show_notes(ui, student, problem, stage);
                }
                (Part::Pane(Pane::Notes), _) => show_notes(ui, student, problem, stage),
                (Part::Right | Part::Pane(_), shown) => {
                    picked = pick_problem(ui, student, problem);
                    if let Some((viewer, answer)) = shown {
                        viewer.show_cells(ui, &answer.report, stage);
                    }
                }
                (Part::Text, Some((viewer, answer))) => {
                    viewer.show_verdict(ui, &answer.report, stage)
                }
                (Part::Text, None) => {
                    let text = match student.tasks.len() {
                        0 => "Nothing is marked. The notes say why.".to_owned(),
                        _ => format!(
                            "No table is marked for problem {}. The notes say why.",
                            problem + 1
                        ),
                    };
                    Text::new(&text, 16.0).color(stage.palette.muted).show(ui);
                }
                (Part::Grid, Some((viewer, answer))) => {
                    let rect = ui.available_rect_before_wrap();
                    viewer.draw(ui, grid, &answer.report, stage);
                    editor.show_corner(ui, rect, &grid.view, stage);
                }
                (Part::Grid, None) => {
                    _ = layout::filled(stage.palette.paper, 0, 0).show(ui, Ui::take_available_space)
                }
                (Part::Controls, _) => {}
            }
        });
        if picked.is_some() {
            *self =
                Self::new(class, Pick { student: self.student, problem: picked }, stage.session);
            grid.fit();
            ui.ctx().request_repaint();
        }
        stays
    }
}

fn pick_problem(ui: &mut Ui, student: &Student, chosen: usize) -> Option<usize> {
    let labels = Vec::from_iter((0..student.tasks.len()).map(|index| {
        let sign = match student.answer(index).map(|answer| answer.report.verdict) {
            Some(Verdict::Correct) => "✓",
            Some(Verdict::Wrong) => "✗",
            Some(_) => "…",
            None => "–",
        };
        format!("{} {sign}", index + 1)
    }));
    match labels.len() {
        0 => None,
        1..=8 => widgets::tabs(ui, &Vec::from_iter(labels.iter().map(String::as_str)), chosen),
        _ => lists::dropdown(ui, "Problem", ui.available_width(), &labels, Ok(chosen)),
    }
}

fn show_notes(ui: &mut Ui, student: &Student, problem: usize, stage: &Stage) {
    let palette = stage.palette;
    scrolled(ui, "student", |ui| {
        if let Some((total, out_of)) = student.total().zip(student.out_of()) {
            Text::new(&format!("{total} of {out_of} marks"), BODY).show(ui);
            ui.add_space(GAP);
        }
        if let Some(task) = student.tasks.get(problem) {
            widgets::heading(ui, &format!("PROBLEM {}", problem + 1));
            Text::new(task.problem.algorithm.name, BODY).bold(true).show(ui);
            let from = task.answer.as_ref().map(|Answer { source, .. }| format!("From {source}."));
            for line in [task.problem.to_string()].into_iter().chain(from) {
                Text::new(&plain(&line), SMALL + 0.5).color(palette.muted).show(ui);
            }
            ui.add_space(GAP);
        }
        if !student.notes.is_empty() {
            widgets::heading(ui, "NOTES");
        }
        for note in &student.notes {
            let ink = if note.needs_look() { palette.note } else { palette.text };
            Text::new(&plain(&note.to_string()), BODY - 0.5).color(ink).show(ui);
        }
    });
}
