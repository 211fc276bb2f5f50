//! Gives each sheet its problems. A seed promises the same deal in every release, and a student
//! who joins the end of the roster changes no other's sheet.

use std::collections::{HashSet, VecDeque};

use super::{Item, Plan};
use crate::problem::exercise::{Dice, Level};
use crate::problem::{Error, Problem};
use crate::teach::generate::{self, MOST_PROBLEMS};

/// On all sheets together.
const MOST_IN_ALL: usize = 6000;

pub(super) struct Deal {
    /// The problems of each sheet.
    pub hands: Vec<Vec<Problem>>,
    /// Clauses, for the algorithms that had too few problems to go around.
    pub shortages: Vec<String>,
}

pub(super) fn deal(items: &[Item], plan: &Plan) -> Result<Deal, Error> {
    let (each, sheets) = (items.len(), plan.students.len().max(1));
    if !(1..=MOST_PROBLEMS).contains(&each) {
        return Err(Error::new(format!(
            "a sheet takes 1 to {MOST_PROBLEMS} problems, and not {each}"
        )));
    }
    if each * sheets > MOST_IN_ALL {
        return Err(Error::new(format!(
            "{each} problems for each of {sheets} students are more than the limit of {MOST_IN_ALL} in all"
        )));
    }
    let own = Vec::from_iter(items.iter().map(|item| item.problem().clone()));
    let mut deal = Deal { hands: vec![own; sheets], shortages: Vec::new() };
    for (index, places) in (0..).zip(random_places(items)) {
        let (course, count) = (items[places[0]].problem(), places.len());
        // With one seed, two algorithms for lines would get the same lines.
        let seed = plan.seed ^ (index << 32);
        let hands = if plan.students.is_empty() {
            vec![generate::problems(course, plan.level, seed, count)?]
        } else {
            hands(course, plan.level, seed, [sheets, count], &mut deal.shortages)?
        };
        for (sheet, hand) in deal.hands.iter_mut().zip(hands) {
            places.iter().zip(hand).for_each(|(&place, problem)| sheet[place] = problem);
        }
    }
    Ok(deal)
}

/// The places of the random items, with those that are alike together.
fn random_places(items: &[Item]) -> Vec<Vec<usize>> {
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for (place, item) in items.iter().enumerate().filter(|(_, item)| item.is_random()) {
        match groups.iter_mut().find(|group| items[group[0]] == *item) {
            Some(group) => group.push(place),
            None => groups.push(vec![place]),
        }
    }
    groups
}

/// No problem is dealt twice until all have been. Then they are shuffled and dealt again.
fn hands(
    course: &Problem,
    level: Level,
    seed: u64,
    [sheets, count]: [usize; 2],
    shortages: &mut Vec<String>,
) -> Result<Vec<Vec<Problem>>, Error> {
    let reach = 3 * count;
    let mut pool = generate::up_to(course, level, seed, sheets * count + reach)?;
    let shortage = generate::shortage(course.algorithm, pool.len());
    if pool.len() < count {
        return Err(Error::new(shortage));
    }
    let (mut deck, mut dice) = (VecDeque::from(pool.clone()), Dice(!seed));
    if pool.len() < sheets * count {
        shortages.push(shortage);
    }
    let hand = |_| {
        if deck.len() < count {
            for last in (1..pool.len()).rev() {
                pool.swap(last, dice.roll(0, last as i64) as usize);
            }
            deck = pool.iter().cloned().collect();
        }
        take_unlike(&mut deck, count, reach)
    };
    Ok((0..sheets).map(hand).collect())
}

/// Prefers different shapes among the first `reach`, so that a student works no radius twice.
fn take_unlike(deck: &mut VecDeque<Problem>, count: usize, reach: usize) -> Vec<Problem> {
    let mut shapes = HashSet::new();
    let take = |_| {
        let is_new = |problem| !shapes.contains(&generate::shape(problem));
        let problem = deck.remove(deck.iter().take(reach).position(is_new).unwrap_or(0))?;
        shapes.insert(generate::shape(&problem));
        Some(problem)
    };
    (0..count).filter_map(take).collect()
}
