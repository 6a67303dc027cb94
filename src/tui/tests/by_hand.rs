//! Solving a problem, and sitting an exam.

use std::sync::Arc;

use insta::assert_snapshot;

use super::Student;
use crate::algorithms::catalog::Algorithm;
use crate::algorithms::conformance::run;
use crate::base::english::joined;
use crate::model::card::DisplayOptions;
use crate::model::question::LineShape;
use crate::study::Tutor;
use crate::study::course::Library;
use crate::study::exam::{Order, Sitting};
use crate::study::progress::Event;
use crate::study::quiz::Scope;
use crate::study::quiz::Seed;
use crate::study::solve::{Parts, Problem, Recipe, SHIFT, Solving};
use crate::tui::{ExamScreen, Home, SolveScreen};

fn solving(problem: impl Into<Arc<Problem>>) -> Student {
    Student::at(|tutor| SolveScreen::new(problem.into(), tutor))
}

fn barber() -> Student {
    solving(Problem::new(Arc::new(run("horspool", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP")), Parts::All).unwrap())
}

fn order(algorithm: Algorithm) -> Order {
    Order {
        course: Library::built_in().first_course().clone(),
        scope: Scope::of_algorithms(&[algorithm]),
        count: 1,
        minutes: None,
        book: None,
        seed: Seed::newest(1),
    }
}

fn sitting(id: &str) -> Student {
    Student::at(|tutor| ExamScreen::new(Sitting::new(order(Algorithm::find(id).unwrap()), tutor).unwrap()))
}

impl Student {
    /// Makes every move rightly, and has each question in view.
    pub(super) fn solves(&mut self, problem: &Arc<Problem>) -> &mut Self {
        let (mut key, mut moves) = (Solving::new(Arc::clone(problem), &self.tutor.log.read()), 0);
        while let Some(posed) = key.posed.clone() {
            self.sees(&posed.question.prompt()).sees("Your answer:");
            match posed.question.content.answer.to_string().as_str() {
                SHIFT => self.press("s"),
                answer => self.press(&answer.replace(' ', " Space ")).press("Enter"),
            };
            key.go_on();
            moves += 1;
        }
        self.sees(&format!("Score: {moves}/{moves}"))
    }
}

/// The same student, who has closed the program and opened it again.
fn back_home(mut student: Student) -> Student {
    student.reopens(Home::new);
    student
}

#[test]
fn a_wrong_shift_is_refuted_and_tried_again_and_then_the_run_goes_on() {
    let mut student = barber();
    student.press("4 Enter 2 Enter 1 Enter 3 Enter 6 Enter Left Enter s Right Right Right Right Enter");
    student.sees("attempt 2").sees("8 of 8 right").press("Left Enter s 6 Enter");
    assert_snapshot!(student.text());
    student.press("2 Enter").sees("the answer is 1").press("Enter").sees("attempt 3").sees("10 of 11 right");
    assert_eq!((student.tutor.log.read().answered(), student.tutor.log.read().correct()), (11, 10));
}

#[test]
fn every_algorithm_is_solved_by_keys_at_80_by_24_with_its_question_in_view() {
    for algorithm in Algorithm::all() {
        let recipe = Recipe::new(algorithm, DisplayOptions::USUAL);
        let problem = Arc::new(Problem::generated(&recipe, Parts::All, Seed::newest(1)).unwrap());
        solving(Arc::clone(&problem)).solves(&problem).press("n").sees("Your answer:");
    }
}

#[test]
fn solving_starts_from_home_and_from_the_explorer() {
    Student::at(Home::new)
        .press("s Tab Tab BARBER Enter")
        .sees("Horspool · solve")
        .sees("B A R B E R".replace(' ', " │ ").as_str());
    Student::searching("kmp", "aab", "aaab").press("y").sees("KMP · solve").press("Esc").sees("KMP · search");
}

#[test]
fn the_list_of_lessons_names_their_algorithms() {
    Student::at(Home::new).press("l").sees("Never looking back 8 pages kmp and naive");
}

#[test]
fn the_forms_know_what_was_studied() {
    let mut student = Student::at(Home::new);
    student.press("m Tab Tab Tab Right Enter").sees("have not studied an algorithm");

    let mut student = sitting("kmp");
    student.press("0 s y");
    back_home(student).press("m Tab Tab Tab Right Enter").sees("1 of 4 · KMP").press("Tab").sees("2 of 4 · KMP");

    let student = sitting("kmp");
    student.tutor.log.append(Event::Lesson {
        id: "basics/borders".into(),
        page: 1,
        finished: false,
        keeps_course: true,
    });
    back_home(student).press("s Enter").sees("KMP · solve");
}

#[test]
fn every_algorithms_exam_is_sat_by_keys_at_80_by_24_with_no_verdict_before_the_end() {
    for algorithm in Algorithm::all() {
        let (problem, mut student) =
            (Sitting::new(order(algorithm), &Tutor::fresh()).unwrap().problems.remove(0), sitting(algorithm.id()));
        let problem = problem.trace().unwrap();
        for line in &problem.lines {
            student.sees(&line.prompt).sees("[_]");
            let is_open = line.shape != LineShape::Boxes && line.right.len() < line.room();
            match line.right.is_empty() {
                true => student.press("n Enter"),
                false => {
                    student.press(&joined(&line.right, " Space ")).press(if is_open { "Enter Enter" } else { "Enter" })
                }
            };
            assert!(!student.text().contains(['✓', '✗']), "{algorithm}");
        }
        student.sees("Submit the exam now?").press("y").sees(&format!("Score: {0}/{0}", problem.marks()));
        student.press("w").sees("Worked solution").press("x").sees(algorithm.name());
    }
}

#[test]
fn an_exams_entries_can_be_revisited_and_its_review_tells_what_followed() {
    // The pattern is 'bcadadd', so the entry for 'd' should be 1.
    let mut student = sitting("horspool");
    student.press("2 Space 6 Space 5 Space 9 Left Right 2 Space 7 Space 0 Space 9 Left Right i 7 Right Right 11");
    assert_snapshot!(student.text());
    student.press("s").sees("You have not answered 1(c) and 1(d).").press("n Up").sees("Fill in the row").press("s y");
    student.sees("2✓ 6✓ 5✓ 2✗").sees("0✓ 7✓ 9* 11*").press("Down Down").sees("follows correctly from your own table");
}

#[test]
fn an_interrupted_exam_is_the_next_step_and_its_clock_runs_out() {
    let mut student = sitting("horspool");
    student.press("2 Space 6 q");
    let mut student = back_home(student);
    student.sees("You have not submitted your exam").press("Enter").sees("Resumed exam").sees("(a) Shift 2 6 _");

    let timed = Order { minutes: Some(1), ..order(Algorithm::find("kmp").unwrap()) };
    student.tutor.log.append(Event::ExamBegun { exam: 1, order: timed.saved() });
    student.tutor.log.append(Event::ExamAnswer {
        exam: 1,
        problem: 0,
        line: 0,
        entries: Some(vec![Some(0)]),
        seconds: 60,
    });
    back_home(student)
        .press("Enter")
        .sees("0:00 left")
        .press("n 1")
        .sees("The time is up")
        .press("y")
        .sees("Score: 1/");
}

#[test]
fn the_chosen_course_is_remembered_and_gives_the_screens_its_notation() {
    let mut student = Student::at(Home::new);
    student.sees("course: basics").press("o Down Down Enter").sees("course: algs4");
    back_home(student).sees("course: algs4").press("e Enter").sees("Text txt and pattern pat");
}
