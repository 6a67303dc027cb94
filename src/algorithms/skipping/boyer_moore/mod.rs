//! Boyer-Moore.

mod answers;
pub mod explain;
mod explain_build;
pub mod good_suffix;
pub mod questions;
mod questions_extra;
pub mod search;
mod side_tables;
#[cfg(test)]
mod tests;
