//! What the student has done: an append-only log, and what follows from it.

mod log;
mod record;

pub use log::Log;
pub use record::Record;
