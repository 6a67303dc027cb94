//! Courses, and the library that has all of them with the books' notations.

mod built_in;
mod library;
#[cfg(test)]
mod tests;

use serde::Deserialize;

pub use self::library::Library;
use super::lesson::LessonEntry;
use super::task::Task;
use crate::algorithms::catalog::Algorithm;
use crate::base::error::Result;
use crate::model::card::{Book, DisplayOptions, InputKind};
use crate::model::input::Switches;

#[derive(Clone)]
pub struct Course {
    pub id: String,
    pub title: String,
    pub about: String,
    /// `None` for a course that has the usual notation.
    pub book: Option<Book>,
    pub lessons: Vec<LessonEntry>,
    /// What its exam asks.
    pub problems: Vec<ProblemKind>,
}

/// A kind of whole problem that a course works through.
#[derive(Clone, Deserialize)]
#[serde(untagged, deny_unknown_fields)]
pub enum ProblemKind {
    Trace {
        algorithm: String,
        /// By default, those of the algorithm's card.
        inputs: Option<InputKind>,
        #[serde(default)]
        switches: Switches,
    },
    Task {
        task: String,
    },
}

impl Course {
    pub fn display(&self) -> DisplayOptions {
        DisplayOptions::in_book(self.book.as_ref())
    }

    /// Those that its exam traces.
    pub fn examined(&self) -> Result<Vec<Algorithm>> {
        let algorithm = |kind: &ProblemKind| match kind {
            ProblemKind::Trace { algorithm, .. } => Some(Algorithm::find(algorithm)),
            ProblemKind::Task { .. } => None,
        };
        self.problems.iter().filter_map(algorithm).collect()
    }

    /// Those that its exam sets.
    pub fn tasks(&self) -> Result<Vec<Task>> {
        let task =
            |kind: &ProblemKind| if let ProblemKind::Task { task } = kind { Some(Task::find(task)) } else { None };
        self.problems.iter().filter_map(task).collect()
    }
}
