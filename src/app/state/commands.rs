//! One table of commands, which feeds the menus, the keys and the shortcut sheet.

use eframe::egui::{self, Key, KeyboardShortcut, Modifiers};
use serde::{Deserialize, Serialize};

use super::Theme;
use crate::app::look::touch;
use crate::geometry::Direction;
use crate::teach::lesson::Panel;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::app) enum Command {
    NewLesson,
    OpenLesson,
    SaveLesson,
    SaveLessonAs,
    SavePage,
    CloseLesson,
    AddSlide,
    OpenTable,
    TestProgram,
    /// Goes so many slides on.
    Slide(isize),
    Present,
    /// Shows or hides a part of Present.
    Panel(Panel),
    AskFirst,
    Tab(Tab),
    ExportTable,
    MakeWorksheets,
    Quit,
    Undo,
    Redo,
    CopyProblem,
    PasteProblem,
    CopyTable,
    CopyLink,
    PageAddress,
    PlayPause,
    Forward,
    Back,
    First,
    Last,
    Faster,
    Slower,
    PassSkips,
    NextExample,
    ZoomIn,
    ZoomOut,
    Fit,
    LookClosely,
    AskCell,
    Why,
    MyCourse,
    Pan(Direction),
    YDown,
    Overlaid,
    Fractions,
    HideLaterRows,
    Theme(Theme),
    ToggleTheme,
    Larger,
    Smaller,
    Shortcuts,
    About,
}

/// The tabs at the top of the window.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(in crate::app) enum Tab {
    Explore,
    Compare,
    Practice,
    Check,
}

impl Tab {
    pub const ALL: [Self; 4] = [Self::Explore, Self::Compare, Self::Practice, Self::Check];

    /// Whether it is one in which the student answers, and so does not choose the step.
    pub fn is_homework(self) -> bool {
        matches!(self, Self::Practice | Self::Check)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::app) enum Menu {
    File,
    Edit,
    Step,
    View,
    Help,
}

impl Menu {
    pub const ALL: [(Self, &str); 5] = [
        (Self::File, "File"),
        (Self::Edit, "Edit"),
        (Self::Step, "Step"),
        (Self::View, "View"),
        (Self::Help, "Help"),
    ];
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::app) enum Listing {
    Plain,
    /// In its menu, after a line.
    NewGroup,
    /// Only on the shortcut sheet.
    KeysOnly,
}

pub(in crate::app) struct Entry {
    pub command: Command,
    pub menu: Menu,
    pub listing: Listing,
    pub label: &'static str,
    keys: &'static [KeyboardShortcut],
}

impl Entry {
    /// A page leaves the function keys to the browser, and of those with Ctrl all but the editing ones.
    pub fn keys(&self) -> impl Iterator<Item = &'static KeyboardShortcut> + use<> {
        self.keys.iter().filter(|shortcut| match shortcut.logical_key {
            _ if cfg!(not(target_arch = "wasm32")) => true,
            Key::F1 | Key::F5 => false,
            Key::Z | Key::Y | Key::C | Key::V => true,
            _ => !shortcut.modifiers.command,
        })
    }
}

const fn key(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::NONE, key)
}

const fn shift(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::SHIFT, key)
}

const fn ctrl(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::COMMAND, key)
}

const fn ctrl_shift(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::COMMAND.plus(Modifiers::SHIFT), key)
}

macro_rules! entries {
    ($($menu:ident $listing:ident $command:expr, $label:literal, $keys:expr;)*) => {
        &[$(Entry { command: $command, menu: Menu::$menu, listing: Listing::$listing, label: $label, keys: &$keys }),*]
    };
}

