//! A race by the clock. Unlike work, time differs from machine to machine, so nothing is marked by it.

use std::sync::Arc;
use std::time::Duration;

use super::Race;
use crate::base::error::Result;
use crate::base::host::{Host, Stopwatch};
use crate::base::watch::Watch;
use crate::model::trace::{DONE, MORE};
use crate::runs::run::Run;

/// A browser's clock is coarse, so a quick search is timed in a batch. The batch grows until it has taken this long.
const LONG_ENOUGH: Duration = Duration::from_millis(40);
const LARGEST_BATCH: u32 = 128;

pub struct Timing {
    pub run: Arc<Run>,
    /// Of one search, without its preprocessing. Zero if the clock did not move.
    pub time: Duration,
}

impl Race {
    /// The quickest first.
    pub fn timings(&self, host: &Arc<dyn Host>, watch: &Watch) -> Result<Vec<Timing>> {
        let mut timings = Vec::new();
        for (number, run) in self.lanes.iter().enumerate() {
            watch.reached(number, self.lanes.len())?;
            timings.push(Timing { run: Arc::clone(run), time: time_of(run, host, watch) });
        }
        timings.sort_by_key(|timing| timing.time);
        Ok(timings)
    }
}

/// A sweep is the search alone, without checkpoints and without the naive search that a run is measured against.
fn time_of(run: &Run, host: &Arc<dyn Host>, watch: &Watch) -> Duration {
    let mut batch = 1;
    loop {
        let stopwatch = Stopwatch::start(host);
        for _ in 0..batch {
            run.engine.sweep(&mut |_| (), &mut |_| if watch.is_wanted() { MORE } else { DONE });
        }
        let elapsed = stopwatch.elapsed();
        if batch == LARGEST_BATCH || elapsed >= LONG_ENOUGH || !watch.is_wanted() {
            return elapsed / batch;
        }
        batch *= 2;
    }
}
