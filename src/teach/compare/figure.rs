//! A comparison as one figure.

use super::Difference;
use crate::export::{Drawing, FigureFormat, FigureOptions, Rival};
use crate::problem::{Error, Problem, limits};
use crate::trace::Trace;

/// Each run's letter and name, with the options in which the two differ, as markup.
pub(crate) fn names([a, b]: [&Problem; 2]) -> [String; 2] {
    [("A", a, b), ("B", b, a)].map(|(letter, own, other)| {
        let distinction =
            own.distinction_from(other).into_iter().take(2).map(|words| format!(" · {words}"));
        format!("**{letter}**  {}{}", own.algorithm.name, distinction.collect::<String>())
    })
}

pub(crate) fn drawing<'a>(
    problems: [&Problem; 2],
    traces: [&'a Trace; 2],
    is_overlaid: bool,
    format: FigureFormat,
    options: &FigureOptions,
) -> Result<Drawing<'a>, Error> {
    let can_compare = traces.iter().all(|trace| limits::can_compare(trace.writes.count()));
    let difference =
        can_compare.then(|| Difference::between(traces, problems[0].has_columns_of(problems[1])));
    let rival = Rival {
        trace: traces[1],
        handles: problems[1].handles(),
        names: names(problems),
        // Without pixels, as in clipping, there is nothing to overlay.
        is_overlaid: is_overlaid && traces.iter().any(|trace| !trace.writes.is_blank()),
        differing: Box::new(move |steps, view| {
            difference.iter().flat_map(|it| it.so_far(traces, steps, view)).collect()
        }),
    };
    Drawing::with_rival(problems[0], traces[0], Some(rival), format, options)
}
