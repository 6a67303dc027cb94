//! Tests a student's own program. `test` leads through the steps.
//!
//! `choice` finds out how to run it, from the `calls` and `feedings` that its source allows, and `fit` how it reports.
//! With the `capacity` of its arrays, that makes a `subject`. In `search`, `hunt` runs it on `cases` until one fails,
//! and makes that case small. `mistakes` looks for a wrong search that behaves the same, and `extent` for the one kind
//! of case that fails. If all results are right, `promises` looks at how the text was read. `tables` tests a function
//! that builds a table. The `report` has a `replay` of the run that shows the fault.

mod assumed;
mod calls;
mod capacity;
mod cases;
mod choice;
mod collisions;
mod commands;
mod extent;
mod feedings;
mod files;
mod fit;
mod hunt;
mod measuring;
mod mistakes;
mod model;
mod names;
mod printed;
mod promises;
mod replay;
mod report;
mod reporting;
mod saves;
mod search;
mod sets;
mod settings;
mod spliced;
mod strings;
mod subject;
mod tables;
mod test;
#[cfg(test)]
mod tests;
pub mod words;

pub use assumed::Assumed;
pub use capacity::Capacity;
pub use cases::CaseGroup;
pub use extent::{CaseKind, FaultExtent};
pub use printed::PrintedPlace;
pub use promises::{Breach, Broken};
pub use replay::{Replay, ReplayStep};
pub use report::{CommandDoubt, Fault, GroupResult, Report, SearchReport, TestVerdict, Watched};
pub use reporting::{Anchor, Channel, Numbering, Overlaps, Reported, Returns};
pub use saves::Saves;
pub use settings::{Leniency, Overrides, Purpose, TestSettings};
pub use subject::Trial;
pub use tables::{TableFinding, TableReport};
pub use test::{Target, Test};
