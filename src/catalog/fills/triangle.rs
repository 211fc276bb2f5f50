mod story;

use super::polygon::POLYGON;
use crate::catalog::prelude::*;

choices! {
    enum Shade {
        Flat = "flat", "One color";
        Barycentric = "barycentric", "Barycentric";
    }
}

const VERTICES: Opt<Polygon> =
    Opt::polygon(POLYGON.spec.id, "Vertices", 3).help("The three vertices, in either direction");
const SHADE: Opt<Shade> = Opt::choice("shade", "Shade")
    .help("One color, or a blend of red at A, green at B and blue at C");
const NEIGHBOR: Opt<Pixel> = Opt::pixel("neighbor", "Neighbor")
    .optional("none")
    .help("The third vertex of a second triangle that shares the edge CA and is drawn beforehand");

pub(in crate::catalog) static ALGORITHM: Algorithm = Algorithm {
    id: "triangle",
    name: "Triangle",
    topic: Topic::Fills,
    summary: "Tests each pixel in a triangle's box against its three edge functions.",
    why: include_str!("../../../assets/derivations/triangle.txt"),
    options: &[VERTICES.spec, NEIGHBOR.spec, SHADE.spec],
    columns: &[
        Column::new("x", "x", "x of the pixel tested").role(ColumnRole::Position(Axis::X)).paired(),
        Column::new("y", "y", "y of the pixel tested").role(ColumnRole::Position(Axis::Y)),
        Column::new("e0", "e_0", "The edge function of AB, positive on the triangle's side"),
        Column::new("e1", "e_1", "The edge function of BC"),
        Column::new("e2", "e_2", "The edge function of CA"),
        Column::new("inside", "inside", "Whether the pixel is drawn")
            .role(ColumnRole::Outcome)
            .key(),
    ],
    sides: &[],
    examples: &[
        Example::new("A triangle", r#"--polygon "1,1 12,3 5,9""#),
        Example::new("Shared edge, right", r#"--polygon "2,1 12,2 10,9" --neighbor 1,8"#),
        Example::new("Shared edge, left", r#"--polygon "2,1 1,8 10,9" --neighbor 12,2"#),
        Example::new("Shared flat edge", r#"--polygon "1,5 8,10 12,5" --neighbor 5,0"#),
        Example::new("Blended colors", r#"--polygon "1,1 22,4 9,17" --shade barycentric"#),
        Example::new("A sliver", r#"--polygon "0,0 11,7 10,7""#),
        Example::new("No area", r#"--polygon "1,1 4,3 10,7""#),
    ],
    exercise: None,
    listing: None,
    run: story::record,
};
