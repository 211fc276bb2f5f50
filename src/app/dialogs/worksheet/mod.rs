//! Makes exercise sheets: the same choices, and the same code, as `pixelstep worksheet`.

mod lines;

use std::hash::{BuildHasher, RandomState};

use eframe::egui::Ui;

use super::chooser::Chooser;
use super::writing::Writing;
use crate::app::look::{GAP, LARGE_GAP, SMALL_GAP, lists, widgets};
use crate::app::platform::{Product, Purpose, Source};
use crate::app::state::{Stage, State};
use crate::catalog;
use crate::problem::Problem;
use crate::problem::exercise::Level;
use crate::teach::generate::MOST_PROBLEMS;
use crate::teach::worksheet::roster::{self, Name};
use crate::teach::worksheet::{Item, Plan, Style};
use crate::trace::{markup, plural, sentence};
use lines::{Lines, remark};

const LEVELS: [&str; 3] = ["1: plain cases", "2: any direction or shape", "3: ties and edge cases"];
const SOURCES: [&str; 2] = ["Random problems", "My own, or a mix"];
const HANDOUTS: [&str; 2] = ["One for the whole class", "One for each student"];

pub(in crate::app) struct WorksheetDialog {
    /// The algorithm on the grid and the rules that its sheets will state, as markup.
    about: String,
    is_listed: bool,
    list: Lines<Item>,
    is_per_student: bool,
    roster: Lines<Name>,
    /// An index into `Level::ALL`.
    level: usize,
    count: String,
    seed: String,
    /// While it is there, it takes the place of the form.
    opening: Option<Opening>,
    destination: Chooser,
    pub(super) writing: Writing,
}

/// The choice of a file to fill one of the boxes.
struct Opening {
    is_roster: bool,
    chooser: Chooser,
    failure: Option<String>,
}

impl WorksheetDialog {
    pub fn new(state: &State) -> Self {
        let extension = if state.platform.page.is_some() { ".zip" } else { "" };
        let name = format!("{}-worksheets{extension}", state.session.problem.algorithm.id);
        let (problem, algorithm) = (&state.session.problem, state.session.problem.algorithm);
        // The problem itself may be large, and an exam would work it out.
        let course = catalog::parse(&Item::random_line(problem)).ok();
        let exam = algorithm.exercise.zip(course).map(|(exercise, it)| (exercise.exam)(&it));
        let rules = exam.map(|exam| exam.rules.join(" ")).unwrap_or_default();
        Self {
            about: format!("**{}.** {rules}", algorithm.name),
            is_listed: false,
            list: Lines::new("List of problems", Item::read_list),
            is_per_student: false,
            roster: Lines::new("List of students", roster::read),
            level: 0,
            count: "6".to_owned(),
            // Not a fixed one, from which any student could make the key.
            seed: (RandomState::new().hash_one(()) % 100_000).to_string(),
            opening: None,
            destination: Chooser::new(Purpose::Folder, &state.folder().join(name)),
            writing: Writing::default(),
        }
    }

    /// The one that is in view.
    pub(super) fn chooser(&mut self) -> &mut Chooser {
        self.opening.as_mut().map_or(&mut self.destination, |opening| &mut opening.chooser)
    }

    pub(super) fn show(&mut self, ui: &mut Ui, stage: &mut Stage) {
        if self.opening.is_some() {
            return self.show_opening(ui, stage);
        }
        ui.add_enabled_ui(!self.writing.is_busy(), |ui| {
            let picked = widgets::tabs(ui, &SOURCES, self.is_listed.into());
            self.is_listed = picked.map_or(self.is_listed, |index| index == 1);
            ui.add_space(SMALL_GAP);
            let source = if self.is_listed {
                self.show_list(ui, stage)
            } else {
                self.show_random(ui, stage)
            };
            let seed = self.show_chance(ui);
            let has_students = self.show_students(ui, stage);
            ui.add_space(LARGE_GAP);
            ui.add_enabled_ui(source.is_some() && seed.is_some() && has_students, |ui| {
                let is_zipped = stage.state.platform.page.is_some();
                let extensions: &[&str] = if is_zipped { &["zip"] } else { &[] };
                let path = self.destination.show(ui, &stage.state.platform, extensions);
                if let (Some(path), Some(source), Some(seed), true) =
                    (path, source, seed, has_students)
                {
                    let plan = self.plan(seed, stage);
                    self.writing.start(
                        Product::Worksheets { source, plan, is_zipped },
                        path,
                        stage,
                    );
                }
            });
        });
        self.writing.show(ui, stage);
    }

    fn show_random(&mut self, ui: &mut Ui, stage: &Stage) -> Option<Source> {
        remark(ui, &stage.say(&self.about));
        ui.add_space(GAP);
        let count = number_row(ui, "Problems", &mut self.count, 1, MOST_PROBLEMS as u64)?;
        Some(Source::Random(count as usize))
    }

