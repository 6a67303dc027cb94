//! Tasks on screen: in a quiz, in a lesson and in an exam.

use super::Student;
use crate::model::card::Kind;
use crate::model::scene::Tone;
use crate::study::exam::{Order, SetProblem, Sitting};
use crate::study::quiz::{Level, Plan, QuizItem, Scope, Seed, SeedFlags};
use crate::study::task::{Exercise, Task};
use crate::tui::{ExamScreen, LessonPlayer, QuizScreen};

fn quiz_on(task: &Task) -> (Student, Exercise) {
    let plan = Plan::on(Scope::of_tasks(std::slice::from_ref(task)), Level::default(), Seed::newest(2), 1).unwrap();
    let QuizItem::Task(exercise) = plan.item(0).unwrap() else { panic!("{task} gives a question") };
    (Student::at(|_| QuizScreen::new(plan)), exercise)
}

fn keys_for(exercise: &Exercise) -> String {
    exercise.answer().to_string().replace(' ', " Space ")
}

fn at_page(id: &str, page: usize) -> Student {
    Student::at(|tutor| {
        LessonPlayer::at_page(tutor.library.lessons_named(id).unwrap()[0].open().unwrap(), page - 1, tutor)
    })
}

#[test]
fn every_task_shows_whole_at_80_by_24_and_its_answer_counts() {
    for task in Task::all() {
        let (mut student, exercise) = quiz_on(task);
        student.sees(exercise.prompt());
        exercise.steps().iter().for_each(|step| _ = student.sees(step));
        exercise.hints().iter().for_each(|hint| _ = student.press("Tab").sees(hint));
        student.press(&keys_for(&exercise)).press("Enter").sees("✓ Right.");
        if let Some(exhibit) = exercise.exhibit() {
            student.press("x").sees(&exhibit.words).press("Esc");
        }
        student.press("Enter").sees("Score: 1/1");
        assert_eq!(student.tutor.log.read().skill(task, task.kind()).map(|skill| skill.correct()), Some(1));
    }
}

/// Horspool compares 'abb' in 'bbb' 3 times, and shifts by 1.
#[test]
fn the_count_follows_each_key_and_a_text_that_is_too_short_is_no_answer() {
    let mut student = at_page("methods/constructing", 2);
    student.press("bbb").sees("3 comparisons on 3 of 7 symbols").press("b").sees("6 comparisons on 4 of 7 symbols");
    student.press("Enter").sees("Your text has 4 symbols, and not 7");
    student.press("aaa Enter").sees("Your text loses at position 4").press("x").sees("Horspool · search");
}

#[test]
fn the_explorer_lights_the_cell_that_has_the_answer() {
    let mut student = at_page("methods/borders", 2);
    student.press("7 Enter").sees("Perhaps you gave the longest border").press("x").sees("10 - 7 = 3");
    assert!(student.toned_in(0..24, Tone::Lit).ends_with("[7]"), "{}", student.text());
}

#[test]
fn a_proof_grows_as_its_letters_are_typed() {
    let (mut student, exercise) = quiz_on(Task::all().iter().find(|task| task.kind() == Kind::Prove).unwrap());
    student.press("cb").sees(&format!("1 c {} 2 b {} Steps left", exercise.steps()[2], exercise.steps()[1]));
}

#[test]
fn an_exam_keeps_a_tasks_answer_and_marks_it_at_the_end() {
    let mut student = Student::on_example("naive");
    let (tutor, seed) = (student.tutor.clone(), SeedFlags { number: Some(1), edition: None });
    let order = Order::new(tutor.library.course("methods").unwrap(), Scope::default(), seed, &*tutor.host).unwrap();
    let sitting = Sitting::new(Order { count: 2, ..order }, &tutor).unwrap();
    let SetProblem::Task(first) = &sitting.problems[0] else { panic!("this course sets tasks") };
    let keys = keys_for(first);
    student.reopens(|_| ExamScreen::new(sitting)).press(&keys);
    let saved = tutor.log.read();
    student.reopens(|tutor| ExamScreen::new(Sitting::resumed(saved.exams.interrupted().unwrap(), tutor).unwrap()));
    student.sees("problem 2 of 2").press("Enter").sees("You have not answered 2.").press("y").sees("Score: 5/10");
}
