//! A finished run, whatever the algorithm.

use std::ops::{Deref, Range};
use std::sync::OnceLock;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use super::writes::Writes;
use super::{
    Account, Annotations, At, Cell, Code, Column, Deduction, Explanation, Operations, Paintable,
    Paper, Preparation, Question, Row, Sample, Side, SideRows, Story, Voice, chart, report_survey,
};
use crate::geometry::{Bounds, Pixel};

static RUNS: AtomicUsize = AtomicUsize::new(0);

/// A run of at least one step. It dereferences to its [`Steps`].
pub(crate) struct Trace {
    pub(super) steps: Box<dyn Steps>,
    pub writes: Writes,
    /// No other run has the same, though a later one may have its address.
    pub serial: usize,
    /// Those after `k`.
    pub(super) columns: &'static [Column],
    chart: OnceLock<Vec<Sample>>,
    has_skips: OnceLock<bool>,
    /// The operations done before each stretch of steps.
    tallies: OnceLock<Vec<Operations>>,
}

impl Trace {
    pub(super) fn new<S: Story>(story: S, steps: Vec<S::Step>, writes: Writes) -> Self {
        debug_assert!(!steps.is_empty(), "every run has a step, if only to say why it did nothing");
        Self {
            steps: Box::new(Told { story, steps }),
            writes,
            serial: RUNS.fetch_add(1, Relaxed),
            columns: &[],
            tallies: OnceLock::new(),
            chart: OnceLock::new(),
            has_skips: OnceLock::new(),
        }
    }

    pub fn with_columns(self, columns: &'static [Column]) -> Self {
        Self { columns, ..self }
    }

    /// The number of the last step.
    pub fn last(&self) -> usize {
        self.count() - 1
    }

    /// The cells of a step, `k` first.
    pub fn row(&self, k: usize) -> Row {
        let mut row = Row::new();
        self.read_row(k, &mut row);
        row
    }

    /// The shape and all the pixels written.
    pub fn bounds(&self) -> Bounds {
        let shape = self.shape_bounds();
        self.writes.bounds().map_or(shape, |written| shape.union(written))
    }

    /// The charted quantity by step, thinned to what a chart can show.
    pub fn chart(&self) -> &[Sample] {
        self.chart.get_or_init(|| chart::thin(self.count(), |k| self.charted(k)))
    }

    pub fn has_skips(&self) -> bool {
        *self.has_skips.get_or_init(|| (0..self.count()).any(|k| self.is_skip(k)))
    }

    /// The operations done in steps 0 to `k`.
    pub fn operations(&self, k: usize) -> Operations {
        // Running totals at a few thousand places keep this quick and small for any run.
        let stride = self.count().div_ceil(4096);
        let tallies = self.tallies.get_or_init(|| {
            let mut tallies = vec![Operations::default()];
            for start in (0..self.count()).step_by(stride) {
                report_survey(start, self.count());
                let stretch = self.operations_in(start..self.count().min(start + stride));
                tallies.push(tallies[tallies.len() - 1] + stretch);
            }
            tallies
        });
        let whole_stretches = (k + 1) / stride;
        tallies[whole_stretches] + self.operations_in(whole_stretches * stride..k + 1)
    }

    /// Builds now what would be built on first use, so that a worker thread can pay for it.
    pub fn prepare(&self) {
        self.operations(0);
        self.writes.prepare();
        self.chart();
        self.has_skips();
        // The last step may sum up all the others.
        self.steps.explain(self.last(), Voice::default());
    }
}

impl Deref for Trace {
    type Target = dyn Steps;

    fn deref(&self) -> &Self::Target {
        &*self.steps
    }
}

