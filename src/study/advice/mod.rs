//! What a student has studied, and what they should do next.

mod next;
mod path;
pub mod report;
mod standing;
mod studied;
#[cfg(test)]
mod tests;

pub use next::{Activity, NextStep};
pub use path::{lesson_after, place_in};
pub use standing::Standing;
pub use studied::{course_algorithms, latest_algorithm, own_course, practice, studied};
