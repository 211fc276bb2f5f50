//! A file to be made, as plain data, so that a page can hand it to a worker that shares no memory.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Platform, Task};
use crate::catalog;
use crate::export::{Drawing, FigureFormat, FigureOptions, Format, Program, Selection, Table};
use crate::files::{Archive, Disk};
use crate::problem::Problem;
use crate::problem::listing::Language;
use crate::teach::compare;
use crate::teach::handout::{self, HandoutFormat};
use crate::teach::lesson::Lesson;
use crate::teach::worksheet::{Item, Plan, Worksheet};
use crate::trace::{Progress, Symbols, Trace, sentence};

/// What to tell the user, of success or of failure.
pub(in crate::app) type Receipt = Result<String, Box<dyn Error + Send + Sync>>;

#[derive(Serialize, Deserialize)]
pub(in crate::app) struct Order {
    #[serde(with = "as_text")]
    pub problem: Problem,
    pub product: Product,
    pub path: PathBuf,
}

#[derive(Serialize, Deserialize)]
pub(in crate::app) enum Product {
    Table(Format, Selection),
    Figure(FigureFormat, FigureOptions),
    /// The same with a second problem.
    Comparison {
        #[serde(with = "as_text")]
        rival: Problem,
        is_overlaid: bool,
        format: FigureFormat,
        options: FigureOptions,
    },
    /// Of a lesson, as its file would have it.
    Handout(String, HandoutFormat, Symbols),
    Program(Language, Symbols),
    /// In a folder, or else in a zip archive.
    Worksheets {
        source: Source,
        plan: Plan,
        is_zipped: bool,
    },
}

/// Where the problems of a worksheet come from.
#[derive(Serialize, Deserialize)]
pub(in crate::app) enum Source {
    /// So many, under the algorithm and the conventions of the order's problem.
    Random(usize),
    /// As the instructor wrote it.
    List(String),
}

impl Platform {
    /// `trace` is the run of the order's problem.
    pub fn fill(&self, order: Order, trace: Arc<Trace>) -> Task<Receipt> {
        if let Some(page) = &self.page {
            return page.fill(order);
        }
        let disk = self.disk.clone();
        self.jobs.start(move |progress| order.fill(&trace, &*disk, progress))
    }
}

impl Order {
    /// Where the run is not at hand.
    #[cfg(any(test, target_arch = "wasm32"))]
    pub(super) fn fill_afresh(&self, disk: &dyn Disk, progress: &Progress) -> Receipt {
        self.fill(&self.problem.run()?, disk, progress)
    }

    fn fill(&self, trace: &Trace, disk: &dyn Disk, progress: &Progress) -> Receipt {
        let Self { problem, product, path } = self;
        let saved = format!("Saved {}", path.display());
        match *product {
            Product::Table(format, ref selection) => {
                let table = Table::new(problem, trace, selection).map_err(|error| error.reason)?;
                disk.replace(path, &|out| table.write(format, out, progress))?;
                Ok(saved)
            }
            Product::Handout(ref lesson, format, symbols) => {
                let lesson = Lesson::read(lesson)?;
                disk.replace(path, &|out| handout::write(&lesson, format, symbols, out, progress))?;
                Ok(saved)
            }
            Product::Figure(format, ref options)
            | Product::Comparison { format, ref options, .. } => {
                let other;
                let drawing = match *product {
                    Product::Comparison { ref rival, is_overlaid, .. } => {
                        other = rival.run()?;
                        compare::drawing(
                            [problem, rival],
                            [trace, &other],
                            is_overlaid,
                            format,
                            options,
                        )
                    }
                    _ => Drawing::new(problem, trace, format, options),
                };
                let drawing = drawing.map_err(|error| error.reason)?;
                disk.replace(path, &|out| drawing.write(out, progress))?;
                Ok(drawing.note().map_or(saved.clone(), |note| {
                    format!("{saved}\n{}", sentence(note.trim_end_matches('.')))
                }))
            }
            Product::Program(language, symbols) => {
                let program = Program::new(problem, trace, language, symbols)
                    .map_err(|error| error.reason)?;
                disk.replace(path, &|out| out.write_all(program.text().as_bytes()))?;
                Ok(saved)
            }
            Product::Worksheets { ref source, ref plan, is_zipped } => {
                let items = match source {
                    Source::Random(count) => Item::random(problem, *count),
                    Source::List(text) => Item::read_list(text),
                };
                let sheet = items
                    .and_then(|items| Worksheet::new(&items, plan))
                    .map_err(|error| error.reason)?;
                if is_zipped {
                    let archive = Archive::new();
                    sheet.save(&archive, Path::new(""), progress)?;
                    let bytes = archive.into_bytes()?;
                    disk.replace(path, &|out| out.write_all(&bytes))?;
                } else {
                    sheet.save(disk, path, progress)?;
                }
                Ok(sheet.receipt(disk, path))
            }
        }
    }
}

mod as_text {
    use serde::de::Error;
    use serde::{Deserializer, Serializer};

    use super::*;

    pub fn serialize<S: Serializer>(problem: &Problem, out: S) -> Result<S::Ok, S::Error> {
        out.collect_str(problem)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(text: D) -> Result<Problem, D::Error> {
        catalog::parse(&String::deserialize(text)?).map_err(D::Error::custom)
    }
}
