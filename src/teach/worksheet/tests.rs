use std::collections::HashSet;

use super::*;
use crate::catalog::{self, ALL};
use crate::problem::{Class, Kind, Value};
use crate::trace::markup;

fn examples() -> impl Iterator<Item = Problem> {
    let practiced = ALL.iter().filter(|algorithm| algorithm.exercise.is_some());
    practiced.map(|algorithm| catalog::parse(algorithm.id).unwrap())
}

fn names(text: &str) -> Vec<String> {
    roster::read(text).unwrap().iter().map(|name| name.as_str().to_owned()).collect()
}

#[test]
fn every_choice_that_binds_a_student_changes_the_wording() {
    for problem in examples() {
        let binding = problem.algorithm.options.iter();
        for spec in binding.filter(|spec| spec.class != Class::Input && !spec.only_shows) {
            let values = match spec.kind {
                Kind::Integer { .. } | Kind::PaletteColor => [2, 3].map(Value::Integer).into(),
                kind => kind.alternatives(),
            };
            let wording = |value: &Value| {
                let mut other = problem.clone();
                other.set(spec, Some(value.clone()));
                let exam = (problem.algorithm.exercise.unwrap().exam)(&other);
                (exam.question, exam.rules)
            };
            let wordings: HashSet<_> = values.iter().map(wording).collect();
            // A span fill looks only up and down, so some orders of neighbors are the same to it.
            let least =
                if spec.kind == Kind::Directions { values.len().min(2) } else { values.len() };
            assert!(wordings.len() >= least, "{problem}: --{}", spec.id);
        }
    }
}

#[test]
fn only_lines_curves_and_fills_ask_for_shading() {
    let unshaded = examples().filter(|problem| {
        let exam = Run::new(problem.clone()).unwrap().exam();
        !markup::plain(&format!("{} {}", exam.question, exam.drawing)).contains("Shade")
    });
    assert_eq!(
        Vec::from_iter(unshaded.map(|problem| problem.algorithm.id)),
        ["inside-test", "cohen-sutherland", "liang-barsky", "sutherland-hodgman", "viewport"]
    );
}

#[test]
fn a_class_larger_than_the_supply_still_gets_different_sheets() {
    let students = roster::read(&String::from_iter((0..200).map(|n| format!("S{n}\n")))).unwrap();
    let plan = Plan { level: Level::Plain, seed: 1, students, style: Style::default() };
    let items = Item::random(&catalog::parse("midpoint-circle").unwrap(), 6).unwrap();
    let deal = deal::deal(&items, &plan).unwrap();
    let texts = |hand: &Vec<Problem>| Vec::from_iter(hand.iter().map(Problem::to_string));
    assert_eq!(deal.hands.iter().map(texts).collect::<HashSet<_>>().len(), 200);
    assert!(deal.hands.iter().all(|hand| HashSet::<String>::from_iter(texts(hand)).len() == 6));
    assert_eq!(deal.shortages.len(), 1);
}

#[test]
fn rosters_are_read_as_platforms_and_people_write_them() {
    let canvas = "Student,ID,SIS Login ID,Section\n    Points Possible,,,\n\
        \"A, Student\",501,a,CG\n\"Б, Студент\",502,b,CG\n\"Student, Test\",9,t,CG\n";
    for text in [canvas, "A, Student\n\n  Б,  Студент \n", "Name\nA, Student\n\"Б, Студент\""]
    {
        assert_eq!(names(text), ["A, Student", "Б, Студент"], "{text}");
    }
    for text in [
        "\"First name\",\"Last name\",\"Email address\"\nStudent,A,a@example.org\n学生,乙,b@example.org",
        "Graphics, fall\n\nName;Vorname;Nr\nA;Student;1\n;;\n乙;学生;2\n",
        "ID\tFull name\n1\tStudent A\n2\t学生\u{3000}乙",
        "# Section 2\nStudent A\n学生 乙",
    ] {
        assert_eq!(names(text), ["Student A", "学生 乙"], "{text}");
    }
}

#[test]
fn a_doubtful_roster_is_refused_with_its_line() {
    for (text, words) in [
        ("Student A\n\nstudent a", "lines 1 and 3"),
        ("Name,ID\nStudent A,1\n\n\nStudent A,2", "lines 2 and 5"),
        ("Student A\nStudent B,502", "line 2 has several columns"),
        ("Name,ID\n", "no student"),
        ("PK\u{3}\u{4}\0\0", "save it as CSV"),
    ] {
        let reason = roster::read(text).unwrap_err().reason;
        assert!(reason.contains(words), "{text}: {reason}");
    }
}
