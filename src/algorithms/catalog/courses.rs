//! The courses for which some card has a notation.

use super::Algorithm;
use crate::base::english::list;
use crate::base::error::{Error, Result};
use crate::model::card::Course;

pub fn notation_courses() -> Vec<Course> {
    let notations = Algorithm::all().flat_map(|it| it.card().notations());
    let mut courses: Vec<Course> = notations.filter_map(|it| it.course.as_deref().map(Course)).collect();
    courses.sort_unstable();
    courses.dedup();
    courses
}

pub fn find_course(name: &str) -> Result<Course> {
    notation_courses().into_iter().find(|it| it.id().eq_ignore_ascii_case(name)).ok_or_else(|| {
        Error::new(
            format!("there is no notation '{name}'"),
            format!("use {}", list(notation_courses().into_iter().map(Course::id), "or")),
        )
    })
}

impl Algorithm {
    pub(crate) fn is_written_in(self, course: Course) -> bool {
        self.card().notations().iter().any(|notation| notation.course.as_deref() == Some(course.id()))
    }

    /// The algorithm that this course means by this one's name.
    pub(crate) fn as_taught_in(self, course: Option<Course>) -> Self {
        let is_meant = |other: &Self| {
            let notation = other.card().notation(course);
            notation.course.as_deref() == course.map(Course::id) && notation.stands_for.as_deref() == Some(self.id())
        };
        Self::all().find(is_meant).unwrap_or(self)
    }

    /// The same for each. A name stays as it is if the course's algorithm is named beside it.
    pub(crate) fn all_as_taught_in(named: &[Self], course: Option<Course>) -> Vec<Self> {
        let meant = |&algorithm: &Self| {
            let taught = algorithm.as_taught_in(course);
            if named.contains(&taught) { algorithm } else { taught }
        };
        named.iter().map(meant).collect()
    }
}
