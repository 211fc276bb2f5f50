use std::iter::{once, successors};

use super::Method;
use super::run::{SeedFill, Step, Test};
use crate::algorithms::fills::worklist::Visit;
use crate::catalog::prelude::*;

/// The most waiting pixels that are shown on the grid.
const MARKED: usize = 1500;

impl<T: Test> SeedFill<T> {
    /// This step's visit, and then the rest of the stack or queue as it was at that time.
    fn waiting<'a>(&'a self, at: At<'a, Step>) -> Box<dyn Iterator<Item = Visit> + 'a> {
        let callers = successors(Some(at.visit()), |&visit| self.caller(visit));
        // Under each entry of a stack lie the neighbors that were pushed before it.
        let pushed_before = |visit: Visit| {
            let neighbors = &self.canvas.neighbors;
            let place = neighbors.iter().position(|&each| Some(each) == visit.direction);
            let earlier = neighbors[..place.unwrap_or(0)].iter().rev();
            earlier.filter_map(move |&direction| Some(Visit::beside(visit.origin()?, direction)))
        };
        match self.method {
            Method::Recursive => Box::new(callers),
            Method::Stack => Box::new(once(at.visit()).chain(callers.flat_map(pushed_before))),
            // A queue is emptied in order, so its entries are the next steps.
            Method::Queue => Box::new(at.steps[at.k..][..self.depth(at)].iter().map(Step::visit)),
        }
    }

    fn action(&self, step: &Step) -> &'static str {
        if self.fills(step) { "fill" } else { "skip" }
    }

    fn order(&self) -> String {
        self.canvas
            .neighbors
            .iter()
            .map(|direction| direction.name())
            .collect::<Vec<_>>()
            .join(", ")
    }

    /// What was found and what follows from it, as a clause and as a formula.
    fn verdict(&self, at: At<Step>) -> (String, String) {
        let pixel = at.pixel();
        let Some(found) = self.found(&at) else {
            let last = self.canvas.picture.size().bounds().max;
            return (
                "lies off the canvas".to_owned(),
                format!("{pixel} is outside (0, 0) to {last}"),
            );
        };
        let (clause, comparison) = self.test.verdict(found, self.fills(&at));
        (clause.to_owned(), format!("color{pixel} = {found} {comparison}"))
    }

    /// A note if the step goes diagonally between two pixels that stop the fill.
    fn leak_note(&self, at: At<Step>) -> Option<&'static str> {
        let (to, from) = (at.pixel(), at.visit().origin()?);
        let is_wall = |pixel| self.after.get(pixel).is_some_and(|color| color != self.canvas.fill);
        (self.fills(&at) && is_wall(Pixel::new(from.x, to.y)) && is_wall(Pixel::new(to.x, from.y)))
            .then_some("A leak: with 8 neighbors the fill slips diagonally between two pixels of the outline.")
    }
}

impl<T: Test> Story for SeedFill<T> {
    type Step = Step;

    fn bounds(&self) -> Bounds {
        self.canvas.picture.size().bounds()
    }

    fn setup(&self, _: Voice) -> Vec<String> {
        let test = self.test.setup();
        vec![
            format!("seed = {}\t{test}\tfill = {}", self.canvas.seed, self.canvas.fill),
            format!("neighbors: {}", self.order()),
        ]
    }

    fn row(&self, at: At<Step>) -> Row {
        let Pixel { x, y } = at.pixel();
        row![x, y, self.found(&at), self.action(&at), self.depth(at)]
    }

    fn explain(&self, at: At<Step>, _: Voice) -> Explanation {
        let (pixel, visit) = (at.pixel(), at.visit());
        let subject = match visit.direction {
            Some(direction) => {
                format!("The {direction} neighbor of {}", pixel - direction.offset())
            }
            None => "The seed".to_owned(),
        };
        let (clause, formula) = self.verdict(at);
        let count = self.canvas.neighbors.len();
        let outcome = match (self.fills(&at), self.method) {
            (true, Method::Recursive) => {
                format!("it is [[filled]], and calls its {count} neighbors in turn")
            }
            (true, Method::Stack) => {
                format!("it is [[filled]], and its {count} neighbors go on the stack")
            }
            (true, Method::Queue) => {
                format!("it is [[filled]], and its {count} neighbors join the queue")
            }
            (false, _) if at.is_first() => "the fill stops".to_owned(),
            (false, Method::Recursive) => "this call returns at once".to_owned(),
            (false, _) => "it is dropped".to_owned(),
        };
        let ending = match at.k {
            _ if !at.is_last() => None,
            0 => Some("The seed itself is not filled, so this fill has nothing to do.".to_owned()),
            k => Some(format!(
                "Nothing is waiting now. It took {} looks to fill {}.",
                k + 1,
                plural(k / count, "pixel")
            )),
        };
        let action = self.action(&at);
        Explanation::new(format!("{action} {pixel}"), format!("{subject} {clause}, so {outcome}."))
            .working(format!("{formula} → **{action}**"))
            .note(self.leak_note(at))
            .note(self.canvas.picture.get(pixel).and_then(|original| self.test.note(original)))
            .note(ending)
    }

