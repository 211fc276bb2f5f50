//! The side panels of Compare: the two problems, and their numbers.

use eframe::egui::{Align, Layout, Margin, Role, Sense, Ui, WidgetInfo, vec2};

use super::{CompareMode, as_rival};
use crate::app::look::text::{Text, grouped};
use crate::app::look::widgets::{self, HEADING_HEIGHT};
use crate::app::look::{BODY, SMALL, SMALL_GAP, lists};
use crate::app::panels::{Panels, show_step_table};
use crate::app::state::{Action, Command, Stage};
use crate::problem::Class;
use crate::teach::compare::{Difference, PAIRS};
use crate::trace::{Headway, Numbers, plural};

/// The heading and two rows.
const LEAST_TABLE: f32 = 73.0;

impl CompareMode {
    pub(super) fn show_pairs(&self, ui: &mut Ui, stage: &mut Stage) {
        let both = [stage.session.problem.clone(), self.session.problem.clone()];
        let selected =
            PAIRS.iter().position(|pair| pair.problems() == both).ok_or("Choose a ready pair");
        let names: Vec<&str> = PAIRS.iter().map(|pair| pair.name).collect();
        if let Some(index) =
            lists::dropdown(ui, "Ready pair", ui.available_width(), &names, selected)
        {
            let [first, second] = PAIRS[index].problems();
            stage.emit(Action::LoadPair(first, second));
        }
    }

    pub(super) fn show_problems(&mut self, ui: &mut Ui, panels: &mut Panels, stage: &mut Stage) {
        if self.has_pixels(stage.session) {
            let layouts = ["Side by side", "Overlaid"];
            let picked =
                widgets::segmented(ui, &layouts, stage.state.is_overlaid.into(), SMALL + 1.0);
            if picked.is_some_and(|index| index != usize::from(stage.state.is_overlaid)) {
                stage.emit(Command::Overlaid);
            }
        }
        ui.add_space(SMALL_GAP);
        widgets::heading(ui, "SHAPE");
        panels.form.show_options(ui, stage, |spec| spec.class == Class::Input);

        ui.add_space(SMALL_GAP);
        widgets::heading(ui, "A");
        let picked =
            panels.picker.pick(ui, "Algorithm", stage.session.problem.algorithm, BODY, |_| true);
        stage.actions.extend(picked.map(Action::Switch));
        panels.form.show_options(ui, stage, |spec| spec.class != Class::Input);

        ui.add_space(SMALL_GAP);
        widgets::heading(ui, "B");
        let first = stage.session.latest();
        let carried = |algorithm| {
            first
                .carried_to(algorithm)
                .or_else(|| (algorithm == first.algorithm).then(|| first.clone()))
        };
        let picked = self.picker.pick(
            ui,
            "Second algorithm",
            self.session.problem.algorithm,
            BODY,
            |other| carried(other).is_some(),
        );
        if let Some(rival) = picked.and_then(carried) {
            stage.actions.extend([Action::Rival(rival), Action::Commit]);
        }
        ui.push_id("B", |ui| {
            as_rival(&self.session, stage, |stage| {
                self.form.show_options(ui, stage, |spec| !self.links.holds(spec))
            });
        });
        if let Some(error) = self.session.error.as_ref().filter(|error| {
            error
                .option
                .and_then(|id| self.session.problem.algorithm.option(id))
                .is_none_or(|spec| self.links.holds(spec))
        }) {
            widgets::complaint(ui, &format!("B cannot take this shape: {}.", error.reason));
        }
    }

    /// The width that both tables need, once they have been shown. From then on they shrink to fit.
    pub fn fit_tables(&mut self) -> f32 {
        self.tables.iter_mut().for_each(|table| table.must_fit = true);
        self.tables.iter().map(|table| table.wanted_width(BODY - 1.0)).fold(0.0, f32::max)
    }

