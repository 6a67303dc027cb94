//! A race by the clock. Unlike work, time differs from machine to machine, so nothing is marked by it.

use std::sync::Arc;
use std::time::Duration;

use super::Race;
use crate::base::error::Result;
use crate::base::host::{Host, Stopwatch};
use crate::base::watch::Watch;
use crate::runs::run::Run;

/// A browser's clock is coarse, so a quick search is timed in a batch. The batch grows until it has taken this long.
const LONG_ENOUGH: Duration = Duration::from_millis(40);
const LARGEST_BATCH: u32 = 128;
const SLICE: u64 = 1 << 22;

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
            timings.push(Timing { run: Arc::clone(run), time: time_of(run, host, watch)? });
        }
        timings.sort_by_key(|timing| timing.time);
        Ok(timings)
    }
}

fn time_of(run: &Run, host: &Arc<dyn Host>, watch: &Watch) -> Result<Duration> {
    let (with_preprocessing, mut batch) = (Stopwatch::start(host), 1);
    loop {
        let prepared = (0..batch).map(|_| Run::watched(run.algorithm, run.query.clone(), &run.display, watch));
        let copies = prepared.collect::<Result<Vec<_>>>()?;
        let searching = Stopwatch::start(host);
        for copy in &copies {
            while copy.work(SLICE) && watch.is_wanted() {}
        }
        let time = searching.elapsed() / batch;
        if batch == LARGEST_BATCH || with_preprocessing.elapsed() >= LONG_ENOUGH {
            return Ok(time);
        }
        batch *= 2;
    }
}
