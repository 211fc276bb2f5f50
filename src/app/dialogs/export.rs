//! Exports a table or a figure: the same choices, and the same code, as `table` and `draw`.

use std::path::{Path, PathBuf};

use eframe::egui::Ui;

use super::chooser::Chooser;
use super::writing::Writing;
use crate::app::look::text::Text;
use crate::app::look::{BODY, GAP, LARGE_GAP, lists, widgets};
use crate::app::platform::{Product, Purpose};
use crate::app::state::{Session, Stage, State};
use crate::export::{CsvDialect, FigureFormat, FigureOptions, Format, Selection};
use crate::files::Entry;
use crate::teach::handout::HandoutFormat;
use crate::trace::{Notation, Numbers};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Table(Format),
    Figure(FigureFormat),
    Handout(HandoutFormat),
}

/// Each kind of file, with its extension and its name.
type Kinds = &'static [(Kind, &'static str, &'static str)];

const TABLES: Kinds = &[
    (Kind::Table(Format::Csv(CsvDialect::Plain)), "csv", "CSV"),
    (Kind::Table(Format::Csv(CsvDialect::Excel)), "csv", "CSV for Excel"),
    (
        Kind::Table(Format::Csv(CsvDialect::ExcelSemicolon)),
        "csv",
        "CSV for Excel, with decimal commas",
    ),
    (Kind::Table(Format::Xlsx), "xlsx", "Workbook (xlsx)"),
    (Kind::Table(Format::Tsv), "tsv", "Tab-separated (TSV)"),
    (Kind::Table(Format::Markdown), "md", "Markdown"),
    (Kind::Table(Format::Latex), "tex", "LaTeX"),
    (Kind::Table(Format::Json), "json", "JSON"),
    (Kind::Table(Format::Text), "txt", "Plain text"),
];

const FIGURES: Kinds = &[
    (Kind::Figure(FigureFormat::Png), "png", "Picture (PNG)"),
    (Kind::Figure(FigureFormat::Svg), "svg", "Drawing (SVG)"),
    (Kind::Figure(FigureFormat::Tikz), "tex", "TikZ, for LaTeX"),
    (Kind::Figure(FigureFormat::Gif), "gif", "Animation of the run (GIF)"),
];

const HANDOUTS: Kinds = &[
    (Kind::Handout(HandoutFormat::Html), "html", "Web page, to print (HTML)"),
    (Kind::Handout(HandoutFormat::Latex), "tex", "LaTeX"),
];

const CELL_SIZES: [(Option<u32>, &str); 6] = [
    (None, "To suit the shape"),
    (Some(1), "1"),
    (Some(8), "8"),
    (Some(24), "24"),
    (Some(48), "48"),
    (Some(96), "96"),
];

const BOTH: usize = 2;

pub(in crate::app) struct ExportDialog {
    /// While two runs are compared: A, B, or for a figure both.
    run: usize,
    kinds: Kinds,
    /// An index into `kinds`.
    format: usize,
    /// 0 for the steps, and then the side tables.
    table: usize,
    only_shown_columns: bool,
    notation: Notation,
    explain: bool,
    at_last_step: bool,
    cell_size: usize,
    pub(super) chooser: Chooser,
    pub(super) writing: Writing,
}

impl ExportDialog {
    pub fn new(state: &State) -> Self {
        let State { session, preferences, .. } = state;
        let algorithm = session.problem.algorithm;
        let usual = Kind::Table(Format::Csv(preferences.csv_dialect));
        Self {
            run: 0,
            kinds: TABLES,
            format: TABLES.iter().position(|&(kind, ..)| kind == usual).unwrap_or(0),
            table: 0,
            only_shown_columns: preferences.has_chosen_columns(algorithm),
            notation: preferences.voice().numbers.notation,
            explain: false,
            at_last_step: false,
            cell_size: 0,
            chooser: Chooser::new(
                Purpose::Save,
                &state.folder().join(format!("{}.csv", algorithm.id)),
            ),
            writing: Writing::default(),
        }
    }

