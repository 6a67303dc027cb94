//! Long work, off the drawing thread. Dropping a job cancels it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU8, Ordering};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

/// How often a screen looks in on a job.
pub const PACE: Duration = Duration::from_millis(100);

/// Work that ends within this time seems instant, so it is simply waited for.
const INSTANT: Duration = Duration::from_millis(60);

#[derive(Default)]
pub struct Watch {
    cancelled: AtomicBool,
    percent: AtomicU8,
}

impl Watch {
    pub fn is_wanted(&self) -> bool {
        !self.cancelled.load(Ordering::Relaxed)
    }

    pub fn report(&self, share: f64) {
        self.percent.store((share * 100.0) as u8, Ordering::Relaxed);
    }
}

pub struct Job<T> {
    watch: Arc<Watch>,
    result: Receiver<T>,
}

impl<T: Send + 'static> Job<T> {
    pub fn start(work: impl FnOnce(&Watch) -> T + Send + 'static) -> Self {
        let (watch, (sender, result)) = (Arc::<Watch>::default(), channel());
        let shared = Arc::clone(&watch);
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
        self.watch.percent.load(Ordering::Relaxed)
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
        self.watch.cancelled.store(true, Ordering::Relaxed);
    }
}
