use super::{EDGE_TABLE, SPAN};
use crate::algorithms::fills::closed::{closed_fill, uncrossed_outline, with_outline};
use crate::algorithms::fills::edges::{Crossing, Edge};
use crate::algorithms::fills::rule::{Rule, stretches};
use crate::algorithms::fills::scanline::{Ends, Spans, scanline_fill, spans};
use crate::algorithms::rounding::Rounding;
use crate::catalog::fills::polygon::{POLYGON, RULE};
use crate::catalog::fills::style::{Brush, PATTERN, STYLE, Style};
use crate::catalog::prelude::*;
use crate::catalog::rounding::with_enough_digits;

pub(super) fn record(problem: &Problem) -> Result<Trace, Error> {
    let polygon = problem.get(&POLYGON);
    limits::check_area(polygon.bounds(), &POLYGON.spec)?;
    let edge_table = Edge::table(&polygon);
    let brush = Brush { style: problem.get(&STYLE), pattern: problem.get(&PATTERN) };
    let (rule, ends) = (problem.get(&RULE), problem.get(&SPAN));
    let fill = ScanlineFill { polygon, edge_table, rule, ends, brush };
    let mut trace = Recorder::new();
    let row = |y, active: &[Crossing], spans: Spans| {
        let (inside, mut drawn) = (spans.iter().cloned().map(Iterator::count).sum(), 0);
        for (run, ink) in fill.brush.strokes(y, &spans, |y| fill.spans(y, &fill.active(y))) {
            drawn += run.clone().count();
            trace.span(y, run, ink);
        }
        let stretches = stretches(active, rule).count();
        trace.step(Step { y, active: active.len(), stretches, inside, drawn });
    };
    match ends {
        Ends::HalfOpen | Ends::Rounded => scanline_fill(&fill.polygon, rule, ends, row),
        Ends::Closed => closed_fill(&fill.polygon, rule, row),
    }
    Ok(trace.finish(fill))
}

struct Step {
    y: i64,
    /// How many edges are active.
    active: usize,
    stretches: usize,
    /// How many pixels the spans hold, and how many of those the style draws.
    inside: usize,
    drawn: usize,
}

struct ScanlineFill {
    polygon: Polygon,
    edge_table: Vec<Edge>,
    rule: Rule,
    ends: Ends,
    brush: Brush,
}

/// The most edges or spans that one sentence spells out.
const SPELLED_OUT: usize = 4;
/// More crossings than this could not be told apart on a screen, so only some are marked.
const MOST_MARKED: usize = 400;

impl ScanlineFill {
    /// The active edge table on a scan line, worked out afresh so that no step has to store it.
    fn active(&self, y: i64) -> Vec<Crossing> {
        let meeting = self.edge_table.iter().filter(|edge| edge.meets(y));
        let mut active: Vec<Crossing> = meeting.map(|edge| edge.crossing(y)).collect();
        active.sort_by(Crossing::by_x);
        active
    }

    fn spans(&self, y: i64, active: &[Crossing]) -> Spans {
        let spans = spans(active, self.rule, self.ends);
        if self.ends == Ends::Closed { with_outline(&self.polygon, y, spans) } else { spans }
    }

    fn has_uncrossed_outline(&self, y: i64) -> bool {
        uncrossed_outline(&self.polygon, y).next().is_some()
    }

    fn name(&self, edge: &Edge) -> String {
        self.polygon.edge_name(edge.index)
    }

    fn added(&self, y: i64) -> Vec<String> {
        self.edge_table.iter().filter(|edge| edge.low.y == y).map(|edge| self.name(edge)).collect()
    }

    fn removed(&self, y: i64) -> Vec<String> {
        self.edge_table.iter().filter(|edge| edge.high.y == y).map(|edge| self.name(edge)).collect()
    }