    pub(super) fn show(&mut self, ui: &mut Ui, rival: Option<&Session>, stage: &mut Stage) {
        let before = (self.run, self.kinds, self.format, self.table);
        let parts = &[("Table", TABLES), ("Figure", FIGURES), ("Handout", HANDOUTS)]
            [..2 + usize::from(stage.state.lesson.is_some())];
        let labels = Vec::from_iter(parts.iter().map(|&(label, _)| label));
        let own = parts.iter().position(|&(_, kinds)| kinds == self.kinds).unwrap_or(0);
        if let Some(index) = ui
            .add_enabled_ui(!self.writing.is_busy(), |ui| {
                widgets::segmented(ui, &labels, own, BODY)
            })
            .inner
        {
            (self.kinds, self.format, self.table) = (parts[index].1, 0, 0);
            self.run = if self.kinds == FIGURES { BOTH } else { 0 };
        }
        ui.add_space(GAP);
        if let Some(rival) = rival.filter(|_| self.kinds != HANDOUTS) {
            let [a, b] = [("A", stage.session), ("B", rival)]
                .map(|(letter, run)| format!("{letter} · {}", run.problem.algorithm.name));
            let names = [&a, &b, "Both, as on screen"];
            lists::choice_row(
                ui,
                "Run",
                &names[..2 + usize::from(self.kinds == FIGURES)],
                &mut self.run,
            );
            ui.add_space(GAP);
            self.table = if self.run == before.0 { self.table } else { 0 };
        }
        let (session, mut actions) =
            (rival.filter(|_| self.run == 1).unwrap_or(stage.session), Vec::new());
        self.show_choices(
            ui,
            before,
            rival.filter(|_| self.run == BOTH),
            &mut stage.about(session, &mut actions),
        );
        stage.actions.append(&mut actions);
    }

    /// The file is renamed if the run, the format or the table is not as `before`.
    fn show_choices(
        &mut self,
        ui: &mut Ui,
        before: (usize, Kinds, usize, usize),
        beside: Option<&Session>,
        stage: &mut Stage,
    ) {
        ui.add_enabled_ui(!self.writing.is_busy(), |ui| {
            let names: Vec<&str> = self.kinds.iter().map(|&(.., name)| name).collect();
            lists::choice_row(ui, "Format", &names, &mut self.format);
            let (kind, extension, _) = self.kinds[self.format];
            match kind {
                Kind::Table(_) => self.show_table_choices(ui, stage),
                Kind::Figure(format) => self.show_figure_choices(ui, format, stage),
                Kind::Handout(_) => {
                    _ = Text::new(
                        "The whole lesson, with each slide's figure, table and notes.",
                        BODY - 1.0,
                    )
                    .color(stage.palette.muted)
                    .show(ui)
                }
            }
            if (self.run, self.kinds, self.format, self.table) != before {
                let side = self.side(stage).map(|side| format!("-{side}")).unwrap_or_default();
                let lesson = stage.state.lesson.as_ref().filter(|_| self.kinds == HANDOUTS);
                let stem = lesson.map_or(stage.session.problem.algorithm.id.to_owned(), |opened| {
                    opened.file_stem()
                });
                self.chooser.rename(&format!("{stem}{side}.{extension}"));
            }
            ui.add_space(LARGE_GAP);
            let others = TABLES.iter().chain(FIGURES).map(|&(_, extension, _)| extension);
            let extensions = Vec::from_iter([extension].into_iter().chain(others));
            if let Some(path) = self.chooser.show(ui, &stage.state.platform, &extensions) {
                self.start(path, beside, stage);
            }
        });
        self.writing.show(ui, stage);
    }