    fn code(&self, at: At<Step>, code: &mut Code) {
        let (found, fills) = (self.found(&at), self.fills(&at));
        let (looks, off_canvas) = (!self.test.gives_up(), found.is_none());
        code.case(format_args!("{} neighbors", self.canvas.neighbors.len()));
        self.test.opening(at.is_first(), code);
        let (skip, pass_on) = match self.method {
            Method::Recursive => ("**return**", "    visit(n)"),
            Method::Stack => ("**skip**", "    push(n)"),
            Method::Queue => ("**skip**", "    enqueue(n)"),
        };
        if self.method == Method::Recursive {
            code.line(at.is_first() && looks, "visit(seed)");
            code.line(looks, "**function** visit(q)");
        } else {
            let is_stack = self.method == Method::Stack;
            code.line(
                at.is_first() && looks,
                if is_stack { "push(seed)" } else { "enqueue(seed)" },
            );
            code.line(
                looks,
                if is_stack { "**while** q ← pop()" } else { "**while** q ← dequeue()" },
            );
        }
        code.line(off_canvas, format_args!("  **if** q is off the canvas {skip}"));
        code.line(looks && !off_canvas, "  c ← color(q)").costs(READ);
        self.test.code(found.filter(|_| looks && !fills), skip, code);
        code.line(fills, "  color(q) ← fill");
        code.line(fills, "  **for each** neighbor n **of** q");
        // A neighbor on a side takes one addition, and one on a corner two.
        let additions = if self.canvas.neighbors.len() == 4 { 4 } else { 12 };
        code.line(fills, pass_on).costs(ADD * additions);
        code.depth(self.depth(at));
    }

    fn scenery(&self, annotations: &mut Annotations) {
        self.canvas.scenery(annotations);
    }

    fn annotations(&self, at: At<Step>, _: Voice, annotations: &mut Annotations) {
        let waiting = self.waiting(at).skip(1).take(MARKED).map(Visit::pixel);
        if self.method == Method::Recursive {
            annotations.add(Role::Pending, Shape::Path(waiting.map(Point::from).collect()));
        } else {
            waiting.for_each(|pixel| _ = annotations.cell(Role::Pending, pixel));
        }
        let role = if self.fills(&at) { Role::Chosen } else { Role::Rejected };
        annotations.cell(role, at.pixel()).label(format!("{} {}", self.action(&at), at.pixel()));
        if let Some(origin) = at.visit().origin() {
            annotations.add(Role::Probe, Shape::Arrow(origin.into(), at.pixel().into()));
        }
    }

    fn question(&self, at: At<Step>, _: Voice) -> Option<Question> {
        Some(
            Question::new("Is it **filled** or **skipped**?", &["x", "y", "depth"])
                .stating(format!("The next look is at {}.", at.pixel()))
                .annotated(|annotations| _ = annotations.cell(Role::Candidate, at.pixel())),
        )
    }

    fn paper(&self) -> Paper {
        Paper::Canvas(self.bounds())
    }

    fn paintable(&self) -> Option<Paintable<'_>> {
        Some(Paintable { picture: &self.canvas.picture, scale: 1 })
    }

    fn absence(&self, steps: &[Step], cell: Pixel) -> Option<Account> {
        Some(match steps.iter().position(|step| step.pixel() == cell) {
            Some(k) => Account::blank(
                Some(k),
                format!("The fill gets to it in step {k}, and is turned away."),
            ),
            None => self.canvas.unreached(cell),
        })
    }

    fn focus(&self, at: At<Step>) -> Pixel {
        at.pixel()
    }

    fn chart_title(&self) -> &'static str {
        if self.method == Method::Queue { "Queue length" } else { "Stack depth" }
    }

    fn charted(&self, at: At<Step>) -> Option<f64> {
        Some(self.depth(at) as f64)
    }

    fn side(&self, _: &Side, at: At<Step>, limit: usize) -> SideRows {
        let total = self.depth(at);
        let rows = self.waiting(at).take(limit).enumerate().map(|(index, visit)| {
            let place = if self.method == Method::Queue { index + 1 } else { total - index };
            let Pixel { x, y } = visit.pixel();
            let reached = visit.direction.map_or("seed", Direction::name);
            (
                row![place, x, y, reached],
                if index == 0 { Emphasis::Current } else { Emphasis::Normal },
            )
        });
        SideRows { rows: rows.collect(), total }
    }

    fn side_title(&self, _: &Side) -> &'static str {
        match self.method {
            Method::Recursive => "Call stack",
            Method::Stack => "Stack",
            Method::Queue => "Queue",
        }
    }

    fn is_skip(&self, at: At<Step>) -> bool {
        !self.fills(&at)
    }
}
