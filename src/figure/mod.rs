//! A trace at one step, as plain shapes on a surface. Whatever shows a picture draws these.
//!
//! Two coordinate spaces meet here. The *grid* is the algorithm's, with y up. The *surface* is
//! measured in points from the top left corner. A [`View`] converts between them.

mod grid;
mod insets;
mod item;
mod labels;
mod marks;
mod palette;
mod pixels;
mod view;

pub(crate) use item::{Area, Bitmap, Item, Paint, Pen};
pub(crate) use labels::text_width;
pub(crate) use palette::Palette;
pub(crate) use view::{Camera, View};

use std::collections::HashMap;

use crate::geometry::{Pixel, Rgb};
use crate::problem::handles::{Grip, Handle};
use crate::trace::{Inset, Marks, Moment, Paper, Trace, Voice};
use labels::Labels;

/// What to draw.
pub(crate) struct Scene<'a> {
    pub trace: &'a Trace,
    pub step: usize,
    pub handles: &'a [Handle],
    /// The handle under the pointer.
    pub hot: Option<Grip>,
    /// A step that is pointed at, here or in another view.
    pub lit: Option<usize>,
    /// Marks of the caller's own, drawn over the step's.
    pub overlay: &'a Marks,
    /// A part of the surface that buttons hide, where no label may go.
    pub covered: Option<Area>,
    pub voice: Voice,
    pub palette: &'a Palette,
    pub view: View,
}

/// Items in drawing order. Some reach a little past the view's area, so clip to that.
pub(crate) struct Figure {
    pub items: Vec<Item>,
}

impl Scene<'_> {
    pub fn figure(&self) -> Figure {
        let Self { trace, step, palette, view, .. } = *self;
        let mut sheet = Sheet {
            items: Vec::new(),
            labels: Labels::new(view),
            insets: Vec::new(),
            colors: HashMap::new(),
            view,
            palette,
        };
        self.covered.into_iter().for_each(|area| sheet.labels.keep_clear(area));
        sheet.paper(if let Paper::Canvas(bounds) = trace.paper() { Some(bounds) } else { None });
        sheet.pixels(&trace.writes, Moment::after(step));
        if let Some(lit) = self.lit.filter(|&lit| lit != step) {
            sheet.light(trace, lit);
        }
        for marks in [&trace.scenery(), &trace.marks(step, self.voice), self.overlay] {
            marks.0.iter().for_each(|mark| sheet.mark(mark));
        }
        sheet.handles(self.handles, self.hot);
        sheet.insets();
        let labels = sheet.labels.place(palette);
        sheet.items.extend(labels);
        sheet.rulers(trace.focus(step));
        Figure { items: sheet.items }
    }
}

/// A figure in the making. Each file of this folder adds its own layers.
struct Sheet<'a> {
    items: Vec<Item>,
    labels: Labels,
    insets: Vec<Inset>,
    /// The color of each pixel that is drawn large, so that text on it can stand out.
    colors: HashMap<Pixel, Rgb>,
    view: View,
    palette: &'a Palette,
}
