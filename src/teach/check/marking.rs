//! Marks one table against one run, in each layout that it might be in.

use super::answer::{agrees, is_blank, value};
use super::sheet::Sheet;
use super::{Fault, Report, Verdict, cause};
use crate::geometry::Pixel;
use crate::problem::exercise::{Attempt, Cells, Reasons};
use crate::problem::{PIXEL_COLUMNS, Problem, shorten};
use crate::trace::{Cell, Numbers, Row, Trace, Voice, markup, plural};

const PIXEL: [&str; 2] = PIXEL_COLUMNS[0];
const NEXT: [&str; 2] = PIXEL_COLUMNS[1];
const PLOTTED: [&str; 2] = PIXEL_COLUMNS[2];

/// A problem under one set of conventions, with its run.
pub(super) struct Key {
    pub problem: Problem,
    pub trace: Trace,
}

/// One way in which a student's rows and columns may answer ours.
pub(super) struct Layout {
    columns: Vec<&'static str>,
    /// The steps that the rows stand for.
    steps: Vec<usize>,
    remark: &'static str,
}

impl Key {
    fn index(&self, id: &str) -> Option<usize> {
        self.problem
            .algorithm
            .columns
            .iter()
            .position(|column| column.id == id)
            .map(|index| index + 1)
    }

