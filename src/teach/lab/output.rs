//! What one run wrote, and the ways in which pixels can be read from that.
//!
//! The stand-ins in `assets/lab` write among the program's own text. Each of their lines starts with
//! U+0001, and then has a channel's letter with x and y, `!` with an error, `?` when the input ran
//! out, or `#` when the room did.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::geometry::Point;

/// Farther out, a pixel is on no screen. A NaN that is cast to `int` lands there.
const FARTHEST: f64 = 1e6;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) enum Ending {
    #[default]
    Finished,
    Crashed(String),
    /// It was stopped, after a long silence or a flood.
    Silent,
    Flooded,
    /// It was stopped while it may have been working.
    Slow,
}

/// In the order of trust: what a program draws counts before what it returns or prints.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Channel {
    Points,
    /// Small squares and disks.
    Blocks,
    /// The corners of a path.
    Vertices,
    ReturnedPairs,
    ReturnedLists,
    Printed(Layout),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Layout {
    /// Every `(x, y)` and `[x, y]`.
    Bracketed,
    /// The lines with `of` numbers, of which these two are x and y.
    Columns { of: usize, x: usize, y: usize },
    /// All the numbers, two by two.
    Run,
}

impl Channel {
    pub fn is_drawn(self) -> bool {
        self <= Self::Vertices
    }

    pub fn is_printed(self) -> bool {
        matches!(self, Self::Printed(_))
    }
}

/// The pixels of one channel, in the program's own coordinates and in order.
#[derive(Clone, Debug, Default)]
pub(super) struct Marks {
    pub firm: Vec<Point>,
    /// From printed lines unlike the rest. One may stand for a missing pixel, and is never a wrong one.
    pub loose: Vec<Point>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Output {
    marks: Vec<(Channel, Point)>,
    lines: Vec<Line>,
    pub ending: Ending,
    pub wanted_input: bool,
    pub bytes: usize,
    /// The last printed line that speaks of an error.
    pub complaint: Option<String>,
}

/// A printed line that has numbers.
#[derive(Clone, Debug)]
struct Line {
    /// Its letters, which tell a row from a prompt or a heading.
    words: String,
    numbers: Vec<f64>,
    bracketed: Vec<Point>,
}

impl Output {
    pub fn read(text: &str) -> Self {
        let (mut output, mut printed) =
            (Self { bytes: text.len(), ..Self::default() }, String::new());
        let mut parts = text.split('\u{1}');
        printed.extend(parts.next());
        for (told, rest) in parts.filter_map(|part| part.split_once('\n')) {
            output.take(told.trim_end());
            printed += rest;
        }
        let complaint = printed.lines().rfind(|line| {
            ["Error", "Exception", "panicked"].iter().any(|word| line.contains(word))
        });
        output.complaint = complaint.map(|line| line.trim().to_owned());
        output.lines =
            printed.lines().map(Line::read).filter(|line| line.numbers.len() > 1).collect();
        output
    }

    fn take(&mut self, told: &str) {
        let Some((letter, rest)) = told.split_at_checked(1) else { return };
        let channel = match letter {
            "p" => Channel::Points,
            "b" => Channel::Blocks,
            "v" => Channel::Vertices,
            "r" => Channel::ReturnedPairs,
            "t" => Channel::ReturnedLists,
            "!" => return self.ending = Ending::Crashed(rest.to_owned()),
            "#" => return self.ending = Ending::Flooded,
            _ => return self.wanted_input |= letter == "?",
        };
        let mut numbers = rest.split_whitespace().filter_map(|number| number.parse().ok());
        let mark = numbers.next().zip(numbers.next()).and_then(|(x, y)| point(x, y));
        self.marks.extend(mark.map(|mark| (channel, mark)));
    }

