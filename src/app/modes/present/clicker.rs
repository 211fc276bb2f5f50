//! A lesson on two keys: each press is a question, an answer, a step or the next slide.

use crate::app::look::Toast;
use crate::app::state::{Action, LessonAction, State};
use crate::teach::lesson::{Page, Slide};

/// About how many seconds a slide that plays should take at most.
const SLIDE_SECONDS: f64 = 6.0;

pub(super) fn page(state: &State) -> Option<&Page> {
    state
        .lesson
        .as_ref()
        .filter(|lesson| lesson.is_shown)?
        .page()
        .filter(|page| !matches!(page, Page::Broken { .. }))
}

pub(super) fn slide(state: &State) -> Option<&Slide> {
    state.lesson.as_ref().filter(|lesson| lesson.is_shown)?.slide()
}

/// The slide's first and last step, or with no slide the run's.
pub(super) fn range(state: &State) -> (usize, usize) {
    let (slide, last) = (slide(state), state.session.last_position());
    let until = slide.and_then(|slide| slide.until).unwrap_or(last);
    (slide.map_or(0, |slide| slide.step).min(last), until.min(last))
}

/// Whether the last step is shown, and is past its question.
pub(super) fn has_shown_all(state: &State) -> bool {
    state.session.position >= range(state).1 && !state.session.is_asking
}

pub(super) fn next_slide(state: &State) -> Option<Action> {
    page(state)?;
    Some(match state.lesson.as_ref()?.neighbor(1) {
        Some(index) => LessonAction::Show(index).into(),
        None => Toast::success("That was the last slide. Esc leaves.").into(),
    })
}

pub(super) fn previous_slide(state: &State) -> Option<Action> {
    page(state)?;
    Some(LessonAction::ShowEnd(state.lesson.as_ref()?.neighbor(-1)?).into())
}

/// Gives the turn to another slide, if the press is one.
pub(super) fn forward(state: &mut State, now: f64) -> Option<Action> {
    let (until, position) = (range(state).1, state.session.position);
    if state.playback.is_playing() {
        state.playback.pause();
        state.seek(until);
    } else if slide(state).is_none() || has_shown_all(state) {
        return next_slide(state);
    } else if slide(state)?.play && !state.session.is_asking {
        let speed = state.preferences.speed.at_least((until - position) as f64 / SLIDE_SECONDS);
        state.playback.play_to(now, until, speed);
    } else {
        state.forward(until);
    }
    None
}

/// Undoes the last press.
pub(super) fn back(state: &mut State) -> Option<Action> {
    state.playback.pause();
    let (start, position) = (range(state).0, state.session.position);
    if slide(state).is_some_and(|slide| slide.play) && position > start {
        state.seek(start);
    } else if slide(state).is_none() || position <= start && !state.has_revealed() {
        return previous_slide(state);
    } else {
        state.back();
    }
    None
}
