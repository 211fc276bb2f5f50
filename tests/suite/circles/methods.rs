//! The circle equation and Bresenham's circle.

use super::*;

#[test]
fn the_equation_gives_each_columns_nearest_pixel_and_names_each_gap() {
    for r in (0..=30).chain([10_000]) {
        let run = run(&format!("circle-equation --radius {r} --center -10000,7"));
        assert_eq!(run.written(), mirrored((-10_000, 7), (0..=r).map(|x| (x, nearest(r, x)))));
        for x in (1..=r).rev().take(60) {
            let y = run.cell(x as usize, "y").unwrap().as_f64().unwrap();
            assert!((y.hypot(x as f64) - r as f64).abs() < 1e-9);
            assert_eq!(run.says(x as usize, "A gap"), nearest(r, x - 1) - nearest(r, x) > 1);
        }
    }
}

#[test]
fn d_is_the_sum_of_two_errors_and_twice_the_midpoint_p_plus_one() {
    for r in (0..=40).chain([10_000]) {
        for stop in ["diagonal", "past", "before"] {
            let run = run(&format!("bresenham-circle --radius {r} --stop {stop}"));
            let midpoint = circle(r, &format!("--stop {stop}"));
            assert_eq!(run.path("x", "y"), midpoint.path("x", "y"));
            assert!(stop == "past" || run.written() == eight_ways((0, 0), octant(r)));
            let f = |x: i64, y: i64| x * x + y * y - r * r;
            for (k, (x, y)) in run.path("x", "y").into_iter().enumerate().take(50) {
                assert_eq!(run.int(k, "p"), f(x + 1, y) + f(x + 1, y - 1));
                assert_eq!(run.int(k, "p"), 2 * midpoint.int(k, "p") + 1);
                assert!(!run.says(k, "after the move"), "{r} {stop} {k}");
            }
        }
    }
}

#[test]
fn updating_after_the_move_strays_and_says_where() {
    let after = |r: i64| run(&format!("bresenham-circle --radius {r} --update after"));
    assert_eq!(after(10).column("y"), "10 10 10 9 9 8 7 6");
    assert!(after(10).column("p").starts_with("-17 -7 7 -7 15 13 19"));
    for r in 0..=40 {
        let run = after(r);
        assert_moves_lead_to_the_next_row(&run);
        assert_eq!(run.written() == eight_ways((0, 0), octant(r)), r < 4, "{r}");
        for (k, (x, y)) in run.path("x", "y").into_iter().enumerate().filter(|(_, (x, y))| x <= y) {
            assert_eq!(run.says(k, "not the nearest"), y != nearest(r, x), "{r} {k}");
        }
    }
}
