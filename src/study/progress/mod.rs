//! What the student has done: an append-only log, and what follows from it.

mod entry;
mod exams;
mod log;
mod merging;
mod record;
mod schedule;
#[cfg(test)]
mod tests;

pub use entry::{CourseFiles, Event, SavedOrder, SavedPaper, Written};
pub use exams::{Begun, SavedExam};
pub use log::Log;
pub use record::{Need, Record, SkillRecord};
