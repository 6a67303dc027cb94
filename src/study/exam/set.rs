//! A problem of either kind, a trace or a task: what is written for it, and what that earns.

use super::{ExamProblem, MarkedProblem, Marks};
use crate::base::error::Result;
use crate::study::progress::Written;
use crate::study::task::{Exercise, TaskVerdict};

/// A task has one answer, which earns all of these or none.
const TASK_MARKS: usize = 5;

pub enum SetProblem {
    Trace(ExamProblem),
    Task(Exercise),
}

/// What a student has written for one problem.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Script {
    /// For a trace.
    pub lines: Vec<Written>,
    /// For a task.
    pub typed: String,
}

pub enum Assessed<'a> {
    Trace(MarkedProblem<'a>),
    /// With no verdict if nothing was typed, and an error if that is no answer.
    Task(&'a Exercise, Option<Result<TaskVerdict>>),
}

impl SetProblem {
    pub fn trace(&self) -> Option<&ExamProblem> {
        if let Self::Trace(problem) = self { Some(problem) } else { None }
    }

    pub fn name(&self) -> String {
        match self {
            Self::Trace(problem) => problem.run.algorithm.name().into(),
            Self::Task(exercise) => exercise.title(),
        }
    }

    pub fn marks(&self) -> usize {
        self.trace().map_or(TASK_MARKS, ExamProblem::marks)
    }

    /// How many answers it takes.
    pub fn parts(&self) -> usize {
        self.trace().map_or(1, |problem| problem.lines.len())
    }

    pub fn empty_script(&self) -> Script {
        Script { lines: vec![None; self.trace().map_or(0, |problem| problem.lines.len())], typed: String::new() }
    }

    pub fn assess(&self, script: &Script) -> Assessed<'_> {
        match self {
            Self::Trace(problem) => Assessed::Trace(MarkedProblem::new(problem, &script.lines)),
            Self::Task(exercise) => {
                Assessed::Task(exercise, script.has_answer(0).then(|| exercise.mark(&script.typed)))
            }
        }
    }
}

impl Script {
    pub fn has_answer(&self, part: usize) -> bool {
        self.lines.get(part).map_or(!self.typed.trim().is_empty(), Option::is_some)
    }
}

impl Assessed<'_> {
    pub fn marks(&self) -> Marks {
        match self {
            Self::Trace(marked) => marked.marks(),
            Self::Task(_, Some(Ok(verdict))) if verdict.is_right() => Marks { earned: TASK_MARKS, out_of: TASK_MARKS },
            Self::Task(..) => Marks { earned: 0, out_of: TASK_MARKS },
        }
    }
}
