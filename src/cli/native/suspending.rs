//! Signals that must leave the terminal as it was.

use std::io;
use std::sync::atomic::Ordering;

use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
use signal_hook::consts::{SIGSTOP, SIGTSTP, SIGWINCH};
use signal_hook::iterator::Signals;
use signal_hook::low_level::raise;

use super::raw_mode::{MUST_REPAINT, drawing, enter, leave};
use super::signals::{before_ending, not_ignored};

pub fn watch() -> io::Result<()> {
    before_ending(|| {
        // The lock is kept, so that nothing more is drawn.
        std::mem::forget(drawing());
        leave();
    })?;
    let mut signals = Signals::new(not_ignored(&[SIGTSTP]))?;
    std::thread::spawn(move || signals.forever().for_each(|_| stopped(|| _ = raise(SIGSTOP))));
    Ok(())
}

/// In raw mode Ctrl-Z is only a key, so the program does what the terminal would. The whole group must stop:
/// the shell may be waiting for a script that started this program.
pub fn suspend() {
    stopped(|| _ = kill_current_process_group(Signal::STOP));
}

/// `stop` comes back after `fg`.
fn stopped(stop: impl FnOnce()) {
    // A shell with job control gives each job a group of its own. In the session's first group, nobody could say `fg`.
    if getsid(None).is_ok_and(|session| session == getpgrp()) {
        return;
    }
    let _lock = drawing();
    leave();
    stop();
    let _ = enter();
    MUST_REPAINT.store(true, Ordering::Relaxed);
    let _ = raise(SIGWINCH);
}
