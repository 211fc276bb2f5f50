//! The window as `benches/window.rs` drives it.

use std::time::Duration;

use eframe::egui::{self, Pos2, RawInput, Rect, vec2};

use super::{App, launch};
use crate::app::look;
use crate::app::platform::Platform;
use crate::app::state::{Action, Command, Records};
use crate::catalog;
use crate::geometry::Direction;
use crate::problem::Error;
use crate::teach::Opening;

/// The whole window at 1366 × 768, with no display.
pub struct Headless {
    ctx: egui::Context,
    app: App,
}

impl Headless {
    /// Waits for the run, however long it takes.
    pub fn on(problem: &str) -> Result<Self, Error> {
        let opening = Opening::Problem { problem: catalog::parse(problem)?, step: 0 };
        let ctx = egui::Context::default();
        look::install(&ctx);
        let mut platform = Platform::desktop(None);
        platform.jobs.patience = Duration::from_secs(3600);
        let stored = Records::load(platform.store.clone());
        let app = App::new(opening, platform, stored);
        Ok(Self { ctx, app })
    }

    /// The number of steps.
    pub fn steps(&self) -> usize {
        self.app.state.session.trace.count()
    }

    /// Goes to a step, as the slider does.
    pub fn seek(&mut self, step: usize) {
        self.app.apply_all(&self.ctx, vec![Action::Seek(step)]);
    }

    /// Pans a little, as the arrow keys do, or zooms.
    pub fn move_view(&mut self, turn: usize) {
        let pan = Command::Pan(Direction::ALL[turn % 4]);
        let command = match turn % 40 {
            0..20 if turn.is_multiple_of(2) => Command::ZoomIn,
            20.. if turn.is_multiple_of(2) => Command::ZoomOut,
            _ => pan,
        };
        self.app.apply_all(&self.ctx, vec![command.into()]);
    }

    /// Lays out one frame and turns it into triangles, which is all but the graphics card's work.
    pub fn frame(&mut self) -> Vec<egui::ClippedPrimitive> {
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(1366.0, 768.0)));
        let input = RawInput { screen_rect, ..RawInput::default() };
        let mut output = self.ctx.run_ui(input, |ui| self.app.frame(ui));
        output.textures_delta.clear();
        self.ctx.tessellate(output.shapes, output.pixels_per_point)
    }
}

/// Opens the real window as on a first start. `wrap` may put something around the app.
pub fn open(wrap: impl FnOnce(Box<dyn eframe::App>) -> Box<dyn eframe::App>) -> Result<(), String> {
    launch::run(Opening::AsLeft, Platform::desktop(None), |app| wrap(Box::new(app)))
}
