//! The user's choices that outlast a problem. The field names are those of the settings file.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::Speed;
use crate::export::CsvDialect;
use crate::problem::listing::Language;
use crate::problem::{Algorithm, Class, Problem};
use crate::teach::lesson::{Lesson, Look, Page};
use crate::trace::{Notation, Numbers, Symbols, Voice};

const MOST_RECENT: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(in crate::app) enum Theme {
    System,
    Light,
    Dark,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(in crate::app) struct Preferences {
    pub theme: Theme,
    pub text_scale: f32,
    /// The size of text in Present, apart from the zoom that fits the screen.
    pub present_scale: f32,
    pub window_size: [f32; 2],
    pub y_down: bool,
    pub notation: Notation,
    /// The most decimals on screen.
    pub decimals: u8,
    pub symbols: Symbols,
    /// That of the code panel. With none, it shows pseudocode.
    pub language: Option<Language>,
    /// Whether Practice leaves out the true line or curve.
    pub hides_shape: bool,
    pub hide_later_rows: bool,
    pub pass_skips: bool,
    pub speed: Speed,
    pub csv_dialect: CsvDialect,
    pub export_folder: Option<PathBuf>,
    pub recent_lessons: Vec<PathBuf>,
    /// Of the web page that links lead to.
    pub page_address: Option<String>,
    /// A slide's own y direction and columns, which stand in for the user's while it shows.
    #[serde(skip)]
    pub slide_view: Option<(bool, Vec<String>)>,
    /// The panels of Present, and what a slide has changed of the zoom and the notation.
    #[serde(skip)]
    pub look: Look,
    /// The columns chosen for an algorithm, by its id.
    pub columns: BTreeMap<String, Vec<String>>,
    /// The conventions of the user's course: values by the ids of an algorithm and of an option.
    conventions: BTreeMap<String, BTreeMap<String, String>>,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            theme: Theme::System,
            text_scale: 1.0,
            window_size: [1366.0, 768.0],
            y_down: false,
            notation: Notation::Decimal,
            decimals: 3,
            symbols: Symbols::default(),
            language: None,
            hides_shape: false,
            hide_later_rows: false,
            pass_skips: false,
            speed: Speed::from(2.0),
            csv_dialect: CsvDialect::Plain,
            export_folder: None,
            present_scale: 1.0,
            recent_lessons: Vec::new(),
            page_address: None,
            slide_view: None,
            look: Look::default(),
            columns: BTreeMap::new(),
            conventions: BTreeMap::new(),
        }
    }
}

impl Preferences {
    pub const LEAST_WINDOW: [f32; 2] = [360.0, 340.0];

    pub fn voice(&self) -> Voice {
        let notation = if self.look.has_fractions { Notation::Fraction } else { self.notation };
        Voice {
            numbers: Numbers { notation, ..Numbers::decimals(self.decimals) },
            y_down: self.slide_view.as_ref().map_or(self.y_down, |&(y_down, _)| y_down),
            symbols: self.look.symbols.unwrap_or(self.symbols),
        }
    }

    /// The ids of the columns to show: never none, and only ones that the problem has.
    pub fn columns_of(&self, problem: &Problem) -> Vec<String> {
        let mut shown = problem.columns_named(self.chosen_columns(problem.algorithm));
        if shown.is_empty() {
            shown.extend(problem.all_columns().into_iter().filter(|column| !column.is_extra));
        }
        shown.iter().map(|column| column.id.to_owned()).collect()
    }

    fn chosen_columns(&self, algorithm: &Algorithm) -> &[String] {
        let slides = self
            .slide_view
            .as_ref()
            .map(|(_, columns)| columns)
            .filter(|columns| !columns.is_empty());
        slides.or(self.columns.get(algorithm.id)).map_or(&[], Vec::as_slice)
    }

    pub fn has_chosen_columns(&self, algorithm: &Algorithm) -> bool {
        !self.chosen_columns(algorithm).is_empty()
    }