pub(in crate::app) const ENTRIES: &[Entry] = entries! {
    File Plain    Command::NewLesson, "New lesson", [ctrl(Key::N)];
    File Plain    Command::OpenLesson, "Open a lesson…", [ctrl(Key::O), key(Key::L)];
    File Plain    Command::AddSlide, "Add as a slide", [ctrl(Key::L)];
    File Plain    Command::SaveLesson, "Save the lesson", [ctrl(Key::S)];
    File Plain    Command::SaveLessonAs, "Save the lesson as…", [];
    File Plain    Command::SavePage, "Save it as a web page", [];
    File Plain    Command::CloseLesson, "Close the lesson", [];
    File NewGroup Command::ExportTable, "Export…", [ctrl(Key::E), key(Key::E)];
    File Plain    Command::MakeWorksheets, "Make worksheets…", [];
    File Plain    Command::OpenTable, "Check a table's file…", [];
    File Plain    Command::TestProgram, "Test a program…", [];
    File NewGroup Command::Quit, "Quit", [ctrl(Key::Q)];
    Edit Plain    Command::Undo, "Undo", [ctrl(Key::Z)];
    Edit Plain    Command::Redo, "Redo", [ctrl(Key::Y), ctrl_shift(Key::Z)];
    Edit NewGroup Command::CopyProblem, "Copy problem", [ctrl(Key::C)];
    Edit Plain    Command::PasteProblem, "Paste problem", [ctrl(Key::V)];
    Edit Plain    Command::CopyTable, "Copy table", [ctrl(Key::T)];
    Edit Plain    Command::CopyLink, "Copy link", [];
    Edit Plain    Command::PageAddress, "Where links lead…", [];
    Edit NewGroup Command::NextExample, "Next example", [key(Key::N)];
    Edit Plain    Command::MyCourse, "My course…", [];
    Step Plain    Command::PlayPause, "Play or pause", [key(Key::Space)];
    Step NewGroup Command::Forward, "Next step", [key(Key::ArrowRight), key(Key::PageDown)];
    Step Plain    Command::Back, "Previous step", [key(Key::ArrowLeft), key(Key::PageUp)];
    Step Plain    Command::First, "First step", [key(Key::Home)];
    Step Plain    Command::Last, "Last step", [key(Key::End)];
    Step NewGroup Command::Faster, "Faster", [key(Key::ArrowUp)];
    Step Plain    Command::Slower, "Slower", [key(Key::ArrowDown)];
    Step Plain    Command::PassSkips, "Pass over skips", [key(Key::S)];
    Step NewGroup Command::AskCell, "Why this pixel?", [key(Key::Q)];
    Step Plain    Command::Why, "Why it works", [key(Key::W)];
    Step NewGroup Command::AskFirst, "Ask first", [key(Key::A)];
    Step Plain    Command::Slide(1), "Next slide", [ctrl(Key::PageDown), key(Key::CloseBracket)];
    Step Plain    Command::Slide(-1), "Previous slide", [ctrl(Key::PageUp), key(Key::OpenBracket)];
    View Plain    Command::Present, "Present", [key(Key::F5), key(Key::P)];
    Step KeysOnly Command::Panel(Panel::Table), "Table", [key(Key::Num1)];
    Step KeysOnly Command::Panel(Panel::SetUp), "Set-up", [key(Key::Num2)];
    Step KeysOnly Command::Panel(Panel::Code), "Code", [key(Key::Num3)];
    Step KeysOnly Command::Panel(Panel::Derivation), "Derivation", [key(Key::Num4)];
    Step KeysOnly Command::Panel(Panel::Side), "Side table", [key(Key::Num5)];
    Step KeysOnly Command::Panel(Panel::Chart), "Chart", [key(Key::Num6)];
    View KeysOnly Command::Tab(Tab::Explore), "Explore", [ctrl(Key::Num1)];
    View KeysOnly Command::Tab(Tab::Compare), "Compare", [ctrl(Key::Num2)];
    View KeysOnly Command::Tab(Tab::Practice), "Practice", [ctrl(Key::Num3)];
    View KeysOnly Command::Tab(Tab::Check), "Check", [ctrl(Key::Num4)];
    View NewGroup Command::ZoomIn, "Zoom in", [key(Key::Plus), key(Key::Equals)];
    View Plain    Command::ZoomOut, "Zoom out", [key(Key::Minus)];
    View Plain    Command::Fit, "Fit the shape", [key(Key::F)];
    View Plain    Command::LookClosely, "Look closely", [key(Key::C)];
    View KeysOnly Command::Pan(Direction::West), "Look left", [shift(Key::ArrowLeft)];
    View KeysOnly Command::Pan(Direction::East), "Look right", [shift(Key::ArrowRight)];
    View KeysOnly Command::Pan(Direction::North), "Look up", [shift(Key::ArrowUp)];
    View KeysOnly Command::Pan(Direction::South), "Look down", [shift(Key::ArrowDown)];
    View NewGroup Command::YDown, "Let y run down", [key(Key::Y)];
    View Plain    Command::Overlaid, "Overlay A and B", [key(Key::O)];
    View Plain    Command::Fractions, "Show fractions", [key(Key::R)];
    View Plain    Command::HideLaterRows, "Hide later rows", [key(Key::H)];
    View NewGroup Command::Theme(Theme::System), "System theme", [];
    View Plain    Command::Theme(Theme::Light), "Light theme", [];
    View Plain    Command::Theme(Theme::Dark), "Dark theme", [];
    View KeysOnly Command::ToggleTheme, "Light or dark", [key(Key::D)];
    View NewGroup Command::Larger, "Larger text", [ctrl(Key::Plus), ctrl(Key::Equals)];
    View Plain    Command::Smaller, "Smaller text", [ctrl(Key::Minus)];
    Help Plain    Command::Shortcuts, "Keys and mouse", [key(Key::F1), key(Key::Questionmark)];
    Help Plain    Command::About, "About Pixelstep", [];
};

