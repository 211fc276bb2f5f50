use std::sync::OnceLock;

use super::{BACKGROUND, COLOR, FOREGROUND};
use crate::algorithms::fills::image::Image;
use crate::algorithms::fills::soft::{blend, share, soft_fill, widest_channel};
use crate::catalog::fills::canvas::SEED;
use crate::catalog::fills::polygon::POLYGON;
use crate::catalog::prelude::*;
use crate::trace::markup::color;

pub(super) fn record(problem: &Problem) -> Result<Trace, Error> {
    let polygon = problem.get(&POLYGON);
    limits::check_area(polygon.bounds(), &POLYGON.spec)?;
    let canvas = polygon.bounds().grown(1);
    if canvas.width() * canvas.height() > limits::STEPS {
        limits::check_steps(most_steps(&polygon), &POLYGON.spec)?;
    }
    let (foreground, background) = (problem.get(&FOREGROUND), problem.get(&BACKGROUND));
    let (seed, color) = (problem.get(&SEED), problem.get(&COLOR));
    let image = antialiased(&polygon, canvas, foreground, background);
    let mut trace = Recorder::new();
    underlay(&image, &mut trace);
    soft_fill(&image, seed, [foreground, background, color], |pixel, found, result, waiting| {
        if let Some(result) = result {
            trace.paint(pixel, Ink::Color(result));
        }
        trace.step(Step { at: pixel.into(), found, waiting: waiting as u32 });
    });
    if trace.steps().is_empty() {
        trace.step(Step { at: seed.into(), found: background, waiting: 1 });
    }
    let channel = widest_channel(foreground, background);
    Ok(trace.finish(SoftFill {
        polygon,
        seed,
        foreground,
        background,
        color,
        channel,
        image,
        closing: OnceLock::new(),
    }))
}

/// The pixels that the polygon covers, and the background pixels along its outline.
fn most_steps(polygon: &Polygon) -> i64 {
    let around: i64 = polygon.edges().map(|(a, b)| (b.x - a.x).abs() + (b.y - a.y).abs()).sum();
    coverage(&[polygon.points()]).count() as i64 + around + 4
}

/// Draws the polygon, each pixel by the share of it that is covered.
fn antialiased(polygon: &Polygon, bounds: Bounds, foreground: Rgb, background: Rgb) -> Image {
    let colors = vec![background; (bounds.width() * bounds.height()) as usize];
    let mut image = Image { bounds, colors };
    for (pixel, share) in coverage(&[polygon.points()]) {
        if let Some(index) = image.index(pixel) {
            image.colors[index] = blend(share, foreground, background);
        }
    }
    image
}

fn underlay(Image { bounds, colors }: &Image, trace: &mut Recorder<Step>) {
    for (y, row) in (bounds.min.y..).zip(colors.chunks(bounds.width() as usize)) {
        let mut x = bounds.min.x;
        for run in row.chunk_by(Rgb::eq) {
            trace.underlay(y, x..=x + run.len() as i64 - 1, Ink::Color(run[0]));
            x += run.len() as i64;
        }
    }
}

/// Twelve bytes, since a large fill has millions.
struct Step {
    at: SmallPixel,
    found: Rgb,
    /// The length of the queue before this pixel was taken off.
    waiting: u32,
}

impl Step {
    fn pixel(&self) -> Pixel {
        self.at.get()
    }
}

struct SoftFill {
    polygon: Polygon,
    seed: Pixel,
    foreground: Rgb,
    background: Rgb,
    color: Rgb,
    /// The channel that t is worked out from.
    channel: usize,
    /// The polygon with a margin of background, as it was before the fill.
    image: Image,
    /// It counts every step, which no frame has time for.
    closing: OnceLock<String>,
}

/// So many of the latest steps show their t on the grid, and so many waiting pixels are framed.
const MARKED: usize = 600;
/// The longest side of a canvas that is also shown at actual size.
const INSET_SIDE: i64 = 48;
/// With fewer levels than this between F and B, the steps in t can be seen.
const FEW_LEVELS: i64 = 16;

impl SoftFill {
    /// How far a color is from the background, in the channel that is used.
    fn offset(&self, color: Rgb) -> i64 {
        i64::from(color.0[self.channel]) - i64::from(self.background.0[self.channel])
    }

