//! One entry of a quiz or a worksheet.

use super::verdict::answer_event;
use super::{Level, Question};
use crate::study::progress::Log;
use crate::study::task::{Exercise, TaskVerdict};

pub enum QuizItem {
    Question(Box<Question>),
    Task(Exercise),
}

impl QuizItem {
    pub fn question(&self) -> Option<&Question> {
        if let Self::Question(question) = self { Some(question) } else { None }
    }
}

/// In the log, a task stands where a question has its algorithm.
pub fn log_task(exercise: &Exercise, verdict: &TaskVerdict, level: Level, log: &Log) {
    log.append(answer_event(&exercise.task, exercise.task.kind(), level, verdict.is_right(), &verdict.mistakes));
}
