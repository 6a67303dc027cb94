//! Courses, and the library that has all of them with the books' notations.
//!
//! A course is a `course.toml` and the files that it names. They come from a `store`: a folder, a packed file, the
//! progress log, or the program itself. One loader reads them all.

mod built_in;
mod example;
mod file;
mod library;
mod loader;
mod notation;
mod packed;
mod store;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use itertools::Itertools;

pub use self::example::write_example;
pub use self::library::Library;
pub use self::loader::LoadedCourse;
pub use self::packed::{is_packed_course, is_web_page, packed, page_with};
pub use self::store::COURSE_FILE;
use super::lesson::LessonEntry;
use super::progress::CourseFiles;
use super::quiz::QuizSetting;
use super::repertoire::Repertoire;
use super::solve::Recipe;
use super::task::Task;
use crate::algorithms::catalog::Algorithm;
use crate::base::stand_in::printable;
use crate::model::card::{Book, DisplayOptions, InputKind};
use crate::model::input::{Options, Switches};

#[derive(Clone)]
pub struct Course {
    pub id: String,
    pub title: String,
    pub about: String,
    /// If it names none, they are those that its lessons ask about.
    pub algorithms: Vec<Algorithm>,
    pub repertoire: Arc<Repertoire>,
    pub lessons: Vec<LessonEntry>,
    /// What its mock exam asks.
    pub problems: Vec<ProblemKind>,
    pub papers: Vec<NamedFile>,
    /// All that it was loaded from.
    pub files: Arc<CourseFiles>,
}

/// A kind of whole problem that a course works through.
#[derive(Clone)]
pub enum ProblemKind {
    Trace {
        algorithm: Algorithm,
        /// By default, those of the algorithm's card.
        inputs: Option<InputKind>,
        switches: Switches,
    },
    Task(Task),
}

/// A paper, a lesson or a proof, before it is parsed.
#[derive(Clone)]
pub struct NamedFile {
    /// As a command has it.
    pub name: String,
    /// Names its file in a fault.
    pub path: String,
    pub written: Arc<str>,
}

impl NamedFile {
    /// Its name, if the file is broken.
    pub fn title(&self) -> String {
        let table: toml::Table = self.written.parse().unwrap_or_default();
        printable(table.get("title").and_then(toml::Value::as_str).unwrap_or(&self.name).trim())
    }
}

impl Course {
    /// `None` for a course that has the usual notation.
    pub fn book(&self) -> Option<&Book> {
        self.repertoire.book.as_ref()
    }

    pub fn display(&self) -> DisplayOptions {
        DisplayOptions::in_book(self.book())
    }

    /// What names it on the command line.
    pub fn flag(&self) -> String {
        self.repertoire.course_flag.clone().unwrap_or_else(|| format!("--course {}", self.id))
    }

    pub fn quiz_setting(&self) -> QuizSetting {
        let Repertoire { switches, course_flag, .. } = &*self.repertoire;
        QuizSetting { display: self.display(), switches: switches.clone(), course_flag: course_flag.clone() }
    }

    /// With the inputs and the switches that it has for this algorithm.
    pub fn recipe(&self, wanted: Algorithm, display: &DisplayOptions) -> Recipe {
        let usual = Recipe::new(wanted, display);
        let in_exam = self.problems.iter().find_map(|kind| match kind {
            ProblemKind::Trace { algorithm, inputs, switches } if *algorithm == wanted => {
                Some((*inputs, switches.clone()))
            }
            _ => None,
        });
        let (inputs, switches) = in_exam.unwrap_or_default();
        let options = Options { switches: self.repertoire.switches_under(&switches, &[wanted]), ..Options::default() };
        Recipe { inputs: inputs.unwrap_or(usual.inputs), options, ..usual }
    }

    /// Those that it lists, examines or has a lesson on, each once.
    pub fn all_algorithms(&self) -> Vec<Algorithm> {
        let in_lessons = self.lessons.iter().flat_map(LessonEntry::algorithms);
        self.algorithms.iter().copied().chain(self.examined()).chain(in_lessons).unique().collect()
    }

    /// Those that its exam traces.
    pub fn examined(&self) -> Vec<Algorithm> {
        let algorithm = |kind: &ProblemKind| match kind {
            ProblemKind::Trace { algorithm, .. } => Some(*algorithm),
            ProblemKind::Task(_) => None,
        };
        self.problems.iter().filter_map(algorithm).collect()
    }

    /// Those that its exam sets.
    pub fn tasks(&self) -> Vec<Task> {
        let task = |kind: &ProblemKind| if let ProblemKind::Task(task) = kind { Some(task.clone()) } else { None };
        self.problems.iter().filter_map(task).collect()
    }
}
