//! The listings under `cc` and `python3`. What they do is held against our own runs.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use serde::Deserialize;
use serde_json::{Value as Json, json};

use super::problems::{LARGE, problems};
use super::*;
use crate::problem::Topic;

const FOLLOWER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/listings/follow.py");

fn output(command: &mut Command, input: &str) -> String {
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().expect("these tests need cc and python3");
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let done = child.wait_with_output().unwrap();
    assert!(done.status.success(), "{}\n{input:.6000}", String::from_utf8_lossy(&done.stderr));
    String::from_utf8(done.stdout).unwrap()
}

fn printed_by(source: &str, language: Language, folder: &Path) -> String {
    if language == Language::Python {
        return output(Command::new("python3").args(["-I", "-S", "-"]), source);
    }
    let binary = folder.join("listing");
    let flags = "-std=c99 -pedantic -Wall -Wextra -Werror -pipe -x c - -lm -o";
    output(Command::new("cc").args(flags.split(' ')).arg(&binary), source);
    output(&mut Command::new(binary), "")
}

fn numbers(cell: &Cell) -> Vec<f64> {
    match cell {
        Cell::Tuple(parts) | Cell::List(parts) => parts.iter().flat_map(numbers).collect(),
        Cell::Text(bits) => vec![u8::from_str_radix(bits, 2).unwrap().into()],
        other => Vec::from_iter(other.approx()),
    }
}

fn json_numbers(value: &Json) -> Vec<f64> {
    match value {
        Json::Array(parts) => parts.iter().flat_map(json_numbers).collect(),
        other => vec![other.as_f64().unwrap()],
    }
}

fn are_close(a: &[f64], b: &[f64]) -> bool {
    // A float's increment is shown as it is on paper, and a clipper prints 12 digits.
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| (a - b).abs() <= 1e-7)
}

#[track_caller]
fn assert_prints_the_result(problem: &Problem, printed: &str) {
    let (trace, id) = (problem.run().unwrap(), problem.algorithm.id);
    if problem.algorithm.topic == Topic::Clipping && id != "viewport" {
        let last = Watch::new(problem, &trace, trace.last());
        let kept: &[&str] = match Numbers::default().text(last.value("action")).as_str() {
            "accept" => &["x0", "y0", "x1", "y1"],
            _ => &["output"],
        };
        let ours = Vec::from_iter(kept.iter().flat_map(|column| numbers(last.value(column))));
        let theirs = Vec::from_iter(printed.split_whitespace().map(|it| it.parse().unwrap()));
        return assert!(are_close(&ours, &theirs), "{problem}: {theirs:?} for {ours:?}");
    }
    let writes = (0..trace.count()).flat_map(|k| trace.writes.of_step(k));
    let ours = writes.flat_map(|write| write.xs().map(|x| format!("{x} {}", write.y())));
    // In the order of their first writes. A scan line's outline and a hollow fill have their own.
    let ordered = |mut pixels: Vec<String>| {
        let mut seen = HashSet::new();
        pixels.retain(|pixel| seen.insert(pixel.clone()));
        if id == "scanline-fill" {
            pixels.sort();
        }
        pixels
    };
    let theirs = ordered(printed.lines().map(str::to_owned).collect());
    assert!(theirs == ordered(ours.collect()), "{problem} printed {printed:.2000}");
}

#[test]
#[ignore = "needs a C compiler"]
fn the_programs_in_c_build_cleanly_and_draw_our_pixels() {
    let all = Vec::from_iter(listed().flat_map(|algorithm| problems(algorithm, 15, 24)));
    std::thread::scope(|scope| {
        for half in all.chunks(all.len().div_ceil(2)) {
            scope.spawn(move || {
                let folder = tempfile::tempdir().unwrap();
                for (problem, notation) in half.iter().zip(NOTATIONS.iter().cycle()) {
                    let source = text(problem, Language::C, notation);
                    let printed = printed_by(&source, Language::C, folder.path());
                    assert_prints_the_result(problem, &printed);
                }
            });
        }
    });
}

#[test]
#[ignore = "needs a C compiler and Python"]
fn large_problems_neither_overflow_nor_drift() {
    let folder = tempfile::tempdir().unwrap();
    for problem in LARGE.iter().map(|text| catalog::parse(text).unwrap()) {
        for language in Language::ALL {
            let printed = printed_by(&text(&problem, language, ""), language, folder.path());
            assert_prints_the_result(&problem, &printed);
        }
    }
}

