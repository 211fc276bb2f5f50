//! Builds a copy of a C or C++ program against the stand-ins, with the compiler on this machine.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use super::source::Source;
use super::{PATIENT, no_folder, start_any};
use crate::files::child::Stop;
use crate::teach::lab::Dialect;
use crate::teach::lab::program::Outline;
use crate::trace::Progress;

const PRELUDE: &str = include_str!("../../../../assets/lab/prelude.h");
const EPILOGUE: &str = include_str!("../../../../assets/lab/epilogue.h");

/// Each stand-in's name and text, and the headers that it replaces.
const STAND_INS: [(&str, &str, &str); 4] = [
    (
        "graphics.h",
        include_str!("../../../../assets/lab/graphics.h"),
        "graphics graphic winbgim winbgi",
    ),
    (
        "borland.h",
        include_str!("../../../../assets/lab/borland.h"),
        "conio dos windows process alloc mem bios stdafx pch tchar curses ncurses",
    ),
    ("iostream.h", include_str!("../../../../assets/lab/iostream.h"), "iostream iomanip fstream"),
    (
        "opengl.h",
        include_str!("../../../../assets/lab/opengl.h"),
        "gl glu glut freeglut freeglut_std glew glad glfw3 glext opengl",
    ),
];

/// Names that today's libraries have and Turbo C's had not, or that students write their own of.
const TAKEN: &str = "y0 y1 yn j0 j1 round abs fabs floor ceil trunc max min swap index div remainder gamma count distance left right";
const WAITING: [&str; 3] = ["system", "sleep", "usleep"];

/// What old compilers let pass. A compiler ignores a `-Wno` that it does not know.
const LENIENCE: [&str; 9] = [
    "-w",
    "-fwrapv",
    "-Wno-implicit-int",
    "-Wno-implicit-function-declaration",
    "-Wno-int-conversion",
    "-Wno-incompatible-pointer-types",
    "-Wno-return-type",
    "-Wno-return-mismatch",
    "-Wno-narrowing",
];

pub(super) fn build(
    text: &str,
    language: Dialect,
    folder: &Path,
    home: &Path,
    progress: &Progress,
) -> Result<(PathBuf, Outline), String> {
    fs::create_dir(folder.join("stand-ins")).map_err(no_folder)?;
    for (name, text, _) in STAND_INS {
        fs::write(folder.join("stand-ins").join(name), text).map_err(no_folder)?;
    }
    let executable = folder.join("program.exe");
    let mut first_error = None;
    // Turbo C++ built a .c file that uses C++, and so students name them that.
    for language in [language].into_iter().chain((language == Dialect::C).then_some(Dialect::Cpp)) {
        let mut source = Source::read(text, language);
        loop {
            fs::write(folder.join("program.txt"), assemble(text, &source)).map_err(no_folder)?;
            let Some(error) = compile(language, folder, home, progress)? else {
                return Ok((executable, source.outline));
            };
            if !error.starts_with("glue")
                || source.outline.functions.is_empty() && source.outline.globals.is_empty()
            {
                first_error.get_or_insert(error);
                break;
            }
            source.keep_only_main();
        }
    }
    let error = first_error.unwrap_or_default();
    Err(format!(
        "It does not build: {}",
        error.strip_prefix("source:").map_or(error.clone(), |rest| format!("line {rest}"))
    ))
}

/// Gives the compiler's first error, if it has one.
fn compile(
    language: Dialect,
    folder: &Path,
    home: &Path,
    progress: &Progress,
) -> Result<Option<String>, String> {
    let (compilers, flags) = match language {
        Dialect::C => (["gcc", "cc", "clang"], ["-std=gnu11", "-fcommon", "-x", "c"]),
        _ => (["g++", "c++", "clang++"], ["-std=gnu++14", "-fpermissive", "-x", "c++"]),
    };
    let mut started = start_any(&compilers, |command| {
        command.args(LENIENCE).arg("-iquote").arg(home).args(flags);
        command
            .args(["program.txt", "-o", "program.exe", "-lm"])
            .current_dir(folder)
            .env("LC_ALL", "C");
    });
    let missing = || {
        format!(
            "No compiler was found. Install {}, or Clang, and put it on the PATH.",
            compilers[0]
        )
    };
    let (bytes, stop) =
        started.next().and_then(Result::ok).ok_or_else(missing)?.finish("", PATIENT, progress);
    if matches!(stop, Stop::Exited(status) if status.success()) {
        return Ok(None);
    }
    let said = String::from_utf8_lossy(&bytes);
    let error = said.lines().find_map(|line| match line.find("undefined reference") {
        Some(at) => Some(&line[at..]),
        None => line.contains("error").then_some(line),
    });
    Ok(Some(
        error
            .unwrap_or("the compiler did not finish")
            .chars()
            .filter(|c| !c.is_control())
            .take(300)
            .collect(),
    ))
}

