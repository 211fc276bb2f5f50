//! One table against one key, from its columns to its report.

use super::cell::plain;
use super::claims::{self, Stated};
use super::key::{Key, Source};
use super::marking::{Finding, Marker};
use super::needs::Needs;
use super::placing::Reading;
use super::report::{Choice, Mark, Report, Tally, Verdict};
use super::scoring::{self, Coverage};
use super::student_table::StudentTable;
use super::telling::Teller;
use super::{blocks, certainty};
use crate::geometry::Axis;
use crate::problem::exercise::Serves;
use crate::problem::shorten;
use crate::trace::ColumnRole::{Decision, Plotted, Position};

/// A table, with all that is known about how to take it.
pub(super) struct Answer<'a> {
    pub table: &'a StudentTable,
    pub choices: &'a [Choice],
    /// How a sentence starts that points at a line: "On line". `None` for a table with no file.
    pub unit: Option<&'a str>,
    /// Whether even its rows are a guess, so that a heading may stand over the wrong column.
    pub is_guessed: bool,
}

/// What was asked for.
#[derive(Clone, Default)]
pub(super) struct Task {
    /// The ids of the columns, in place of those that the algorithm declares.
    pub required: Vec<&'static str>,
    /// Only so many steps from the first.
    pub steps: Option<usize>,
}

/// `None` if nothing in the table belongs to this key's run.
pub(super) fn judge(key: &Key, task: &Task, answer: &Answer) -> Option<Report> {
    let needs = Needs::of(key, &task.required).filter(|_| key.count() > 0)?;
    let read = |starts| blocks::read(key, &needs, answer.table, answer.choices, starts);
    let readings = read(if key.is_walk() { &[0, -1, 1] } else { &[0, -1] });
    let is_shifted = readings.0.first().is_some_and(|first| first.start != 0);
    let report = report_on(key, task, &needs, answer, readings)?;
    // What follows from one slip may look like the rows before or after, and only marking tells.
    let plain = (is_shifted && report.tally.wrong > 0)
        .then(|| report_on(key, task, &needs, answer, read(&[0])))
        .flatten();
    Some(
        plain
            .filter(|plain| {
                plain.tally.wrong <= report.tally.wrong
                    && plain.tally.credit() >= report.tally.credit()
            })
            .unwrap_or(report),
    )
}

