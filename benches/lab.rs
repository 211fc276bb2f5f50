//! `pixelstep test`, beside building or running a program once. It needs gcc and Python.

mod common;

use std::path::Path;
use std::process::Command;

use common::{fastest, heading, report};

fn run(folder: &Path, program: &str, arguments: &[&str]) -> f64 {
    let mut command = Command::new(program);
    command.args(arguments).current_dir(folder);
    fastest(3, || {
        assert!(command.output().is_ok_and(|output| output.status.success()), "{arguments:?}")
    })
}

fn main() {
    let (folder, ours) =
        (tempfile::tempdir().expect("a temporary folder"), env!("CARGO_BIN_EXE_pixelstep"));
    let run = |program, arguments: &[&str]| run(folder.path(), program, arguments);
    heading();
    for id in ["bresenham", "midpoint-circle", "midpoint-ellipse"] {
        run(ours, &["code", id, "-o", "lab.c"]);
        run(ours, &["code", id, "-o", "lab.py"]);
        for (file, once) in
            [("lab.c", run("gcc", &["lab.c", "-lm"])), ("lab.py", run("python3", &["lab.py"]))]
        {
            report(
                &format!("{id} {file}, beside 3 builds + 1 s"),
                [run(ours, &["test", id, file]), 3.0 * once + 1000.0],
                1.0,
            );
        }
    }
    let ten = [&["test", "midpoint-ellipse"][..], &["lab.c"; 10]].concat();
    report("ten programs, beside one", [run(ours, &ten), run(ours, &ten[..3])], 12.0);
}
