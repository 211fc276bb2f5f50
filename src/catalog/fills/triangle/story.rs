use std::sync::OnceLock;

use super::{NEIGHBOR, SHADE, Shade, VERTICES};
use crate::algorithms::fills::rule::Rule;
use crate::algorithms::fills::scanline::{Ends, scanline_fill};
use crate::algorithms::fills::triangle::{EdgeFunction, Triangle, fill_triangle};
use crate::catalog::prelude::*;

pub(super) fn record(problem: &Problem) -> Result<Trace, Error> {
    let polygon = problem.get(&VERTICES);
    let triangle = Triangle::new(std::array::from_fn(|i| polygon.vertices[i]));
    let bounds = triangle.bounds;
    limits::check_area(bounds, &VERTICES.spec)?;
    limits::check_steps(bounds.width() * bounds.height(), &VERTICES.spec)?;
    let (shade, neighbor) = (problem.get(&SHADE), problem.find(&NEIGHBOR));
    let fill = TriangleFill { polygon, triangle, shade, neighbor, drawn: OnceLock::new() };
    let mut trace = Recorder::new();
    if let Some(next_door) = fill.next_door() {
        limits::check_area(next_door.bounds(), &NEIGHBOR.spec)?;
        // Half-open spans hold the same pixels that edge functions would give.
        scanline_fill(&next_door, Rule::EvenOdd, Ends::HalfOpen, |y, _, spans| {
            spans.into_iter().for_each(|span| trace.underlay(y, span, NEIGHBOR_INK));
        });
    }
    fill_triangle(&fill.triangle, |pixel, e, inside| {
        if inside {
            trace.paint(pixel, fill.ink(e));
        }
        trace.step(Step { at: pixel.into(), inside });
    });
    Ok(trace.finish(fill))
}

/// Small, since there is one for each pixel of the box.
struct Step {
    at: SmallPixel,
    inside: bool,
}

impl Step {
    fn pixel(&self) -> Pixel {
        self.at.get()
    }
}

struct TriangleFill {
    polygon: Polygon,
    triangle: Triangle,
    shade: Shade,
    /// The third vertex of a second triangle on CA.
    neighbor: Option<Pixel>,
    /// Counted once, since there may be millions of steps.
    drawn: OnceLock<usize>,
}

/// The most centers on the outline that are shown on the grid.
const MARKED: usize = 300;
/// The edge that a neighbor shares.
const SHARED: usize = 2;
const NEIGHBOR_INK: Ink = Ink::Color(Rgb::hex(0xe3b95a));

impl TriangleFill {
    fn ink(&self, e: [i64; 3]) -> Ink {
        match self.shade {
            Shade::Flat => Ink::On,
            Shade::Barycentric => Ink::Color(self.triangle.color(e)),
        }
    }

    fn next_door(&self) -> Option<Polygon> {
        let vertices = &self.polygon.vertices;
        Some(Polygon { vertices: vec![vertices[0], vertices[2], self.neighbor?] })
    }

    /// The pixel centers that lie exactly on an edge.
    fn centers_on_outline(&self) -> impl Iterator<Item = Pixel> {
        self.polygon.edges().flat_map(|(from, to)| {
            let Pixel { x: dx, y: dy } = to - from;
            let n = dx.abs().max(dy.abs());
            let whole_steps = (0..n).filter(move |i| i * dx % n == 0 && i * dy % n == 0);
            whole_steps.map(move |i| from + Pixel::new(i * dx / n, i * dy / n))
        })
    }

    /// The number of the step that tests a pixel of the box.
    fn step_of(&self, pixel: Pixel) -> usize {
        let bounds = self.polygon.bounds();
        ((pixel.y - bounds.min.y) * bounds.width() + pixel.x - bounds.min.x) as usize
    }

    /// The value of edge function `i`, written just outside the `middle` of its edge.
    fn beside(&self, i: usize, middle: Point, e: i64) -> Shape {
        let (bounds, EdgeFunction { a, b, .. }) = (self.bounds(), self.triangle.edges[i]);
        let width = bounds.width().max(bounds.height()) as f64 / 4.0;
        let inward = Point::from(Pixel::new(a, b));
        // Text is wider than it is high.
        let offset = Point::new(inward.x * 0.45, inward.y * 0.2) * (width / inward.length());
        Shape::Text { at: middle - offset, markup: format!("**e_{i} = {e}**"), width }
    }

