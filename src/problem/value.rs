//! The value of an option, to and from text.

use std::sync::Arc;

use super::{Choice, Choices, Kind, did_you_mean, limits, reading, styles};
use crate::geometry::{
    Border, Direction, ExactPoint, Fraction, Picture, Pixel, Polygon, Rgb, Size,
};
use crate::trace::Numbers;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Pixel(Pixel),
    Integer(i64),
    Choice(Choice),
    Polygon(Polygon),
    Outlines(Vec<Polygon>),
    Size(Size),
    /// Shared, because the undo history holds many problems.
    Picture(Arc<Picture>),
    Directions(Vec<Direction>),
    Borders([Border; 4]),
    Point(ExactPoint),
    Points(Vec<ExactPoint>),
    Number(Fraction),
    Numbers(Vec<Fraction>),
    Color(Rgb),
    Text(String),
    Mask(Vec<bool>),
}

/// Parts the polygons of a repeated option where they must share one field.
const OUTLINE_SEPARATOR: char = '|';

impl Value {
    /// The error is the reason, without the option's name.
    pub(super) fn parse(kind: Kind, text: &str) -> Result<Self, String> {
        Ok(match kind {
            Kind::Pixel => Self::Pixel(reading::pixel(text)?),
            Kind::Integer { min, max } => Self::Integer(reading::integer(text, min..=max)?),
            Kind::Radius { .. } => Self::Integer(reading::integer(text, 0..=limits::COORDINATE)?),
            Kind::PaletteColor => Self::Integer(reading::integer(text, 0..=9)?),
            Kind::Choice(choices) => Self::Choice(choose(choices, text)?),
            Kind::Polygon { max_vertices } => Self::Polygon(reading::polygon(text, max_vertices)?),
            Kind::Outlines => Self::Outlines(outlines(text)?),
            Kind::Size { max } => Self::Size(reading::size(text, max)?),
            Kind::Picture { max } => Self::Picture(Arc::new(reading::picture(text, max)?)),
            Kind::Directions => Self::Directions(reading::directions(text)?),
            Kind::Point => Self::Point(reading::point(text)?),
            Kind::Points { min, max } => Self::Points(reading::points(text, min..=max)?),
            Kind::ExactPolygon { .. } => Self::Points(reading::points(text, kind.vertex_counts())?),
            Kind::Window => Self::Points(reading::corners(text)?),
            Kind::Borders => Self::Borders(reading::borders(text)?),
            Kind::Number { min, max } => Self::Number(reading::number_within(text, min, max)?),
            Kind::Shares => Self::Numbers(styles::shares(text)?),
            Kind::Color => Self::Color(styles::color(text)?),
            Kind::Text => Self::Text(styles::line_of_text(text)?),
            Kind::Mask => Self::Mask(styles::mask(text)?),
            Kind::Pattern => Self::Picture(Arc::new(reading::picture(text, limits::PATTERN)?)),
        })
    }

    /// The text form, which `parse` reads back.
    pub fn text(&self) -> String {
        match self {
            Self::Pixel(pixel) => pixel_text(pixel),
            Self::Integer(n) => n.to_string(),
            Self::Choice(choice) => choice.id.to_owned(),
            Self::Polygon(polygon) => polygon_text(polygon),
            Self::Outlines(_) => self.occurrences().join(&format!(" {OUTLINE_SEPARATOR} ")),
            Self::Size(size) => format!("{},{}", size.width, size.height),
            Self::Picture(picture) => picture.to_string(),
            Self::Directions(order) => join(order.iter().map(Direction::to_string), ","),
            Self::Borders(order) => order.map(Border::name).join(","),
            Self::Point(point) => point_text(point),
            Self::Points(points) => join(points.iter().map(point_text), " "),
            Self::Number(number) => number_text(number),
            Self::Numbers(numbers) => join(numbers.iter().map(number_text), " "),
            Self::Color(color) => color.to_string(),
            Self::Text(text) => text.clone(),
            Self::Mask(bits) => bits.iter().map(|&bit| if bit { '1' } else { '0' }).collect(),
        }
    }

