//! The scan-line fill, against a point-in-polygon test.

use pixelstep::Run;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::support::*;

const RULES: [&str; 2] = ["even-odd", "nonzero"];
const SPANS: [&str; 3] = ["half-open", "rounded", "closed"];
/// The oracle measures in millionths of a pixel, to stand just beside a center.
const FINE: i64 = 1_000_000;

fn fill(polygon: &[Xy], options: &str) -> Run {
    run(&format!("scanline-fill --polygon {} {options}", points(polygon)))
}

/// A small grid makes repeated and collinear vertices common, and a larger one odd slopes.
fn polygon() -> impl Strategy<Value = Vec<Xy>> {
    prop_oneof![vec((-2..=2_i64, -2..=2_i64), 3..12), vec((-9..=9_i64, -9..=9_i64), 3..9)]
}

fn edges(polygon: &[Xy]) -> impl Iterator<Item = (Xy, Xy)> {
    (0..polygon.len()).map(|i| (polygon[i], polygon[(i + 1) % polygon.len()]))
}

/// Positive if `c` is left of the line from `a` to `b`.
fn side(a: Xy, b: Xy, c: Xy) -> i64 {
    (b.0 - a.0) * (c.1 - a.1) - (b.1 - a.1) * (c.0 - a.0)
}

/// By a ray straight up, so that it has nothing in common with a scan line.
fn winding(polygon: &[Xy], fine: Xy) -> i64 {
    let turn = |(a, b): (Xy, Xy)| {
        let [a, b] = [a, b].map(|(x, y)| (x * FINE, y * FINE));
        match (a.0 < fine.0, b.0 < fine.0) {
            (false, true) if side(a, b, fine) > 0 => 1,
            (true, false) if side(a, b, fine) < 0 => -1,
            _ => 0,
        }
    };
    edges(polygon).map(turn).sum()
}

fn is_on_outline(polygon: &[Xy], c: Xy) -> bool {
    edges(polygon).any(|(a, b)| side(a, b, c) == 0 && a.min(b) <= c && c <= a.max(b))
}

/// A pixel belongs to whatever lies a little to the right of its center, and far less above it.
/// Rounding the crossings moves that point to just inside the pixel's right side.
fn inside(polygon: &[Xy], rule: &str, span: &str) -> Pixels {
    let nudge = if span == "rounded" { FINE / 2 - 1000 } else { 1000 };
    let is_inside = |&(x, y): &Xy| {
        let winding = winding(polygon, (x * FINE + nudge, y * FINE + 1));
        let by_rule = if rule == "nonzero" { winding != 0 } else { winding % 2 != 0 };
        by_rule || span == "closed" && is_on_outline(polygon, (x, y))
    };
    (-10..=10).flat_map(|x| (-10..=10).map(move |y| (x, y))).filter(is_inside).collect()
}

/// The pixels that the column `spans` lists, with any repeats.
fn listed(run: &Run) -> Vec<Xy> {
    let mut pixels = Vec::new();
    for k in 0..run.steps() {
        let (y, cell) = (run.int(k, "y"), run.text(k, "spans"));
        let ends: Vec<i64> =
            cell.split(['[', '(', ',', ')', ' ', ']']).filter_map(|n| n.parse().ok()).collect();
        pixels.extend(ends.chunks(2).flat_map(|span| span[0]..=span[1]).map(|x| (x, y)));
    }
    pixels.sort();
    pixels
}