fn report_on(
    key: &Key,
    task: &Task,
    needs: &Needs,
    answer: &Answer,
    (joined, restated): (Vec<Reading>, Vec<Reading>),
) -> Option<Report> {
    let table = answer.table;
    let first = joined.first().filter(|first| is_recognized(key, table, first))?;
    let stated = Stated::find(key, needs, table, first);
    let mut claims = claims::gather(key, table, joined.iter(), &stated);
    // Another table of the same run is marked too, as far as it keeps to the run.
    let again = claims::gather(key, table, restated.iter(), &[]);
    claims.extend(
        again
            .into_iter()
            .filter(|claim| claim.index + isize::from(claim.is_next) < key.count() as isize),
    );
    claims.sort_by_key(|claim| claim.index);
    let marker = Marker::mark(key, table, &claims);
    let Marker { findings, given, .. } = &marker;
    let teller = Teller { key, table, claims: &claims };

    let out_of = task.steps.map_or(key.trace.count(), |steps| steps.min(key.trace.count()));
    let asked = (0..key.count()).take_while(|&index| key.step(index) < out_of).count();
    let stated = Vec::from_iter(stated.iter().map(|stated| stated.place));
    let coverage = Coverage::of(
        key,
        needs,
        given,
        asked,
        &stated,
        first.start > 0 || opens_with_next_decision(key, first),
    );
    let (marks, outright_marks) = scoring::marks(key, &coverage, out_of, &claims, &marker);
    let named = first.columns.iter().flatten().filter(|placed| placed.is_named).count();
    let is_counter =
        |finding: &Finding| key.sources[claims[finding.claim].source] == Source::Counter;
    let count = |mark| {
        findings.iter().filter(|finding| finding.mark == mark && !is_counter(finding)).count()
    };
    let [right, followed, wrong] = [Mark::Right, Mark::Followed, Mark::Wrong].map(count);
    let tally = Tally { right, followed, wrong, named, doubts: doubts(key, first), outright_marks };

    let wrong = findings.iter().filter(|finding| finding.mistake.is_some());
    let first_wrong = wrong.min_by_key(|finding| (claims[finding.claim].row, is_counter(finding)));
    let first_error =
        first_wrong.and_then(|finding| Some(teller.fault(finding, finding.mistake.as_ref()?)));
    let (mut reading, unmarked) = teller.reading(&joined);
    let mut left =
        Vec::from_iter(unmarked.iter().map(|heading| format!("\"{}\"", shorten(&plain(heading)))));
    let lines_left = teller.lines_left(&Vec::from_iter(joined.iter().chain(&restated)));
    let has_lines_left = !lines_left.is_empty();
    left.extend(lines_left);
    left.extend(marker.has_rows_left.then(|| "the rows after the last step".to_owned()));
    if key.leaves_out_skips() {
        reading += " It lists only the pixels filled.";
    }
    if !left.is_empty() {
        reading += &format!(" Not marked: {}.", left.join(", "));
    }
    let shortfall =
        if claims.is_empty() { Some("it has no rows".to_owned()) } else { coverage.shortfall(key) };
    let (verdict, message) = match (first_wrong.zip(first_error.as_ref()), shortfall) {
        (Some((finding, fault)), _) => (
            Verdict::Wrong,
            format!("{}, {}.", teller.place(finding, answer.unit), fault.description),
        ),
        (None, Some(shortfall)) => {
            (Verdict::Incomplete, format!("Right as far as it goes, but {shortfall}."))
        }
        (None, None) if left.is_empty() => (Verdict::Correct, "Every cell is right.".to_owned()),
        (None, None) => (Verdict::Correct, "Every cell that could be marked is right.".to_owned()),
    };
    let is_shaky = first_wrong.is_some_and(|finding| {
        certainty::is_shaky(answer, [&joined, &restated], claims[finding.claim].origin, tally)
    });
    let top = if answer.unit.is_none() {
        1
    } else {
        table.blocks[first.block].rows.first().copied().unwrap_or(0)
    };
    let mut shown = teller.marked_table(&joined, top, findings, first_wrong);
    let pixels = given
        .iter()
        .enumerate()
        .take(key.count())
        .filter_map(|(index, given)| Some((key.step(index), given.pixel?)));
    shown.pixels = pixels.filter(|(step, _)| !key.trace.is_skip(*step)).collect();
    let marked_as = Some(key.problem.clone());
    Some(Report {
        verdict,
        problem: None,
        marked_as,
        marks,
        out_of,
        first_error,
        message,
        reading,
        unmarked,
        has_lines_left,
        table: shown,
        tally,
        is_shaky,
    })
}

/// Whether some column other than a count of the rows is one of the run's.
fn is_recognized(key: &Key, table: &StudentTable, reading: &Reading) -> bool {
    let own = reading.columns.iter().flatten().filter(|placed| {
        matches!(
            key.source(&key.quantities[placed.quantity]),
            Source::Columns(_) | Source::Aid(_, Serves::PartOf(_))
        )
    });
    own.count() > usize::from(table.blocks[reading.block].rows.is_empty())
}

fn opens_with_next_decision(key: &Key, reading: &Reading) -> bool {
    let quantities =
        reading.columns.iter().flatten().map(|placed| &key.quantities[placed.quantity]);
    let shifts = quantities
        .filter(|quantity| {
            key.roles(quantity).eq([Decision])
                || matches!(key.source(quantity), Source::Aid(_, Serves::ForDecision))
        })
        .map(|quantity| quantity.shift);
    shifts.min().is_some_and(|shift| reading.start + shift > 0)
}

fn doubts(key: &Key, reading: &Reading) -> usize {
    let quantities =
        || reading.columns.iter().flatten().map(|placed| &key.quantities[placed.quantity]);
    let first = |axis| {
        quantities()
            .flat_map(|quantity| key.roles(quantity))
            .position(|role| role == Position(axis) || role == Plotted(axis))
    };
    let aids =
        quantities().filter(|quantity| matches!(key.source(quantity), Source::Aid(..))).count();
    usize::from(first(Axis::Y).is_some_and(|y| Some(y) < first(Axis::X))) + aids
}
