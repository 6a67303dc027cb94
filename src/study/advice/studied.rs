//! The algorithms on which it is fair to ask a student.

use crate::algorithms::catalog::Algorithm;
use crate::base::error::Result;
use crate::model::card::Kind;
use crate::study::course::{Course, Library};
use crate::study::lesson::LessonEntry;
use crate::study::progress::Record;
use crate::study::quiz::{Level, Plan, Seed};

/// In the catalog's order.
fn taught_by(lessons: &[LessonEntry]) -> Vec<Algorithm> {
    let opened = lessons.iter().filter_map(|entry| entry.open().ok());
    let taught = Vec::from_iter(opened.flat_map(|lesson| lesson.quiz_algorithms().to_vec()));
    Algorithm::all().filter(|algorithm| taught.contains(algorithm)).collect()
}

pub fn course_algorithms(course: &Course) -> Vec<Algorithm> {
    if course.algorithms.is_empty() { taught_by(&course.lessons) } else { course.algorithms.clone() }
}

/// The one that is named, or that the student chose, or that came with the page. Opening a lesson does not change it.
pub fn own_course<'a>(record: &Record, library: &'a Library) -> &'a Course {
    let known = |id: Option<&str>| library.course(id?).ok();
    let courses = [
        library.named_course(),
        known(record.chosen_course.as_deref()),
        library.course_of_the_page(),
        known(record.implied_course.as_deref()),
    ];
    courses.into_iter().flatten().next().unwrap_or(library.first_course())
}

/// Those of the lessons that were finished, and those on which a question was answered.
pub fn studied(record: &Record, library: &Library) -> Vec<Algorithm> {
    let mut finished = library.lessons();
    finished.retain(|entry| record.has_finished(&entry.id));
    let taught = taught_by(&finished);
    let is_answered = |algorithm: &Algorithm| record.skills.keys().any(|(id, _)| id == algorithm.id());
    Algorithm::all().filter(|algorithm| taught.contains(algorithm) || is_answered(algorithm)).collect()
}

/// Of those that the latest lesson asks about, the first in the catalog.
pub fn latest_algorithm(record: &Record, library: &Library) -> Option<Algorithm> {
    let mut latest = library.lessons();
    latest.retain(|entry| Some(&entry.id) == record.latest_lesson.as_ref());
    taught_by(&latest).first().copied()
}

/// A quiz on what the student has studied. If that has no question of these `kinds`, it is on their course,
/// or else on the lectures' algorithms.
pub fn practice(
    record: &Record,
    library: &Library,
    kinds: &[Kind],
    level: Level,
    seed: Seed,
    count: usize,
) -> Result<Plan> {
    let on = |algorithms: &[Algorithm]| Plan::new(algorithms, kinds, level, seed, count);
    let studied = studied(record, library);
    if !studied.is_empty()
        && let Ok(plan) = on(&studied)
    {
        return Ok(plan);
    }
    on(&course_algorithms(own_course(record, library))).or_else(|_| on(&[]))
}
