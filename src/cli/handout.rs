//! `pixelstep handout`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::{Failure, output};
use crate::problem::Error;
use crate::teach::handout::{self, HandoutFormat};
use crate::teach::lesson::{BUILT_IN, Lesson};
use crate::trace::Symbols;

#[derive(Args)]
pub(super) struct HandoutArguments {
    /// A lesson's file, or the number of a built-in lesson, from 1
    lesson: String,
    /// Write to a file, in the format of its extension: .html or .tex
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The format [default: html]
    #[arg(long)]
    format: Option<Format>,
    /// The course's symbols, for the slides that have none of their own
    #[arg(long, value_name = "CHANGES")]
    notation: Option<Symbols>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Html,
    #[value(alias = "tex")]
    Latex,
}

pub(super) fn handout(arguments: &HandoutArguments) -> Result<(), Failure> {
    let path = arguments.output.as_deref();
    let format = match output::format(arguments.format, path, &["html", "tex"])? {
        Some(Format::Latex) => HandoutFormat::Latex,
        _ => HandoutFormat::Html,
    };
    let built_in = arguments
        .lesson
        .parse::<usize>()
        .ok()
        .and_then(|number| BUILT_IN.get(number.checked_sub(1)?));
    let lesson = built_in
        .map_or_else(|| Lesson::open(Path::new(&arguments.lesson)), |text| Lesson::read(text));
    let lesson = lesson.map_err(|error| Error::new(error.to_string()))?;
    lesson.mistakes().iter().for_each(|mistake| _ = writeln!(io::stderr(), "warning: {mistake}"));
    let symbols = arguments.notation.unwrap_or_default();
    output::write_tracked(path, |out, progress| {
        handout::write(&lesson, format, symbols, out, progress)
    })
}
