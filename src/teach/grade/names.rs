//! How course platforms, and people, put a student's name into a file's.

use crate::catalog::ALL;

/// What a platform wrote into the name of a file or a folder.
#[derive(Clone, Default)]
pub(super) struct Label {
    pub student: String,
    /// Tells students of one name apart.
    pub id: Option<u64>,
    /// Rises with the time of the upload.
    pub stamp: Option<u64>,
    pub is_late: bool,
    /// The student's own name for the file.
    pub rest: String,
}

pub(super) fn platform_label(name: &str) -> Option<Label> {
    moodle(name).or_else(|| blackboard(name)).or_else(|| canvas(name))
}

/// `Student B_502_assignsubmission_file_lines.csv`, or the same as a folder.
fn moodle(name: &str) -> Option<Label> {
    let (before, after) = name.split_once("_assignsubmission_")?;
    let (student, id) = before.rsplit_once('_')?;
    let rest = after.split_once('_').map_or("", |(_, rest)| rest).to_owned();
    Some(Label {
        student: student.to_owned(),
        id: Some(id.parse().ok()?),
        rest,
        ..Label::default()
    })
}

/// `Homework 1_studentd_attempt_2026-01-31-09-05-00_lines.csv`.
fn blackboard(name: &str) -> Option<Label> {
    let (before, after) = name.split_once("_attempt_")?;
    let (time, rest) = after.split_at_checked("2026-01-31-09-05-00".len())?;
    Some(Label {
        student: before.rsplit_once('_')?.1.to_owned(),
        stamp: Some(time.replace('-', "").parse().ok()?),
        rest: rest.trim_start_matches('_').to_owned(),
        ..Label::default()
    })
}

/// `studenta_LATE_501_9007_lines.csv`, and `studenta_501_text.html` for what was typed in.
fn canvas(name: &str) -> Option<Label> {
    let words = Vec::from_iter(name.split('_'));
    let at = words.iter().position(|word| word.parse::<u64>().is_ok())?;
    let is_late = at > 1 && words[at - 1].eq_ignore_ascii_case("late");
    let student = words[..at - usize::from(is_late)].join("_");
    let (stamp, rest) = match words[at + 1..] {
        ["text.html" | "link.html"] => (None, at + 1),
        [stamp, _, ..] => (Some(stamp.parse().ok()?), at + 2),
        _ => return None,
    };
    let (id, rest) = (words[at].parse().ok(), words[rest..].join("_"));
    // As `homework_2026_01_31.csv` and `IMG_2026_0131_1.jpg` are not.
    let is_work =
        student.is_empty() || student.contains(char::is_alphabetic) && is_impersonal(&student);
    let is_name = !is_work && (words[at].len() > 2 || stamp > Some(99));
    is_name.then_some(Label { student, id, stamp, is_late, rest })
}

pub(super) fn stem(name: &str) -> &str {
    let is_extension = |end: &str| end.len() <= 5 && end.chars().all(|c| c.is_ascii_alphanumeric());
    name.rsplit_once('.')
        .filter(|(stem, end)| !stem.is_empty() && is_extension(end))
        .map_or(name, |it| it.0)
}

/// Takes the ` (2)` off a stem, which a browser adds to a name that it has already.
pub(super) fn without_copy(stem: &str) -> (&str, u64) {
    let copy = || {
        let (base, number) = stem.strip_suffix(')')?.rsplit_once('(')?;
        Some((base.trim_end(), number.parse().ok()?))
    };
    copy().unwrap_or((stem, 0))
}

const WORK_WORDS: &str = "answer problem question exercise task table sheet worksheet homework hw \
    lab assignment solution submission download work week part step line circle ellipse fill clip \
    clipping final draft copy of my new old first second img image photo scan screenshot book untitled \
    note output result file";

fn is_work_word(word: &str) -> bool {
    let word = word.to_lowercase();
    let of_algorithms = ALL.iter().flat_map(|algorithm| algorithm.id.split('-'));
    let mut known = WORK_WORDS.split(' ').chain(of_algorithms);
    // One of the algorithms has the name of many people.
    word != "wu" && known.any(|known| word == known || word.strip_suffix('s') == Some(known))
}

/// Whether a name tells only of the work, as `answer-2` does. A long number may be a student's.
pub(super) fn is_impersonal(stem: &str) -> bool {
    let mut words = stem.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    let is_short = stem.chars().filter(char::is_ascii_digit).count() <= 2;
    if !stem.contains(char::is_alphabetic) {
        return is_short;
    }
    words.all(|word| {
        is_work_word(word) || is_short && ["p", "q", "v"].contains(&&*word.to_lowercase())
    })
}

/// `studentc_answer-2 (1)` is a file of `studentc`.
pub(super) fn person_in(stem: &str) -> &str {
    let stem = without_copy(stem).0;
    let is_tail = |&(at, _): &(usize, &str)| {
        let tail = &stem[at + 1..];
        at > 0 && tail.starts_with(char::is_alphabetic) && tail.len() > 1 && is_impersonal(tail)
    };
    stem.match_indices(['_', '-']).find(is_tail).map_or(stem, |(at, _)| stem[..at].trim_end())
}

const PLAIN_LETTERS: &str = "a:àáâãäåāăąǎạảấầẩẫậắằẳẵặ c:çćĉċč d:ďđð e:èéêëēĕėęěẹẻẽếềểễệ g:ĝğġģ h:ĥħ \
    i:ìíîïĩīĭįıǐỉị j:ĵ k:ķ l:ĺļľŀł n:ñńņň o:òóôõöøōŏőơǒọỏốồổỗộớờởỡợ r:ŕŗř s:śŝşšș t:ţťŧț \
    u:ùúûüũūŭůűųưǔụủứừửữự w:ŵ y:ýÿŷỳỵỷỹ z:źżž ae:æ oe:œ ss:ß th:þ";

/// In lower case, with no spaces, punctuation or accents.
pub(super) fn folded(name: &str) -> String {
    let mut plain = String::new();
    for letter in name.to_lowercase().chars().filter(|c| c.is_alphanumeric()) {
        let mut sets = PLAIN_LETTERS.split(' ').filter_map(|set| set.split_once(':'));
        match (!letter.is_ascii()).then(|| sets.find(|(_, set)| set.contains(letter))).flatten() {
            Some((base, _)) => plain.push_str(base),
            None => plain.push(letter),
        }
    }
    if plain.is_empty() { name.to_owned() } else { plain }
}
