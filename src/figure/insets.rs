//! Small pictures at actual size, on a card in a corner of the view.

use super::{Area, Bitmap, Item, Pen, Sheet, text_width};
use crate::geometry::Point;
use crate::trace::Inset;

/// The tallest or widest that the enlarged copy may be, in lines of text.
const ENLARGED: f64 = 4.5;

impl Sheet<'_> {
    /// Each inset gets a column: its caption, the picture at actual size, and a larger copy.
    pub(super) fn insets(&mut self) {
        let insets = std::mem::take(&mut self.insets);
        let (size, gap) = (0.9 * self.view.text_size, (0.6 * self.view.text_size).round());
        let extent = |inset: &Inset| {
            Point::new(inset.width as f64, (inset.colors.len() / inset.width) as f64)
        };
        let Some(picture) =
            insets.iter().map(extent).reduce(|a, b| Point::new(a.x.max(b.x), a.y.max(b.y)))
        else {
            return;
        };
        let zoom = (ENLARGED * self.view.text_size / picture.x.max(picture.y)).floor().min(4.0);
        let zooms = if zoom >= 2.0 { vec![1.0, zoom] } else { vec![1.0] };
        let column = insets
            .iter()
            .map(|inset| text_width(inset.caption, size).ceil())
            .fold(picture.x * zoom.max(1.0), f64::max)
            + gap;
        let caption = (1.4 * size).round();
        let height = caption + gap + zooms.iter().map(|zoom| picture.y * zoom + gap).sum::<f64>();
        let Some(card) = self.labels.free_corner(insets.len() as f64 * column + gap, height, gap)
        else {
            return;
        };

        self.items.push(Item::Block { area: card, radius: 0.0, paint: self.palette.panel.into() });
        self.frame(card, Pen::solid(self.palette.border, 1.0));
        self.labels.keep_clear(card);
        for (index, inset) in insets.iter().enumerate() {
            let middle = card.min.x + gap / 2.0 + (index as f64 + 0.5) * column;
            let center = Point::new(middle, card.min.y + gap / 2.0 + caption / 2.0);
            self.items.push(Item::Text {
                center,
                markup: inset.caption.to_owned(),
                size,
                paint: self.palette.muted.into(),
            });
            let mut top = card.min.y + caption + gap;
            for zoom in &zooms {
                // On whole points, or the pixels would not all be the same size.
                let min = Point::new((middle - extent(inset).x * zoom / 2.0).round(), top.round());
                let area = Area { min, max: min + extent(inset) * *zoom };
                self.items.push(Item::Image { area, bitmap: bitmap(inset, self.view.y_down) });
                top += picture.y * zoom + gap;
            }
        }
    }
}

fn bitmap(inset: &Inset, y_down: bool) -> Bitmap {
    let mut rows: Vec<_> = inset.colors.chunks(inset.width).collect();
    if !y_down {
        rows.reverse();
    }
    Bitmap {
        width: inset.width,
        height: rows.len(),
        cells: rows.concat().into_iter().map(Some).collect(),
    }
}
