//! What the gradebook says beside a student's marks. Problems go by their numbers, from 1.

use std::fmt::{self, Display};

pub(crate) enum Note {
    NothingHandedIn,
    Missing(Vec<usize>),
    Late,
    /// With the platform's number for this one.
    Namesake(Option<u64>),
    /// With the names on the roster that it could mean.
    NoSheet(Vec<String>),
    Unmarked {
        source: String,
        reason: String,
    },
    /// Much of what stands beside a marked table belongs to no run.
    PartlyMarked {
        source: String,
    },
    Replaced {
        problem: usize,
        taken: String,
        earlier: Vec<String>,
    },
    Repeated {
        problem: usize,
        taken: String,
        others: Vec<String>,
    },
    Undecided {
        problem: usize,
        sources: Vec<String>,
    },
    Borrowed {
        source: String,
        owner: String,
        problem: usize,
    },
}

impl Note {
    pub fn needs_look(&self) -> bool {
        !matches!(
            self,
            Self::NothingHandedIn
                | Self::Missing(_)
                | Self::Late
                | Self::Replaced { .. }
                | Self::Repeated { .. }
        )
    }

    /// What the student may read of it, which names no one else.
    pub fn for_student(&self) -> Option<String> {
        match self {
            Self::Missing(_) | Self::Late | Self::Namesake(_) => None,
            Self::NoSheet(_) => {
                Some("Your name was not matched to a sheet, so nothing is marked yet.".to_owned())
            }
            Self::Borrowed { source, .. } => {
                Some(format!("{source} fits a problem that is not on your sheet."))
            }
            _ => Some(self.to_string()),
        }
    }
}

impl Display for Note {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.needs_look() {
            out.write_str("Needs a look: ")?;
        }
        match self {
            Self::NothingHandedIn => write!(out, "Nothing was handed in."),
            Self::Missing(numbers) => {
                let list = Vec::from_iter(numbers.iter().map(usize::to_string)).join(", ");
                write!(out, "Missing: problem{} {list}.", if numbers.len() == 1 { "" } else { "s" })
            }
            Self::Late => write!(out, "Handed in late."),
            Self::Namesake(Some(id)) => {
                write!(out, "several students have this name; this is number {id}.")
            }
            Self::Namesake(None) => write!(out, "several students have this name."),
            Self::NoSheet(names) if names.is_empty() => {
                write!(out, "the name is not on the roster, so nothing is marked.")
            }
            Self::NoSheet(names) => {
                write!(
                    out,
                    "the name may mean \"{}\", so nothing is marked.",
                    names.join("\" or \"")
                )
            }
            Self::Unmarked { source, reason } => write!(out, "{source} is not marked: {reason}."),
            Self::PartlyMarked { source } => write!(out, "{source} holds more than was marked."),
            Self::Replaced { problem, taken, earlier } => write!(
                out,
                "Problem {problem}: took the later upload, {taken}, in place of {}.",
                earlier.join(" and ")
            ),
            Self::Repeated { problem, taken, others } => {
                write!(
                    out,
                    "Problem {problem}: took {taken}; it is also in {}.",
                    others.join(" and ")
                )
            }
            Self::Undecided { problem, sources } => write!(
                out,
                "problem {problem} has different answers in {}, and nothing shows which is the later.",
                sources.join(" and ")
            ),
            Self::Borrowed { source, owner, problem } => {
                write!(out, "{source} answers someone else's problem, number {problem} of {owner}.")
            }
        }
    }
}
