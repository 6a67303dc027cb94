//! Rabin-Karp.

mod answers;
pub mod explain;
mod moves;
pub mod questions;
pub mod search;
mod side_tables;
#[cfg(test)]
mod tests;
