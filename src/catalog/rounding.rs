//! The convention for rounding, and how a rounded number is told.

use super::prelude::*;
use crate::algorithms::rounding::Rounding;

choices! {
    for Rounding {
        HalfUp = "half-up", "Halves up";
        HalfAway = "half-away", "Halves away from 0";
        HalfEven = "half-even", "Halves to even";
        HalfDown = "half-down", "Halves down";
        Floor = "floor", "Down (floor)";
        Truncate = "truncate", "Toward 0";
    }
}

pub(super) const ROUND: Opt<Rounding> = Opt::choice("round", "Round")
    .convention()
    .help("How a coordinate becomes a pixel; half-up is floor(v + 1/2)");

pub(super) const PLOT_X: Column = Column::new("plot_x", "plot x", "x of the pixel plotted")
    .role(ColumnRole::Plotted(Axis::X))
    .key()
    .paired();
pub(super) const PLOT_Y: Column = Column::new("plot_y", "plot y", "y of the pixel plotted")
    .role(ColumnRole::Plotted(Axis::Y))
    .key();

impl Rounding {
    /// As an exam states it.
    pub(super) fn rule(self) -> &'static str {
        match self {
            Self::HalfUp => "Round to the nearest whole number, and round halves up.",
            Self::HalfAway => "Round to the nearest whole number, and round halves away from 0.",
            Self::HalfEven => {
                "Round to the nearest whole number, and round halves to the even one."
            }
            Self::HalfDown => "Round to the nearest whole number, and round halves down.",
            Self::Floor => "Always round down.",
            Self::Truncate => "Always round toward 0.",
        }
    }

    /// The name of the function in pseudocode.
    pub(super) fn function(self) -> &'static str {
        match self {
            Self::HalfUp | Self::HalfAway | Self::HalfEven | Self::HalfDown => "round",
            Self::Floor => "floor",
            Self::Truncate => "trunc",
        }
    }

    /// `v` with enough decimals that what is shown rounds as `v` does.
    pub(super) fn shown(self, v: impl Number, voice: Voice) -> String {
        with_enough_digits(v, voice, |v| self.apply(v))
    }

    /// A note if the rule, and not nearness, decided where `v` goes.
    pub(super) fn note(self, v: impl Number, voice: Voice) -> Option<String> {
        let is_half = v.compare(whole(v.whole_part()) + HALF).is_eq();
        let (pixel, nearest) = (self.apply(v), Self::HalfUp.apply(v));
        let rule = match self {
            Self::HalfUp => "halves round up",
            Self::HalfAway => "halves round away from 0",
            Self::HalfEven => "halves round to the even number",
            Self::HalfDown => "halves round down",
            Self::Floor => "always round down",
            Self::Truncate => "drop the fraction",
        };
        if is_half {
            let v = voice.exactly(v);
            Some(format!("{v} is exactly halfway. The convention “{rule}” decides for {pixel}."))
        } else if pixel != nearest {
            Some(format!("The convention “{rule}” gives {pixel}, although {nearest} is nearer."))
        } else {
            None
        }
    }
}

/// `v` with the reader's decimals, or with more if `to_pixel` would take the short form elsewhere,
/// so that no step reads "round(0.5) = 0".
pub(super) fn with_enough_digits(
    v: impl Number,
    voice: Voice,
    to_pixel: impl Fn(f64) -> i64,
) -> String {
    let agrees = |text: &String| {
        // A fraction does not parse, and is exact already.
        text.parse().ok().is_none_or(|shown| to_pixel(shown) == to_pixel(v.to_f64()))
    };
    (voice.numbers.precision..Numbers::MAX_PRECISION)
        .map(|precision| Numbers { precision, ..voice.numbers }.text(&v.into()))
        .find(agrees)
        .unwrap_or_else(|| voice.exactly(v))
}

/// A number that can be rounded, kept in a step and shown in a cell.
pub(super) trait Number: Real + Into<Cell> + Send + Sync + 'static {}

impl<T: Real + Into<Cell> + Send + Sync + 'static> Number for T {}
