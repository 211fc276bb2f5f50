//! The pixels written so far.

use super::grid::LINED_SCALE;
use super::{Bitmap, Item, Paint, Pen, Sheet};
use crate::geometry::{Bounds, Pixel, Point};
use crate::trace::{Ink, Moment, Trace, Write, Writes};

/// From this cell size up, a palette color shows its number too.
const NUMBERED_SCALE: f64 = 24.0;
/// The most blocks that are drawn one by one. Past it, one image is cheaper.
const MOST_BLOCKS: usize = 20_000;

/// The newest write in each sample of `stride` × `stride` pixels, from the lowest row up.
/// Any write claims its whole sample, so that a thin line does not vanish when far away.
struct Samples<'a> {
    cells: Bounds,
    stride: i64,
    width: usize,
    writes: Vec<Option<&'a Write>>,
}

impl<'a> Samples<'a> {
    fn take(writes: &'a Writes, moment: Moment, wanted: Bounds, stride: i64) -> Self {
        // Aligned to the stride, so that panning does not make the picture shimmer.
        let align = |v: i64| v.div_euclid(stride) * stride;
        let min = Pixel::new(align(wanted.min.x), align(wanted.min.y));
        let max = Pixel::new(align(wanted.max.x) + stride - 1, align(wanted.max.y) + stride - 1);
        let cells = Bounds { min, max };
        let (width, height) =
            ((cells.width() / stride) as usize, (cells.height() / stride) as usize);
        let column_of: Vec<usize> = (0..cells.width()).map(|x| (x / stride) as usize).collect();
        let mut samples = vec![None; width * height];
        for y in min.y..=max.y {
            let row = &mut samples[((y - min.y) / stride) as usize * width..][..width];
            for write in writes.row(y, moment) {
                let (left, right) =
                    (*write.xs().start().max(&min.x), *write.xs().end().min(&max.x));
                if left <= right {
                    row[column_of[(left - min.x) as usize]..=column_of[(right - min.x) as usize]]
                        .fill(Some(write));
                }
            }
        }
        Self { cells, stride, width, writes: samples }
    }

    fn written(&self) -> impl Iterator<Item = (Pixel, &'a Write)> {
        self.writes.iter().enumerate().filter_map(|(index, &write)| {
            let offset = Pixel::new((index % self.width) as i64, (index / self.width) as i64);
            Some((self.cells.min + offset * self.stride, write?))
        })
    }
}

impl Sheet<'_> {
    pub(super) fn pixels(&mut self, writes: &Writes, moment: Moment) {
        let Some(wanted) =
            writes.bounds().and_then(|bounds| bounds.intersection(self.view.visible()))
        else {
            return;
        };
        let scale = self.view.camera.scale;
        let samples = Samples::take(writes, moment, wanted, (1.0 / scale).ceil() as i64);
        if scale >= LINED_SCALE && samples.written().count() <= MOST_BLOCKS {
            for (pixel, write) in samples.written() {
                self.pixel(pixel, write.ink, write.moment == moment);
            }
            return;
        }
        let color = |write: &Option<&Write>| {
            write.map(|write| self.palette.ink(write.ink, write.moment == moment))
        };
        let mut rows: Vec<_> = samples.writes.chunks(samples.width).collect();
        if !self.view.y_down {
            rows.reverse();
        }
        let mut cells = Vec::with_capacity(samples.writes.len());
        rows.iter().for_each(|row| cells.extend(row.iter().map(color)));
        let bitmap = Bitmap { width: samples.width, height: rows.len(), cells };
        self.items.push(Item::Image { area: self.view.area_of(samples.cells), bitmap });
    }

    fn pixel(&mut self, pixel: Pixel, ink: Ink, is_current: bool) {
        let (scale, color) = (self.view.camera.scale, self.palette.ink(ink, is_current));
        let area =
            self.view.area_of(Bounds::between(pixel, pixel)).grown(-(scale / 24.0).clamp(0.5, 1.0));
        self.items.push(Item::Block {
            area,
            radius: (scale / 14.0).min(4.0).floor(),
            paint: color.into(),
        });
        if matches!(ink, Ink::Color(_)) && color.contrast(self.palette.paper) < 1.1 {
            // Or it would look as if it had not been written.
            self.frame(area.grown(-1.0), Pen::solid(self.palette.border, 1.0));
        }
        if scale >= NUMBERED_SCALE / 2.0 {
            self.colors.insert(pixel, color);
        }
        if is_current {
            self.labels.keep_clear(area);
        } else {
            self.labels.avoid_pixel(area);
        }
        if let (Ink::Palette(number @ 1..), true) =
            (ink, scale >= NUMBERED_SCALE * self.view.weight())
        {
            // In a corner, to leave the center to the marks.
            let center = area.min.lerp(area.max, 0.77);
            let (size, paint) =
                ((0.3 * scale).min(self.view.text_size), self.palette.legible_on(color).into());
            self.items.push(Item::Text { center, markup: number.to_string(), size, paint });
        }
    }

    /// Another run's pixels, in a form that leaves this run's visible beneath.
    pub(super) fn rings(&mut self, writes: &Writes, moment: Moment) {
        let Some(wanted) =
            writes.bounds().and_then(|bounds| bounds.intersection(self.view.visible()))
        else {
            return;
        };
        let scale = self.view.camera.scale;
        // Far away, one ring stands for several pixels.
        let stride = (LINED_SCALE / scale).ceil() as i64;
        let (radius, pen) = (
            0.36 * scale * stride as f64,
            Pen::solid(self.palette.pending, (scale / 14.0).clamp(1.0, 2.5)),
        );
        let samples = Samples::take(writes, moment, wanted, stride);
        for (pixel, _) in
            samples.written().filter(|(_, write)| write.moment > Moment::START).take(MOST_BLOCKS)
        {
            let center = self
                .view
                .area_of(Bounds::between(pixel, pixel + Pixel::new(stride - 1, stride - 1)))
                .center();
            let corners = if scale < 16.0 { 8 } else { 24 };
            let angles = (0..corners)
                .map(|corner| std::f64::consts::TAU * f64::from(corner) / f64::from(corners));
            let points = angles
                .map(|angle| center + Point::new(angle.cos(), angle.sin()) * radius)
                .collect();
            self.items.push(Item::Stroke { points, closed: true, pen });
        }
    }

    /// Frames the pixels of a step that is pointed at.
    pub(super) fn light(&mut self, trace: &Trace, step: usize) {
        let focus = trace.focus(step);
        let writes = trace.writes.of_step(step);
        let unwritten = writes.is_empty().then(|| Bounds::between(focus, focus));
        for bounds in writes.iter().map(Write::bounds).take(MOST_BLOCKS).chain(unwritten) {
            let area = self.framed(bounds);
            self.items.push(Item::Block {
                area,
                radius: 2.0,
                paint: Paint::faded(self.palette.accent, 0.2),
            });
            self.frame(area, Pen::solid(self.palette.accent, 1.5 * self.view.weight()));
        }
    }
}
