//! Joins long work and the person who waits for it: the work tells how far it is, and the person may cancel it.

use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use crate::base::english::grouped;
use crate::base::error::{Error, Result};

/// A loop over symbols reports once in this many turns.
const STRIDE: usize = 1 << 14;

/// A clone watches the same work. The default is for work that nobody watches.
#[derive(Clone, Default)]
pub struct Watch(Arc<Shared>);

#[derive(Default)]
struct Shared {
    is_cancelled: AtomicBool,
    status: Mutex<Status>,
    remark: Mutex<Option<String>>,
    listener: OnceLock<fn(&Status)>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Status {
    /// Such as "Reading book.txt". Empty if the work has not named it.
    pub task: String,
    pub done: Done,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Done {
    #[default]
    Unknown,
    Percent(u8),
    /// Of a pipe, whose size is not known.
    Bytes(usize),
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Watch {
    pub fn begin(&self, task: String) {
        *locked(&self.0.status) = Status { task, done: Done::Unknown };
        self.tell_listener();
    }

    /// Fails if the work is no longer wanted, as the other reports do.
    pub fn report(&self, done: Done) -> Result<()> {
        locked(&self.0.status).done = done;
        self.tell_listener();
        if self.is_wanted() { Ok(()) } else { Err(Error::new("the work was cancelled", "start it again")) }
    }

    /// For a host that has no other thread to look at the status.
    #[cfg(target_family = "wasm")]
    pub fn report_to(&self, listener: fn(&Status)) {
        self.0.listener.get_or_init(|| listener);
    }

    fn tell_listener(&self) {
        if let Some(listener) = self.0.listener.get() {
            listener(&self.status());
        }
    }

    pub fn is_wanted(&self) -> bool {
        !self.0.is_cancelled.load(Ordering::Relaxed)
    }

    /// `share` is from 0 to 1.
    pub fn report_share(&self, share: f64) -> Result<()> {
        self.report(Done::Percent((share.min(1.0) * 100.0) as u8))
    }

    pub fn reached(&self, done: usize, total: usize) -> Result<()> {
        self.report_share(done as f64 / total as f64)
    }

    /// As [`reached`](Self::reached), but cheap enough for each turn of a loop.
    #[inline]
    pub fn turn(&self, turn: usize, turns: usize) -> Result<()> {
        if turn.is_multiple_of(STRIDE) { self.reached(turn, turns) } else { Ok(()) }
    }

    /// Something to tell the person when the work is done. It is no error.
    pub fn remark(&self, remark: String) {
        *locked(&self.0.remark) = Some(remark);
    }

    pub fn take_remark(&self) -> Option<String> {
        locked(&self.0.remark).take()
    }

    pub fn status(&self) -> Status {
        locked(&self.0.status).clone()
    }

    pub fn cancel(&self) {
        self.0.is_cancelled.store(true, Ordering::Relaxed);
    }
}

impl Done {
    pub fn percent(self) -> u8 {
        if let Self::Percent(percent) = self { percent } else { 0 }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.done {
            Done::Unknown => out.write_str(&self.task),
            Done::Percent(percent) => write!(out, "{}: {percent}%", self.task),
            Done::Bytes(bytes) => write!(out, "{}: {} bytes so far", self.task, grouped(bytes)),
        }
    }
}
