//! Changes to a canvas, where a picture and the options that it stands in for give way to each other.

use super::{Kind, Problem, Spec, Value};
use crate::geometry::{Picture, Pixel, Size};

impl Problem {
    /// Colors cells in the picture option `spec`. The first stroke turns what other options
    /// made, the `backdrop`, into that picture.
    pub fn paint(
        &mut self,
        spec: &Spec,
        backdrop: &Picture,
        cells: impl Iterator<Item = Pixel>,
        color: u8,
    ) {
        let is_source =
            |spec: &&Spec| matches!(spec.kind, Kind::Size { .. } | Kind::Outlines | Kind::Text);
        let sources = self.algorithm.options.iter().filter(is_source);
        let mut picture = match self.value_of(spec.id) {
            Some(Value::Picture(picture)) if !sources.clone().any(|source| self.has(source)) => {
                (*picture).clone()
            }
            _ => backdrop.clone(),
        };
        let changed: Vec<Pixel> =
            cells.filter(|&cell| picture.get(cell).is_some_and(|old| old != color)).collect();
        if !changed.is_empty() {
            changed.into_iter().for_each(|cell| picture.set(cell, color));
            sources.for_each(|source| self.set(source, None));
            self.set(spec, Some(Value::Picture(picture.into())));
        }
    }

    /// The size given, or that of the picture given in its place.
    pub fn canvas_size(&self) -> Option<Size> {
        self.algorithm.options.iter().find_map(|spec| match self.value_of(spec.id)? {
            Value::Size(size) => Some(size),
            Value::Picture(picture) if spec.kind != Kind::Pattern => Some(picture.size()),
            _ => None,
        })
    }

    /// Sets an option as a form does.
    pub fn enter(&mut self, spec: &Spec, value: Option<Value>) {
        if let Some(Value::Size(size)) = value {
            return self.resize_canvas(spec, size);
        }
        let size = self.canvas_size().map(Value::Size);
        for other in self.algorithm.options {
            match (spec.kind, other.kind) {
                (Kind::Picture { .. }, Kind::Size { .. }) => {
                    self.set(other, size.clone().filter(|_| value.is_none()))
                }
                (Kind::Picture { .. }, Kind::Text) | (Kind::Text, Kind::Picture { .. })
                    if value.is_some() =>
                {
                    self.set(other, None)
                }
                _ => {}
            }
        }
        self.set(spec, value);
    }

    /// Sets the size option `spec`, or crops or pads the picture given in its place.
    pub(super) fn resize_canvas(&mut self, spec: &Spec, size: Size) {
        let resized = self.given().find_map(|(spec, value)| match value {
            Value::Picture(picture) => Some((spec, Value::Picture(picture.resized(size).into()))),
            _ => None,
        });
        let (spec, value) = resized.unwrap_or((spec, Value::Size(size)));
        self.set(spec, Some(value));
    }
}
