//! Finds every table in a student's file, and marks each against the problem that it answers.

use std::cell::OnceCell;
use std::ops::Range;

use super::class::{self, Doubt, MOST_WORK, credit, fits};
use super::likeness::{Likeness, patches};
use super::split::{self, MOST_SHEETS, Page, Part};
use super::{Checker, Report, Rules, Verdict};
use crate::problem::{Error, Problem, shorten};
use crate::trace::Progress;

/// With more parts than this for each problem, a page is prose, and is read as a whole.
const MOST_PARTS: usize = 6;
const MOST_STRANGERS: usize = 4;

/// All the problems that were set, each known to run.
pub(crate) struct Bank {
    problems: Vec<Problem>,
    rules: Rules,
    likeness: Likeness,
    /// The marks that each is worth.
    pub worth: Vec<usize>,
}

impl Bank {
    /// An error comes with its problem's index.
    pub fn new(problems: &[Problem], rules: Rules) -> Result<Self, (usize, Error)> {
        let (mut likeness, mut worth) = (Likeness::default(), Vec::new());
        for (index, problem) in problems.iter().enumerate() {
            let checker = Progress::allowing(MOST_WORK).over(|| Checker::new(problem, &rules));
            let long = || Err(Error::new("it is too long to be worked by hand; `check` takes it"));
            let checker = checker.unwrap_or_else(long).map_err(|error| (index, error))?;
            likeness.add(index, &checker.own[0].trace);
            worth.push(checker.out_of());
        }
        Ok(Self { problems: problems.to_vec(), rules, likeness, worth })
    }

    /// For the sheet that has the problems at these indices.
    pub fn finder(&self, own: Range<usize>) -> Finder<'_> {
        Finder { bank: self, checkers: own.clone().map(|_| OnceCell::new()).collect(), own }
    }
}

pub(crate) struct Finder<'a> {
    bank: &'a Bank,
    pub own: Range<usize>,
    checkers: Vec<OnceCell<Option<Checker>>>,
}

/// One table of a file.
pub(crate) struct Found {
    /// Its sheet and its first line, where the file has more.
    pub place: Vec<String>,
    /// The problem's index on the student's sheet and the report, or else a clause for a human.
    pub marked: Result<(usize, Report), String>,
    /// The index of a problem on another sheet, which it answers better.
    pub stranger: Option<usize>,
}

impl Found {
    fn problem(&self) -> Option<usize> {
        self.marked.as_ref().ok().map(|(index, _)| *index)
    }
}

/// Parts of a page that are one table.
struct Group {
    part: Part,
    found: Found,
}

