//! What must be put in order before a signal ends the program.

use std::io;
use std::sync::{Mutex, PoisonError};

use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

static CHORES: Mutex<Vec<fn()>> = Mutex::new(Vec::new());

/// One thread does all chores, so that the program cannot end between two of them.
pub fn before_ending(chore: fn()) -> io::Result<()> {
    let mut chores = CHORES.lock().unwrap_or_else(PoisonError::into_inner);
    if chores.is_empty() {
        let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM])?;
        std::thread::spawn(move || {
            for signal in &mut signals {
                CHORES.lock().unwrap_or_else(PoisonError::into_inner).iter().for_each(|chore| chore());
                let _ = emulate_default_handler(signal);
            }
        });
    }
    chores.push(chore);
    Ok(())
}
