//! Marks a class's hand-ins afresh from the paper, and tells the teacher how it went.
//!
//! Each file that was given ends up marked, or among the `unread` with its reason.

mod class_list;

pub use class_list::{ClassList, ListedStudent};
