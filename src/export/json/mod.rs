//! Everything that is printed as JSON.
//!
//! The `Serialize` types here are the schema that `docs/formats.md` promises. A field may be added,
//! but never renamed or taken away.

mod check;
mod compare;
mod exam;
mod gradebook;
mod lists;
mod problem;
mod progress;
mod questions;
mod released;
mod run;
mod task;
#[cfg(not(target_family = "wasm"))]
mod testing;
mod writer;

pub use check::check;
pub use compare::{experiment, race};
pub use exam::{exam, own_paper, papers_of_a_class};
pub use gradebook::gradebook;
pub use lists::{algorithms, glossary, lesson_check, lessons};
pub use problem::problem;
pub use progress::progress;
pub use questions::questions;
pub use run::{conventions, run};
pub use task::task;
#[cfg(not(target_family = "wasm"))]
pub use testing::{test, untestable};
