//! How large a picture is, and where the grid lies on it.

use super::{FigureFormat, FigureOptions};
use crate::figure::{Area, Camera, View};
use crate::geometry::{Bounds, Pixel, Point};
use crate::problem::handles::Handle;
use crate::problem::{Error, Kind, Problem};
use crate::trace::{Paper, Shape, Trace};

/// The longest side that browsers and image viewers open.
const LONGEST_SIDE: f64 = 32_000.0;

/// What a format aims at and what it allows, in points.
struct Sizes {
    /// By default the shape fills this, with cells no larger than `cell`.
    room: Point,
    cell: f64,
    /// A longer shape is shown with several pixels to a point.
    longest_shape: f64,
    /// The most that the whole picture may hold, in millions.
    millions: f64,
}

impl Sizes {
    fn of(format: FigureFormat) -> Self {
        let (width, height, cell, longest_shape, millions) = match format {
            FigureFormat::Svg | FigureFormat::Png => (1200.0, 900.0, 64.0, 2048.0, 40.0),
            FigureFormat::Tikz => (520.0, 520.0, 40.0, 1024.0, 40.0),
            FigureFormat::Gif => (720.0, 520.0, 48.0, 1024.0, 4.0),
        };
        Self { room: Point::new(width, height), cell, longest_shape, millions }
    }

    /// A whole number, or 1/2, 1/4, …, so that all cells come out the same size.
    fn default_cell(&self, cells: Point) -> f64 {
        let fit = (self.room.x / cells.x).min(self.room.y / cells.y).min(self.cell);
        let halvings = (cells.x.max(cells.y) / self.longest_shape).log2().ceil().max(0.0);
        fit.floor().max(0.5_f64.powf(halvings))
    }

    fn allow(&self, area: Area) -> bool {
        area.width().max(area.height()) <= LONGEST_SIDE
            && area.width() * area.height() <= 1e6 * self.millions
    }
}

/// A view of the whole run. Its area starts at the origin and has whole sides.
pub(crate) fn view(
    trace: &Trace,
    handles: &[Handle],
    format: FigureFormat,
    options: &FigureOptions,
) -> Result<View, Error> {
    view_of(Some(trace), extent(trace, handles), 1, format, options)
}

pub(super) fn extent(trace: &Trace, handles: &[Handle]) -> Bounds {
    handles.iter().map(|handle| handle.at.pixel()).fold(trace.bounds(), Bounds::including)
}

/// Refuses a picture that is too large even for the problem's handles, which needs no run.
pub(crate) fn check_size(
    problem: &Problem,
    format: FigureFormat,
    options: &FigureOptions,
) -> Result<(), Error> {
    // A canvas has a handle only at its far corner.
    let corner = problem
        .given()
        .any(|(spec, _)| matches!(spec.kind, Kind::Size { .. }))
        .then(Pixel::default);
    view_of(
        None,
        Bounds::around(problem.handles().iter().map(|handle| handle.at.pixel()).chain(corner)),
        1,
        format,
        options,
    )
    .map(drop)
}

/// A view of `bounds`, in a picture that holds so many `copies` of it.
pub(super) fn view_of(
    trace: Option<&Trace>,
    bounds: Bounds,
    copies: u8,
    format: FigureFormat,
    options: &FigureOptions,
) -> Result<View, Error> {
    let cells = Point::new(bounds.width() as f64, bounds.height() as f64);
    let has_inset = trace
        .iter()
        .flat_map(|trace| [trace.scenery(), trace.annotations(trace.last(), options.voice)])
        .any(|annotations| {
            annotations.0.iter().any(|annotation| matches!(annotation.shape, Shape::Inset(_)))
        });
    let with_cell = |cell: f64| {
        let mut view = View {
            y_down: options.voice.y_down,
            is_corner_aligned: trace.is_some_and(|trace| trace.paper() == Paper::CornerAligned),
            text_size: (0.28 * cell).round().max(14.0),
            ..View::new(Camera::default(), Area::around(Point::default(), 1e6, 1e6))
        };
        let (em, shape) = (view.text_size, cells * cell);
        let rulers = Point::new(
            view.area.width() - view.plot().width(),
            view.area.height() - view.plot().height(),
        );
        // Room for a candidate beyond the last pixel, and for labels even around a single one.
        let margin = |side: f64, ems: f64, least_ems: f64| {
            (cell + ems * em).max((least_ems * em - side) / 2.0).ceil()
        };
        let least_width = if format == FigureFormat::Gif { 30.0 } else { 20.0 };
        let margins = Point::new(margin(shape.x, 3.0, least_width), margin(shape.y, 1.2, 12.0));
        let card = if has_inset { 12.0 * em } else { 0.0 };
        let size = Point::new(shape.x.ceil() + card, shape.y.ceil()) + margins * 2.0 + rulers;
        view.area = Area::between(Point::default(), size);
        let middle = view.center_of(bounds.min).lerp(view.center_of(bounds.max), 0.5);
        view.camera = Camera { center: middle - Point::new(card / cell / 2.0, 0.0), scale: cell };
        view
    };

    let sizes = Sizes::of(format);
    let sizes = Sizes {
        millions: sizes.millions / f64::from(copies),
        room: sizes.room * (1.0 / f64::from(copies).sqrt()),
        ..sizes
    };
    let Some(cell) = options.cell_size else { return Ok(with_cell(sizes.default_cell(cells))) };
    let refuse = |reason: String| {
        let fits = |&cell: &u32| sizes.allow(with_cell(cell.into()).area);
        let remedy = match (1..).take_while(fits).last() {
            Some(largest) => format!("--cell-size {}", largest.min(cell.max(1))),
            None => "the same without --cell-size, which scales the picture down".to_owned(),
        };
        Error::blaming("cell-size", reason).with_value(&cell.to_string()).with_remedy(remedy)
    };
    if cell == 0 {
        return Err(refuse("a cell is at least 1 pixel wide".to_owned()));
    }
    let view = with_cell(cell.into());
    if !sizes.allow(view.area) {
        return Err(refuse(format!(
            "the picture would be {} × {}, and the limit for .{} is {} million pixels and {LONGEST_SIDE} a side",
            view.area.width(),
            view.area.height(),
            format.extension(),
            sizes.millions,
        )));
    }
    Ok(view)
}
