//! How an algorithm declares its options.

use std::fmt;
use std::marker::PhantomData;
use std::ops::RangeInclusive;

use super::{Error, Value, limits, words};
use crate::geometry::{
    Border, Direction, ExactPoint, Fraction, Picture, Pixel, Polygon, Rgb, Size,
};

/// One option, whatever its type.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spec {
    /// The name after the two dashes.
    pub id: &'static str,
    /// The name in the window: a word or two.
    pub label: &'static str,
    pub help: &'static str,
    pub kind: Kind,
    pub class: Class,
    pub fallback: Fallback,
    /// A value that works, for error messages.
    pub sample: &'static str,
    /// The id and the value of a choice without which this option has no effect.
    pub needs: Option<(&'static str, &'static str)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    /// The shape to draw.
    Input,
    /// Another part of the question.
    Setting,
    /// A choice on which courses differ.
    Convention,
}

/// What holds when an option is not given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fallback {
    Required,
    /// A value, in its text form.
    Default(&'static str),
    /// No value, with a word or two for what that means.
    Unset(&'static str),
}

impl fmt::Display for Fallback {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Required => f.write_str("required"),
            Self::Default(text) | Self::Unset(text) => write!(f, "default: {text}"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Pixel,
    Integer {
        min: i64,
        max: i64,
    },
    /// A distance along an axis from the pixel in the option named `center`.
    Radius {
        center: &'static str,
        axis: Axis,
    },
    Choice(&'static [Choice]),
    PaletteColor,
    Polygon {
        max_vertices: usize,
    },
    /// Any number of polygons: the option may be repeated.
    Outlines,
    Size {
        max: i64,
    },
    /// Cells that can be painted. It stands in for a `Size` of the same algorithm.
    Picture {
        max: i64,
    },
    Directions,
    /// A point whose coordinates may have decimals.
    Point,
    /// A list of such points.
    Points {
        min: usize,
        max: usize,
    },
    /// A closed chain of such points.
    ExactPolygon {
        max_vertices: usize,
    },
    /// An upright rectangle, by two such points at opposite corners.
    Window,
    /// The four edges of a rectangle, in some order.
    Borders,
    /// A number that may have decimals. The limits are in their text form.
    Number {
        min: &'static str,
        max: &'static str,
    },
    /// A list of numbers from 0 to 1.
    Shares,
    Color,
    /// One line of text. A `Picture` of the same algorithm stands in for it.
    Text,
    /// A dash pattern: bits, or the name of a common one.
    Mask,
    /// A small picture of palette colors that is tiled, and edited in the form.
    Pattern,
}

impl Kind {
    /// How many points a polygon or a list may have.
    pub fn vertex_counts(self) -> RangeInclusive<usize> {
        match self {
            Self::Points { min, max } => min..=max,
            Self::Polygon { max_vertices } | Self::ExactPolygon { max_vertices } => {
                3..=max_vertices
            }
            Self::Window => 2..=2,
            _ => 3..=limits::VERTICES,
        }
    }

    /// How many edges join so many points: a list is open, and a polygon closed.
    pub fn edge_count(self, points: usize) -> usize {
        points.saturating_sub(matches!(self, Self::Points { .. }).into())
    }

    /// Whether its points may lie between the centers of pixels.
    pub fn has_exact_points(self) -> bool {
        matches!(self, Self::Point | Self::Points { .. } | Self::ExactPolygon { .. } | Self::Window)
    }

    /// Every value of a kind that is a choice among a few. Other kinds list none.
    pub fn alternatives(self) -> Vec<Value> {
        match self {
            Self::Choice(choices) => choices.iter().copied().map(Value::Choice).collect(),
            Self::Borders => Border::orders().map(Value::Borders).collect(),
            _ => Vec::new(),
        }
    }

    /// The form of a value, for help.
    pub fn syntax(self) -> String {
        match self {
            Self::Pixel | Self::Point => "X,Y".to_owned(),
            Self::Integer { min, max } => format!("{min}..{max}"),
            Self::Radius { .. } => "N".to_owned(),
            Self::Choice(choices) => {
                choices.iter().map(|choice| choice.id).collect::<Vec<_>>().join("|")
            }
            Self::PaletteColor => "0..9".to_owned(),
            Self::Window => "\"XMIN,YMIN XMAX,YMAX\"".to_owned(),
            Self::Borders => "EDGE,EDGE,EDGE,EDGE".to_owned(),
            Self::Polygon { .. } | Self::ExactPolygon { .. } | Self::Outlines => {
                "\"X,Y X,Y X,Y ...\"".to_owned()
            }
            Self::Size { .. } => "W,H".to_owned(),
            Self::Picture { .. } | Self::Pattern => "\"ROW/ROW/...\"".to_owned(),
            Self::Directions => "DIRECTIONS".to_owned(),
            Self::Points { .. } => "\"X,Y X,Y ...\"".to_owned(),
            Self::Number { min, max } => format!("{min}..{max}"),
            Self::Shares => "\"0..1 0..1 ...\"".to_owned(),
            Self::Color => "COLOR".to_owned(),
            Self::Text => "TEXT".to_owned(),
            Self::Mask => "BITS|solid|dashed|dotted".to_owned(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Axis {
    X,
    Y,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Choice {
    pub id: &'static str,
    /// Plain words for the window.
    pub label: &'static str,
}

impl Spec {
    /// An error that blames this option.
    pub fn error(&self, reason: impl Into<String>) -> Error {
        let remedy = format!("--{} {}", self.id, words::quote(self.sample));
        Error::blaming(self.id, reason).with_remedy(remedy)
    }

    pub fn parse(&self, text: &str) -> Result<Value, Error> {
        Value::parse(self.kind, text).map_err(|reason| self.error(reason).with_value(text))
    }

    pub fn default_value(&self) -> Option<Value> {
        match self.fallback {
            Fallback::Default(text) => self.parse(text).ok(),
            Fallback::Required | Fallback::Unset(_) => None,
        }
    }
}

/// An option whose value reads back as a `T`.
pub(crate) struct Opt<T> {
    pub spec: Spec,
    value: PhantomData<T>,
}

impl<T> Opt<T> {
    const fn new(id: &'static str, label: &'static str, kind: Kind, sample: &'static str) -> Self {
        let (class, fallback) = (Class::Input, Fallback::Required);
        Self {
            spec: Spec { id, label, help: "", kind, class, fallback, sample, needs: None },
            value: PhantomData,
        }
    }

    pub const fn help(mut self, help: &'static str) -> Self {
        self.spec.help = help;
        self
    }

    pub const fn default(mut self, text: &'static str) -> Self {
        self.spec.fallback = Fallback::Default(text);
        self.sample(text)
    }

    pub const fn optional(mut self, meaning: &'static str) -> Self {
        self.spec.fallback = Fallback::Unset(meaning);
        self
    }

    pub const fn sample(mut self, text: &'static str) -> Self {
        self.spec.sample = text;
        self
    }

    /// The form shows the option only while `choice` has this value.
    pub const fn only_with<C>(mut self, choice: &Opt<C>, value: &'static str) -> Self {
        self.spec.needs = Some((choice.spec.id, value));
        self
    }

    pub const fn setting(mut self) -> Self {
        self.spec.class = Class::Setting;
        self
    }

    pub const fn convention(mut self) -> Self {
        self.spec.class = Class::Convention;
        self
    }
}

impl Opt<Pixel> {
    pub const fn pixel(id: &'static str, label: &'static str) -> Self {
        Self::new(id, label, Kind::Pixel, "3,2")
    }
}

impl Opt<i64> {
    pub const fn integer(id: &'static str, label: &'static str, min: i64, max: i64) -> Self {
        Self::new(id, label, Kind::Integer { min, max }, "2")
    }

    pub const fn radius(
        id: &'static str,
        label: &'static str,
        center: &Opt<Pixel>,
        axis: Axis,
    ) -> Self {
        Self::new(id, label, Kind::Radius { center: center.spec.id, axis }, "8")
    }
}

impl Opt<u8> {
    pub const fn palette_color(id: &'static str, label: &'static str) -> Self {
        Self::new(id, label, Kind::PaletteColor, "2").setting()
    }
}

impl Opt<Polygon> {
    pub const fn polygon(id: &'static str, label: &'static str, max_vertices: usize) -> Self {
        Self::new(id, label, Kind::Polygon { max_vertices }, "2,1 9,1 6,7")
    }
}

impl Opt<Vec<Polygon>> {
    pub const fn outlines(id: &'static str, label: &'static str) -> Self {
        Self::new(id, label, Kind::Outlines, "1,1 9,1 6,7").optional("none")
    }
}

impl Opt<Size> {
    pub const fn size(id: &'static str, label: &'static str, max: i64) -> Self {
        Self::new(id, label, Kind::Size { max }, "12,9")
    }
}

impl Opt<Picture> {
    pub const fn picture(id: &'static str, label: &'static str, max: i64) -> Self {
        Self::new(id, label, Kind::Picture { max }, "###/#.#/###")
    }

    pub const fn pattern(id: &'static str, label: &'static str) -> Self {
        Self::new(id, label, Kind::Pattern, "40/04").setting()
    }
}

impl Opt<Vec<Direction>> {
    pub const fn directions(id: &'static str, label: &'static str) -> Self {
        Self::new(id, label, Kind::Directions, "E,N,W,S").setting()
    }
}

impl Opt<ExactPoint> {
    pub const fn point(id: &'static str, label: &'static str) -> Self {
        Self::new(id, label, Kind::Point, "1.5,2")
    }
}

impl Opt<Vec<ExactPoint>> {
    pub const fn points(id: &'static str, label: &'static str, min: usize, max: usize) -> Self {
        Self::new(id, label, Kind::Points { min, max }, "1,1 4.5,7 9,2")
    }

    pub const fn exact_polygon(id: &'static str, label: &'static str, max_vertices: usize) -> Self {
        Self::new(id, label, Kind::ExactPolygon { max_vertices }, "1,1 9,2 4.5,7")
    }
}

impl Opt<[ExactPoint; 2]> {
    pub const fn window(id: &'static str, label: &'static str) -> Self {
        Self::new(id, label, Kind::Window, "2,2 10,8")
    }
}

impl Opt<[Border; 4]> {
    pub const fn borders(id: &'static str, label: &'static str) -> Self {
        Self::new(id, label, Kind::Borders, "").default("left,right,bottom,top").convention()
    }
}

impl Opt<Fraction> {
    pub const fn number(
        id: &'static str,
        label: &'static str,
        min: &'static str,
        max: &'static str,
    ) -> Self {
        Self::new(id, label, Kind::Number { min, max }, max)
    }
}

impl Opt<Vec<Fraction>> {
    pub const fn shares(id: &'static str, label: &'static str) -> Self {
        Self::new(id, label, Kind::Shares, "0 0.5 1")
    }
}

impl Opt<Rgb> {
    pub const fn color(id: &'static str, label: &'static str) -> Self {
        Self::new(id, label, Kind::Color, "#ff8000")
    }
}

impl Opt<String> {
    pub const fn text(id: &'static str, label: &'static str) -> Self {
        Self::new(id, label, Kind::Text, "Ag")
    }
}

impl Opt<Vec<bool>> {
    pub const fn mask(id: &'static str, label: &'static str) -> Self {
        Self::new(id, label, Kind::Mask, "11110000").setting()
    }
}

impl<T: Choices> Opt<T> {
    /// A setting whose default is the first choice.
    pub const fn choice(id: &'static str, label: &'static str) -> Self {
        Self::new(id, label, Kind::Choice(T::CHOICES), "").default(T::CHOICES[0].id).setting()
    }
}

/// An enum declared with [`choices!`].
pub(crate) trait Choices: Copy + 'static {
    const CHOICES: &'static [Choice];
    /// In the same order as `CHOICES`.
    const VARIANTS: &'static [Self];
}

/// Declares an enum together with each variant's id and its words in the window.
macro_rules! choices {
    ($(#[$doc:meta])* $visibility:vis enum $name:ident {
        $($(#[$variant_doc:meta])* $variant:ident = $id:literal, $label:literal;)+
    }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $visibility enum $name {
            $($(#[$variant_doc])* $variant),+
        }

        impl $crate::problem::Choices for $name {
            const CHOICES: &'static [$crate::problem::Choice] =
                &[$($crate::problem::Choice { id: $id, label: $label }),+];
            const VARIANTS: &'static [Self] = &[$(Self::$variant),+];
        }
    };
}
pub(crate) use choices;
