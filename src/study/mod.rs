//! What a student does with the algorithms, and what is remembered of it.
//!
//! In come seeds, lessons and typed answers. Out go questions, verdicts, marks and their words. Every right answer
//! comes from a run. Nothing here knows of a screen or of a file format for export.

pub mod advice;
pub mod check;
pub mod course;
pub mod exam;
pub mod glossary;
pub mod gradebook;
pub mod lesson;
mod numbers;
pub mod progress;
pub mod quiz;
pub mod repertoire;
pub mod solve;
pub mod task;
mod tutor;
mod written;

pub use tutor::Tutor;
