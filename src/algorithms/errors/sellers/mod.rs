//! Sellers' algorithm.

mod answers;
mod explain;
mod explain_table;
mod limits;
mod moves;
mod questions;
pub mod search;
mod table;
#[cfg(test)]
mod tests;
