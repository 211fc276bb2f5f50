//! Writes a problem's values into the blanks of a listing, such as `$(from)`.

use crate::geometry::{ExactPoint, Fraction};
use crate::problem::Value;
use crate::problem::listing::Language;

const POINTS_IN_A_LINE: usize = 4;

/// A value of several lines is indented as `code` is. A blank with no value stays as it is.
pub(super) fn filled(
    code: &str,
    language: Language,
    value_of: impl Fn(&str) -> Option<Value>,
) -> String {
    let line_break = format!("\n{}", &code[..code.len() - code.trim_start().len()]);
    let mut parts = code.split("$(");
    let mut text = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let written = part.split_once(')').and_then(|(blank, rest)| {
            let literal = match blank.split_once('.') {
                Some((name, member)) => number(measure(&value_of(name)?, member)?, language),
                None => literal(&value_of(blank)?, language),
            };
            Some(literal.replace('\n', &line_break) + rest)
        });
        text += &written.unwrap_or_else(|| format!("$({part}"));
    }
    text
}

fn literal(value: &Value, language: Language) -> String {
    let pair = |&ExactPoint { x, y }: &ExactPoint| {
        format!("{}, {}", number(x, language), number(y, language))
    };
    let item = |point| match language {
        Language::C => format!("{{{}}},", pair(point)),
        Language::Python => format!("({}),", pair(point)),
    };
    if let Some(points) = points(value) {
        let rows = points.chunks(POINTS_IN_A_LINE);
        return Vec::from_iter(rows.map(|row| Vec::from_iter(row.iter().map(item)).join(" ")))
            .join("\n");
    }
    match value {
        Value::Pixel(pixel) => pair(&(*pixel).into()),
        Value::Point(point) => pair(point),
        Value::Borders(order) => order.map(|border| border.name().to_uppercase()).join(", "),
        Value::Picture(picture) => {
            let digits = |row: &[u8]| String::from_iter(row.iter().map(|&n| char::from(b'0' + n)));
            Vec::from_iter(picture.rows().rev().map(|row| format!("\"{}\",", digits(row))))
                .join("\n")
        }
        other => other.text(),
    }
}

/// Exact in Python.
fn number(value: Fraction, language: Language) -> String {
    let text = Value::Number(value).text();
    if language == Language::Python && !value.is_integer() {
        return format!("Fraction(\"{text}\")");
    }
    text
}

fn points(value: &Value) -> Option<Vec<ExactPoint>> {
    Some(match value {
        Value::Points(points) => points.clone(),
        Value::Polygon(polygon) => polygon.vertices.iter().map(|&pixel| pixel.into()).collect(),
        Value::Directions(ways) => ways.iter().map(|way| way.offset().into()).collect(),
        _ => return None,
    })
}

fn measure(value: &Value, member: &str) -> Option<Fraction> {
    let whole = |n: i64| Some(Fraction::from_integer(n.into()));
    if let Value::Picture(picture) = value {
        return match member {
            "width" => whole(picture.size().width),
            "height" => whole(picture.size().height),
            _ => None,
        };
    }
    let points = points(value)?;
    let (xs, ys) = (points.iter().map(|point| point.x), points.iter().map(|point| point.y));
    match member {
        "size" => whole(points.len() as i64),
        "xmin" => xs.min(),
        "xmax" => xs.max(),
        "ymin" => ys.min(),
        "ymax" => ys.max(),
        _ => None,
    }
}
