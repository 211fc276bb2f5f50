//! `pixelstep code`.

use std::path::PathBuf;

use clap::Args;

use super::arguments::named;
use super::{Failure, output, problem};
use crate::export::Program;
use crate::problem::Error;
use crate::problem::listing::Language;
use crate::trace::Symbols;

#[derive(Args)]
pub(super) struct CodeArguments {
    #[arg(required = true)]
    problem: Vec<String>,
    /// The program's language [default: that of the file's extension]
    #[arg(long, value_parser = named(&[("c", Language::C), ("python", Language::Python)]))]
    language: Option<Language>,
    /// Write to a file: .c or .py
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The course's symbols: p=d renames the decision parameter, and first=1 writes x1 for x0
    #[arg(long, value_name = "CHANGES")]
    notation: Option<Symbols>,
}

pub(super) fn code(arguments: &CodeArguments) -> Result<(), Failure> {
    let (problem, path) = (problem::read(&arguments.problem)?, arguments.output.as_deref());
    Program::listing_of(&problem)?;
    let typed = path.and_then(|path| path.extension()).unwrap_or_default();
    let implied = Language::ALL.into_iter().find(|it| typed.eq_ignore_ascii_case(it.extension()));
    let language = arguments.language.or(implied).ok_or_else(|| {
        Error::blaming("language", "it must be given, as c or python").with_remedy("--language c")
    })?;
    output::check_extension(path, &[language.extension()])?;
    let trace = problem.run()?;
    let program = Program::new(&problem, &trace, language, arguments.notation.unwrap_or_default())?;
    output::write(path, |out| out.write_all(program.text().as_bytes()))
}
