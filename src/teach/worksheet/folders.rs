//! Names for the students' folders that are safe on every system, whatever the roster holds.

use std::collections::HashSet;

use super::roster::Name;

/// In characters. At four bytes each, that is within every system's limit.
const LONGEST: usize = 50;

/// All different, even where capitals do not count.
pub(super) fn for_students(names: &[Name]) -> Vec<String> {
    let mut taken = HashSet::new();
    let unique = |name: &Name| {
        let stem = safe(name.as_str());
        let (mut folder, mut copy) = (stem.clone(), 1);
        while !taken.insert(folder.to_uppercase()) {
            copy += 1;
            folder = format!("{stem} {copy}");
        }
        folder
    };
    names.iter().map(unique).collect()
}

fn safe(name: &str) -> String {
    // Accents, and the joining signs of Indic and Thai writing, do not count as letters.
    let is_kept = |c: char| {
        c.is_alphanumeric() || matches!(c, '-' | '\u{300}'..='\u{36f}' | '\u{900}'..='\u{eff}')
    };
    let words = Vec::from_iter(name.split(|c| !is_kept(c)).filter(|word| !word.is_empty()));
    let cut = String::from_iter(words.join(" ").chars().take(LONGEST));
    let stem = cut.trim_matches([' ', '-']);
    if stem.is_empty() || is_device(stem) {
        format!("student {stem}").trim_end().to_owned()
    } else {
        stem.to_owned()
    }
}

/// Windows keeps these names for itself.
fn is_device(name: &str) -> bool {
    let letters = name.trim_end_matches(char::is_numeric).to_ascii_uppercase();
    ["CON", "PRN", "AUX", "NUL", "COM", "LPT"].contains(&letters.as_str())
}
