//! What a press does: steps, questions, play, and the slides of a presentation.

use super::App;
use super::dialogs::Toast;

/// About how many seconds a slide that plays should take at most.
const SLIDE_SECONDS: f64 = 6.0;

impl App {
    /// A step chosen by the user, which ends play and is put as a question if that is wanted.
    pub(super) fn step_to(&mut self, position: usize) {
        self.playback.pause();
        self.seek(position);
        self.session.is_asking = self.session.asks_first && self.has_question();
    }

    pub(super) fn seek(&mut self, position: usize) {
        self.session.seek(position);
        self.session.is_asking = false;
        // Under Ask first, the view must not point at the answer.
        let seen = if self.session.asks_first {
            self.session.step.saturating_sub(1)
        } else {
            self.session.step
        };
        self.grid.follow(self.session.trace.focus(seen));
    }

    fn has_question(&self) -> bool {
        let (position, voice) = (self.session.position, self.preferences.voice());
        let rival = self.comparison.as_ref().map(|comparison| &comparison.session.trace);
        let mut traces = rival.into_iter().chain([&self.session.trace]);
        traces.any(|trace| position < trace.count() && trace.question(position, voice).is_some())
    }

    pub(super) fn forward(&mut self, now: f64) {
        let next = self.session.ahead(1, self.preferences.pass_skips);
        match self.slide_range() {
            _ if self.session.is_asking => self.session.is_asking = false,
            Some((_, until)) if self.playback.is_playing() => {
                self.playback.pause();
                self.seek(until);
            }
            Some((_, until)) if self.session.position >= until => {
                if !self.turn_page(1) {
                    self.toast = Some(Toast::success("That was the last slide. Esc leaves."));
                }
            }
            Some((_, until)) if self.presented_slide().is_some_and(|slide| slide.play) => {
                let steps = (until - self.session.position) as f64;
                self.playback.play_to(
                    now,
                    until,
                    self.preferences.speed.at_least(steps / SLIDE_SECONDS),
                );
            }
            Some((_, until)) => self.step_to(next.min(until)),
            None => self.step_to(next),
        }
    }

    /// Undoes the last press.
    pub(super) fn back(&mut self) {
        self.playback.pause();
        let plays = self.presented_slide().is_some_and(|slide| slide.play);
        match self.slide_range() {
            Some((start, _)) if plays && self.session.position > start => self.seek(start),
            _ if self.session.asks_first && !self.session.is_asking && self.has_question() => {
                self.session.is_asking = true
            }
            Some((start, _)) if self.session.position <= start => {
                if self.turn_page(-1) {
                    self.slide_range().into_iter().for_each(|(_, until)| self.seek(until));
                }
            }
            _ if self.session.position == 0 => {}
            _ => self.seek(self.session.behind(self.preferences.pass_skips)),
        }
    }

    pub(super) fn play_or_pause(&mut self, now: f64) {
        if self.playback.is_playing() {
            self.playback.pause();
        } else if self.session.asks_first || self.slide_range().is_some() {
            // Nothing may run past a question, or past the end of a slide.
            self.forward(now);
        } else {
            let from = if self.session.is_at_end() { 0 } else { self.session.position };
            self.seek(from);
            self.playback.play(now, from > 0);
        }
    }

    /// Takes the steps that play has earned by now.
    pub(super) fn keep_playing(&mut self, now: f64) {
        let due = self.playback.steps_due(now, self.preferences.speed);
        if due > 0 {
            let goal = self.playback.goal().unwrap_or(usize::MAX);
            self.seek(self.session.ahead(due, self.preferences.pass_skips).min(goal));
            if self.session.is_at_end() || self.session.position >= goal {
                self.playback.pause();
            }
        }
    }
}
