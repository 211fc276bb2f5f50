//! The judge, against programs that are closures and so need no compiler.

use super::output::Output;
use super::program::{Call, Function, Outline, Program};
use super::report::Kind;
use super::*;
use crate::catalog;
use crate::trace::Progress;

type Pixels = Vec<(i64, i64)>;

struct Fake<F>(Outline, F);

impl<F: Fn(&[i64]) -> String> Program for Fake<F> {
    fn outline(&self) -> &Outline {
        &self.0
    }

    fn run(&mut self, call: &Call) -> Output {
        Output::read(&call.function.map_or(String::new(), |_| self.1(&call.arguments)))
    }

    fn is_out_of_time(&self) -> bool {
        false
    }
}

fn request(problem: &str) -> Request {
    let problem = catalog::parse(problem).unwrap();
    Request { problem, is_only_input: false, is_strict: false, function: None, arguments: None }
}

fn test_text(request: &Request, count: usize, program: impl Fn(&[i64]) -> String) -> Report {
    let functions =
        vec![Function { name: "f".to_owned(), parameters: vec!["n".to_owned(); count] }];
    let mut program = Fake(Outline { functions, ..Outline::default() }, program);
    Test::new(request).unwrap().run(&mut program, &Progress::default())
}

fn drawn(pixels: Pixels) -> String {
    pixels.iter().map(|(x, y)| format!("\u{1}p {x} {y}\n")).collect()
}

fn test(problem: &str, count: usize, program: impl Fn(&[i64]) -> Pixels) -> Report {
    test_text(&request(problem), count, |numbers| drawn(program(numbers)))
}

/// From the definition: the nearest pixel in each column, with ties going toward the end or not.
fn line(numbers: &[i64], ties_advance: bool) -> Pixels {
    let (dx, dy) = (numbers[2] - numbers[0], numbers[3] - numbers[1]);
    let n = dx.abs().max(dy.abs());
    let part = |d: i64, k: i64| {
        d.signum() * ((2 * d.abs() * k + n - i64::from(!ties_advance)).max(0) / (2 * n).max(1))
    };
    (0..=n).map(|k| (numbers[0] + part(dx, k), numbers[1] + part(dy, k))).collect()
}

fn circle(x: i64, y: i64, r: i64) -> Pixels {
    let octant = (0..=r)
        .map(|a| (a, (((r * r - a * a) as f64).sqrt() + 0.5) as i64))
        .filter(|(a, b)| a <= b);
    let all = octant
        .flat_map(|(a, b)| [(a, b), (b, a)])
        .flat_map(|(a, b)| [(a, b), (-a, b), (a, -b), (-a, -b)]);
    all.map(|(a, b)| (x + a, y + b)).collect()
}

fn causes(report: &Report) -> Vec<&str> {
    report.failures.iter().map(|failure| failure.cause.unwrap_or("")).collect()
}

#[test]
fn a_right_line_is_right_in_any_order_frame_and_tie() {
    let report = test("bresenham", 4, |n| {
        let axes = (0..640).map(|x| (x, 240));
        let own = line(&[n[0], n[2], n[1], n[3]], false)
            .into_iter()
            .map(|(x, y)| (320 + 5 * x, 240 - 5 * y));
        axes.chain(own).collect()
    });
    assert_eq!((report.verdict, report.called.as_str()), (Verdict::Correct, "f(x1, x2, y1, y2)"));
    assert!(report.summary().join(" ").contains("--tie straight") && report.tried > 190);
}

#[test]
fn ties_that_follow_no_convention_are_right_unless_strict() {
    let mixed = |n: &[i64]| drawn(line(n, (n[2] + n[3]) % 3 == 0));
    let report = test_text(&request("bresenham"), 4, mixed);
    assert!(report.verdict == Verdict::Correct && report.convention.is_none());
    let strict = Request { is_strict: true, ..request("bresenham") };
    assert_eq!(test_text(&strict, 4, mixed).verdict, Verdict::Wrong);
    assert_eq!(test_text(&strict, 4, |n| drawn(line(n, true))).verdict, Verdict::Correct);
}

#[test]
fn each_fault_is_reported_once_at_its_smallest_input() {
    let report = test("bresenham", 4, |n| {
        let mut pixels = line(n, true);
        pixels.pop();
        pixels.truncate(if (n[3] - n[1]).abs() > (n[2] - n[0]).abs() { 1 } else { usize::MAX });
        pixels
    });
    assert_eq!(
        causes(&report),
        ["The last pixel is missing: the loop ends one turn early.", "Steep lines fail."]
    );
    let problems =
        Vec::from_iter(report.failures.iter().map(|failure| failure.drawing.problem.to_string()));
    assert_eq!(
        problems,
        ["bresenham --from 20,20 --to 21,20", "bresenham --from 20,20 --to 20,22"]
    );
}

