use std::ops::Range;
use std::sync::OnceLock;

use super::POLYGON;
use crate::algorithms::clipping::sutherland_hodgman::{Case, side_ending_at, sutherland_hodgman};
use crate::algorithms::clipping::window::{Window, across};
use crate::catalog::clipping::window::{axis, place};
use crate::catalog::prelude::*;

/// A note gives only the length of a longer list.
const MOST_SPELLED: usize = 10;
/// So many of the latest vertices get a dot.
const MOST_MARKED: usize = 400;

pub(super) fn record(problem: &Problem) -> Result<Trace, Error> {
    let window = Window::of(problem);
    let polygon = problem.get(&POLYGON).into_iter().map(BigPoint::from).collect();
    let (mut trace, mut polygons) = (Recorder::<Step>::new(), Vec::new());
    let side_done = |edge, index, case, output: &[BigPoint]| {
        let pass = window.order.iter().take_while(|&&earlier| earlier != edge).count();
        let before = trace.steps().last().filter(|before| before.pass == pass);
        let emitted = before.map_or(0, |before| before.emitted.end)..output.len();
        trace.step(Step { pass, index, case, emitted });
    };
    let clipped = sutherland_hodgman(polygon, &window, side_done, |input| polygons.push(input));
    polygons.push(clipped);
    let outlines =
        polygons.iter().map(|polygon| polygon.iter().map(Point::from).collect()).collect();
    Ok(trace.finish(SutherlandHodgman { window, polygons, outlines, cells: Default::default() }))
}

struct Step {
    pass: usize,
    index: usize,
    case: Case,
    emitted: Range<usize>,
}

struct SutherlandHodgman {
    window: Window,
    /// The input, and then the output of each pass.
    polygons: Vec<Vec<BigPoint>>,
    /// The same, for drawing.
    outlines: Vec<Vec<Point>>,
    /// The output of each pass again, for the table, where each row lists all of it so far.
    cells: [OnceLock<Vec<Cell>>; 4],
}

impl SutherlandHodgman {
    fn edge(&self, step: &Step) -> Border {
        self.window.order[step.pass]
    }

    fn side_of(&self, step: &Step) -> [&BigPoint; 2] {
        side_ending_at(step.index, &self.polygons[step.pass])
    }

    fn output(&self, step: &Step) -> &[BigPoint] {
        &self.polygons[step.pass + 1][..step.emitted.end]
    }

    fn emitted(&self, step: &Step) -> &[BigPoint] {
        &self.output(step)[step.emitted.start..]
    }

    fn ends_pass(&self, step: &Step) -> bool {
        step.index + 1 == self.polygons[step.pass].len()
    }

    /// Such as `x_S = 1 < 3: out`.
    fn comparison(&self, name: char, point: &BigPoint, edge: Border, voice: Voice) -> String {
        let (own, limit) = (across(edge, point), self.window.limit(edge));
        let sign = ['<', '=', '>'][(own.cmp(limit) as i8 + 1) as usize];
        let side = if self.window.is_outside(edge, point) { "out" } else { "in" };
        let (own, limit) = (voice.number(own), voice.number(limit));
        format!("{}_{name} = {own} {sign} {limit}: {side}", axis(edge))
    }

    fn pass_note(&self, at: At<Step>, voice: Voice) -> Option<String> {
        let output = self.ends_pass(&at).then(|| self.output(&at))?;
        let vertices = match output.len() {
            0 => {
                return Some(
                    "Nothing is left: the polygon is wholly outside the window.".to_owned(),
                );
            }
            1..=MOST_SPELLED => {
                Vec::from_iter(output.iter().map(|vertex| place(vertex, voice))).join(", ")
            }
            count => format!("{count} vertices"),
        };
        let lead = if at.is_last() { "The clipped polygon has" } else { "The next pass takes" };
        Some(format!("{lead} {vertices}."))
    }

    /// An output that comes back in a second time is joined to its first part along the edge.
    fn seam_note(&self, at: At<Step>) -> Option<&'static str> {
        let mut earlier = at.steps[at.k - at.index..at.k].iter();
        (at.case == Case::OutIn && earlier.any(|step| step.case == Case::OutIn)).then_some(
            "The polygon comes in again. The output is one list, so any separate pieces stay joined along the edge.",
        )
    }

    fn annotate_side(&self, step: &Step, annotations: &mut Annotations) {
        let [s, p] = self.side_of(step);
        self.window.annotate_edge(self.edge(step), Role::Current, annotations);
        annotations.add(Role::Ideal, Shape::Polygon(self.outlines[step.pass].clone()));
        annotations.add(Role::Probe, Shape::Arrow(s.into(), p.into()));
        annotations.dot(Role::Probe, s).label("S");
        annotations.dot(Role::Probe, p).label("P");
    }
}

