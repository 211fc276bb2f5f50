//! Whose each file is, by its path.

use std::cmp::Ordering;
use std::collections::{HashMap, HashSet};

use super::kinds::may_hold_tables;
use super::names::{Label, is_impersonal, person_in, platform_label, stem, without_copy};
use super::roster::Roster;
use crate::files::bundle::{Member, is_archive};
use crate::files::decode;

pub(super) struct Upload {
    /// Its `rest` is the path below the student's name.
    pub label: Label,
    /// The name in Blackboard's receipt, whose files have only the user's.
    pub full_name: Option<String>,
    /// `None` for a receipt that says nothing else.
    pub bytes: Option<Result<Vec<u8>, String>>,
}

/// What a file's name tells of when it was handed in.
#[derive(Clone)]
pub(super) struct Version {
    stamp: Option<u64>,
    /// The name without its extension and its number as a copy.
    pub base: String,
    copy: u64,
}

impl Version {
    /// `stems` are those of all the student's files: `lines-1` is a copy only beside `lines`.
    pub fn of(label: &Label, stems: &HashSet<String>) -> Self {
        let (mut base, mut copy) = without_copy(stem(&label.rest));
        if let Some((first, Ok(number))) = base.rsplit_once('-').map(|(a, b)| (a, b.parse::<u64>()))
            && (stems.contains(first) || label.stamp.is_some() && first.ends_with(char::is_numeric))
        {
            (base, copy) = (first, copy.saturating_add(number));
        }
        Self { stamp: label.stamp, base: base.to_owned(), copy }
    }

    pub fn is_after(&self, other: &Self) -> bool {
        match self.stamp.zip(other.stamp).map(|(own, other)| own.cmp(&other)) {
            Some(Ordering::Greater) => true,
            Some(Ordering::Less) => false,
            _ => self.base == other.base && self.copy > other.copy,
        }
    }
}

pub(super) fn sort(mut members: Vec<Member>, roster: &Roster) -> Vec<Upload> {
    members.retain(|member| member.path.last().is_some_and(|name| name != "problems.txt"));
    let tree = Tree::new(&members);
    let label = |member| from_platform(member).unwrap_or_else(|| tree.by_hand(member, roster));
    let labels = Vec::from_iter(members.iter().map(label));
    let upload = |(Member { bytes, .. }, label): (Member, Label)| {
        let receipt = bytes.as_ref().ok().filter(|_| label.rest == ".txt").map(|it| decode(it));
        let Some(receipt) = receipt else {
            return Upload { label, full_name: None, bytes: Some(bytes) };
        };
        let named = receipt.lines().next().and_then(|line| line.strip_prefix("Name: "));
        let is_bare =
            ["no student submission text", "no student comments"].map(|it| receipt.contains(it));
        Upload {
            label: Label { rest: "Blackboard's receipt".to_owned(), ..label },
            full_name: named.and_then(|name| Some(name.rsplit_once(" (")?.0.to_owned())),
            bytes: is_bare.contains(&false).then_some(bytes),
        }
    };
    members.into_iter().zip(labels).map(upload).collect()
}

fn from_platform(Member { path, root, .. }: &Member) -> Option<Label> {
    // Above what the user named, only Moodle's folder of that one student can count.
    let first = root.saturating_sub(1);
    let (at, label) = (first..path.len()).find_map(|at| {
        let label = platform_label(&path[at])?;
        let is_file = at + 1 == path.len() || is_archive(&path[at]);
        let is_download =
            at <= *root && path[at + 1..].iter().any(|it| platform_label(it).is_some());
        (!is_download && (is_file || label.stamp.is_none())).then_some((at, label))
    })?;
    let own = [&label.rest].into_iter().chain(&path[at + 1..]).filter(|part| !part.is_empty());
    Some(Label { rest: Vec::from_iter(own.map(String::as_str)).join("/"), ..label.clone() })
}

/// Tells a class's folder from a student's, where no platform has named the files.
struct Tree<'a> {
    /// For each folder: how many files lie under it, and the persons' names next below.
    folders: HashMap<&'a [String], (usize, HashSet<&'a str>)>,
    /// A name that files have in several folders is the homework's.
    shared: HashSet<&'a str>,
}

impl<'a> Tree<'a> {
    fn new(members: &'a [Member]) -> Self {
        let (mut homes, mut shared) = (HashMap::new(), HashSet::new());
        for (name, folder) in members.iter().filter_map(|member| member.path.split_last()) {
            if *homes.entry(stem(name)).or_insert(folder) != folder {
                shared.insert(stem(name));
            }
        }
        let mut tree = Self { folders: HashMap::new(), shared };
        for Member { path, .. } in members {
            let mut below = None;
            for at in (0..path.len()).rev() {
                let is_telling = at + 1 < path.len() || may_hold_tables(&path[at]);
                below = tree.person(path, at).filter(|_| is_telling).or(below);
                let (count, persons) = tree.folders.entry(&path[..at]).or_default();
                *count += 1;
                persons.extend(below);
            }
        }
        tree
    }

    fn person(&self, path: &'a [String], at: usize) -> Option<&'a str> {
        let is_last = at + 1 == path.len();
        let name = if is_last || is_archive(&path[at]) { stem(&path[at]) } else { &path[at] };
        let is_shared = is_last && self.shared.contains(name);
        (!is_shared && !is_impersonal(without_copy(name).0)).then(|| person_in(name))
    }

    fn is_class(&self, Member { path, root, .. }: &Member, at: usize) -> bool {
        let Some((count, persons)) = self.folders.get(&path[..=at]) else { return false };
        let holds_all_of =
            |end: usize| self.folders.get(&path[..end]).is_some_and(|it| it.0 == *count);
        match persons.len() {
            0 => false,
            _ if at < *root => true,
            1 => holds_all_of(0) && (at == *root || at + 2 < path.len()),
            _ => holds_all_of(root + 1),
        }
    }

    fn by_hand(&self, member: &'a Member, roster: &Roster) -> Label {
        let Member { path, root, .. } = member;
        let persons = || (0..path.len()).filter_map(|at| Some((at, self.person(path, at)?)));
        let listed =
            persons().find(|(at, name)| at + 1 >= *root && !roster.matches(name).is_empty());
        // A file that lies loose in the class's folder is not that folder's own.
        let loose = (root + 1).min(path.len() - 1);
        let (at, student) = listed
            .or_else(|| persons().find(|&(at, _)| at + 1 >= *root && !self.is_class(member, at)))
            .unwrap_or((loose, without_copy(stem(&path[loose])).0));
        let rest = path[(at + 1).min(path.len() - 1)..].join("/");
        Label { student: student.to_owned(), rest, ..Label::default() }
    }
}
