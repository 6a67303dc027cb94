//! Papers of whole problems, which are marked only at the end.
//!
//! An `order` or a teacher's `paper` sets the `problem`s, and each has lines to fill in. A `sitting` keeps what the student writes. Then
//! `marking` gives each entry its mark, line by line, and `remarks` explain those that are not simply right.

mod grid;
mod line_marking;
mod lining_up;
mod marking;
mod marks;
mod order;
mod paper;
mod problem;
mod reading;
mod remarks;
pub mod report;
mod set;
mod sitting;
#[cfg(test)]
mod tests;

pub use grid::{GridRow, grids, under_heads};
pub use marking::MarkedProblem;
pub use marks::{Mark, MarkedLine, Marks};
pub use order::{MOST_PROBLEMS, Order, USUAL_COUNT};
pub use paper::{Assignment, HAND_IN_LIMIT, HandIn, OwnPaper, Points, StudentId, is_paper};
pub use problem::{ExamProblem, part_letter};
pub use reading::{BLANK, MOST_DIGITS, read_entries, spelled};
pub use set::{Assessed, Script, SetProblem};
pub use sitting::{Occasion, Sitting};
