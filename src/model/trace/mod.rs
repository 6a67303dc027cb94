//! Watches an algorithm run: counts its steps, and finds any of them again.

mod attempt;
mod build_log;
mod counts;
mod index;
mod interface;
mod probe;
mod probes;
mod search;
mod timeline;

pub use attempt::Attempt;
pub use build_log::BuildLog;
pub use counts::Counts;
pub use interface::{Goal, Moment, Seek, Trace};
pub use probe::{Action, Comparison, DONE, Descent, Flow, Hit, MORE, Probe, Tally};
pub use probes::{Counter, Unwatched};
pub use search::{FirstTest, Search};
pub use timeline::Timeline;
