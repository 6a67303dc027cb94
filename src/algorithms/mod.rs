//! The algorithms: a folder for each family, and in it a folder for each member.
//!
//! In comes an input. Out go steps, scenes and questions, through the traits of `model`. The `catalog` lists them all.
//!
//! | File | Holds |
//! |---|---|
//! | `search.rs`, `build.rs` | the loops, which know nothing of words or screens |
//! | `explain.rs` | the tables, and the reason for each step |
//! | `questions.rs` | its questions, and common mistakes as small wrong rules |
//! | `moves.rs` | what a student does by hand |
//! | `answers.rs` | the lines of an exam, and what follows from the student's own work |
//! | `side_tables.rs` | tables that only `check` knows |
//! | `limits.rs` | the inputs that it refuses |
//! | `tests.rs` | a worked example, and its definition by brute force |
//!
//! Throughout, `m` is the pattern's length, `n` is the text's, and indexes count from 0.

mod brute_force;
pub mod catalog;
#[cfg(test)]
pub mod conformance;
mod errors;
mod hashing;
mod indexes;
mod kmp;
mod scans;
mod skipping;

pub use brute_force::naive::search::Naive;
