//! `pixelstep draw`.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::{Failure, checked_step, explain_if_blank, output, problem};
use crate::export::{Drawing, FigureFormat, FigureOptions, TextPicture, check_size};
use crate::problem::{Error, Problem};
use crate::teach::compare;
use crate::trace::{Numbers, Progress, Symbols, Voice};

#[derive(Args)]
pub(super) struct DrawArguments {
    #[arg(required = true)]
    pub problem: Vec<String>,
    /// Write to a file, in the format of its extension: .svg, .png, .tex, .gif or .txt
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The format [default: text]
    #[arg(long)]
    format: Option<DrawFormat>,
    /// Stop at this step and point it out [default: the finished picture]
    #[arg(long, value_name = "K", allow_hyphen_values = true)]
    pub at_step: Option<usize>,
    /// The side of one cell, in pixels of the picture [default: to suit the shape]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    cell_size: Option<u32>,
    /// The course's symbols: p=d renames the decision parameter, delta=d writes dx, and first=1 counts steps from 1
    #[arg(long, value_name = "CHANGES")]
    notation: Option<Symbols>,
    /// A second problem, in quotes, to draw beside the first with their differences marked
    #[arg(long, value_name = "PROBLEM")]
    compare: Option<String>,
    /// Draw the two on one grid
    #[arg(long, requires = "compare")]
    overlaid: bool,
    /// Let y run down, as on a screen
    #[arg(long)]
    pub y_down: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum DrawFormat {
    Text,
    Svg,
    Png,
    Tikz,
    Gif,
}

impl DrawArguments {
    /// With none, the picture is text.
    fn figure_format(&self) -> Result<Option<FigureFormat>, Error> {
        Ok(match self.format {
            Some(DrawFormat::Text) => None,
            Some(DrawFormat::Svg) => Some(FigureFormat::Svg),
            Some(DrawFormat::Png) => Some(FigureFormat::Png),
            Some(DrawFormat::Tikz) => Some(FigureFormat::Tikz),
            Some(DrawFormat::Gif) => Some(FigureFormat::Gif),
            None => {
                let path = self.output.as_deref();
                let known = [&FigureFormat::ALL.map(FigureFormat::extension)[..], &["txt"]];
                output::check_extension(path, &known.concat())?;
                let typed = path.and_then(|path| path.extension()).unwrap_or_default();
                FigureFormat::ALL.into_iter().find(|it| typed.eq_ignore_ascii_case(it.extension()))
            }
        })
    }
}

pub(super) fn draw(arguments: &DrawArguments) -> Result<(), Failure> {
    let DrawArguments { cell_size, y_down, .. } = *arguments;
    let (format, path) = (arguments.figure_format()?, arguments.output.as_deref());
    match format {
        None if cell_size.is_some() || arguments.compare.is_some() => {
            let option = if cell_size.is_some() { "cell-size" } else { "compare" };
            let error = Error::blaming(option, "it does not apply to a picture in text");
            return Err(error.with_remedy("-o picture.png").into());
        }
        Some(format @ (FigureFormat::Png | FigureFormat::Gif))
            if path.is_none() && io::stdout().is_terminal() =>
        {
            let error = Error::blaming("format", "a terminal cannot show an image file");
            return Err(error.with_remedy(format!("-o picture.{}", format.extension())).into());
        }
        _ => {}
    }
    let problem = problem::read(&arguments.problem)?;
    // A short run tells the picture's exact size. A long one is not waited for if it can only be refused.
    let trace = Progress::allowing(100_000).over(|| problem.run()).unwrap_or_else(|| {
        let options = FigureOptions { cell_size, ..FigureOptions::default() };
        format.map_or(Ok(()), |format| check_size(&problem, format, &options))?;
        problem.run()
    })?;
    let rival = arguments.compare.clone().map(|text| problem::read(&[text])).transpose()?;
    let rival_trace = rival.as_ref().map(Problem::run).transpose()?;
    let longer =
        rival_trace.as_ref().filter(|other| other.count() > trace.count()).unwrap_or(&trace);
    let step = checked_step(arguments.at_step, longer)?;
    if let Some(format) = format {
        // Labels have as many decimals as in the window.
        let voice = Voice {
            y_down,
            numbers: Numbers::decimals(3),
            symbols: arguments.notation.unwrap_or_default(),
        };
        let options = FigureOptions { step, cell_size, voice };
        let drawing = match rival.as_ref().zip(rival_trace.as_ref()) {
            Some((rival, other)) => compare::drawing(
                [&problem, rival],
                [&trace, other],
                arguments.overlaid,
                format,
                &options,
            ),
            None => Drawing::new(&problem, &trace, format, &options),
        }?;
        output::write_tracked(path, |out, progress| drawing.write(out, progress))?;
        if let Some(note) = drawing.note() {
            _ = writeln!(io::stderr(), "note: {note}");
        }
    } else {
        let picture = TextPicture::new(&trace, step, y_down)?;
        output::write(path, |out| picture.write(out))?;
    }
    explain_if_blank(&trace);
    Ok(())
}