impl Finder<'_> {
    /// `hints` are the problems that the file's name has numbers for. Untouched sheets give nothing.
    pub fn tables(&self, file: &[u8], hints: &[usize]) -> Result<Vec<Found>, String> {
        let pages = split::pages(file)?;
        let mut all = Vec::new();
        for page in pages.iter().filter(|page| !page.is_untouched()) {
            let name = page.name.as_deref().unwrap_or_default();
            // A spreadsheet numbers its sheets by itself.
            let is_named = !name.starts_with("Sheet");
            let named = class::numbers_in(name, self.own.len());
            let hints = if is_named && !named.is_empty() { &named } else { hints };
            let sheet = (pages.len() > 1).then(|| format!("sheet \"{}\"", shorten(name)));
            for mut found in self.on_page(page, hints) {
                found.place.splice(..0, sheet.clone());
                all.push(found);
            }
        }
        if pages.len() == MOST_SHEETS {
            let marked = Err(format!("only its first {MOST_SHEETS} sheets were read"));
            all.push(Found { place: Vec::new(), marked, stranger: None });
        }
        Ok(all)
    }

    fn on_page(&self, page: &Page, hints: &[usize]) -> Vec<Found> {
        let mut beside = Vec::new();
        for (number, strip) in (1..).zip(page.strips()).filter(|(_, strip)| !strip.is_untouched()) {
            for mut found in self.down_page(&strip, &[]) {
                found.place.insert(0, format!("table {number} from the left"));
                beside.push(found);
            }
        }
        if are_several(&beside) { beside } else { self.down_page(page, hints) }
    }

    fn down_page(&self, page: &Page, hints: &[usize]) -> Vec<Found> {
        let parts = page.parts();
        let hints_of = |part: &Part| match part.title {
            Some(number) if (1..=self.own.len()).contains(&number) => vec![number - 1],
            _ => hints.to_vec(),
        };
        if parts.len() == 1 || parts.len() > MOST_PARTS * self.own.len().max(4) {
            return vec![self.identify(page, &hints_of(&parts[0]))];
        }
        let mut groups: Vec<Group> = Vec::new();
        for part in parts {
            let found = self.identify(&page.between(&part.lines), &hints_of(&part));
            let next = Group { part, found };
            match groups.last_mut().and_then(|last| Some((self.joined(page, last, &next)?, last))) {
                Some((marked, last)) => {
                    last.part.lines.end = next.part.lines.end;
                    last.found.marked = Ok(marked);
                }
                None => groups.push(next),
            }
        }
        let is_cut = groups.len() > 1;
        let unit = if page.name.is_some() { "row" } else { "line" };
        let apart = Vec::from_iter(groups.into_iter().map(|Group { part, found }| Found {
            place: Vec::from_iter(is_cut.then(|| format!("from {unit} {}", part.lines.start))),
            ..found
        }));
        if are_several(&apart) || apart.iter().any(|found| found.stranger.is_some()) {
            return apart;
        }
        // One table with remarks in it is read best as Check reads it.
        let whole = self.identify(page, hints);
        let is_all = whole.marked.as_ref().is_ok_and(|(_, report)| !report.has_lines_left);
        if is_all || apart.iter().all(|found| found.marked.is_err()) { vec![whole] } else { apart }
    }

    /// The marking of both, if one goes on from the other, as an ellipse's second region does.
    fn joined(&self, page: &Page, last: &Group, next: &Group) -> Option<(usize, Report)> {
        let (index, alone) = match (&last.found.marked, &next.found.marked) {
            (Ok((first, _)), Ok((second, _))) if first != second => return None,
            (Ok((index, report)), _) | (_, Ok((index, report))) => (*index, report),
            _ => return None,
        };
        let has_stranger = last.found.stranger.or(next.found.stranger).is_some();
        (next.part.title.is_none() && !has_stranger).then_some(())?;
        let both =
            self.check(index, &page.between(&(last.part.lines.start..next.part.lines.end)), true)?;
        let is_set_up = last.found.marked.is_err() && last.part.rows <= 3;
        let is_better = credit(&both) > credit(alone) || is_set_up && both.marks >= alone.marks;
        (both.verdict != Verdict::Unreadable && is_better).then_some((index, both))
    }

    fn check(&self, index: usize, page: &Page, explains: bool) -> Option<Report> {
        let Bank { problems, rules, .. } = self.bank;
        let new = || Checker::new(&problems[self.own.start + index], rules).ok();
        Some(self.checkers[index].get_or_init(new).as_ref()?.check_one(page, explains))
    }

    fn identify(&self, page: &Page, hints: &[usize]) -> Found {
        let patches = patches(&page.numbers());
        let alike = self.bank.likeness.nearest(&patches, &self.own);
        let is_likely =
            |index: &usize| hints.contains(index) || alike.contains(&(self.own.start + index));
        let (likely, others): (Vec<_>, Vec<_>) = (0..self.own.len()).partition(is_likely);
        let glance = |index: usize| {
            let report = self.check(index, page, false)?;
            (hints.contains(&index) || fits(&report, 5)).then_some((index, report))
        };
        let mut found = Vec::from_iter(likely.into_iter().filter_map(glance));
        let is_alike = |index: &usize| alike.contains(&(self.own.start + index));
        let is_near = found.iter().any(|(index, report)| is_alike(index) && fits(report, 7));
        if !is_near && !class::is_settled(&found) {
            found.extend(others.into_iter().filter_map(glance));
        }
        let right = found.iter().map(|(_, report)| report.tally.right).max().unwrap_or(0);
        let is_flawless = found.iter().any(|(_, it)| it.verdict > Verdict::Wrong && fits(it, 10));
        let strangers = (!is_flawless && self.own.len() < self.bank.problems.len())
            .then(|| self.bank.likeness.nearest(&patches, &(0..self.bank.problems.len())));
        let stranger = strangers.and_then(|strangers| self.stranger(page, &strangers, right));
        let marked = match class::choose(found, hints) {
            Ok((index, report)) => self.confirmed(page, index, report, hints.contains(&index)),
            Err(Doubt::Tie(numbers)) => Err(format!("it answers problems {numbers} equally well")),
            Err(Doubt::Unreadable(_) | Doubt::Unknown) => Err(NO_ANSWER.to_owned()),
        };
        Found { place: Vec::new(), marked, stranger }
    }

    /// A number in a name may be the week's, so the contents must bear it out.
    fn confirmed(
        &self,
        page: &Page,
        index: usize,
        glanced: Report,
        is_named: bool,
    ) -> Result<(usize, Report), String> {
        let report = match glanced.verdict {
            Verdict::Unreadable => return Err(NO_ANSWER.to_owned()),
            Verdict::Wrong => self.check(index, page, true).unwrap_or(glanced),
            _ => glanced,
        };
        let is_sure = match report.verdict {
            Verdict::Unreadable => false,
            Verdict::Wrong => fits(&report, if is_named { 4 } else { 7 }),
            _ => report.tally.right > 0,
        };
        let unsure =
            || format!("it may be for problem {}, but too little of it fits to be sure", index + 1);
        if is_sure { Ok((index, report)) } else { Err(unsure()) }
    }

    /// The problem of another sheet for which clearly more cells are `right`.
    fn stranger(&self, page: &Page, alike: &[usize], right: usize) -> Option<usize> {
        let Bank { problems, rules, .. } = self.bank;
        let is_strange = |index: &&usize| !problems[self.own.clone()].contains(&problems[**index]);
        let tried = alike.iter().filter(is_strange).take(MOST_STRANGERS).filter_map(|&index| {
            let report = Checker::new(&problems[index], rules).ok()?.check_one(page, false);
            let is_better = fits(&report, 8) && report.tally.right >= (right + 3).max(6);
            is_better.then_some((report.tally.right, std::cmp::Reverse(index)))
        });
        tried.max().map(|(_, index)| index.0)
    }
}

const NO_ANSWER: &str = "no answer to any of the problems was found in it";

fn are_several(tables: &[Found]) -> bool {
    let mut problems = tables.iter().filter_map(Found::problem);
    problems.next().is_some_and(|first| problems.any(|other| other != first))
}
