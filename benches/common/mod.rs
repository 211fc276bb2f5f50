//! Timing and reporting, for all the benchmarks.

#![allow(dead_code, reason = "each benchmark uses a part")]

use std::hint::black_box;
use std::time::Instant;

use pixelstep::{Problem, Run};

pub const FLOOD: &str = "flood-fill --size 1024,1024 --seed 0,0";

pub fn milliseconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    1e3 * start.elapsed().as_secs_f64()
}

/// The fastest time in milliseconds, since other work on the machine only ever adds to it.
pub fn fastest<T>(tries: usize, mut work: impl FnMut() -> T) -> f64 {
    (0..tries).map(|_| milliseconds(&mut work)).fold(f64::INFINITY, f64::min)
}

/// The fastest time of each. They take turns, so that a slow spell of the machine hits both.
pub fn side_by_side<A, B>(
    rounds: usize,
    mut ours: impl FnMut() -> A,
    mut theirs: impl FnMut() -> B,
) -> [f64; 2] {
    // Several tries in each turn, since the first finds the caches filled by the other.
    let times = (0..rounds).map(|_| [fastest(3, &mut ours), fastest(3, &mut theirs)]);
    times.fold([f64::INFINITY; 2], |best, time| [best[0].min(time[0]), best[1].min(time[1])])
}

pub fn recorder(text: &str) -> impl Fn() -> Run + use<> {
    let problem: Problem = text.parse().expect("a valid problem");
    move || problem.run().expect("a problem that runs")
}

pub fn heading() {
    println!("{:40} {:>10} {:>10} {:>7}", "work, in ms or MB", "ours", "beside", "ratio");
}

pub fn report(work: &str, [ours, theirs]: [f64; 2], target: f64) {
    let (ratio, verdict) = (ours / theirs, if ours <= target * theirs { "met" } else { "MISSED" });
    println!("{work:40} {ours:10.3} {theirs:10.3} {ratio:6.1}×  target {target}×, {verdict}");
}
