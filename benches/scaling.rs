//! Ten times the steps, for each family of algorithms: the time and the memory of recording.

mod common;

use common::{heading, recorder, report, side_by_side};
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// The most that is on the heap during a run, over what was there before.
fn megabytes(problem: &str) -> f64 {
    let run = recorder(problem);
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    run();
    (HEAP.peak_usage() - before) as f64 / 1e6
}

/// A problem, with `N` for the value that makes it larger, and that value at both sizes.
fn families() -> Vec<(&'static str, [String; 2])> {
    let sizes = |usual: &str, tenfold: &str| [usual.to_owned(), tenfold.to_owned()];
    let zigzag = |count: usize| -> String {
        (0..count).map(|i| format!("{},{} ", i, [-5, 15][i % 2])).collect()
    };
    vec![
        ("dda --from 0,0 --to N", sizes("1000,377", "10000,3777")),
        ("midpoint-ellipse --rx N", sizes("1000 --ry 600", "10000 --ry 6000")),
        ("scanline-fill --polygon '0,0 N'", sizes("90,9 50,400", "90,90 50,4000")),
        ("flood-fill --seed 0,0 --size N", sizes("100,100", "100,1000")),
        ("styled-line --width 5 --from 0,0 --to N", sizes("1000,377", "10000,3777")),
        ("area-line --from 0,0 --to N", sizes("1000,377", "10000,3777")),
        ("bitmap-text --text N", ["Pixel".repeat(4), "Pixel".repeat(40)]),
        ("frame-buffer --size N", sizes("100,100", "100,1000")),
        ("sutherland-hodgman --window '0,0 2000,10' --polygon 'N'", [zigzag(100), zigzag(1000)]),
    ]
}

fn main() {
    heading();
    for (form, sizes) in families() {
        let [usual, tenfold] = sizes.map(|size| form.replace('N', &size));
        let name = form.split(' ').next().unwrap_or_default();
        let (small, large) = (recorder(&usual), recorder(&tenfold));
        report(&format!("{name}, time"), side_by_side(20, large, small), 12.0);
        report(&format!("{name}, memory"), [megabytes(&tenfold), megabytes(&usual)], 12.0);
    }
}
