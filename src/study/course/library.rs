//! All that can be studied. It is built at the start and passed down, so that more can be put into it.

use super::{Course, built_in};
use crate::algorithms::catalog::Books;
use crate::base::english::list;
use crate::base::error::{Error, Result, nearest};
use crate::study::lesson::LessonEntry;

pub struct Library {
    pub books: Books,
    /// Never empty.
    pub courses: Vec<Course>,
}

impl Library {
    pub fn built_in() -> Self {
        let books = Books::built_in();
        Self { courses: built_in::courses(&books), books }
    }

    /// The course of a student who has done nothing yet.
    pub fn first_course(&self) -> &Course {
        &self.courses[0]
    }

    pub fn course(&self, name: &str) -> Result<&Course> {
        self.courses.iter().find(|course| course.id.eq_ignore_ascii_case(name)).ok_or_else(|| {
            let known = list(self.courses.iter().map(|course| &course.id), "or");
            Error::new(format!("there is no course '{name}'"), format!("use {known}"))
        })
    }

    /// Course by course.
    pub fn lessons(&self) -> Vec<LessonEntry> {
        self.courses.iter().flat_map(|course| &course.lessons).cloned().collect()
    }

    /// The lesson with this id, all of a course, or those whose id ends in this name.
    pub fn lessons_named(&self, name: &str) -> Result<Vec<LessonEntry>> {
        let wanted = name.to_lowercase();
        let is_named = |entry: &LessonEntry| entry.id == wanted || entry.id.split('/').any(|part| part == wanted);
        let (found, others): (Vec<_>, Vec<_>) = self.lessons().into_iter().partition(is_named);
        if !found.is_empty() {
            return Ok(found);
        }
        let names = others.iter().flat_map(|entry| [entry.id.as_str(), &entry.course]);
        let guess = nearest(&wanted, names).map(|name| format!("did you mean '{name}'? "));
        Err(Error::new(
            format!("there is no lesson or file '{name}'"),
            guess.unwrap_or_default() + "'strtutor lesson --list' shows them all",
        ))
    }
}