    fn span_working(&self, left: &Crossing, right: &Crossing, voice: Voice) -> String {
        let pixels = self.ends.pixels(left, right);
        let shown = |crossing: &Crossing, to_pixel: fn(f64) -> f64| {
            with_enough_digits(crossing.x(), voice, |x| to_pixel(x) as i64)
        };
        let ceil = |crossing| format!("⌈{}⌉", shown(crossing, f64::ceil));
        let round = |crossing| format!("round({})", shown(crossing, |x| (x + 0.5).floor()));
        let formula = match self.ends {
            Ends::HalfOpen => format!("{} to {} − 1", ceil(left), ceil(right)),
            Ends::Rounded => format!("{} to {} − 1", round(left), round(right)),
            Ends::Closed => format!("{} to ⌊{}⌋", ceil(left), shown(right, f64::floor)),
        };
        match pixels.is_empty() {
            true => format!("{formula}: **none**"),
            false => format!("{formula} = **{} to {}**", pixels.start(), pixels.end()),
        }
    }

    /// Why a pixel that a student expects is missing, or an unexpected one is there.
    fn note(&self, at: At<Step>, active: &[Crossing], voice: Voice) -> Option<String> {
        let spans = self.spans(at.y, active);
        // Where one span ends and the next begins, the pixel is filled after all.
        let is_filled = |x: i64| {
            spans[spans.partition_point(|span| *span.end() < x)..]
                .first()
                .is_some_and(|span| span.contains(&x))
        };
        let ends = stretches(active, self.rule)
            .map(|(_, right)| right)
            .filter(|right| right.floor() == right.ceil());
        let ends_on_center = ends.map(Crossing::floor).find(|&x| !is_filled(x));
        if self.polygon.is_flat() {
            let result = if self.ends == Ends::Closed {
                "only its outline is drawn"
            } else {
                "nothing is filled"
            };
            Some(format!("All the vertices lie on one line. The polygon has no area, so {result}."))
        } else if at.steps.iter().all(|step| step.inside == 0) {
            Some("Nothing is filled: the polygon has no area, or too little to hold a pixel's center.".to_owned())
        } else if self.ends == Ends::Closed {
            let adds_outline = self.has_uncrossed_outline(at.y);
            adds_outline.then(|| "The convention “with the outline” also fills the vertices and horizontal edges on this row.".to_owned())
        } else if at.is_last() {
            Some(format!(
                "The {} row stays empty by convention: an edge does not count at its high end. \
                 A polygon that shares this border fills the row, and none is drawn twice.",
                voice.top()
            ))
        } else {
            ends_on_center.map(|x| {
                format!("By convention x = {x}, on a right edge, is left to the polygon next door.")
            })
        }
    }
}

/// `a, b and c`, cut short if there are many.
fn enumerate<T>(items: &[T], text: impl Fn(&T) -> String) -> String {
    let joined = |items: &[T]| Vec::from_iter(items.iter().map(&text)).join(", ");
    match items {
        [] | [_] => joined(items),
        _ if items.len() > SPELLED_OUT => {
            format!("{} and {} more", joined(&items[..SPELLED_OUT]), items.len() - SPELLED_OUT)
        }
        [rest @ .., last] => format!("{} and {}", joined(rest), text(last)),
    }
}

impl Story for ScanlineFill {
    type Step = Step;

    fn bounds(&self) -> Bounds {
        self.polygon.bounds()
    }

    fn setup(&self, _: Voice) -> Vec<String> {
        let (Bounds { min, max }, edges) = (self.polygon.bounds(), self.edge_table.len());
        let horizontal = self.polygon.vertices.len() - edges;
        vec![
            format!(
                "y_{{min}} = {}\ty_{{max}} = {}\t{}",
                min.y,
                max.y,
                plural(max.y - min.y + 1, "scan line")
            ),
            format!("{} in the table\t{horizontal} horizontal, left out", plural(edges, "edge")),
        ]
    }

    fn row(&self, at: At<Step>) -> Row {
        let active = self.active(at.y);
        let spans = self.spans(at.y, &active);
        let crossings = Cell::list(active.iter().map(Crossing::x));
        row![
            at.y,
            Cell::list(self.added(at.y)),
            Cell::list(self.removed(at.y)),
            crossings,
            Cell::list(spans)
        ]
    }

