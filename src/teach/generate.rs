//! Random problems, the same for the same seed on every platform and in every release.

use std::collections::HashSet;

use crate::catalog::{self, ALL};
use crate::problem::exercise::{Dice, Exercise, Level};
use crate::problem::{Algorithm, Class, Error, Problem, Spec};

pub(crate) const MOST_PROBLEMS: usize = 500;
/// After so many used shapes in a row, all are taken to have had their turn.
const MOST_REPEATS: usize = 40;

/// So many different problems for the algorithm of `template`, under its settings and conventions.
/// A longer list starts with a shorter one.
pub(crate) fn problems(
    template: &Problem,
    level: Level,
    seed: u64,
    count: usize,
) -> Result<Vec<Problem>, Error> {
    exercise_of(template.algorithm)?;
    check_count(count)?;
    let problems = up_to(template, level, seed, count)?;
    match problems.len() {
        found if found == count => Ok(problems),
        found => Err(refusal(count, shortage(template.algorithm, found), found)),
    }
}

pub(crate) fn check_count(count: usize) -> Result<(), Error> {
    if (1..=MOST_PROBLEMS).contains(&count) {
        return Ok(());
    }
    Err(refusal(count, format!("it must be from 1 to the limit of {MOST_PROBLEMS}"), 10))
}

fn refusal(count: usize, reason: String, most: usize) -> Error {
    Error::blaming("count", reason)
        .with_value(&count.to_string())
        .with_remedy(format!("--count {most}"))
}

pub(crate) fn shortage(algorithm: &Algorithm, found: usize) -> String {
    format!("{} has only {found} different problems at this level", algorithm.id)
}

pub(crate) fn exercise_of(algorithm: &Algorithm) -> Result<&'static Exercise, Error> {
    algorithm.exercise.ok_or_else(|| {
        let others: Vec<&str> =
            ALL.iter().filter(|other| other.exercise.is_some()).map(|other| other.id).collect();
        Error::new(format!("{} has no exercises; these do: {}", algorithm.id, others.join(", ")))
    })
}

/// What tells two problems' tables apart. The same curve about another center has the same table.
pub(crate) fn shape(problem: &Problem) -> Vec<(&'static str, String)> {
    let given = problem.given().filter(|(spec, _)| !problem.algorithm.is_center(spec));
    given.map(|(spec, value)| (spec.id, value.text())).collect()
}

/// As [`problems`], but with no limit, and fewer if there are no more.
pub(crate) fn up_to(
    template: &Problem,
    level: Level,
    seed: u64,
    count: usize,
) -> Result<Vec<Problem>, Error> {
    let (id, exercise) = (template.algorithm.id, exercise_of(template.algorithm)?);
    let (mut dice, mut seen, mut problems) = (Dice(seed), HashSet::new(), Vec::new());
    let (mut shapes, mut repeats) = (HashSet::new(), 0);
    for _ in 0..100 * count + 1000 {
        let inputs = (exercise.generate)(level, &mut dice);
        let mut problem = catalog::parse(&format!("{id} {inputs}"))?;
        if repeats == MOST_REPEATS {
            (shapes, repeats) = (HashSet::new(), 0);
        }
        // A shape that was used waits for a new round.
        if !shapes.insert(shape(&problem)) {
            repeats += 1;
            continue;
        }
        repeats = 0;
        if seen.insert(inputs) {
            let is_rule = |spec: &Spec| spec.class != Class::Input && !spec.only_shows;
            for (spec, value) in template.given().filter(|(spec, _)| is_rule(spec)) {
                problem.insist(spec, value.clone());
            }
            problems.push(problem);
        }
        if problems.len() == count {
            break;
        }
    }
    Ok(problems)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lists() -> impl Iterator<Item = Vec<Problem>> {
        let templates = ALL
            .iter()
            .filter(|algorithm| algorithm.exercise.is_some())
            .map(|algorithm| catalog::parse(algorithm.id).unwrap());
        templates.flat_map(|template| {
            Level::ALL.map(|level| problems(&template, level, 2026, 12).unwrap())
        })
    }

    #[test]
    fn every_problem_runs_and_can_be_worked_by_hand() {
        for problem in lists().flatten() {
            assert!(problem.run().unwrap().count() <= 60, "{problem}");
        }
    }

    #[test]
    fn each_radius_has_its_turn_before_one_comes_again() {
        let circles = problems(&catalog::parse("midpoint-circle").unwrap(), Level::Plain, 1, 500);
        let radii = circles
            .unwrap()
            .into_iter()
            .take(8)
            .map(|circle| circle.value_of("radius").unwrap().text());
        assert_eq!(radii.collect::<HashSet<_>>().len(), 8);
    }

    /// The first outputs of the reference SplitMix64 for seed 0 are e220a8397b1dcdaf and 6e789e6aa1b965f4.
    #[test]
    fn the_dice_are_splitmix64() {
        let mut dice = Dice(0);
        assert_eq!(
            [dice.roll(0, 0xffff_ffff), dice.roll(0, 0xffff_ffff)],
            [0x7b1d_cdaf, 0xa1b9_65f4]
        );
    }

    /// The fixture is a promise to those who keep a seed: add to it, and never change a line.
    #[test]
    fn a_seed_gives_the_problems_that_it_always_gave() {
        let today: Vec<String> = lists()
            .flat_map(|list| list.into_iter().take(4))
            .map(|problem| problem.to_string())
            .collect();
        let promised: Vec<&str> =
            include_str!("../../tests/fixtures/problems-seed-2026.txt").lines().collect();
        assert!(promised == today, "the problems are now:\n{}", today.join("\n"));
    }
}
