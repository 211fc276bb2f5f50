//! The circle from its angle.

use pixelstep::Problem;
use proptest::prelude::*;

use crate::support::{Read, is_8_connected, mirrored, run, seeded};

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn each_angle_is_rounded_and_mirrored_and_gaps_and_repeats_are_told(
        r in 1..40_i64,
        tenths in prop::option::of(5..200_i32),
    ) {
        let option = tenths.map_or(String::new(), |n| format!("--angle-step {n}/10"));
        let circle = run(&format!("circle-polar --center 3,-2 --radius {r} {option}"));
        let angle = |k: i32| match tenths {
            Some(n) => f64::from(900 - k * n) / 10.0,
            None => 90.0 - (f64::from(k) / r as f64).to_degrees(),
        };
        // The nudge settles the tie at 60°.
        let round = |v: f64| (r as f64 * v + 0.5 + 1e-11).floor() as i64;
        let angles = (0..).map(angle).take_while(|&angle| angle >= 45.0).map(f64::to_radians);
        let octant = Vec::from_iter(angles.map(|angle| (round(angle.cos()), round(angle.sin()))));
        let moved = Vec::from_iter(octant.iter().map(|(x, y)| (x + 3, y - 2)));
        prop_assert_eq!(circle.path("plot_x", "plot_y"), moved);
        let quarter = octant.iter().flat_map(|&(x, y)| [(x, y), (y, x)]);
        prop_assert_eq!(circle.written(), mirrored((3, -2), quarter));

        let mut has_gap = circle.says(circle.steps() - 1, "out at the diagonal");
        for (k, pair) in (1..).zip(octant.windows(2)) {
            let distance = (pair[1].0 - pair[0].0).max(pair[0].1 - pair[1].1);
            prop_assert_eq!(circle.says(k, "A repeat"), distance == 0);
            prop_assert_eq!(circle.says(k, "A gap"), distance > 1);
            prop_assert!(tenths.is_some() || distance <= 1);
            has_gap |= distance > 1;
        }
        prop_assert_eq!(is_8_connected(&circle.written()), !has_gap);
    }
}

#[test]
fn half_the_radius_at_60_degrees_rounds_up() {
    let circle = run("circle-polar --radius 5 --angle-step 15");
    assert_eq!(circle.column("angle"), "90 75 60 45");
    assert_eq!(circle.path("plot_x", "plot_y"), [(0, 5), (1, 5), (3, 4), (4, 4)]);
    assert!(circle.says(2, "exactly halfway"));
}

#[test]
fn no_radius_is_one_pixel() {
    for option in ["", "--angle-step 1"] {
        let dot = run(&format!("circle-polar --radius 0 {option}"));
        assert_eq!((dot.steps(), dot.written()), (1, [(0, 0)].into()));
    }
}

#[test]
fn a_step_that_is_tiny_or_out_of_range_is_refused() {
    for (step, cause) in [
        ("0.000000001", "10 million"),
        ("0.0000045", "10 million"),
        ("0", "limits"),
        ("46", "limits"),
    ] {
        let problem = format!("circle-polar --radius 9 --angle-step {step}").parse::<Problem>();
        let error = problem.and_then(|problem| problem.run()).unwrap_err();
        assert_eq!(error.option(), Some("angle-step"));
        assert!(error.to_string().contains(cause), "{error}");
    }
}
