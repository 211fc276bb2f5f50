//! Spreading from a seed, as flood fill and boundary fill both do.
//!
//! Look at a pixel. If it should be filled, fill it and look at its neighbors. The two algorithms
//! differ only in that test, and the three worklists only in the order of looking.

use std::collections::VecDeque;

use super::canvas::Canvas;
use crate::algorithms::prelude::*;

/// The recursion of the books. Its call stack is a `Vec`, since a million calls would overflow
/// the machine's.
fn recursive(seed: Visit, neighbors: usize, mut look: impl FnMut(Visit, usize) -> Option<Visit>) {
    // Each open call holds the next call that it will make.
    let mut calls = Vec::from_iter(look(seed, 1));
    while let Some(open) = calls.last_mut() {
        if usize::from(open.neighbor) == neighbors {
            calls.pop();
            continue;
        }
        let call = *open;
        open.neighbor += 1;
        calls.extend(look(call, calls.len() + 1));
    }
}

/// The same work with a list of pixels that wait to be looked at.
fn with_list(
    seed: Visit,
    neighbors: usize,
    worklist: Worklist,
    mut look: impl FnMut(Visit, usize) -> Option<Visit>,
) {
    let mut list = VecDeque::from([seed]);
    while let Some(visit) =
        if worklist == Worklist::Queue { list.pop_front() } else { list.pop_back() }
    {
        if let Some(first) = look(visit, list.len() + 1) {
            list.extend((0..neighbors as u8).map(|neighbor| Visit { neighbor, ..first }));
        }
    }
}

/// Runs a fill that spreads over the colors for which `test` holds.
pub(super) fn seed_fill(mut canvas: Canvas, test: Test, worklist: Worklist) -> Trace {
    let mut trace = Recorder::over(&canvas.picture);
    let (before, neighbors) = (canvas.picture.clone(), canvas.neighbors.len());
    // Looks at one pixel. If it fills it, it gives the visit to its first neighbor.
    let look = |visit: Visit, depth: usize| {
        let pixel = visit.pixel(&canvas, trace.steps());
        let found = canvas.picture.get(pixel);
        let fills = found.is_some_and(|color| test.accepts(color, canvas.fill));
        if fills {
            canvas.picture.set(pixel, canvas.fill);
            trace.paint(pixel, Ink::Palette(canvas.fill));
        }
        let k = trace.step(Step::new(pixel, found, fills, depth, visit));
        fills.then_some(Visit { parent: k as u32, neighbor: 0 })
    };
    match worklist {
        Worklist::Recursive => recursive(Visit::SEED, neighbors, look),
        Worklist::Stack | Worklist::Queue => with_list(Visit::SEED, neighbors, worklist, look),
    }
    trace.finish(SeedFill { canvas, before, test, worklist })
}

/// The greatest depth in the table of a flood fill, found without recording its steps.
pub(super) fn deepest_flood(canvas: &Canvas, worklist: Worklist) -> usize {
    let (mut picture, test) = (canvas.picture.clone(), Test::Flood { old: canvas.old });
    let (width, neighbors) = (picture.size().width, canvas.neighbors.len());
    let mut deepest = 0;
    // With no steps to point at, a parent is the number of a pixel.
    let look = |visit: Visit, depth: usize| {
        deepest = deepest.max(depth);
        let parent = Pixel::new(i64::from(visit.parent) % width, i64::from(visit.parent) / width);
        let pixel = match visit {
            Visit::SEED => canvas.seed,
            _ => parent + canvas.neighbors[usize::from(visit.neighbor)].offset(),
        };
        picture.get(pixel).filter(|&color| test.accepts(color, canvas.fill))?;
        picture.set(pixel, canvas.fill);
        Some(Visit { parent: (pixel.y * width + pixel.x) as u32, neighbor: 0 })
    };
    match worklist {
        Worklist::Recursive => recursive(Visit::SEED, neighbors, look),
        Worklist::Stack | Worklist::Queue => with_list(Visit::SEED, neighbors, worklist, look),
    }
    deepest
}

/// Which pixels are filled.
#[derive(Clone, Copy)]
pub(super) enum Test {
    /// Those of the old color.
    Flood { old: u8 },
    /// Those that are not of the boundary color.
    Boundary { boundary: u8 },
}

impl Test {
    /// A pixel in the fill color is never filled again, or the fill would not end.
    fn accepts(self, color: u8, fill: u8) -> bool {
        color != fill
            && match self {
                Self::Flood { old } => color == old,
                Self::Boundary { boundary } => color != boundary,
            }
    }
}

choices! {
    pub(super) enum Worklist {
        Recursive = "recursive", "Recursion";
        Stack = "stack", "A stack";
        Queue = "queue", "A queue";
    }
}

pub(super) const WORKLIST: Opt<Worklist> =
    Opt::choice("worklist", "Method").help("How the pixels that wait to be looked at are kept");

pub(super) struct SeedFill {
    /// As the fill left it.
    pub canvas: Canvas,
    pub before: Picture,
    pub test: Test,
    pub worklist: Worklist,
}

/// A call or a list entry: one neighbor of the pixel that step `parent` filled. Following parents
/// gives the whole stack at any step, so no stack is ever copied.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Visit {
    pub parent: u32,
    /// An index into the order of neighbors.
    pub neighbor: u8,
}

impl Visit {
    pub const SEED: Self = Self { parent: u32::MAX, neighbor: 0 };

    pub fn pixel(self, canvas: &Canvas, steps: &[Step]) -> Pixel {
        match steps.get(self.parent as usize) {
            Some(parent) => parent.pixel() + canvas.neighbors[usize::from(self.neighbor)].offset(),
            None => canvas.seed,
        }
    }
}

/// Sixteen bytes, since a large fill has millions.
pub(super) struct Step {
    x: i16,
    y: i16,
    parent: u32,
    neighbor: u8,
    pub depth: u32,
    pub found: Option<u8>,
    pub fills: bool,
}

impl Step {
    fn new(
        pixel: Pixel,
        found: Option<u8>,
        fills: bool,
        depth: usize,
        Visit { parent, neighbor }: Visit,
    ) -> Self {
        Self {
            x: pixel.x as i16,
            y: pixel.y as i16,
            parent,
            neighbor,
            depth: depth as u32,
            found,
            fills,
        }
    }

    pub fn pixel(&self) -> Pixel {
        Pixel::new(self.x.into(), self.y.into())
    }

    pub fn visit(&self) -> Visit {
        Visit { parent: self.parent, neighbor: self.neighbor }
    }
}
