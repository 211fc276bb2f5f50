//! A listing in C or Python, with the lines that ran in this step lit and their values beside them.

use std::sync::Arc;

use eframe::egui::text::LayoutJob;
use eframe::egui::{Color32, Context, Galley, Rect, TextFormat, Ui, pos2};

use super::{MARGIN, Telling, row};
use crate::app::look::text::Text;
use crate::app::look::{GAP, code_font, color, palette};
use crate::app::state::Stage;
use crate::export::{Program, ShownLine, Token, tokens};
use crate::problem::listing::Language;
use crate::trace::{Cell, markup};

/// Letters of one width look larger than others of the same size.
const SCALE: f32 = 12.0 / 13.0;
/// The advance of every character of the code font, in ems.
const ADVANCE: f32 = 0.6021;
/// Past this, the values of a long line go under it.
const WIDEST: usize = 54;
const MOST_ITEMS: usize = 6;

/// Gives the part of the card from its first lit line to its last.
pub(super) fn show(
    ui: &mut Ui,
    program: &Program,
    telling: Telling,
    stage: &Stage,
    size: f32,
) -> Rect {
    let step = (telling != Telling::Nothing).then_some(stage.session.step);
    let (lines, room) = (program.shown(step), ui.available_width() - MARGIN - GAP / 2.0);
    let longest = lines.iter().map(|line| narrowed(&line.text).len()).max().unwrap_or(1);
    let fitting = (4.0 * room / (ADVANCE * longest as f32)).floor() / 4.0;
    let size = (SCALE * size).min(fitting).max(1.0);
    let (height, mut lit) = ((1.36 * size).round(), Rect::NOTHING);
    for line in &lines {
        let code = colored(ui.ctx(), &narrowed(&line.text), program.language, size);
        let values =
            if telling == Telling::Values { values_of(line, stage) } else { String::new() };
        let note = Text::new(&values, size).color(stage.palette.note).wrap(room).galley(ui.ctx());
        let is_beside = values.is_empty() || code.size().x + GAP + note.size().x <= room;
        let own = if line.text.is_empty() { height / 2.0 } else { height };
        let below = if is_beside { 0.0 } else { note.size().y.max(height) };
        let rect = row(ui, own + below, line.ran, || {
            format!("{}\t{}", line.text, markup::plain(&values)).trim().to_owned()
        });
        lit = if line.ran { lit.union(rect) } else { lit };
        let middle = rect.top() + height / 2.0;
        let note_middle = if is_beside { middle } else { rect.bottom() - below / 2.0 };
        for (x, y, galley) in [
            (rect.left() + MARGIN, middle, code),
            (rect.left() + MARGIN + room - note.size().x, note_middle, note),
        ] {
            ui.painter().galley(pos2(x, y - galley.size().y / 2.0), galley, Color32::PLACEHOLDER);
        }
    }
    lit
}

pub(super) fn wanted_width(program: &Program, size: f32) -> f32 {
    let columns = |line: &ShownLine| {
        let code = narrowed(&line.text).len();
        (code + line.room).min(WIDEST).max(code)
    };
    let widest = program.shown(None).iter().map(columns).max().unwrap_or(0);
    (widest as f32 * ADVANCE * SCALE * size).ceil() + MARGIN + GAP
}

/// A panel indents by half as much as a file.
fn narrowed(text: &str) -> String {
    text[(text.len() - text.trim_start().len()) / 2..].to_owned()
}

/// As markup.
fn values_of(line: &ShownLine, stage: &Stage) -> String {
    let each = line.values.iter().map(|(name, value)| {
        let value = match value {
            Cell::List(items) if items.len() > MOST_ITEMS => {
                Cell::list(items[..MOST_ITEMS].iter().cloned().chain(["…".into()]))
            }
            other => other.clone(),
        };
        format!("{} = **{}**", markup::escape(name), stage.voice.number(value))
    });
    Vec::from_iter(each).join(", ")
}

fn colored(ctx: &Context, text: &str, language: Language, size: f32) -> Arc<Galley> {
    let (palette, mut job) = (palette(ctx), LayoutJob::default());
    for (token, text) in tokens(text, language) {
        let ink = match token {
            Token::Keyword => palette.accent,
            Token::Number | Token::Quoted => palette.chosen,
            Token::Comment => palette.muted,
            Token::Name | Token::Other => palette.text,
        };
        job.append(text, 0.0, TextFormat::simple(code_font(size), color(ink)));
    }
    ctx.fonts_mut(|fonts| fonts.layout_job(job))
}
