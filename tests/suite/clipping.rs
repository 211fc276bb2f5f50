//! The three clippers.

use pixelstep::{Problem, Run};
use proptest::prelude::*;

use crate::support::*;

const LINE_CLIPPERS: [&str; 2] = ["cohen-sutherland", "liang-barsky"];
const ENDS: [&str; 4] = ["x0", "y0", "x1", "y1"];

/// The run, if it accepts the line.
fn accepted(id: &str, options: &str) -> Option<Run> {
    let run = run(&format!("{id} {options}"));
    let last = run.steps() - 1;
    assert!(last <= 4 && (0..=last).all(|k| run.explanation(k).is_some()));
    let action = run.text(last, "action");
    assert!(action == "accept" || action == "reject");
    (action == "accept").then_some(run)
}

fn clipped(id: &str, options: &str) -> Option<String> {
    accepted(id, options).map(|run| ENDS.map(|column| run.text(run.steps() - 1, column)).join(" "))
}

fn output(polygon: &str, window: &str) -> String {
    let run = run(&format!("sutherland-hodgman --polygon \"{polygon}\" --window \"{window}\""));
    assert!((0..run.steps()).all(|k| run.explanation(k).is_some()));
    run.text(run.steps() - 1, "output")
}

fn xy() -> impl Strategy<Value = Xy> {
    (-6..=6_i64, -6..=6_i64)
}

fn order() -> impl Strategy<Value = String> {
    Just(vec!["left", "right", "bottom", "top"]).prop_shuffle().prop_map(|edges| edges.join(","))
}

fn long_point() -> impl Strategy<Value = String> {
    let number = || (-9999..=9999, 0..1_000_000_000).prop_map(|(a, b)| format!("{a}.{b:09}"));
    (number(), number()).prop_map(|(x, y)| format!("{x},{y}"))
}

/// How often a polygon winds around a point.
fn winding(polygon: &[(f64, f64)], (x, y): (f64, f64)) -> i32 {
    let sides = polygon.iter().zip(polygon.iter().cycle().skip(1));
    let crossed = sides
        .filter(|(a, b)| (a.1 > y) != (b.1 > y) && x < a.0 + (b.0 - a.0) * (y - a.1) / (b.1 - a.1));
    crossed.map(|(a, b)| if b.1 > a.1 { 1 } else { -1 }).sum()
}

proptest! {
    #![proptest_config(seeded(200))]

    /// Every crossing is at a multiple of 1 / (Δx Δy), so trying all of those finds the visible part.
    #[test]
    fn a_clipped_line_is_the_part_in_the_window(a in xy(), b in xy(), c in xy(), d in xy(), edges in order()) {
        let parts = (b.0 - a.0).abs().max(1) * (b.1 - a.1).abs().max(1);
        let along = |i, from: i64, to: i64| whole(from) + ratio(i * (to - from), parts);
        let within = |v: Exact, p: i64, q: i64| whole(p.min(q)) <= v && v <= whole(p.max(q));
        let inside: Vec<_> = (0..=parts)
            .map(|i| (along(i, a.0, b.0), along(i, a.1, b.1)))
            .filter(|&(x, y)| within(x, c.0, d.0) && within(y, c.1, d.1))
            .collect();
        let expected = inside.first().zip(inside.last()).map(|(p, q)| [p.0, p.1, q.0, q.1]);
        let options = format!("--from {} --to {} --window {} --edges {edges}", points(&[a]), points(&[b]), points(&[c, d]));
        for id in LINE_CLIPPERS {
            let found = accepted(id, &options).map(|run| ENDS.map(|column| run.exact(run.steps() - 1, column)));
            prop_assert_eq!(found, expected, "{}", id);
        }
    }

    #[test]
    fn the_line_clippers_agree_on_nine_decimals(a in long_point(), b in long_point(), c in long_point(), d in long_point()) {
        let options = format!("--from {a} --to {b} --window \"{c} {d}\"");
        let [first, second] = LINE_CLIPPERS.map(|id| {
            accepted(id, &options).map(|run| ENDS.map(|column| run.cell(run.steps() - 1, column)))
        });
        prop_assert_eq!(first, second);
    }

    #[test]
    fn a_clipped_polygon_covers_what_polygon_and_window_share(
        polygon in prop::collection::vec(xy(), 3..8), c in xy(), d in xy(), edges in order(),
    ) {
        let run = run(&format!("sutherland-hodgman --polygon {} --window {} --edges {edges}", points(&polygon), points(&[c, d])));
        let text = run.text(run.steps() - 1, "output");
        let numbers: Vec<f64> = text.split(['[', ']', '(', ')', ',', ' ']).filter_map(|n| n.parse().ok()).collect();
        let result: Vec<_> = numbers.chunks(2).map(|pair| (pair[0], pair[1])).collect();
        let given: Vec<_> = polygon.iter().map(|&(x, y)| (x as f64, y as f64)).collect();
        for (x, y) in (-7..7).flat_map(|x| (-7..7).map(move |y| (x, y))) {
            // Off every line through two whole points of this range.
            let probe = (x as f64 + 0.5, y as f64 + 0.013);
            let is_in = (c.0.min(d.0)..c.0.max(d.0)).contains(&x) && (c.1.min(d.1)..c.1.max(d.1)).contains(&y);
            prop_assert_eq!(winding(&result, probe), if is_in { winding(&given, probe) } else { 0 });
        }
    }
}

