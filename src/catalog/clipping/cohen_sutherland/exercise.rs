//! What is asked about outcodes and cuts, and the slips that students make.

use crate::catalog::clipping::exam;
use num_traits::Zero;

use crate::algorithms::clipping::cohen_sutherland::{Action, Outcode};
use crate::algorithms::clipping::window::{Window, across};
use crate::catalog::clipping::exercise::{
    BORDER, ENDS, ask, edge_in, number, random_line, reasons, word,
};
use crate::catalog::prelude::*;

pub(super) static EXERCISE: Exercise = Exercise {
    asks: &[
        ask(
            ENDS,
            "What are x_0, y_0, x_1 and y_1 now?",
            "A cut at x = e gives y = y_0 + Δy (e − x_0) / Δx, and likewise at y = e. The other end stays.",
        ),
        ask(
            &["code0", "code1"],
            "What are the outcodes c_0 and c_1?",
            "From the high bit: top, bottom, right, left. A point on the border is inside.",
        ),
        ask(
            &["action"],
            "What follows: accept, reject, or a cut? For a cut, type its edge.",
            "Accept if both codes are 0000, and reject if they share a bit. Otherwise take the first edge in the code of the first end that is outside.",
        ),
    ],
    generate: random_line,
    tutor,
    aids,
    exam: exam::cohen_sutherland,
};

const BIT_ORDER: Slip = Slip::new(
    "bits in the wrong order",
    "the bits are in the wrong order: from the high bit they are top, bottom, right, left",
);
const EARLY_REJECT: Slip = Slip::new(
    "rejected too soon",
    "two ends that are outside reject a line only if their codes share a bit",
);
const SLOPE: Slip = Slip::new("slope upside down", "Δx and Δy were exchanged in the crossing");

fn end_in(cells: Cells, end: usize) -> Option<BigPoint> {
    Some(BigPoint { x: number(cells, ENDS[2 * end])?, y: number(cells, ENDS[2 * end + 1])? })
}

fn code_in(cells: Cells, column: &str) -> Option<Outcode> {
    u8::from_str_radix(&word(cells, column)?, 2).ok().filter(|&bits| bits < 16).map(Outcode)
}

fn aids(_: &Problem, cells: Cells) -> Vec<Aid> {
    let codes = code_in(cells, "code0").zip(code_in(cells, "code1"));
    let joined = |join: fn(u8, u8) -> u8| codes.map(|(a, b)| Outcode(join(a.0, b.0)).to_string());
    vec![
        Aid::new("code0 and code1", joined(|a, b| a & b)),
        Aid::new("code0 or code1", joined(|a, b| a | b)),
    ]
}

fn tutor(problem: &Problem, attempt: &Attempt) -> Reasons {
    let (window, row) = (Window::of(problem), attempt.row);
    reasons(attempt, |reasons| {
        match attempt.column {
            "code0" | "code1" => {
                let point = end_in(row, usize::from(attempt.column == "code1"))?;
                let code = Outcode::of(&point, &window);
                let spell = |is_set: &dyn Fn(Border) -> bool, bits: [usize; 4]| {
                    String::from_iter(
                        bits.map(|bit| if is_set(Border::ALL[bit]) { '1' } else { '0' }),
                    )
                };
                reasons.follow(code.to_string());
                for bits in [[0, 1, 2, 3], [2, 3, 1, 0], [3, 2, 0, 1], [0, 1, 3, 2]] {
                    reasons.slip(BIT_ORDER, spell(&|edge| code.has(edge), bits));
                }
                let is_not_within = |edge| !window.margin(edge, &point).is_positive();
                reasons.slip(BORDER, spell(&is_not_within, [3, 2, 1, 0]));
            }
            "action" => {
                let codes = [code_in(row, "code0")?, code_in(row, "code1")?];
                reasons.follow(Action::decide(codes, window.order).name());
                if !codes.contains(&Outcode(0)) {
                    reasons.slip(EARLY_REJECT, "reject");
                }
            }
            column => {
                let (index, before) = (ENDS.iter().position(|&id| id == column)?, attempt.before?);
                let (ends, edge) =
                    ([end_in(before, 0)?, end_in(before, 1)?], edge_in(before, "action")?);
                let outside = ends.each_ref().map(|end| window.is_outside(edge, end));
                let own = if index % 2 == 0 { Border::Left } else { Border::Top };
                if !outside[index / 2] {
                    reasons.follow(across(own, &ends[index / 2]));
                } else if outside[0] != outside[1] {
                    let [a, b] = &ends;
                    reasons.follow(across(own, &window.crossing(edge, a, b)));
                    let [rise, run] = [own, edge].map(|axis| across(axis, b) - across(axis, a));
                    if own.is_vertical() != edge.is_vertical() && !rise.is_zero() {
                        let (start, gap) = (across(own, a), window.limit(edge) - across(edge, a));
                        reasons.slip(SLOPE, &(start + &gap * &run / &rise));
                        reasons.slip(Slip::LOST_SIGN, &(start - gap * rise / run));
                    }
                }
            }
        }
        Some(())
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::parse;

    #[test]
    fn a_wrong_end_is_followed_through_and_reversed_bits_are_named() {
        let problem = parse("cohen-sutherland --from 7,9 --to 11,4 --window \"4,4 10,8\"").unwrap();
        let right = problem.run().unwrap().row(0);
        let mut own = right.clone();
        own[2] = Cell::Int(3);
        let cells = |row| Cells { columns: problem.columns(), row };
        let attempt =
            Attempt { column: "code0", before: None, row: cells(&own), right: cells(&right) };
        let found = tutor(&problem, &attempt);
        assert_eq!(found.follows, row!["0100".to_owned()]);
        assert!(found.slips.contains(&(BIT_ORDER, "0010".to_owned().into())));
    }
}
