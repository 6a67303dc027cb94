//! The built-in lessons, which are the files under `assets/lessons`.

use std::collections::HashSet;

use include_dir::{Dir, include_dir};

use super::{Lesson, courses};
use crate::base::error::{Error, Result, nearest};

static LESSONS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/lessons");

/// A lesson, before its pages are run. The file `basics/01-keys.toml` has the id `basics/keys`.
#[derive(Clone)]
pub struct LessonEntry {
    pub id: String,
    pub course: String,
    pub title: String,
    /// The ids that its pages name, each once.
    pub algorithms: Vec<String>,
    path: String,
    written: &'static str,
}

/// Course by course, in the order of their file names.
pub fn built_in_lessons() -> Vec<LessonEntry> {
    let mut entries = Vec::new();
    for course in courses() {
        let mut files: Vec<_> = LESSONS.get_dir(&course.id).into_iter().flat_map(Dir::files).collect();
        files.sort_by_key(|file| file.path());
        entries.extend(files.into_iter().filter_map(|file| {
            let (name, written) = (file.path().file_name()?.to_str()?, file.contents_utf8()?);
            let id = format!("{}/{}", course.id, name.strip_suffix(".toml")?.split_once('-')?.1);
            // A broken file is still listed, so that opening or checking it names the fault.
            let head = written.parse::<toml::Table>().ok();
            let title =
                head.as_ref().and_then(|it| Some(it.get("title")?.as_str()?.to_owned())).unwrap_or_else(|| id.clone());
            Some(LessonEntry {
                id,
                course: course.id.clone(),
                title,
                algorithms: head.as_ref().map(algorithms_of).unwrap_or_default(),
                path: format!("assets/lessons/{}/{name}", course.id),
                written,
            })
        }));
    }
    entries
}

fn algorithms_of(file: &toml::Table) -> Vec<String> {
    let pages = file.get("page").and_then(toml::Value::as_array).into_iter().flatten();
    let named = pages.flat_map(|page| {
        page.get("algorithm").into_iter().chain(page.get("race").and_then(toml::Value::as_array).into_iter().flatten())
    });
    let mut seen = HashSet::new();
    named.filter_map(toml::Value::as_str).filter(|&id| seen.insert(id)).map(Into::into).collect()
}

impl LessonEntry {
    /// The lesson with this id, all of a course, or those whose id ends in this name.
    pub fn find(name: &str) -> Result<Vec<Self>> {
        let (all, wanted) = (built_in_lessons(), name.to_lowercase());
        let found: Vec<Self> =
            all.iter().filter(|it| it.id == wanted || it.id.split('/').any(|part| part == wanted)).cloned().collect();
        if !found.is_empty() {
            return Ok(found);
        }
        let guess = nearest(&wanted, all.iter().flat_map(|it| [it.id.as_str(), &it.course]))
            .map(|it| format!("did you mean '{it}'? "));
        Err(Error::new(
            format!("there is no lesson or file '{name}'"),
            guess.unwrap_or_default() + "'strtutor lesson --list' shows them all",
        ))
    }

    pub fn open(&self) -> Result<Lesson, Vec<Error>> {
        Lesson::parse(&self.id, &self.path, self.written)
    }
}
