//! A link to a step: a lesson slide's fields, and a mode, after the `#` of the page's address.

use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::lesson::{Look, LookFields, Slide, notes};
use crate::catalog;
use crate::problem::{Error, did_you_mean, limits, shorten};

const FIELDS: [&str; 19] = [
    "problem",
    "compare",
    "overlaid",
    "mode",
    "ask",
    "columns",
    "y_down",
    "title",
    "notes",
    "formatted",
    "show",
    "side",
    "zoom",
    "notation",
    "fractions",
    "practice",
    "until",
    "play",
    "step",
];
/// Room for the largest picture, and little enough to read at once.
const MOST_BYTES: usize = 1 << 20;
/// Quotes and brackets are encoded too, since mail and chat programs end a link at them.
const ENCODED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b',');

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Link {
    pub slide: Slide,
    pub mode: LinkMode,
    /// The names of fields that are not known, as a later release may write.
    pub unknown: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LinkMode {
    Explore,
    Compare,
    Practice,
    Check,
    Present,
}

const MODES: [(LinkMode, &str); 5] = [
    (LinkMode::Explore, "explore"),
    (LinkMode::Compare, "compare"),
    (LinkMode::Practice, "practice"),
    (LinkMode::Check, "check"),
    (LinkMode::Present, "present"),
];

#[derive(Debug, thiserror::Error)]
#[error("the link is damaged: {0}")]
pub(crate) struct LinkError(String);

/// What follows the `#`, if the text is a link. A problem may hold a `#` too, in a color.
pub(crate) fn fragment_in(text: &str) -> Option<&str> {
    let (page, fragment) = text.trim().trim_matches(['<', '>']).split_once('#')?;
    let is_link = fragment.contains("problem=") || page.contains("://") || page.ends_with(".html");
    (is_link && !page.contains(" --") && !page.contains('\n')).then_some(fragment)
}

impl Link {
    pub fn read(fragment: &str) -> Result<Self, LinkError> {
        Self::from_fields(&Fields::split(fragment).map_err(LinkError)?).map_err(LinkError)
    }

    fn from_fields(fields: &Fields) -> Result<Self, String> {
        let problem = |name| {
            let read = fields.get(name).map(catalog::parse).transpose();
            // A remedy may be a command, and the page has none.
            read.map_err(|error| {
                format!("in its field \"{name}\", {}", Error { remedy: None, ..error })
            })
        };
        let text = |name| fields.get(name).unwrap_or_default().to_owned();

        let own = problem("problem")?.ok_or("it has no field \"problem\"")?;
        let given = |name| fields.get(name).map(str::to_owned);
        let list = |text: &str| {
            text.split(',').filter(|id| !id.is_empty()).map(|id| id.trim().to_owned()).collect()
        };
        let look = LookFields {
            show: fields.get("show").map(list),
            side: given("side"),
            zoom: given("zoom"),
            notation: given("notation"),
            fractions: fields.switch("fractions")?,
            practice: fields.switch("practice")?,
        };
        let slide = Slide {
            title: text("title"),
            look: Look::read(&look, &own)?,
            problem: own,
            compare: problem("compare")?,
            overlaid: fields.switch("overlaid")?,
            step: fields.number("step")?.unwrap_or(0),
            until: fields.number("until")?,
            play: fields.switch("play")?,
            ask: fields.switch("ask")?,
            columns: list(&text("columns")),
            y_down: fields.switch("y_down")?,
            notes: if fields.switch("formatted")? {
                text("notes")
            } else {
                notes::from_plain(&text("notes"))
            },
        };
        slide.check_columns()?;
        limits::check_text(slide.title.len() + slide.notes.len())?;
        if let Some(until) = slide.until.filter(|&until| until < slide.step) {
            return Err(format!("until is {until}, which is before step {}", slide.step));
        }
        let mode = match fields.get("mode") {
            None => Self::usual_mode(&slide),
            Some(name) => mode_named(name)?,
        };
        let names = fields.0.iter().map(|(name, _)| name);
        let unknown = names.filter(|name| !FIELDS.contains(&name.as_str())).cloned().collect();
        Ok(Self { slide, mode, unknown })
    }

    fn usual_mode(slide: &Slide) -> LinkMode {
        if slide.compare.is_some() { LinkMode::Compare } else { LinkMode::Explore }
    }

    /// What to tell of a field that was passed over.
    pub fn warning(&self) -> Option<String> {
        let name = self.unknown.first()?;
        let guess = did_you_mean(name, FIELDS);
        Some(format!("the link's field \"{}\" is not known{guess}", shorten(name)))
    }
}

fn mode_named(name: &str) -> Result<LinkMode, String> {
    let found = MODES.iter().find(|(_, known)| name.eq_ignore_ascii_case(known));
    found.map(|&(mode, _)| mode).ok_or_else(|| {
        let known = MODES.map(|(_, known)| known).join(", ");
        format!("there is no mode \"{}\"; there are {known}", shorten(name))
    })
}

/// The fragment. It ends in the step, since a comma or a dot at its end would be taken for prose.
impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let slide = &self.slide;
        let text = |text: &str| (!text.is_empty()).then(|| text.to_owned());
        let switch = |is_on: bool| is_on.then(|| "true".to_owned());
        let mode =
            MODES.iter().find(|(mode, _)| *mode == self.mode && *mode != Self::usual_mode(slide));
        let (plain, look) = (notes::to_plain(&slide.notes), slide.look.fields());
        let values: [_; FIELDS.len()] = [
            Some(slide.problem.to_string()),
            slide.compare.as_ref().map(ToString::to_string),
            switch(slide.overlaid),
            mode.and_then(|(_, name)| text(name)),
            switch(slide.ask),
            text(&slide.columns.join(",")),
            switch(slide.y_down),
            text(&slide.title),
            text(plain.as_deref().unwrap_or(&slide.notes)),
            switch(plain.is_none()),
            look.show.map(|ids| ids.join(",")),
            look.side,
            look.zoom,
            look.notation,
            switch(look.fractions),
            switch(look.practice),
            slide.until.map(|until| until.to_string()),
            switch(slide.play),
            Some(slide.step.to_string()),
        ];
        let given = FIELDS.iter().zip(values).filter_map(|(name, value)| {
            Some(format!("{name}={}", utf8_percent_encode(&value?, ENCODED)))
        });
        f.write_str(&Vec::from_iter(given).join("&"))
    }
}

