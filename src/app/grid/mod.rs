//! The pixel grid: looking around it, and drawing a figure on it.

mod bar;
mod editor;
mod paint;
mod target;

pub(super) use editor::Editor;

use std::sync::Arc;

use eframe::egui::{self, Id, PointerButton, Pos2, Rect, Response, Role, Sense, Ui, WidgetInfo};

use super::look::widgets;
use super::state::Stage;
use crate::figure::{Area, Camera, Scene, View};
use crate::geometry::{Bounds, Direction, Pixel, Point};
use crate::problem::handles::Grip;
use crate::trace::{self, Annotations, Paper, Shape, Trace, Voice};
use paint::Painting;

/// The corner of the grid that the zoom buttons take.
const BUTTONS: Point = Point::new(152.0, 40.0);

pub(super) fn point(pos: Pos2) -> Point {
    Point::new(pos.x.into(), pos.y.into())
}

pub(super) fn pos(point: Point) -> Pos2 {
    Pos2::new(point.x as f32, point.y as f32)
}

pub(super) struct Grid {
    id: Id,
    /// As last drawn.
    pub view: View,
    /// Whether the view keeps to the whole shape, as it does until the user takes over.
    is_fitted: bool,
    /// From when a second finger comes down until the last one is lifted.
    is_pinched: bool,
    /// The last painting and what it shows, so that a frame that changes neither builds nothing.
    drawn: Option<(Shown, Painting)>,
}

/// What is drawn over and around the step.
#[derive(Clone, Default)]
pub(super) struct Layers {
    /// The handle under the pointer.
    pub hot: Option<Grip>,
    pub overlay: Annotations,
    /// Another run at its step, drawn as rings.
    pub ghost: Option<(Arc<Trace>, usize)>,
    /// What a fitted view holds, if not just this run.
    pub extent: Option<Bounds>,
    /// The few cells that it holds in place of that.
    pub close_up: Option<Bounds>,
    /// Whether the zoom buttons lie on this grid.
    pub has_buttons: bool,
    pub hides_labels: bool,
    pub hides_scenery: bool,
    pub hides_handles: bool,
}

/// All that a figure depends on.
struct Shown {
    trace: Arc<Trace>,
    layers: Layers,
    step: (usize, Option<usize>),
    /// Its annotations, and whether the step's pixels show.
    question: Option<(Annotations, bool)>,
    look: (Voice, View, bool),
}

impl PartialEq for Shown {
    fn eq(&self, other: &Self) -> bool {
        let key = |Self { trace, layers, step, look, .. }: &Self| {
            let ghost = layers.ghost.as_ref().map(|(trace, step)| (Arc::as_ptr(trace), *step));
            (
                Arc::as_ptr(trace),
                ghost,
                layers.hot,
                layers.has_buttons,
                (layers.hides_labels, layers.hides_scenery, layers.hides_handles),
                *step,
                *look,
            )
        };
        key(self) == key(other)
            && self.question == other.question
            && self.layers.overlay == other.layers.overlay
    }
}

impl Grid {
    pub fn new(name: &str, camera: Option<Camera>) -> Self {
        let view = View::new(camera.unwrap_or_default(), Area::default());
        Self {
            id: Id::unique(name),
            view,
            is_fitted: camera.is_none(),
            is_pinched: false,
            drawn: None,
        }
    }

    /// The camera, if the user has set it.
    pub fn chosen_camera(&self) -> Option<Camera> {
        (!self.is_fitted).then_some(self.view.camera)
    }

    pub fn fit(&mut self) {
        self.is_fitted = true;
    }

    pub fn hold_still(&mut self) {
        self.is_fitted = false;
    }

    pub fn shows_all(&self, bounds: Bounds) -> bool {
        self.view.visible().union(bounds) == self.view.visible()
    }

    /// Brings a pixel back into view if it has left.
    pub fn follow(&mut self, pixel: Pixel) {
        if !self.is_fitted && !self.view.shows(pixel) {
            self.view.camera.center = pixel.into();
        }
    }