#[test]
#[ignore = "needs a C compiler and Python"]
fn each_file_runs_its_first_example_as_it_is() {
    let folder = tempfile::tempdir().unwrap();
    for id in listed().map(|algorithm| algorithm.id).chain(["bresenham --form error"]) {
        let problem = catalog::parse(id).unwrap();
        let Listing { c, python, .. } = problem.listing().unwrap();
        for (source, language) in [(c, Language::C), (python, Language::Python)] {
            assert_prints_the_result(&problem, &printed_by(source, language, folder.path()));
        }
    }
}

#[derive(Deserialize)]
struct Report {
    printed: String,
    steps: Vec<BTreeMap<usize, Vec<Json>>>,
}

/// The lines that a panel shows, each with its number in the whole text.
fn numbered<'a>(program: &'a Program) -> Vec<(usize, &'a Line)> {
    let mut number = 0;
    let each = program.lines.iter().map(|line| {
        number += program.written(line).split('\n').count();
        (number, line)
    });
    each.filter(|(_, line)| line.is_shown).collect()
}

fn job(program: &Program) -> Json {
    let lines = numbered(program);
    let marked = |is: fn(&Line) -> bool| {
        Vec::from_iter(lines.iter().filter(|(_, line)| is(line)).map(|(number, _)| number))
    };
    let variables = BTreeMap::from_iter(lines.iter().map(|(number, line)| {
        (number, Vec::from_iter(line.values.iter().map(|it| program.renamed(it.variable))))
    }));
    json!({
        "source": program.text(),
        "variables": variables,
        "begins": marked(|line| line.begins_step),
        "stays": marked(|line| line.stays_in_step),
    })
}

/// Gives the lines that were lit.
fn assert_follows(program: &Program, report: &Report) -> BTreeSet<&'static str> {
    let (problem, lines, mut lit) = (program.problem, numbered(program), BTreeSet::new());
    assert_eq!(report.steps.len(), program.trace.count(), "the steps of {problem}");
    for (k, executed) in report.steps.iter().enumerate() {
        for (shown, (number, line)) in program.shown(Some(k)).iter().zip(&lines) {
            let place = || format!("step {k} of {problem}: {shown:?}, {:?}", executed.get(number));
            lit.extend(shown.ran.then_some(line.code));
            // These two have no instruction of their own.
            if ["else:", "while True:"].iter().any(|it| shown.text.trim().starts_with(it)) {
                continue;
            }
            assert_eq!(shown.ran, executed.contains_key(number), "{}", place());
            for (name, value) in &shown.values {
                let index = line.values.iter().position(|it| program.renamed(it.variable) == *name);
                let real = json_numbers(&executed[number][index.unwrap()]);
                assert!(are_close(&numbers(value), &real), "{}", place());
            }
        }
    }
    lit
}

#[test]
#[ignore = "needs Python"]
fn python_draws_our_pixels_and_runs_the_lit_lines_with_the_values_shown() {
    for algorithm in listed() {
        let runs = problems(algorithm, 2026, 120).into_iter().map(|it| (it.run().unwrap(), it));
        let runs = Vec::from_iter(runs);
        let programs = runs.iter().zip(NOTATIONS.iter().cycle()).map(|((trace, problem), it)| {
            Program::new(problem, trace, Language::Python, it.parse().unwrap()).unwrap()
        });
        let programs = Vec::from_iter(programs);
        let jobs = Json::from_iter(programs.iter().map(job)).to_string();
        let reports = output(Command::new("python3").args(["-I", FOLLOWER]), &jobs);
        let reports: Vec<Report> = serde_json::from_str(&reports).unwrap();
        assert_eq!(reports.len(), programs.len());
        let mut lit = BTreeSet::new();
        for (program, report) in programs.iter().zip(&reports) {
            assert_prints_the_result(program.problem, &report.printed);
            lit.extend(assert_follows(program, report));
        }
        let lines = programs.iter().flat_map(|program| &program.lines);
        let untried = lines.filter(|line| !line.facts.is_empty() && !lit.contains(line.code));
        assert_eq!(BTreeSet::from_iter(untried.map(|line| line.code)), BTreeSet::new());
    }
}
