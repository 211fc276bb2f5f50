//! Steps through the algorithms that turn shapes into pixels.
//!
//! Read a [`Problem`] from the same text that the command line takes, run it, and read the [`Run`]:
//!
//! ```
//! let problem: pixelstep::Problem = "bresenham --from 20,10 --to 30,18".parse()?;
//! let run = problem.run()?;
//! assert_eq!(run.steps(), 11);
//! assert_eq!(run.cell(3, "p").and_then(|p| p.as_integer()), Some(14));
//! run.write_csv(pixelstep::CsvDialect::Plain, std::io::stdout())?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The default feature `window` adds the desktop program. The library does not need it.

// Much of what a trace offers is read only by the window, and some only by the commands.
#![cfg_attr(any(not(feature = "window"), target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod algorithms;
mod api;
#[cfg(feature = "window")]
mod app;
mod catalog;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod export;
mod figure;
mod files;
mod geometry;
mod problem;
mod teach;
mod trace;

pub use api::{Cell, Problem, Run};
#[cfg(feature = "benchmarks")]
#[doc(hidden)]
pub use app::measuring;
pub use export::CsvDialect;
pub use problem::Error;
#[cfg(fuzzing)]
#[doc(hidden)]
pub use teach::feeding::feed;

/// The whole program, for the `pixelstep` binary. It is not part of the library's interface.
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub fn main() -> std::process::ExitCode {
    #[cfg(feature = "window")]
    let open_window = app::open;
    #[cfg(not(feature = "window"))]
    let open_window =
        |_| Err("this build has no window: build it with the feature `window`".to_owned());
    cli::main(std::env::args_os(), open_window)
}

/// The same for the web page, which has the window and no commands.
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub fn main() -> std::process::ExitCode {
    #[cfg(feature = "window")]
    app::open();
    std::process::ExitCode::SUCCESS
}