    /// The text after each occurrence of the option in a problem.
    pub(super) fn occurrences(&self) -> Vec<String> {
        match self {
            Self::Outlines(polygons) => polygons.iter().map(polygon_text).collect(),
            _ => vec![self.text()],
        }
    }

    /// The one text that stands for several occurrences of a repeated option.
    pub(super) fn join_occurrences(texts: &[&str]) -> String {
        texts.join(&OUTLINE_SEPARATOR.to_string())
    }
}

fn pixel_text(pixel: &Pixel) -> String {
    format!("{},{}", pixel.x, pixel.y)
}

fn number_text(number: &Fraction) -> String {
    Numbers::decimals(limits::DECIMALS as u8).text(&(*number).into())
}

fn point_text(point: &ExactPoint) -> String {
    format!("{},{}", number_text(&point.x), number_text(&point.y))
}

fn polygon_text(polygon: &Polygon) -> String {
    join(polygon.vertices.iter().map(pixel_text), " ")
}

fn join(parts: impl Iterator<Item = String>, between: &str) -> String {
    parts.collect::<Vec<_>>().join(between)
}

fn choose(choices: &[Choice], text: &str) -> Result<Choice, String> {
    let typed = reading::ascii_minus(text.trim()).to_lowercase();
    choices.iter().find(|choice| choice.id == typed).copied().ok_or_else(|| {
        let ids: Vec<&str> = choices.iter().map(|choice| choice.id).collect();
        format!("it must be one of {}{}", ids.join(", "), did_you_mean(&typed, ids.iter().copied()))
    })
}

fn outlines(text: &str) -> Result<Vec<Polygon>, String> {
    let mut polygons = Vec::new();
    let mut vertices = 0;
    for part in text.split(OUTLINE_SEPARATOR) {
        let polygon = reading::polygon(part, limits::VERTICES)?;
        vertices += polygon.vertices.len();
        if vertices > limits::VERTICES {
            return Err(format!("the limit is {} vertices in all", limits::VERTICES));
        }
        polygons.push(polygon);
    }
    Ok(polygons)
}

/// A type that an option's value reads back as.
pub(crate) trait FromValue: Sized {
    fn from_value(value: Value) -> Option<Self>;
}

macro_rules! from_value {
    ($($type:ty: $pattern:pat => $result:expr),* $(,)?) => {$(
        impl FromValue for $type {
            fn from_value(value: Value) -> Option<Self> {
                if let $pattern = value { Some($result) } else { None }
            }
        }
    )*};
}

from_value! {
    Pixel: Value::Pixel(pixel) => pixel,
    i64: Value::Integer(n) => n,
    u8: Value::Integer(n) => n as u8,
    Polygon: Value::Polygon(polygon) => polygon,
    Vec<Polygon>: Value::Outlines(polygons) => polygons,
    Size: Value::Size(size) => size,
    Picture: Value::Picture(picture) => Arc::unwrap_or_clone(picture),
    Vec<Direction>: Value::Directions(order) => order,
    ExactPoint: Value::Point(point) => point,
    Vec<ExactPoint>: Value::Points(points) => points,
    [ExactPoint; 2]: Value::Points(corners) => corners.try_into().ok()?,
    [Border; 4]: Value::Borders(order) => order,
    Fraction: Value::Number(number) => number,
    Vec<Fraction>: Value::Numbers(numbers) => numbers,
    Rgb: Value::Color(color) => color,
    String: Value::Text(text) => text,
    Vec<bool>: Value::Mask(bits) => bits,
}

impl<T: Choices> FromValue for T {
    fn from_value(value: Value) -> Option<Self> {
        let Value::Choice(chosen) = value else { return None };
        let index = T::CHOICES.iter().position(|choice| choice.id == chosen.id)?;
        Some(T::VARIANTS[index])
    }
}
