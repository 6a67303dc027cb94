//! Watches an algorithm run: counts its steps, and finds any of them again.

mod attempt;
mod counts;
mod index;
mod interface;
mod probes;
mod timeline;

pub use attempt::Attempt;
pub use counts::Counts;
pub use interface::{Goal, Moment, Seek, Trace};
pub use timeline::Timeline;
