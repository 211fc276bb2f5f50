//! The headings of a student's table: what each column was taken for, and the menu that changes it.

use eframe::egui::{Color32, PopupCloseBehavior, Rect, Role, Sense, Ui, WidgetInfo, pos2, vec2};

use crate::app::look::icons::Icon;
use crate::app::look::text::Text;
use crate::app::look::{BODY, SMALL, color, lists, palette};
use crate::app::state::Stage;
use crate::app::state::TypedTable;
use crate::problem::{Problem, shorten};
use crate::teach::check::{Choice, MarkedTable};
use crate::trace::markup;

const MENU_WIDTH: f32 = 190.0;

pub(super) struct Heading {
    /// Markup: the student's own words, unless they only repeat the meaning.
    pub own: Option<String>,
    pub meaning: String,
    is_marked: bool,
}

impl Heading {
    pub fn all(table: &TypedTable, marked: Option<&MarkedTable>, stage: &Stage) -> Vec<Self> {
        let problem = &stage.session.problem;
        let heading = |(column, (own, choice)): (usize, (&String, &Choice))| {
            let found = marked
                .and_then(|marked| marked.meanings.get(column)?.as_ref())
                .map(|found| (found.name.clone(), found.label.clone()));
            let meaning = match choice {
                Choice::Quantity(name) => found.or_else(|| {
                    options(marked, problem).into_iter().find(|(known, _)| known == name)
                }),
                Choice::Open => found,
                Choice::Unmarked => None,
            };
            let is_own = !own.is_empty() && meaning.as_ref().is_none_or(|(name, _)| name != own);
            let is_empty = (0..table.rows.len()).all(|row| table.text(row, column).is_empty());
            let nothing = if is_empty && *choice == Choice::Open { "any" } else { "not marked" };
            Self {
                own: is_own.then(|| markup::escape(&shorten(own))),
                is_marked: meaning.is_some(),
                meaning: meaning.map_or(nothing.to_owned(), |(_, label)| stage.say(&label)),
            }
        };
        table.headings.iter().zip(&table.choices).enumerate().map(heading).collect()
    }

    /// Gives what the user has chosen for it.
    pub fn show(
        &self,
        ui: &Ui,
        rect: Rect,
        column: usize,
        chosen: &Choice,
        options: &dyn Fn() -> Vec<(String, String)>,
    ) -> Option<Choice> {
        let palette = palette(ui.ctx());
        let response = ui.interact(rect, ui.scope_id().with(("heading", column)), Sense::click());
        response.widget_info(|| {
            WidgetInfo::labeled(
                Role::ComboBox,
                true,
                format!("Column {}: {}", column + 1, markup::plain(&self.meaning)),
            )
        });
        let painter = ui.painter_at(rect);
        if response.hovered() {
            painter.rect_filled(rect, 0.0, color(palette.highlight));
        }
        let line = self.paint(ui, rect);
        Icon::Down.paint(&painter, pos2(rect.right(), line) - vec2(9.0, 0.0), color(palette.muted));

        let mut picked = None;
        lists::menu(
            &response.on_hover_text("What this column holds"),
            PopupCloseBehavior::CloseOnClick,
            |ui| {
                let named =
                    options().into_iter().map(|(name, label)| (Choice::Quantity(name), label));
                let general =
                    [(Choice::Open, "Tell by its values"), (Choice::Unmarked, "Do not mark it")];
                for (choice, label) in general
                    .map(|(choice, label)| (choice, label.to_owned()))
                    .into_iter()
                    .chain(named)
                {
                    if lists::menu_item(ui, MENU_WIDTH, &label, "", Some(choice == *chosen))
                        .clicked()
                    {
                        picked = Some(choice);
                        ui.close();
                    }
                }
            },
        );
        picked
    }

    /// Gives the height of the line that says what it was taken for.
    pub fn paint(&self, ui: &Ui, rect: Rect) -> f32 {
        let (palette, painter) = (palette(ui.ctx()), ui.painter_at(rect));
        let paint = |text: Text, y: f32, room: f32| {
            let galley = text.shrunk_to(ui.ctx(), room).galley(ui.ctx());
            let left = rect.left() + ((room - galley.size().x) / 2.0).max(0.0) + 4.0;
            painter.galley(pos2(left, y - galley.size().y / 2.0), galley, Color32::PLACEHOLDER);
        };
        let line = rect.bottom() - 14.0;
        if let Some(own) = &self.own {
            paint(
                Text::new(own, SMALL).color(palette.muted),
                rect.top() + 11.0,
                rect.width() - 8.0,
            );
        }
        let ink = if self.is_marked { palette.text } else { palette.note };
        paint(
            Text::new(&self.meaning, BODY - 0.5).bold(self.is_marked).color(ink),
            line,
            rect.width() - 20.0,
        );
        line
    }
}

/// The name and the label of all that a column can be said to be.
pub(super) fn options(marked: Option<&MarkedTable>, problem: &Problem) -> Vec<(String, String)> {
    match marked.filter(|marked| !marked.alternatives.is_empty()) {
        Some(marked) => marked
            .alternatives
            .iter()
            .map(|meaning| (meaning.name.clone(), meaning.label.clone()))
            .collect(),
        None => problem
            .columns()
            .iter()
            .map(|column| (column.id.to_owned(), column.heading.to_owned()))
            .collect(),
    }
}
