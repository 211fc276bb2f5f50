//! Flood fill and boundary fill, against a plain search and against the programs in the books.

use std::collections::{BTreeMap, VecDeque};

use pixelstep::Run;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::*;

const WORKLISTS: [&str; 3] = ["recursive", "stack", "queue"];

#[derive(Clone, Debug)]
struct Case {
    /// From the top.
    rows: Vec<Vec<u8>>,
    seed: Xy,
    fill: u8,
    /// `None` for a flood fill.
    boundary: Option<u8>,
    neighbors: Vec<(&'static str, Xy)>,
}

prop_compose! {
    fn case()(width in 1..8_usize, height in 1..7_usize, count in select(vec![4, 8]))(
        rows in vec(vec(select(vec![0, 0, 0, 0, 0, 1, 1, 2, 3]), width), height),
        seed in (0..width as i64, 0..height as i64),
        fill in select(vec![0, 1, 2, 2, 2, 7]),
        boundary in select(vec![None, None, None, Some(1), Some(1), Some(3)]),
        neighbors in Just(COMPASS[..count].to_vec()).prop_shuffle(),
    ) -> Case {
        Case { rows, seed, fill, boundary, neighbors }
    }
}

impl Case {
    fn run(&self, worklist: &str) -> Run {
        let rows: Vec<String> =
            self.rows.iter().map(|row| row.iter().map(u8::to_string).collect()).collect();
        let names: Vec<&str> = self.neighbors.iter().map(|&(name, _)| name).collect();
        let algorithm = match self.boundary {
            Some(color) => format!("boundary-fill --boundary {color}"),
            None => "flood-fill".to_owned(),
        };
        run(&format!(
            "{algorithm} --picture {} --seed {} --fill {} --connect {} --neighbors {} --worklist {worklist}",
            rows.join("/"),
            points(&[self.seed]),
            self.fill,
            names.len(),
            names.join(","),
        ))
    }

    fn canvas(&self) -> BTreeMap<Xy, u8> {
        let rows = (0..).zip(self.rows.iter().rev());
        rows.flat_map(|(y, row)| (0..).zip(row).map(move |(x, &color)| ((x, y), color))).collect()
    }

    fn accepts(&self, color: u8) -> bool {
        let old = self.rows[self.rows.len() - 1 - self.seed.1 as usize][self.seed.0 as usize];
        color != self.fill && self.boundary.map_or(color == old, |boundary| color != boundary)
    }
}

/// The fill as a student would program it, printing a row for each look.
struct Reference<'a> {
    case: &'a Case,
    canvas: BTreeMap<Xy, u8>,
    rows: Vec<String>,
}

impl Reference<'_> {
    /// Gives the neighbors if it fills the pixel.
    fn look(&mut self, (x, y): Xy, depth: usize) -> Vec<Xy> {
        let found = self.canvas.get(&(x, y)).copied();
        let fills = found.is_some_and(|color| self.case.accepts(color));
        let (k, found) =
            (self.rows.len(), found.map(|color| color.to_string()).unwrap_or_default());
        let action = if fills { "fill" } else { "skip" };
        self.rows.push(format!("{k},{x},{y},{found},{action},{depth}"));
        if !fills {
            return Vec::new();
        }
        self.canvas.insert((x, y), self.case.fill);
        self.case.neighbors.iter().map(|(_, (dx, dy))| (x + dx, y + dy)).collect()
    }

    fn recurse(&mut self, pixel: Xy, depth: usize) {
        for neighbor in self.look(pixel, depth) {
            self.recurse(neighbor, depth + 1);
        }
    }

    fn work_off(&mut self, take: fn(&mut VecDeque<Xy>) -> Option<Xy>) {
        let mut list = VecDeque::from([self.case.seed]);
        while let Some(pixel) = take(&mut list) {
            list.extend(self.look(pixel, list.len() + 1));
        }
    }
}

