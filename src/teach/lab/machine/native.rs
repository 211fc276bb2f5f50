//! A program that is started afresh for each input: built C or C++, or any command.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

use super::Clock;
use crate::files::child::{Child, Stop};
use crate::teach::lab::output::Output;
use crate::teach::lab::program::{Call, Outline, Program};

pub(super) struct Native<'a> {
    pub words: Vec<OsString>,
    pub folder: Option<&'a Path>,
    pub outline: Outline,
    pub clock: Clock<'a>,
}

impl Program for Native<'_> {
    fn outline(&self) -> &Outline {
        &self.outline
    }

    fn run(&mut self, call: &Call) -> Output {
        // As `assets/lab/epilogue.h` reads it.
        let globals = call.globals.iter().flat_map(|&(index, value)| [index as i64, value]);
        let head = [call.function.map_or(-1, |index| index as i64), call.globals.len() as i64];
        let numbers = head.into_iter().chain(globals).chain(call.arguments.iter().copied());
        let told = String::from_iter(numbers.map(|number| format!("{number} ")));
        let typed = String::from_iter(call.typed.iter().map(|number| format!("{number}\n")));
        let progress = self.clock.progress;
        self.clock.time(call.room, |caps| {
            let mut command = Command::new(&self.words[0]);
            command.args(&self.words[1..]).env("PIXELSTEP_CALL", &told);
            self.folder.into_iter().for_each(|folder| _ = command.current_dir(folder));
            Child::start(command)
                .map_or((Vec::new(), Stop::Slow), |child| child.finish(&typed, caps, progress))
        })
    }

    fn is_out_of_time(&self) -> bool {
        self.clock.is_up()
    }
}
