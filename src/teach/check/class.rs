//! Tells which of a worksheet's problems each file answers: by its contents, with its name as a hint.

use std::path::Path;

use super::{Checker, Report, Rules, Verdict};
use crate::problem::{Error, Problem};
use crate::trace::Progress;

/// A problem that no file names is tried only if it is one that could be worked by hand.
pub(super) const MOST_WORK: usize = 20_000;

/// A report for each file. `read` gives a file's bytes, and `blame` tells of a problem, by its
/// index, that cannot run. Only one problem's run is held at a time, since it may be large.
pub(crate) fn mark(
    problems: &[Problem],
    files: &[&Path],
    rules: &Rules,
    read: impl Fn(&Path) -> Result<Vec<u8>, String>,
    blame: impl Fn(usize, Error) -> Error,
) -> Result<Vec<Report>, Error> {
    let hints = Vec::from_iter(files.iter().map(|file| {
        numbers_in(&file.file_stem().unwrap_or_default().to_string_lossy(), problems.len())
    }));
    let mut found: Vec<Vec<(usize, Report)>> = files.iter().map(|_| Vec::new()).collect();
    for (index, problem) in
        problems.iter().enumerate().filter(|(index, _)| hints.iter().any(|own| own.contains(index)))
    {
        let checker = Checker::new(problem, rules).map_err(|error| blame(index, error))?;
        for file in (0..files.len()).filter(|&file| hints[file].contains(&index)) {
            found[file].push((index, checker.check_read(read(files[file]))));
        }
    }
    let open = Vec::from_iter((0..files.len()).filter(|&file| !is_settled(&found[file])));
    for (index, problem) in problems.iter().enumerate().filter(|_| !open.is_empty()) {
        let Some(Ok(checker)) = Progress::allowing(MOST_WORK).over(|| Checker::new(problem, rules))
        else {
            continue;
        };
        for &file in open.iter().filter(|&&file| !hints[file].contains(&index)) {
            let report = read(files[file]).map(|bytes| checker.glance(&bytes));
            if report.is_ok_and(|report| fits(&report, 7)) {
                found[file].push((index, checker.check_read(read(files[file]))));
            }
        }
    }
    Ok(found
        .into_iter()
        .zip(&hints)
        .map(|(found, hints)| told(choose(found, hints), hints, problems.len()))
        .collect())
}

/// The indices of the problems whose numbers stand in a name.
pub(crate) fn numbers_in(stem: &str, count: usize) -> Vec<usize> {
    let numbers =
        stem.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse::<usize>().ok());
    let mut indices = Vec::from_iter(
        numbers.filter(|number| (1..=count).contains(number)).map(|number| number - 1),
    );
    indices.sort_unstable();
    indices.dedup();
    indices
}

/// Whether so many tenths of what was marked are right, or follow from a slip in this problem.
pub(super) fn fits(report: &Report, tenths: usize) -> bool {
    let credit = credit(report);
    credit >= 4 && 10 * credit >= tenths * report.tally.judged()
}

/// Whether no other problem need be tried.
pub(super) fn is_settled(found: &[(usize, Report)]) -> bool {
    found.iter().any(|(_, report)| fits(report, 9))
}

/// The number of cells that speak for its problem.
pub(crate) fn credit(report: &Report) -> usize {
    let tally = report.tally;
    if report.marks > tally.outright_marks { tally.credit() } else { tally.right }
}

/// Why no one problem was chosen.
pub(super) enum Doubt {
    Unreadable(Box<Report>),
    /// With their numbers, as words.
    Tie(String),
    Unknown,
}

pub(super) fn choose(
    mut found: Vec<(usize, Report)>,
    hints: &[usize],
) -> Result<(usize, Report), Doubt> {
    let standing = |(index, report): &(usize, Report)| {
        // Two algorithms may be set on one line, and then the headings tell.
        let columns = (std::cmp::Reverse(report.unmarked.len()), report.tally.named);
        (credit(report), report.verdict, hints.contains(index), columns)
    };
    found.sort_by_key(|found| std::cmp::Reverse(standing(found)));
    let is_clear = match &found[..] {
        [] => false,
        [(index, _)] => hints == [*index] || hints.is_empty(),
        [best, second, ..] => {
            standing(best) > standing(second) && (fits(&best.1, 5) || hints == [best.0])
        }
    };
    if !is_clear {
        let equals = found
            .iter()
            .take_while(|other| standing(other) == standing(&found[0]) && fits(&other.1, 5));
        let numbers = Vec::from_iter(equals.map(|(index, _)| (index + 1).to_string()));
        return Err(match found.into_iter().next() {
            Some((_, report)) if report.verdict == Verdict::Unreadable => {
                Doubt::Unreadable(report.into())
            }
            _ if numbers.len() > 1 => Doubt::Tie(numbers.join(" and ")),
            _ => Doubt::Unknown,
        });
    }
    Ok(found.swap_remove(0))
}

fn told(chosen: Result<(usize, Report), Doubt>, hints: &[usize], count: usize) -> Report {
    let (index, mut report) = match chosen {
        Ok(chosen) => chosen,
        Err(Doubt::Unreadable(report)) => return *report,
        Err(Doubt::Tie(numbers)) => {
            return Report::unreadable(&format!(
                "it answers problems {numbers} equally well; put one number in its name"
            ));
        }
        Err(Doubt::Unknown) => {
            return Report::unreadable(&format!(
                "neither its contents nor its name show which problem it answers; put one number from 1 to {count} in its name"
            ));
        }
    };
    let note =
        if hints.is_empty() || hints.contains(&index) { "" } else { ", whatever its name says" };
    report.reading =
        format!("It answers problem {}{note}. {}", index + 1, report.reading).trim_end().to_owned();
    report
}
