//! What is asked about the four cases, random polygons, and the slips that students make.

use crate::algorithms::clipping::sutherland_hodgman::Case;
use crate::algorithms::clipping::window::Window;
use crate::catalog::clipping::exam;
use crate::catalog::clipping::exercise::{BORDER, ask, edge_in, listed, random_window, reasons};
use crate::catalog::prelude::*;

pub(super) static EXERCISE: Exercise = Exercise {
    asks: &[
        ask(
            &["case"],
            "For the $edge edge, is that in-in, in-out, out-in or out-out?",
            "Test S and then P against this one edge. A point on it is inside.",
        ),
        ask(
            &["emitted"],
            "Which points are emitted? Type them in order, or “none”.",
            "First the crossing, if there is one. Then P, if it is inside.",
        ),
    ],
    generate: random_polygon,
    tutor,
    aids: Aid::none,
    exam: exam::sutherland_hodgman,
};

const BACKWARD: Slip = Slip::new("S and P exchanged", "the polygon's edge was read backward");
const NO_CROSSING: Slip = Slip::new("crossing left out", "the crossing was left out");
const NO_END: Slip = Slip::new("P left out", "the end of an edge that comes in was left out");
const KEPT_START: Slip = Slip::new(
    "S emitted",
    "the start of the edge was emitted, which is the task of the edge before",
);
const KEPT_OUTSIDE: Slip = Slip::new("outer vertex kept", "a vertex that is outside was emitted");

/// Sides are level, upright or diagonal, so that every crossing is whole.
fn random_polygon(level: Level, dice: &mut Dice) -> String {
    let (Bounds { min, max }, inner) = random_window(dice);
    let (far, is_first) = (dice.roll(4, 6), dice.flip());
    let (origin, offsets) = match level {
        Level::Plain => (inner, vec![(0, 0), (far, 0), (0, far)]),
        Level::Any if is_first => {
            (inner, vec![(1 - far, 0), (0, 1 - far), (far - 1, 0), (0, far - 1)])
        }
        Level::Any => (inner, vec![(0, 0), (-far, 0), (-far, -2), (2 - far, -far), (0, -far)]),
        // A notch that parts the polygon in two, or a vertex on the border.
        Level::Tricky if is_first => {
            (Pixel::new(min.x + 2, max.y + 1), vec![(0, 0), (2, -2), (2, 2), (-2, 2), (-2, -2)])
        }
        Level::Tricky => {
            (Pixel::new(min.x, inner.y), vec![(0, 0), (-2, -2), (far, -2), (far - 2, 0)])
        }
    };
    let vertices = Vec::from_iter(offsets.into_iter().map(|(x, y)| origin + Pixel::new(x, y)));
    format!("--polygon \"{}\" --window \"{}\"", listed(&vertices), listed(&[min, max]))
}

fn point_in(cells: Cells, column: &str) -> Option<BigPoint> {
    let Cell::Tuple(parts) = cells.get(column)? else { return None };
    let [x, y] = parts.as_slice() else { return None };
    Some(ExactPoint { x: x.exact()?, y: y.exact()? }.into())
}

fn tutor(problem: &Problem, attempt: &Attempt) -> Reasons {
    let (window, row) = (Window::of(problem), attempt.row);
    reasons(attempt, |reasons| {
        let (edge, s, p) = (edge_in(row, "edge")?, point_in(row, "from")?, point_in(row, "to")?);
        let outside = [&s, &p].map(|end| window.is_outside(edge, end));
        match attempt.column {
            "case" => {
                let not_within = [&s, &p].map(|end| !window.margin(edge, end).is_positive());
                reasons.follow(Case::from_outside(outside).name());
                reasons.slip(BORDER, Case::from_outside(not_within).name());
                reasons.slip(BACKWARD, Case::from_outside([outside[1], outside[0]]).name());
            }
            "emitted" => {
                let crossing = (outside[0] != outside[1]).then(|| window.crossing(edge, &s, &p));
                let crossing = crossing.as_ref();
                let list =
                    |points: &[Option<&BigPoint>]| Cell::list(points.iter().flatten().copied());
                let [inner_s, inner_p] =
                    [0, 1].map(|end| Some([&s, &p][end]).filter(|_| !outside[end]));
                reasons.follow(list(&[crossing, inner_p]));
                reasons.slip(NO_CROSSING, list(&[inner_p]));
                reasons.slip(KEPT_START, list(&[inner_s, crossing, inner_p]));
                reasons.slip(KEPT_OUTSIDE, list(&[crossing, Some(&p)]));
                if outside[0] {
                    reasons.slip(NO_END, list(&[crossing]));
                    reasons.slip(BACKWARD, list(&[inner_p, crossing]));
                }
            }
            _ => {}
        }
        Some(())
    })
}
