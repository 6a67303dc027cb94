//! The exams that were begun and not submitted, and all homework, which can be handed in again.

use std::collections::BTreeMap;

use super::entry::{Event, SavedOrder, SavedPaper, Written};

#[derive(Clone)]
pub enum Begun {
    Mock(SavedOrder),
    Paper(SavedPaper),
}

pub struct SavedExam {
    pub id: u64,
    pub begun: Begun,
    pub is_handed_in: bool,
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

    fn begin(&mut self, id: u64, begun: Begun) {
        self.take(id);
        let (answers, task_answers) = (BTreeMap::new(), BTreeMap::new());
        self.exams.push(SavedExam { id, begun, is_handed_in: false, seconds: 0, answers, task_answers });
    }

    fn end(&mut self, id: u64) {
        let homework = self.take(id).filter(|saved| matches!(saved.begun, Begun::Paper(_)));
        self.exams.extend(homework.map(|saved| SavedExam { is_handed_in: true, ..saved }));
    }

    fn work_on(&mut self, id: u64, seconds: u64, change: impl FnOnce(&mut SavedExam)) {
        let Some(mut saved) = self.take(id) else { return };
        change(&mut saved);
        self.exams.push(SavedExam { seconds, is_handed_in: false, ..saved });
        self.is_latest_work = true;
    }

    pub(super) fn absorb(&mut self, event: &Event) {
        self.is_latest_work = false;
        match *event {
            Event::ExamBegun { exam, ref order } => self.begin(exam, Begun::Mock(order.clone())),
            Event::PaperBegun { exam, ref paper } => self.begin(exam, Begun::Paper(paper.clone())),
            Event::ExamAnswer { exam, problem, line, ref entries, seconds } => {
                self.work_on(exam, seconds, |saved| _ = saved.answers.insert((problem, line), entries.clone()));
            }
            Event::ExamTaskAnswer { exam, problem, ref answer, seconds } => {
                self.work_on(exam, seconds, |saved| _ = saved.task_answers.insert(problem, answer.clone()));
            }
            Event::ExamEnded { exam } => self.end(exam),
            _ => {}
        }
    }

    /// The latest first.
    pub fn mock_exams(&self) -> impl Iterator<Item = (&SavedOrder, &SavedExam)> {
        self.exams.iter().rev().filter_map(|saved| match &saved.begun {
            Begun::Mock(order) => Some((order, saved)),
            Begun::Paper(_) => None,
        })
    }

    /// The latest first.
    pub fn papers(&self) -> impl Iterator<Item = (&SavedPaper, &SavedExam)> {
        self.exams.iter().rev().filter_map(|saved| match &saved.begun {
            Begun::Paper(paper) => Some((paper, saved)),
            Begun::Mock(_) => None,
        })
    }

    /// The exam that the student was working on when they last left.
    pub fn interrupted(&self) -> Option<&SavedExam> {
        if self.is_latest_work { self.exams.last() } else { None }
    }
}
