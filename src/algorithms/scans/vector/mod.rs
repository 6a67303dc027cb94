//! The search that tests two rare symbols against a block of the text at once.

mod answers;
mod explain;
mod moves;
mod questions;
mod rare_pair;
pub mod search;
#[cfg(test)]
mod tests;
mod wide;
