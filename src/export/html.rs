//! Markup as HTML.

use super::svg::escape;
use crate::trace::markup::{self, Script, Span};

pub(crate) fn from_markup(source: &str) -> String {
    let span = |Span { text, style }| {
        let text = match (style.swatch, style.script) {
            (Some(color), _) => format!(r#"<span style="color: {color}">{text}</span>"#),
            (_, Script::Normal) => escape(&text),
            (_, Script::Sub) => format!("<sub>{}</sub>", escape(&text)),
            (_, Script::Super) => format!("<sup>{}</sup>", escape(&text)),
        };
        if style.bold { format!("<b>{text}</b>") } else { text }
    };
    markup::parse(source).into_iter().map(span).collect()
}