fn assemble(text: &str, source: &Source) -> String {
    let mut text = text.trim_end_matches('\u{1a}').to_owned();
    source.void_main.iter().for_each(|place| text.replace_range(place.clone(), "int"));
    let provided = BTreeSet::from_iter(
        STAND_INS.iter().flat_map(|(_, text, _)| defined_names(text)).chain(TAKEN.split(' ')),
    );
    let rename = |word: &str, is_call: bool| match word {
        _ if source.own_names.contains(word) => provided.contains(word).then(|| format!("{word}_")),
        "scanf" | "scanf_s" => Some("pixelstep_scanf".to_owned()),
        "printf_s" => Some("printf".to_owned()),
        _ => (is_call && WAITING.contains(&word)).then(|| "pixelstep_skip".to_owned()),
    };
    let line = |line: &str| redirected(line).unwrap_or_else(|| renamed(line, rename)) + "\n";
    let idle = BTreeSet::from_iter(
        words(&text).filter(|&word| !provided.contains(word) && !source.own_names.contains(word)),
    );
    let idle = String::from_iter(
        (100..).zip(idle).filter_map(|(number, word)| idle_definition(word, number)),
    );
    let main =
        if words(&text).any(|word| word == "main") { "" } else { "int main() { return 0; }\n" };
    let (program, glue) =
        (String::from_iter(text.lines().map(line)), renamed(&source.glue(), rename));
    format!(
        "{PRELUDE}{idle}#line 1 \"source\"\n{program}\n#line 1 \"glue\"\n{glue}{main}{EPILOGUE}"
    )
}

fn is_in_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character| !is_in_word(character)).filter(|word| !word.is_empty())
}

/// A stand-in's functions and constants.
fn defined_names(header: &'static str) -> impl Iterator<Item = &'static str> {
    header.lines().flat_map(|line| match words(line).next() {
        Some("static") => {
            Vec::from_iter(line.split_once('(').and_then(|(head, _)| words(head).last()))
        }
        Some("PIXELSTEP_GIVES" | "PIXELSTEP_NOTHING" | "enum") => words(line).collect(),
        _ => Vec::new(),
    })
}

/// OpenGL has thousands of names, and few of them bear on which pixels are drawn.
fn idle_definition(word: &str, number: usize) -> Option<String> {
    let is_function = ["gl", "glu", "glut", "glfw", "glew"].iter().any(|prefix| {
        word.strip_prefix(prefix)
            .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_uppercase()))
    });
    let is_constant =
        ["GL_", "GLU_", "GLUT_", "GLFW_"].iter().any(|prefix| word.starts_with(prefix));
    match () {
        _ if is_function => Some(format!("#define {word}(...) pixelstep_skip()\n")),
        _ if word.starts_with("GLUT_BITMAP") || word.starts_with("GLUT_STROKE") => {
            Some(format!("#define {word} ((void *)0)\n"))
        }
        _ => is_constant.then(|| format!("#define {word} {number}\n")),
    }
}

/// An `#include`, for the stand-in if there is one, and in the case that this system expects.
fn redirected(line: &str) -> Option<String> {
    let rest =
        line.trim_start().strip_prefix('#')?.trim_start().strip_prefix("include")?.trim_start();
    let path = rest.get(1..)?.split(['>', '"']).next()?.trim().to_lowercase().replace('\\', "/");
    let stem = path.rsplit('/').next().and_then(|name| name.strip_suffix(".h"));
    let stand_in =
        STAND_INS.iter().find(|(.., replaced)| replaced.split(' ').any(|name| Some(name) == stem));
    Some(match stand_in {
        Some((name, ..)) => format!("#include \"stand-ins/{name}\""),
        None if rest.starts_with('<') && !path.contains('/') => format!("#include <{path}>"),
        None => line.to_owned(),
    })
}

/// A word after `std::` is the library's, and stays.
fn renamed(text: &str, rename: impl Fn(&str, bool) -> Option<String>) -> String {
    let (mut result, mut rest) = (String::new(), text);
    while let Some(start) = rest.find(is_in_word) {
        let end = rest[start..]
            .find(|character| !is_in_word(character))
            .map_or(rest.len(), |length| start + length);
        let word = &rest[start..end];
        result += &rest[..start];
        rest = &rest[end..];
        let new =
            rename(word, rest.trim_start().starts_with('(')).filter(|_| !result.ends_with("std::"));
        result += new.as_deref().unwrap_or(word);
    }
    result + rest
}
