//! Tests a student's own program. `test` leads through the steps.
//!
//! `choice` finds out how to call it and how it reports, from the `calls` that its names allow. That makes a `subject`.
//! In `search`, `hunt` runs it on `cases` until one fails, and makes that case small. `mistakes` looks for a wrong
//! search that behaves the same. If all results are right, `promises` looks at how the text was read. `tables` tests a
//! function that builds a table. The `report` has a `replay` of the run that shows the fault.

mod calls;
mod cases;
mod choice;
mod collisions;
mod hunt;
mod mistakes;
mod model;
mod promises;
mod replay;
mod report;
mod reporting;
mod saves;
mod search;
mod sets;
mod strings;
mod subject;
mod tables;
mod test;
#[cfg(test)]
mod tests;
pub mod words;

pub use choice::Overrides;
pub use promises::{Breach, Broken};
pub use replay::{Replay, ReplayStep};
pub use report::{Assumed, Fault, Report, SearchReport, TestVerdict, Watched};
pub use reporting::{Anchor, Channel, Numbering, Reported, Returns};
pub use saves::Saves;
pub use subject::Trial;
pub use tables::{TableFinding, TableReport};
pub use test::{Target, Test};
