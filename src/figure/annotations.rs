//! Annotations and handles, each in the style of its role.

use std::collections::HashSet;
use std::f64::consts::TAU;

use super::labels::{Label, inked};
use super::{Area, FigureBuilder, Item, Paint, Pen, text_width};
use crate::geometry::{Bounds, Point, Rgb};
use crate::problem::Kind;
use crate::problem::handles::{Grip, Handle};
use crate::trace::{Annotation, Role, Shape, Voice};

/// With more handles in view than this, they are drawn small and have no labels.
const CROWD: usize = 40;
const LONG_PATH: usize = 500;
/// A path with more dashes and gaps than this is drawn solid.
const MOST_DASHES: f64 = 20_000.0;

impl FigureBuilder<'_> {
    pub(super) fn annotate(&mut self, Annotation { role, shape, label }: &Annotation) {
        let (view, pen) = (self.view, self.pen(*role));
        let on_surface = |points: &[Point]| {
            points.iter().map(|&point| view.to_surface(point)).collect::<Vec<_>>()
        };
        let mut path = Vec::new();
        let mut anchor = None;
        match *shape {
            Shape::Cells(bounds) => anchor = Some(self.cells(bounds, *role, pen)),
            // Drawn once every number has its place.
            Shape::Cross(_) => {}
            Shape::Dot(at) => anchor = self.dot(view.to_surface(at), pen.paint),
            Shape::Diamond(at) => anchor = self.diamond(view.to_surface(at), pen.paint),
            Shape::Arrow(from, to) => self.arrow(view.to_surface(from), view.to_surface(to), pen),
            Shape::Region(ref points) => {
                anchor = self.region(on_surface(points), Paint::faded(pen.paint.color, 0.17));
            }
            Shape::Tile(at, side) => anchor = self.tile(view.to_surface(at), side, pen.paint),
            Shape::Swatch(a, b, color) => {
                let (area, near) =
                    (Area::between(view.to_surface(a), view.to_surface(b)), view.area.grown(8.0));
                self.block(Area::between(near.clamp(area.min), near.clamp(area.max)), color);
                anchor = Some(area);
            }
            Shape::Text { at, ref markup, width } => self.text(at, markup, width, pen.paint.color),
            Shape::Inset(ref inset) => self.insets.push(inset.clone()),
            Shape::Path(ref points) => path = on_surface(points),
            Shape::Polygon(ref points) => {
                path = on_surface(points);
                path.extend(path.first().copied());
            }
            Shape::Line(a, b) => {
                let (a, b) = (view.to_surface(a), view.to_surface(b));
                let reach = (a.distance(view.area.min) + view.area.min.distance(view.area.max))
                    / a.distance(b);
                path = vec![a.lerp(b, -reach), a.lerp(b, reach)];
            }
            Shape::Ellipse { center, rx, ry } => {
                // Enough chords that none strays a tenth of a point from the curve.
                let chords = 4 * (2.0 * (rx.max(ry) * view.camera.scale).sqrt() + 4.0) as usize;
                let angles = (0..=chords).map(|chord| TAU * chord as f64 / chords as f64);
                path = angles
                    .map(|t| view.to_surface(center + Point::new(rx * t.cos(), ry * t.sin())))
                    .collect();
            }
        }
        if let [first, .., last] = path[..] {
            let middle = if path.len() == 2 { first.lerp(last, 0.5) } else { path[path.len() / 2] };
            anchor = Some(Area::around(middle, 4.0, 4.0));
            self.path(path, pen, *role == Role::Ideal);
        }
        if let (Some(anchor), Some(text)) = (anchor, label) {
            let is_quiet = matches!(role, Role::Rejected | Role::Guide);
            let markup = if is_quiet { text.clone() } else { format!("**{text}**") };
            let cells = if let Shape::Cells(bounds) = *shape { Some(bounds) } else { None };
            self.labels.request(Label {
                anchor,
                cells,
                markup,
                brief: None,
                color: pen.paint.color,
                is_detail: true,
                is_quiet,
            });
        }
    }

    /// Rejected and guiding annotations are dashed, so that color is never the only difference.
    pub(super) fn pen(&self, role: Role) -> Pen {
        let (width, dash, opacity) = match role {
            Role::Ideal | Role::Current => (2.0, None, 1.0),
            Role::Chosen => (2.5, None, 1.0),
            Role::Rejected => (1.5, Some(4.0), 1.0),
            Role::Candidate => (2.0, Some(5.0), 1.0),
            Role::Faint => (1.0, None, 0.35),
            Role::Probe => (1.8, None, 1.0),
            Role::Guide => (1.2, Some(5.0), 0.75),
            Role::Pending => (1.6, None, 0.85),
            Role::Flaw => (2.0, Some(3.0), 1.0),
        };
        let weight = self.view.weight();
        let thinning = (0.5 + self.view.camera.scale / 32.0).min(1.0);
        let paint = Paint::faded(self.palette.role(role), opacity);
        Pen { paint, width: width * weight * thinning, dash: dash.map(|dash| dash * weight) }
    }

    /// Where a frame around some pixels goes: never too small to see, and never far off the surface.
    pub(super) fn framed(&self, bounds: Bounds) -> Area {
        let (area, near) = (self.view.area_of(bounds), self.view.area.grown(16.0));
        let area = Area::around(area.center(), area.width().max(6.0), area.height().max(6.0));
        Area::between(near.clamp(area.min), near.clamp(area.max))
    }

    pub(super) fn frame(&mut self, area: Area, pen: Pen) {
        if area.overlaps(self.view.area) {
            self.items.push(Item::Stroke { points: area.corners().to_vec(), closed: true, pen });
        }
    }

    fn cells(&mut self, bounds: Bounds, role: Role, pen: Pen) -> Area {
        let mut area = self.framed(bounds);
        if role == Role::Pending {
            // Inset, so that a frontier reads as separate cells.
            area = area.grown(-0.16 * self.view.camera.scale);
        } else {
            self.labels.keep_clear(area);
        }
        if role == Role::Chosen {
            self.block(area, Paint::faded(pen.paint.color, 0.16));
        }
        self.frame(area.grown(-0.5), pen);
        area
    }

    fn region(&mut self, points: Vec<Point>, paint: Paint) -> Option<Area> {
        let points = self.view.area.grown(8.0).clip_convex(points);
        let sum = points.iter().fold(Point::default(), |sum, &point| sum + point);
        let middle = (points.len() >= 3).then(|| sum * (1.0 / points.len() as f64))?;
        self.items.push(Item::Patch { points, paint });
        Some(Area::around(middle, 4.0, 4.0))
    }

    fn text(&mut self, at: Point, markup: &str, cells: f64, color: Rgb) {
        let (view, mut center) = (self.view, self.view.to_surface(at));
        let size =
            (cells * view.camera.scale / text_width(markup, 1.0).max(1.2)).min(view.text_size);
        if !view.area.contains(center) || size < 0.62 * view.text_size {
            return;
        }
        let reach = 15.0 * view.weight();
        let mut handles = self.handles.iter().take(CROWD).map(|handle| view.to_surface(handle.at));
        let handle = handles.find(|handle| handle.distance(center) < reach);
        if let Some(handle) = handle {
            // Aside, but not out of its cell, or it would seem to belong to the next.
            let room = (view.camera.scale - size) / 2.0 - 1.0;
            let shift = reach.min(room).max((center.y - handle.y).abs());
            center.y = handle.y + if center.y > handle.y { shift } else { -shift };
        }
        if !self.reserve_number(inked(center, markup, size)) {
            return;
        }
        let beneath = self.colors.get(&view.pixel_at(at)).copied();
        let hides_it = beneath.filter(|beneath| beneath.contrast(color) < 4.5);
        let paint = hides_it.map_or(color, |beneath| self.palette.legible_on(beneath)).into();
        let (area, first) =
            (Area::around(center, text_width(markup, size), size), self.items.len());
        if handle.is_some() || self.labels.is_crossed(area) {
            // What passes behind the text does not strike it out.
            self.block(
                area.grown(f64::from(handle.is_none())),
                beneath.unwrap_or(self.palette.paper),
            );
        }
        self.labels.avoid_pixel(area);
        self.items.push(Item::Text { center, markup: markup.to_owned(), size, paint });
        if handle.is_some() {
            self.over_handles.extend(self.items.drain(first..));
        }
    }

    /// The area of a point's symbol, if it is in view.
    fn spot(&mut self, center: Point, radius: f64) -> Option<Area> {
        let radius = radius * self.view.weight() * (0.55 + self.view.camera.scale / 64.0).min(1.0);
        let area = Some(Area::around(center, 2.0 * radius, 2.0 * radius))
            .filter(|area| area.overlaps(self.view.area))?;
        self.labels.keep_clear(area);
        Some(area)
    }

    fn dot(&mut self, center: Point, paint: Paint) -> Option<Area> {
        let area = self.spot(center, 4.0)?;
        self.items.push(Item::Disc { center, radius: area.width() / 2.0, paint });
        Some(area)
    }

    fn diamond(&mut self, center: Point, paint: Paint) -> Option<Area> {
        let area = self.spot(center, 6.0)?;
        for (radius, paint) in
            [(area.width() / 2.0 + 1.6, self.palette.paper.into()), (area.width() / 2.0, paint)]
        {
            let corners = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)];
            let points = corners.map(|(x, y)| center + Point::new(x, y) * radius).to_vec();
            self.items.push(Item::Patch { points, paint });
        }
        Some(area)
    }

    fn tile(&mut self, center: Point, cells: f64, paint: Paint) -> Option<Area> {
        let side = cells * self.view.camera.scale;
        let area = Some(Area::around(center, side, side))
            .filter(|area| side >= 2.0 && area.overlaps(self.view.area))?;
        self.block(area, self.palette.paper);
        self.block(area.grown(-(side / 10.0).min(1.5)), paint.color);
        Some(area)
    }

    fn arrow(&mut self, from: Point, to: Point, pen: Pen) {
        let length = from.distance(to);
        if length < 6.0 {
            return;
        }
        let head = (10.0 * self.view.weight()).min(0.45 * length);
        let neck = to.lerp(from, head / length);
        let wing = Point::new(to.y - neck.y, neck.x - to.x) * 0.5;
        self.path(vec![from, neck], Pen { dash: None, ..pen }, false);
        if self.view.area.contains(to) {
            self.items
                .push(Item::Patch { points: vec![to, neck + wing, neck - wing], paint: pen.paint });
        }
    }

    /// Strokes the parts of a path that are in view. Labels try not to cover one that `matters`.
    fn path(&mut self, mut points: Vec<Point>, pen: Pen, matters: bool) {
        let near = self.view.area.grown(8.0);
        let mut pieces: Vec<Vec<Point>> = Vec::new();
        // From far away, most corners of a long path are too close together to be seen.
        if points.len() > LONG_PATH {
            let last = points.pop();
            points.dedup_by(|next, kept| next.distance(*kept) < 1.5);
            points.extend(last);
        }
        for (from, to) in points.windows(2).filter_map(|pair| near.clip(pair[0], pair[1])) {
            match pieces.last_mut() {
                _ if from == to => continue,
                Some(piece) if piece.last() == Some(&from) => piece.push(to),
                _ => pieces.push(vec![from, to]),
            }
            if matters {
                self.labels.avoid(from, to);
            }
        }
        let sides = pieces.iter().flat_map(|piece| piece.windows(2));
        let length: f64 = sides.map(|side| side[0].distance(side[1])).sum();
        let pen = Pen { dash: pen.dash.filter(|dash| length / dash < MOST_DASHES), ..pen };
        self.items.extend(pieces.into_iter().map(|points| Item::Stroke {
            points,
            closed: false,
            pen,
        }));
    }

    pub(super) fn handles(&mut self, hot: Option<Grip>) {
        let (view, handles) = (self.view, self.handles);
        let shown: Vec<_> = handles
            .iter()
            .filter(|handle| view.plot().contains(view.to_surface(handle.at)))
            .collect();
        let is_crowded = shown.len() > CROWD;
        // In a crowd, handles that would hide one another are drawn once.
        let mut spots = HashSet::new();
        for Handle { grip, at, name, place } in shown {
            let (center, is_hot) = (view.to_surface(*at), hot == Some(*grip));
            if is_crowded && !is_hot && !spots.insert((center * 0.25).pixel()) {
                continue;
            }
            let full_size = if name.is_empty() { 6.0 } else { 8.5 };
            let radius = view.weight()
                * if is_crowded { 3.5 } else { (0.3 * view.camera.scale).clamp(5.0, full_size) };
            if is_hot {
                let paint = Paint::faded(self.palette.ideal, 0.25);
                self.items.push(Item::Disc { center, radius: radius + 6.0, paint });
            }
            self.items.push(Item::Disc { center, radius, paint: self.palette.ideal.into() });
            self.items.push(Item::Disc {
                center,
                radius: 0.68 * radius,
                paint: self.palette.paper.into(),
            });
            if !name.is_empty() && (is_hot || !is_crowded) {
                self.labels.keep_clear(Area::around(center, 2.0 * radius, 2.0 * radius));
                // Beside the handle's pixel, unless that is very large.
                let side = view.camera.scale.min(8.0 * radius).max(2.0 * radius);
                let anchor = Area::around(center, side, side);
                let (brief, color) = (format!("**{name}**"), self.palette.ideal);
                let full =
                    place.map(|place| format!("**{name} {}**", Voice::default().point(place)));
                let cell = Bounds::between(at.pixel(), at.pixel());
                self.labels.request(Label {
                    anchor,
                    cells: (grip.spec.kind == Kind::Pixel).then_some(cell),
                    brief: (full.is_some() && !is_hot).then(|| brief.clone()),
                    markup: full.unwrap_or(brief),
                    color,
                    is_detail: false,
                    is_quiet: false,
                });
            }
        }
    }
}