#[test]
fn a_dda_that_truncates_is_wrong_and_one_that_does_not_round_is_right() {
    let dda = |n: &[i64], round: fn(f64) -> f64| {
        let steps = (n[2] - n[0]).abs().max((n[3] - n[1]).abs());
        let at = |axis: usize, k| {
            round(n[axis] as f64 + ((n[axis + 2] - n[axis]) * k) as f64 / steps.max(1) as f64)
        };
        String::from_iter((0..=steps).map(|k| format!("\u{1}p {} {}\n", at(0, k), at(1, k))))
    };
    let report = test_text(&request("dda"), 4, |n| dda(n, f64::trunc));
    assert_eq!(causes(&report), ["Coordinates are cut off, and not rounded."]);
    assert_eq!(test_text(&request("dda"), 4, |n| dda(n, |v| v)).verdict, Verdict::Correct);
}

#[test]
fn a_crash_and_a_flood_are_findings() {
    let report = test_text(&request("bresenham"), 4, |n| match n[2] - n[0] {
        0 => "\u{1}!a division by zero\n".to_owned(),
        ..0 => "\u{1}#\n".to_owned(),
        _ => drawn(line(n, true)),
    });
    let kinds = Vec::from_iter(report.failures.iter().map(|failure| failure.kind));
    assert!(kinds.contains(&Kind::Crash) && kinds.contains(&Kind::Endless), "{report:?}");
    assert!(causes(&report).contains(&"Lines that go left fail."));
}

#[test]
fn circles_are_found_with_the_radius_first_alone_or_as_one_printed_octant() {
    assert_eq!(test("midpoint-circle", 3, |n| circle(n[1], n[2], n[0])).called, "f(r, xc, yc)");
    assert_eq!(test("bresenham-circle", 1, |n| circle(320, 240, n[0])).verdict, Verdict::Correct);
    let report = test_text(&request("midpoint-circle"), 1, |n| {
        let octant = circle(0, 0, n[0]).into_iter().step_by(8);
        String::from_iter(octant.map(|(x, y)| format!("x = {x}, y = {y}\n")))
    });
    assert_eq!(report.verdict, Verdict::Correct, "{report:?}");
    let lopsided = test("midpoint-circle", 3, |n| {
        circle(n[0], n[1], n[2]).into_iter().filter(|&(x, y)| x >= n[0] || y >= n[1]).collect()
    });
    assert_eq!(causes(&lopsided), ["Some of the mirror images are not plotted."]);
}

#[test]
fn every_textbook_form_of_the_ellipse_is_right() {
    // With all of the first three, a radius of 1 is overshot, which is a fault.
    for form in (0..16).filter(|form| form & 7 != 7) {
        let [is_whole, ends_late, first_tie, second_tie] = [1, 2, 4, 8].map(|bit| form & bit != 0);
        let report = test("midpoint-ellipse", 4, |n| {
            let (a2, b2) = ((n[2] * n[2]) as f64, (n[3] * n[3]) as f64);
            let f = |x: f64, y: f64| {
                Some(b2 * x * x + a2 * y * y - a2 * b2)
                    .map(|f| if is_whole { f.floor() } else { f })
                    .unwrap()
            };
            let (mut x, mut y, mut quadrant) = (0.0, n[3] as f64, Vec::new());
            while y > 0.0 && (b2 * x < a2 * y || ends_late && b2 * x == a2 * y) {
                quadrant.push((x as i64, y as i64));
                let p = f(x + 1.0, y - 0.5);
                (x, y) = (x + 1.0, if p < 0.0 || first_tie && p == 0.0 { y } else { y - 1.0 });
            }
            while y >= 0.0 {
                quadrant.push((x as i64, y as i64));
                let p = f(x + 0.5, y - 1.0);
                (x, y) = (if p > 0.0 || second_tie && p == 0.0 { x } else { x + 1.0 }, y - 1.0);
            }
            let all = quadrant.into_iter().flat_map(|(x, y)| [(x, y), (-x, y), (x, -y), (-x, -y)]);
            all.map(|(x, y)| (n[0] + x, n[1] + y)).collect()
        });
        assert_eq!(
            report.verdict,
            Verdict::Correct,
            "form {form}: {:?}",
            report.failures.first().map(|failure| failure.description())
        );
    }
}

#[test]
fn what_draws_no_such_shape_gets_no_verdict() {
    assert_eq!(
        test("bresenham", 4, |n| vec![(n[0], n[1]), (n[2], n[3])]).verdict,
        Verdict::Unusable
    );
    assert_eq!(test("midpoint-circle", 4, |n| line(n, true)).verdict, Verdict::Unusable);
}

#[test]
fn pasted_output_is_read_among_prompts_and_from_a_table() {
    let test = Test::new(&request("bresenham --from 1,1 --to 5,3")).unwrap();
    for text in [
        "Enter 4 numbers: 1 1\n2 2\n3 2\n4 3\n5 3\n",
        "k p x y\n0 0 2 2\n1 -4 3 2\n2 0 4 3\n3 -4 5 3",
        "[(1, 1), (2, 1), (3, 2), (4, 2), (5, 3)]",
    ] {
        assert_eq!(test.judge_pasted(text).verdict, Verdict::Correct, "{text}");
    }
    assert_eq!(test.judge_pasted("1 1\n2 1\n3 1\n4 2\n5 3").verdict, Verdict::Wrong);
    assert_eq!(test.judge_pasted("Segmentation fault").verdict, Verdict::Unusable);
}
