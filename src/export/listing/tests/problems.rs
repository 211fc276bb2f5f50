//! Seeded random problems, under every combination of an algorithm's choices.

use crate::catalog;
use crate::geometry::Border;
use crate::problem::exercise::Dice;
use crate::problem::{Algorithm, Class, Kind, Problem, Spec};

/// The examples, and then random shapes: at least one for each combination, and `least` in all.
pub(super) fn problems(algorithm: &'static Algorithm, seed: u64, least: usize) -> Vec<Problem> {
    let (mut dice, combinations) = (Dice(seed), combinations(algorithm));
    let mut problems =
        Vec::from_iter(algorithm.examples.iter().map(|it| Problem::example(algorithm, it)));
    for choices in combinations.iter().cycle().take(least.max(combinations.len())) {
        let attempt = |_| {
            // Small shapes are full of ties and of parts with no size.
            let reach = [2, 6, 6, 20, 60][dice.roll(0, 4) as usize];
            let options = algorithm.options.iter().filter_map(|spec| {
                Some(format!("--{} \"{}\"", spec.id, random(spec, reach, &mut dice)?))
            });
            let text = format!("{} {choices} {}", algorithm.id, Vec::from_iter(options).join(" "));
            catalog::parse(&text).ok().filter(|problem| problem.run().is_ok())
        };
        problems.push((0..200).find_map(attempt).expect(choices));
    }
    problems
}

fn combinations(algorithm: &Algorithm) -> Vec<String> {
    let mut all = vec![String::new()];
    for spec in algorithm.options.iter().filter(|spec| !spec.only_shows) {
        let set = |value: &str| format!(" --{} {value}", spec.id);
        let choices = match spec.kind {
            Kind::Choice(choices) => Vec::from_iter(choices.iter().map(|choice| set(choice.id))),
            Kind::Borders => {
                Border::orders().map(|it| set(&it.map(Border::name).join(","))).collect()
            }
            Kind::Integer { .. } if spec.class == Class::Convention => {
                vec![String::new(), set("1"), set("6")]
            }
            _ => continue,
        };
        all = all
            .iter()
            .flat_map(|own| choices.iter().map(move |new| format!("{own}{new}")))
            .collect();
    }
    all
}

fn random(spec: &Spec, reach: i64, dice: &mut Dice) -> Option<String> {
    let (count, parts) = (dice.roll(3, 7), [1.0, 1.0, 2.0, 10.0][dice.roll(0, 3) as usize]);
    let mut points = |count: i64, parts: f64| {
        let most = reach * parts as i64;
        let mut number = || dice.roll(-most, most) as f64 / parts;
        Vec::from_iter((0..count).map(|_| format!("{},{}", number(), number()))).join(" ")
    };
    Some(match spec.kind {
        Kind::Pixel => points(1, 1.0),
        Kind::Point => points(1, parts),
        Kind::Window => points(2, parts),
        Kind::Polygon { .. } => points(count, 1.0),
        Kind::Points { .. } | Kind::ExactPolygon { .. } => points(count, parts),
        Kind::Radius { .. } => dice.roll(0, reach).to_string(),
        Kind::Integer { min, .. } if spec.class != Class::Convention => {
            dice.roll(min, min + 11).to_string()
        }
        Kind::Number { .. } => ["0.5", "1", "2.2"][dice.roll(0, 2) as usize].to_owned(),
        Kind::PaletteColor => dice.roll(0, 3).to_string(),
        Kind::Picture { .. } | Kind::Pattern => {
            let mut cell = |_| b".....##23"[dice.roll(0, 8) as usize] as char;
            Vec::from_iter((0..count).map(|_| String::from_iter((0..8).map(&mut cell)))).join("/")
        }
        Kind::Directions => {
            let mut ways = ["E", "N", "W", "S"];
            (1..4).for_each(|index| ways.swap(index, dice.roll(0, index as i64) as usize));
            ways.join(",")
        }
        _ => return None,
    })
}

/// Where an `int` could overflow, or a sum of doubles drift.
pub(super) const LARGE: &[&str] = &[
    "line-equation --from -10000,9999 --to 10000,-3334",
    "line-equation --from 9997,-10000 --to 10000,10000 --along x --round floor",
    "dda --from -10000,10000 --to 10000,3001",
    "dda --from -10000,1 --to 9998,3334 --round floor",
    "dda --from 0,0 --to 9996,1666 --increment-decimals 9",
    "dda --from -10000,10000 --to 10000,3001 --arithmetic f32",
    "dda --from 0,0 --to 12,1 --arithmetic f64",
    "bresenham --from 10000,-10000 --to -9999,10000",
    "bresenham --from 10000,-10000 --to -9999,10000 --form error",
    "midpoint-line --from 10000,-10000 --to -9999,10000 --form evaluate",
    "run-slice --from -10000,3 --to 10000,-7777",
    "wu-line --from -10000,3 --to 10000,-7777",
    "circle-equation --radius 10000",
    "midpoint-circle --radius 10000",
    "bresenham-circle --radius 10000 --update after",
    "midpoint-ellipse --rx 10000 --ry 9999",
    "midpoint-ellipse --rx 10000 --ry 3 --switch midpoint",
    "bezier --points \"-10000,0 0,10000 9999.5,-10000 10000,10000\" --segments 256",
    "scanline-fill --polygon \"9000,0 9003,0 10000,3000 9998,3000\"",
    "flood-fill --size 100,100 --seed 0,0",
    "cohen-sutherland --from -10000,-9999.999 --to 10000,9999.7 --window \"0.1,0.1 0.7,9\"",
    "liang-barsky --from 0.1,0.7 --to 0.7,0.1 --window \"0.4,0.4 9,9\"",
];
