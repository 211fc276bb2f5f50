//! Finds room for labels, so that they stay off one another, off what they describe, and off every
//! number and ×. One that might be taken for another cell's points at its own.

use super::grid::LINED_SCALE;
use super::{Area, Item, Paint, Palette, Pen, View};
use crate::geometry::{Bounds, Point, Rgb, font};
use crate::trace::markup;

/// Past these counts a picture is too busy for more to help.
const MOST_LABELS: usize = 48;
const MOST_OBSTACLES: usize = 600;
/// Between a label and what it stands right beside.
const GAP: f64 = 3.0;
/// A label no more cells wide than this seems to be about the cell that it lies in.
const CELL_SIZED: f64 = 1.25;

pub(crate) fn text_width(markup: &str, size: f64) -> f64 {
    let span_width = |span: markup::Span| {
        let ems: f64 =
            span.text.chars().map(|character| font::advance(character, span.style.bold)).sum();
        ems * span.style.script.scale() * size
    };
    markup::parse(markup).into_iter().map(span_width).sum()
}

/// What the digits and capitals of a text cover.
pub(super) fn inked(center: Point, markup: &str, size: f64) -> Area {
    Area::around(center, text_width(markup, size), 0.75 * size)
}

pub(super) struct Label {
    /// What the label is about.
    pub anchor: Area,
    /// The cells that it names, unless it is about a point or a line.
    pub cells: Option<Bounds>,
    pub markup: String,
    /// Takes the place of `markup` where that has no room, or would hide several pixels.
    pub brief: Option<String>,
    pub color: Rgb,
    /// About single cells, and so of no use when cells are tiny.
    pub is_detail: bool,
    /// Placed last, if there is room.
    pub is_quiet: bool,
}

pub(super) struct Labels {
    view: View,
    /// On a canvas every cell counts, written or not.
    is_on_canvas: bool,
    requests: Vec<Label>,
    taken: Vec<Area>,
    /// What is there to be read: numbers, crosses, and the labels placed so far.
    protected: Vec<Area>,
    lines: Vec<(Point, Point)>,
    pixels: Vec<Area>,
}

impl Labels {
    pub fn new(view: View, is_on_canvas: bool) -> Self {
        Self {
            view,
            is_on_canvas,
            requests: Vec::new(),
            taken: Vec::new(),
            protected: Vec::new(),
            lines: Vec::new(),
            pixels: Vec::new(),
        }
    }

    pub fn request(&mut self, label: Label) {
        if self.requests.len() < MOST_LABELS && label.anchor.overlaps(self.view.plot()) {
            self.requests.push(label);
        }
    }

    /// No label may cover this.
    pub fn keep_clear(&mut self, area: Area) {
        if self.taken.len() < MOST_OBSTACLES {
            self.taken.push(area);
        }
    }

    /// Neither a label nor its pointer may cover this, however busy the picture.
    pub fn protect(&mut self, area: Area) {
        self.protected.push(area);
    }

    /// A label covers this segment only if it must.
    pub fn avoid(&mut self, from: Point, to: Point) {
        if self.lines.len() < MOST_OBSTACLES {
            self.lines.push((from, to));
        }
    }

    /// A label covers this pixel only if it must.
    pub fn avoid_pixel(&mut self, area: Area) {
        if self.pixels.len() < MOST_OBSTACLES {
            self.pixels.push(area);
        }
    }

    /// Whether a segment that labels avoid runs through this area.
    pub fn is_crossed(&self, area: Area) -> bool {
        self.lines.iter().any(|&(from, to)| area.clip(from, to).is_some())
    }

    /// A label with no room is left out.
    pub fn place(&mut self, palette: &Palette) -> Vec<Item> {
        let size = self.view.text_size;
        let detail_opacity = ((self.view.camera.scale - 6.5) / 1.5).min(1.0);
        let mut requests = std::mem::take(&mut self.requests);
        requests.sort_by_key(|label| label.is_quiet);
        let mut items = Vec::new();
        for Label { anchor, cells, markup, brief, color, is_detail, .. } in requests {
            let opacity = if is_detail { detail_opacity } else { 1.0 };
            if opacity <= 0.0 {
                continue;
            }
            let placed = |markup: String| {
                let area =
                    self.room(anchor, cells, text_width(&markup, size) + 0.6 * size, 1.35 * size)?;
                Some((area, markup))
            };
            let full = placed(markup);
            let is_good = full.as_ref().is_some_and(|&(area, _)| self.pixels_under(area) < 2);
            let label = brief.filter(|_| !is_good).and_then(placed).or(full);
            let Some((area, markup)) = label else { continue };
            self.taken.push(area);
            self.protect(area);
            if let Some((from, to)) = self.pointer(area, cells) {
                let (weight, paint) = (self.view.weight(), Paint::faded(color, opacity));
                self.protect(Area::between(from, to).grown(2.0 * weight));
                // Over a halo, since the pixel beneath may have any color.
                for (paint, halo) in [(Paint::faded(palette.paper, opacity), 1.0), (paint, 0.0)] {
                    let pen = Pen::solid(paint, 1.4 * weight + 2.0 * halo);
                    items.push(Item::Stroke { points: vec![from, to], closed: false, pen });
                    items.push(Item::Disc { center: to, radius: 2.2 * weight + halo, paint });
                }
            }
            items.push(Item::Block {
                area,
                radius: 0.3 * size,
                paint: Paint::faded(palette.paper, 0.93 * opacity),
            });
            items.push(Item::Text {
                center: area.center(),
                markup,
                size,
                paint: Paint::faded(color, opacity),
            });
        }
        items
    }

