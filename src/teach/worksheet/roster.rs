//! The students' names, from a plain list or from a table with a heading over them.

use std::collections::HashMap;
use std::slice;

use serde::{Deserialize, Serialize};

use crate::problem::{Error, shorten};

const MOST_STUDENTS: usize = 1000;
const LONGEST_NAME: usize = 100;
/// A title may stand above the headings.
const MOST_ROWS_ABOVE: usize = 10;

// Headings, in small letters and with nothing but letters.
const WHOLE: &str = "studentname fullname student students name names displayname nombre nome naam \
    姓名 氏名 名前 이름 성명 фио";
const GIVEN: &str = "firstname givenname forename first vorname prénom nombre voornaam имя name";
const FAMILY: &str = "lastname surname familyname last nachname nom nomdefamille apellido apellidos \
    achternaam фамилия name";
/// Rows of a Canvas gradebook that are no student.
const NOBODY: [&str; 2] = ["Points Possible", "Student, Test"];

/// One line of text that is not empty, with single spaces.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Name(String);

impl Name {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

struct Row {
    line: usize,
    cells: Vec<String>,
}

/// In the order of the text.
pub(crate) fn read(text: &str) -> Result<Vec<Name>, Error> {
    let refuse = |reason| Error::blaming("students", reason);
    if text.contains('\0') {
        return Err(refuse("the roster is not text; save it as CSV".to_owned()));
    }
    let table = [b'\t', b';', b','].into_iter().find_map(|separator| headed(text, separator));
    let written = table.map_or_else(|| listed(text), Ok).map_err(refuse)?;
    let (mut names, mut lines) = (Vec::new(), HashMap::new());
    for (line, text) in written {
        let name = tidy(&text);
        if !name.contains(char::is_alphanumeric) || NOBODY.contains(&name.as_str()) {
            continue;
        }
        if name.chars().count() > LONGEST_NAME {
            return Err(refuse(format!(
                "line {line}: a name has at most {LONGEST_NAME} characters"
            )));
        }
        if let Some(first) = lines.insert(name.to_lowercase(), line) {
            return Err(refuse(format!(
                "lines {first} and {line} both name \"{}\"; remove one, or add something that tells them apart",
                shorten(&name)
            )));
        }
        names.push(Name(name));
    }
    match names.len() {
        0 => Err(refuse("the roster names no student; write one on each line".to_owned())),
        1..=MOST_STUDENTS => Ok(names),
        count => Err(refuse(format!(
            "the roster has {count} students, and the limit is {MOST_STUDENTS}"
        ))),
    }
}

fn tidy(text: &str) -> String {
    let is_gap =
        |c: char| c.is_whitespace() || c.is_control() || matches!(c, '\u{feff}' | '\u{200b}');
    Vec::from_iter(text.split(is_gap).filter(|word| !word.is_empty())).join(" ")
}

fn rows(text: &str, separator: u8) -> impl Iterator<Item = Row> {
    let mut reader = csv::ReaderBuilder::new();
    reader.has_headers(false).flexible(true).delimiter(separator);
    reader.from_reader(text.as_bytes()).into_records().flatten().map(|record| {
        // A record's position is that of the blank lines before it.
        let (line, byte) = record.position().map_or((1, 0), |at| (at.line(), at.byte()));
        let blanks = text.bytes().skip(byte as usize).take_while(|&byte| byte == b'\n').count();
        Row { line: line as usize + blanks, cells: record.iter().map(tidy).collect() }
    })
}

/// Each name with its line, if this is a table in which a heading tells where the names are.
fn headed(text: &str, separator: u8) -> Option<Vec<(usize, String)>> {
    // `B, Student` is a name in a plain list, though it holds the word of a heading.
    let is_name = |row: &Row| {
        let line = text.lines().nth(row.line - 1).unwrap_or_default();
        row.cells.len() == 2 && line.contains(", ") && row.cells.contains(&"Student".to_owned())
    };
    let mut rows = rows(text, separator);
    let (columns, headings) = (rows.by_ref().take(MOST_ROWS_ABOVE))
        .filter(|row| row.cells.len() > 1 && !is_name(row))
        .find_map(|row| Some((name_columns(&row.cells)?, row.cells)))?;
    let name = |Row { line, cells }| {
        (line, Vec::from_iter(columns.iter().filter_map(|&at| cells.get(at).cloned())).join(" "))
    };
    Some(rows.filter(|row| row.cells != headings).map(name).collect())
}

/// The column of whole names, or those of given and of family names.
fn name_columns(cells: &[String]) -> Option<Vec<usize>> {
    let letters = |cell: &String| cell.to_lowercase().replace([' ', '_', '-', ':', '*', '.'], "");
    let headings = Vec::from_iter(cells.iter().map(letters));
    let find = |known: &str| {
        known.split(' ').find_map(|word| headings.iter().position(|heading| heading == word))
    };
    match (find(GIVEN), find(FAMILY)) {
        (Some(given), Some(family)) if given != family => Some(vec![given, family]),
        _ => find(WHOLE).map(|whole| vec![whole]),
    }
}

/// A name on each line, perhaps under a heading. One comma may part a family name from a given one.
fn listed(text: &str) -> Result<Vec<(usize, String)>, String> {
    let lines = (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.starts_with('#'));
    let name = |(line, text): (usize, &str)| {
        let text = text.trim_end_matches([',', ';']);
        let cells = rows(text, b',').next().map(|row| row.cells).unwrap_or_default();
        let is_data = |cell: &String| cell.contains(|c: char| c.is_ascii_digit() || c == '@');
        if text.contains(['\t', ';'])
            || cells.len() > 2
            || cells.len() == 2 && cells.iter().any(is_data)
        {
            return Err(format!(
                "line {line} has several columns, and no heading tells which has the names; put \"Name\" above that one"
            ));
        }
        Ok((line, cells.join(", ")))
    };
    let mut names: Vec<(usize, String)> = lines.map(name).collect::<Result<_, _>>()?;
    let is_heading = |(_, text): &(usize, String)| name_columns(slice::from_ref(text)).is_some();
    if let Some(heading) = names.iter().take(MOST_ROWS_ABOVE).position(is_heading) {
        names.drain(..=heading);
    }
    Ok(names)
}
