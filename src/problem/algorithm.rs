use super::exercise::Exercise;
use super::listing::Listing;
use super::{Error, Kind, Problem, Spec, did_you_mean, shorten};
use crate::trace::{Column, Scope, Side, Trace};

/// All that the program knows about an algorithm. Forms, handles, flags, help and tables follow from it.
#[derive(Debug)]
pub(crate) struct Algorithm {
    pub id: &'static str,
    pub name: &'static str,
    pub topic: Topic,
    /// One sentence on what it does.
    pub summary: &'static str,
    /// The derivation, as markup: paragraphs, and formulas indented by four spaces.
    pub why: &'static str,
    pub options: &'static [Spec],
    /// The columns after `k`, unless a convention has its own: see [`Problem::columns`].
    pub columns: &'static [Column],
    pub sides: &'static [Side],
    /// An ordinary one first, then edge cases and known flaws.
    pub examples: &'static [Example],
    /// How it is practiced, if it is one that students work by hand.
    pub exercise: Option<&'static Exercise>,
    /// Its programs in C and Python, unless a convention has its own: see [`Problem::listing`].
    pub listing: Option<&'static Listing>,
    pub run: fn(&Problem) -> Result<Trace, Error>,
}

impl Algorithm {
    /// Each choice that has a step table of its own, as it is typed, with the columns after `k`.
    pub fn other_tables(&self) -> impl Iterator<Item = (String, &'static [Column])> + use<> {
        self.options.iter().filter_map(|spec| {
            let variant = spec.variant?;
            Some((format!("--{} {}", spec.id, variant.choice), variant.columns?))
        })
    }

    pub fn exported_sides(&self) -> impl Iterator<Item = &'static Side> + use<> {
        self.sides.iter().filter(|side| side.scope != Scope::Glimpse)
    }

    /// Whether it works in palette colors, and not only in on and off.
    pub fn has_palette(&self) -> bool {
        self.options.iter().any(|spec| spec.kind == Kind::PaletteColor)
    }

    /// Whether its shape runs from one given pixel to another.
    pub fn has_endpoints(&self) -> bool {
        self.options.iter().filter(|spec| spec.kind == Kind::Pixel).count() == 2
    }

    /// Whether an option only says where a round shape lies.
    pub fn is_center(&self, option: &Spec) -> bool {
        let is_around =
            |spec: &Spec| matches!(spec.kind, Kind::Radius { center, .. } if center == option.id);
        self.options.iter().any(is_around)
    }

    pub fn option(&self, id: &str) -> Option<&'static Spec> {
        self.options.iter().find(|spec| spec.id == id)
    }
}

/// The place of a column that a user has named with `--columns`.
pub(crate) fn find_column(columns: &[Column], id: &str) -> Result<usize, Error> {
    let ids = || columns.iter().map(|column| column.id);
    ids().position(|known| known == id).ok_or_else(|| {
        let reason = format!("there is no column \"{}\"{}", shorten(id), did_you_mean(id, ids()));
        let remedy = format!("--columns {}", Vec::from_iter(ids()).join(","));
        Error::blaming("columns", reason).with_value(id).with_remedy(remedy)
    })
}

impl PartialEq for Algorithm {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Example {
    pub name: &'static str,
    /// A problem's text without the algorithm's id.
    pub options: &'static str,
}

impl Example {
    pub const fn new(name: &'static str, options: &'static str) -> Self {
        Self { name, options }
    }
}

/// A heading in the list of algorithms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Topic {
    Lines,
    Curves,
    Fills,
    Attributes,
    Antialiasing,
    Text,
    Color,
    Clipping,
}

impl Topic {
    pub fn name(self) -> &'static str {
        match self {
            Self::Lines => "Points and lines",
            Self::Curves => "Circles and curves",
            Self::Fills => "Polygons and fills",
            Self::Attributes => "Attributes",
            Self::Antialiasing => "Antialiasing",
            Self::Text => "Text",
            Self::Color => "Pixels and color",
            Self::Clipping => "Clipping",
        }
    }
}