    /// Zooms about the pointer if it is on the grid, or else about `focus` if that is in view.
    pub fn zoom(&mut self, ctx: &egui::Context, factor: f64, focus: Pixel) {
        let pointer = self.response(ctx).and_then(|response| response.hover_pos()).map(point);
        let focus = self.view.shows(focus).then(|| self.view.to_surface(focus));
        self.aim(self.view.zoomed(factor, pointer.or(focus).unwrap_or(self.view.plot().center())));
    }

    /// Pans toward a side of the screen.
    pub fn look(&mut self, direction: Direction) {
        let Point { x, y } = direction.offset().into();
        self.aim(self.view.panned(Point::new(-x, y) * 80.0));
    }

    /// This frame's pointer events, which egui knows before the grid is drawn.
    fn response(&self, ctx: &egui::Context) -> Option<Response> {
        ctx.read_response(self.id)
    }

    /// Two fingers zoom and pan. Says whether they have the grid, and so nothing else may.
    fn pinch(&mut self, response: &Response) -> bool {
        let (fingers, is_touched) =
            response.ctx.input(|input| (input.multi_touch(), input.any_touches()));
        let is_own = self.is_pinched || response.is_pointer_button_down_on();
        if let Some(fingers) = fingers.filter(|_| is_own) {
            self.is_pinched = true;
            self.aim(self.view.panned(point(fingers.translation_delta.to_pos2())));
            self.aim(self.view.zoomed(fingers.zoom_delta.into(), point(fingers.center_pos)));
        }
        let was_pinched = self.is_pinched;
        self.is_pinched &= is_touched;
        was_pinched
    }

    /// The wheel and a touchpad zoom. A drag pans, unless the primary button is `taken`.
    fn navigate(&mut self, response: &Response, is_taken: bool) {
        if let Some(pointer) = response.hover_pos() {
            let (scroll, pinch) =
                response.ctx.input(|input| (input.smooth_scroll_delta(), input.zoom_delta()));
            let factor = f64::from(pinch * (scroll.y / 240.0).exp());
            if factor != 1.0 {
                self.aim(self.view.zoomed(factor, point(pointer)));
            }
            if scroll.x != 0.0 {
                self.aim(self.view.panned(Point::new(scroll.x.into(), 0.0)));
            }
        }
        if response.dragged() && !(is_taken && response.dragged_by(PointerButton::Primary)) {
            self.aim(self.view.panned(point(response.drag_delta().to_pos2())));
            response.ctx.set_cursor_icon(egui::CursorIcon::Grabbing);
        }
    }

    fn aim(&mut self, camera: Camera) {
        self.view.camera = camera;
        self.is_fitted = false;
    }

    /// Takes over the camera of the grid beside it.
    pub fn mirror(&mut self, other: &Self) {
        (self.view.camera, self.is_fitted) = (other.view.camera, other.is_fitted);
    }

    /// For a grid with nothing to edit: pans and zooms, and gives the pixel that was clicked.
    pub fn read_click(&mut self, ctx: &egui::Context) -> Option<Pixel> {
        let response = self.response(ctx).filter(|response| !self.pinch(response))?;
        self.navigate(&response, false);
        let clicked =
            response.interact_pointer_pos().filter(|_| widgets::clicked_once(&response)).map(point);
        clicked
            .filter(|&at| self.view.plot().contains(at))
            .map(|at| self.view.pixel_at(self.view.to_grid(at)))
    }

    pub fn has_pointer(&self, ctx: &egui::Context) -> bool {
        self.response(ctx).is_some_and(|response| {
            response.hovered() || response.dragged() || response.drag_stopped()
        })
    }

