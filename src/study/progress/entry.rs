//! One line of the progress log. `docs/formats.md` has the format.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub const VERSION: u32 = 1;

#[derive(Debug, Serialize, Deserialize)]
pub struct LogEntry {
    pub version: u32,
    /// Seconds since 1970, in UTC.
    pub time: i64,
    #[serde(flatten)]
    pub event: Event,
    /// Whether it came from another log.
    #[serde(default, skip_serializing)]
    pub merged: bool,
}

/// Ids are kept as strings, so that a line from a later release still counts.
#[derive(Debug, Serialize, Deserialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
pub enum Event {
    Answer {
        algorithm: String,
        kind: String,
        level: u8,
        correct: bool,
        /// The sentence of each mistake that fits the answer.
        mistakes: Vec<String>,
        /// The id of each, in the same order. The first release did not write these.
        #[serde(default)]
        mistake_ids: Vec<String>,
    },
    Lesson {
        id: String,
        page: usize,
        finished: bool,
        /// Earlier releases did not write this. With them, a lesson made its course the student's.
        #[serde(default)]
        keeps_course: bool,
    },
    /// The student has chosen this course.
    Course {
        id: String,
    },
    /// The student keeps this course, in place of any that has its id.
    CourseAdded {
        id: String,
        files: CourseFiles,
    },
    CourseRemoved {
        id: String,
    },
    ExamBegun {
        exam: u64,
        #[serde(flatten)]
        order: SavedOrder,
    },
    /// Its answers and its end are logged as an exam's are.
    PaperBegun {
        exam: u64,
        #[serde(flatten)]
        paper: SavedPaper,
    },
    /// What one line of an exam now holds. Problems and lines count from 0.
    ExamAnswer {
        exam: u64,
        problem: usize,
        line: usize,
        entries: Written,
        /// How long the exam has been open in all.
        seconds: u64,
    },
    /// As `ExamAnswer`, for a problem that is a task.
    ExamTaskAnswer {
        exam: u64,
        problem: usize,
        answer: String,
        seconds: u64,
    },
    ExamEnded {
        exam: u64,
    },
}

/// Each file of a course, by its path.
pub type CourseFiles = BTreeMap<String, Arc<str>>;

/// The entries on one line of an exam, with `None` for an empty box. An empty list is the answer "none", and no
/// list is no answer.
pub type Written = Option<Vec<Option<i64>>>;

/// All that is needed to set an exam again.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedOrder {
    pub course: String,
    pub algorithms: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tasks: Vec<String>,
    pub count: usize,
    pub minutes: Option<u32>,
    pub seed: u64,
    pub edition: u8,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub notation: Option<String>,
}

/// Tells a student's paper again.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedPaper {
    pub title: String,
    pub student: String,
    /// As in a hand-in.
    pub problems: String,
}
