//! Circles, against x² + y² = r².

mod methods;

use pixelstep::Run;
use proptest::prelude::*;

use crate::support::*;

fn circle(r: i64, options: &str) -> Run {
    run(&format!("midpoint-circle --radius {r} {options}"))
}

/// The y nearest to the circle in column x. Doubles will do: a root is never near a half.
fn nearest(r: i64, x: i64) -> i64 {
    ((r * r - x * x).max(0) as f64).sqrt().round() as i64
}

fn eight_ways(center: Xy, octant: impl IntoIterator<Item = Xy>) -> Pixels {
    mirrored(center, octant.into_iter().flat_map(|(x, y)| [(x, y), (y, x)]))
}

/// The nearest pixel of each column up to the diagonal.
fn octant(r: i64) -> Vec<Xy> {
    (0..=r).map(|x| (x, nearest(r, x))).take_while(|(x, y)| x <= y).collect()
}

fn f_at_midpoint(r: i64, (x, y): Xy) -> Exact {
    whole(x + 1).pow(2) + (whole(y) - ratio(1, 2)).pow(2) - whole(r * r)
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn a_circle_is_its_nearest_pixels_about_any_center(
        r in 0..300_i64,
        center in (-10_000..=10_000_i64, -10_000..=10_000_i64),
    ) {
        let run = circle(r, &format!("--center {}", points(&[center])));
        prop_assert_eq!(run.written(), eight_ways(center, octant(r)));
        let moved: Vec<Xy> =
            run.path("x", "y").iter().map(|(x, y)| (center.0 + x, center.1 + y)).collect();
        prop_assert_eq!(run.path("plot_x", "plot_y"), moved);
    }
}

#[test]
fn the_exact_conventions_all_give_the_nearest_pixels() {
    for r in 0..=60 {
        for start in ["1-r", "5/4-r", "5/4-r --tie straight"] {
            for stop in ["diagonal", "before"] {
                let pixels = circle(r, &format!("--start {start} --stop {stop}")).written();
                assert_eq!(pixels, eight_ways((0, 0), octant(r)), "{r} {start} {stop}");
            }
        }
    }
}

#[test]
fn p_is_f_at_the_midpoint_and_its_sign_picks_the_move() {
    for r in (0..=40).chain([10_000]) {
        for (start, less) in [("5/4-r", whole(0)), ("1-r", ratio(1, 4))] {
            for tie in ["diagonal", "straight"] {
                let run = circle(r, &format!("--start {start} --tie {tie}"));
                let path = run.path("x", "y");
                assert_eq!(path[0], (0, r));
                for (k, &(x, y)) in path.iter().enumerate() {
                    let p = f_at_midpoint(r, (x, y)) - less;
                    assert_eq!(run.exact(k, "p"), p, "r = {r}, {start}, {tie}, step {k}");
                    let east = p < whole(0) || p == whole(0) && tie == "straight";
                    let expected = (x < y).then_some((x + 1, y - i64::from(!east)));
                    assert_eq!(path.get(k + 1).copied(), expected, "r = {r}, {start}, {tie}");
                }
            }
        }
    }
}

#[test]
fn the_largest_circle_is_its_nearest_pixels() {
    let pixels = circle(10_000, "--center 10000,-10000").written();
    assert!(pixels == eight_ways((10_000, -10_000), octant(10_000)));
}

#[test]
fn every_convention_gives_a_symmetric_ring_with_no_gap() {
    for r in 1..=30 {
        for stop in ["diagonal", "past", "before"] {
            for tie in ["diagonal", "straight"] {
                let run = circle(r, &format!("--stop {stop} --tie {tie}"));
                let pixels = run.written();
                assert_eq!(pixels, eight_ways((0, 0), run.path("x", "y")));
                assert!(is_8_connected(&pixels), "{r} {stop} {tie}");
                let is_open = |at: Xy| !pixels.contains(&at) && at.0.abs().max(at.1.abs()) <= r + 2;
                assert!(!reached((0, 0), 4, is_open).contains(&(r + 2, 0)), "{r} {stop} {tie}");
                assert_moves_lead_to_the_next_row(&run);
            }
        }
    }
}

#[test]
fn the_stop_conventions_differ_only_in_the_last_row() {
    for r in 1..=60 {
        let [diagonal, past, before] =
            ["diagonal", "past", "before"].map(|stop| circle(r, &format!("--stop {stop}")));
        let mut path = octant(r);
        assert_eq!(before.path("x", "y"), path);
        let (x, y) = path[path.len() - 1];
        path.push((x + 1, y - 1));
        assert_eq!(past.path("x", "y"), path);
        assert_eq!(diagonal.path("x", "y"), path[..path.len() - usize::from(x == y)]);
        assert_eq!(diagonal.says(diagonal.steps() - 1, "past the diagonal"), x < y, "r = {r}");
        assert_eq!(past.says(past.steps() - 1, "stray"), past.written() != before.written());
    }
}

#[test]
fn stepping_past_the_diagonal_adds_stray_pixels_at_radius_4() {
    let quadrant = |options| -> Pixels {
        circle(4, options).written().into_iter().filter(|&(x, y)| x >= 0 && y >= 0).collect()
    };
    assert_eq!(quadrant(""), drawn((0, 0), &["##...", "..##.", "...#.", "....#", "....#"]));
    let stray = drawn((0, 0), &["###..", "..##.", "...##", "....#", "....#"]);
    assert_eq!(quadrant("--stop past"), stray);
}

#[test]
fn a_straight_tie_points_out_each_pixel_that_is_not_the_nearest() {
    let mut flagged = 0;
    for r in 1..=60 {
        let run = circle(r, "--tie straight --stop before");
        for (k, (x, y)) in run.path("x", "y").into_iter().enumerate() {
            assert_eq!(run.says(k, "not the nearest"), y != nearest(r, x), "r = {r}, step {k}");
            flagged += usize::from(y != nearest(r, x));
        }
    }
    assert!(flagged > 0);
}

#[test]
fn the_smallest_circles() {
    for stop in ["diagonal", "past", "before"] {
        let dot = circle(0, &format!("--center 2,3 --stop {stop}"));
        assert_eq!((dot.steps(), dot.written()), (1, Pixels::from([(2, 3)])), "{stop}");
    }
    assert_eq!(circle(1, "").written(), drawn((-1, -1), &[".#.", "#.#", ".#."]));
    let ring = drawn((-2, -2), &[".###.", "#...#", "#...#", "#...#", ".###."]);
    assert_eq!(circle(2, "").written(), ring);
}

#[test]
fn a_table_by_hand() {
    let expected = [
        "k,x,y,p,move,x_next,y_next,two_x_next,two_y_next,plot_x,plot_y",
        "0,0,5,-4,E,1,5,2,10,10,25",
        "1,1,5,-1,E,2,5,4,10,11,25",
        "2,2,5,4,SE,3,4,6,8,12,25",
        "3,3,4,3,SE,4,3,8,6,13,24",
        "4,4,3,6,,,,,,14,23",
    ];
    assert_eq!(circle(5, "--center 10,20").csv(), expected);
    assert_eq!(circle(10, "").column("p"), "-9 -6 -1 6 -3 8 5 6");
}

#[test]
fn the_way_of_writing_changes_the_formula_and_no_number() {
    let [next, current] = ["next", "current"].map(|way| circle(10, &format!("--written {way}")));
    assert_eq!(next.csv(), current.csv());
    assert!(next.says(0, "2x₁ + 1") && current.says(0, "2x₀ + 3"));
    assert!(current.says(3, "2(x₃ − y₃) + 5 = 6 + 2(3 − 10) + 5 = −3"));
}