proptest! {
    #![proptest_config(seeded(192))]

    #[test]
    fn the_pixels_are_those_that_a_search_reaches(case in case()) {
        let canvas = case.canvas();
        let is_open = |pixel| canvas.get(&pixel).is_some_and(|&color| case.accepts(color));
        let expected = reached(case.seed, case.neighbors.len(), is_open);
        for worklist in WORKLISTS {
            let run = case.run(worklist);
            prop_assert_eq!(&run.written(), &expected, "{}", worklist);
            prop_assert!(run.pixels().all(|(.., color)| color.as_integer() == Some(case.fill.into())));
        }
    }

    #[test]
    fn the_rows_are_those_of_the_plain_programs(case in case()) {
        for worklist in WORKLISTS {
            let mut reference = Reference { case: &case, canvas: case.canvas(), rows: Vec::new() };
            match worklist {
                "recursive" => reference.recurse(case.seed, 1),
                "stack" => reference.work_off(VecDeque::pop_back),
                _ => reference.work_off(VecDeque::pop_front),
            }
            prop_assert_eq!(&case.run(worklist).csv()[1..], reference.rows, "{}", worklist);
        }
    }

    #[test]
    fn outlines_are_bresenham_lines_cut_to_the_canvas(
        outlines in vec(vec((-3..15_i64, -3..12_i64), 3..5), 1..3),
        seed in (0..12_i64, 0..9_i64),
    ) {
        let (mut walls, mut options) = (Pixels::new(), String::new());
        for outline in &outlines {
            options += &format!(" --outline {}", points(outline));
            for (i, &from) in outline.iter().enumerate() {
                let (from, to) = (points(&[from]), points(&[outline[(i + 1) % outline.len()]]));
                walls.extend(run(&format!("bresenham --from {from} --to {to}")).written());
            }
        }
        let is_open =
            |(x, y)| (0..12).contains(&x) && (0..9).contains(&y) && !walls.contains(&(x, y));
        let fill = run(&format!("boundary-fill --size 12,9 --seed {} {options}", points(&[seed])));
        prop_assert_eq!(fill.written(), reached(seed, 4, is_open));
    }
}

#[test]
fn a_table_by_hand() {
    let expected = [
        "k,x,y,found,action,depth",
        "0,0,0,0,fill,1",
        "1,1,0,0,fill,2",
        "2,2,0,1,skip,3",
        "3,1,1,,skip,3",
        "4,0,0,2,skip,3",
        "5,1,-1,,skip,3",
        "6,0,1,,skip,2",
        "7,-1,0,,skip,2",
        "8,0,-1,,skip,2",
    ];
    for id in ["flood-fill", "boundary-fill"] {
        assert_eq!(run(&format!("{id} --picture ..# --seed 0,0")).csv(), expected, "{id}");
    }
}

#[test]
fn eight_neighbors_go_on_with_the_corners() {
    let looks = |options: &str| {
        run(&format!("flood-fill --size 1,1 --seed 0,0 --connect 8 {options}")).path("x", "y")
    };
    assert_eq!(looks("")[1..], COMPASS.map(|(_, offset)| offset));
    let turned = [(0, -1), (-1, 0), (0, 1), (1, 0), (1, 1), (-1, 1), (-1, -1), (1, -1)];
    assert_eq!(looks("--neighbors S,W,N,E")[1..], turned);
}

#[test]
fn eight_neighbors_leak_through_a_diagonal_outline() {
    let diamond = r#"flood-fill --size 5,5 --outline "2,0 4,2 2,4 0,2" --seed 2,2"#;
    assert_eq!(run(diamond).written(), drawn((1, 1), &[".#.", "###", ".#."]));
    let leaky = run(&format!("{diamond} --connect 8"));
    assert_eq!(leaky.written(), drawn((0, 0), &["##.##", "#.#.#", ".###.", "#.#.#", "##.##"]));
    assert!((0..leaky.steps()).any(|k| leaky.says(k, "leak")));
}

#[test]
fn boundary_fill_crosses_other_colors_but_not_its_own() {
    let written = |id| run(&format!("{id} --picture .3.2.# --seed 0,0")).written();
    assert_eq!(written("flood-fill"), drawn((0, 0), &["#"]));
    assert_eq!(written("boundary-fill"), drawn((0, 0), &["###"]));
    let run = run("boundary-fill --picture .3.2.# --seed 0,0");
    let flagged: Vec<usize> = (0..run.steps()).filter(|&k| run.says(k, "flaw")).collect();
    assert_eq!(flagged, [3], "only the look at (3, 0)");
}

#[test]
fn a_fill_with_nothing_to_do_says_so() {
    for problem in ["flood-fill --picture 22 --seed 0,0", "boundary-fill --picture #. --seed 0,0"] {
        let run = run(problem);
        assert!(run.written().is_empty() && run.says(0, "nothing to do"), "{problem}");
    }
}

#[test]
fn the_largest_canvas_does_not_use_the_machines_stack() {
    let run = run("flood-fill --size 1024,1024 --seed 0,0");
    assert_eq!(run.steps(), 4 * 1024 * 1024 + 1);
    // The calls snake through every row, so the first S neighbor is the very last look.
    let last = run.steps() - 1;
    assert_eq!([run.int(last, "x"), run.int(last, "y"), run.int(last, "depth")], [0, -1, 2]);
}
