//! How each algorithm of the book is offered and told, and the list of them all.
//!
//! For `algorithms/FAMILY/NAME.rs`, `FAMILY/NAME.rs` declares its options, columns and examples,
//! and `FAMILY/NAME/story.rs` records a run of the function and tells each step.

mod antialiasing;
mod attributes;
mod choice;
mod clipping;
mod color;
mod curves;
mod decision;
mod decision_tutor;
mod fills;
mod gap;
mod given;
mod lines;
#[cfg(test)]
mod reference;
mod rounding;
#[cfg(test)]
mod tests;
mod text;
#[cfg(test)]
mod worked;

pub(crate) use decision::in_both_frames;

use crate::problem::words::{self, Word};
use crate::problem::{Algorithm, Error, Problem, did_you_mean, shorten};

/// Every algorithm, in the order of a course.
pub(crate) static ALL: &[&Algorithm] = &[
    &lines::point::ALGORITHM,
    &lines::equation::ALGORITHM,
    &lines::dda::ALGORITHM,
    &lines::bresenham::ALGORITHM,
    &lines::midpoint::ALGORITHM,
    &lines::run_slice::ALGORITHM,
    &curves::circle_equation::ALGORITHM,
    &curves::circle_polar::ALGORITHM,
    &curves::midpoint_circle::ALGORITHM,
    &curves::bresenham_circle::ALGORITHM,
    &curves::midpoint_ellipse::ALGORITHM,
    &curves::bezier::ALGORITHM,
    &fills::inside::ALGORITHM,
    &fills::scanline::ALGORITHM,
    &fills::triangle::ALGORITHM,
    &fills::flood::ALGORITHM,
    &fills::boundary::ALGORITHM,
    &fills::span::ALGORITHM,
    &attributes::styled_line::ALGORITHM,
    &fills::soft::ALGORITHM,
    &antialiasing::sampling::ALGORITHM,
    &antialiasing::supersample::ALGORITHM,
    &antialiasing::area::ALGORITHM,
    &antialiasing::wu::ALGORITHM,
    &text::bitmap::ALGORITHM,
    &text::outline::ALGORITHM,
    &color::frame_buffer::ALGORITHM,
    &color::depth::ALGORITHM,
    &color::model::ALGORITHM,
    &color::gamma::ALGORITHM,
    &color::alpha::ALGORITHM,
    &color::bayer::ALGORITHM,
    &clipping::cohen_sutherland::ALGORITHM,
    &clipping::liang_barsky::ALGORITHM,
    &clipping::sutherland_hodgman::ALGORITHM,
    &clipping::viewport::ALGORITHM,
];

/// The algorithm that the window shows on its first start.
pub(crate) static WELCOME: &Algorithm = &lines::bresenham::ALGORITHM;

pub(crate) fn find(id: &str) -> Result<&'static Algorithm, Error> {
    ALL.iter().copied().find(|algorithm| algorithm.id.eq_ignore_ascii_case(id)).ok_or_else(|| {
        let guess = did_you_mean(id, ALL.iter().map(|algorithm| algorithm.id));
        Error::new(format!("there is no algorithm \"{}\"{guess}", shorten(id)))
            .with_remedy("pixelstep list")
    })
}

/// Reads a problem's one-line text form.
pub(crate) fn parse(text: &str) -> Result<Problem, Error> {
    parse_words(&words::split(text)?)
}

pub(crate) fn parse_words(words: &[Word]) -> Result<Problem, Error> {
    match words {
        [Word::Value(id), options @ ..] => Problem::from_words(find(id)?, options),
        _ => {
            let example = Problem::example(WELCOME, &WELCOME.examples[0]);
            Err(Error::new("a problem starts with an algorithm's id")
                .with_remedy(example.to_string()))
        }
    }
}

/// What nearly every algorithm's file needs.
mod prelude {
    pub(super) use num_traits::Signed as _;

    pub(super) use crate::geometry::*;
    pub(super) use crate::problem::exercise::*;
    pub(super) use crate::problem::listing::{Listing, Watch, listing};
    pub(super) use crate::problem::{
        Algorithm, Error, Example, Opt, Problem, Spec, Topic, Variant, choices, limits,
    };
    pub(super) use crate::trace::*;
}
