//! Courses, and the library that has all of them with the books' notations.

mod built_in;
mod library;
#[cfg(test)]
mod tests;

use serde::Deserialize;

pub use self::library::Library;
use super::lesson::LessonEntry;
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
#[serde(deny_unknown_fields)]
pub struct ProblemKind {
    pub algorithm: String,
    /// By default, those of the algorithm's card.
    pub inputs: Option<InputKind>,
    #[serde(default)]
    pub switches: Switches,
}

impl Course {
    pub fn display(&self) -> DisplayOptions {
        DisplayOptions::in_book(self.book.as_ref())
    }
}
