//! Where a student stands in a course.

use super::studied::own_course;
use crate::base::english::count;
use crate::study::course::{Course, Library};
use crate::study::lesson::LessonEntry;
use crate::study::progress::Record;

/// As in "3 of 8 lessons read". `None` for a course that has no lessons.
pub fn place_in(course: &Course, record: &Record) -> Option<String> {
    let read = course.lessons.iter().filter(|entry| record.has_finished(&entry.id)).count();
    (!course.lessons.is_empty()).then(|| format!("{read} of {} read", count(course.lessons.len(), "lesson")))
}

/// In the student's own course, if that lists this lesson. Otherwise in the first course that does.
pub fn lesson_after<'a>(id: &str, record: &Record, library: &'a Library) -> Option<&'a LessonEntry> {
    let mut courses = [own_course(record, library)].into_iter().chain(&library.courses);
    let (course, number) =
        courses.find_map(|course| Some((course, course.lessons.iter().position(|entry| entry.id == id)?)))?;
    course.lessons.get(number + 1)
}
