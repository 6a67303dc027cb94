//! The terminal that the program runs in.

mod abilities;
mod keyboard;
mod meter;
mod raw_mode;
#[cfg(unix)]
mod signals;
#[cfg(unix)]
mod suspending;
mod terminal;
#[cfg(all(test, unix))]
mod tests;

pub use abilities::{is_available, is_dumb};
pub use meter::{meter, with_meter};
#[cfg(unix)]
pub use signals::before_ending;
pub use terminal::run;
