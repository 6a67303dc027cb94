//! Whole problems, which the student carries out move by move.
//!
//! A `problem` is a run cut into `step`s. By lines, each step is one question. On screen, a row is filled cell by
//! cell and an attempt is made comparison by comparison, and `solving` takes the student through those turns.

mod comparing;
mod difficulty;
mod filling;
mod inputs;
mod matches;
mod parts;
mod problem;
mod request;
mod short;
mod solving;
mod step;
mod summary;
#[cfg(test)]
mod tests;

pub use comparing::SHIFT;
pub use filling::Direction;

pub use difficulty::Difficulty;
pub use inputs::{ProblemLength, Recipe, completed};
pub use parts::Parts;
pub use problem::{Problem, has_moves_of_kind};
pub use request::{Given, Request, USUAL_SEED};
pub use solving::{Solving, Try};
pub use step::{Pieces, Posed, Step};
pub use summary::Summary;
