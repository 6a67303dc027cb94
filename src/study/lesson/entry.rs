//! A lesson as a list has it, before its pages are run.

use std::sync::{Arc, OnceLock};

use itertools::Itertools;

use super::Lesson;
use crate::algorithms::catalog::Books;
use crate::base::error::Error;

/// A clone is cheap.
#[derive(Clone)]
pub struct LessonEntry {
    pub id: String,
    pub course: String,
    /// Names its file in a fault.
    path: String,
    written: Arc<str>,
    books: Books,
    /// Most commands list no lesson, so the file is read only when it is needed.
    table: Arc<OnceLock<toml::Table>>,
}

impl LessonEntry {
    pub fn new(course: &str, name: &str, path: String, written: &str, books: &Books) -> Self {
        let id = format!("{course}/{name}");
        Self { id, course: course.into(), path, written: written.into(), books: books.clone(), table: Arc::default() }
    }

    /// A broken file is still listed, so that opening or checking it names the fault.
    fn get(&self, key: &str) -> Option<&toml::Value> {
        self.table.get_or_init(|| self.written.parse().unwrap_or_default()).get(key)
    }

    pub fn title(&self) -> &str {
        self.get("title").and_then(toml::Value::as_str).unwrap_or(&self.id)
    }

    /// The ids that its pages name, each once.
    pub fn algorithms(&self) -> Vec<&str> {
        let mut named = Vec::new();
        for page in items(self.get("page")) {
            named.extend(page.get("algorithm"));
            named.extend(items(page.get("race")));
        }
        named.into_iter().filter_map(toml::Value::as_str).unique().collect()
    }

    pub fn open(&self) -> Result<Lesson, Vec<Error>> {
        Lesson::parse(&self.id, &self.path, &self.written, &self.books)
    }
}

fn items(list: Option<&toml::Value>) -> &[toml::Value] {
    list.and_then(toml::Value::as_array).map_or(&[], Vec::as_slice)
}
