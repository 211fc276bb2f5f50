//! All that a test knows of a program, whatever its language.

use serde::{Deserialize, Serialize};

use super::output::Output;

pub(super) trait Program {
    fn outline(&self) -> &Outline;

    fn run(&mut self, call: &Call) -> Output;

    /// Whether the test has had its time, or was canceled.
    fn is_out_of_time(&self) -> bool;
}

#[derive(Clone, Debug, Default, Deserialize)]
pub(super) struct Outline {
    pub functions: Vec<Function>,
    /// The global variables that can be given a number.
    pub globals: Vec<String>,
    /// Each variable that is set to a whole number, with the first such number.
    pub constants: Vec<(String, i64)>,
    /// Packages that it imports, and that are not installed.
    pub missing: Vec<String>,
}

#[derive(Clone, Debug, Deserialize)]
pub(super) struct Function {
    pub name: String,
    /// One name for each number that it takes, so a point has two.
    pub parameters: Vec<String>,
}

#[derive(Clone, Debug, Default, Serialize)]
pub(super) struct Call {
    /// A place in the outline. With none, the whole program runs.
    pub function: Option<usize>,
    pub arguments: Vec<i64>,
    pub globals: Vec<(usize, i64)>,
    pub typed: Vec<i64>,
    /// The most bytes that it may write.
    pub room: usize,
}