    /// Both step tables, in at most `room`.
    pub fn show_tables(&mut self, ui: &mut Ui, room: f32, stage: &mut Stage) {
        let [a, b] = &mut self.tables;
        let whole = room;
        let room = (whole - 2.0 * (HEADING_HEIGHT + 3.0 * SMALL_GAP)) / 2.0;
        if room < LEAST_TABLE {
            // One at a time, or neither would show a row.
            let names = [("A", stage.session), ("B", &self.session)]
                .map(|(letter, run)| format!("{letter} · {}", run.problem.algorithm.name));
            let picked =
                widgets::tabs(ui, &names.each_ref().map(String::as_str), self.shows_b.into());
            self.shows_b = picked.map_or(self.shows_b, |index| index == 1);
            let room = whole - widgets::TABS_HEIGHT - SMALL_GAP;
            return match self.shows_b {
                true => as_rival(&self.session, stage, |stage| {
                    show_step_table(ui, room, BODY - 1.0, b, stage)
                }),
                false => show_step_table(ui, room, BODY - 1.0, a, stage),
            };
        }
        ui.add_space(SMALL_GAP);
        widgets::heading(ui, &format!("A · {}", stage.session.problem.algorithm.name));
        ui.push_id("A", |ui| show_step_table(ui, room, BODY - 1.0, a, stage));
        ui.add_space(SMALL_GAP);
        widgets::heading(ui, &format!("B · {}", self.session.problem.algorithm.name));
        ui.push_id("B", |ui| {
            as_rival(&self.session, stage, |stage| show_step_table(ui, room, BODY - 1.0, b, stage))
        });
    }

    /// The count of differing pixels, and the totals of the two runs beside each other.
    pub fn show_summary(&self, ui: &mut Ui, stage: &mut Stage, size: f32) {
        let Some(difference) = self.difference() else {
            let percent = 100.0 * self.differ.headway().map_or(0.0, Headway::share);
            let text = match self.is_too_large(stage.session) {
                true => "Runs this large are compared only in the desktop program.".to_owned(),
                false => format!("Comparing… {percent:.0}%"),
            };
            Text::new(&text, size).color(stage.palette.muted).show(ui);
            return;
        };
        // Totals would tell a class how the run ends.
        if stage.session.is_asking {
            Text::new("The differences show once the step is revealed.", size)
                .color(stage.palette.muted)
                .show(ui);
            return;
        }
        ui.horizontal(|ui| {
            let verdict = match difference.count {
                0 if difference.ends_otherwise => "**× The results differ**".to_owned(),
                0 if difference.written == [0, 0] => "**The same result**".to_owned(),
                0 => "**The same pixels**".to_owned(),
                1 => "**× 1 pixel differs**".to_owned(),
                count => format!("**× {} differ**", plural(grouped(count), "pixel")),
            };
            Text::new(&verdict, size + 2.0)
                .color(if difference.count > 0 || difference.ends_otherwise {
                    stage.palette.flaw
                } else {
                    stage.palette.chosen
                })
                .show(ui);
            if let Some(step) = difference.first_step {
                let label = format!(
                    "{} at step {}",
                    if difference.count > 0 { "First" } else { "They part" },
                    stage.number(step)
                );
                if ui
                    .with_layout(Layout::right_to_left(Align::Center), |ui| {
                        widgets::link(ui, &label)
                    })
                    .inner
                    .clicked()
                {
                    stage.emit(Action::Seek(step));
                }
            }
        });
        widgets::card(ui).inner_margin(Margin::symmetric(10, 4)).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            total_row(ui, "", ["**A**", "**B**"].map(String::from), size);
            for (name, values) in self.totals(difference, stage) {
                total_row(ui, name, values, size);
            }
        });
    }

    fn totals(&self, difference: &Difference, stage: &Stage) -> Vec<(&'static str, [String; 2])> {
        let traces = [&stage.session.trace, &self.session.trace];
        let mut rows = vec![("steps", traces.map(|trace| grouped(trace.count() as u64)))];
        rows.extend(
            (difference.written != [0, 0]).then(|| ("pixels", difference.written.map(grouped))),
        );
        let [a, b] = traces.map(|trace| trace.operations(trace.last()));
        let counts =
            a.listed(a + b).into_iter().zip(b.listed(a + b)).filter(|((_, a), (_, b))| a + b > 0);
        rows.extend(counts.map(|((name, a), (_, b))| (name, [a, b].map(grouped))));
        if difference.largest_error.iter().any(Option::is_some) {
            let text = |error: Option<f64>| {
                error.map_or("–".to_owned(), |error| Numbers::decimals(3).text(&error.into()))
            };
            rows.push(("largest gap, at 90°", difference.largest_error.map(text)));
        }
        rows
    }
}

fn total_row(ui: &mut Ui, name: &str, values: [String; 2], size: f32) {
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), (1.42 * size).round()), Sense::hover());
    response.widget_info(|| {
        WidgetInfo::labeled(Role::Label, true, format!("{name}: {} and {}", values[0], values[1]))
    });
    widgets::paint_left(ui, rect, 0.0, Text::new(name, size));
    for (value, right) in values.iter().zip([0.72, 1.0]) {
        let text = Text::new(value, size).tabular();
        widgets::paint_left(ui, rect, right * rect.width() - text.galley(ui.ctx()).size().x, text);
    }
}
