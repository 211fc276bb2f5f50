//! Bresenham's line.
//!
//! Each step moves one pixel along the longer axis, and either stays level or moves one pixel
//! along the shorter axis too. The sign of a whole number, p, tells which of those two pixels is
//! nearer to the true line, and p is kept up to date by one addition.

use super::line::{FROM, Line, ORDER, TO, assignment};
use crate::algorithms::decision::{self, TIE, Tie, decision_row, move_name, sign_of};
use crate::algorithms::prelude::*;

/// Gives `plot` each pixel of the line, with the value of p that is tested from it.
pub(in crate::algorithms) fn bresenham(line: &Line, tie: Tie, mut plot: impl FnMut(Pixel, i64)) {
    let Line { major, minor, .. } = *line;
    let mut pixel = line.start;
    let mut p = 2 * minor - major;
    loop {
        plot(pixel, p);
        if pixel == line.end {
            break;
        }
        pixel += line.along;
        if tie.goes_straight(p) {
            p += 2 * minor;
        } else {
            pixel += line.across;
            p += 2 * minor - 2 * major;
        }
    }
}

pub(in crate::algorithms) static ALGORITHM: Algorithm = Algorithm {
    id: "bresenham",
    name: "Bresenham line",
    topic: Topic::Lines,
    summary: "Picks the nearer of two pixels at each step, using only integer additions.",
    why: include_str!("../../../assets/derivations/bresenham.txt"),
    options: &[FROM.spec, TO.spec, TIE.spec, ORDER.spec],
    columns: decision::COLUMNS,
    sides: &[],
    examples: &[
        Example::new("Gentle slope", "--from 20,10 --to 30,18"),
        Example::new("Steep slope", "--from 2,1 --to 6,11"),
        Example::new("Right to left", "--from 12,7 --to 1,2"),
        Example::new("Negative slope", "--from -4,3 --to 7,-2"),
        Example::new("Vertical", "--from 3,1 --to 3,8"),
        Example::new("A tie", "--from 0,0 --to 8,4"),
        Example::new("Zero length", "--from 3,3 --to 3,3"),
    ],
    exercise: Some(&super::exercise::DECIDING),
    run,
};

fn run(problem: &Problem) -> Result<Trace, Error> {
    let (line, tie) = (Line::of(problem), problem.get(&TIE));
    let mut trace = Recorder::with_room(line.major + 1, line.major + 1);
    bresenham(&line, tie, |pixel, p| {
        trace.plot(pixel);
        trace.step(Step(pixel.into(), p as i32));
    });
    Ok(trace.finish(Bresenham { line, tie }))
}

/// The pixel and its p, which is at most twice the line's length.
struct Step(SmallPixel, i32);

impl Step {
    fn pixel(&self) -> Pixel {
        self.0.get()
    }

    fn p(&self) -> i64 {
        self.1.into()
    }
}

struct Bresenham {
    line: Line,
    tie: Tie,
}

impl Story for Bresenham {
    type Step = Step;

    fn bounds(&self) -> Bounds {
        self.line.bounds()
    }

    fn setup(&self, voice: Voice) -> Vec<String> {
        let Line { major, minor, .. } = self.line;
        let (u, v) = self.line.axes();
        vec![
            self.line.lengths(voice),
            format!("2Δ{v} = {}\t2Δ{v} − 2Δ{u} = {}", 2 * minor, 2 * minor - 2 * major),
            format!("p_0 = 2Δ{v} − Δ{u} = {} − {major} = {}", 2 * minor, 2 * minor - major),
        ]
    }

    fn row(&self, at: At<Step>) -> Row {
        decision_row(at.pixel(), at.p(), at.next().map(Step::pixel))
    }

    fn explain(&self, at: At<Step>, voice: Voice) -> Explanation {
        let (k, p, line) = (at.k, at.p(), &self.line);
        let Some(next) = at.next() else { return line.ending(k) };
        let side = if p == 0 { "through" } else { voice.toward(line.across * p.signum()) };
        let sentence = format!(
            "{}, so the line passes {side} the midpoint ◆ and the next pixel is [[{}]].",
            sign_of(&format!("p_{k}"), whole(p), voice),
            move_name(at.pixel(), next.pixel()),
        );
        let (u, v) = line.axes();
        let (symbols, numbers) = if self.tie.goes_straight(p) {
            (format!("2Δ{v}"), format!("{}", 2 * line.minor))
        } else {
            (format!("2Δ{v} − 2Δ{u}"), format!("{} − {}", 2 * line.minor, 2 * line.major))
        };
        Explanation::new(format!("plot {}", at.pixel()), sentence)
            .working(format!(
                "p_{} = p_{k} + {symbols} = {p} + {numbers} = **{}**",
                k + 1,
                next.p()
            ))
            .note((p == 0).then(|| format!("Both pixels are equally near. {}", self.tie.note())))
            .note(line.order_note(k))
    }

    fn code(&self, at: At<Step>, code: &mut Code) {
        let (u, v) = self.line.axes();
        let straight = !at.is_last() && self.tie.goes_straight(at.p());
        let diagonal = !at.is_last() && !straight;
        code.case(self.line.case());
        code.line(at.is_first(), "(x, y) ← (x_0, y_0)");
        // Δx, Δy, their doubles, the difference of those, and p.
        code.line(at.is_first(), format_args!("p ← 2Δ{v} − Δ{u}")).costs(ADD * 6);
        code.line(false, "**loop**");
        code.line(true, "  plot(x, y)");
        code.line(at.is_last(), format_args!("  **if** {u} = {u}_{{end}} **stop**"));
        code.line(!at.is_last(), format_args!("  {}", assignment(self.line.along))).costs(ADD);
        code.line(straight, format_args!("  **if** p {} 0", self.tie.straight_test()));
        code.line(straight, format_args!("    p ← p + 2Δ{v}")).costs(ADD);
        code.line(diagonal, "  **else**");
        code.line(diagonal, format_args!("    {}", assignment(self.line.across))).costs(ADD);
        code.line(diagonal, format_args!("    p ← p + 2Δ{v} − 2Δ{u}")).costs(ADD);
    }

    fn scenery(&self, marks: &mut Marks) {
        self.line.mark(marks);
    }

    fn marks(&self, at: At<Step>, voice: Voice, marks: &mut Marks) {
        let Some(next) = at.next() else { return };
        self.line.fork(at.pixel()).mark(next.pixel(), Pixel::default(), marks, |candidate| {
            format!("{} from the line", voice.number(self.line.offset_from(candidate).abs()))
        });
        marks.dot(Role::Ideal, self.line.point_beside(next.pixel()));
    }

    fn question(&self, at: At<Step>, voice: Voice) -> Option<Question> {
        let p = format!("p_{} = {}", at.k, voice.number(at.p()));
        (!at.is_last()).then(|| self.line.fork(at.pixel()).question(&p, Pixel::default()))
    }

    fn focus(&self, at: At<Step>) -> Pixel {
        at.pixel()
    }

    fn chart_title(&self) -> &'static str {
        "p_k"
    }

    fn charted(&self, at: At<Step>) -> Option<f64> {
        Some(at.p() as f64)
    }
}
