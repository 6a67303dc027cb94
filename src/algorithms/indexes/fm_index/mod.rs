//! The FM-index.

mod answers;
pub mod build;
mod explain;
mod explain_build;
mod explain_rows;
mod moves;
mod questions;
mod search;
mod side_tables;
#[cfg(test)]
mod tests;