    fn show_list(&mut self, ui: &mut Ui, stage: &Stage) -> Option<Source> {
        self.show_heading(ui, "One problem on each line", false, stage);
        self.list.show(ui, "Type or paste problems, or add them below.", |items| {
            let random = items.iter().filter(|item| item.is_random()).count();
            match items.len() {
                0 => "A line with no points or sizes stands for a random problem.".to_owned(),
                all => format!(
                    "{}: {} of your own and {random} random.",
                    plural(all, "problem"),
                    all - random
                ),
            }
        });
        let algorithms = Vec::from_iter(catalog::ALL.iter().filter(|it| it.exercise.is_some()));
        let mut labels = vec!["The problem on the grid".to_owned()];
        labels.extend(algorithms.iter().map(|algorithm| format!("Random: {}", algorithm.name)));
        let picked = widgets::labeled(ui, "Add", widgets::DIALOG_LABEL_WIDTH, |ui| {
            lists::dropdown(ui, "Add", ui.available_width(), &labels, Err("Choose a problem"))
        });
        match picked.map(|index| index.checked_sub(1)) {
            Some(None) => self.list.add(&stage.session.problem.to_string()),
            Some(Some(index)) if *algorithms[index] == stage.session.problem.algorithm => {
                self.list.add(&Item::random_line(&stage.session.problem))
            }
            Some(Some(index)) => self.list.add(algorithms[index].id),
            None => {}
        }
        self.list.values().filter(|items| !items.is_empty())?;
        Some(Source::List(self.list.text.clone()))
    }

    /// Gives the seed. The rows stay when no problem is random, so that typing moves nothing.
    fn show_chance(&mut self, ui: &mut Ui) -> Option<u64> {
        let items = self.list.values().unwrap_or_default();
        let is_needed = !self.is_listed || items.iter().any(Item::is_random);
        let rows = ui.add_enabled_ui(is_needed, |ui| {
            lists::choice_row(ui, "Level", &LEVELS, &mut self.level);
            number_row(ui, "Random seed", &mut self.seed, 0, u64::MAX)
        });
        if is_needed { rows.inner } else { Some(0) }
    }

    /// Says whether it is known who gets a sheet.
    fn show_students(&mut self, ui: &mut Ui, stage: &Stage) -> bool {
        let mut handout = self.is_per_student.into();
        lists::choice_row(ui, "Sheets", &HANDOUTS, &mut handout);
        self.is_per_student = handout == 1;
        if !self.is_per_student {
            return true;
        }
        self.show_heading(ui, "Students", true, stage);
        self.roster.show(ui, "One name on each line, or a roster with its headings.", |names| {
            let name = |name: &Name| markup::escape(name.as_str());
            match names {
                [] => "Each student gets other random problems, and you get one key.".to_owned(),
                [only] => format!("1 student: {}.", name(only)),
                [first, .., last] => {
                    format!("{} students, from {} to {}.", names.len(), name(first), name(last))
                }
            }
        });
        self.roster.values().is_some_and(|names| !names.is_empty())
    }

    fn show_heading(&mut self, ui: &mut Ui, heading: &str, is_roster: bool, stage: &Stage) {
        widgets::heading_with(ui, heading, |ui| {
            if widgets::link(ui, if is_roster { "Open a roster…" } else { "Open a list…" })
                .clicked()
            {
                let chooser = Chooser::new(Purpose::Open, &stage.state.folder().join(""));
                self.opening = Some(Opening { is_roster, chooser, failure: None });
            }
        });
    }

    fn show_opening(&mut self, ui: &mut Ui, stage: &Stage) {
        let Some(Opening { is_roster, chooser, failure }) = &mut self.opening else { return };
        let mut is_done = false;
        let heading = if *is_roster { "Names, as text or CSV" } else { "Problems, as text" };
        widgets::heading_with(ui, heading, |ui| is_done = widgets::link(ui, "Back").clicked());
        let platform = &stage.state.platform;
        if let Some(path) = chooser.show(ui, platform, &[]) {
            *failure = match is_roster {
                true => self.roster.load(&*platform.disk, &path).err(),
                false => self.list.load(&*platform.disk, &path).err(),
            };
            is_done = failure.is_none();
        }
        if let Some(failure) = failure {
            widgets::complaint(ui, &sentence(failure));
        }
        if is_done {
            self.opening = None;
            ui.ctx().request_repaint();
        }
    }

    fn plan(&self, seed: u64, stage: &Stage) -> Plan {
        let problems: Vec<&Problem> = match self.list.values().filter(|_| self.is_listed) {
            Some(items) => items.iter().map(Item::problem).collect(),
            None => vec![&stage.session.problem],
        };
        let chosen =
            problems.into_iter().filter(|it| stage.preferences.has_chosen_columns(it.algorithm));
        let columns =
            chosen.map(|it| (it.algorithm.id.to_owned(), stage.preferences.columns_of(it)));
        let students = self.roster.values().filter(|_| self.is_per_student);
        Plan {
            level: Level::ALL[self.level],
            seed,
            students: students.unwrap_or_default().to_vec(),
            style: Style { symbols: stage.voice.symbols, columns: columns.collect() },
        }
    }
}

/// A labeled field, and its number if that is within the limits.
fn number_row(ui: &mut Ui, name: &str, typed: &mut String, min: u64, max: u64) -> Option<u64> {
    let read = |text: &str| text.trim().parse().ok().filter(|number| (min..=max).contains(number));
    widgets::labeled(ui, name, widgets::DIALOG_LABEL_WIDTH, |ui| {
        let is_wrong = read(typed).is_none();
        widgets::field(ui, name, typed, "", ui.available_width(), is_wrong)
    });
    let number = read(typed);
    if number.is_none() {
        widgets::complaint(ui, &format!("Type a whole number from {min} to {max}."));
    }
    number
}
