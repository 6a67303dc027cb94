//! The suffix array.

mod answers;
pub mod build;
pub mod explain;
mod explain_build;
pub mod explain_rows;
mod moves;
pub mod questions;
pub mod search;
mod side_tables;
#[cfg(test)]
mod tests;
