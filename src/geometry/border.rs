use std::fmt;

/// An edge of an upright rectangle. `Top` is where y is largest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Border {
    Left,
    Right,
    Bottom,
    Top,
}

impl Border {
    pub const ALL: [Self; 4] = [Self::Left, Self::Right, Self::Bottom, Self::Top];

    pub fn name(self) -> &'static str {
        ["left", "right", "bottom", "top"][self as usize]
    }

    pub fn is_vertical(self) -> bool {
        matches!(self, Self::Left | Self::Right)
    }

    /// Whether it bounds its coordinate from below.
    pub fn is_lower(self) -> bool {
        matches!(self, Self::Left | Self::Bottom)
    }

    /// All 24 orders of the four, starting with [`Self::ALL`].
    pub fn orders() -> impl Iterator<Item = [Self; 4]> {
        let sequences = (0..256).map(|n| [6, 4, 2, 0].map(|shift| Self::ALL[(n >> shift) & 3]));
        sequences.filter(|order| Self::ALL.iter().all(|border| order.contains(border)))
    }
}

impl fmt::Display for Border {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
