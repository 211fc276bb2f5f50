//! Joins the names in paths to the names on the sheets, and never by a guess.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ops::Range;

use super::Note;
use super::names::folded;
use super::uploads::Upload;
use crate::teach::assignment::{Assignment, Sheet};

const MOST_WORDS: usize = 8;

/// All that one student handed in.
pub(crate) struct Submission {
    pub(super) student: String,
    pub(super) roster_name: Option<String>,
    /// The indices of the student's problems. Empty if the name fits no one sheet.
    pub(super) problems: Range<usize>,
    pub(super) uploads: Vec<Upload>,
    pub(super) notes: Vec<Note>,
}

pub(super) struct Roster<'a> {
    sheets: &'a [Sheet],
    /// Each way to write a name, with the sheets that it may mean.
    spellings: HashMap<String, BTreeSet<usize>>,
}

impl<'a> Roster<'a> {
    pub fn new(assignment: &'a Assignment) -> Self {
        let mut spellings = HashMap::<_, BTreeSet<_>>::new();
        for (index, Sheet { student, .. }) in assignment.roster.iter().enumerate() {
            let mut words = words(student);
            // Any word may start the last name.
            for _ in 0..words.len().min(MOST_WORDS) {
                let name = words.concat();
                // Some platforms drop a letter with its accent.
                let ascii = name.replace(|c: char| !c.is_ascii(), "");
                let dropped = (2 * ascii.len() > name.len()).then_some(ascii);
                for spelling in dropped.into_iter().chain([name]) {
                    spellings.entry(folded(&spelling)).or_default().insert(index);
                }
                words.rotate_left(1);
            }
        }
        Self { sheets: &assignment.roster, spellings }
    }

    pub fn matches(&self, name: &str) -> Vec<usize> {
        let all = Vec::from_iter(self.spellings.get(&folded(name)).into_iter().flatten().copied());
        let exact = all.iter().find(|&&index| self.sheets[index].student == name);
        exact.map_or(all.clone(), |&index| vec![index])
    }
}

fn words(name: &str) -> Vec<&str> {
    name.split(|c: char| c.is_whitespace() || c == ',').filter(|word| !word.is_empty()).collect()
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Owner {
    Listed(usize),
    Named(String),
}

/// In the order of the names.
pub(super) fn submissions(uploads: Vec<Upload>, assignment: &Assignment) -> Vec<Submission> {
    let roster = Roster::new(assignment);
    let full_names: HashMap<String, String> = uploads
        .iter()
        .filter_map(|upload| Some((upload.label.student.clone(), upload.full_name.clone()?)))
        .collect();
    let matches = |name: &str| match (roster.matches(name), full_names.get(name)) {
        (none, Some(full)) if none.is_empty() => roster.matches(full),
        (found, _) => found,
    };
    let mut owned: BTreeMap<Owner, Vec<Upload>> =
        (0..roster.sheets.len()).map(|index| (Owner::Listed(index), Vec::new())).collect();
    for upload in uploads {
        let name = &upload.label.student;
        let owner = match matches(name)[..] {
            [index] => Owner::Listed(index),
            // Accents and digits stay apart, since they may be all that tells two students apart.
            _ => Owner::Named(words(&name.to_lowercase()).concat()),
        };
        owned.entry(owner).or_default().push(upload);
    }
    let mut all = Vec::new();
    for (owner, uploads) in owned {
        let ids = BTreeSet::from_iter(uploads.iter().filter_map(|upload| upload.label.id));
        let has_namesakes = ids.len() > 1;
        let mut by_id = BTreeMap::<Option<u64>, Vec<Upload>>::new();
        for upload in uploads {
            by_id.entry(upload.label.id.filter(|_| has_namesakes)).or_default().push(upload);
        }
        let sheet = if let Owner::Listed(index) = owner { roster.sheets.get(index) } else { None };
        if let Some(Sheet { student, problems }) = sheet.filter(|_| by_id.len() != 1) {
            let (student, problems) = (student.clone(), problems.clone());
            let roster_name = Some(student.clone());
            all.push(Submission { student, roster_name, problems, uploads: vec![], notes: vec![] });
        }
        for (id, uploads) in by_id {
            let (student, sheet) =
                (uploads[0].label.student.clone(), sheet.filter(|_| !has_namesakes));
            let mut notes = Vec::from_iter(has_namesakes.then_some(Note::Namesake(id)));
            let problems = match sheet {
                Some(sheet) => sheet.problems.clone(),
                None if roster.sheets.is_empty() => 0..assignment.problems.len(),
                None => {
                    let names = matches(&student).into_iter();
                    notes.push(Note::NoSheet(
                        names.map(|i| roster.sheets[i].student.clone()).collect(),
                    ));
                    0..0
                }
            };
            let roster_name = sheet.map(|sheet| sheet.student.clone());
            all.push(Submission { student, roster_name, problems, uploads, notes });
        }
    }
    all.sort_by_cached_key(|submission| folded(&submission.student));
    all
}
