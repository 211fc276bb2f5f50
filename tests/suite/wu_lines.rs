//! Wu's line.

use std::collections::BTreeMap;

use proptest::prelude::*;

use crate::support::{Read, ratio, run, seeded, whole};

proptest! {
    #![proptest_config(seeded(128))]

    /// A pixel's coverage falls from 1 to 0 with its distance from the line in its column.
    #[test]
    fn each_inner_column_sums_to_1_and_is_shared_by_distance(
        [x0, y0, x1, y1] in prop::array::uniform4(-12..12_i64),
        (ends, end_weight) in prop::sample::select(vec![("half", ratio(1, 2)), ("full", whole(1))]),
    ) {
        prop_assume!((x0, y0) != (x1, y1));
        let line = run(&format!("wu-line --from {x0},{y0} --to {x1},{y1} --ends {ends}"));
        let turn = |x, y| if (y1 - y0).abs() > (x1 - x0).abs() { (y, x) } else { (x, y) };
        let ((u0, v0), (u1, v1)) = (turn(x0, y0), turn(x1, y1));
        prop_assert_eq!(line.steps() as i64, (u1 - u0).abs() + 1);
        let mut lit = BTreeMap::new();
        for k in 0..line.steps() {
            let u = u0 + (u1 - u0).signum() * k as i64;
            let height = whole(v0) + ratio((u - u0) * (v1 - v0), u1 - u0);
            let weight = if u == u0 || u == u1 { end_weight } else { whole(1) };
            prop_assert_eq!(line.exact(k, "low_coverage") + line.exact(k, "high_coverage"), weight);
            for side in ["low", "high"] {
                let [x, y] = ["x", "y"].map(|axis| line.int(k, &format!("{side}_{axis}")));
                let (column, offset) = (turn(x, y).0, whole(turn(x, y).1) - height);
                let share = weight * (whole(1) - offset.max(-offset));
                prop_assert_eq!((column, line.exact(k, &format!("{side}_coverage"))), (u, share));
                if share > whole(0) {
                    lit.insert((x, y), *share.numer() as f64 / *share.denom() as f64);
                }
            }
        }
        prop_assert_eq!(line.written().len(), lit.len());
        for (x, y, value) in line.pixels() {
            prop_assert!((value.as_f64().unwrap() - lit[&(x, y)]).abs() < 1e-6);
        }
    }
}

#[test]
fn gamma_changes_the_pixels_and_not_the_table() {
    let line = run("wu-line --from 0,0 --to 4,1 --gamma 2");
    assert_eq!(line.column("high_coverage"), "0 0.25 0.5 0.75 0");
    let (.., value) = line.pixels().find(|&(x, y, _)| (x, y) == (1, 1)).unwrap();
    assert_eq!(value.as_f64(), Some(0.5));
}

#[test]
fn no_length_is_one_full_pixel_and_the_longest_line_reaches_its_end() {
    let dot = run("wu-line --from 3,3 --to 3,3");
    assert_eq!((dot.written(), dot.int(0, "low_coverage")), ([(3, 3)].into(), 1));
    let long = run("wu-line --from -10000,10000 --to 10000,-9999");
    assert_eq!((long.int(20_000, "low_x"), long.int(20_000, "low_y")), (10_000, -9999));
}
