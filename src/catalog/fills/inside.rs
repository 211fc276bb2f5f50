mod story;

use super::polygon::{POLYGON, RULE};
use crate::catalog::prelude::*;

pub(super) const AT: Opt<ExactPoint> = Opt::point("at", "Point").help("The point to test");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "inside-test",
    name: "Inside test",
    topic: Topic::Fills,
    summary: "Tells if a point is in a polygon, by the edges that a ray from it crosses.",
    why: include_str!("../../../assets/derivations/inside-test.txt"),
    options: &[POLYGON.spec, AT.spec, RULE.spec],
    columns: &[
        Column::new("edge", "edge", "The edge, named by its two vertices"),
        Column::new("crosses", "crosses", "Whether the ray crosses it").key(),
        Column::new("direction", "sign", "1 for a crossed edge that runs toward +y, −1 toward −y"),
        Column::new("count", "count", "The crossings so far").running(),
        Column::new("winding", "winding", "The sum of their signs").running(),
        Column::new("inside", "inside", "The answer, on the last row").role(ColumnRole::Outcome),
    ],
    sides: &[],
    examples: &[
        Example::new("Concave polygon", r#"--polygon "2,1 10,1 14,5 12,11 8,4 4,10 1,5" --at 4,7"#),
        Example::new(
            "In the notch",
            r#"--polygon "2,1 10,1 14,5 12,11 8,4 4,10 1,5" --at 7.5,8.5"#,
        ),
        Example::new("Star, even-odd", r#"--polygon "0,10 6,-8 -10,3 10,3 -6,-8" --at 0,0"#),
        Example::new(
            "Star, nonzero",
            r#"--polygon "0,10 6,-8 -10,3 10,3 -6,-8" --at 0,0 --rule nonzero"#,
        ),
        Example::new(
            "Through vertices",
            r#"--polygon "2,1 10,1 14,5 12,11 8,5 4,10 1,6" --at 4,5"#,
        ),
        Example::new("Along an edge", r#"--polygon "1,1 12,1 12,4 7,4 7,8 1,8" --at 3,4"#),
        Example::new("On a left edge", r#"--polygon "1,1 9,1 11,7 3,7" --at 2,4"#),
        Example::new("On a right edge", r#"--polygon "1,1 9,1 11,7 3,7" --at 10,4"#),
    ],
    exercise: Some(&super::exercise::INSIDE),
    listing: Some(&super::listings::INSIDE),
    run: story::record,
};
