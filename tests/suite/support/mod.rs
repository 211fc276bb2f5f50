//! What the tests of every algorithm share.

pub mod program;

use std::collections::BTreeSet;

use pixelstep::{CsvDialect, Problem, Run};
use proptest::test_runner::{Config, RngSeed};

pub type Xy = (i64, i64);
pub type Pixels = BTreeSet<Xy>;
pub type Exact = num_rational::Ratio<i128>;

/// The sides first and then the corners, each in the default order of a seed fill.
pub const COMPASS: [(&str, Xy); 8] = [
    ("E", (1, 0)),
    ("N", (0, 1)),
    ("W", (-1, 0)),
    ("S", (0, -1)),
    ("NE", (1, 1)),
    ("NW", (-1, 1)),
    ("SW", (-1, -1)),
    ("SE", (1, -1)),
];

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1965), failure_persistence: None, ..Config::default() }
}

pub fn ratio(numerator: i64, denominator: i64) -> Exact {
    Exact::new(numerator.into(), denominator.into())
}

pub fn whole(n: i64) -> Exact {
    ratio(n, 1)
}

#[track_caller]
pub fn run(problem: &str) -> Run {
    match problem.parse().and_then(|problem: Problem| problem.run()) {
        Ok(run) => run,
        Err(error) => panic!("{problem}: {error}"),
    }
}

/// Points as an option takes them.
pub fn points(points: &[Xy]) -> String {
    let each: Vec<String> = points.iter().map(|(x, y)| format!("{x},{y}")).collect();
    format!("\"{}\"", each.join(" "))
}

/// Short ways to read a run. They panic on a cell that is missing or of another kind.
pub trait Read {
    fn text(&self, k: usize, column: &str) -> String;
    fn exact(&self, k: usize, column: &str) -> Exact;
    fn int(&self, k: usize, column: &str) -> i64;
    /// The points in two columns, step by step.
    fn path(&self, x: &str, y: &str) -> Vec<Xy>;
    /// A column's cells, parted by spaces.
    fn column(&self, column: &str) -> String;
    /// The lines of the CSV, the header first.
    fn csv(&self) -> Vec<String>;
    fn written(&self) -> Pixels;
    /// Whether the explanation of step `k` holds these words.
    fn says(&self, k: usize, words: &str) -> bool;
}

impl Read for Run {
    fn text(&self, k: usize, column: &str) -> String {
        self.cell(k, column).unwrap().to_string()
    }

    fn exact(&self, k: usize, column: &str) -> Exact {
        self.cell(k, column).unwrap().as_fraction().unwrap().into()
    }

    fn int(&self, k: usize, column: &str) -> i64 {
        self.cell(k, column).unwrap().as_integer().unwrap()
    }

    fn path(&self, x: &str, y: &str) -> Vec<Xy> {
        (0..self.steps()).map(|k| (self.int(k, x), self.int(k, y))).collect()
    }

    fn column(&self, column: &str) -> String {
        (0..self.steps()).map(|k| self.text(k, column)).collect::<Vec<_>>().join(" ")
    }

    fn csv(&self) -> Vec<String> {
        let mut bytes = Vec::new();
        self.write_csv(CsvDialect::Plain, &mut bytes).unwrap();
        String::from_utf8(bytes).unwrap().lines().map(str::to_owned).collect()
    }

    fn written(&self) -> Pixels {
        self.pixels().map(|(x, y, _)| (x, y)).collect()
    }

    fn says(&self, k: usize, words: &str) -> bool {
        self.explanation(k).unwrap().contains(words)
    }
}

/// The pixels marked `#` in rows that are given from the top, with `corner` at the bottom left.
pub fn drawn(corner: Xy, rows: &[&str]) -> Pixels {
    let rows = (corner.1..).zip(rows.iter().rev());
    let cells =
        rows.flat_map(|(y, row)| (corner.0..).zip(row.chars()).map(move |(x, c)| (x, y, c)));
    cells.filter(|&(.., symbol)| symbol == '#').map(|(x, y, _)| (x, y)).collect()
}

/// Each pixel with its images in both axes, moved to `center`.
pub fn mirrored(center: Xy, pixels: impl IntoIterator<Item = Xy>) -> Pixels {
    let images = pixels.into_iter().flat_map(|(x, y)| [(x, y), (-x, y), (x, -y), (-x, -y)]);
    images.map(|(x, y)| (center.0 + x, center.1 + y)).collect()
}

/// A plain search: all that `start` reaches by 4 or 8 neighbors, through pixels that are open.
pub fn reached(start: Xy, neighbors: usize, is_open: impl Fn(Xy) -> bool) -> Pixels {
    let (mut found, mut waiting) = (Pixels::new(), vec![start]);
    while let Some((x, y)) = waiting.pop() {
        if is_open((x, y)) && found.insert((x, y)) {
            waiting.extend(COMPASS[..neighbors].iter().map(|(_, (dx, dy))| (x + dx, y + dy)));
        }
    }
    found
}

pub fn is_8_connected(pixels: &Pixels) -> bool {
    pixels.first().is_some_and(|&first| reached(first, 8, |at| pixels.contains(&at)) == *pixels)
}

/// Each row of a decision table names the move to a neighbor, which is the next row's pixel.
/// The last row has no move.
pub fn assert_moves_lead_to_the_next_row(run: &Run) {
    let path = run.path("x", "y");
    for (k, pair) in path.windows(2).enumerate() {
        let offset = (pair[1].0 - pair[0].0, pair[1].1 - pair[0].1);
        let name = COMPASS.iter().find(|(_, known)| *known == offset).map(|&(name, _)| name);
        assert_eq!(Some(run.text(k, "move").as_str()), name, "step {k}");
        assert_eq!((run.int(k, "x_next"), run.int(k, "y_next")), pair[1], "step {k}");
    }
    for column in ["move", "x_next", "y_next"] {
        assert_eq!(run.text(path.len() - 1, column), "");
    }
}
