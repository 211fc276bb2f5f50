//! `check` on ten times the rows, and `grade` on ten times the students: time and memory.
//!
//! The commands read the process's own arguments, so each try is this program started again.

mod common;

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::Command;

use common::{heading, milliseconds, report};
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const AS_COMMAND: &str = "PIXELSTEP_BENCH_COMMAND";

/// The least time in milliseconds, and the peak of the heap in megabytes.
fn cost(folder: &Path, arguments: &str) -> [f64; 2] {
    let once = |_| {
        let mut command = Command::new(std::env::current_exe().expect("its own path"));
        command.args(arguments.split(' ')).env(AS_COMMAND, "1").current_dir(folder);
        let told = command.output().expect("a process").stderr;
        let told = String::from_utf8_lossy(&told);
        let (time, memory) = told.trim().split_once(' ').expect("two numbers");
        [time, memory].map(|number| number.parse::<f64>().expect(&told))
    };
    (0..3).map(once).fold([f64::INFINITY; 2], |best, own| [best[0].min(own[0]), own[1]])
}

/// A line's problem and its table, in which p may go wrong half way.
fn line([x, mut y, dx, dy]: [i64; 4], has_slip: bool) -> (String, String) {
    let problem = format!("bresenham --from {x},{y} --to {},{}", x + dx, y + dy);
    let (mut p, mut table) = (2 * dy - dx, "k,x,y,p\n".to_owned());
    for k in 0..=dx {
        p += 2 * i64::from(has_slip && k == dx / 2);
        table += &format!("{k},{},{y},{p}\n", x + k);
        (y, p) = if p >= 0 { (y + 1, p + 2 * (dy - dx)) } else { (y, p + 2 * dy) };
    }
    (problem, table)
}

fn check(folder: &Path, rows: i64, has_slip: bool) -> [f64; 2] {
    let (problem, table) = line([0, 0, rows, rows * 3 / 8 + 1], has_slip);
    fs::write(folder.join("table.csv"), table).expect("a file");
    cost(folder, &format!("check {problem} table.csv"))
}

/// Six tables each, with no number in their names. One in five has a slip.
fn grade(folder: &Path, students: i64, has_own_sheets: bool) -> [f64; 2] {
    let mut zip = zip::ZipWriter::new(fs::File::create(folder.join("class.zip")).expect("a file"));
    let mut problems = String::new();
    for student in 0..students {
        if has_own_sheets {
            problems += &format!("[Student {student}]\n");
        }
        for (number, letter) in (0..).zip('a'..='f') {
            let own = if has_own_sheets { student } else { 0 };
            let shape = [own % 20 + number, own / 20, 8 + number, 2 + (own + number) % 5];
            let (problem, table) = line(shape, (student + number) % 5 == 0);
            if has_own_sheets || student == 0 {
                problems += &format!("{problem}\n");
            }
            let name = format!("student{student}_5{student:03}_900{number}_{letter}.csv");
            zip.start_file(name, zip::write::SimpleFileOptions::default()).expect("an entry");
            zip.write_all(table.as_bytes()).expect("room");
        }
    }
    zip.finish().expect("room");
    fs::write(folder.join("problems.txt"), problems).expect("a file");
    cost(folder, "grade --problems problems.txt class.zip --format csv")
}

fn main() {
    if std::env::var_os(AS_COMMAND).is_some() {
        let time = milliseconds(pixelstep::main);
        return eprintln!("{time} {}", HEAP.peak_usage() as f64 / 1e6);
    }
    let folder = tempfile::tempdir().expect("a folder");
    let compare = |name: &str, usual: i64, work: fn(&Path, i64, bool) -> [f64; 2], kind| {
        let [small, large] = [usual, 10 * usual].map(|size| work(folder.path(), size, kind));
        report(&format!("{name}, time"), [large[0], small[0]], 12.0);
        report(&format!("{name}, memory"), [large[1], small[1]], 12.0);
    };
    heading();
    for rows in [100, 1000] {
        compare(&format!("check, {rows} rows"), rows, check, false);
        compare(&format!("check, {rows} rows, a slip"), rows, check, true);
    }
    compare("grade, one sheet", 20, grade, false);
    compare("grade, a sheet each", 20, grade, true);
}