    /// Those that may hold pixels, the most trusted first.
    pub fn channels(&self) -> Vec<Channel> {
        let mut channels = Vec::from_iter(self.marks.iter().map(|&(channel, _)| channel));
        channels.sort();
        channels.dedup();
        if let Some(of) = most_common(self.lines.iter().map(|line| line.numbers.len())) {
            // A table has its pixels last, after the sums that they are rounded from.
            let pairs = (1..of.min(10))
                .rev()
                .flat_map(|y| (y.saturating_sub(2)..y).rev().map(move |x| (x, y)));
            let layouts = [Layout::Bracketed]
                .into_iter()
                .chain(pairs.map(|(x, y)| Layout::Columns { of, x, y }));
            channels.extend(layouts.chain([Layout::Run]).map(Channel::Printed));
        }
        channels
    }

    /// The words of the printed lines that a channel would take its pixels from.
    pub fn usual_words(&self, channel: Channel) -> String {
        let Channel::Printed(layout) = channel else { return String::new() };
        let each =
            self.lines.iter().flat_map(|line| line.points(layout).into_iter().map(|_| &line.words));
        most_common(each).cloned().unwrap_or_default()
    }

    pub fn marks(&self, channel: Channel, usual_words: &str) -> Marks {
        let own = self.marks.iter().filter(|(own, _)| *own == channel);
        let mut marks = Marks { firm: own.map(|&(_, mark)| mark).collect(), loose: Vec::new() };
        let Channel::Printed(layout) = channel else { return marks };
        for line in &self.lines {
            let points = line.points(layout);
            if line.words == usual_words && !points.is_empty() {
                marks.firm.extend(points);
            } else {
                marks
                    .loose
                    .extend(line.numbers.windows(2).filter_map(|pair| point(pair[0], pair[1])));
            }
        }
        marks
    }
}

impl Line {
    fn read(text: &str) -> Self {
        let inside =
            text.split(['(', '[']).skip(1).filter_map(|rest| Some(rest.split_once([')', ']'])?.0));
        let bracketed = inside.filter_map(|inside| match numbers(inside)[..] {
            [x, y] => point(x, y),
            _ => None,
        });
        // Words that repeat with the pixels, as in `Point(1, 2) Point(2, 3)`, count once. Single
        // letters and pairs of them are moves, such as NE, which differ from row to row.
        let mut words = Vec::from_iter(
            text.split(|c: char| !c.is_alphabetic())
                .filter(|word| word.len() > 2 || word.chars().any(|c| !"NESW".contains(c))),
        );
        words.sort_unstable();
        words.dedup();
        Self { words: words.join(" "), numbers: numbers(text), bracketed: bracketed.collect() }
    }

    fn points(&self, layout: Layout) -> Vec<Point> {
        let numbers = &self.numbers;
        match layout {
            Layout::Bracketed => self.bracketed.clone(),
            Layout::Columns { of, x, y } if numbers.len() == of => {
                Vec::from_iter(point(numbers[x], numbers[y]))
            }
            Layout::Run if numbers.len().is_multiple_of(2) => {
                numbers.chunks(2).filter_map(|pair| point(pair[0], pair[1])).collect()
            }
            _ => Vec::new(),
        }
    }
}

fn point(x: f64, y: f64) -> Option<Point> {
    (x.abs() < FARTHEST && y.abs() < FARTHEST).then_some(Point::new(x, y))
}

/// The digits in a name, such as `x1`, are no number.
fn numbers(text: &str) -> Vec<f64> {
    let text = text.replace('−', "-").replace('-', " -");
    let words = text.split(|c: char| !c.is_alphanumeric() && !".-_".contains(c));
    let is_number =
        |word: &&str| word.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit());
    words.filter(is_number).filter_map(|word| word.trim_end_matches('.').parse().ok()).collect()
}

fn most_common<T: Ord + Clone>(items: impl Iterator<Item = T>) -> Option<T> {
    let mut counts = BTreeMap::new();
    items.for_each(|item| *counts.entry(item).or_insert(0_usize) += 1);
    counts.into_iter().min_by_key(|&(_, count)| Reverse(count)).map(|(item, _)| item)
}
