//! How a line or a fill looks: dashes, widths, pens and colors.

mod pen;
pub(super) mod styled_line;
