//! The courses that `assets/lessons/courses.toml` lists, each with the lessons in its folder.

use include_dir::{Dir, File, include_dir};
use itertools::Itertools;
use serde::Deserialize;

use super::{Course, ProblemKind};
use crate::algorithms::catalog::Books;
use crate::study::lesson::LessonEntry;

static LESSONS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/lessons");

#[derive(Deserialize)]
struct CourseList {
    course: Vec<ListedCourse>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ListedCourse {
    id: String,
    title: String,
    about: String,
    problems: Vec<ProblemKind>,
}

/// A course has the notation of the book with its id, if there is one.
pub fn courses(books: &Books) -> Vec<Course> {
    let written = include_str!("../../../assets/lessons/courses.toml");
    let list: CourseList = toml::from_str(written).expect("the list of courses is valid");
    let course = |ListedCourse { id, title, about, problems }| {
        let files = LESSONS.get_dir(&id).into_iter().flat_map(Dir::files).sorted_by_key(|file| file.path());
        let lessons = files.filter_map(|file| lesson(&id, file, books)).collect();
        Course { book: books.find(&id).ok(), id, title, about, lessons, problems }
    };
    list.course.into_iter().map(course).collect()
}

/// The file `basics/01-keys.toml` has the id `basics/keys`.
fn lesson(course: &str, file: &File, books: &Books) -> Option<LessonEntry> {
    let file_name = file.path().file_name()?.to_str()?;
    let (_number, name) = file_name.strip_suffix(".toml")?.split_once('-')?;
    let path = format!("assets/lessons/{course}/{file_name}");
    Some(LessonEntry::new(course, name, path, file.contents_utf8()?, books))
}
