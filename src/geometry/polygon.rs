use super::{Bounds, Pixel, Point};

/// A closed chain of vertices. It may cross itself and repeat vertices.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Polygon {
    pub vertices: Vec<Pixel>,
}

impl Polygon {
    /// Edge i runs from vertex i to the next; the last one closes the chain.
    pub fn edges(&self) -> impl Iterator<Item = (Pixel, Pixel)> {
        let following = self.vertices.iter().cycle().skip(1);
        self.vertices.iter().copied().zip(following.copied())
    }

    pub fn edge_name(&self, edge: usize) -> String {
        vertex_name(edge) + &vertex_name((edge + 1) % self.vertices.len())
    }

    pub fn bounds(&self) -> Bounds {
        Bounds::around(self.vertices.iter().copied())
    }

    pub fn points(&self) -> Vec<Point> {
        self.vertices.iter().copied().map(Point::from).collect()
    }

    /// Whether all the vertices lie on one line.
    pub fn is_flat(&self) -> bool {
        let mut sides = self.edges().map(|(from, to)| to - from);
        let first = sides.find(|&side| side != Pixel::default()).unwrap_or_default();
        sides.all(|side| side.x * first.y == side.y * first.x)
    }
}

/// A to Z, then A1 to Z1, and so on.
pub(crate) fn vertex_name(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    match index / 26 {
        0 => letter.to_string(),
        round => format!("{letter}{round}"),
    }
}
