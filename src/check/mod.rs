//! Checks a student's own table, trace or count, in whatever convention their book has.
//!
//! `typed` reads the table in each way that may be meant. Each of those is laid over each `known` table, in each of
//! its `conventions` and with each `arrangement` of its symbols. That gives many a `reading`, and `table` picks the
//! simplest that fits. `harm` searches with a wrong table, and `trace` judges attempts, shifts and counts.
//! `builder` judges the tables that a function gives for many patterns.

mod arrangement;
mod builder;
mod conventions;
mod harm;
mod homework;
mod known;
mod reading;
mod table;
#[cfg(test)]
mod tests;
mod trace;
mod typed;

pub use builder::{BuilderVerdict, Built};
pub use harm::Harm;
pub use homework::{Findings, Homework};
pub use known::under_switches;
pub use reading::Reading;
pub use table::{Slip, TableVerdict};
pub use trace::{Candidate, Claim, Counting, Listed, Parting, TraceVerdict};
pub use typed::SIZE_LIMIT;
