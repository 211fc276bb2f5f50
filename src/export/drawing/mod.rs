//! The figure of a step as SVG, PNG or TikZ, and a whole run as an animated GIF.

mod animation;
mod layout;
mod lettering;
mod pair;
mod raster;
pub(crate) mod svg;
#[cfg(test)]
mod tests;
pub(crate) mod tikz;
mod tiles;

use std::io::{self, Write};

use serde::{Deserialize, Serialize};

use crate::figure::{Area, Figure, Palette, Scene, View};
use crate::problem::handles::Handle;
use crate::problem::{Error, Problem};
use crate::trace::{Progress, Trace, Voice};
use animation::Steps;
pub(crate) use layout::{check_size, view as figure_view};
pub(crate) use pair::Rival;

/// Exports go on slides and paper, whatever the window's theme.
const PALETTE: &Palette = &Palette::LIGHT;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum FigureFormat {
    Svg,
    Png,
    Tikz,
    Gif,
}

impl FigureFormat {
    pub const ALL: [Self; 4] = [Self::Svg, Self::Png, Self::Tikz, Self::Gif];

    pub fn extension(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Png => "png",
            Self::Tikz => "tex",
            Self::Gif => "gif",
        }
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct FigureOptions {
    /// The step to show, or the one at which a GIF ends. With none, the last.
    pub step: Option<usize>,
    /// With none, a size that suits the shape and the format.
    pub cell_size: Option<u32>,
    pub voice: Voice,
}

/// A picture that is known to be within the limits of its format.
pub(crate) struct Drawing<'a> {
    trace: &'a Trace,
    /// The problem as text, so that a file says what it shows.
    problem: String,
    handles: Vec<Handle>,
    step: usize,
    voice: Voice,
    view: View,
    rival: Option<Rival<'a>>,
    content: Content,
}

enum Content {
    Svg,
    Png,
    Tikz(tikz::Picture),
    Gif(Steps),
}

impl<'a> Drawing<'a> {
    pub fn new(
        problem: &Problem,
        trace: &'a Trace,
        format: FigureFormat,
        options: &FigureOptions,
    ) -> Result<Self, Error> {
        Self::with_rival(problem, trace, None, format, options)
    }

    pub fn with_rival(
        problem: &Problem,
        trace: &'a Trace,
        rival: Option<Rival<'a>>,
        format: FigureFormat,
        options: &FigureOptions,
    ) -> Result<Self, Error> {
        let last = trace.last().max(rival.as_ref().map_or(0, |rival| rival.trace.last()));
        let (step, handles) = (options.step.unwrap_or(usize::MAX).min(last), problem.handles());
        let bounds = rival.iter().fold(layout::extent(trace, &handles), |bounds, rival| {
            bounds.union(layout::extent(rival.trace, &rival.handles))
        });
        let copies = 1 + u8::from(rival.as_ref().is_some_and(|rival| !rival.is_overlaid));
        let (view, voice) =
            (layout::view_of(Some(trace), bounds, copies, format, options)?, options.voice);
        let mut drawing = Self {
            trace,
            problem: problem.to_string(),
            handles,
            step,
            voice,
            view,
            rival,
            content: Content::Svg,
        };
        drawing.content = match format {
            FigureFormat::Svg => Content::Svg,
            FigureFormat::Png => Content::Png,
            FigureFormat::Gif => Content::Gif(Steps::up_to(step)),
            FigureFormat::Tikz => Content::Tikz(drawing.picture()?),
        };
        Ok(drawing)
    }

    fn picture(&mut self) -> Result<tikz::Picture, Error> {
        tikz::Picture::new(self.figure(self.step), self.area()).or_else(|_| {
            // Thousands of handles are the part that is missed least.
            self.handles.clear();
            self.rival.iter_mut().for_each(|rival| rival.handles.clear());
            tikz::Picture::new(self.figure(self.step), self.area())
        })
    }

    pub fn area(&self) -> Area {
        self.rival.as_ref().map_or(self.view.area, |rival| rival.area(self.view))
    }

    /// As part of a page of HTML, or of LaTeX if it is TikZ.
    pub fn write_inline(&self, out: &mut dyn Write) -> io::Result<()> {
        match &self.content {
            Content::Tikz(picture) => picture.write(out),
            _ => svg::write_element(&self.figure(self.step), self.area(), &self.problem, out),
        }
    }

    /// What had to be left out, as a clause in lower case.
    pub fn note(&self) -> Option<String> {
        match &self.content {
            Content::Svg | Content::Png => None,
            Content::Tikz(picture) => picture.note(),
            Content::Gif(steps) => {
                steps.sampling().map(|sampling| format!("the run is long, so it is {sampling}"))
            }
        }
    }

    pub fn write(&self, out: &mut dyn Write, progress: &Progress) -> io::Result<()> {
        progress.report(0, 1)?;
        let area = self.area();
        match &self.content {
            Content::Svg => {
                let title = format!("{}, step {}", self.problem, self.step);
                svg::write_document(&self.figure(self.step), area, &title, out)
            }
            Content::Png => raster::write_png(self.figure(self.step), area, out, progress),
            Content::Tikz(picture) => picture.write_document(out),
            Content::Gif(steps) => animation::write(self, *steps, out, progress),
        }?;
        progress.report(1, 1)
    }

    fn figure(&self, step: usize) -> Figure {
        if let Some(rival) = &self.rival {
            return rival.figure(self, step);
        }
        let scene = Scene::new(self.trace, step, self.view, PALETTE);
        Scene { handles: &self.handles, voice: self.voice, ..scene }.figure()
    }
}

/// To two decimals, which is finer than any screen or printer, and with no "-0".
fn short(length: f64) -> f64 {
    (100.0 * length).round() / 100.0 + 0.0
}
