//! Picks the sheet, and the way of splitting it, that explain the most.

use super::judging::Answer;
use super::split::{Extent, Page, Rows};
use super::student_table::StudentTable;
use super::{Checker, Report, is_flawless, split};
use crate::problem::shorten;

const TOO_WIDE: &str = "its lines are too long to be rows of a table; save the table alone, as CSV";

impl Checker {
    /// Room for titles, remarks and longer conventions. Any more lines only go on past the end.
    fn extent(&self) -> Extent {
        let lines = 2 * self.own[0].trace.count() + 1000;
        Extent { lines, bytes: lines.saturating_mul(1000) }
    }

    pub(super) fn check_file(&self, file: &[u8], explains: bool) -> Report {
        let marked = split::pages(file).and_then(|pages| {
            if pages.iter().any(|page| page.has_longer_lines_than(self.extent())) {
                return Err(TOO_WIDE.to_owned());
            }
            let mut reports = Vec::from_iter(pages.iter().filter_map(|page| Some((page, self.check_page(page, explains)?))));
            reports.sort_by_key(|(_, report)| std::cmp::Reverse(report.tally.credit()));
            let name = |page: &Page| shorten(page.name.as_deref().unwrap_or_default());
            if let [(first, best), (second, other), ..] = &reports[..]
                && best.verdict != other.verdict
                && 10 * other.tally.credit() >= 7 * best.tally.credit().max(1)
            {
                let [a, b] = [best, other].map(|report| report.verdict.name());
                return Err(format!("two sheets answer this problem, and they differ: \"{}\" is {a} and \"{}\" is {b}; hide or delete one", name(first), name(second)));
            }
            let (page, mut report) = reports.into_iter().next().ok_or_else(|| self.nothing_found())?;
            if pages.len() > 1 {
                report.reading = format!("On the sheet \"{}\". {}", name(page), report.reading);
            }
            Ok(report)
        });
        self.finish(marked)
    }

    pub(super) fn check_one(&self, page: &Page, explains: bool) -> Report {
        self.finish(match page.has_longer_lines_than(self.extent()) {
            true => Err(TOO_WIDE.to_owned()),
            false => self.check_page(page, explains).ok_or_else(|| self.nothing_found()),
        })
    }

    /// In the splitting that explains the most. A more doubtful one must do clearly better.
    fn check_page(&self, page: &Page, explains: bool) -> Option<Report> {
        let unit = Some(if page.name.is_some() { "In row" } else { "On line" });
        let (mut best, mut seen): (Option<(split::Splitting, StudentTable, Report)>, Vec<Rows>) =
            (None, Vec::new());
        for way in page.splittings() {
            let rows = page.split(way, Extent::TRIAL);
            if rows.is_empty() || seen.contains(&rows) {
                continue;
            }
            seen.push(rows.clone());
            let table = self.find_table(rows);
            let Some(report) = self.best_key(&Answer {
                table: &table,
                choices: &[],
                unit,
                is_guessed: way.is_guess,
            }) else {
                continue;
            };
            let is_better = best.as_ref().is_none_or(|(earlier, _, best)| {
                let (own, other) = (report.tally.worth(), best.tally.worth());
                match way.doubt() > earlier.doubt() {
                    true => own > other + other / 4,
                    false => (own, best.unmarked.len()) > (other, report.unmarked.len()),
                }
            });
            if is_better {
                let is_sound = report.tally.credit() > (3 * report.tally.wrong).max(8);
                let is_final = is_flawless(&report)
                    || is_sound
                        && (way.doubt() == 0 || way.doubt() == 1 && report.unmarked.is_empty());
                best = Some((way, table, report));
                if is_final {
                    break;
                }
            }
        }
        let (way, mut table, mut report) = best?;
        if page.is_longer_than(Extent::TRIAL) || table.rows.len() == Extent::TRIAL.lines {
            table = self.find_table(page.split(way, self.extent()));
            report = self.best_key(&Answer {
                table: &table,
                choices: &[],
                unit,
                is_guessed: way.is_guess,
            })?;
        }
        Some(if explains {
            self.explained(
                report,
                &Answer { table: &table, choices: &[], unit, is_guessed: way.is_guess },
            )
        } else {
            report
        })
    }
}
