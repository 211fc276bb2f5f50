//! Tables and pictures, to any writer.

mod delimited;
mod drawing;
mod pixels;
mod progress;
mod table;
#[cfg(test)]
mod tests;
mod tex;
mod text;

pub use delimited::CsvDialect;
pub(crate) use drawing::{Drawing, FigureFormat, FigureOptions};
pub(crate) use pixels::{TextPicture, write_pixels};
pub(crate) use progress::Progress;
pub(crate) use table::{Format, Selection, Table};
