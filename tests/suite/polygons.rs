//! The inside test, the edge-function triangle and the fill styles.

use std::f64::consts::TAU;

use proptest::collection::vec;
use proptest::prelude::*;

use crate::support::program::assert_refused;
use crate::support::*;

fn vertices(count: std::ops::Range<usize>) -> impl Strategy<Value = Vec<Xy>> {
    prop_oneof![vec((-2..=2_i64, -2..=2_i64), count.clone()), vec((-8..=8_i64, -8..=8_i64), count)]
}

fn on(id: &str, polygon: &[Xy], options: &str) -> pixelstep::Run {
    run(&format!("{id} --polygon {} {options}", points(polygon)))
}

/// How often the outline goes around a point, by summing angles.
fn turns(polygon: &[Xy], (x, y): (f64, f64)) -> i64 {
    let ray = |i: usize| {
        (polygon[i % polygon.len()].0 as f64 - x, polygon[i % polygon.len()].1 as f64 - y)
    };
    let angle = |(a, b): (f64, f64), (c, d): (f64, f64)| (a * d - b * c).atan2(a * c + b * d);
    ((0..polygon.len()).map(|i| angle(ray(i), ray(i + 1))).sum::<f64>() / TAU).round() as i64
}

fn twice_area(a: Xy, b: Xy, c: Xy) -> i64 {
    a.0 * (b.1 - c.1) + b.0 * (c.1 - a.1) + c.0 * (a.1 - b.1)
}

proptest! {
    #![proptest_config(seeded(160))]

    #[test]
    fn the_winding_number_is_the_turns_around_the_point(polygon in vertices(3..9), x in -8..=8, y in -8..=8) {
        let (x, y) = (f64::from(x) / 2.0, f64::from(y) / 2.0);
        // A point on the outline goes with what lies a little right of it, and far less above.
        let winding = turns(&polygon, (x + 1e-3, y + 1e-6));
        for (rule, inside) in [("even-odd", winding % 2 != 0), ("nonzero", winding != 0)] {
            let run = on("inside-test", &polygon, &format!("--at {x},{y} --rule {rule}"));
            let last = polygon.len() - 1;
            prop_assert_eq!((run.steps(), run.int(last, "winding")), (polygon.len(), winding));
            prop_assert_eq!(run.text(last, "inside") == "yes", inside);
            prop_assert_eq!(run.int(last, "count"), run.column("crosses").matches("yes").count() as i64);
        }
    }

    #[test]
    fn a_triangle_has_the_scan_line_fills_pixels_and_areas_for_values(v in vertices(3..4)) {
        let run = on("triangle", &v, "");
        prop_assert_eq!(run.written(), on("scanline-fill", &v, "").written());
        let sign = if twice_area(v[0], v[1], v[2]) < 0 { -1 } else { 1 };
        for (k, pixel) in run.path("x", "y").into_iter().enumerate() {
            for i in 0..3 {
                prop_assert_eq!(run.int(k, &format!("e{i}")), sign * twice_area(v[i], v[(i + 1) % 3], pixel));
            }
            prop_assert_eq!(run.text(k, "inside") == "yes", run.written().contains(&pixel));
        }
    }

    #[test]
    fn triangles_on_both_sides_of_an_edge_tile_their_quadrilateral(v in vertices(4..5)) {
        prop_assume!(twice_area(v[0], v[2], v[1]) * twice_area(v[0], v[2], v[3]) < 0);
        let one = on("triangle", &v[..3], &format!("--neighbor {}", points(&v[3..]))).written();
        let other = on("triangle", &[v[0], v[3], v[2]], "").written();
        prop_assert!(one.is_disjoint(&other));
        prop_assert_eq!(&one | &other, on("scanline-fill", &v, "").written());
    }

    #[test]
    fn a_style_picks_from_the_solid_fill(polygon in vertices(3..9)) {
        for span in ["half-open", "rounded", "closed"] {
            let styled = |style| on("scanline-fill", &polygon, &format!("--span {span} --style {style}"));
            let solid = styled("solid").written();
            let those = |keep: &dyn Fn(i64, i64) -> bool| -> Pixels {
                solid.iter().copied().filter(|&(x, y)| keep(x, y)).collect()
            };
            let rim = those(&|x, y| COMPASS[..4].iter().any(|(_, (dx, dy))| !solid.contains(&(x + dx, y + dy))));
            prop_assert_eq!(styled("hollow").written(), rim);
            let rising = those(&|x, y| x.rem_euclid(4) == y.rem_euclid(4));
            let falling = those(&|x, y| x.rem_euclid(4) == (-y).rem_euclid(4));
            prop_assert_eq!(styled("cross-hatch").written(), &rising | &falling);
            prop_assert_eq!(styled("hatch").written(), rising);
            prop_assert_eq!(styled("pattern").written(), solid);
        }
    }
}

fn values(run: &pixelstep::Run) -> Vec<String> {
    run.pixels().map(|(.., value)| value.to_string()).collect()
}

#[test]
fn a_pattern_is_tiled_from_the_origin_with_its_top_row_first() {
    let run = on(
        "scanline-fill",
        &[(-1, -1), (3, -1), (3, 2), (-1, 2)],
        "--style pattern --pattern 123/450",
    );
    assert_eq!(values(&run).concat(), ["3123", "0450", "3123"].concat());
}

#[test]
fn an_inside_test_by_hand() {
    let run = on("inside-test", &[(0, 0), (4, 0), (4, 4), (0, 4)], "--at 0,1.5");
    let expected = [
        "k,edge,crosses,direction,count,winding,inside",
        "0,AB,no,,0,0,",
        "1,BC,yes,1,1,1,",
        "2,CD,no,,1,1,",
        "3,DA,no,,1,1,yes",
    ];
    assert_eq!(run.csv(), expected);
    assert!(run.says(3, "on the outline") && !run.says(1, "on the outline"));
}

#[test]
fn the_inside_test_is_exact_at_the_limits() {
    let polygon = [(-10_000, -10_000), (10_000, -10_000), (10_000, 10_000)];
    for (x, inside) in [("9999.999999997", "no"), ("9999.999999998", "yes")] {
        let run = on("inside-test", &polygon, &format!("--at {x},9999.999999998"));
        assert_eq!(run.text(2, "inside"), inside);
        assert!(run.says(2, "9999.999999998"));
    }
}

#[test]
fn barycentric_colors_by_hand() {
    // The weights of A, B and C are (1, 0, 0), (½, ½, 0) and (½, 0, ½); BC is not owned.
    let run = on("triangle", &[(0, 0), (2, 0), (0, 2)], "--shade barycentric");
    assert_eq!(values(&run), ["#ff0000", "#808000", "#800080"]);
    assert!(run.says(1, "AB is a bottom edge, so it keeps"));
    assert!(run.says(4, "BC is a right edge, so it leaves"));
}

#[test]
fn a_triangle_that_cannot_be_drawn_is_refused() {
    assert_refused(r#"table triangle --polygon "0,0 4,0 4,4 0,4""#, &["--polygon", "3"]);
    assert_refused(r#"table triangle --polygon "0,0 4000,0 0,4000""#, &["10 million"]);
    assert_refused(
        r#"table triangle --polygon "0,0 4,0 0,4" --neighbor 9000,0"#,
        &["--neighbor", "4096"],
    );
}
