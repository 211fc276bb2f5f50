//! What a run leaves behind: steps, pixel writes, and the means to show any step.
//!
//! An algorithm pushes small steps and pixel writes into a [`Recorder`]. Its [`Story`] derives
//! cells, sentences and annotations from a step when they are asked for. A [`Trace`] joins the two and
//! hides the type of the steps, so everything else in the program treats all algorithms alike.

mod account;
mod annotations;
mod cell;
mod chart;
mod code;
mod deduction;
mod explanation;
pub(crate) mod markup;
mod operations;
mod overview;
mod progress;
mod question;
mod recorder;
mod run;
mod sampler;
mod story;
mod symbols;
mod table;
mod voicing;
mod writes;

pub(crate) use account::Account;
pub(crate) use annotations::{Annotation, Annotations, Inset, Role, Shape};
pub(crate) use cell::{Cell, Notation, Numbers, Row, row};
pub(crate) use chart::Sample;
pub(crate) use code::{Code, CodeLine};
pub(crate) use deduction::Deduction;
pub(crate) use explanation::{Explanation, Voice, factor, plural, sentence, term};
pub(crate) use operations::{ADD, DIVIDE, FUNCTION, MULTIPLY, Operations, READ, ROOT, ROUND_OFF};
pub(crate) use overview::Squares;
pub(crate) use progress::{Headway, Progress, report_survey};
pub(crate) use question::{Preparation, Question};
pub(crate) use recorder::Recorder;
pub(crate) use run::Trace;
pub(crate) use story::{At, Paintable, Paper, Story};
pub(crate) use symbols::Symbols;
pub(crate) use table::{Column, ColumnRole, Emphasis, Scope, Side, SideRows};
pub(crate) use writes::{Ink, Moment, Write, Writes};