    /// The three values, each from that of the pixel before or of the row before.
    fn working(&self, at: At<Step>) -> String {
        let (pixel, starts_row) = (at.pixel(), at.pixel().x == at.steps[0].pixel().x);
        let each = self.triangle.edges.iter().zip(self.triangle.values(pixel)).enumerate().map(
            |(i, (edge, e))| {
                let change = if starts_row { edge.b } else { edge.a };
                match at.is_first() {
                    true => format!("e_{i}{pixel} = **{e}**"),
                    false => format!("e_{i} = {} {} = **{e}**", e - change, term(change)),
                }
            },
        );
        each.collect::<Vec<_>>().join(", ")
    }

    /// The edge whose ownership decides a pixel on the outline.
    fn deciding_edge(&self, e: [i64; 3]) -> Option<usize> {
        let ties = (0..3).filter(|&i| e[i] == 0 && e.iter().all(|&e| e >= 0));
        ties.min_by_key(|&i| self.triangle.edges[i].owns_its_line())
    }

    fn shared_edge_note(&self, i: usize, voice: Voice) -> String {
        let (EdgeFunction { a, b, .. }, name) = (self.triangle.edges[i], self.polygon.edge_name(i));
        let side = match a {
            1.. => "left",
            0 if (b > 0) == voice.y_down => "top",
            0 => "bottom",
            _ => "right",
        };
        let outcome = match self.triangle.edges[i].owns_its_line() {
            true => "keeps its centers, and a triangle across it skips them",
            false => "leaves its centers to the triangle across it",
        };
        format!(
            "The shared-edge rule: {name} is a {side} edge, so it {outcome}. None is missed or drawn twice."
        )
    }

    fn closing_note(&self, at: At<Step>) -> Option<String> {
        if !at.is_last() || self.triangle.sum == 0 {
            return None;
        }
        let drawn = self.drawn.get_or_init(|| at.steps.iter().filter(|step| step.inside).count());
        let meeting = match self.neighbor.map(|vertex| self.triangle.values(vertex)[SHARED]) {
            Some(..0) => " The two triangles meet along CA with no gap and no overlap.",
            Some(1..) => " The neighbor is on the same side of CA as B, so the two overlap.",
            Some(0) | None => "",
        };
        Some(format!("Of the {} pixels tested, {drawn} came out inside.{meeting}", at.steps.len()))
    }
}

impl Story for TriangleFill {
    type Step = Step;

    fn bounds(&self) -> Bounds {
        self.neighbor.into_iter().fold(self.polygon.bounds(), Bounds::including)
    }

    fn setup(&self, _: Voice) -> Vec<String> {
        let [e0, e1, e2] = std::array::from_fn(|i| {
            let (EdgeFunction { a, b, c }, name) =
                (self.triangle.edges[i], self.polygon.edge_name(i));
            format!("{name}: e_{i} = {a}x {}y {}", term(b), term(c))
        });
        vec![format!("{e0}\t{e1}"), format!("{e2}\tS = 2·area = {}", self.triangle.sum)]
    }

    fn row(&self, at: At<Step>) -> Row {
        let (Pixel { x, y }, [e0, e1, e2]) = (at.pixel(), self.triangle.values(at.pixel()));
        row![x, y, e0, e1, e2, if at.inside { "yes" } else { "no" }]
    }

    fn explain(&self, at: At<Step>, voice: Voice) -> Explanation {
        let (pixel, e) = (at.pixel(), self.triangle.values(at.pixel()));
        let (negative, tie) = (e.iter().position(|&e| e < 0), self.deciding_edge(e));
        let name = |i| self.polygon.edge_name(i);
        let sentence = match (negative, tie) {
            _ if self.triangle.sum == 0 => "The vertices lie on one line. The triangle has no area, so no pixel passes all three tests.".to_owned(),
            (Some(i), _) => format!("e_{i} is negative: the center is on the outer side of {}.", name(i)),
            (None, Some(i)) if at.inside => format!("e_{i} is 0: the center is on {}, which this triangle owns, so it is [[inside]].", name(i)),
            (None, Some(i)) => format!("e_{i} is 0: the center is on {}, which this triangle does not own.", name(i)),
            (None, None) => "All three edge functions are positive, so the center is [[inside]].".to_owned(),
        };
        let title = format!("{} {pixel}", if at.inside { "plot" } else { "skip" });
        let mut told = Explanation::new(title, sentence).working(self.working(at));
        if at.inside && self.shade == Shade::Barycentric {
            let ([e0, e1, e2], color) = (e, self.triangle.color(e));
            let Rgb([r, g, b]) = color;
            told = told.working(format!(
                "255·({e1}, {e2}, {e0})/{} → [{color}]**({r}, {g}, {b})**",
                self.triangle.sum
            ));
        }
        let rule = tie.filter(|_| self.triangle.sum > 0).map(|i| self.shared_edge_note(i, voice));
        told.note(rule).note(self.closing_note(at))
    }

