//! Starts what a student has chosen to do next.

use std::sync::Arc;

use super::{ExamScreen, LessonPlayer, QuizScreen};
use crate::base::error::Result;
use crate::study::Tutor;
use crate::study::advice::{Activity, own_course, practice};
use crate::study::exam::Sitting;
use crate::study::quiz::{Level, Plan, Scope, Seed};
use crate::study::solve::{Parts, Problem, Recipe};
use crate::tui::screen::Next;

const QUESTIONS: usize = 10;
const TASKS: usize = 3;

pub fn start(activity: &Activity, tutor: &Tutor) -> Next {
    let (record, level, seed) = (tutor.log.read(), Level::default(), Seed::fresh(&*tutor.host));
    let display = own_course(&record, &tutor.library).display();
    let quiz = |plan: Result<Plan>| {
        let plan = plan.expect("an activity has questions");
        Next::open(QuizScreen::new(plan.shown_as(display.clone()).adapted(&record)))
    };
    match *activity {
        Activity::Lesson(ref entry) => {
            Next::open(LessonPlayer::new(entry.open().expect("a test checks every built-in lesson"), tutor))
        }
        Activity::Practise(algorithm, kind) => quiz(Plan::new(&[algorithm], &[kind], level, seed, QUESTIONS)),
        Activity::Task(ref task) => quiz(Plan::on(Scope::of_tasks(std::slice::from_ref(task)), level, seed, TASKS)),
        Activity::Review => quiz(practice(&record, &tutor.library, &[], level, seed, QUESTIONS)),
        Activity::Solve(algorithm) => {
            let problem = Problem::generated(&Recipe::new(algorithm, &display), Parts::All, seed);
            Next::Solve(Arc::new(problem.expect("each algorithm has generated problems")))
        }
        Activity::Exam => {
            let sitting = record.exams.interrupted().and_then(|saved| Sitting::resumed(saved, tutor));
            sitting.map_or(Next::Stay, |sitting| Next::open(ExamScreen::new(sitting)))
        }
    }
}
