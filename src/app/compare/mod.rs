//! Compare: a second run, B, that keeps to the shape and the step of the first, A.

mod grids;
mod panels;

use std::sync::Arc;

use super::grid::Grid;
use super::panels::{Form, Picker, TableState};
use super::state::{Job, Runner, Session};
use super::{Action, App, Stage};
use crate::problem::{Error, Problem};
use crate::teach::compare::{Difference, Links, rival_for};
use crate::trace::Trace;

pub(super) struct Comparison {
    /// B. Its history is not used: undo belongs to A.
    pub session: Session,
    is_overlaid: bool,
    /// How the room is cut in two. It is kept while the user holds the view, so that a drag cannot flip it.
    is_stacked: Option<bool>,
    links: Links,
    /// A's problem as it was last followed.
    followed: Problem,
    differ: Runner<Runs>,
    difference: Option<(Runs, Difference)>,
    grid: Grid,
    form: Form,
    picker: Picker,
    tables: [TableState; 2],
}

#[derive(Clone)]
struct Runs {
    traces: [Arc<Trace>; 2],
    same_columns: bool,
}

impl PartialEq for Runs {
    fn eq(&self, other: &Self) -> bool {
        self.traces.iter().zip(&other.traces).all(|(own, other)| Arc::ptr_eq(own, other))
    }
}

impl Job for Runs {
    type Output = Difference;

    fn work(&self) -> Result<Difference, Error> {
        Ok(Difference::between([&self.traces[0], &self.traces[1]], self.same_columns))
    }
}

impl Comparison {
    /// With no `rival`, one is chosen that suits A.
    pub fn new(main: &Session, rival: Option<Problem>) -> Self {
        let rival = rival.unwrap_or_else(|| rival_for(main.latest()));
        let mut comparison = Self {
            session: main.twin(),
            is_overlaid: false,
            is_stacked: None,
            links: Links::between(main.latest(), &rival),
            followed: main.latest().clone(),
            differ: Runner::new(main.patience()),
            difference: None,
            grid: Grid::new("second grid", None),
            form: Form::default(),
            picker: Picker::default(),
            tables: Default::default(),
        };
        comparison.set_rival(main, rival);
        comparison
    }

    pub fn set_rival(&mut self, main: &Session, rival: Problem) {
        // A changed setting keeps the links: at this moment two inputs may be equal by chance.
        if rival.algorithm != self.session.latest().algorithm || self.followed != *main.latest() {
            self.links = Links::between(main.latest(), &rival);
            self.form.forget_drafts();
        }
        self.followed = main.latest().clone();
        self.session.preview(rival);
        self.session.commit();
    }

    /// Brings B up to date with A. Says whether anything is still being worked out.
    pub fn follow(&mut self, main: &mut Session) -> bool {
        let first = main.latest();
        if first.algorithm != self.followed.algorithm {
            let rival = self.session.latest();
            let keeps_shape = self.followed.carried_to(first.algorithm).as_ref() == Some(first);
            let rival =
                if keeps_shape && rival != first { rival.clone() } else { rival_for(first) };
            self.set_rival(main, rival);
        } else if *first != self.followed {
            self.followed = first.clone();
            self.session.preview(self.links.follow(first, self.session.latest()));
            self.session.commit();
        }
        let is_running = self.session.poll();
        main.set_other_last(self.session.trace.last());
        self.session.keep_pace_with(main);

        let same_columns = main.problem.algorithm == self.session.problem.algorithm;
        let runs = Runs { traces: [main.trace.clone(), self.session.trace.clone()], same_columns };
        self.difference.take_if(|(compared, _)| *compared != runs);
        self.differ.want(self.difference.is_none().then_some(runs));
        if let Some((runs, Ok(difference))) = self.differ.poll() {
            self.difference = Some((runs, difference));
        }
        is_running || self.differ.wanted().is_some()
    }

    /// Without pixels, as in clipping, there is nothing to overlay.
    pub fn has_pixels(&self, main: &Session) -> bool {
        !(main.trace.writes.is_blank() && self.session.trace.writes.is_blank())
    }

    fn shares_grid(&self, main: &Session) -> bool {
        self.is_overlaid && self.has_pixels(main)
    }

    fn difference(&self) -> Option<&Difference> {
        self.difference.as_ref().map(|(_, difference)| difference)
    }
}

impl App {
    pub(super) fn is_overlaid(&self) -> bool {
        self.comparison.as_ref().is_some_and(|comparison| comparison.is_overlaid)
    }

    pub(super) fn set_overlaid(&mut self, is_overlaid: bool) {
        self.comparison.iter_mut().for_each(|comparison| comparison.is_overlaid = is_overlaid);
    }

    /// The name of the algorithm, or of both.
    pub(super) fn subject(&self) -> String {
        let first = self.session.problem.algorithm;
        match self.comparison.as_ref().map(|comparison| comparison.session.problem.algorithm) {
            Some(second) if second != first => format!("{} and {}", first.name, second.name),
            Some(_) => format!("{}, two ways", first.name),
            None => first.name.to_owned(),
        }
    }
}

/// Shows something for B, and turns what it asks for into changes to B.
fn as_rival<R>(rival: &Session, stage: &mut Stage, show: impl FnOnce(&mut Stage) -> R) -> R {
    let mut actions = Vec::new();
    let result = show(&mut stage.about(rival, &mut actions));
    stage.actions.extend(actions.into_iter().filter_map(|action| match action {
        Action::Preview(problem, _) => Some(Action::Rival(problem)),
        Action::Commit | Action::Revert => None,
        other => Some(other),
    }));
    result
}
