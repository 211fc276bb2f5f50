use std::fmt;

/// Why a problem cannot be read or run. The message names the option and the value at fault,
/// and shows a form that works.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub(crate) option: Option<&'static str>,
    pub(crate) value: Option<String>,
    /// A clause in lower case with no final period.
    pub(crate) reason: String,
    /// Words that would work in place of the faulty ones.
    pub(crate) remedy: Option<String>,
}

impl Error {
    pub(crate) fn new(reason: impl Into<String>) -> Self {
        Self { option: None, value: None, reason: reason.into(), remedy: None }
    }

    pub(crate) fn blaming(option: &'static str, reason: impl Into<String>) -> Self {
        Self { option: Some(option), ..Self::new(reason) }
    }

    pub(crate) fn with_value(self, value: &str) -> Self {
        Self { value: Some(shorten(value)), ..self }
    }

    pub(crate) fn with_remedy(self, remedy: impl Into<String>) -> Self {
        Self { remedy: Some(remedy.into()), ..self }
    }

    /// The name of the option at fault, without its dashes.
    pub fn option(&self) -> Option<&str> {
        self.option
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.option, &self.value) {
            (Some(option), Some(value)) => write!(f, "--{option} \"{value}\": ")?,
            (Some(option), None) => write!(f, "--{option}: ")?,
            (None, _) => {}
        }
        f.write_str(&self.reason)?;
        match &self.remedy {
            Some(remedy) => write!(f, ". Try: {remedy}"),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Error {}

/// A user's text, cut to fit in a message.
pub(crate) fn shorten(text: &str) -> String {
    const LONGEST: usize = 48;
    let printable = |character: char| if character.is_control() { ' ' } else { character };
    let mut short: String = text.chars().take(LONGEST).map(printable).collect();
    if text.chars().nth(LONGEST).is_some() {
        short.push('…');
    }
    short
}

/// ` (did you mean "…"?)` if a known name is close to the one typed, and otherwise nothing.
pub(crate) fn did_you_mean<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let typed = shorten(typed).to_lowercase();
    let scored = known.into_iter().map(|name| (strsim::jaro_winkler(&typed, name), name));
    match scored.max_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((similarity, name)) if similarity > 0.8 => format!(" (did you mean \"{name}\"?)"),
        _ => String::new(),
    }
}