    fn explain(&self, at: At<Step>, voice: Voice) -> Explanation {
        let active = self.active(at.y);
        let mut sentence = String::new();
        for (edges, one, many) in
            [(self.removed(at.y), "ends", "end"), (self.added(at.y), "starts", "start")]
        {
            if !edges.is_empty() {
                sentence += &format!(
                    "{} {} here. ",
                    enumerate(&edges, String::clone),
                    if edges.len() == 1 { one } else { many }
                );
            }
        }

        let inside = match self.rule {
            Rule::EvenOdd => "between each pair",
            Rule::Nonzero => "where the winding number is not 0",
        };
        sentence += &match active.is_empty() {
            true => "No edge is active, so there are no crossings.".to_owned(),
            false => format!(
                "The scan line crosses at x = {}, and is inside {inside}.",
                enumerate(&active, |crossing| voice.number(crossing.x()))
            ),
        };
        let first = self.spans(at.y, &active).first().map(|span| Pixel::new(*span.start(), at.y));
        let styled = first.and_then(|first| self.brush.reason(first, at.inside, at.drawn));
        let title = format!("fill {} on y = {}", plural(at.drawn, "pixel"), at.y);
        let mut explanation = Explanation::new(title, sentence);
        let spans = Vec::from_iter(stretches(&active, self.rule));
        let working =
            |&(left, right): &(&Crossing, &Crossing)| self.span_working(left, right, voice);
        explanation = match &spans[..] {
            [] => explanation.working(format!("No edge has y_{{min}} ≤ {} < y_{{max}}", at.y)),
            [left, right] => explanation
                .working(format!("x = {}", working(left)))
                .working(format!("x = {}", working(right))),
            _ => explanation.working(format!("x = {}", enumerate(&spans, working))),
        };
        if let Some((sentence, formula)) = styled {
            explanation.sentence += &format!(" {sentence}");
            explanation = explanation.working(formula);
        }
        let mut ends = stretches(&active, self.rule).flat_map(|(left, right)| [left, right]);
        let halfway = match self.ends {
            Ends::Rounded => ends.find_map(|end| Rounding::HalfUp.note(end.x(), voice)),
            Ends::HalfOpen | Ends::Closed => None,
        };
        explanation.note(self.note(at, &active, voice)).note(halfway)
    }

    fn code(&self, at: At<Step>, code: &mut Code) {
        let (y, any_active) = (at.y, at.active > 0);
        // Each edge needs its 1/m.
        code.line(at.is_first(), "build the edge table")
            .costs((ADD * 2 + DIVIDE) * self.edge_table.len() as u64);
        code.line(true, "**for** y ← lowest **to** highest");
        code.line(
            self.edge_table.iter().any(|edge| edge.high.y == y),
            "  drop edges with y_{max} = y",
        );
        code.line(
            self.edge_table.iter().any(|edge| edge.low.y == y),
            "  add edges with y_{min} = y",
        );
        code.line(any_active, "  sort active edges by x");
        code.line(
            any_active,
            match self.rule {
                Rule::EvenOdd => "  **for each** pair a, b",
                Rule::Nonzero => "  **for each** a, b with winding ≠ 0",
            },
        );
        let range = match self.ends {
            Ends::HalfOpen => "⌈a⌉ **to** ⌈b⌉ − 1",
            Ends::Rounded => "round(a) **to** round(b) − 1",
            Ends::Closed => "⌈a⌉ **to** ⌊b⌋",
        };
        let verb = if self.brush.style == Style::Solid { "fill" } else { "**for** x ←" };
        code.repeated(at.stretches, format_args!("    {verb} {range}"))
            .costs(ROUND_OFF * 2 + ADD * u64::from(self.ends != Ends::Closed));
        self.brush.code(at.inside, code);
        if self.ends == Ends::Closed {
            code.line(self.has_uncrossed_outline(y), "  fill vertices and flat edges");
        }
        code.line(any_active, "  **for each** active edge");
        code.repeated(at.active, "    x ← x + 1/m").costs(ADD);
    }

