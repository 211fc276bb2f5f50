//! Paints a figure with egui.

use eframe::egui::{
    self, Color32, ColorImage, Painter, Rect, Shape, Stroke, TextureHandle, TextureOptions, pos2,
};
use eframe::emath::GuiRounding;

use super::pos;
use crate::app::look::color;
use crate::app::look::text::Text;
use crate::figure::{Area, Bitmap, Figure, Item, Paint, Pen};

/// A figure with its bitmaps on the graphics card.
pub(super) struct Painting {
    items: Vec<Item>,
    /// One for each image among the items, in order.
    textures: Vec<TextureHandle>,
}

impl Painting {
    pub fn new(ctx: &egui::Context, Figure { mut items }: Figure) -> Self {
        let mut textures = Vec::new();
        for item in &mut items {
            if let Item::Image { bitmap: Bitmap { width, height, cells }, .. } = item {
                let colors = std::mem::take(cells)
                    .into_iter()
                    .map(|cell| cell.map_or(Color32::TRANSPARENT, color));
                let image = ColorImage::new([*width, *height], colors.collect());
                textures.push(ctx.load_texture("pixels", image, TextureOptions::NEAREST));
            }
        }
        Self { items, textures }
    }

    pub fn paint(&self, painter: &Painter) {
        let mut textures = self.textures.iter();
        let mut shapes = Vec::with_capacity(self.items.len());
        for item in &self.items {
            match *item {
                Item::Block { area, radius, paint } => {
                    shapes.push(Shape::rect_filled(rect(area), radius as f32, tint(paint)))
                }
                Item::Disc { center, radius, paint } => {
                    shapes.push(Shape::circle_filled(pos(center), radius as f32, tint(paint)))
                }
                Item::Patch { ref points, paint } => {
                    shapes.push(Shape::convex_polygon(
                        points.iter().copied().map(pos).collect(),
                        tint(paint),
                        Stroke::NONE,
                    ));
                }
                Item::Stroke { ref points, closed, pen } => {
                    stroke(
                        points.iter().copied().map(pos).collect(),
                        closed,
                        pen,
                        painter.pixels_per_point(),
                        &mut shapes,
                    );
                }
                Item::Text { center, ref markup, size, paint } => {
                    // Whole and half sizes only, or zooming would fill the font atlas.
                    let galley = Text::new(markup, (2.0 * size as f32).round() / 2.0)
                        .color(paint.color)
                        .galley(painter.ctx());
                    let text = egui::epaint::TextShape::new(
                        pos(center) - galley.size() / 2.0,
                        galley,
                        Color32::PLACEHOLDER,
                    );
                    shapes.push(text.with_opacity_factor(paint.opacity as f32).into());
                }
                Item::Image { area, .. } => {
                    let whole = Rect::from_min_max(pos2(0.0, 0.0), pos2(1.0, 1.0));
                    shapes.extend(textures.next().map(|texture| {
                        Shape::image(texture.id(), rect(area), whole, Color32::WHITE)
                    }));
                }
            }
        }
        painter.extend(shapes);
    }
}

fn rect(area: Area) -> Rect {
    Rect::from_min_max(pos(area.min), pos(area.max))
}

fn tint(paint: Paint) -> Color32 {
    color(paint.color).gamma_multiply(paint.opacity as f32)
}

fn stroke(
    mut points: Vec<egui::Pos2>,
    closed: bool,
    pen: Pen,
    pixels_per_point: f32,
    shapes: &mut Vec<Shape>,
) {
    let stroke = Stroke::new(pen.width as f32, tint(pen.paint));
    match (pen.dash, points.as_slice()) {
        (Some(dash), _) => {
            points.extend(points.first().copied().filter(|_| closed));
            Shape::dashed_line_many(&points, stroke, dash as f32, dash as f32, shapes);
        }
        (None, &[from, to]) => shapes.push(Shape::line_segment([from, to], stroke)),
        (None, _) if closed => {
            // A frame is sharper on whole pixels. A ring would only get dents.
            if points.len() == 4 {
                points
                    .iter_mut()
                    .for_each(|point| *point = point.round_to_pixels(pixels_per_point));
            }
            shapes.push(Shape::closed_line(points, stroke));
        }
        (None, _) => shapes.push(Shape::line(points, stroke)),
    }
}