proptest! {
    #![proptest_config(seeded(192))]

    #[test]
    fn the_pixels_are_those_inside(polygon in polygon()) {
        for rule in RULES {
            for span in SPANS {
                let run = fill(&polygon, &format!("--rule {rule} --span {span}"));
                let expected = inside(&polygon, rule, span);
                prop_assert_eq!(&run.written(), &expected, "{} {}", rule, span);
                prop_assert_eq!(listed(&run), Vec::from_iter(expected), "{} {}", rule, span);
            }
        }
    }

    #[test]
    fn each_scan_line_lists_its_crossings_in_order(polygon in polygon()) {
        let run = fill(&polygon, "");
        let heights = || polygon.iter().map(|vertex| vertex.1);
        let rows: Vec<i64> = (heights().min().unwrap()..=heights().max().unwrap()).collect();
        prop_assert_eq!(run.steps(), rows.len());
        for (k, y) in rows.into_iter().enumerate() {
            let mut expected: Vec<f64> = edges(&polygon)
                .filter(|(a, b)| a.1.min(b.1) <= y && y < a.1.max(b.1))
                .map(|(a, b)| a.0 as f64 + ((y - a.1) * (b.0 - a.0)) as f64 / (b.1 - a.1) as f64)
                .collect();
            expected.sort_by(f64::total_cmp);
            let cell = run.text(k, "crossings");
            let found: Vec<f64> = cell.split(['[', ' ', ']']).filter_map(|x| x.parse().ok()).collect();
            prop_assert_eq!((run.int(k, "y"), found.len()), (y, expected.len()));
            prop_assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-6), "{}", cell);
        }
    }

    #[test]
    fn triangles_that_share_an_edge_neither_overlap_nor_leave_a_gap(
        [a, b, c, d] in [(-9..=9_i64, -9..=9_i64), (-9..=9, -9..=9), (-9..=9, -9..=9), (-9..=9, -9..=9)],
    ) {
        prop_assume!(side(a, c, b) * side(a, c, d) < 0);
        for options in ["--span half-open", "--span rounded"] {
            let (one, other) = (fill(&[a, b, c], options).written(), fill(&[a, d, c], options).written());
            prop_assert!(one.is_disjoint(&other));
            prop_assert_eq!(&one | &other, fill(&[a, b, c, d], options).written());
        }
    }

    #[test]
    fn a_pixel_said_to_be_left_out_is_left_out(polygon in polygon()) {
        for options in ["", "--span rounded", "--rule nonzero"] {
            let run = fill(&polygon, options);
            for k in 0..run.steps() {
                let y = run.int(k, "y");
                for (x, _) in run.written().into_iter().filter(|pixel| pixel.1 == y) {
                    let claim = format!("x = {x}, on a right edge").replace('-', "−");
                    prop_assert!(!run.says(k, &claim), "{}", run.explanation(k).unwrap());
                }
            }
        }
    }
}

#[test]
fn a_table_by_hand() {
    // AB is horizontal. The side x = 0 is EA, and D is the bottom of a notch.
    let expected = [
        "k,y,added,removed,crossings,spans",
        r#"0,0,[EA BC],[],[0 6],"[(0,5)]""#,
        r#"1,1,[DE CD],[],[0 3 3 6],"[(0,2) (3,5)]""#,
        r#"2,2,[],[],[0 1.5 4.5 6],"[(0,1) (5,5)]""#,
        "3,3,[],[EA BC DE CD],[],[]",
    ];
    assert_eq!(fill(&[(0, 0), (6, 0), (6, 3), (3, 1), (0, 3)], "").csv(), expected);
}

#[test]
fn the_three_span_conventions_on_one_triangle() {
    // The slanted edge crosses at 4, 2⅔ and 1⅓.
    let pixels = |span| fill(&[(0, 0), (4, 0), (0, 3)], &format!("--span {span}")).written();
    assert_eq!(pixels("half-open"), drawn((0, 0), &[".....", "##...", "###..", "####."]));
    assert_eq!(pixels("rounded"), drawn((0, 0), &[".....", "#....", "###..", "####."]));
    assert_eq!(pixels("closed"), drawn((0, 0), &["#....", "##...", "###..", "#####"]));
}

#[test]
fn a_square_traced_twice_is_inside_only_by_the_nonzero_rule() {
    let twice = [(0, 0), (2, 0), (2, 2), (0, 2)].repeat(2);
    assert_eq!(fill(&twice, "--rule nonzero").written(), drawn((0, 0), &["##", "##"]));
    assert_eq!(fill(&twice, "").written(), Pixels::new());
    assert_eq!(fill(&twice, "--span closed").written(), drawn((0, 0), &["###", "#.#", "###"]));
}

#[test]
fn the_empty_top_row_is_explained() {
    assert!(fill(&[(1, 1), (8, 1), (8, 6), (1, 6)], "").says(5, "top row"));
}

#[test]
fn a_crossing_that_is_rounded_from_a_half_names_the_convention() {
    let run = fill(&[(0, 0), (5, 0), (0, 2)], "--span rounded");
    assert!(run.says(1, "2.5 is exactly halfway"));
}

#[test]
fn a_polygon_with_no_area_gives_nothing_or_its_outline() {
    for (polygon, outline) in [
        ([(0, 0), (2, 2), (1, 1)], drawn((0, 0), &["..#", ".#.", "#.."])),
        ([(0, 0), (3, 0), (1, 0)], drawn((0, 0), &["####"])),
        ([(0, 0), (0, 0), (0, 0)], drawn((0, 0), &["#"])),
    ] {
        let run = fill(&polygon, "");
        assert!(run.written().is_empty() && run.says(0, "no area"));
        assert_eq!(fill(&polygon, "--span closed").written(), outline);
    }
}
