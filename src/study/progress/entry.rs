//! One line of the progress log. `docs/formats.md` has the format.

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
    },
    /// The student has chosen this course.
    Course {
        id: String,
    },
    ExamBegun {
        exam: u64,
        #[serde(flatten)]
        order: SavedOrder,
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
}
