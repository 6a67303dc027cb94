//! Algorithms at work: one on one input, or several side by side.
//!
//! In come an algorithm and a query. Out go its steps, scenes and counts. Nothing here knows of a student.

pub mod compare;
pub mod harm;
pub mod run;
