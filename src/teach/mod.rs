//! What a course needs beyond single runs: comparisons, lessons, links, Practice, Check and worksheets.

pub(crate) mod assignment;
pub(crate) mod check;
pub(crate) mod compare;
#[cfg(any(test, fuzzing))]
pub(crate) mod feeding;
pub(crate) mod generate;
pub(crate) mod grade;
pub(crate) mod gradebook;
pub(crate) mod handout;
pub(crate) mod lab;
pub(crate) mod lesson;
pub(crate) mod link;
mod opening;
pub(crate) mod practice;
pub(crate) mod worksheet;

pub(crate) use opening::Opening;
