//! What the program of Wu's line does in a step.

use crate::catalog::lines::listings::set_up;
use crate::catalog::prelude::*;

pub(super) static WU: Listing = listing!("wu-line", |watch| {
    let line = set_up(watch);
    watch.facts([("at_end", line.major > 0 && (watch.k == 0 || watch.is_last()))]);
    watch.set([("rest", watch.value("fraction").exact().map(|f| whole(1) - f))]);
});