/// Names and values, decoded.
struct Fields(Vec<(String, String)>);

impl Fields {
    fn split(fragment: &str) -> Result<Self, String> {
        if fragment.len() > MOST_BYTES {
            return Err(format!("it is longer than the limit of {} MB", MOST_BYTES >> 20));
        }
        // A form's encoder writes each space as a plus. A person means a plus.
        let has_pluses_for_spaces = !fragment.contains("%20") && !fragment.contains(' ');
        let decode = |text: &str| {
            let text = if has_pluses_for_spaces { text.replace('+', " ") } else { text.to_owned() };
            let decoded = percent_decode_str(&text).decode_utf8().map(String::from);
            decoded.map_err(|_| format!("\"{}\" is not percent-encoded UTF-8", shorten(&text)))
        };
        // A link that is copied out of a page's source has `&amp;`.
        let fields = fragment.split('&').map(|field| field.strip_prefix("amp;").unwrap_or(field));
        let fields = fields.filter(|field| !field.is_empty()).map(|field| {
            let (name, value) = field.split_once('=').unwrap_or((field, ""));
            Ok((decode(name)?, decode(value)?))
        });
        fields.collect::<Result<_, String>>().map(Self)
    }

    /// The last counts, so that one added at the end of the address takes effect.
    fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().rfind(|(own, _)| own == name).map(|(_, value)| value.as_str())
    }

    fn number(&self, name: &str) -> Result<Option<usize>, String> {
        let read = |text: &str| {
            // As `u32`, so that the page and the desktop take the same links.
            let number = text.trim().parse::<u32>().map(|number| number as usize);
            number.map_err(|_| {
                format!("{name} is \"{}\", and should be a step's number", shorten(text))
            })
        };
        self.get(name).map(read).transpose()
    }

    fn switch(&self, name: &str) -> Result<bool, String> {
        match self.get(name) {
            None | Some("false" | "0") => Ok(false),
            Some("true" | "1" | "") => Ok(true),
            Some(other) => {
                Err(format!("{name} is \"{}\", and should be true or false", shorten(other)))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::teach::lesson::{BUILT_IN, Lesson, Page};

    #[test]
    fn the_released_links_open_whole_and_are_written_the_same() {
        let lines = include_str!("../../tests/fixtures/links-v1.txt").lines();
        let links = Vec::from_iter(lines.map(|line| {
            let link = Link::read(fragment_in(line).unwrap()).unwrap();
            assert!(line.ends_with(&format!("#{link}")), "{link}");
            link
        }));
        let modes = Vec::from_iter(links.iter().map(|link| link.mode));
        assert_eq!(modes, MODES.map(|(mode, _)| mode));
        let whole = Slide {
            title: "Ties & “halves” <b>".to_owned(),
            problem: catalog::parse("bresenham --from 0,0 --to 8,-4").unwrap(),
            compare: catalog::parse("dda --from 0,0 --to 8,-4").ok(),
            overlaid: true,
            step: 1,
            until: Some(4),
            play: true,
            ask: true,
            columns: vec!["k".to_owned(), "p".to_owned()],
            y_down: true,
            look: Look::default(),
            notes: "1 + 1?\n\n100% #2".to_owned(),
        };
        assert_eq!(links[4].slide, whole);
    }

    #[test]
    fn a_link_keeps_how_a_slide_looks() {
        let line = include_str!("../../tests/fixtures/links-v2.txt").trim_end();
        let link = Link::read(fragment_in(line).unwrap()).unwrap();
        let lesson = Lesson::read(include_str!("../../tests/fixtures/lesson-v2.toml")).unwrap();
        let Page::Slide(slide) = &lesson.pages[1] else { panic!() };
        assert_eq!((&link.slide.look, link.slide.notes.as_str()), (&slide.look, "**p_k**"));
        assert_eq!(Link::read(&link.to_string()).unwrap(), link);
    }

    #[test]
    fn every_example_and_slide_comes_back_from_its_link() {
        let pages = BUILT_IN.iter().flat_map(|text| Lesson::read(text).unwrap().pages);
        let slides = pages
            .filter_map(|page| if let Page::Slide(slide) = page { Some(*slide) } else { None });
        let examples = catalog::ALL.iter().flat_map(|algorithm| {
            let problem = |example| crate::problem::Problem::example(algorithm, example);
            let blank = Link::read("problem=dda").unwrap().slide;
            Vec::from_iter(
                algorithm.examples.iter().map(|it| Slide { problem: problem(it), ..blank.clone() }),
            )
        });
        for slide in slides.chain(examples) {
            let link = Link { slide, mode: LinkMode::Present, unknown: Vec::new() };
            let text = format!("<https://example.edu/pixelstep.html#{link}>\n");
            assert_eq!(Link::read(fragment_in(&text).unwrap()).unwrap(), link);
        }
    }

    #[test]
    fn links_that_others_wrote_are_read() {
        let ours = Link::read("problem=point%20--at%205,2&ask=true&step=3").unwrap();
        for fragment in [
            "step=3&ask=1&problem=point+--at+5%2C2",
            "problem=point --at +5,2&amp;step=3&ask&",
            "problem=point%20--at%205,2&ask=true&step=1&step=3&mode=Explore",
        ] {
            assert_eq!(Link::read(fragment).unwrap(), ours, "{fragment}");
        }
        let warning = Link::read("problem=dda&stepp=3").unwrap().warning().unwrap();
        assert!(warning.contains("\"stepp\"") && warning.contains("\"step\""), "{warning}");
    }

    #[test]
    fn a_damaged_link_names_its_fault() {
        for (fragment, words) in [
            ("step=3", "no field \"problem\""),
            ("problem=bresenam", "bresenham"),
            ("problem=dda&compare=dda%20--to%203", "\"compare\""),
            ("problem=dda&step=-1", "step's number"),
            ("problem=dda&step=3&until=2", "before step 3"),
            ("problem=dda&ask=perhaps", "true or false"),
            ("problem=dda&mode=exam", "practice"),
            ("problem=dda&columns=q", "no column \"q\""),
            ("problem=dda&title=%E2%80", "UTF-8"),
            (&"a".repeat(2 << 20), "1 MB"),
        ] {
            let error = Link::read(fragment).unwrap_err().to_string();
            assert!(error.contains(words), "{error}");
        }
    }

    #[test]
    fn a_problem_or_a_table_with_a_hash_is_no_link() {
        for text in ["alpha-blend --source #ff8000", "bitmap-text --text #problem=", "# x y\n1 2"] {
            assert_eq!(fragment_in(text), None);
        }
    }
}