    /// A box of this size in the corner of the view where it hides the least, if it fits at all.
    pub fn free_corner(&self, width: f64, height: f64, margin: f64) -> Option<Area> {
        let room = self.view.plot().grown(-margin);
        let inward = |corner: Point| {
            let toward = room.center() - corner;
            Area::between(
                corner,
                corner + Point::new(width.copysign(toward.x), height.copysign(toward.y)),
            )
        };
        // The step's own annotations are left out of this, so that the box does not hop from step to step.
        let hidden = |area: &Area| {
            self.lines
                .iter()
                .filter(|&&(from, to)| area.grown(2.0 * margin).clip(from, to).is_some())
                .count()
        };
        let [top_left, top_right, _, bottom_left] = room.corners();
        let corners = [top_left, top_right, bottom_left].map(inward);
        corners
            .into_iter()
            .min_by_key(hidden)
            .filter(|_| width <= room.width() && height <= room.height())
    }

    fn pixels_under(&self, area: Area) -> usize {
        self.pixels.iter().filter(|pixel| pixel.overlaps(area)).count()
    }

    /// From a label into its cells, unless it lies on them, or is plainly a caption: right
    /// beside them, too long for one cell, and on bare paper.
    fn pointer(&self, label: Area, cells: Option<Bounds>) -> Option<(Point, Point)> {
        let scale = self.view.camera.scale;
        let cells = self.view.area_of(cells.filter(|_| scale >= LINED_SCALE)?);
        let middle = label.center();
        let nearest = cells.clamp(middle);
        let is_beside = (nearest.x == middle.x || nearest.y == middle.y)
            && cells.grown(2.0 * GAP).overlaps(label);
        let is_bare = || !self.is_on_canvas && self.pixels_under(label) == 0;
        if cells.contains(middle) || is_beside && label.width() > CELL_SIZED * scale && is_bare() {
            return None;
        }
        let to = cells.grown(-0.18 * scale).clamp(middle);
        Some((label.clamp(to), to)).filter(|_| !label.contains(to))
    }

    /// The best free place around `anchor`: near it, to its side, and over little else.
    fn room(&self, anchor: Area, cells: Option<Bounds>, width: f64, height: f64) -> Option<Area> {
        // A direction on the surface, and what it costs.
        const SIDES: [(f64, f64, f64); 12] = [
            (1.0, 0.0, 0.0),
            (-1.0, 0.0, 0.3),
            (0.0, -1.0, 0.5),
            (0.0, 1.0, 0.55),
            (0.6, -1.0, 0.8),
            (0.6, 1.0, 0.8),
            (-0.6, -1.0, 0.85),
            (-0.6, 1.0, 0.85),
            (1.0, -1.0, 1.1),
            (1.0, 1.0, 1.1),
            (-1.0, -1.0, 1.15),
            (-1.0, 1.0, 1.15),
        ];
        let (plot, cell) = (self.view.plot(), self.view.camera.scale.min(4.0 * height));
        let candidates = [0.0, 0.5, 1.0].into_iter().flat_map(|cells_away| {
            let gap = GAP + cells_away * cell;
            let reach = Point::new(anchor.width() + width, anchor.height() + height) * 0.5
                + Point::new(gap, gap);
            SIDES.map(|(x, y, cost)| {
                let center = anchor.center() + Point::new(x * reach.x, y * reach.y);
                (Area::around(center, width, height), cost + 1.2 * cells_away)
            })
        });
        let near = anchor.grown(GAP + cell + width + 4.0 * height);
        let protected =
            Vec::from_iter(self.protected.iter().copied().filter(|area| area.overlaps(near)));
        let is_open = |area: Area| {
            plot.contains(area.min)
                && plot.contains(area.max)
                && !self.taken.iter().any(|taken| taken.overlaps(area))
        };
        let hides_nothing = |area: Area| {
            let pointer = self.pointer(area, cells);
            let is_struck = |other: Area| {
                pointer.and_then(|(from, to)| other.grown(1.5).clip(from, to)).is_some()
            };
            !protected.iter().any(|&other| other.overlaps(area) || is_struck(other))
        };
        let with_clutter = |area, cost: f64| {
            cost + 1.1 * f64::from(self.is_crossed(area))
                + 0.9 * f64::from(self.pixels_under(area) > 0)
        };
        let costs = candidates.filter(|&(area, _)| is_open(area)).flat_map(|(wanted, cost)| {
            let places = past(wanted, &protected).into_iter();
            places.filter(|&area| is_open(area) && hides_nothing(area)).map(move |area| {
                let shift = area.center().distance(wanted.center()) / height;
                (area, with_clutter(area, cost).max(with_clutter(wanted, cost)) + 0.3 * shift)
            })
        });
        costs.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(area, _)| area)
    }
}

/// The area itself, or if it covers some of the others, the places just above and just below them.
fn past(area: Area, others: &[Area]) -> Vec<Area> {
    let covered = others.iter().filter(|other| other.overlaps(area));
    let spans = covered.map(|other| (other.min.y, other.max.y));
    let Some((top, bottom)) = spans.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))) else {
        return vec![area];
    };
    let reach = area.height() / 2.0 + 0.25;
    let at = |y| Area::around(Point::new(area.center().x, y), area.width(), area.height());
    let is_near = |y: &f64| (y - area.center().y).abs() <= 2.0 * area.height();
    [top - reach, bottom + reach].into_iter().filter(is_near).map(at).collect()
}