    fn scenery(&self, annotations: &mut Annotations) {
        annotations.add(Role::Ideal, Shape::Polygon(self.polygon.points()));
    }

    fn annotations(&self, at: At<Step>, voice: Voice, annotations: &mut Annotations) {
        let y = at.y as f64;
        annotations.add(Role::Guide, Shape::Line(Point::new(0.0, y), Point::new(1.0, y)));
        for crossing in
            self.active(at.y).into_iter().step_by(at.active.div_ceil(MOST_MARKED).max(1))
        {
            annotations.segment(Role::Chosen, crossing.edge.low, crossing.edge.high);
            let mut label = voice.number(crossing.x());
            if self.rule == Rule::Nonzero {
                label += if crossing.edge.direction > 0 { " (+1)" } else { " (−1)" };
            }
            annotations
                .add(Role::Probe, Shape::Diamond(Point::new(crossing.x().approx(), y)))
                .label(label);
        }
    }

    fn question(&self, at: At<Step>, _: Voice) -> Option<Question> {
        let text = format!(
            "Where does the scan line y = {} cross the edges, and which pixels are filled?",
            at.y
        );
        let scan_line = Shape::Line(Pixel::new(0, at.y).into(), Pixel::new(1, at.y).into());
        Some(
            Question::new(text, &["y"])
                .annotated(|annotations| _ = annotations.add(Role::Candidate, scan_line)),
        )
    }

    fn absence(&self, steps: &[Step], Pixel { x, y }: Pixel) -> Option<Account> {
        let Some(k) = steps.iter().position(|step| step.y == y) else {
            return Some(Account::blank(
                None,
                format!("The polygon does not reach the scan line y = {y}."),
            ));
        };
        let active = self.active(y);
        let before = active.iter().filter(|crossing| crossing.x() < whole(x)).count();
        Some(Account::blank(Some(k), match () {
            _ if self.spans(y, &active).iter().any(|span| span.contains(&x)) => "It lies in a span, but the fill's style leaves it out.".to_owned(),
            _ if active.iter().any(|crossing| crossing.x() == whole(x)) => "Its center is just on an edge, and the convention for the ends of a span leaves it out.".to_owned(),
            _ => format!("It lies in no span of its scan line, which has {} to the left of it.", plural(before, "crossing")),
        }))
    }

    fn focus(&self, at: At<Step>) -> Pixel {
        let meeting =
            self.edge_table.iter().filter(|edge| (edge.low.y..=edge.high.y).contains(&at.y));
        let leftmost = meeting.map(|edge| edge.crossing(at.y).round()).min();
        Pixel::new(leftmost.unwrap_or(self.polygon.vertices[0].x), at.y)
    }

    fn chart_title(&self) -> &'static str {
        "Active edges"
    }

    fn charted(&self, at: At<Step>) -> Option<f64> {
        Some(at.active as f64)
    }

    fn side(&self, side: &Side, at: At<Step>, limit: usize) -> SideRows {
        if side.id == EDGE_TABLE.id {
            let rows = self.edge_table.iter().take(limit).map(|edge| {
                let emphasis = match edge.meets(at.y) {
                    true => Emphasis::Current,
                    false if edge.high.y <= at.y => Emphasis::Dimmed,
                    false => Emphasis::Normal,
                };
                (
                    row![
                        self.name(edge),
                        edge.low.y,
                        edge.high.y,
                        edge.low.x,
                        edge.inverse_slope()
                    ],
                    emphasis,
                )
            });
            return SideRows { rows: rows.collect(), total: self.edge_table.len() };
        }
        let rows = self.active(at.y).into_iter().take(limit).map(|crossing| {
            let edge = &crossing.edge;
            (
                row![self.name(edge), edge.high.y, crossing.x(), edge.inverse_slope()],
                Emphasis::Normal,
            )
        });
        SideRows { rows: rows.collect(), total: at.active }
    }
}
