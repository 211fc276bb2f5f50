//! Opens the window in a web page, and keeps the page's address and its spoken text in step.

use std::sync::Arc;

use eframe::egui::{self, Event, OutputCommand, RawInput, Ui};
use wasm_bindgen::closure::Closure;

use super::App;
use crate::app::look::{self, Toast};
use crate::app::platform::web::{Browser, News, fill_own_order, host};
use crate::app::state::{Action, Command, Departure, LessonAction, Records};
use crate::problem::limits::ARCHIVE_BYTES;
use crate::teach::Opening;
use crate::teach::link::Link;
use crate::trace::markup;

/// Returns at once. The browser goes on calling the window.
pub(crate) fn open() {
    std::panic::set_hook(Box::new(|panic| host::crash(&panic.to_string())));
    if fill_own_order() {
        return;
    }
    wasm_bindgen_futures::spawn_local(async {
        let (runner, options) = (eframe::WebRunner::new(), eframe::WebOptions::default());
        let create: eframe::AppCreator =
            Box::new(|creation| Ok(Box::new(InPage::new(&creation.egui_ctx))));
        if let Err(error) = runner.start(host::canvas(), options, create).await {
            host::refuse(&error.as_string().unwrap_or_default());
        }
    });
}

struct InPage {
    app: App,
    browser: Arc<Browser>,
    actions: Vec<Action>,
    /// The address stays as it was opened until this changes.
    link: Link,
    _wake: Closure<dyn Fn()>,
}

impl InPage {
    fn new(ctx: &egui::Context) -> Self {
        look::install(ctx);
        #[expect(
            clippy::arc_with_non_send_sync,
            reason = "the desktop shares its platform among threads"
        )]
        let browser = Arc::new(Browser::default());
        let (platform, own_lesson) = (browser.platform(), browser.own_lesson());
        let stored = Records::load(platform.store.clone());
        let mut app = App::new(Opening::AsLeft, platform, stored);
        if let Some(path) = own_lesson.filter(|_| app.state.lesson.is_none()) {
            app.apply_to_lesson(LessonAction::Depart(Departure::File(path)));
        }
        if let Some(fragment) = Some(host::fragment()).filter(|fragment| !fragment.is_empty()) {
            app.follow_fragment(&fragment);
        }
        let ctx = ctx.clone();
        let wake = Closure::new(move || ctx.request_repaint());
        host::begin(&wake, ARCHIVE_BYTES as f64);
        Self { link: app.link(), app, browser, actions: Vec::new(), _wake: wake }
    }

    /// A canvas tells a screen reader nothing, so the page holds this as text.
    fn spoken(&self) -> String {
        let (state, session) = (&self.app.state, &self.app.state.session);
        let voice = state.preferences.voice();
        let number = session.trace.number(session.step, voice);
        let step = match session.question(voice) {
            // The explanation would give the answer away.
            _ if self.app.mode.screen().tab().is_homework() => String::new(),
            Some(question) => {
                format!("Step {number}. {}", markup::plain(&question.markup()))
            }
            None => {
                format!("Step {number}. {}", session.trace.explain(session.step, voice).plain())
            }
        };
        let account = state
            .inquiry
            .as_ref()
            .and_then(|inquiry| Some((inquiry.cell, inquiry.account.as_ref()?)));
        let answer =
            account.map(|(cell, account)| format!("{cell}: {}", markup::plain(&account.sentence)));
        let toast = state.toast.as_ref().map(|toast| toast.text.clone());
        Vec::from_iter(toast.into_iter().chain(answer).chain([step])).join("\n")
    }
}

impl eframe::App for InPage {
    fn raw_input_hook(&mut self, _: &egui::Context, input: &mut RawInput) {
        for news in self.browser.news() {
            match news {
                News::Pasted(text) => input.events.push(Event::Paste(text)),
                News::Link(fragment) => self.actions.push(Action::Follow(fragment)),
                News::Dropped(path) => self.actions.push(Action::dropped(path)),
                News::Trouble(text) => self.actions.push(Toast::failure(text).into()),
                // The browser takes the Esc that would have ended Present.
                News::LeftFullScreen if self.app.mode.is_presenting() => {
                    self.actions.push(Command::Present.into())
                }
                News::LeftFullScreen => {}
            }
        }
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.app.apply_all(&ui.ctx().clone(), std::mem::take(&mut self.actions));
        self.app.frame(ui);
        // The toolkit's own way fails in silence on a site without HTTPS, and in an iframe.
        ui.ctx().output_mut(|output| {
            output.commands.retain(|command| {
                let OutputCommand::CopyText(text) = command else { return true };
                host::copy(text);
                false
            })
        });
        let link = self.app.link();
        if link != self.link {
            host::show_fragment(&link.to_string());
            self.link = link;
        }
        host::announce(&self.spoken());
    }

    /// Called when the page loses the focus, as it does before it is closed or reloaded.
    fn save(&mut self, _: &mut dyn eframe::Storage) {
        self.app.store();
    }
}
