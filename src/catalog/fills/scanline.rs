mod story;

use super::polygon::{POLYGON, RULE};
use super::style::{PATTERN, STYLE};
use crate::algorithms::fills::scanline::Ends;
use crate::catalog::prelude::*;

choices! {
    for Ends {
        HalfOpen = "half-open", "Half-open";
        Rounded = "rounded", "Rounded";
        Closed = "closed", "With the outline";
    }
}

pub(super) const SPAN: Opt<Ends> = Opt::choice("span", "Spans").convention().help(
    "Which pixels between two crossings are filled: half-open is ceil(left) to ceil(right) − 1, \
     rounded is round(left) to round(right) − 1, and closed is every center inside or on the outline",
);

const EDGE: Column = Column::new("edge", "edge", "The edge, named by its two vertices");
const Y_MAX: Column = Column::new("y_max", "y_{max}", "y at the edge's high end");
const INVERSE_SLOPE: Column =
    Column::new("inverse_slope", "1/m", "How far x moves from one scan line to the next");

const EDGE_TABLE: Side = Side {
    id: "edges",
    title: "Edge table",
    columns: &[
        EDGE,
        Column::new("y_min", "y_{min}", "y at the edge's low end"),
        Y_MAX,
        Column::new("x", "x", "x at the edge's low end"),
        INVERSE_SLOPE,
    ],
    scope: Scope::Run,
};

const ACTIVE_EDGES: Side = Side {
    id: "active",
    title: "Active edges",
    columns: &[EDGE, Y_MAX, Column::new("x", "x", "x on this scan line").key(), INVERSE_SLOPE],
    scope: Scope::Step,
};

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "scanline-fill",
    name: "Scan-line fill",
    topic: Topic::Fills,
    summary: "Fills a polygon row by row, between the places where each row crosses its edges.",
    why: include_str!("../../../assets/derivations/scanline-fill.txt"),
    options: &[POLYGON.spec, RULE.spec, STYLE.spec, PATTERN.spec, SPAN.spec],
    columns: &[
        Column::new("y", "y", "The scan line").role(ColumnRole::Position(Axis::Y)),
        Column::new("added", "added", "The edges that become active").extra(),
        Column::new("removed", "removed", "The edges that end here").extra(),
        Column::new("crossings", "crossings", "x where the active edges meet the scan line").key(),
        Column::new("spans", "spans", "The first and last pixel of each run that is inside"),
    ],
    sides: &[ACTIVE_EDGES, EDGE_TABLE],
    examples: &[
        Example::new("Concave polygon", r#"--polygon "2,1 10,1 14,5 12,11 8,6 4,10 1,5""#),
        Example::new("Triangle", r#"--polygon "1,1 12,3 5,9""#),
        Example::new("Rectangle's top row", r#"--polygon "1,1 8,1 8,6 1,6""#),
        Example::new("Horizontal edges", r#"--polygon "1,1 11,1 11,8 7,8 7,4 4,4 1,4""#),
        Example::new("Star, even-odd", r#"--polygon "0,10 6,-8 -10,3 10,3 -6,-8""#),
        Example::new("Star, nonzero", r#"--polygon "0,10 6,-8 -10,3 10,3 -6,-8" --rule nonzero"#),
        Example::new("Hollow", r#"--polygon "2,1 20,1 27,9 23,20 15,11 8,19 1,10" --style hollow"#),
        Example::new("Hatch", r#"--polygon "2,1 20,1 27,9 23,20 15,11 8,19 1,10" --style hatch"#),
        Example::new(
            "Cross-hatch",
            r#"--polygon "2,1 20,1 27,9 23,20 15,11 8,19 1,10" --style cross-hatch"#,
        ),
        Example::new(
            "Checkered pattern",
            r#"--polygon "2,1 20,1 27,9 23,20 15,11 8,19 1,10" --style pattern"#,
        ),
        Example::new(
            "Brick pattern",
            r#"--polygon "2,1 20,1 27,9 23,20 15,11 8,19 1,10" --style pattern --pattern 555955/555955/999999/955555/955555/999999"#,
        ),
        Example::new("A sliver", r#"--polygon "0,0 7,9 6,9""#),
        Example::new("No area", r#"--polygon "1,1 4,3 10,7""#),
    ],
    exercise: Some(&super::exercise::SCANLINE),
    listing: Some(&super::listings::SCANLINE),
    run: story::record,
};
