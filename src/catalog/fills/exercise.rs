//! Fills as exercises: what is asked, random shapes, and the slips that students make.

use super::canvas::neighbors;
use super::exam;
use super::inside::AT;
use super::polygon::{POLYGON, RULE};
use crate::algorithms::fills::edges::Edge;
use crate::algorithms::fills::rule::Rule;
use crate::catalog::prelude::*;

const BOTH_ENDS: Slip =
    Slip::new("an edge counted at its high end", "an edge was counted at its high end too");
const SLOPE: Slip =
    Slip::new("m in place of 1/m", "a crossing was moved by m, and it moves by 1/m");
const ORDER: Slip = Slip::new("the order of neighbors", "another neighbor's turn comes first");
const MISSED: Slip = Slip::new(
    "a crossing missed",
    "this edge is level with the point, and passes to the right of it",
);
const BEHIND: Slip = Slip::new(
    "an edge behind the point",
    "the ray runs only to the right of the point, and this edge does not pass there",
);
const NOT_LEVEL: Slip = Slip::new(
    "an edge that is not level",
    "this edge does not pass from one side of the ray to the other",
);
const RULE_MISREAD: Slip =
    Slip::new("the rule misread", "the rule gives the other answer for these crossings");

pub(super) static SCANLINE: Exercise = Exercise {
    asks: &[
        Ask {
            answer: Answer::Cells(&["crossings"]),
            prompt: "At which x does the scan line y = $y cross the edges? Type them from the left, or “none”.",
            hint: "An edge counts at its low end and not at its high end. Its x moves by 1/m from row to row.",
        },
        Ask {
            answer: Answer::Cells(&["spans"]),
            prompt: "Which pixels are filled? Type the first and the last x of each span, as (2, 9), or “none”.",
            hint: "Pair the crossings from the left. A span starts at the first pixel's center from its left crossing on, and the convention says where it ends.",
        },
    ],
    generate: random_polygon,
    tutor: scanline,
    aids: scanline_aids,
    exam: exam::scanline,
};

pub(super) static SEED_FILL: Exercise = Exercise {
    asks: &[Ask {
        answer: Answer::Pixel,
        prompt: "Which cell is filled next?",
        hint: "Go through the waiting neighbors in their order, and pass over those that are walls or filled.",
    }],
    generate: random_room,
    tutor: seed_fill,
    aids: Aid::none,
    exam: exam::flood,
};

pub(super) static SPAN_FILL: Exercise = Exercise {
    asks: &[Ask {
        answer: Answer::Cells(&["y", "left", "right"]),
        prompt: "Which span is filled next? Type its left x and its right x.",
        hint: "Take the seed on top of the stack, and go left and right from it as far as the old color does.",
    }],
    generate: random_room,
    tutor: |_, _| Reasons::default(),
    aids: Aid::none,
    exam: exam::span,
};

pub(super) static INSIDE: Exercise = Exercise {
    asks: &[
        Ask {
            answer: Answer::Cells(&["crosses"]),
            prompt: "Does the ray cross $edge? Type yes or no.",
            hint: "The edge must be level with the point, which its low end may be and its high end may not, and must pass to the right of it.",
        },
        Ask {
            answer: Answer::Cells(&["direction"]),
            prompt: "What is the sign of that crossing, 1 or −1?",
            hint: "It is 1 if y grows from the edge's first vertex to its second.",
        },
        Ask {
            answer: Answer::Cells(&["inside"]),
            prompt: "Is the point inside? Type yes or no.",
            hint: "By the even-odd rule the count must be odd. By the nonzero rule the signs must not add up to 0.",
        },
    ],
    generate: random_test,
    tutor: inside,
    aids: Aid::none,
    exam: exam::inside,
};

/// The ray of a tricky point runs through a vertex.
fn random_test(level: Level, dice: &mut Dice) -> String {
    let vertices = random_vertices(level, dice);
    let raised = Vec::from_iter(vertices.iter().filter(|&&(x, y)| x > 2 && y > 2));
    let at = match level {
        Level::Tricky => {
            let &(x, y) = raised[dice.roll(0, raised.len() as i64 - 1) as usize];
            format!("{},{y}", dice.roll(1, x - 1))
        }
        _ => format!("{},{}.5", dice.roll(2, 9), dice.roll(2, 4)),
    };
    format!("{} --at {at}", as_polygon(vertices))
}

fn inside(problem: &Problem, attempt: &Attempt) -> Reasons {
    let mut reasons = Reasons::default();
    let (point, polygon) = (problem.get(&AT), problem.get(&POLYGON));
    let own = |column| attempt.row.number(column);
    let so_far = |column| attempt.before.map_or(Some(whole(0)), |before| before.number(column));
    let crosses = attempt.row.get("crosses") == Some(&Cell::Word("yes"));
    let is_this =
        |edge: &Edge| attempt.right.get("edge") == Some(&polygon.edge_name(edge.index).into());
    match attempt.column {
        "crosses" => match Edge::table(&polygon).into_iter().find(is_this) {
            _ if attempt.right.get("crosses") == Some(&Cell::Word("yes")) => {
                reasons.slip(MISSED, "no")
            }
            Some(edge) if whole(edge.high.y) == point.y => reasons.slip(BOTH_ENDS, "yes"),
            Some(edge) if (whole(edge.low.y)..whole(edge.high.y)).contains(&point.y) => {
                reasons.slip(BEHIND, "yes")
            }
            _ => reasons.slip(NOT_LEVEL, "yes"),
        },
        "direction" => attempt
            .right
            .number("direction")
            .into_iter()
            .for_each(|sign| reasons.slip(Slip::LOST_SIGN, -sign)),
        "count" => so_far("count")
            .into_iter()
            .for_each(|count| reasons.follow(count + whole(crosses.into()))),
        "winding" => so_far("winding")
            .into_iter()
            .for_each(|sum| reasons.follow(sum + own("direction").unwrap_or_default())),
        "inside" => {
            let tally = own(if problem.get(&RULE) == Rule::EvenOdd { "count" } else { "winding" });
            if let Some(is_inside) =
                tally.map(|tally| problem.get(&RULE).is_inside(tally.floor_int()))
            {
                let [right, wrong] = if is_inside { ["yes", "no"] } else { ["no", "yes"] };
                reasons.follow(right);
                reasons.slip(RULE_MISREAD, wrong);
            }
        }
        _ => {}
    }
    reasons
}