impl Command {
    pub fn entry(self) -> &'static Entry {
        ENTRIES.iter().find(|entry| entry.command == self).expect("every command has an entry")
    }

    /// The label with the first key, for a tooltip.
    pub fn tooltip(self, ctx: &egui::Context) -> String {
        let entry = self.entry();
        match entry.keys().next().filter(|_| !touch::is_used(ctx)) {
            Some(first) => format!("{} ({})", entry.label, key_name(ctx, first)),
            None => entry.label.to_owned(),
        }
    }
}

pub(in crate::app) fn key_name(ctx: &egui::Context, shortcut: &KeyboardShortcut) -> String {
    let symbols = [
        ("Right", "→"),
        ("Left", "←"),
        ("+Up", "+↑"),
        ("+Down", "+↓"),
        ("Questionmark", "?"),
        ("Equals", "="),
        ("OpenBracket", "["),
        ("CloseBracket", "]"),
    ];
    let name = shortcut.format(&egui::ModifierNames::NAMES, ctx.os().is_mac());
    match name.as_str() {
        "Up" => "↑".to_owned(),
        "Down" => "↓".to_owned(),
        "Plus" => "+".to_owned(),
        "Minus" => "−".to_owned(),
        _ => symbols.iter().fold(name, |name, (word, symbol)| name.replace(word, symbol)),
    }
}

/// Prefers the shortcut that names Shift, since some keyboards need Shift to type `+` or `?`.
pub(in crate::app) fn command_for(key: Key, modifiers: Modifiers) -> Option<Command> {
    let shortcuts =
        ENTRIES.iter().flat_map(|entry| entry.keys().map(|shortcut| (entry.command, shortcut)));
    let pressed = shortcuts.filter(|(_, shortcut)| {
        shortcut.logical_key == key && modifiers.matches_logically(shortcut.modifiers)
    });
    pressed.max_by_key(|(_, shortcut)| shortcut.modifiers.shift).map(|(command, _)| command)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_shortcut_reaches_its_own_command() {
        for entry in ENTRIES {
            for shortcut in entry.keys {
                assert_eq!(
                    command_for(shortcut.logical_key, shortcut.modifiers),
                    Some(entry.command)
                );
            }
        }
    }
}
