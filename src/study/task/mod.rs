//! Tasks: the exercises that are not traces. The student constructs an input, inverts a table, applies an algorithm to
//! a new problem, or puts a proof in order.
//!
//! A task is one file, with an `entry`. That turns `givens` into a `puzzle`: the words, a refuter of wrong answers, and a worked solution.
//! An `exercise` is what screens and papers get.

mod apply;
mod catalog;
mod construct;
mod entry;
mod exercise;
mod exhibit;
mod givens;
mod invert;
mod letters;
mod prove;
mod puzzle;
pub mod report;
mod response;
#[cfg(test)]
mod tests;
mod working;

pub use catalog::Task;
pub use entry::TaskSize;
pub use exercise::{Exercise, TaskVerdict};
pub use exhibit::Exhibit;
pub use givens::Givens;
pub use response::{Response, step_letter};
