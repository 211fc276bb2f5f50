//! The controls that some kinds of option have beside their text field. Each gives the new value.

use eframe::egui::{
    Popup, PopupCloseBehavior, Rect, Role, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo, vec2,
};

use crate::app::look::text::Text;
use crate::app::look::{CONTROL_HEIGHT, RADIUS, SMALL, color, lists, palette, widgets};
use crate::geometry::{Fraction, FractionExt, Picture, Pixel, Rgb, ratio};
use crate::problem::{Kind, Value, reading};
use crate::trace::Numbers;

/// The width of the field that stands beside a slider.
pub(super) const NARROW_FIELD: f32 = 62.0;

/// The range of a number that suits a slider, and how many stops it has in each unit.
pub(super) fn slider_range(kind: Kind) -> Option<(f64, f64, i64)> {
    match kind {
        Kind::Integer { min, max } if max - min <= 64 => Some((min as f64, max as f64, 1)),
        Kind::Number { min, max } => {
            let (min, max) =
                (reading::number(min).ok()?.approx(), reading::number(max).ok()?.approx());
            Some((min, max, if max <= 1.0 { 100 } else { 10 })).filter(|_| max <= 100.0)
        }
        _ => None,
    }
}

pub(super) fn slider(ui: &mut Ui, name: &str, kind: Kind, value: &Value) -> Option<Value> {
    let (min, max, stops) = slider_range(kind)?;
    let current = match *value {
        Value::Integer(n) => n as f64,
        Value::Number(number) => number.approx(),
        _ => return None,
    };
    let share = widgets::slider(
        ui,
        &format!("{name} slider"),
        ui.available_width(),
        (current - min) / (max - min),
    )?;
    let stop = ((min + share * (max - min)) * stops as f64).round().max((min * stops as f64).ceil())
        as i64;
    Some(if stops == 1 { Value::Integer(stop) } else { Value::Number(ratio(stop, stops)) })
}

/// A swatch that opens a [`mixer`].
pub(super) fn color_button(ui: &mut Ui, name: &str, rgb: Rgb) -> Option<Value> {
    let (rect, response) = ui.allocate_exact_size(Vec2::splat(CONTROL_HEIGHT), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::ColorWell, true, format!("Pick {name}")));
    ui.painter().rect(
        rect,
        RADIUS,
        color(rgb),
        ui.style().interact(&response).bg_stroke,
        StrokeKind::Inside,
    );
    let popup = Popup::from_toggle_button_response(&response);
    let popup = popup.close_behavior(PopupCloseBehavior::CloseOnClickOutside).gap(2.0);
    let mixed = popup.show(|ui| mixer(ui, rgb))?.inner;
    (mixed != rgb).then_some(Value::Color(mixed))
}

/// A slider for each channel, and the corners of the color cube to start from.
fn mixer(ui: &mut Ui, Rgb(mut channels): Rgb) -> Rgb {
    ui.set_width(240.0);
    for (name, channel) in ["Red", "Green", "Blue"].into_iter().zip(&mut channels) {
        let share = widgets::labeled(ui, &format!("{name} **{channel}**"), 84.0, |ui| {
            widgets::slider(ui, name, ui.available_width(), f64::from(*channel) / 255.0)
        });
        *channel = share.map_or(*channel, |share| (255.0 * share).round() as u8);
    }
    let corner = |index: usize| Rgb([4, 2, 1].map(|bit| if index & bit == 0 { 0 } else { 255 }));
    let picked = widgets::labeled(ui, "Pure", 84.0, |ui| {
        cells(ui, "Pure color", 8, 1, |index, _| Some(corner(index)))
    });
    picked.map_or(Rgb(channels), |(index, _)| corner(index))
}

/// The color on the scale from 0 to 1 that formulas use.
pub(super) fn unit_scale(ui: &mut Ui, Rgb(channels): Rgb) {
    let shares = channels
        .map(|channel| Numbers::decimals(2).text(&Fraction::new(channel.into(), 255).into()));
    Text::new(&format!("= ({})", shares.join(", ")), SMALL).color(palette(ui.ctx()).muted).show(ui);
}

/// The bits of a dash mask, each of which a click flips.
pub(super) fn mask(ui: &mut Ui, bits: &[bool]) -> Option<Value> {
    let palette = palette(ui.ctx());
    let (width, rows) = (bits.len().min(16), bits.len().div_ceil(16));
    let at =
        |column: usize, row: usize| Some(row * width + column).filter(|&index| index < bits.len());
    let fill =
        |column, row| Some(if bits[at(column, row)?] { palette.accent } else { palette.paper });
    let (column, row) = cells(ui, "Bit", width, rows, fill)?;
    let mut bits = bits.to_vec();
    bits[row * width + column] ^= true;
    Some(Value::Mask(bits))
}

/// The cells of a fill pattern. A click gives a cell the `brush` color, or clears it if it has that.
pub(super) fn pattern(ui: &mut Ui, picture: &Picture, brush: &mut u8) -> Option<Value> {
    let (palette, size) = (palette(ui.ctx()), picture.size());
    let pixel = |column: usize, row: usize| Pixel::new(column as i64, size.height - 1 - row as i64);
    ui.horizontal_top(|ui| {
        *brush = lists::swatch_picker(ui, "Pattern color", 64.0, *brush).unwrap_or(*brush);
        let fill =
            |column, row| Some(palette.swatches[usize::from(picture.get(pixel(column, row))?)]);
        let (column, row) =
            cells(ui, "Pattern cell", size.width as usize, size.height as usize, fill)?;
        let (mut picture, cell) = (picture.clone(), pixel(column, row));
        picture.set(cell, if picture.get(cell) == Some(*brush) { 0 } else { *brush });
        Some(Value::Picture(picture.into()))
    })
    .inner
}

/// A small grid of buttons. Gives the column and the row of the one that was clicked.
fn cells(
    ui: &mut Ui,
    name: &str,
    width: usize,
    height: usize,
    fill: impl Fn(usize, usize) -> Option<Rgb>,
) -> Option<(usize, usize)> {
    let side = (ui.available_width() / width as f32).floor().min(20.0);
    let (whole, _) =
        ui.allocate_exact_size(vec2(width as f32, height as f32) * side, Sense::hover());
    let mut clicked = None;
    for (column, row) in (0..height).flat_map(|row| (0..width).map(move |column| (column, row))) {
        let Some(rgb) = fill(column, row) else { continue };
        let rect = Rect::from_min_size(
            whole.min + vec2(column as f32, row as f32) * side,
            Vec2::splat(side),
        );
        let response = ui.interact(rect, ui.scope_id().with((name, column, row)), Sense::CLICK);
        response.widget_info(|| {
            WidgetInfo::labeled(Role::Button, true, format!("{name} {}", row * width + column))
        });
        let border = Stroke::new(1.0, ui.style().interact(&response).bg_stroke.color);
        ui.painter().rect(rect.shrink(0.5), 2, color(rgb), border, StrokeKind::Inside);
        clicked = clicked.or(response.clicked().then_some((column, row)));
    }
    clicked
}
