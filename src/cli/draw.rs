//! `pixelstep draw`.

use std::path::PathBuf;

use clap::Args;

use super::{Failure, checked_step, explain_if_blank, output, problem};
use crate::export::TextPicture;

#[derive(Args)]
pub(super) struct DrawArguments {
    #[arg(required = true)]
    pub problem: Vec<String>,
    /// Write to a file
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Stop at this step and point it out [default: the finished picture]
    #[arg(long, value_name = "K", allow_hyphen_values = true)]
    pub at_step: Option<usize>,
    /// Let y run down, as on a screen
    #[arg(long)]
    pub y_down: bool,
}

pub(super) fn draw(arguments: &DrawArguments) -> Result<(), Failure> {
    output::check_extension(arguments.output.as_deref(), &["txt"])?;
    let trace = problem::read(&arguments.problem)?.run()?;
    let picture =
        TextPicture::new(&trace, checked_step(arguments.at_step, &trace)?, arguments.y_down)?;
    output::write(arguments.output.as_deref(), |out| picture.write(out))?;
    explain_if_blank(&trace);
    Ok(())
}