    /// The new color of a pixel, or `None` if it has none of the foreground in it.
    fn repainted(&self, found: Rgb) -> Option<Rgb> {
        let t = share(found, self.foreground, self.background, self.channel);
        (t > 0.0).then(|| blend(t, self.color, self.background))
    }

    fn channel_name(&self) -> &'static str {
        ["red", "green", "blue"][self.channel]
    }

    /// `None` if F and B are the same color.
    fn t(&self, step: &Step) -> Option<Fraction> {
        let range = self.offset(self.foreground);
        (range != 0).then(|| ratio(self.offset(step.found), range))
    }

    fn has_foreground(&self, found: Rgb) -> bool {
        self.offset(found) != 0
    }

    fn is_blend(&self, found: Rgb) -> bool {
        self.has_foreground(found) && self.offset(found) != self.offset(self.foreground)
    }

    fn closing_note(&self, at: At<Step>) -> String {
        let found = || at.steps.iter().map(|step| step.found);
        let painted = found().filter(|&found| self.has_foreground(found)).count();
        if painted == 0 {
            return "The seed is on the background, so this fill has nothing to do.".to_owned();
        }
        let blends = found().filter(|&found| self.is_blend(found)).count();
        let missed =
            self.image.colors.iter().filter(|&&found| self.has_foreground(found)).count() - painted;
        let mut note = format!(
            "Of {} repainted, {blends} had a blend of F and B, which a fill that matches only F would have left as a fringe.",
            plural(painted, "pixel")
        );
        if missed > 0 {
            note += &format!(" Background cuts the seed off from {missed} more.");
        }
        note
    }

    /// The canvas after the steps, if each had turned the color that it found into `result`.
    fn inset(
        &self,
        caption: &'static str,
        steps: &[Step],
        result: impl Fn(Rgb) -> Option<Rgb>,
    ) -> Shape {
        let mut colors = self.image.colors.clone();
        for (index, color) in
            steps.iter().filter_map(|step| self.image.index(step.pixel()).zip(result(step.found)))
        {
            colors[index] = color;
        }
        Shape::Inset(Inset { caption, width: self.image.bounds.width() as usize, colors })
    }
}

impl Story for SoftFill {
    type Step = Step;

    fn bounds(&self) -> Bounds {
        self.image.bounds.including(self.seed)
    }

    fn setup(&self, _: Voice) -> Vec<String> {
        let (name, [f, b]) =
            (self.channel_name(), [self.foreground, self.background].map(|c| c.0[self.channel]));
        vec![
            format!(
                "F = {}\tB = {}\tC = {}",
                color(self.foreground),
                color(self.background),
                color(self.color)
            ),
            match self.offset(self.foreground) {
                0 => "F and B differ in no channel".to_owned(),
                range => format!("F and B differ most in {name}: {f} − {b} = {range}"),
            },
        ]
    }

    fn row(&self, at: At<Step>) -> Row {
        let Pixel { x, y } = at.pixel();
        row![x, y, at.found, self.t(&at), self.repainted(at.found)]
    }

    fn explain(&self, at: At<Step>, voice: Voice) -> Explanation {
        let (pixel, found) = (at.pixel(), color(at.found));
        let [p, f, b] = [at.found, self.foreground, self.background].map(|c| c.0[self.channel]);
        let Some(t) = self.t(&at).map(|t| voice.number(t)) else {
            let sentence = "F and B are the same color, so the shape cannot be told from the background and this fill has nothing to do.";
            return Explanation::new(format!("skip {pixel}"), sentence)
                .working(format!("t = ({p} − {b})/({f} − {b}) divides by **0**"));
        };
        let result = self.repainted(at.found);
        let sentence = match result {
            None => format!(
                "{found} is all background, so it stays, and the fill goes no further here."
            ),
            Some(_) if self.is_blend(at.found) => format!(
                "{found} is a blend. Its {} tells the share of F, and C [[takes over]] that share.",
                self.channel_name()
            ),
            Some(_) => format!("{found} is all foreground, so it [[becomes C]]."),
        };
        let title = format!("{} {pixel}", if result.is_some() { "repaint" } else { "skip" });
        let mut told = Explanation::new(title, sentence)
            .working(format!("t = ({p} − {b})/({f} − {b}) = **{t}**"));
        if let Some(result) = result {
            let rest = voice.number(ratio(
                self.offset(self.foreground) - self.offset(at.found),
                self.offset(self.foreground),
            ));
            told = told.working(format!("{t}·C + {rest}·B → **{}**", color(result)));
        }
        let levels = self.offset(self.foreground).abs();
        let is_coarse = levels < FEW_LEVELS && (self.is_blend(at.found) || at.is_first());
        let coarse = is_coarse.then(|| {
            format!("A flaw: F and B are only {} apart, so t can take just {} values, and the new edge is coarse.", plural(levels, "level"), levels + 1)
        });
        told.note(coarse)
            .note(at.is_last().then(|| self.closing.get_or_init(|| self.closing_note(at))))
    }

