//! Starts what a student has chosen to do next.

use std::sync::Arc;

use super::{ExamScreen, LessonPlayer, QuizScreen};
use crate::base::error::Result;
use crate::study::Tutor;
use crate::study::advice::{Activity, own_course, practice};
use crate::study::exam::Sitting;
use crate::study::quiz::{Level, Plan, Scope, Seed};
use crate::study::solve::{Parts, Problem};
use crate::tui::reader::Reader;
use crate::tui::screen::Next;

const QUESTIONS: usize = 10;
const TASKS: usize = 3;

pub fn start(activity: &Activity, tutor: &Tutor) -> Next {
    let (record, level, seed) = (tutor.log.read(), Level::default(), Seed::fresh(&*tutor.host));
    let course = own_course(&record, &tutor.library);
    let quiz = |plan: Result<Plan>| {
        let plan = plan.expect("an activity has questions");
        Next::open(QuizScreen::new(plan.set_as(course.quiz_setting()).adapted(&record)))
    };
    match *activity {
        Activity::Lesson(ref entry) => LessonPlayer::open(entry, tutor),
        Activity::Practise(algorithm, kind) => quiz(Plan::new(&[algorithm], &[kind], level, seed, QUESTIONS)),
        Activity::Task(ref task) => quiz(Plan::on(Scope::of_tasks(std::slice::from_ref(task)), level, seed, TASKS)),
        Activity::Review => quiz(practice(&record, &tutor.library, &[], level, seed, QUESTIONS)),
        Activity::Solve(algorithm) => {
            let problem = Problem::generated(&course.recipe(algorithm, &course.display()), Parts::All, seed);
            problem.map_or_else(
                |error| Next::open(Reader::refusal("There is no such problem", &error)),
                |it| Next::Solve(Arc::new(it)),
            )
        }
        Activity::Exam { .. } => {
            let sitting = record.exams.interrupted().and_then(|saved| Sitting::resumed(saved, tutor));
            sitting.map_or(Next::Stay, |sitting| Next::open(ExamScreen::new(sitting)))
        }
    }
}
