//! A run as an animated GIF: a frame to a step, with a caption under it.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::io::{self, Write};

use color_quant::NeuQuant;
use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};

use super::raster::{Canvas, Rgba};
use super::{Drawing, PALETTE};
use crate::figure::{Area, Item, text_width};
use crate::geometry::Point;
use crate::trace::Progress;

const MOST_FRAMES: usize = 200;
/// Times are in hundredths of a second. A run takes about this long, within the limits on a frame.
const DURATION: usize = 2000;
const FRAME_TIMES: (usize, usize) = (10, 100);
const LAST_FRAME_TIME: u16 = 300;
/// The palette index of a pixel that stays as it was.
const UNCHANGED: u8 = 0;

/// The steps that get a frame: evenly spread, with the first and the last among them.
#[derive(Clone, Copy)]
pub(super) struct Steps {
    last: usize,
    frames: usize,
}

impl Steps {
    pub fn up_to(last: usize) -> Self {
        Self { last, frames: MOST_FRAMES.min(last + 1) }
    }

    pub fn sampling(self) -> Option<String> {
        let Self { last, frames } = self;
        (frames <= last).then(|| format!("sampled: {frames} of {} steps are shown", last + 1))
    }

    fn of_frame(self, frame: usize) -> usize {
        frame * self.last / (self.frames - 1).max(1)
    }
}

pub(super) fn write(
    drawing: &Drawing,
    steps: Steps,
    out: &mut dyn Write,
    progress: &Progress,
) -> io::Result<()> {
    let (area, em) = (drawing.area(), drawing.view.text_size);
    let ems = if steps.sampling().is_some() { 4.0 } else { 2.6 };
    let strip = Area {
        min: Point::new(0.0, area.max.y),
        max: area.max + Point::new(0.0, (ems * em).round()),
    };
    let mut canvas = Canvas::new(strip.max);
    // Transparent, so that every pixel of the first frame differs.
    let mut before = vec![[0; 4]; canvas.pixels.len()];
    let mut encoder =
        Encoder::new(out, canvas.width as u16, canvas.height as u16, &[]).map_err(cause)?;
    encoder.set_repeat(Repeat::Infinite).map_err(cause)?;
    let time = (DURATION / steps.frames).clamp(FRAME_TIMES.0, FRAME_TIMES.1) as u16;
    for index in 0..steps.frames {
        progress.report(index, steps.frames)?;
        let step = steps.of_frame(index);
        for item in drawing.figure(step).items.iter().chain(&caption(drawing, steps, step, strip)) {
            canvas.draw(item);
        }
        let delay = if step == steps.last { LAST_FRAME_TIME } else { time };
        encoder.write_frame(&Frame { delay, ..changes(&before, &canvas) }).map_err(cause)?;
        // The next figure paints over all of the old one.
        std::mem::swap(&mut before, &mut canvas.pixels);
    }
    encoder.into_inner().map(drop).map_err(cause)
}

fn cause(error: EncodingError) -> io::Error {
    match error {
        EncodingError::Io(error) => error,
        other => io::Error::other(other),
    }
}

fn caption(drawing: &Drawing, steps: Steps, step: usize, strip: Area) -> Vec<Item> {
    let (trace, em) = (drawing.trace, drawing.view.text_size);
    let title = trace.explain(step.min(trace.last()), drawing.voice).title;
    let [own, last] = [step, trace.last().max(steps.last)].map(|k| trace.number(k, drawing.voice));
    let heading = format!("**Step {own} of {last}:** {title}");
    let lines = [(heading, 1.3, 1.15, PALETTE.text)]
        .into_iter()
        .chain(steps.sampling().map(|sampling| (sampling, 2.8, 0.95, PALETTE.muted)));
    let texts = lines.map(|(markup, down, ems, color)| {
        let size = (ems * em).min((strip.width() - 2.0 * em) / text_width(&markup, 1.0));
        // Flush left, so that the words do not dance from frame to frame.
        let center = strip.min + Point::new(em + text_width(&markup, size) / 2.0, down * em);
        Item::Text { center, markup, size, paint: color.into() }
    });
    let background = Item::Block { area: strip, radius: 0.0, paint: PALETTE.highlight.into() };
    std::iter::once(background).chain(texts).collect()
}

/// The smallest rectangle that holds the changed pixels, with the others in it transparent.
fn changes(before: &[Rgba], canvas: &Canvas) -> Frame<'static> {
    let mut changed: Vec<(usize, usize, Rgba)> = Vec::new();
    let rows = before.chunks(canvas.width).zip(canvas.pixels.chunks(canvas.width));
    for (y, (old, new)) in rows.enumerate().filter(|(_, (old, new))| old != new) {
        changed.extend((0..canvas.width).filter(|&x| old[x] != new[x]).map(|x| (x, y, new[x])));
    }
    let (xs, ys) = (changed.iter().map(|pixel| pixel.0), changed.iter().map(|pixel| pixel.1));
    let (left, top) = (xs.clone().min().unwrap_or(0), ys.clone().min().unwrap_or(0));
    let (width, height) = (xs.max().unwrap_or(0) + 1 - left, ys.max().unwrap_or(0) + 1 - top);

    let runs = || changed.chunk_by(|a, b| a.2 == b.2);
    let mut counts = HashMap::new();
    runs().for_each(|run| *counts.entry(run[0].2).or_default() += run.len());
    let (palette, index_of) = palette(counts);
    let mut buffer = vec![UNCHANGED; width * height];
    for run in runs() {
        let index = index_of[&run[0].2];
        run.iter().for_each(|(x, y, _)| buffer[(y - top) * width + x - left] = index);
    }
    Frame {
        left: left as u16,
        top: top as u16,
        width: width as u16,
        height: height as u16,
        dispose: DisposalMethod::Keep,
        transparent: Some(UNCHANGED),
        palette: Some(palette),
        buffer: buffer.into(),
        ..Frame::default()
    }
}

/// At most 256 colors as red, green and blue bytes, and the index that stands for each color.
/// The commonest stay exact, or flat areas would turn blotchy as frames are laid over them.
fn palette(counts: HashMap<Rgba, usize>) -> (Vec<u8>, HashMap<Rgba, u8>) {
    const LEARNED: usize = 160;
    const SAMPLES: usize = 4000;
    let mut colors: Vec<Rgba> = counts.keys().copied().collect();
    colors.sort_by_cached_key(|color| (Reverse(counts[color]), *color));
    let (exact, rare) =
        colors.split_at(if colors.len() < 256 { colors.len() } else { 255 - LEARNED });
    let mut palette = vec![0; 3];
    palette.extend(exact.iter().flat_map(|color| &color[..3]));
    let mut index_of: HashMap<Rgba, u8> = exact.iter().copied().zip(1..=255).collect();
    if !rare.is_empty() {
        let samples: Vec<u8> = (0..SAMPLES).flat_map(|n| rare[n * rare.len() / SAMPLES]).collect();
        let learned = NeuQuant::new(1, LEARNED, &samples);
        palette.extend(learned.color_map_rgb());
        let index = |color: &Rgba| (1 + exact.len() + learned.index_of(color)) as u8;
        index_of.extend(rare.iter().map(|color| (*color, index(color))));
    }
    (palette, index_of)
}