#[test]
fn degenerate_lines_and_windows_end_with_the_right_result() {
    for (from, to, window, expected) in [
        ("1,8", "16,8", "4,4 13,8", Some("4 8 13 8")),
        ("1,5", "7,11", "4,4 13,8", Some("4 8 4 8")),
        ("0,0", "9,9", "6,2 2,6", Some("2 2 6 6")),
        ("6,6", "6,6", "4,4 13,8", Some("6 6 6 6")),
        ("1,6", "1,6", "4,4 13,8", None),
        ("1,7", "7,11", "4,4 13,8", None),
        ("1,3", "13,9", "7,4 7,8", Some("7 6 7 6")),
        ("1,3", "13,9", "7,6 7,6", Some("7 6 7 6")),
        ("1,3", "13,9", "7,6.000000001 7,7", None),
    ] {
        for id in LINE_CLIPPERS {
            let options = format!("--from {from} --to {to} --window \"{window}\"");
            assert_eq!(clipped(id, &options).as_deref(), expected, "{id} {options}");
        }
    }
}

#[test]
fn tables_match_those_worked_by_hand() {
    let line = "--from 0,1 --to 20,11 --window \"4,4 15,9\"";
    let cuts = run(&format!("cohen-sutherland {line}"));
    assert_eq!(cuts.column("code0"), "0101 0100 0000 0000");
    assert_eq!(cuts.column("code1"), "1010 1010 1010 0000");
    assert_eq!(cuts.column("action"), "left bottom right accept");
    let cuts = run(&format!("cohen-sutherland {line} --edges top,bottom,right,left"));
    assert_eq!(cuts.column("action"), "bottom top right accept");
    let interval = run(&format!("liang-barsky {line}"));
    assert_eq!(interval.column("p"), "-20 20 -10 10 ");
    assert_eq!(interval.column("q"), "-4 15 -3 8 ");
    assert_eq!(interval.column("u1"), "0.2 0.2 0.3 0.3 0.3");
    assert_eq!(interval.column("u2"), "1 0.75 0.75 0.75 0.75");
}

#[test]
fn degenerate_polygons_end_with_the_right_result() {
    assert_eq!(output("15,4 20,5 17,9", "3,3 13,9"), "[]");
    assert_eq!(output("1,1 1,1 1,1", "0,0 2,2"), "[(1,1) (1,1) (1,1)]");
    let around = output("-9,-9 9,-9 9,9 -9,9", "0,0 2,1.5");
    let mut corners: Vec<_> = around.trim_matches(['[', ']']).split(' ').collect();
    corners.sort_unstable();
    assert_eq!(corners, ["(0,0)", "(0,1.5)", "(2,0)", "(2,1.5)"]);
    assert_eq!(output("-9,-9 9,-9 9,9 -9,9", "1,1 1,1"), "[(1,1) (1,1) (1,1) (1,1)]");
    let long =
        "-9999.999999999,-9999.123456789 9999.987654321,-9998.000000007 0.000000001,9999.999999999";
    assert_eq!(
        output(long, "-7000.000000003,-9000.5 7000.000000011,9000.5").matches('(').count(),
        6
    );
}

#[test]
fn bad_input_names_its_cause() {
    let crowd =
        format!("sutherland-hodgman --window \"0,0 1,1\" --polygon {}", points(&[(1, 1); 10_001]));
    for (problem, cause) in [
        ("liang-barsky --from 0,0 --to 1,1", "needs this option"),
        ("liang-barsky --window 1,1", "2 opposite corners"),
        ("liang-barsky --window \"0,0 10001,1\"", "limits"),
        ("cohen-sutherland --edges left,right,top", "bottom is missing"),
        ("cohen-sutherland --edges left,left,top,bottom", "named twice"),
        ("cohen-sutherland --edges left,right,up,down", "\"up\" is not one of"),
        ("sutherland-hodgman --polygon \"0,0 1,1\"", "this has 2"),
        (crowd.as_str(), "3 to 10000"),
    ] {
        let error = problem.parse::<Problem>().unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
