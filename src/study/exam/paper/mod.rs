//! Homework: a teacher's paper, one student's problems from it, and the file that the student hands in.

mod assignment;
mod digest;
mod file;
mod finding;
mod hand_in;
mod own_paper;
mod points;
mod source;
mod student_id;
#[cfg(test)]
mod tests;

pub use assignment::Assignment;
pub use finding::is_paper;
pub use hand_in::{HandIn, MOST_BYTES as HAND_IN_LIMIT};
pub use own_paper::OwnPaper;
pub use points::Points;
pub use student_id::StudentId;