    /// The plainest first.
    pub fn layouts(&self, sheet: &Sheet) -> Vec<Layout> {
        let (has, count) = (|id: &str| sheet.columns.contains(&id), self.trace.count());
        let mut namings = vec![(sheet.columns.clone(), "")];
        for (pair, remark) in [
            (NEXT, " Its x and y are the next pixel."),
            (PLOTTED, " Its x and y are the pixel plotted."),
        ] {
            if PIXEL.into_iter().all(has)
                && !pair.into_iter().any(has)
                && self.index(pair[0]).is_some()
            {
                let renamed = |&id: &&'static str| {
                    PIXEL.iter().position(|&own| own == id).map_or(id, |axis| pair[axis])
                };
                namings.push((sheet.columns.iter().map(renamed).collect(), remark));
            }
        }
        let mut layouts = Vec::new();
        for (columns, remark) in namings {
            let mut add = |steps: Vec<usize>, remark| {
                layouts.push(Layout { columns: columns.clone(), steps, remark })
            };
            add((0..count).collect(), remark);
            if columns.contains(&NEXT[0]) && count > 1 {
                add((0..count - 1).collect(), remark);
            } else if self.problem.algorithm.option("from").is_some()
                && self.index(PLOTTED[0]).is_some()
                && count > 1
            {
                add((1..count).collect(), " The first pixel is left out.");
            } else if self.trace.has_skips() && !has("action") && !has("inside") {
                add(
                    (0..count).filter(|&k| !self.trace.is_skip(k)).collect(),
                    " It lists only the pixels filled.",
                );
            }
        }
        layouts
    }

    /// The columns that must be filled in, and those of them that the table lacks.
    fn needs(
        &self,
        layout: &Layout,
        required: &[&'static str],
    ) -> (Vec<&'static str>, Vec<&'static str>) {
        let (mut needs, pixels) = self.problem.algorithm.needed_columns();
        let has = |id: &&str| layout.columns.contains(id);
        if !required.is_empty() {
            needs = required.to_vec();
        } else if !needs.contains(&PLOTTED[0]) {
            needs.extend(
                pixels
                    .iter()
                    .find(|pair| pair.iter().all(has))
                    .or(pixels.first())
                    .into_iter()
                    .flatten(),
            );
        }
        // On a line's longer axis rounding changes nothing, and a table of filled pixels needs no action.
        let is_implied = |id: &str| match PLOTTED
            .iter()
            .position(|&own| own == id)
            .filter(|&axis| has(&PIXEL[axis]))
        {
            Some(axis) => layout.steps.iter().map(|&k| self.trace.row(k)).all(|row| {
                let exact = |id| self.index(id).and_then(|index| row[index].approx());
                exact(id) == exact(PIXEL[axis])
            }),
            None => {
                ["action", "inside"].contains(&id)
                    && self.trace.has_skips()
                    && layout.steps.iter().all(|&k| !self.trace.is_skip(k))
            }
        };
        let lacking = needs
            .iter()
            .copied()
            .filter(|id| !(has(id) || required.is_empty() && is_implied(id)))
            .collect();
        (needs, lacking)
    }

    /// The error says which cell cannot be read.
    pub fn mark(
        &self,
        sheet: &Sheet,
        layout: &Layout,
        required: &[&'static str],
    ) -> Result<Report, String> {
        let algorithm = self.problem.algorithm;
        let (needs, lacking) = self.needs(layout, required);
        let mut report = Report {
            out_of: layout.steps.len(),
            reading: format!("{}{}", sheet.reading, layout.remark),
            ..Report::default()
        };
        let rows = &sheet.rows[usize::from(self.opens_with_start(sheet, layout))..];
        let (mut before, mut gap): (Option<Row>, Option<String>) = (None, None);
        for ((line, texts), &k) in rows.iter().zip(&layout.steps) {
            let right = self.trace.row(k);
            if report.first_error.is_none() {
                before = k.checked_sub(1).map(|k| self.trace.row(k));
            }
            let (mut own, mut earns) = (right.clone(), lacking.is_empty());
            let mut strays = false;
            for (index, column) in (1..).zip(algorithm.columns) {
                let reasons = |own: &[Cell]| {
                    let cells = |row| Cells { algorithm, row };
                    let attempt = Attempt {
                        column: column.id,
                        before: before.as_deref().map(cells),
                        row: cells(own),
                        right: cells(&right),
                    };
                    algorithm.exercise.map_or_else(Reasons::default, |exercise| {
                        (exercise.tutor)(&self.problem, &attempt)
                    })
                };
                let text = layout
                    .columns
                    .iter()
                    .position(|&id| id == column.id)
                    .map(|at| texts[at].as_str());
                let follows =
                    if report.first_error.is_some() { reasons(&own).follows } else { Vec::new() };
                let is_void = matches!(&right[index], Cell::Empty)
                    || right[index] == Cell::List(Vec::new()) && text.is_none_or(is_blank);
                let Some(text) = text.filter(|text| !is_blank(text) && !is_void) else {
                    let is_unused = k > 0
                        && k == self.trace.last()
                        && column.id == "p"
                        && self.index(NEXT[0]).is_some();
                    if text.is_some() && needs.contains(&column.id) && !is_void && !is_unused {
                        earns = false;
                        gap.get_or_insert(format!("{} is empty in row {k}", column.id));
                    }
                    follows.into_iter().take(1).for_each(|value| own[index] = value);
                    continue;
                };
                if let Some(value) = follows
                    .into_iter()
                    .chain([right[index].clone()])
                    .find(|value| agrees(text, value))
                {
                    strays |= !agrees(text, &right[index]);
                    own[index] = value;
                    continue;
                }
                if report.first_error.is_none() {
                    let cause = cause(&reasons(&own), |value| agrees(text, value), &right[index]).1;
                    let (found, expected) = (shorten(text), Numbers::default().text(&right[index]));
                    let step = self.source_of(k, column.id);
                    report.first_error = Some(Fault {
                        k,
                        column: column.id,
                        found,
                        expected,
                        cause,
                        working: self.working(step),
                        step,
                    });
                }
                own[index] = value(text, &right[index])
                    .or_else(|| (column.id == "region").then(|| Cell::Text(text.to_owned())))
                    .ok_or_else(|| {
                        format!(
                            "line {line}: \"{}\" under {} is not a number",
                            shorten(text),
                            column.id
                        )
                    })?;
                earns = false;
            }
            report.marks += usize::from(earns);
            report.rows.push((k, earns));
            report.followed.extend((earns && strays).then_some(k));
            report.pixels.extend(self.pixel(k, &own, &right, layout));
            before = Some(own);
        }
        if let (None, Some((line, _))) = (&report.first_error, rows.get(layout.steps.len())) {
            let (found, expected) = (format!("a row on line {line}"), "no more rows".to_owned());
            let (k, step) = (self.trace.count(), Some(self.trace.last()));
            report.first_error = Some(Fault {
                k,
                column: "k",
                found,
                expected,
                cause: "the table goes on past the last step".to_owned(),
                working: self.working(step),
                step,
            });
            report.marks = report.marks.saturating_sub(1);
        }
        let shortfall = match rows.len() {
            0 => Some("it has no rows".to_owned()),
            _ if !lacking.is_empty() => {
                Some(format!("it needs a column for {}", lacking.join(" and ")))
            }
            count if count < layout.steps.len() => {
                Some(format!("it stops after {} of {}", count, plural(layout.steps.len(), "row")))
            }
            _ => gap,
        };
        (report.verdict, report.message) = match (&report.first_error, shortfall) {
            (Some(Fault { k, found, .. }), _) if *k == self.trace.count() => {
                (Verdict::Wrong, format!("The table goes on past the last step: it has {found}."))
            }
            (Some(Fault { k, column, found, expected, cause, .. }), _) => (
                Verdict::Wrong,
                format!("In row {k}, {column} is {found} and should be {expected}: {cause}."),
            ),
            (None, Some(shortfall)) => {
                (Verdict::Incomplete, format!("Right as far as it goes, but {shortfall}."))
            }
            (None, None) => (Verdict::Correct, "Every cell is right.".to_owned()),
        };
        Ok(report)
    }

    /// Whether a table of next pixels has a first row that holds only the starting pixel.
    fn opens_with_start(&self, sheet: &Sheet, layout: &Layout) -> bool {
        let start = self.trace.row(0);
        let is_start = |(id, text): (&&str, &String)| match NEXT.iter().position(|next| next == id)
        {
            Some(axis) => self.index(PIXEL[axis]).is_some_and(|index| agrees(text, &start[index])),
            None => is_blank(text),
        };
        sheet.rows.first().is_some_and(|(_, texts)| layout.columns.iter().zip(texts).all(is_start))
    }

    /// Where the student's row puts its pixel on the grid.
    fn pixel(&self, k: usize, own: &[Cell], right: &[Cell], layout: &Layout) -> Option<Pixel> {
        let pair = [PLOTTED, PIXEL, NEXT]
            .into_iter()
            .find(|pair| pair.iter().any(|id| layout.columns.contains(id)))?;
        let [own, right] = [own, right].map(|row| Cells { algorithm: self.problem.algorithm, row });
        let center = right
            .pixel(PLOTTED[0], PLOTTED[1])
            .zip(right.pixel("x", "y"))
            .filter(|_| pair != PLOTTED)
            .map(|(plotted, own)| plotted - own);
        Some(own.pixel(pair[0], pair[1])? + center.unwrap_or_default())
            .filter(|_| !self.trace.is_skip(k))
    }

    /// The step in which a cell comes about. In a decision table, x, y and p come from the one before.
    fn source_of(&self, k: usize, column: &str) -> Option<usize> {
        let is_carried =
            self.index(NEXT[0]).is_some() && ["region", "x", "y", "p"].contains(&column);
        k.checked_sub(is_carried.into())
    }

    fn working(&self, step: Option<usize>) -> String {
        match step {
            Some(step) => self.trace.explain(step, Voice::default()).plain(),
            None => {
                markup::plain(&self.trace.setup(Voice::default()).join("; ").replace('\t', ", "))
            }
        }
    }
}
