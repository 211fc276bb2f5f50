//! The points of a problem that can be dragged. They follow from the kinds of its options.

use super::limits::COORDINATE;
use super::{Axis, Kind, Problem, Spec, Value};
use crate::geometry::{Picture, Pixel, Point, Polygon, Size, vertex_name};

/// Which part of an option's value a handle holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Whole,
    Vertex { polygon: usize, index: usize },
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
    pub label: String,
}

impl Problem {
    pub fn handles(&self) -> Vec<Handle> {
        let mut handles = Vec::new();
        for spec in self.algorithm.options {
            let mut add =
                |part, at, label| handles.push(Handle { grip: Grip { spec, part }, at, label });
            match (spec.kind, self.value_of(spec.id)) {
                (_, Some(Value::Pixel(pixel))) => {
                    add(Part::Whole, pixel.into(), format!("{} {pixel}", spec.label));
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
                    );
                }
                (Kind::Size { .. }, _) => {
                    if let Some(size) = self.canvas_size() {
                        add(Part::Whole, size.bounds().corners().1, String::new());
                    }
                }
                _ => {
                    for (polygon, shape) in self.polygons(spec).iter().enumerate() {
                        for (index, &vertex) in shape.vertices.iter().enumerate() {
                            let label = match spec.kind {
                                Kind::Outlines => String::new(),
                                _ => format!("{} {vertex}", vertex_name(index)),
                            };
                            add(Part::Vertex { polygon, index }, vertex.into(), label);
                        }
                    }
                }
            }
        }
        handles
    }

    /// Moves a handle as near to `to` as its option allows.
    pub fn drag(&mut self, Grip { spec, part }: Grip, to: Point) {
        let pixel = snap(to);
        match (spec.kind, part) {
            (_, Part::Vertex { polygon, index }) => self.edit_polygons(spec, |polygons| {
                if let Some(vertex) =
                    polygons.get_mut(polygon).and_then(|p| p.vertices.get_mut(index))
                {
                    *vertex = pixel;
                }
            }),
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
            _ => self.set(spec, Some(Value::Pixel(pixel))),
        }
    }

    /// Adds a vertex, which then has this grip.
    pub fn insert_vertex(&mut self, Grip { spec, part }: Grip, at: Point) {
        let Part::Vertex { polygon, index } = part else { return };
        self.edit_polygons(spec, |polygons| {
            if let Some(shape) =
                polygons.get_mut(polygon).filter(|shape| index <= shape.vertices.len())
            {
                shape.vertices.insert(index, snap(at));
            }
        });
    }

    /// Removes a vertex, or a whole outline that has only three. Says whether it could.
    pub fn remove_vertex(&mut self, Grip { spec, part }: Grip) -> bool {
        let (Part::Vertex { polygon, index }, before) = (part, self.clone()) else { return false };
        self.edit_polygons(spec, |polygons| match polygons.get_mut(polygon) {
            Some(shape) if shape.vertices.len() > 3.max(index) => _ = shape.vertices.remove(index),
            Some(_) => _ = polygons.remove(polygon),
            None => {}
        });
        *self != before
    }

    /// Colors pixels in the picture option `spec`. The first stroke turns what other options
    /// made, the `backdrop`, into that picture.
    pub fn paint(
        &mut self,
        spec: &Spec,
        backdrop: &Picture,
        pixels: impl Iterator<Item = Pixel>,
        color: u8,
    ) {
        let sources = self
            .algorithm
            .options
            .iter()
            .filter(|spec| matches!(spec.kind, Kind::Size { .. } | Kind::Outlines));
        let mut picture = match self.value_of(spec.id) {
            Some(Value::Picture(picture)) if !sources.clone().any(|source| self.has(source)) => {
                (*picture).clone()
            }
            _ => backdrop.clone(),
        };
        let changed: Vec<Pixel> =
            pixels.filter(|&pixel| picture.get(pixel).is_some_and(|old| old != color)).collect();
        if !changed.is_empty() {
            changed.into_iter().for_each(|pixel| picture.set(pixel, color));
            sources.for_each(|source| self.set(source, None));
            self.set(spec, Some(Value::Picture(picture.into())));
        }
    }

    fn radii(&self) -> impl Iterator<Item = &'static Spec> + use<> {
        self.algorithm.options.iter().filter(|spec| matches!(spec.kind, Kind::Radius { .. }))
    }

    /// The polygons in an option: none, one, or for outlines any number.
    pub fn polygons(&self, spec: &Spec) -> Vec<Polygon> {
        match self.value_of(spec.id) {
            Some(Value::Polygon(polygon)) => vec![polygon],
            Some(Value::Outlines(polygons)) => polygons,
            _ => Vec::new(),
        }
    }

    /// Changes an option's polygons. Where it holds only one, that is the last of the list.
    pub fn edit_polygons(&mut self, spec: &Spec, edit: impl FnOnce(&mut Vec<Polygon>)) {
        let mut polygons = self.polygons(spec);
        edit(&mut polygons);
        if spec.kind == Kind::Outlines {
            self.set(spec, (!polygons.is_empty()).then_some(Value::Outlines(polygons)));
        } else if let Some(polygon) = polygons.pop() {
            self.set(spec, Some(Value::Polygon(polygon)));
        }
    }

    /// The size given, or that of the picture given in its place.
    pub fn canvas_size(&self) -> Option<Size> {
        self.algorithm.options.iter().find_map(|spec| match self.value_of(spec.id)? {
            Value::Size(size) => Some(size),
            Value::Picture(picture) => Some(picture.size()),
            _ => None,
        })
    }

    /// Sets an option as a form does, where a size and a picture give way to each other.
    pub fn enter(&mut self, spec: &Spec, value: Option<Value>) {
        if let Some(Value::Size(size)) = value {
            return self.resize_canvas(spec, size);
        }
        if matches!(spec.kind, Kind::Picture { .. }) {
            let size = self.canvas_size().filter(|_| value.is_none()).map(Value::Size);
            let mut options = self.algorithm.options.iter();
            options
                .find(|spec| matches!(spec.kind, Kind::Size { .. }))
                .into_iter()
                .for_each(|spec| self.set(spec, size.clone()));
        }
        self.set(spec, value);
    }

    /// Sets the size option `spec`, or crops or pads the picture given in its place.
    fn resize_canvas(&mut self, spec: &Spec, size: Size) {
        let resized = self.given().find_map(|(spec, value)| match value {
            Value::Picture(picture) => Some((spec, Value::Picture(picture.resized(size).into()))),
            _ => None,
        });
        let (spec, value) = resized.unwrap_or((spec, Value::Size(size)));
        self.set(spec, Some(value));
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
