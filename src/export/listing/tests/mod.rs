//! What holds for the listings with no compiler at hand.

mod problems;
mod running;

use std::collections::BTreeSet;

use super::*;
use crate::catalog;
use crate::problem::Algorithm;

const NOTATIONS: [&str; 5] = ["", "p=d,delta=d,first=1", "p=e", "p=P", "p=p"];

fn listed() -> impl Iterator<Item = &'static Algorithm> {
    ALL.iter().copied().filter(|algorithm| algorithm.listing.is_some())
}

fn text(problem: &Problem, language: Language, notation: &str) -> String {
    let trace = problem.run().unwrap();
    Program::new(problem, &trace, language, notation.parse().unwrap()).unwrap().text()
}

#[test]
fn every_algorithm_with_an_exercise_has_a_listing() {
    for algorithm in ALL {
        let is_wanted =
            algorithm.exercise.is_some() || ["wu-line", "bezier"].contains(&algorithm.id);
        assert_eq!(algorithm.listing.is_some(), is_wanted, "{}", algorithm.id);
    }
}

#[test]
fn a_step_of_bresenham_in_c_is_as_worked_by_hand() {
    // Δx = 10 and Δy = 8, so p runs 6, 2, −2, 14.
    let problem = catalog::parse("bresenham --from 20,10 --to 30,18").unwrap();
    let trace = problem.run().unwrap();
    let program = Program::new(&problem, &trace, Language::C, "p=d".parse().unwrap()).unwrap();
    let lit = program.shown(Some(2)).into_iter().filter(|line| line.ran).map(|line| {
        let values =
            line.values.iter().map(|(name, value)| format!(" {name}:{}", value.exact().unwrap()));
        line.text.trim().to_owned() + &String::from_iter(values)
    });
    let expected = [
        "while (x != xe) {",
        "plot(x, y); x:22 y:12",
        "x += sx; x:23",
        "if (d < 0) { d:-2",
        "d += 2 * dy; d:14",
    ];
    assert_eq!(Vec::from_iter(lit), expected);
    assert!(program.shown(None).iter().all(|line| !line.ran && line.values.is_empty()));
}

#[test]
fn no_note_or_blank_is_left_and_each_line_of_the_panel_fits_a_phone() {
    let mut too_long = BTreeSet::new();
    for problem in listed().flat_map(|algorithm| problems::problems(algorithm, 1, 1)) {
        let trace = problem.run().unwrap();
        for language in Language::ALL {
            let program = Program::new(&problem, &trace, language, Symbols::default()).unwrap();
            let text = program.text();
            for mark in ["$(", "#:", "#|", "//:", "//|"] {
                assert!(text.is_ascii() && !text.contains(mark), "{problem}: {text}");
            }
            let lines = program.shown(None).into_iter().map(|line| line.text);
            too_long.extend(lines.filter(|text| (text.len() + text.trim().len()) / 2 > 52));
        }
    }
    assert_eq!(too_long, BTreeSet::new());
}

/// Python's notes are held to what it executes. A misspelled name in C's would never light or show.
#[test]
fn every_note_in_c_lights_its_line_and_finds_its_values_at_some_step() {
    for algorithm in listed() {
        let (mut noted, mut seen) = (BTreeSet::new(), BTreeSet::new());
        for problem in problems::problems(algorithm, 7, 100) {
            let trace = problem.run().unwrap();
            let program = Program::new(&problem, &trace, Language::C, Symbols::default()).unwrap();
            let lines = Vec::from_iter(program.lines.iter().filter(|line| line.is_shown));
            noted.extend(lines.iter().filter(|line| !line.facts.is_empty()).map(|line| line.code));
            for k in (0..trace.count().min(6)).chain([trace.last()]) {
                let pairs = program.shown(Some(k)).into_iter().zip(&lines);
                let whole =
                    pairs.filter(|(it, line)| it.ran && it.values.len() == line.values.len());
                seen.extend(whole.map(|(_, line)| line.code));
            }
        }
        assert_eq!(Vec::from_iter(noted.difference(&seen)), [&""; 0], "{}", algorithm.id);
    }
}

#[test]
fn a_letter_is_renamed_in_code_and_comments_but_not_between_quotes() {
    let problem = catalog::parse("bresenham-circle --radius 5").unwrap();
    let text = text(&problem, Language::C, "p=e");
    for part in ["int e = 3 - 2 * r;", "the sign of e", "\"%d %d\\n\""] {
        assert!(text.contains(part), "{part} in {text}");
    }
}