impl Story for SutherlandHodgman {
    type Step = Step;

    fn bounds(&self) -> Bounds {
        self.window.bounds(&self.polygons[0])
    }

    fn setup(&self, voice: Voice) -> Vec<String> {
        self.window.setup(voice)
    }

    fn row(&self, at: At<Step>) -> Row {
        let [s, p] = self.side_of(&at);
        let cells = self.cells[at.pass]
            .get_or_init(|| self.polygons[at.pass + 1].iter().map(Cell::from).collect());
        let [emitted, output] = [at.emitted.start, 0]
            .map(|first| Cell::list(cells[first..at.emitted.end].iter().cloned()));
        row![self.edge(&at).name(), s, p, at.case.name(), emitted, output]
    }

    fn explain(&self, at: At<Step>, voice: Voice) -> Explanation {
        let (edge, [s, p]) = (self.edge(&at), self.side_of(&at));
        let emitted = Vec::from_iter(self.emitted(&at).iter().map(|point| place(point, voice)));
        let emitted = if emitted.is_empty() { "nothing".to_owned() } else { emitted.join(" and ") };
        let sentence = match at.case {
            Case::InIn => format!("S and P are both inside the {edge} edge, so [[P]] is kept."),
            Case::InOut => format!(
                "The polygon goes out across the {edge} edge, so only [[the crossing]] ◆ is kept."
            ),
            Case::OutIn => format!(
                "The polygon comes in across the {edge} edge, so [[the crossing]] ◆ is kept, and then [[P]]."
            ),
            Case::OutOut => {
                format!("S and P are both outside the {edge} edge, and so is all between them.")
            }
        };
        let tests = [('S', s), ('P', p)].map(|(name, end)| self.comparison(name, end, edge, voice));
        let mut told =
            Explanation::new(format!("emit {emitted}"), sentence).working(tests.join(", "));
        if at.case.crosses() {
            told = told.working(self.window.crossing_working(edge, [s, p], voice));
        }
        let repeats = at.case.crosses() && [s, p].contains(&&self.emitted(&at)[0]);
        told.note(repeats.then_some(
            "A vertex on the border counts as inside and is the crossing too, so it is listed twice.",
        ))
        .note(self.seam_note(at))
        .note(self.window.flat_note().filter(|_| at.is_first()))
        .note(self.pass_note(at, voice))
    }

    fn code(&self, at: At<Step>, code: &mut Code) {
        let crossing = ADD * 4 + MULTIPLY + DIVIDE;
        code.line(at.index == 0, "**for** each window edge");
        code.line(true, "  **for** each polygon edge S, P");
        code.line(at.case == Case::InIn, "    in, in: emit P");
        code.line(at.case == Case::InOut, "    in, out: emit crossing").costs(crossing);
        code.line(at.case == Case::OutIn, "    out, in: emit crossing, P").costs(crossing);
        code.line(at.case == Case::OutOut, "    out, out: emit nothing");
        code.line(self.ends_pass(&at), "  polygon ← all emitted");
    }

    fn scenery(&self, annotations: &mut Annotations) {
        self.window.annotate(annotations);
        annotations.add(Role::Rejected, Shape::Polygon(self.outlines[0].clone()));
    }

    fn annotations(&self, at: At<Step>, _: Voice, annotations: &mut Annotations) {
        self.annotate_side(&at, annotations);
        let output = &self.outlines[at.pass + 1][..at.emitted.end];
        let shape = if self.ends_pass(&at) { Shape::Polygon } else { Shape::Path };
        annotations.add(Role::Chosen, shape(output.to_vec()));
        output[output.len().saturating_sub(MOST_MARKED)..]
            .iter()
            .for_each(|&vertex| _ = annotations.dot(Role::Chosen, vertex));
        if at.case.crosses() {
            annotations.add(Role::Probe, Shape::Diamond(output[at.emitted.start]));
        }
    }

    fn question(&self, at: At<Step>, voice: Voice) -> Option<Question> {
        let (edge, [s, p]) = (self.edge(&at), self.side_of(&at).map(|end| place(end, voice)));
        let text = format!(
            "Which case is that for the {edge} edge, {}, and what is emitted?",
            self.window.equation(edge, voice)
        );
        Some(
            Question::new(text, &["edge", "from", "to"])
                .stating(format!("The polygon goes from {s} to {p}."))
                .annotated(|annotations| self.annotate_side(&at, annotations)),
        )
    }

    fn focus(&self, at: At<Step>) -> Pixel {
        self.outlines[at.pass][at.index].pixel()
    }

    fn chart_title(&self) -> &'static str {
        "vertices in the output"
    }

    fn charted(&self, at: At<Step>) -> Option<f64> {
        Some(at.emitted.end as f64)
    }
}
