//! How an exam question writes what it gives: in bold, and with every decimal.

use super::prelude::*;

pub(super) fn number(value: Fraction) -> String {
    Numbers::decimals(limits::DECIMALS as u8).text(&value.into())
}

pub(super) fn point(ExactPoint { x, y }: ExactPoint) -> String {
    format!("**({}, {})**", number(x), number(y))
}

/// Points under the letters that the grid gives them.
pub(super) fn lettered(points: impl IntoIterator<Item = ExactPoint>) -> String {
    let named = |(index, at)| format!("{}{}", vertex_name(index), point(at));
    series(points.into_iter().enumerate().map(named))
}

/// As in `a, b and c`.
pub(super) fn series(items: impl IntoIterator<Item = impl ToString>) -> String {
    let items = Vec::from_iter(items.into_iter().map(|item| item.to_string()));
    match items.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}
