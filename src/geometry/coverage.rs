//! How much of each pixel's square a shape covers.
//!
//! The outline is cut into the pieces that lie in one row of pixels. A piece covers everything to
//! its right, and counts with the sign of its direction, so the sum is the area between pieces.

use super::{Pixel, Point};

/// Coverage this close to 0 or 1 differs from it only by rounding error.
const NOISE: f64 = 1e-9;
/// Finding where the pieces of a row cross takes quadratic time, so it is done only up to here.
const MOST_UNTANGLED: usize = 128;

/// Each pixel that the closed `contours` cover, with its coverage from 0 (excluded) to 1, by the
/// nonzero rule. Rows come from the bottom up and are computed on demand; each runs left to right.
///
/// The areas are exact, with one exception: in a row that more than [`MOST_UNTANGLED`] edges
/// reach, a pixel where the outline crosses itself gets its signed area, capped at 1.
pub(crate) fn coverage(contours: &[Vec<Point>]) -> impl Iterator<Item = (Pixel, f64)> + use<> {
    let sides =
        contours.iter().flat_map(|contour| contour.iter().zip(contour.iter().cycle().skip(1)));
    let mut waiting: Vec<Edge> = sides.filter_map(|(&from, &to)| Edge::new(from, to)).collect();
    waiting.sort_by(|a, b| b.low.y.total_cmp(&a.low.y));
    let first = waiting.last().map_or(1, |edge| edge.low.pixel().y);
    let last = waiting.iter().map(|edge| edge.high.pixel().y).max().unwrap_or(0);

    let mut active: Vec<Edge> = Vec::new();
    (first..=last).flat_map(move |y| {
        let (bottom, top) = (y as f64 - 0.5, y as f64 + 0.5);
        active.extend(std::iter::from_fn(|| waiting.pop_if(|edge| edge.low.y < top)));
        active.retain(|edge| edge.high.y > bottom);
        let pieces: Vec<Edge> = active.iter().filter_map(|edge| edge.part(bottom, top)).collect();
        row(y, &if pieces.len() <= MOST_UNTANGLED { untangled(&pieces) } else { pieces })
    })
}

/// A side that is not horizontal, or a piece of one.
#[derive(Clone, Copy)]
struct Edge {
    low: Point,
    high: Point,
    /// 1 upward, −1 downward.
    winding: i32,
}

impl Edge {
    fn new(from: Point, to: Point) -> Option<Self> {
        let (low, high, winding) = if from.y < to.y { (from, to, 1) } else { (to, from, -1) };
        (low.y < high.y).then_some(Self { low, high, winding })
    }

    fn x_at(&self, y: f64) -> f64 {
        self.low.lerp(self.high, (y - self.low.y) / (self.high.y - self.low.y)).x
    }

    fn part(&self, bottom: f64, top: f64) -> Option<Self> {
        let (bottom, top) = (bottom.max(self.low.y), top.min(self.high.y));
        let at = |y| Point::new(self.x_at(y), y);
        (bottom < top).then(|| Self { low: at(bottom), high: at(top), ..*self })
    }

    /// The height at which the two edges change places.
    fn crossing(&self, other: &Self) -> Option<f64> {
        let (bottom, top) = (self.low.y.max(other.low.y), self.high.y.min(other.high.y));
        let [below, above] = [bottom, top].map(|y| self.x_at(y) - other.x_at(y));
        (bottom < top && below * above < 0.0)
            .then(|| bottom + (top - bottom) * below / (below - above))
    }
}

/// The parts of the pieces that have the inside on one side only, so that no area counts twice.
fn untangled(pieces: &[Edge]) -> Vec<Edge> {
    let mut heights = Vec::new();
    for (index, piece) in pieces.iter().enumerate() {
        heights.extend([piece.low.y, piece.high.y]);
        heights.extend(pieces[..index].iter().filter_map(|other| piece.crossing(other)));
    }
    heights.sort_by(f64::total_cmp);
    heights.dedup();

    let mut borders = Vec::new();
    // Between two of these heights no piece begins, ends or passes another.
    for band in heights.windows(2) {
        let mut parts: Vec<Edge> =
            pieces.iter().filter_map(|piece| piece.part(band[0], band[1])).collect();
        parts.sort_by(|a, b| (a.low.x + a.high.x).total_cmp(&(b.low.x + b.high.x)));
        let mut winding = 0;
        for part in parts {
            let was_inside = winding != 0;
            winding += part.winding;
            if was_inside != (winding != 0) {
                borders.push(Edge { winding: if was_inside { -1 } else { 1 }, ..part });
            }
        }
    }
    borders
}

fn row(y: i64, pieces: &[Edge]) -> Vec<(Pixel, f64)> {
    let column = |x: f64| Point::new(x, 0.0).pixel().x;
    let columns = pieces.iter().flat_map(|piece| [piece.low.x, piece.high.x]).map(column);
    let Some((first, last)) = columns.clone().min().zip(columns.max()) else { return Vec::new() };

    // By how much each pixel's signed area exceeds that of the pixel on its left.
    let mut changes = vec![0.0; (last - first + 2) as usize];
    for Edge { low, high, winding } in pieces {
        let (left, right) = (low.x.min(high.x), low.x.max(high.x));
        for x in column(left)..=column(right) {
            let border = x as f64 + 0.5;
            let (from, to) = (left.max(border - 1.0), right.min(border));
            let share =
                if column(left) < column(right) { (to - from) / (right - left) } else { 1.0 };
            let height = f64::from(*winding) * (high.y - low.y) * share;
            let trapezoid = height * (border - from.midpoint(to));
            changes[(x - first) as usize] += trapezoid;
            changes[(x - first + 1) as usize] += height - trapezoid;
        }
    }

    let mut area = 0.0_f64;
    let covered = (first..=last).zip(changes).filter_map(|(x, change)| {
        area += change;
        let coverage = if area.abs() > 1.0 - NOISE { 1.0 } else { area.abs() };
        (coverage > NOISE).then_some((Pixel::new(x, y), coverage))
    });
    covered.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn contour(points: &[(f64, f64)]) -> Vec<Point> {
        points.iter().map(|&(x, y)| Point::new(x, y)).collect()
    }

    fn area(contours: &[Vec<Point>]) -> f64 {
        coverage(contours).map(|(_, coverage)| coverage).sum()
    }

    #[test]
    fn a_square_between_four_centers_covers_a_quarter_of_each() {
        let square = contour(&[(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)]);
        let expected = [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(x, y)| (Pixel::new(x, y), 0.25));
        assert_eq!(coverage(&[square]).collect::<Vec<_>>(), expected);
    }

    #[test]
    fn the_total_is_the_area_under_the_nonzero_rule() {
        let square = |a, b| contour(&[(a, a), (b, a), (b, b), (a, b)]);
        let hole = square(1.2, 2.2).into_iter().rev().collect();
        let cases = [
            (vec![contour(&[(-3.0, 0.1), (9.0, 0.1), (40.3, 2.6)])], 15.0),
            (vec![contour(&[(0.0, 0.0), (4.0, 4.0), (4.0, 0.0), (0.0, 4.0)])], 8.0),
            (vec![square(0.0, 3.0), square(1.0, 4.0)], 14.0),
            (vec![square(0.0, 3.0), hole], 8.0),
            (vec![contour(&[(0.0, 0.0), (7.0, 3.0)]), Vec::new()], 0.0),
        ];
        for (contours, expected) in cases {
            assert!((area(&contours) - expected).abs() < 1e-9, "{contours:?}");
        }
    }
}
