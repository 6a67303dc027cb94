//! A lesson as a list has it, before its pages are run.

use std::sync::{Arc, OnceLock};

use itertools::Itertools;

use super::Lesson;
use crate::algorithms::catalog::Algorithm;
use crate::base::error::Error;
use crate::base::stand_in::printable;
use crate::study::repertoire::Repertoire;

/// A clone is cheap.
#[derive(Clone)]
pub struct LessonEntry {
    pub id: String,
    /// The id of the course that lists it. Another course may list it too.
    pub course: String,
    /// Names its file in a fault.
    path: String,
    written: Arc<str>,
    repertoire: Arc<Repertoire>,
    /// Most commands list no lesson, so the file is read only when it is needed.
    table: Arc<OnceLock<toml::Table>>,
}

impl LessonEntry {
    pub fn new(course: &str, name: &str, path: String, written: Arc<str>, repertoire: &Arc<Repertoire>) -> Self {
        let (id, repertoire) = (format!("{course}/{name}"), Arc::clone(repertoire));
        Self { id, course: course.into(), path, written, repertoire, table: Arc::default() }
    }

    pub fn listed_in(&self, course: &str) -> Self {
        Self { course: course.into(), ..self.clone() }
    }

    /// A broken file is still listed, so that opening or checking it names the fault.
    fn get(&self, key: &str) -> Option<&toml::Value> {
        self.table.get_or_init(|| self.written.parse().unwrap_or_default()).get(key)
    }

    pub fn title(&self) -> String {
        printable(self.get("title").and_then(toml::Value::as_str).unwrap_or(&self.id))
    }

    pub fn pages(&self) -> usize {
        items(self.get("page")).len()
    }

    /// Those that its pages name, each once.
    pub fn algorithms(&self) -> Vec<Algorithm> {
        let mut named = Vec::new();
        for page in items(self.get("page")) {
            named.extend(page.get("algorithm"));
            named.extend(items(page.get("race")));
        }
        named.into_iter().filter_map(|name| Algorithm::find(name.as_str()?).ok()).unique().collect()
    }

    pub fn open(&self) -> Result<Lesson, Vec<Error>> {
        Lesson::parse(&self.id, &self.path, &self.written, &self.repertoire)
    }
}

fn items(list: Option<&toml::Value>) -> &[toml::Value] {
    list.and_then(toml::Value::as_array).map_or(&[], Vec::as_slice)
}