    fn code(&self, at: At<Step>, code: &mut Code) {
        let y = at.pixel().y;
        let starts_row = at.previous().is_none_or(|step| step.pixel().y != y);
        let ends_row = at.next().is_none_or(|step| step.pixel().y != y);
        code.case("e_i = a_i x + b_i y + c_i");
        code.repeated(3 * usize::from(at.is_first()), "find each a_i, b_i, c_i")
            .costs(ADD * 3 + MULTIPLY * 2);
        code.line(at.is_first(), "S ← c_0 + c_1 + c_2").costs(ADD * 2);
        // Three coefficients for each edge, and S.
        code.line(
            at.is_first() && self.triangle.is_clockwise,
            "**if** S < 0 negate S and each e_i",
        )
        .costs(ADD * 10);
        code.repeated(3 * usize::from(at.is_first()), "r_i ← e_i at the box's corner")
            .costs((ADD + MULTIPLY) * 2);
        code.line(starts_row, "**for each** row y:  e_i ← r_i");
        code.line(true, "  **for each** x");
        code.line(true, "    **if** each e_i > 0, or 0 and owned");
        match self.shade {
            Shade::Flat => _ = code.line(at.inside, "      plot(x, y)"),
            Shade::Barycentric => code
                .line(at.inside, "      plot 255·(e_1, e_2, e_0)/S")
                .costs((MULTIPLY + DIVIDE + ROUND_OFF) * 3),
        }
        code.line(true, "    e_i ← e_i + a_i").costs(ADD * 3);
        code.line(ends_row, "  r_i ← r_i + b_i").costs(ADD * 3);
    }

    fn scenery(&self, annotations: &mut Annotations) {
        annotations.add(Role::Faint, Shape::Cells(self.polygon.bounds()));
        if let Some(next_door) = self.next_door() {
            annotations.add(Role::Pending, Shape::Polygon(next_door.points()));
        }
        annotations.add(Role::Ideal, Shape::Polygon(self.polygon.points()));
    }

    fn annotations(&self, at: At<Step>, _: Voice, annotations: &mut Annotations) {
        let (pixel, e) = (at.pixel(), self.triangle.values(at.pixel()));
        for (i, (from, to)) in self.polygon.edges().enumerate() {
            let role = if self.triangle.edges[i].admits(e[i]) { Role::Chosen } else { Role::Flaw };
            annotations.segment(role, from, to);
            if self.triangle.sum > 0 {
                annotations.add(role, self.beside(i, Point::from(from).lerp(to.into(), 0.5), e[i]));
            }
            // Each function is twice the area between its edge and the center.
            if at.inside {
                annotations.segment(Role::Guide, pixel, from);
            }
        }
        let tested = self.centers_on_outline().filter(|&center| self.step_of(center) <= at.k);
        for center in tested.take(MARKED) {
            match at.steps[self.step_of(center)].inside {
                true => annotations.dot(Role::Chosen, center),
                false => annotations.add(Role::Rejected, Shape::Diamond(center.into())),
            };
        }
        annotations.cell(if at.inside { Role::Chosen } else { Role::Current }, pixel);
    }

    fn question(&self, at: At<Step>, _: Voice) -> Option<Question> {
        let text = format!("What are e_0, e_1 and e_2 at {}, and is it drawn?", at.pixel());
        Some(
            Question::new(text, &["x", "y"])
                .annotated(|annotations| _ = annotations.cell(Role::Candidate, at.pixel())),
        )
    }

    fn focus(&self, at: At<Step>) -> Pixel {
        at.pixel()
    }

    fn chart_title(&self) -> &'static str {
        "Least edge function"
    }

    fn charted(&self, at: At<Step>) -> Option<f64> {
        self.triangle.values(at.pixel()).into_iter().min().map(|least| least as f64)
    }

    fn is_skip(&self, at: At<Step>) -> bool {
        !at.inside
    }
}
