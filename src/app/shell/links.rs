//! The link to what the window shows, and going where a link leads.

use eframe::egui;

use super::App;
use crate::app::look::Toast;
use crate::app::state::{Departure, LessonAction, OpenedLesson, Tab};
use crate::teach::lesson::{Look, Slide};
use crate::teach::link::{Link, LinkMode};
use crate::trace::sentence;

impl App {
    pub fn link(&self) -> Link {
        let mode = match self.mode.screen().tab() {
            _ if self.mode.is_presenting() => LinkMode::Present,
            Tab::Explore => LinkMode::Explore,
            Tab::Compare => LinkMode::Compare,
            Tab::Practice => LinkMode::Practice,
            Tab::Check => LinkMode::Check,
        };
        let mut slide = Slide { title: String::new(), ..self.view_as_slide() };
        // The mode says Practice, and a link leaves the zoom and the notation to its reader, unless a slide sets them.
        slide.look = Look { is_practice: false, ..self.state.preferences.look.clone() };
        let shown = self.state.lesson.as_ref().filter(|opened| opened.is_shown);
        let shown = shown.and_then(OpenedLesson::slide).filter(|own| own.has_problems_of(&slide));
        if self.mode.screen().tab().is_homework() {
            // There the step is how far the student has come.
            (slide.step, slide.ask) = (0, false);
        } else if let Some(Slide { title, notes, until, play, .. }) = shown.cloned() {
            let until = until.filter(|&until| until >= slide.step);
            slide = Slide { title, notes, until, play, ..slide };
        }
        Link { slide, mode, unknown: Vec::new() }
    }

    pub(super) fn copy_link(&mut self, ctx: &egui::Context) {
        let Some(page) = self.state.page_address() else { return };
        ctx.copy_text(format!("{page}#{}", self.link()));
        self.state.tell(Toast::success(match page.starts_with("file:") {
            true => "Copied the link. It works only on this computer, until the page is on a site.",
            false => "Copied a link to this step.",
        }));
    }

    pub(super) fn follow_fragment(&mut self, fragment: &str) {
        match Link::read(fragment) {
            Ok(link) => self.follow(link),
            Err(error) => self.state.tell(Toast::failure(sentence(&error.to_string()))),
        }
    }

    pub(super) fn follow(&mut self, link: Link) {
        // A page that is reloaded is there already, with its view and its slide.
        if link == self.link() {
            return;
        }
        self.dialogs.close();
        match self.slide_like(&link.slide) {
            None if link.slide.needs_lesson() => {
                self.apply_to_lesson(LessonAction::Depart(Departure::Link(Box::new(link))))
            }
            index => self.arrive(link, index),
        }
    }

    /// The slide of the open lesson that a link was made from.
    fn slide_like(&self, linked: &Slide) -> Option<usize> {
        let opened = self.state.lesson.as_ref().filter(|_| linked.needs_lesson())?;
        opened.current.into_iter().chain(0..opened.lesson.pages.len()).find(|&index| {
            opened.slide_at(index).is_some_and(|own| {
                own.has_problems_of(linked)
                    && (&own.title, &own.notes) == (&linked.title, &linked.notes)
            })
        })
    }

    /// `index` is the link's slide in the open lesson.
    pub(super) fn arrive(&mut self, link: Link, index: Option<usize>) {
        if !self.load(link.slide.problem.clone()) {
            return;
        }
        if self.mode.is_presenting() != (link.mode == LinkMode::Present) {
            self.toggle_presenting();
        }
        self.show_slide(link.slide.clone());
        let state = &mut self.state;
        if let Some((opened, index)) = state.lesson.as_mut().zip(index) {
            (opened.current, opened.is_shown) = (Some(index), true);
        } else if link.slide.columns.is_empty() && link.slide.y_down == state.preferences.y_down {
            state.preferences.slide_view = None;
        }
        let (step, last) = (link.slide.step, state.session.last_position());
        // A run that is still under way has no last step yet.
        let is_past = step > last
            && !state.session.is_running()
            && self.mode.screen().rival().is_none_or(|rival| !rival.is_running());
        let past = is_past
            .then(|| format!("the link asks for step {step}, and the steps run from 0 to {last}"));
        state.toast = past.or(link.warning()).map(|clause| Toast::failure(sentence(&clause)));
        match link.mode {
            LinkMode::Compare => self.enter(Tab::Compare),
            LinkMode::Practice => self.enter(Tab::Practice),
            LinkMode::Check => self.enter(Tab::Check),
            LinkMode::Explore | LinkMode::Present => {}
        }
    }
}