    /// With no columns, the usual ones come back.
    pub fn choose_columns(&mut self, algorithm: &Algorithm, columns: Vec<String>) {
        self.slide_view.iter_mut().for_each(|(_, columns)| columns.clear());
        self.columns.insert(algorithm.id.to_owned(), columns);
        self.columns.retain(|_, columns| !columns.is_empty());
    }

    /// Makes each convention in which `new` differs from `old` the user's own.
    pub fn adopt(&mut self, new: &Problem, old: &Problem) {
        let own = self.conventions.entry(new.algorithm.id.to_owned()).or_default();
        let conventions =
            new.algorithm.options.iter().filter(|spec| spec.class == Class::Convention);
        for spec in conventions.filter(|spec| new.value_of(spec.id) != old.value_of(spec.id)) {
            own.remove(spec.id);
            own.extend(
                new.value_of(spec.id)
                    .filter(|_| new.has(spec))
                    .map(|value| (spec.id.to_owned(), value.text())),
            );
        }
        self.conventions.retain(|_, own| !own.is_empty());
    }

    /// Once a user has conventions of their own for an algorithm, the form changes those.
    pub fn follow_form(&mut self, new: &Problem, old: &Problem) {
        if new.algorithm == old.algorithm && self.conventions.contains_key(new.algorithm.id) {
            self.adopt(new, old);
        }
    }

    /// The problem under the user's conventions, where it names none itself.
    pub fn in_own_conventions(&self, mut problem: Problem) -> Problem {
        for (id, text) in self.conventions.get(problem.algorithm.id).into_iter().flatten() {
            let spec = problem
                .algorithm
                .option(id)
                .filter(|spec| spec.class == Class::Convention && !problem.has(spec));
            spec.into_iter().for_each(|spec| problem.set(spec, spec.parse(text).ok()));
        }
        problem
    }

    /// A built-in lesson under them. A slide that compares two conventions keeps its own.
    pub fn in_own_course(&self, mut lesson: Lesson) -> Lesson {
        for page in &mut lesson.pages {
            let Page::Slide(slide) = page else { continue };
            if slide.compare.as_ref().is_none_or(|other| other.algorithm != slide.problem.algorithm)
            {
                for problem in [&mut slide.problem].into_iter().chain(&mut slide.compare) {
                    *problem = self.in_own_conventions(problem.clone());
                }
            }
        }
        lesson
    }

    /// Each algorithm that has some, by its id.
    pub fn own_conventions(&self) -> impl Iterator<Item = &str> {
        self.conventions.keys().map(String::as_str)
    }

    pub fn forget_conventions(&mut self, id: &str) {
        self.conventions.remove(id);
    }

    pub fn flip_y(&mut self) {
        *self.slide_view.as_mut().map_or(&mut self.y_down, |(y_down, _)| y_down) ^= true;
    }

    pub fn flip_notation(&mut self) {
        let is_fraction =
            std::mem::take(&mut self.look.has_fractions) || self.notation == Notation::Fraction;
        self.notation = if is_fraction { Notation::Decimal } else { Notation::Fraction };
    }

    /// Makes a scale a tenth larger or smaller.
    pub fn nudged(scale: f32, is_larger: bool) -> f32 {
        ((10.0 * scale).round() + if is_larger { 1.0 } else { -1.0 }) / 10.0
    }

    pub fn remember_lesson(&mut self, path: PathBuf) {
        self.recent_lessons.retain(|other| *other != path);
        self.recent_lessons.insert(0, path);
        self.recent_lessons.truncate(MOST_RECENT);
    }

    /// Brings numbers back within reason.
    pub fn mend(&mut self) {
        let within = |value: f32, low: f32, high: f32| {
            if value.is_nan() { low } else { value.clamp(low, high) }
        };
        self.present_scale = within(self.present_scale, 0.5, 1.5);
        self.text_scale = within(self.text_scale, 0.7, 3.0);
        self.window_size = [
            within(self.window_size[0], Self::LEAST_WINDOW[0], 7680.0),
            within(self.window_size[1], Self::LEAST_WINDOW[1], 4320.0),
        ];
        self.decimals = self.decimals.min(Numbers::MAX_PRECISION);
    }
}
