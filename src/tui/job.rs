//! Long work, off the drawing thread. Dropping a job cancels it.

use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use crate::base::watch::Watch;

/// How often a screen looks in on a job.
pub const PACE: Duration = Duration::from_millis(100);

/// Work that ends within this time seems instant, so it is simply waited for.
const INSTANT: Duration = Duration::from_millis(60);

pub struct Job<T> {
    pub watch: Watch,
    result: Receiver<T>,
}

impl<T: Send + 'static> Job<T> {
    pub fn start(work: impl FnOnce(&Watch) -> T + Send + 'static) -> Self {
        let (watch, (sender, result)) = (Watch::default(), channel());
        let shared = watch.clone();
        std::thread::spawn(move || sender.send(work(&shared)).is_ok());
        Self { watch, result }
    }

    pub fn poll(&self) -> Option<T> {
        self.result.try_recv().ok()
    }

    pub fn wait_briefly(&self) -> Option<T> {
        self.result.recv_timeout(INSTANT).ok()
    }

    pub fn percent(&self) -> u8 {
        self.watch.status().done.percent()
    }
}

impl Job<()> {
    /// Calls `work` with a number of steps until it says that nothing is left. A little is done at
    /// once, so that small inputs need no thread, and give `None`.
    pub fn in_slices(work: impl Fn(u64) -> bool + Send + 'static) -> Option<Self> {
        (0..8).all(|_| work(1 << 14)).then(|| Self::start(move |watch| while watch.is_wanted() && work(1 << 20) {}))
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.watch.cancel();
    }
}
