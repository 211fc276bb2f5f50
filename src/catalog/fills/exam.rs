//! Fills and the inside test as exam questions.

use super::boundary::BOUNDARY;
use super::canvas::{FILL, SEED, neighbors};
use super::inside::AT;
use super::polygon::{POLYGON, RULE};
use super::scanline::SPAN;
use super::seed_fill::{Method, WORKLIST};
use super::style::{PATTERN, STYLE, Style};
use crate::algorithms::fills::rule::Rule;
use crate::algorithms::fills::scanline::Ends;
use crate::catalog::given;
use crate::catalog::prelude::*;

const COLORS: &str = "Empty cells have color 0, and dark ones color 1.";
const SHADING: &str = "Shade the filled pixels on the grid.";

fn about_polygon(problem: &Problem, task: &str, row: &str, drawing: &'static str) -> Exam {
    let vertices = given::lettered(problem.get(&POLYGON).vertices.into_iter().map(Into::into));
    let question =
        format!("{task} the polygon with vertices {vertices}. Write one row for each {row}.");
    Exam::new(question, drawing)
        .rule(match problem.get(&RULE) {
            Rule::EvenOdd => "Use the even-odd rule.",
            Rule::Nonzero => "Use the nonzero winding rule.",
        })
        .rule("Count an edge at its lower end, and not at its upper end.")
}

pub(super) fn inside(problem: &Problem) -> Exam {
    let task = format!("Decide whether the point {} is inside", given::point(problem.get(&AT)));
    about_polygon(problem, &task, "edge", "Mark on the grid where the ray crosses the edges.")
        .rule("Cast the ray from the point to the right.")
}

pub(super) fn scanline(problem: &Problem) -> Exam {
    let exam = about_polygon(problem, "Use the scan-line algorithm to fill", "scan line", SHADING)
        .rule(match problem.get(&SPAN) {
            Ends::HalfOpen => "Between two crossings, fill from ⌈left⌉ to ⌈right⌉ − 1.",
            Ends::Rounded => "Between two crossings, fill from round(left) to round(right) − 1.",
            Ends::Closed => "Fill every pixel whose center is inside or on the outline.",
        });
    match problem.get(&STYLE) {
        Style::Solid => exam,
        Style::Hollow => exam.rule("Of the pixels inside, draw only those at the border."),
        Style::Hatch => exam.rule("Draw the inside hatched."),
        Style::CrossHatch => exam.rule("Draw the inside cross-hatched."),
        Style::Pattern => exam.rule(format!(
            "Draw the inside with the tile {}, written row by row from the top and repeated from (0, 0).",
            problem.get(&PATTERN)
        )),
    }
}

fn from_seed(problem: &Problem, method: &str, row: &str) -> (Exam, Vec<Direction>) {
    let (seed, color) = (problem.get(&SEED), problem.get(&FILL));
    let order = neighbors(problem).unwrap_or_default();
    let question = format!(
        "Apply {}-connected {method} with color {color} to the canvas shown, from the seed \
         **{seed}**. Write one row for each {row}.",
        order.len()
    );
    (Exam::new(question, SHADING), order)
}

fn pixel_by_pixel(problem: &Problem, method: &str) -> Exam {
    let (exam, order) = from_seed(problem, method, "pixel that is looked at, filled or not");
    let order = given::series(order);
    exam.rule(match problem.get(&WORKLIST) {
        Method::Recursive => {
            format!("Use recursion, and visit the neighbors in the order {order}.")
        }
        Method::Stack => format!("Use a stack, and push the neighbors in the order {order}."),
        Method::Queue => format!("Use a queue, and add the neighbors in the order {order}."),
    })
}

pub(super) fn flood(problem: &Problem) -> Exam {
    pixel_by_pixel(problem, "flood fill").rule(COLORS)
}

pub(super) fn boundary(problem: &Problem) -> Exam {
    let exam = pixel_by_pixel(problem, "boundary fill");
    exam.rule(format!("The boundary has color {}.", problem.get(&BOUNDARY))).rule(COLORS)
}

pub(super) fn span(problem: &Problem) -> Exam {
    let (exam, order) = from_seed(problem, "span fill", "span that is filled");
    let north_first = order.iter().find(|way| way.offset().x == 0) == Some(&Direction::North);
    let [first, second] = if north_first { ["above", "below"] } else { ["below", "above"] };
    exam.rule(format!(
        "After each span, scan the row {first} it and then the row {second} it, from the left, \
         and push one seed for each unfilled run."
    ))
}
