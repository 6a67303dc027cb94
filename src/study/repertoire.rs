//! What a lesson or a paper can name and take for granted, besides the algorithms and the tasks that are built in.

use super::task::Task;
use crate::algorithms::catalog::{Algorithm, Books};
use crate::base::error::Result;
use crate::model::card::Book;
use crate::model::input::Switches;

#[derive(Clone)]
pub struct Repertoire {
    pub books: Books,
    /// For a file that names no notation. `None` is the usual one.
    pub book: Option<Book>,
    /// They hold wherever an input does not set them.
    pub switches: Switches,
    pub proofs: Vec<Task>,
    /// For a course that is not built in: the flag that names it.
    pub course_flag: Option<String>,
}

impl Repertoire {
    /// For a file that is in no course.
    pub fn of(books: Books) -> Self {
        Self { books, book: None, switches: Switches::default(), proofs: Vec::new(), course_flag: None }
    }

    /// Those of its switches that one of these algorithms uses, with the `given` ones over them.
    pub fn switches_under(&self, given: &Switches, algorithms: &[Algorithm]) -> Switches {
        let is_used = |switch| algorithms.iter().any(|it| it.card().switches.contains(&switch));
        Switches::default().overlaid(&self.switches, is_used).overlaid(given, |_| true)
    }

    pub fn task(&self, name: &str) -> Result<Task> {
        Task::find_with(&self.proofs, name)
    }
}
