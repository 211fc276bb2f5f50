//! The title of a slide, and the few controls of Present.

use eframe::egui::{Align, Layout, Panel, PopupCloseBehavior, Ui, vec2};

use crate::app::look::icons::Icon;
use crate::app::look::layout::filled;
use crate::app::look::text::Text;
use crate::app::look::{BODY, GAP, lists, touch, widgets};
use crate::app::state::commands::key_name;
use crate::app::state::{Command, Stage};
use crate::teach::lesson;

/// `panels` are those that can be shown.
pub(super) fn show(
    ui: &mut Ui,
    title: &str,
    place: &str,
    panels: &[lesson::Panel],
    stage: &mut Stage,
) {
    let (is_upright, frame) =
        (ui.available_width() < ui.available_height(), filled(stage.palette.panel, 14, 0));
    let bar = |panel: Panel| panel.resizable(false).exact_size(38.0).frame(frame);
    let from_right = Layout::right_to_left(Align::Center);
    bar(Panel::top("slide title")).show(ui, |ui| {
        ui.with_layout(from_right, |ui| {
            if !is_upright {
                show_links(ui, panels, stage);
            }
            // A phone or a tablet has no clicker.
            if !is_upright && (ui.ctx().zoom_factor() < 1.0 || touch::is_used(ui.ctx())) {
                show_arrows(ui, stage);
            }
            show_title(ui, title, place, stage);
        });
    });
    if is_upright {
        bar(Panel::bottom("slide controls")).show(ui, |ui| {
            ui.with_layout(from_right, |ui| {
                show_links(ui, panels, stage);
                show_arrows(ui, stage);
            });
        });
    }
}

fn show_links(ui: &mut Ui, panels: &[lesson::Panel], stage: &mut Stage) {
    let ask = if stage.session.asks_first { "✓ Ask first" } else { "Ask first" };
    let commands = [Command::AskFirst, Command::Smaller, Command::Larger, Command::Present];
    let [show, others @ ..] = widgets::links(ui, ["Show", ask, "A−", "A+", "Leave"]);
    for (link, command) in others.into_iter().zip(commands) {
        if link.on_hover_text(command.tooltip(ui.ctx())).clicked() {
            stage.emit(command);
        }
    }
    lists::menu(&show, PopupCloseBehavior::CloseOnClick, |ui| {
        for panel in lesson::Panel::ALL {
            let (command, entry) = (Command::Panel(panel), Command::Panel(panel).entry());
            let key = String::from_iter(entry.keys().map(|key| key_name(ui.ctx(), key)));
            let item = ui.add_enabled_ui(panels.contains(&panel), |ui| {
                lists::menu_item(ui, 150.0, entry.label, &key, stage.state.is_on(command))
            });
            if item.inner.clicked() {
                stage.emit(command);
            }
        }
    });
    ui.add_space(GAP);
}

/// From the right.
fn show_arrows(ui: &mut Ui, stage: &mut Stage) {
    for (icon, command) in [(Icon::Forward, Command::Forward), (Icon::Back, Command::Back)] {
        let (name, is_primary) = (command.entry().label, command == Command::Forward);
        if widgets::icon_button(ui, icon, name, vec2(56.0, 30.0), is_primary).clicked() {
            stage.emit(command);
        }
    }
}

fn show_title(ui: &mut Ui, title: &str, place: &str, stage: &Stage) {
    Text::new(place, BODY).color(stage.palette.muted).show(ui);
    ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
        let title = Text::new(title, BODY + 5.0).bold(true);
        title.shrunk_to(ui.ctx(), ui.available_width() - GAP).show(ui);
    });
}