    fn code(&self, at: At<Step>, code: &mut Code) {
        let (looks, paints) = (self.foreground != self.background, self.has_foreground(at.found));
        code.case(format_args!("c is {}", self.channel_name()));
        code.line(at.is_first(), "c ← channel of largest |F − B|").costs(ADD * 3);
        code.line(!looks, "**if** F = B **stop**");
        code.line(at.is_first() && looks, "mark and enqueue the seed");
        code.line(looks, "**while** q ← dequeue()");
        code.line(looks, "  P ← color(q)").costs(READ);
        code.line(looks, "  t ← (P_c − B_c)/(F_c − B_c)").costs(ADD + DIVIDE);
        code.line(looks, "  **if** t > 0");
        code.line(paints, "    color(q) ← tC + (1 − t)B")
            .costs(ADD + (MULTIPLY * 2 + ADD + ROUND_OFF) * 3);
        code.line(paints, "    **for each** neighbor n **of** q").costs(ADD * 4);
        // The queue has lost q, so it is as long as before only if it has gained.
        let enqueues = at.next().is_some_and(|next| next.waiting >= at.waiting);
        code.line(paints, "      **if** n is not marked");
        code.line(enqueues, "        mark and enqueue n");
        code.depth(at.waiting as usize);
    }

    fn scenery(&self, annotations: &mut Annotations) {
        // Faint, since the values of t are written just where the outline runs.
        annotations.add(Role::Faint, Shape::Polygon(self.polygon.points()));
    }

    fn annotations(&self, at: At<Step>, voice: Voice, annotations: &mut Annotations) {
        // A queue is emptied in order, so its entries are the next steps.
        for step in at.steps[at.k..][1..at.waiting as usize].iter().take(MARKED) {
            annotations.cell(Role::Pending, step.pixel());
        }
        let done = &at.steps[..=at.k];
        for step in done.iter().rev().take(MARKED).filter(|step| self.is_blend(step.found)) {
            let t = self.t(step).map(|t| Numbers::decimals(2).text(&t.into()));
            annotations.text(Role::Current, step.pixel(), t.unwrap_or_default());
        }
        let role = if self.has_foreground(at.found) { Role::Chosen } else { Role::Rejected };
        annotations.cell(role, at.pixel()).label =
            self.t(&at).map(|t| format!("t = {}", voice.number(t)));
        if at.is_last() && self.image.bounds.width().max(self.image.bounds.height()) <= INSET_SIDE {
            let only_pure = |found| {
                (found == self.foreground && self.has_foreground(found)).then_some(self.color)
            };
            annotations
                .add(Role::Guide, self.inset("Soft fill", done, |found| self.repainted(found)));
            annotations.add(Role::Guide, self.inset("Only pure F", done, only_pure));
        }
    }

    fn question(&self, at: At<Step>, _: Voice) -> Option<Question> {
        let (pixel, Rgb([r, g, b])) = (at.pixel(), at.found);
        let text = "What is t, and what color does the pixel get?";
        Some(
            Question::new(text, &["x", "y", "found"])
                .stating(format!("{pixel} holds [{}]({r}, {g}, {b}).", at.found))
                .annotated(|annotations| _ = annotations.cell(Role::Candidate, pixel)),
        )
    }

    fn focus(&self, at: At<Step>) -> Pixel {
        at.pixel()
    }

    fn chart_title(&self) -> &'static str {
        "Share of foreground t"
    }

    fn charted(&self, at: At<Step>) -> Option<f64> {
        self.t(&at).map(Fraction::approx)
    }

    fn is_skip(&self, at: At<Step>) -> bool {
        !self.has_foreground(at.found)
    }
}
