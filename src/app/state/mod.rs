//! What the window knows, apart from how it looks.

mod playback;
mod preferences;
mod runner;
mod session;
mod settings;

pub(super) use playback::{Playback, Speed};
pub(super) use preferences::{Preferences, Theme};
pub(super) use runner::{Job, Runner};
pub(super) use session::Session;
pub(super) use settings::{Place, SettingsFile};