/// A [`Story`] and its steps, addressed by step number.
pub(crate) trait Steps: Send + Sync {
    fn count(&self) -> usize;
    fn shape_bounds(&self) -> Bounds;
    fn setup(&self, voice: Voice) -> Vec<String>;
    /// Replaces `row` by the cells of a step, `k` first.
    fn read_row(&self, k: usize, row: &mut Row);
    fn explain(&self, k: usize, voice: Voice) -> Explanation;
    fn code(&self, k: usize) -> Code;
    fn operations_in(&self, steps: Range<usize>) -> Operations;
    fn question(&self, k: usize, voice: Voice) -> Option<Question>;
    fn preparation(&self) -> Vec<Preparation>;
    /// That of the last step up to `k` that has one, with the number of that step.
    fn derivation(&self, k: usize, voice: Voice) -> Option<(usize, Vec<Deduction>)>;
    fn mirror_images(&self, cell: Pixel) -> Vec<Pixel>;
    fn absence(&self, cell: Pixel) -> Option<Account>;
    fn computes_with_k(&self) -> bool;
    fn paper(&self) -> Paper;
    fn paintable(&self) -> Option<Paintable<'_>>;
    fn scenery(&self) -> Annotations;
    fn annotations(&self, k: usize, voice: Voice) -> Annotations;
    fn focus(&self, k: usize) -> Pixel;
    fn chart_title(&self) -> &'static str;
    fn charted(&self, k: usize) -> Option<f64>;
    fn side(&self, side: &Side, k: usize, limit: usize) -> SideRows;
    fn side_title(&self, side: &Side) -> &'static str;
    fn is_skip(&self, k: usize) -> bool;
}

struct Told<S: Story> {
    story: S,
    steps: Vec<S::Step>,
}

impl<S: Story> Told<S> {
    fn at(&self, k: usize) -> At<'_, S::Step> {
        At { k, steps: &self.steps }
    }
}

impl<S: Story> Steps for Told<S> {
    fn count(&self) -> usize {
        self.steps.len()
    }

    fn shape_bounds(&self) -> Bounds {
        self.story.bounds()
    }

    fn setup(&self, voice: Voice) -> Vec<String> {
        self.story.setup(voice)
    }

    fn read_row(&self, k: usize, row: &mut Row) {
        row.clear();
        row.push(Cell::from(k));
        row.append(&mut self.story.row(self.at(k)));
    }

    fn explain(&self, k: usize, voice: Voice) -> Explanation {
        self.story.explain(self.at(k), voice)
    }

    fn code(&self, k: usize) -> Code {
        let mut code = Code::default();
        self.story.code(self.at(k), &mut code);
        code
    }

    fn operations_in(&self, steps: Range<usize>) -> Operations {
        let mut code = Code::counting();
        steps.for_each(|k| self.story.code(self.at(k), &mut code));
        code.operations
    }

    fn question(&self, k: usize, voice: Voice) -> Option<Question> {
        self.story.question(self.at(k), voice)
    }

    fn preparation(&self) -> Vec<Preparation> {
        self.story.preparation()
    }

    fn derivation(&self, k: usize, voice: Voice) -> Option<(usize, Vec<Deduction>)> {
        let mut derivations = (0..=k).rev().map(|k| (k, self.story.derivation(self.at(k), voice)));
        derivations.find(|(_, lines)| !lines.is_empty())
    }

    fn mirror_images(&self, cell: Pixel) -> Vec<Pixel> {
        self.story.mirror_images(cell)
    }

    fn absence(&self, cell: Pixel) -> Option<Account> {
        self.story.absence(&self.steps, cell)
    }

    fn computes_with_k(&self) -> bool {
        self.story.computes_with_k()
    }

    fn paper(&self) -> Paper {
        self.story.paper()
    }

    fn paintable(&self) -> Option<Paintable<'_>> {
        self.story.paintable()
    }

    fn scenery(&self) -> Annotations {
        let mut annotations = Annotations::default();
        self.story.scenery(&mut annotations);
        annotations
    }

    fn annotations(&self, k: usize, voice: Voice) -> Annotations {
        let mut annotations = Annotations::default();
        self.story.annotations(self.at(k), voice, &mut annotations);
        annotations
    }

    fn focus(&self, k: usize) -> Pixel {
        self.story.focus(self.at(k))
    }

    fn chart_title(&self) -> &'static str {
        self.story.chart_title()
    }

    fn charted(&self, k: usize) -> Option<f64> {
        self.story.charted(self.at(k))
    }

    fn side(&self, side: &Side, k: usize, limit: usize) -> SideRows {
        self.story.side(side, self.at(k), limit)
    }

    fn side_title(&self, side: &Side) -> &'static str {
        self.story.side_title(side)
    }

    fn is_skip(&self, k: usize) -> bool {
        self.story.is_skip(self.at(k))
    }
}
