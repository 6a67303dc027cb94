//! Takes the terminal over, and gives it back.

use std::io;
use std::sync::atomic::AtomicBool;
use std::sync::{Mutex, MutexGuard, PoisonError};

use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::style::Print;
use crossterm::terminal::{EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode};
use crossterm::{cursor, execute};

/// ECMA-48's bi-directional support mode: whether the terminal may turn right-to-left letters round. No console of
/// Windows does, and the oldest would print the codes.
const KEEP_ORDER: &str = if cfg!(windows) { "" } else { "\x1b[8l" };
const REORDER: &str = if cfg!(windows) { "" } else { "\x1b[8h" };

/// Set when the screen's content was lost, as it is while suspended.
pub static MUST_REPAINT: AtomicBool = AtomicBool::new(false);

/// Held while drawing, so that a signal does not restore the terminal in the middle of a frame.
pub fn drawing() -> MutexGuard<'static, ()> {
    static DRAWING: Mutex<()> = Mutex::new(());
    DRAWING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The mouse is left alone, so that selecting text works as always.
pub fn enter() -> io::Result<()> {
    enable_raw_mode()?;
    execute!(io::stdout(), EnterAlternateScreen, Print(KEEP_ORDER))?;
    // The old Windows console has no bracketed paste; a paste there arrives as keys.
    let _ = execute!(io::stdout(), EnableBracketedPaste);
    Ok(())
}

pub fn leave() {
    let _ = execute!(io::stdout(), DisableBracketedPaste);
    let _ = execute!(io::stdout(), Print(REORDER), LeaveAlternateScreen, cursor::Show);
    let _ = disable_raw_mode();
}
