//! Signals that must leave the terminal as it was.

use std::io;
use std::sync::atomic::Ordering;

use signal_hook::consts::{SIGTSTP, SIGWINCH};
use signal_hook::iterator::Signals;
use signal_hook::low_level::{emulate_default_handler, raise};

use super::raw_mode::{MUST_REPAINT, drawing, enter, leave};
use crate::signals::before_ending;

pub fn watch() -> io::Result<()> {
    before_ending(|| {
        // The lock is kept, so that nothing more is drawn.
        std::mem::forget(drawing());
        leave();
    })?;
    let mut signals = Signals::new([SIGTSTP])?;
    std::thread::spawn(move || {
        for signal in &mut signals {
            let _lock = drawing();
            leave();
            // This comes back after `fg`.
            let _ = emulate_default_handler(signal);
            let _ = enter();
            MUST_REPAINT.store(true, Ordering::Relaxed);
            let _ = raise(SIGWINCH);
        }
    });
    Ok(())
}

/// In raw mode Ctrl-Z is only a key, so the program sends itself the signal.
pub fn suspend() -> io::Result<()> {
    raise(SIGTSTP)
}
