//! Our readers, fed our own examples with seeded damage. `MUTATIONS` makes it longer.

use super::READERS;
use crate::problem::exercise::Dice;

const PIECES: &str = "@ @,@;@\n@\t@\"@(@)@[@/@-@−@0@1@.@.000000001@99999999999999999@e9@=@#@|@é@\\";

/// What the fuzzer has found, by reader.
const FINDINGS: &[(&str, &[u8])] = &[
    ("lesson", b"version = 1\n[[slide]]\ntitle = 'a'\n[[slide]]\nproblem = 'dda'\npractice = true"),
    ("lesson", b"version = 2\n[[slide]]\ntitle = 'a'\x0b"),
];

fn damaged(text: &str, dice: &mut Dice) -> String {
    let (mut characters, pieces) =
        (Vec::from_iter(text.chars()), Vec::from_iter(PIECES.split('@')));
    for _ in 0..dice.roll(1, 4) {
        let start = dice.roll(0, characters.len() as i64) as usize;
        let end = characters.len().min(start + dice.roll(0, 2) as usize);
        characters
            .splice(start..end, pieces[dice.roll(0, pieces.len() as i64 - 1) as usize].chars());
    }
    characters.into_iter().collect()
}

#[test]
fn every_reader_stands_damaged_input() {
    let rounds = std::env::var("MUTATIONS").map_or(200, |rounds| rounds.parse().unwrap());
    let mut dice = Dice(1);
    for reader in READERS {
        let seeds = (reader.seeds)();
        assert!(!seeds.is_empty(), "{}", reader.name);
        seeds
            .iter()
            .cycle()
            .take(rounds)
            .for_each(|seed| (reader.feed)(damaged(seed, &mut dice).as_bytes()));
    }
}

#[test]
fn what_the_fuzzer_found_stays_mended() {
    for (name, bytes) in FINDINGS {
        (READERS.iter().find(|reader| reader.name == *name).unwrap().feed)(bytes);
    }
}
