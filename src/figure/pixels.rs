//! The pixels written so far.

use super::grid::LINED_SCALE;
use super::labels::inked;
use super::{Bitmap, FigureBuilder, Item, Paint, Pen};
use crate::geometry::{Bounds, Pixel, Point};
use crate::trace::{Ink, Moment, Squares, Trace, Write, Writes};

/// From this cell size up, a palette color shows its number too.
const NUMBERED_SCALE: f64 = 24.0;
/// The most blocks that are drawn one by one. Past it, one image is cheaper.
const MOST_BLOCKS: usize = 20_000;

/// A write in each square that has one by a moment. Of a single pixel, it is the newest.
fn written(writes: &Writes, moment: Moment, squares: Squares) -> Vec<(Pixel, &Write)> {
    let (mut shown, Bounds { min, max }) = (vec![None; squares.count()], squares.pixels);
    for write in (min.y..=max.y).flat_map(|y| writes.row(y, moment)) {
        shown[squares.under(write)].fill(Some(write));
    }
    let shown = shown.into_iter().enumerate();
    shown.filter_map(|(index, write)| write.map(|write| (squares.corner(index), write))).collect()
}

impl FigureBuilder<'_> {
    pub(super) fn pixels(&mut self, writes: &Writes, moment: Moment) {
        let scale = self.view.camera.scale;
        let Some(squares) = self.squares(writes, 1.0) else { return };
        let blocks = (scale >= LINED_SCALE).then(|| written(writes, moment, squares));
        if let Some(blocks) = blocks.filter(|blocks| blocks.len() <= MOST_BLOCKS) {
            for (pixel, write) in blocks {
                self.pixel(pixel, write.ink, write.moment == moment);
            }
            return;
        }
        let mut cells = writes.picture(squares, moment, |ink| self.palette.ink(ink, false));
        for write in moment.step().into_iter().flat_map(|step| writes.of_step(step)) {
            cells[squares.under(write)].fill(Some(self.palette.ink(write.ink, true)));
        }
        let (width, height) = (squares.width(), squares.count() / squares.width());
        if !self.view.y_down {
            let (low, high) = cells.split_at_mut(height / 2 * width);
            low.chunks_mut(width)
                .zip(high.rchunks_mut(width))
                .for_each(|(a, b)| a.swap_with_slice(b));
        }
        let bitmap = Bitmap { width, height, cells };
        self.items.push(Item::Image { area: self.view.area_of(squares.pixels), bitmap });
    }

    /// The written part of the view, in squares of at least `side` points.
    fn squares(&self, writes: &Writes, side: f64) -> Option<Squares> {
        let wanted = writes.bounds()?.intersection(self.view.visible())?;
        Some(Squares::covering(wanted, (side / self.view.camera.scale).ceil() as i64))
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
            // In a corner, to leave the center to the annotations.
            let center = area.min.lerp(area.max, 0.77);
            let (size, paint) =
                ((0.3 * scale).min(self.view.text_size), self.palette.legible_on(color).into());
            let markup = number.to_string();
            if self.reserve_number(inked(center, &markup, size)) {
                self.items.push(Item::Text { center, markup, size, paint });
            }
        }
    }

    /// Another run's pixels, in a form that leaves this run's visible beneath.
    pub(super) fn rings(&mut self, writes: &Writes, moment: Moment) {
        // Far away, one ring stands for several pixels.
        let Some(squares) = self.squares(writes, LINED_SCALE) else { return };
        let (scale, stride) = (self.view.camera.scale, squares.stride);
        let (radius, pen) = (
            0.36 * scale * stride as f64,
            Pen::solid(self.palette.pending, (scale / 14.0).clamp(1.0, 2.5)),
        );
        for (pixel, _) in written(writes, moment, squares)
            .into_iter()
            .filter(|(_, write)| write.moment > Moment::START)
            .take(MOST_BLOCKS)
        {
            let center = self
                .view
                .area_of(Bounds::between(pixel, pixel + Pixel::new(stride - 1, stride - 1)))
                .center();
            let corners = if scale < 16.0 { 8 } else { 24 };
            let angles = (0..corners)
                .map(|corner| std::f64::consts::TAU * f64::from(corner) / f64::from(corners));
            let points: Vec<Point> = angles
                .map(|angle| center + Point::new(angle.cos(), angle.sin()) * radius)
                .collect();
            if scale >= 16.0 {
                // Over a halo, since the pixel beneath may have any color.
                let halo = Pen::solid(self.palette.paper, pen.width + 2.0);
                self.items.push(Item::Stroke { points: points.clone(), closed: true, pen: halo });
            }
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
