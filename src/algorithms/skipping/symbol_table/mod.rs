//! The table with an entry for each symbol, which all the skipping searches use.

mod answers;
pub mod build;
pub mod explain;
pub mod questions;
pub mod side_tables;
