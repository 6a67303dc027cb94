//! Long work, which the host does while the screen goes on. Dropping a job cancels it.

use std::ops::ControlFlow;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use crate::base::host::{Host, Worker};
use crate::base::watch::Watch;

/// How often a screen looks in on a job.
pub const PACE: Duration = Duration::from_millis(100);
/// Work that ends within this time seems instant, so it is simply waited for.
const INSTANT: Duration = Duration::from_millis(60);
/// The steps of a search that are made at once, in a few small slices, and then in each slice of a job.
const SLICES_AT_ONCE: usize = 8;
const SMALL_SLICE: u64 = 1 << 14;
const SLICE: u64 = 1 << 20;

pub struct Job<T> {
    pub watch: Watch,
    worker: Box<dyn Worker>,
    outcome: Receiver<T>,
}

impl<T: Send + 'static> Job<T> {
    /// `slice` is called until it gives the outcome.
    fn of_slices(host: &dyn Host, mut slice: impl FnMut(&Watch) -> Option<T> + Send + 'static) -> Self {
        let (sender, outcome) = channel();
        let watch = host.watch();
        let shared = watch.clone();
        let worker = host.start(Box::new(move || {
            let Some(outcome) = slice(&shared) else { return ControlFlow::Continue(()) };
            // Nobody listens if the job was dropped.
            let _ = sender.send(outcome);
            ControlFlow::Break(())
        }));
        Self { watch, worker, outcome }
    }

    pub fn start(host: &dyn Host, work: impl FnOnce(&Watch) -> T + Send + 'static) -> Self {
        let mut work = Some(work);
        Self::of_slices(host, move |watch| work.take().map(|work| work(watch)))
    }

    pub fn poll(&self) -> Option<T> {
        self.outcome.try_recv().ok()
    }

    pub fn wait_briefly(&self) -> Option<T> {
        self.worker.wait(INSTANT);
        self.poll()
    }

    pub fn percent(&self) -> u8 {
        self.watch.status().done.percent()
    }
}

impl Job<()> {
    /// Calls `work` with a number of steps until it says that nothing is left. A little is done at
    /// once, so that small inputs need no job, and give `None`.
    pub fn in_slices(host: &dyn Host, work: impl Fn(u64) -> bool + Send + 'static) -> Option<Self> {
        if (0..SLICES_AT_ONCE).any(|_| !work(SMALL_SLICE)) {
            return None;
        }
        Some(Self::of_slices(host, move |watch| {
            let has_more = watch.is_wanted() && work(SLICE);
            if has_more { None } else { Some(()) }
        }))
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.watch.cancel();
    }
}