fn random_polygon(level: Level, dice: &mut Dice) -> String {
    as_polygon(random_vertices(level, dice))
}

fn random_vertices(level: Level, dice: &mut Dice) -> Vec<(i64, i64)> {
    let mut corner = |x: (i64, i64), y: (i64, i64)| (dice.roll(x.0, x.1), dice.roll(y.0, y.1));
    let (left, right) = (corner((0, 3), (0, 2)), corner((8, 11), (0, 2)));
    let (peak, notch, other_peak) =
        (corner((7, 11), (5, 8)), corner((5, 6), (3, 4)), corner((0, 4), (5, 8)));
    match level {
        Level::Plain => vec![left, right, peak],
        Level::Any => vec![left, right, peak, notch, other_peak],
        Level::Tricky if dice.flip() => vec![left, peak, right, other_peak],
        Level::Tricky => {
            vec![left, (right.0, left.1), peak, (notch.0, peak.1), notch, (other_peak.0, notch.1)]
        }
    }
}

fn as_polygon(vertices: Vec<(i64, i64)>) -> String {
    let vertices: Vec<String> = vertices.into_iter().map(|(x, y)| format!("{x},{y}")).collect();
    format!("--polygon \"{}\"", vertices.join(" "))
}

/// A small walled room with a few blocks in it. A tricky one has a hole in its wall.
fn random_room(level: Level, dice: &mut Dice) -> String {
    let (width, height) = if level == Level::Plain { (5, 4) } else { (6, 5) };
    let mut room = Picture::blank(Size { width, height });
    for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
        room.set(Pixel { x, y }, u8::from(x == 0 || y == 0 || x == width - 1 || y == height - 1));
    }
    let mut inside = || Pixel::new(dice.roll(1, width - 2), dice.roll(1, height - 2));
    for _ in 0..if level == Level::Plain { 1 } else { 4 } {
        room.set(inside(), 1);
    }
    let (seed, hole) = (inside(), inside());
    room.set(seed, 0);
    if level == Level::Tricky {
        room.set(Pixel::new(hole.x, 0), 0);
    }
    format!("--picture {room} --seed {},{}", seed.x, seed.y)
}

fn scanline(problem: &Problem, attempt: &Attempt) -> Reasons {
    let mut reasons = Reasons::default();
    let ("crossings", Some(y)) =
        (attempt.column, attempt.right.number("y").map(Fraction::floor_int))
    else {
        return reasons;
    };
    let edges = Edge::table(&problem.get(&POLYGON));
    let sorted = |mut xs: Vec<Fraction>| {
        xs.sort();
        Cell::list(xs)
    };
    let touching = edges.iter().filter(|edge| (edge.low.y..=edge.high.y).contains(&y));
    reasons.slip(BOTH_ENDS, sorted(touching.map(|edge| edge.crossing(y).x()).collect()));
    let moved = |by: fn(Fraction) -> Fraction| {
        let meeting = edges.iter().filter(|edge| edge.meets(y));
        sorted(
            meeting
                .map(|edge| whole(edge.low.x) + by(edge.inverse_slope()) * whole(y - edge.low.y))
                .collect(),
        )
    };
    reasons.slip(SLOPE, moved(|step| if step == whole(0) { step } else { step.recip() }));
    reasons.slip(Slip::LOST_SIGN, moved(|step| step.abs()));
    reasons
}

/// A table may give each crossing, and each end of a span, a column of its own.
fn scanline_aids(_: &Problem, cells: Cells) -> Vec<Aid> {
    let items =
        |column| if let Some(Cell::List(items)) = cells.get(column) { &items[..] } else { &[] };
    let ends = Vec::from_iter(
        items("spans")
            .iter()
            .flat_map(|span| if let Cell::Tuple(ends) = span { &ends[..] } else { &[] }),
    );
    let crossing = |index: usize| Aid {
        serves: Serves::PartOf("crossings"),
        ..Aid::new(
            format!("crossing {}", index + 1),
            items("crossings").get(index).cloned().unwrap_or_default(),
        )
    };
    let end = |index: usize| {
        Aid::new(
            format!("span end {}", index + 1),
            ends.get(index).copied().cloned().unwrap_or_default(),
        )
    };
    (0..6).map(crossing).chain((0..4).map(end)).collect()
}

fn seed_fill(problem: &Problem, attempt: &Attempt) -> Reasons {
    let mut reasons = Reasons::default();
    let filled = attempt.before.filter(|before| before.get("action") == Some(&Cell::Word("fill")));
    if let (Some(from), Ok(order)) =
        (filled.and_then(|before| before.pixel("x", "y")), neighbors(problem))
    {
        for neighbor in order.iter().map(|direction| from + direction.offset()) {
            match attempt.column {
                "x" => reasons.slip(ORDER, neighbor.x),
                "y" if attempt.row.number("x") == Some(whole(neighbor.x)) => {
                    reasons.slip(ORDER, neighbor.y)
                }
                _ => {}
            }
        }
    }
    reasons
}
