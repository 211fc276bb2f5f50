//! Clipping and the viewport as exam questions, with the results that their keys draw.

use super::sutherland_hodgman::POLYGON;
use super::viewport::{AT, FLIP, Flip, VIEWPORT, maps_of};
use super::window::{EDGES, FROM, TO, WINDOW, annotate_segment, place, segment_of};
use crate::algorithms::clipping::viewport::to_viewport;
use crate::algorithms::clipping::window::{Segment, Window};
use crate::algorithms::clipping::{cohen_sutherland, liang_barsky, sutherland_hodgman};
use crate::catalog::given;
use crate::catalog::prelude::*;
use crate::catalog::rounding::ROUND;

/// Such as `7 ≤ x ≤ 11, 4 ≤ y ≤ 8`.
fn rectangle([a, b]: [ExactPoint; 2]) -> String {
    let [left, right, bottom, top] =
        [a.x.min(b.x), a.x.max(b.x), a.y.min(b.y), a.y.max(b.y)].map(given::number);
    format!("**{left} ≤ x ≤ {right}, {bottom} ≤ y ≤ {top}**")
}

fn clipping(problem: &Problem, shape: &str, rows: &str, drawing: &'static str) -> Exam {
    let (method, window) = (problem.algorithm.name, rectangle(problem.get(&WINDOW)));
    let question = format!(
        "Use the {method} algorithm to clip {shape} to the window {window}. Write one row for {rows}."
    );
    let order = given::series(problem.get(&EDGES).map(Border::name));
    Exam::new(question, drawing)
        .rule(format!("Take the window's edges in the order {order}."))
        .rule("A point on the border is inside.")
}

fn key_place(point: &BigPoint) -> String {
    place(point, Voice { numbers: Numbers::decimals(3), ..Voice::default() })
}

fn line(problem: &Problem, rows: &str, clipped: Option<Segment>) -> Exam {
    let [from, to] = [FROM, TO].map(|end| given::point(problem.get(&end)));
    let mut annotations = Annotations::default();
    let sentence = match &clipped {
        None => "The line is rejected: no part of it is inside the window.".to_owned(),
        Some(ends @ [start, end]) => {
            annotate_segment(Role::Chosen, ends, &mut annotations);
            annotations.dot(Role::Chosen, start).label(key_place(start));
            if start == end {
                format!("Only the point {} is left.", key_place(start))
            } else {
                annotations.dot(Role::Chosen, end).label(key_place(end));
                format!("The clipped line runs from {} to {}.", key_place(start), key_place(end))
            }
        }
    };
    let shape = format!("the line from P_0 = {from} to P_1 = {to}");
    let drawing = "Draw what is left of the line, if anything, on the grid.";
    Exam {
        solution: Some(Solution { sentence, annotations }),
        ..clipping(problem, &shape, rows, drawing)
    }
}

pub(super) fn cohen_sutherland(problem: &Problem) -> Exam {
    let (ends, window) = (segment_of(problem), Window::of(problem));
    let clipped = cohen_sutherland::cohen_sutherland(ends, &window, |_, _, _| ());
    line(problem, "each test of the two outcodes", clipped)
        .rule("Write an outcode's bits as top, bottom, right, left.")
        .rule("If both ends are outside, move P_0 first.")
}

pub(super) fn liang_barsky(problem: &Problem) -> Exam {
    let clipped = liang_barsky::liang_barsky(&segment_of(problem), &Window::of(problem), |_, _| ());
    line(problem, "each edge that is tested, and a last row if the line is accepted", clipped)
        .rule("Start with u_1 = 0 and u_2 = 1.")
}

pub(super) fn sutherland_hodgman(problem: &Problem) -> Exam {
    let vertices = problem.get(&POLYGON);
    let polygon = vertices.iter().copied().map(BigPoint::from).collect();
    let clipped = sutherland_hodgman::sutherland_hodgman(
        polygon,
        &Window::of(problem),
        |_, _, _, _| (),
        drop,
    );
    let mut annotations = Annotations::default();
    let sentence = if clipped.is_empty() {
        "Nothing is left: the polygon is wholly outside the window.".to_owned()
    } else {
        annotations.add(Role::Chosen, Shape::Polygon(clipped.iter().map(Point::from).collect()));
        clipped.iter().for_each(|vertex| _ = annotations.dot(Role::Chosen, vertex));
        format!(
            "The clipped polygon has the vertices {}.",
            given::series(clipped.iter().map(key_place))
        )
    };
    let shape = format!("the polygon with vertices {}", given::lettered(vertices));
    let rows = "each side of the polygon, from S to P, in each pass";
    let exam = clipping(problem, &shape, rows, "Draw the clipped polygon, if any, on the grid.")
        .rule("Begin each pass with the side from the last vertex to the first.");
    Exam { solution: Some(Solution { sentence, annotations }), ..exam }
}

fn landings(problem: &Problem) -> Option<Solution> {
    let (mut annotations, mut told) = (Annotations::default(), Vec::new());
    to_viewport(&problem.get(&AT), maps_of(problem).ok()?, problem.get(&ROUND), |_, _, pixel| {
        let name = format!("{}′", vertex_name(told.len()));
        told.push(format!("{name}{pixel}"));
        annotations.cell(Role::Chosen, pixel).label(name);
    });
    Some(Solution { sentence: format!("The pixels are {}.", given::series(told)), annotations })
}

pub(super) fn viewport(problem: &Problem) -> Exam {
    let question = format!(
        "The window {} is shown in the viewport {}. Map {} to the screen. Write one row for each point.",
        rectangle(problem.get(&super::viewport::WINDOW)),
        rectangle(problem.get(&VIEWPORT)),
        given::lettered(problem.get(&AT)),
    );
    let exam = Exam::new(question, "Mark on the grid where each point lands.");
    Exam { solution: landings(problem), ..exam }
        .rule(match problem.get(&FLIP) {
            Flip::None => "The window's lowest y goes to the viewport's lowest.",
            Flip::Y => {
                "The screen is flipped: the window's lowest y goes to the viewport's highest."
            }
        })
        .rule(problem.get(&ROUND).rule())
}
