//! The Two-Way algorithm.

mod answers;
mod build;
mod explain;
mod explain_build;
mod moves;
mod questions;
pub mod search;
#[cfg(test)]
mod tests;