    fn show_table_choices(&mut self, ui: &mut Ui, stage: &Stage) {
        let sides = stage.session.problem.algorithm.exported_sides();
        let tables: Vec<&str> = ["Steps"].into_iter().chain(sides.map(|side| side.title)).collect();
        if tables.len() > 1 {
            lists::choice_row(ui, "Rows", &tables, &mut self.table);
        }
        let mut notation = self.notation as usize;
        lists::choice_row(ui, "Numbers", &["Decimals", "Fractions"], &mut notation);
        self.notation = [Notation::Decimal, Notation::Fraction][notation];
        ui.add_enabled_ui(self.table == 0, |ui| {
            let mut columns = usize::from(self.only_shown_columns);
            lists::choice_row(
                ui,
                "Include",
                &["All columns", "The columns on screen"],
                &mut columns,
            );
            self.only_shown_columns = columns == 1;
            widgets::labeled(ui, "", widgets::DIALOG_LABEL_WIDTH, |ui| {
                ui.checkbox(&mut self.explain, "Explain each step")
            });
        });
    }

    fn show_figure_choices(&mut self, ui: &mut Ui, format: FigureFormat, stage: &Stage) {
        if format != FigureFormat::Gif {
            let (current, mut step) = (
                format!("This one, step {}", stage.number(stage.session.step)),
                self.at_last_step.into(),
            );
            lists::choice_row(ui, "Step", &[&current, "The last"], &mut step);
            self.at_last_step = step == 1;
        }
        lists::choice_row(ui, "Cell size", &CELL_SIZES.map(|(_, name)| name), &mut self.cell_size);
    }

    fn side(&self, stage: &Stage) -> Option<&'static str> {
        Some(stage.session.problem.algorithm.exported_sides().nth(self.table.checked_sub(1)?)?.id)
    }

    /// The chosen kind, unless the file's extension names another.
    fn kind_for(&self, path: &Path) -> Kind {
        let typed = path.extension().unwrap_or_default();
        let mut kinds =
            [&self.kinds[self.format]].into_iter().chain(self.kinds).chain(TABLES).chain(FIGURES);
        kinds
            .find(|(_, extension, _)| typed.eq_ignore_ascii_case(extension))
            .unwrap_or(&self.kinds[self.format])
            .0
    }

    fn start(&mut self, path: PathBuf, beside: Option<&Session>, stage: &mut Stage) {
        let (kind, side) = (self.kind_for(&path), self.side(stage));
        let selection = Selection {
            side: side.map(str::to_owned),
            columns: if self.only_shown_columns && side.is_none() {
                stage.preferences.columns_of(&stage.session.problem)
            } else {
                Vec::new()
            },
            numbers: Numbers { notation: self.notation, ..Numbers::default() },
            explain: self.explain && side.is_none(),
            symbols: stage.voice.symbols,
        };
        let step = (!self.at_last_step && kind != Kind::Figure(FigureFormat::Gif))
            .then_some(if beside.is_some() { stage.session.position } else { stage.session.step });
        let options =
            FigureOptions { step, cell_size: CELL_SIZES[self.cell_size].0, voice: stage.voice };
        let platform = &stage.state.platform;
        let is_folder =
            |folder: &&Path| matches!(platform.disk.entry(folder), Some(Entry::Folder { .. }));
        stage.prefer(|preferences| {
            preferences.export_folder = path.parent().filter(is_folder).map(PathBuf::from);
            if let Kind::Table(Format::Csv(dialect)) = kind {
                preferences.csv_dialect = dialect;
            }
        });
        let product = match kind {
            Kind::Table(format) => Product::Table(format, selection),
            Kind::Figure(format) => match beside {
                Some(rival) => Product::Comparison {
                    rival: rival.problem.clone(),
                    is_overlaid: stage.state.is_overlaid,
                    format,
                    options,
                },
                None => Product::Figure(format, options),
            },
            Kind::Handout(format) => {
                let lesson = stage.state.lesson.as_ref().map(|opened| opened.lesson.to_toml());
                Product::Handout(lesson.unwrap_or_default(), format, stage.preferences.symbols)
            }
        };
        self.writing.start(product, path, stage);
    }
}
