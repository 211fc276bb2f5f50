//! The points of a problem that can be dragged. They follow from the kinds of its options.

use super::limits::COORDINATE;
use super::{Kind, Problem, Spec, Value};
use crate::geometry::{Axis, ExactPoint, Pixel, Point, Polygon, Size, ratio, vertex_name};

/// Which part of an option's value a handle holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Whole,
    /// One point of a polygon or a list. Only outlines have more than one chain.
    Vertex {
        chain: usize,
        index: usize,
    },
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Grip {
    pub spec: &'static Spec,
    pub part: Part,
}

impl PartialEq for Grip {
    fn eq(&self, other: &Self) -> bool {
        self.spec.id == other.spec.id && self.part == other.part
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Handle {
    pub grip: Grip,
    pub at: Point,
    /// Markup. Empty for a handle that needs no name.
    pub name: String,
    /// Where it is, if the name does not say so.
    pub place: Option<ExactPoint>,
}

impl Problem {
    pub fn handles(&self) -> Vec<Handle> {
        let mut handles = Vec::new();
        for spec in self.algorithm.options {
            let mut add = |part, at, name, place| {
                handles.push(Handle { grip: Grip { spec, part }, at, name, place })
            };
            match (spec.kind, self.value_of(spec.id)) {
                (_, Some(Value::Pixel(pixel))) => {
                    add(Part::Whole, pixel.into(), spec.label.to_owned(), Some(pixel.into()));
                }
                (_, Some(Value::Point(point))) => {
                    add(Part::Whole, point.into(), spec.label.to_owned(), Some(point));
                }
                (Kind::Radius { center, axis }, Some(Value::Integer(radius))) => {
                    // On the negative side, clear of the first steps, which start from the top.
                    let reach = if axis == Axis::X {
                        Pixel::new(-radius, 0)
                    } else {
                        Pixel::new(0, -radius)
                    };
                    add(
                        Part::Whole,
                        (self.pixel_of(center) + reach).into(),
                        format!("{} = {radius}", spec.label),
                        None,
                    );
                }
                (Kind::Size { .. }, _) => {
                    if let Some(size) = self.canvas_size() {
                        add(Part::Whole, size.bounds().corners().1, String::new(), None);
                    }
                }
                _ => {
                    for (chain, points) in self.chains(spec).iter().enumerate() {
                        for (index, &point) in points.iter().enumerate() {
                            let (name, place) = match spec.kind {
                                Kind::Outlines | Kind::Window => (String::new(), None),
                                _ => (vertex_name(index), Some(point)),
                            };
                            add(Part::Vertex { chain, index }, point.into(), name, place);
                        }
                    }
                }
            }
        }
        handles
    }

    /// Moves a handle as near to `to` as its option allows.
    pub fn drag(&mut self, Grip { spec, part }: Grip, to: Point) {
        match (spec.kind, part) {
            (_, Part::Vertex { chain, index }) => self.edit_chains(spec, |chains| {
                if let Some(vertex) = chains.get_mut(chain).and_then(|points| points.get_mut(index))
                {
                    *vertex = spec.kind.snap(to);
                }
            }),
            (Kind::Point, _) => self.set(spec, Some(Value::Point(spec.kind.snap(to)))),
            (Kind::Radius { center, axis }, _) => {
                let offset = to - self.pixel_of(center).into();
                let reach = match axis {
                    _ if self.radii().count() == 1 => offset.length(),
                    Axis::X => offset.x.abs(),
                    Axis::Y => offset.y.abs(),
                };
                self.set(spec, Some(Value::Integer((reach.round() as i64).min(COORDINATE))));
            }
            (Kind::Size { max }, _) => {
                let side = |border: f64| ((border + 0.5).round() as i64).clamp(1, max);
                self.resize_canvas(spec, Size { width: side(to.x), height: side(to.y) });
            }
            _ => self.set(spec, Some(Value::Pixel(snap(to)))),
        }
    }

    /// Adds a vertex, which then has this grip.
    pub fn insert_vertex(&mut self, Grip { spec, part }: Grip, at: Point) {
        let Part::Vertex { chain, index } = part else { return };
        self.edit_chains(spec, |chains| {
            if let Some(points) = chains.get_mut(chain).filter(|points| index <= points.len()) {
                points.insert(index, spec.kind.snap(at));
            }
        });
    }

    /// Removes a vertex, or a whole outline that has only three. Says whether it could.
    pub fn remove_vertex(&mut self, Grip { spec, part }: Grip) -> bool {
        let (Part::Vertex { chain, index }, before) = (part, self.clone()) else { return false };
        let fewest = *spec.kind.vertex_counts().start();
        self.edit_chains(spec, |chains| match chains.get_mut(chain) {
            Some(points) if points.len() > fewest.max(index) => _ = points.remove(index),
            Some(_) => _ = chains.remove(chain),
            None => {}
        });
        *self != before
    }

    fn radii(&self) -> impl Iterator<Item = &'static Spec> + use<> {
        self.algorithm.options.iter().filter(|spec| matches!(spec.kind, Kind::Radius { .. }))
    }

    /// The chains of points in an option: none, one, or for outlines any number.
    pub fn chains(&self, spec: &Spec) -> Vec<Vec<ExactPoint>> {
        let chain = |polygon: Polygon| polygon.vertices.into_iter().map(ExactPoint::from).collect();
        match self.value_of(spec.id) {
            Some(Value::Points(points)) => vec![points],
            Some(Value::Polygon(polygon)) => vec![chain(polygon)],
            Some(Value::Outlines(polygons)) => polygons.into_iter().map(chain).collect(),
            _ => Vec::new(),
        }
    }

    /// Changes an option's chains. Where it holds only one, that is the last of the list.
    pub fn edit_chains(&mut self, spec: &Spec, edit: impl FnOnce(&mut Vec<Vec<ExactPoint>>)) {
        let mut chains = self.chains(spec);
        edit(&mut chains);
        let polygon = |points: Vec<ExactPoint>| Polygon {
            vertices: points.into_iter().map(|point| Point::from(point).pixel()).collect(),
        };
        let value = match (spec.kind, chains.pop()) {
            (Kind::Outlines, last) => last.map(|last| {
                Value::Outlines(chains.into_iter().chain([last]).map(polygon).collect())
            }),
            (_, None) => return,
            (kind, Some(last)) if kind.has_exact_points() => Some(Value::Points(last)),
            (_, Some(last)) => Some(Value::Polygon(polygon(last))),
        };
        self.set(spec, value);
    }

    fn pixel_of(&self, id: &str) -> Pixel {
        match self.value_of(id) {
            Some(Value::Pixel(pixel)) => pixel,
            _ => Pixel::default(),
        }
    }
}

/// The nearest pixel within the limits.
pub(crate) fn snap(point: Point) -> Pixel {
    let Pixel { x, y } = point.pixel();
    Pixel::new(x.clamp(-COORDINATE, COORDINATE), y.clamp(-COORDINATE, COORDINATE))
}

impl Kind {
    /// The nearest place that an option of this kind can take: a pixel's center, or where decimals
    /// are allowed a tenth. Centers pull from a little way off, since most problems use them.
    pub fn snap(self, point: Point) -> ExactPoint {
        if !self.has_exact_points() {
            return snap(point).into();
        }
        let tenths = |v: f64| {
            let v = if (v - v.round()).abs() < 0.15 { v.round() } else { v };
            ratio(((10.0 * v).round() as i64).clamp(-10 * COORDINATE, 10 * COORDINATE), 10)
        };
        ExactPoint { x: tenths(point.x), y: tenths(point.y) }
    }
}
