//! Two runs in one figure, side by side or on one grid.

use super::{Drawing, PALETTE};
use crate::figure::{Area, Figure, Item, Scene, View, text_width};
use crate::geometry::{Bounds, Pixel, Point};
use crate::problem::handles::Handle;
use crate::trace::{Annotations, Role, Shape, Trace};

/// The pixels within some bounds that differ, once the two runs have come to these steps.
pub(crate) type Differing<'a> = Box<dyn Fn([usize; 2], Bounds) -> Vec<Pixel> + 'a>;

/// The second run of a comparison.
pub(crate) struct Rival<'a> {
    pub trace: &'a Trace,
    pub handles: Vec<Handle>,
    /// Of both runs, as markup.
    pub names: [String; 2],
    pub is_overlaid: bool,
    pub differing: Differing<'a>,
}

impl Rival<'_> {
    /// The place of each grid, each under a strip for its name. `view` starts at the origin.
    fn views(&self, view: View) -> Vec<View> {
        let (size, strip) = (view.area.max, (2.0 * view.text_size).round());
        let apart = if size.x > 1.6 * size.y {
            Point::new(0.0, size.y + 2.0 * strip)
        } else {
            Point::new(size.x + strip, 0.0)
        };
        let corners = [Point::new(0.0, strip), Point::new(0.0, strip) + apart];
        let placed = corners.map(|min| View { area: Area { min, max: min + size }, ..view });
        placed[..if self.is_overlaid { 1 } else { 2 }].to_vec()
    }

    pub(super) fn area(&self, view: View) -> Area {
        Area {
            min: Point::default(),
            max: self.views(view).last().map_or(view.area.max, |last| last.area.max),
        }
    }

    pub(super) fn figure(&self, own: &Drawing, step: usize) -> Figure {
        let (steps, views) =
            ([own.trace, self.trace].map(|trace| step.min(trace.last())), self.views(own.view));
        let mut overlay = Annotations::default();
        for pixel in (self.differing)(steps, own.view.visible()) {
            overlay.add(Role::Flaw, Shape::Cross(pixel));
        }
        let runs = [(own.trace, &own.handles), (self.trace, &self.handles)];
        let mut items = Vec::new();
        for ((&view, (trace, handles)), step) in views.iter().zip(runs).zip(steps) {
            let ghost = self.is_overlaid.then_some((self.trace, steps[1]));
            let scene = Scene {
                handles,
                ghost,
                overlay: &overlay,
                voice: own.voice,
                ..Scene::new(trace, step, view, PALETTE)
            };
            items.extend(scene.figure().items);
        }
        // A grid reaches a little past its area, so what lies around the grids is painted last.
        let paper = |area| Item::Block { area, radius: 0.0, paint: PALETTE.paper.into() };
        if let [first, second] = views[..] {
            let (first, second) = (first.area, second.area);
            let is_stacked = second.min.y > first.min.y;
            items.push(paper(if is_stacked {
                Area::between(first.max, second.min)
            } else {
                Area::between(first.max, Point::new(second.min.x, 0.0))
            }));
        }
        let names = if self.is_overlaid {
            [format!("■ {}     ◯ {}", self.names[0], self.names[1]), String::new()]
        } else {
            self.names.clone()
        };
        for (View { area, text_size: em, .. }, markup) in views.into_iter().zip(names) {
            let strip =
                Area::between(area.min, Point::new(area.max.x, area.min.y - (2.0 * em).round()));
            let size = em.min((strip.width() - em) / text_width(&markup, 1.0));
            items.extend([
                paper(strip),
                Item::Text { center: strip.center(), markup, size, paint: PALETTE.text.into() },
            ]);
        }
        Figure { items }
    }
}
