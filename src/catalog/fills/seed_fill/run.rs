//! Records a seed fill in as little memory as will do, and reads the rest back from the pictures.

use super::Method;
use crate::algorithms::fills::worklist::{Visit, Worklist, queue, recursion, stack};
use crate::catalog::fills::canvas::Canvas;
use crate::catalog::prelude::*;

/// What sets one seed fill apart: its function, and the words for its test of a pixel.
pub(in crate::catalog::fills) trait Test: Send + Sync + 'static {
    /// Runs the book's function on a copy of the canvas.
    fn fill(
        &self,
        canvas: &Canvas,
        waiting: impl Worklist,
        look: impl FnMut(Visit, usize, bool),
    ) -> Picture;

    /// The color that the test compares with, for the set-up.
    fn setup(&self) -> String;

    /// Why a pixel of the color `found` is filled or not, as a clause and as a comparison.
    fn verdict(&self, found: u8, fills: bool) -> (&'static str, String);

    /// A note on a look at a pixel that had the color `original` before the fill.
    fn note(&self, _original: u8) -> Option<&'static str> {
        None
    }

    /// Whether the function returns before its first look.
    fn gives_up(&self) -> bool {
        false
    }

    /// The pseudocode before the first look.
    fn opening(&self, _is_first: bool, _code: &mut Code) {}

    /// The pseudocode of the test. `refused` is the color read, if the pixel is not filled.
    fn code(&self, refused: Option<u8>, skip: &str, code: &mut Code);
}

pub(in crate::catalog::fills) fn record(canvas: Canvas, test: impl Test, method: Method) -> Trace {
    let (mut trace, size) = (Recorder::over(&canvas.picture), canvas.picture.size());
    let mut arrivals =
        vec![Arrival { direction: None, depth: U24::new(0) }; (size.width * size.height) as usize];
    let mut filling_steps = Vec::new();
    let after = fill(
        &canvas,
        &test,
        method,
        // It runs millions of times, and a call would take as long as its work.
        #[inline(always)]
        |visit, depth, fills| {
            if fills && let Some(index) = size.index(visit.pixel()) {
                arrivals[index] =
                    Arrival { direction: visit.direction, depth: U24::new(depth as u32) };
                if method != Method::Recursive {
                    filling_steps.push(trace.steps().len() as u32);
                }
                trace.paint(visit.pixel(), Ink::Palette(canvas.fill));
            }
            trace.step(Step::new(visit));
        },
    );
    if test.gives_up() {
        trace.step(Step::new(Visit::seed(canvas.seed)));
    }
    trace.finish(SeedFill { canvas, after, arrivals, filling_steps, test, method })
}

fn fill(
    canvas: &Canvas,
    test: &impl Test,
    method: Method,
    look: impl FnMut(Visit, usize, bool),
) -> Picture {
    match method {
        Method::Recursive => test.fill(canvas, recursion(&canvas.neighbors), look),
        Method::Stack => test.fill(canvas, stack(&canvas.neighbors), look),
        Method::Queue => test.fill(canvas, queue(&canvas.neighbors), look),
    }
}

pub(super) struct SeedFill<T> {
    /// As it was before the fill.
    pub canvas: Canvas,
    pub after: Picture,
    /// For each pixel that was filled, the move that reached it. Following these back gives the
    /// whole stack at any step, so no stack is ever copied.
    arrivals: Vec<Arrival>,
    /// For a stack or a queue, whose length follows from these.
    filling_steps: Vec<u32>,
    pub test: T,
    pub method: Method,
}

#[derive(Clone, Copy)]
struct Arrival {
    direction: Option<Direction>,
    depth: U24,
}

impl<T> SeedFill<T> {
    /// How many entries wait at a step, counting its own.
    pub fn depth(&self, at: At<Step>) -> usize {
        if self.method == Method::Recursive {
            let caller = at.visit().origin().and_then(|origin| self.after.size().index(origin));
            return 1 + caller.map_or(0, |index| self.arrivals[index].depth.get() as usize);
        }
        // Each step has taken one entry, and each fill has added its neighbors.
        let fills = self.filling_steps.partition_point(|&k| (k as usize) < at.k);
        1 + fills * self.canvas.neighbors.len() - at.k
    }

    /// The visit that filled a pixel, if one did.
    fn filler(&self, pixel: Pixel) -> Option<Visit> {
        let direction = self.arrivals[self.after.size().index(pixel)?].direction;
        let was_filled = self.after.get(pixel) != self.canvas.picture.get(pixel);
        was_filled.then(|| Visit { at: pixel.into(), direction })
    }

    /// The visit that asked for this one. The seed has none.
    pub fn caller(&self, visit: Visit) -> Option<Visit> {
        self.filler(visit.origin()?)
    }

    /// No pixel is reached twice by the same move, so the move tells its visits apart.
    pub fn fills(&self, step: &Step) -> bool {
        self.filler(step.pixel()) == Some(step.visit())
    }

    /// The color read. The first look at a pixel settles it, so any other finds its last color.
    pub fn found(&self, step: &Step) -> Option<u8> {
        if self.fills(step) { &self.canvas.picture } else { &self.after }.get(step.pixel())
    }
}

impl Visit {
    /// The pixel that asked for this one.
    pub(super) fn origin(self) -> Option<Pixel> {
        Some(self.pixel() - self.direction?.offset())
    }
}

/// A visit in four bytes, since a large fill has millions: x + 1 and y + 1 in 12 bits each, and the move.
pub(super) struct Step(u32);

const _: () = assert!(limits::CANVAS + 2 < 1 << 12);

impl Step {
    #[inline(always)]
    fn new(visit: Visit) -> Self {
        let (Pixel { x, y }, way) =
            (visit.pixel(), visit.direction.map_or(8, |direction| direction as u32));
        Self((x + 1) as u32 | ((y + 1) as u32) << 12 | way << 24)
    }

    pub fn pixel(&self) -> Pixel {
        Pixel::new(i64::from(self.0 & 0xfff) - 1, i64::from(self.0 >> 12 & 0xfff) - 1)
    }

    pub fn visit(&self) -> Visit {
        Visit {
            at: self.pixel().into(),
            direction: Direction::ALL.get(self.0 as usize >> 24).copied(),
        }
    }
}
