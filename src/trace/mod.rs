//! Watches an algorithm run: counts its steps, and finds any of them again.

mod attempt;
mod counts;
mod index;
mod probes;
mod timeline;

pub use attempt::Attempt;
pub use counts::Counts;

pub use timeline::{Goal, Moment, Seek, Timeline, Trace};
