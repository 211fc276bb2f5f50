//! Recording and exporting, beside other libraries. `docs/performance.md` has the figures.

mod common;

use std::hint::black_box;
use std::io::sink;
use std::process::Command;

use common::{FLOOD, fastest, heading, recorder, report, side_by_side};
use pixelstep::CsvDialect;

/// Prints the milliseconds of the fastest of nine fills.
const SCIKIT_IMAGE: &str = "
import timeit, numpy, skimage.segmentation as s
canvas = numpy.zeros((1024, 1024), numpy.uint8)
print(1e3 * min(timeit.repeat(lambda: s.flood_fill(canvas, (0, 0), 2, connectivity=1), number=1, repeat=9)))";

fn recording() {
    let line = || {
        line_drawing::Bresenham::new(black_box((0_i64, 0)), black_box((10_000, 3_777)))
            .collect::<Vec<_>>()
    };
    report(
        "Bresenham line",
        side_by_side(300, recorder("bresenham --from 0,0 --to 10000,3777"), line),
        3.0,
    );
    let circle =
        || line_drawing::BresenhamCircle::new(0_i64, 0, black_box(10_000)).collect::<Vec<_>>();
    report(
        "midpoint circle",
        side_by_side(100, recorder("midpoint-circle --radius 10000"), circle),
        3.0,
    );
}

fn filling() {
    let output = Command::new("python3").args(["-c", SCIKIT_IMAGE]).output().ok();
    let Some(theirs) =
        output.and_then(|output| String::from_utf8(output.stdout).ok()?.trim().parse::<f64>().ok())
    else {
        return println!("The fills are left out: they need `pip install scikit-image`.");
    };
    report("flood fill", [fastest(9, recorder(FLOOD)), theirs], 3.0);
    let folder = tempfile::tempdir().expect("a temporary folder");
    let mut draw = Command::new(env!("CARGO_BIN_EXE_pixelstep"));
    draw.args(["draw", FLOOD, "-o"]).arg(folder.path().join("fill.png"));
    report(
        "that fill to PNG, as a process",
        [fastest(9, || assert!(draw.status().is_ok_and(|status| status.success()))), theirs],
        10.0,
    );
}

fn exporting() {
    let run = recorder(FLOOD)();
    let cell = |k, column| run.cell(k, column).and_then(|cell| cell.as_integer());
    let rows: Vec<_> = (0..run.steps())
        .map(|k| (k, cell(k, "x"), cell(k, "y"), cell(k, "found"), cell(k, "depth")))
        .collect();
    let theirs = || {
        let mut writer = csv::Writer::from_writer(sink());
        let action = |found| if found == Some(0) { "fill" } else { "skip" };
        rows.iter().try_for_each(|&(k, x, y, found, depth)| {
            writer.serialize((k, x, y, found, action(found), depth))
        })
    };
    report(
        "that fill's table to CSV",
        side_by_side(2, || run.write_csv(CsvDialect::Plain, sink()), theirs),
        2.0,
    );
}

fn main() {
    heading();
    recording();
    filling();
    exporting();
}
