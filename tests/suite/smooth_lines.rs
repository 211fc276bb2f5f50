//! Antialiased lines.

use std::collections::BTreeMap;

use pixelstep::{Problem, Run};
use proptest::prelude::*;

use crate::support::{Read, Xy, ratio, run, seeded};

fn coverages(run: &Run) -> BTreeMap<Xy, f64> {
    let column = (0..run.steps()).map(|k| run.cell(k, "coverage").unwrap().as_f64().unwrap());
    let coverages: BTreeMap<_, _> = run.path("x", "y").into_iter().zip(column).collect();
    assert_eq!(coverages.len(), run.steps(), "a pixel has one row");
    coverages
}

fn ends() -> impl Strategy<Value = (Xy, Xy)> {
    ((-7..7_i64, -7..7_i64), (-7..7_i64, -7..7_i64))
}

/// The area of a pixel under the rectangle, summed over thin upright slices.
fn sliced(((x0, y0), (x1, y1)): (Xy, Xy), width: f64, (x, y): Xy) -> f64 {
    const SLICES: i32 = 400;
    let (dx, dy) = ((x1 - x0) as f64, (y1 - y0) as f64);
    let length = dx.hypot(dy);
    let height = |slice: i32| {
        let u = (x - x0) as f64 - 0.5 + (f64::from(slice) + 0.5) / f64::from(SLICES);
        let (mut low, mut high) = ((y - y0) as f64 - 0.5, (y - y0) as f64 + 0.5);
        let side = width * length / 2.0;
        // Inside, a + b·v lies from min to max. Where b = 0, the infinities give all or nothing.
        for (a, b, min, max) in [(u * dx, dy, 0.0, length * length), (-u * dy, dx, -side, side)] {
            let (first, second) = ((min - a) / b, (max - a) / b);
            (low, high) = (low.max(first.min(second)), high.min(first.max(second)));
        }
        (high - low).max(0.0)
    };
    (0..SLICES).map(height).sum::<f64>() / f64::from(SLICES)
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn supersampling_counts_the_finer_lines_pixels(
        ((x0, y0), (x1, y1)) in ends(),
        n in 1..9_i64,
        tie in prop::sample::select(vec!["diagonal", "straight"]),
    ) {
        let smooth = run(&format!("supersample-line --from {x0},{y0} --to {x1},{y1} --factor {n} --tie {tie}"));
        let [x0, y0, x1, y1] = [x0, y0, x1, y1].map(|v| n * v + n / 2);
        let fine = run(&format!("bresenham --from {x0},{y0} --to {x1},{y1} --tie {tie}")).written();
        let mut total = 0;
        for (k, (x, y)) in smooth.path("x", "y").into_iter().enumerate() {
            let block = (0..n * n).map(|i| (n * x + i % n, n * y + i / n));
            let count = block.filter(|sub| fine.contains(sub)).count() as i64;
            prop_assert_eq!(smooth.int(k, "count"), count);
            prop_assert_eq!(smooth.exact(k, "coverage"), ratio(count, n));
            total += count;
        }
        prop_assert_eq!(total, fine.len() as i64);
        prop_assert_eq!(coverages(&smooth).len(), smooth.written().len());
    }

    #[test]
    fn each_pixel_gets_its_area_and_all_add_up_to_the_rectangle(ends in ends(), tenths in 1..50) {
        let (((x0, y0), (x1, y1)), width) = (ends, f64::from(tenths) / 10.0);
        prop_assume!(ends.0 != ends.1);
        let found = coverages(&run(&format!("area-line --from {x0},{y0} --to {x1},{y1} --width {width}")));
        for (&pixel, &coverage) in &found {
            prop_assert!(coverage > 0.0 && coverage <= 1.0);
            prop_assert!((coverage - sliced(ends, width, pixel)).abs() < 2e-3, "{pixel:?}");
        }
        let area = ((x1 - x0) as f64).hypot((y1 - y0) as f64) * width;
        prop_assert!((found.values().sum::<f64>() - area).abs() < 1e-7);
    }
}

#[test]
fn areas_worked_by_hand() {
    assert_eq!(run("area-line --from 0,0 --to 3,0").column("coverage"), "0.5 1 1 0.5");
    // Beside a diagonal lies a right triangle with legs of √½. On it, two of 1 − √½ are missing.
    let diagonal = coverages(&run("area-line --from 0,0 --to 4,4"));
    assert!((diagonal[&(2, 1)] - 0.25).abs() < 1e-12);
    assert!((diagonal[&(2, 2)] - (2_f64.sqrt() - 0.5)).abs() < 1e-12);
}

#[test]
fn an_end_pixel_is_called_dim_only_if_it_is() {
    let ends = |n| run(&format!("supersample-line --from 0,0 --to 2,0 --factor {n}"));
    assert_eq!(ends(2).column("count"), "1 2 2");
    assert!(!ends(2).says(2, "cannot cover") && ends(3).says(2, "cannot cover"));
}

#[test]
fn a_line_of_no_length_is_one_pixel() {
    for problem in ["area-line", "area-line --width 5", "area-line --width 0.1", "supersample-line"]
    {
        let dot = run(&format!("{problem} --from 3,-2 --to 3,-2"));
        assert_eq!((dot.steps(), dot.written()), (1, [(3, -2)].into()), "{problem}");
    }
}

#[test]
fn gamma_changes_the_pixels_and_not_the_table() {
    for id in ["supersample-line", "area-line"] {
        let plain = run(&format!("{id} --from 0,0 --to 7,3"));
        let corrected = run(&format!("{id} --from 0,0 --to 7,3 --gamma 2"));
        assert_eq!(plain.csv(), corrected.csv());
        let coverages = coverages(&plain);
        for (x, y, value) in corrected.pixels() {
            assert!((value.as_f64().unwrap() - coverages[&(x, y)].sqrt()).abs() < 1e-6);
        }
        assert!(corrected.says(1, "^(1/2)") && !plain.says(1, "^"));
    }
}

#[test]
fn the_limits_are_reached_and_kept() {
    let corners = "--from -10000,-10000 --to 10000,5000";
    let area: f64 = coverages(&run(&format!("area-line {corners}"))).values().sum();
    assert!((area - 25_000.0).abs() < 1e-5);
    let fine = run(&format!("supersample-line {corners} --factor 16"));
    assert_eq!((0..fine.steps()).map(|k| fine.int(k, "count")).sum::<i64>(), 16 * 20_000 + 1);
    for (id, option, value) in [
        ("supersample-line", "factor", "0"),
        ("supersample-line", "factor", "17"),
        ("area-line", "width", "0"),
        ("area-line", "width", "33"),
        ("area-line", "gamma", "0"),
    ] {
        let text = format!("{id} --from 0,0 --to 5,2 --{option} {value}");
        assert_eq!(text.parse::<Problem>().unwrap_err().option(), Some(option));
    }
}
