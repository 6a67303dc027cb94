//! The courses in `assets/lessons`, a folder for each.

use include_dir::{Dir, include_dir};

use super::Course;
use super::loader::{self, LoadedCourse, Surroundings};
use super::store::Store;
use crate::algorithms::catalog::Books;

static COURSES: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/lessons");

/// In the order in which they are listed.
pub const IDS: [&str; 8] = ["basics", "comp2230", "algs4", "inf4130", "cos423", "comp20007", "beyond", "methods"];

pub fn courses(books: &Books) -> Vec<Course> {
    let course = |id: &str| {
        let folder = COURSES.get_dir(id).expect("each built-in course has a folder");
        let loaded = loader::load(Store::BuiltIn(folder), None, Surroundings { books, courses: &[] });
        loaded.and_then(LoadedCourse::sound).unwrap_or_else(|fault| panic!("a built-in course is broken: {fault}"))
    };
    IDS.map(course).into()
}
