//! Marks a class's hand-ins afresh from the paper, and tells the teacher how it went.
//!
//! Each file that was given ends up marked, or among the `unread` with its reason.

mod class_list;
mod collecting;
mod feedback;
mod marking;
pub mod report;
#[cfg(test)]
mod tests;

pub use class_list::{ClassList, ListedStudent};
pub use collecting::{Pile, Unread};
pub use feedback::FeedbackFiles;
pub use marking::{EarlierPaper, Gradebook, MarkedWork, ProblemResult, StudentResult};
