//! The window's frames, and its start. The start needs a display.

mod common;

use std::process::{self, Command};

use common::{FLOOD, fastest, heading, milliseconds, report, side_by_side};
use eframe::egui;
use pixelstep::measuring::{self, Headless};

const LINE: &str = "bresenham --from 20,10 --to 30,18";
/// Set in the processes whose start is timed: `empty` or `ours`.
const WINDOW: &str = "PIXELSTEP_BENCH_WINDOW";
const SEEKS: usize = 40;

fn at_middle(problem: &str) -> Headless {
    let mut window = Headless::on(problem).expect("a valid problem");
    window.seek(window.steps() / 2);
    window
}

fn frames() {
    let (mut line, mut fill) = (at_middle(LINE), at_middle(FLOOD));
    let [steady, usual] = side_by_side(300, || fill.frame(), || line.frame());
    report("a frame in the middle of the fill", [steady, usual], 1.5);

    // Far jumps all over the run. Each try goes a little further, to rows that no cache has seen.
    let stretch = fill.steps() / SEEKS;
    let mut times = [f64::INFINITY; SEEKS];
    for offset in (0..25).map(|n| stretch - 1 - 1001 * n) {
        for place in (0..SEEKS).map(|turn| turn * 17 % SEEKS) {
            times[place] = times[place].min(milliseconds(|| {
                fill.seek(place * stretch + offset);
                fill.frame()
            }));
        }
    }
    times.sort_by(f64::total_cmp);
    report("a seek in it with its frame, median", [times[SEEKS / 2], usual], 5.0);
    report("a seek in it with its frame, slowest", [times[SEEKS - 1], usual], 5.0);
}

/// Each frame counts by the fastest of three rounds, and the slowest of those is reported.
fn limits() {
    let zigzag = |side: usize| {
        Vec::from_iter((0..10_000).map(|i| format!("{},{}", i * side / 9999, i % 2 * side)))
            .join(" ")
    };
    let mut line = at_middle(LINE);
    let usual = fastest(300, || line.frame());
    let only = std::env::var("PIXELSTEP_BENCH_ONLY").unwrap_or_default();
    for (name, problem) in [
        ("pan, zoom: the flood fill", FLOOD.to_owned()),
        ("pan, zoom: 10 million in rows", "frame-buffer --size 4000,2500".to_owned()),
        (
            "pan, zoom: a soft fill of 10 million",
            "soft-fill --polygon '0,0 3150,0 3150,3150 0,3150' --seed 9,9".to_owned(),
        ),
        (
            "pan, zoom: a pattern, 4096 × 4096",
            "scanline-fill --style pattern --polygon '0,0 4096,0 4096,4096 0,4096'".to_owned(),
        ),
        ("step: 10,000 vertices, scan line", format!("scanline-fill --polygon '{}'", zigzag(4096))),
        (
            "step: 10,000 vertices, inside test",
            format!("inside-test --at 1,3 --polygon '{}'", zigzag(10_000)),
        ),
        (
            "step: 10,000 vertices, clipping",
            format!("sutherland-hodgman --window '9,9 9000,9000' --polygon '{}'", zigzag(10_000)),
        ),
    ] {
        if !name.contains(&only) {
            continue;
        }
        let (mut window, mut times) = (at_middle(&problem), [f64::INFINITY; 40]);
        let (is_stepping, middle) = (name.starts_with("step"), window.steps() / 2);
        window.seek(if is_stepping { middle } else { usize::MAX });
        window.frame();
        for turn in 0..3 * times.len() {
            times[turn % 40] = times[turn % 40].min(milliseconds(|| {
                if is_stepping {
                    window.seek(middle + 1 + turn)
                } else {
                    window.move_view(turn)
                }
                window.frame()
            }));
        }
        report(name, [times.into_iter().fold(0.0, f64::max), usual], 30.0);
    }
}

/// Ends the process as soon as one frame of an app, or of nothing, is on the screen.
struct FirstFrame(Option<Box<dyn eframe::App>>);

impl eframe::App for FirstFrame {
    fn ui(&mut self, ui: &mut egui::Ui, frame: &mut eframe::Frame) {
        if ui.ctx().cumulative_frame_nr() > 0 {
            process::exit(0);
        }
        self.0.iter_mut().for_each(|app| app.ui(ui, frame));
        ui.ctx().request_repaint();
    }
}

fn open(which: &str) -> Result<(), String> {
    if which == "ours" {
        return measuring::open(|app| Box::new(FirstFrame(Some(app))));
    }
    let viewport = egui::ViewportBuilder::default().with_inner_size([1366.0, 768.0]);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    eframe::run_native("Empty", options, Box::new(|_| Ok(Box::new(FirstFrame(None)))))
        .map_err(|error| error.to_string())
}

fn start() {
    let opens = |which: &str| {
        let status = std::env::current_exe()
            .and_then(|program| Command::new(program).env(WINDOW, which).status());
        status.is_ok_and(|status| status.success())
    };
    if !opens("empty") {
        return println!("The start is left out: it needs a display.");
    }
    let times = side_by_side(8, || assert!(opens("ours")), || assert!(opens("empty")));
    report("start to first frame", times, 1.5);
}

fn main() -> Result<(), String> {
    if let Ok(which) = std::env::var(WINDOW) {
        return open(&which);
    }
    heading();
    limits();
    if std::env::var("PIXELSTEP_BENCH_ONLY").is_err() {
        frames();
        start();
    }
    Ok(())
}