    pub fn draw(&mut self, ui: &Ui, rect: Rect, stage: &Stage, mut layers: Layers) {
        let response = ui.interact(rect, self.id, Sense::CLICK | Sense::DRAG);
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Pixel grid"));
        let Stage { session, palette, voice, lit, .. } = *stage;
        self.view.area = Area::between(point(rect.min), point(rect.max));
        self.view.y_down = voice.y_down;
        self.view.is_corner_aligned = session.trace.paper() == Paper::CornerAligned;
        if self.is_fitted {
            let bounds = layers.extent.unwrap_or_else(|| session.trace.bounds());
            let covered = if layers.has_buttons { BUTTONS } else { Point::default() };
            let close_up = layers
                .close_up
                .or_else(|| stage.state.looks_closely.then(|| around_step(stage)))
                .or(stage.preferences.look.zoom);
            self.view.camera = close_up.map_or_else(
                || self.view.fitting(bounds, covered),
                |cells| self.view.close_to(cells),
            );
        }
        if let Some(inquiry) = stage.inquiry() {
            // Unless this step decided the cell, its labels are beside the point and may lie on it.
            layers.hides_labels |= inquiry.account.as_ref().is_some_and(|it| it.step.is_none());
            layers
                .overlay
                .add(trace::Role::Probe, Shape::Polygon(frame_around(inquiry.cell, &self.view)));
        }

        let (step, view, trace) = (session.step, self.view, &*session.trace);
        let lit = lit.filter(|&lit| lit < trace.count() && !(stage.hides_future() && lit > step));
        let shown = Shown {
            trace: session.trace.clone(),
            layers,
            step: (step, lit),
            question: stage
                .question
                .as_ref()
                .map(|question| (question.annotations.clone(), question.shows_pixels)),
            look: (voice, view, palette.is_dark),
        };
        if self.drawn.as_ref().is_none_or(|(drawn, _)| *drawn != shown) {
            let (layers, corner) = (&shown.layers, view.plot().max);
            let handles = if layers.hides_handles { Vec::new() } else { session.problem.handles() };
            let scene = Scene {
                question: stage.question.as_ref(),
                ghost: layers.ghost.as_ref().map(|(trace, step)| (&**trace, *step)),
                handles: &handles,
                hot: layers.hot,
                lit,
                overlay: &layers.overlay,
                covered: layers.has_buttons.then(|| Area::between(corner, corner - BUTTONS)),
                hides_labels: layers.hides_labels,
                hides_scenery: layers.hides_scenery,
                voice,
                ..Scene::new(trace, step, view, palette)
            };
            let painting = Painting::new(ui.ctx(), scene.figure());
            self.drawn = Some((shown, painting));
        }
        if let Some((_, painting)) = &self.drawn {
            painting.paint(&ui.painter_at(rect));
        }
        if let Some(headway) = session.headway() {
            bar::show_headway(ui, rect, headway, stage);
        }
    }
}

fn around_step(stage: &Stage) -> Bounds {
    // The view must not point at the answer to a question.
    let is_hidden = stage.question.as_ref().is_some_and(|question| !question.shows_pixels);
    let own = stage.inquiry().map(|inquiry| inquiry.cell);
    let focus = own.unwrap_or_else(|| {
        stage.session.trace.focus(stage.session.step.saturating_sub(is_hidden.into()))
    });
    Bounds::between(focus, focus).grown(2)
}

/// Outside the frames that a step may give the same cell.
fn frame_around(cell: Pixel, view: &View) -> Vec<Point> {
    let reach = 0.5 + 4.0 / view.camera.scale;
    Area::around(view.center_of(cell), 2.0 * reach, 2.0 * reach).corners().to_vec()
}

#[cfg(test)]
impl Grid {
    pub fn trace_shown(&self) -> &Trace {
        &self.drawn.as_ref().unwrap().0.trace
    }

    /// The number of steps whose pixels were last drawn.
    pub fn steps_shown(&self) -> usize {
        let Shown { step: (step, _), question, .. } = &self.drawn.as_ref().unwrap().0;
        step + usize::from(question.as_ref().is_none_or(|(_, shows_pixels)| *shows_pixels))
    }
}
