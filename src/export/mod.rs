//! Tables and pictures, to any writer.

mod delimited;
mod drawing;
pub(crate) mod html;
mod json;
mod latex;
mod listing;
mod markdown;
mod pixels;
mod table;
#[cfg(test)]
mod tests;
pub(crate) mod tex;
mod text;
mod text_picture;
mod xlsx;

pub use delimited::CsvDialect;
pub(crate) use delimited::write_csv;
pub(crate) use drawing::{
    Drawing, FigureFormat, FigureOptions, Rival, check_size, figure_view, svg, tikz,
};
pub(crate) use listing::{Program, ShownLine, Token, tokens};
pub(crate) use pixels::write_pixels;
pub(crate) use table::{Format, Selection, Table};
pub(crate) use text_picture::TextPicture;
pub(crate) use xlsx::forms::{Form, write_forms};
pub(crate) use xlsx::rows::write_sheet;
