//! The figures of `docs/performance.md`, as ratios from one run: `cargo bench`.
//!
//! `cargo bench -- loops`, `-- explorer`, `-- drawing`, `-- indexes`, `-- programs` or `-- marking` runs one part.

mod bare;
mod explorer;
mod loops;
mod marking;
mod programs;
#[path = "../../tests/program/terminal.rs"]
#[allow(dead_code, reason = "the tests use more of it")]
mod terminal;
mod texts;

use std::hint::black_box;
use std::time::{Duration, Instant};

/// The quickest of several runs, which is the one least disturbed.
fn quickest(runs: usize, mut work: impl FnMut()) -> Duration {
    let timed = |_| {
        let started = Instant::now();
        work();
        started.elapsed()
    };
    (0..runs).map(timed).min().unwrap_or_default()
}

/// The same for two pieces of work. They take turns, so that a busy spell of the machine slows both.
fn quickest_of_each(runs: usize, works: [&dyn Fn() -> u64; 2]) -> [Duration; 2] {
    let turns = (0..runs).map(|_| works.map(|work| quickest(1, || _ = black_box(work()))));
    turns.fold([Duration::MAX; 2], |best, turn| [best[0].min(turn[0]), best[1].min(turn[1])])
}

fn verdict(measure: &str, figure: &str, target: &str, is_met: bool) -> String {
    format!("| {measure} | {figure} | {target} | {} |", if is_met { "met" } else { "MISSED" })
}

fn main() {
    let chosen: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let parts = [
        ("loops", loops::measure as fn() -> Vec<String>),
        ("explorer", explorer::measure),
        ("drawing", explorer::measure_drawing),
        ("indexes", explorer::measure_indexes),
        ("programs", programs::measure),
        ("marking", marking::measure),
    ];
    let wanted = parts.into_iter().filter(|(name, _)| chosen.is_empty() || chosen.iter().any(|it| it == name));
    let verdicts: Vec<String> = wanted.flat_map(|(_, measure)| measure()).collect();
    println!("| Measure | Figure | Target | |\n|---|---|---|---|\n{}", verdicts.join("\n"));
}
