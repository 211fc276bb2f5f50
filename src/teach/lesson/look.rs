//! How a slide is shown: its panels, its zoom and its notation.

use crate::geometry::{Bounds, Pixel};
use crate::problem::{Problem, did_you_mean, limits, shorten};
use crate::trace::{Side, Symbols};

/// What Present can show beside the grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Panel {
    Table,
    SetUp,
    Code,
    Derivation,
    Side,
    Chart,
}

impl Panel {
    pub const ALL: [Self; 6] =
        [Self::Table, Self::SetUp, Self::Code, Self::Derivation, Self::Side, Self::Chart];

    pub fn id(self) -> &'static str {
        ["table", "set-up", "code", "derivation", "side", "chart"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Look {
    /// In the order of [`Panel::ALL`].
    pub panels: Vec<Panel>,
    /// The id of the side table to show, if it is not the first.
    pub side: Option<&'static str>,
    /// The cells to show, in place of the whole shape.
    pub zoom: Option<Bounds>,
    /// With none, those of the user's course.
    pub symbols: Option<Symbols>,
    pub has_fractions: bool,
    /// Whether it opens in Practice. Present asks first instead.
    pub is_practice: bool,
}

impl Default for Look {
    fn default() -> Self {
        Self {
            panels: vec![Panel::Table],
            side: None,
            zoom: None,
            symbols: None,
            has_fractions: false,
            is_practice: false,
        }
    }
}

/// The fields of a file or a link.
#[derive(Debug, Default)]
pub(crate) struct LookFields {
    pub show: Option<Vec<String>>,
    pub side: Option<String>,
    pub zoom: Option<String>,
    pub notation: Option<String>,
    pub fractions: bool,
    pub practice: bool,
}

impl Look {
    pub fn read(fields: &LookFields, problem: &Problem) -> Result<Self, String> {
        let mut look = Self {
            has_fractions: fields.fractions,
            is_practice: fields.practice,
            ..Self::default()
        };
        if let Some(names) = &fields.show {
            let ids = Panel::ALL.map(Panel::id);
            names.iter().try_for_each(|name| find(name, "panel", &ids).map(drop))?;
            look.panels = Panel::ALL
                .into_iter()
                .filter(|panel| names.iter().any(|name| name == panel.id()))
                .collect();
        }
        let sides = Vec::from_iter(problem.algorithm.sides.iter().map(|side| side.id));
        look.side =
            fields.side.as_ref().map(|name| find(name, "side table", &sides)).transpose()?;
        look.zoom = fields.zoom.as_deref().map(corners).transpose()?;
        let symbols = fields.notation.as_deref().map(str::parse).transpose();
        look.symbols = symbols.map_err(|reason| format!("in the notation, {reason}"))?;
        if look.is_practice && problem.algorithm.exercise.is_none() {
            return Err(format!("Practice has no exercise for {}", problem.algorithm.id));
        }
        Ok(look)
    }

    pub fn fields(&self) -> LookFields {
        let ids = self.panels.iter().map(|panel| panel.id().to_owned()).collect();
        LookFields {
            show: (self.panels != Self::default().panels).then_some(ids),
            side: self.side.map(str::to_owned),
            zoom: self
                .zoom
                .map(|Bounds { min, max }| format!("{},{} {},{}", min.x, min.y, max.x, max.y)),
            notation: self.symbols.map(|symbols| symbols.to_string()),
            fractions: self.has_fractions,
            practice: self.is_practice,
        }
    }

    pub fn shows(&self, panel: Panel) -> bool {
        self.panels.contains(&panel)
    }

    pub fn toggle(&mut self, panel: Panel) {
        self.panels =
            Panel::ALL.into_iter().filter(|&other| self.shows(other) != (other == panel)).collect();
    }

    pub fn side_of(&self, problem: &Problem) -> Option<&'static Side> {
        let sides = problem.algorithm.sides;
        sides.iter().find(|side| Some(side.id) == self.side).or(sides.first())
    }
}

fn find(name: &str, noun: &str, known: &[&'static str]) -> Result<&'static str, String> {
    known.iter().copied().find(|&id| id == name).ok_or_else(|| {
        let list = if known.is_empty() { "none".to_owned() } else { known.join(", ") };
        format!(
            "there is no {noun} \"{}\"{}; there are {list}",
            shorten(name),
            did_you_mean(name, known.iter().copied())
        )
    })
}

fn corners(text: &str) -> Result<Bounds, String> {
    let numbers = text
        .split([',', ' '])
        .filter(|word| !word.is_empty())
        .map(|word| word.parse::<i32>().ok().map(i64::from));
    match numbers.collect::<Option<Vec<_>>>().as_deref() {
        Some(all @ &[a, b, c, d]) if all.iter().all(|n| n.abs() <= 100 * limits::COORDINATE) => {
            Ok(Bounds::between(Pixel::new(a, b), Pixel::new(c, d)))
        }
        _ => Err(format!("the zoom \"{}\" is not two corners, such as \"0,0 8,5\"", shorten(text))),
    }
}
