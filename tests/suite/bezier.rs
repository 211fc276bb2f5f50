//! Bézier curves.

use num_rational::BigRational;
use num_traits::ToPrimitive as _;
use pixelstep::Problem;
use proptest::prelude::*;

use crate::support::{Pixels, Read, is_8_connected, points, run, seeded};

fn big(numerator: i64, denominator: i64) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

/// Σ C(n, i) tⁱ (1 − t)ⁿ⁻ⁱ vᵢ, for values in hundredths.
fn bernstein(values: &[i64], t: &BigRational) -> BigRational {
    let n = values.len() as i32 - 1;
    let choose = |i: i32| (0..i).fold(1, |c, j| c * (n - j) / (j + 1));
    let term = |(i, &v)| big(v * i64::from(choose(i)), 100) * t.pow(i) * (big(1, 1) - t).pow(n - i);
    (0..).zip(values).map(term).sum()
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn the_points_are_the_bernstein_forms_and_lines_join_them(
        controls in prop::collection::vec((-3000..3000_i64, -3000..3000_i64), 3..=16),
        n in 1..20_i64,
    ) {
        let text = Vec::from_iter(controls.iter().map(|(x, y)| format!("{x}/100,{y}/100"))).join(" ");
        let curve = run(&format!("bezier --points \"{text}\" --segments {n}"));
        prop_assert_eq!(curve.steps() as i64, n + 1);
        let (xs, ys): (Vec<_>, Vec<_>) = controls.into_iter().unzip();
        for k in 0..curve.steps() {
            for (axis, values) in [("x", &xs), ("y", &ys)] {
                let (v, cell) = (bernstein(values, &big(k as i64, n)), curve.exact(k, axis));
                prop_assert_eq!(&BigRational::new((*cell.numer()).into(), (*cell.denom()).into()), &v);
                prop_assert_eq!(big(curve.int(k, &format!("plot_{axis}")), 1), (v + big(1, 2)).floor());
            }
        }
        let path = curve.path("plot_x", "plot_y");
        let lines = path.array_windows().flat_map(|[(x0, y0), (x1, y1)]| {
            run(&format!("bresenham --from {x0},{y0} --to {x1},{y1}")).written()
        });
        prop_assert_eq!(curve.written(), Pixels::from_iter(lines));
        prop_assert!(is_8_connected(&curve.written()));
    }
}

#[test]
fn a_hair_below_a_half_rounds_down_where_a_float_could_not_tell() {
    // x = ½ − t¹⁵ / 10⁹, and y = −½.
    let controls = "0.5,-0.5 ".repeat(15) + "0.499999999,-0.5";
    let curve = run(&format!("bezier --points \"{controls}\" --segments 256"));
    assert_eq!(curve.path("plot_x", "plot_y")[..2], [(1, 0), (0, 0)]);
    assert!(curve.says(0, "exactly halfway"));
}

#[test]
fn the_largest_curve_falls_back_to_floats_in_the_table() {
    let xs = Vec::from_iter((0..16).map(|i| if i % 3 == 0 { 999_999 - i } else { -1_000_000 }));
    let text = Vec::from_iter(xs.iter().map(|x| format!("{x}/100,{}/100", -x))).join(" ");
    let curve = run(&format!("bezier --points \"{text}\" --segments 251"));
    assert_eq!(curve.csv().len(), 253);
    let (cell, x) = (curve.cell(1, "x").unwrap(), bernstein(&xs, &big(1, 251)));
    assert_eq!((cell.as_fraction(), cell.as_f64()), (None, x.to_f64()));
    assert!((0..curve.steps()).step_by(17).all(|k| curve.says(k, "Its pixel is")));
}

#[test]
fn too_few_or_too_many_points_or_segments_are_refused() {
    for (count, segments, option) in
        [(2, 4, "points"), (17, 4, "points"), (3, 0, "segments"), (3, 257, "segments")]
    {
        let problem =
            format!("bezier --points {} --segments {segments}", points(&vec![(1, 2); count]));
        assert_eq!(problem.parse::<Problem>().unwrap_err().option(), Some(option));
    }
}
