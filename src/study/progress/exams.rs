//! The exams that were begun and not submitted.

use std::collections::BTreeMap;

use super::entry::{Event, SavedOrder, Written};

pub struct SavedExam {
    pub id: u64,
    pub order: SavedOrder,
    pub seconds: u64,
    /// By problem and line.
    pub answers: BTreeMap<(usize, usize), Written>,
    /// By problem.
    pub task_answers: BTreeMap<usize, String>,
}

#[derive(Default)]
pub struct OpenExams {
    /// The one that was worked on last comes last.
    exams: Vec<SavedExam>,
    /// Whether the student has done nothing else since working on that one.
    is_latest_work: bool,
}

impl OpenExams {
    fn take(&mut self, id: u64) -> Option<SavedExam> {
        Some(self.exams.remove(self.exams.iter().position(|exam| exam.id == id)?))
    }

    fn work_on(&mut self, id: u64, seconds: u64, change: impl FnOnce(&mut SavedExam)) {
        let Some(mut saved) = self.take(id) else { return };
        change(&mut saved);
        self.exams.push(SavedExam { seconds, ..saved });
        self.is_latest_work = true;
    }

    pub(super) fn absorb(&mut self, event: &Event) {
        self.is_latest_work = false;
        match *event {
            Event::ExamBegun { exam: id, ref order } => {
                self.take(id);
                self.exams.push(SavedExam {
                    id,
                    order: order.clone(),
                    seconds: 0,
                    answers: BTreeMap::new(),
                    task_answers: BTreeMap::new(),
                });
            }
            Event::ExamAnswer { exam, problem, line, ref entries, seconds } => {
                self.work_on(exam, seconds, |saved| _ = saved.answers.insert((problem, line), entries.clone()));
            }
            Event::ExamTaskAnswer { exam, problem, ref answer, seconds } => {
                self.work_on(exam, seconds, |saved| _ = saved.task_answers.insert(problem, answer.clone()));
            }
            Event::ExamEnded { exam } => _ = self.take(exam),
            Event::Answer { .. } | Event::Lesson { .. } | Event::Course { .. } => {}
        }
    }

    pub fn latest_first(&self) -> impl Iterator<Item = &SavedExam> {
        self.exams.iter().rev()
    }

    /// The exam that the student was working on when they last left.
    pub fn interrupted(&self) -> Option<&SavedExam> {
        if self.is_latest_work { self.exams.last() } else { None }
    }
}
