//! Where one table may end and the next begin, on a page that holds several.

use std::ops::Range;

use super::{Contents, Page, Rows, delimited};

/// No homework is longer, and what follows stays with the last part.
const MOST_LINES: usize = 3000;
const TITLES: [&str; 9] =
    ["problem", "question", "exercise", "task", "answer", "prob", "ex", "no", "q"];

/// Some lines of a page, with a table among them.
pub(in crate::teach::check) struct Part {
    pub lines: Range<usize>,
    /// The number in a line such as "Problem 2" above its rows.
    pub title: Option<usize>,
    pub rows: usize,
}

impl Page {
    /// Those that say something, each with its number.
    fn lines(&self) -> Vec<(usize, String)> {
        let lines: Box<dyn Iterator<Item = (usize, String)>> = match &self.contents {
            Contents::Text(text) => Box::new((1..).zip(text.lines().map(str::to_owned))),
            Contents::Cells(rows) => Box::new(rows.iter().filter_map(|row| {
                let cells = Vec::from_iter(row.iter().map(|cell| cell.text.as_str()));
                Some((row.first()?.line, cells.join("\t")))
            })),
        };
        lines.filter(|(_, text)| text.contains(char::is_alphanumeric)).take(MOST_LINES).collect()
    }

    /// Whether it holds no more than a title and one row of headings.
    pub fn is_untouched(&self) -> bool {
        let mut lines = self.lines();
        lines.retain(|(_, text)| title(text).is_none() || text.len() > 20);
        lines.len() <= 1 && lines.iter().all(|(_, text)| numbers(text).is_empty())
    }

    /// The whole parts of the numbers in each line that has any.
    pub fn numbers(&self) -> Vec<Vec<i64>> {
        let rows = self.lines().into_iter().map(|(_, text)| numbers(&text));
        rows.filter(|row| !row.is_empty()).collect()
    }

    /// They cover the page. It may be cut in more places than there are tables.
    pub fn parts(&self) -> Vec<Part> {
        let mut parts = Vec::new();
        let mut open = Part { lines: 1..usize::MAX, title: None, rows: 0 };
        // The line and the first number of each row of the open part.
        let mut rows: Vec<(usize, i64)> = Vec::new();
        for (line, text) in self.lines() {
            let (title, numbers) = (title(&text), numbers(&text));
            let words = text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
            let words = words.count();
            let is_row = title.is_none() && numbers.len() >= 2 && 2 * numbers.len() > words;
            let starts_anew = match rows[..] {
                [_, ..] if title.is_some() => true,
                [.., (above, earlier), (last, count)] => {
                    numbers.is_empty() && words >= 2
                        || line - last > last - above && rows.len() > 2
                        || is_row && count == earlier + 1 && (0..count.min(2)).contains(&numbers[0])
                }
                _ => false,
            };
            if starts_anew {
                parts.push(Part { lines: open.lines.start..line, ..open });
                open = Part { lines: line..usize::MAX, title: None, rows: 0 };
                rows.clear();
            }
            open.title = title.or(open.title);
            if is_row {
                rows.push((line, numbers[0]));
                open.rows += 1;
            }
        }
        match parts.last_mut() {
            Some(last) if open.rows == 0 => last.lines.end = usize::MAX,
            _ => parts.push(open),
        }
        parts
    }

    /// Its lines keep their numbers.
    pub fn between(&self, lines: &Range<usize>) -> Self {
        let contents = match &self.contents {
            Contents::Text(text) => {
                let kept = (1..lines.end).zip(text.lines());
                let kept = kept.map(|(line, text)| if line < lines.start { "" } else { text });
                Contents::Text(Vec::from_iter(kept).join("\n"))
            }
            Contents::Cells(rows) => {
                let is_kept = |line: usize| lines.contains(&line);
                let kept = rows.iter().filter(|row| row.first().is_some_and(|c| is_kept(c.line)));
                Contents::Cells(kept.cloned().collect())
            }
        };
        Self { name: self.name.clone(), contents }
    }

    /// What stands side by side with an empty column between, if anything does.
    pub fn strips(&self) -> Vec<Self> {
        let rows: Rows = match &self.contents {
            Contents::Cells(rows) if rows.len() <= MOST_LINES => rows.clone(),
            Contents::Text(text) if text.len() <= 100 * MOST_LINES => {
                let is_doubled =
                    |sign: &u8| text.as_bytes().windows(2).any(|two| two == [*sign; 2]);
                let sign = b"\t;,".iter().copied().find(is_doubled);
                sign.map(|sign| delimited::by_character(text, sign)).unwrap_or_default()
            }
            _ => Rows::new(),
        };
        let columns = Vec::from_iter(0..rows.iter().map(Vec::len).max().unwrap_or(0));
        let is_empty = |&column: &usize| {
            rows.iter().all(|row| row.get(column).is_none_or(|cell| cell.text.trim().is_empty()))
        };
        let strips = Vec::from_iter(columns.split(is_empty).filter(|strip| !strip.is_empty()));
        let page = |strip: &&[usize]| {
            let cut = rows.iter().map(|row| {
                Vec::from_iter(strip.iter().map_while(|&column| row.get(column).cloned()))
            });
            let contents = Contents::Cells(cut.filter(|row| !row.is_empty()).collect());
            Self { name: self.name.clone(), contents }
        };
        strips.iter().filter(|_| strips.len() > 1).map(page).collect()
    }
}

fn title(line: &str) -> Option<usize> {
    let line = line.trim_start_matches(|c: char| !c.is_alphanumeric());
    let (word, rest) = line.split_at(line.find(|c: char| !c.is_alphabetic())?);
    TITLES.iter().find(|known| word.eq_ignore_ascii_case(known))?;
    rest.trim_start_matches([' ', '#', '.', '-'])
        .split(|c: char| !c.is_ascii_digit())
        .next()?
        .parse()
        .ok()
}

/// The digits in `p0` and in `x(k+1)` are parts of names.
pub(in crate::teach::check) fn numbers(line: &str) -> Vec<i64> {
    let starts = line.char_indices().filter(|(_, c)| c.is_ascii_digit()).map(|(at, _)| at);
    let number = |at: usize| {
        let mut before = line[..at].chars().rev();
        let (last, earlier) = (before.next().unwrap_or(' '), before.next().unwrap_or(' '));
        let is_part = last.is_alphanumeric()
            || last == '_'
            || last == '.' && earlier.is_ascii_digit()
            || "+-−".contains(last) && earlier.is_alphabetic();
        (!is_part).then_some(())?;
        let size: i32 = line[at..].split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()?;
        Some(i64::from(if "-−".contains(last) { -size } else { size }))
    };
    starts.filter_map(number).take(super::MOST_COLUMNS).collect()
}
