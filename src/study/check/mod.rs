//! Checks a student's own table, trace or count, in whatever convention their book has.
//!
//! `typed` reads the table in each way that may be meant. The `shelf` has the `known` tables that the student may mean.
//! Each way is laid over each of those, in each layout that is `printed` and with each `arrangement` of its symbols. That
//! gives many a `reading`, and `table` picks the simplest that fits, or the likeliest `slip`. `harm` searches with a wrong
//! table, and `trace` judges attempts, shifts and counts. The attempts may be drawn as a `staircase`.
//! `builder` judges the tables that a function gives for many patterns, and `distances` that of a search with errors.

mod arrangement;
mod builder;
mod conventions;
mod distances;
mod harm;
mod homework;
mod known;
mod printed;
mod reading;
pub mod report;
mod respelling;
mod shelf;
mod slip;
mod staircase;
mod table;
#[cfg(test)]
mod tests;
mod trace;
mod typed;

pub use builder::{BuilderVerdict, BuiltTable};
pub use distances::DistanceVerdict;
pub use homework::{Findings, Homework};
pub use known::under_switches;
pub use reading::{Reading, Twist};
pub use respelling::Respelling;
pub use slip::{Doubt, Ground, Slip};
pub use table::{Judged, TableVerdict};
pub use trace::{Candidate, Claim, Counting, Listed, Parting, TraceVerdict};
pub use typed::SIZE_LIMIT;
