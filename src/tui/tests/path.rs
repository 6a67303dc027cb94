//! A beginner's way through a course.

use std::sync::Arc;
use std::time::Duration;

use super::Student;
use crate::algorithms::conformance::run;
use crate::study::Tutor;
use crate::study::progress::Event;
use crate::study::solve::{Parts, Problem};
use crate::tui::{Home, LessonPlayer, RaceScreen, SolveScreen};

fn on_the_last_page(id: &str, tutor: &Tutor) -> LessonPlayer {
    let lesson = tutor.library.lessons_named(id).unwrap()[0].open().ok().unwrap();
    let last = lesson.pages.len();
    LessonPlayer::at_page(lesson, last, tutor)
}

#[test]
fn the_list_has_ones_own_course_and_only_o_changes_that() {
    let mut student = Student::at(Home::new);
    student.sees("course: basics · 0 of 8 lessons read").press("Enter").sees("This is your course");
    assert!(!student.text().contains("COMP2230"));
    student.press("c Down Enter").sees("COMP2230").press("Enter Enter Esc").sees("Your course is basics");
    student.sees("resume at page 2").press("o").sees("This is your course").press("Esc").sees("course: comp2230");
}

#[test]
fn a_log_of_an_earlier_release_keeps_the_course_of_its_last_lesson() {
    let mut student = Student::at(Home::new);
    student.tutor.log.append(Event::Lesson { id: "algs4/dfa".into(), page: 9, finished: true, keeps_course: false });
    student.tutor.log.lesson_reached("basics/borders", 1, false);
    student.reopens(Home::new).sees("course: algs4 · 1 of 6 lessons read");
}

#[test]
fn a_lessons_last_page_leads_to_the_next_lesson_if_there_is_one() {
    let mut student = Student::at(|tutor| on_the_last_page("basics/skipping", tutor));
    student.sees("Never looking back").press("Enter").sees("Never looking back · 1/");
    Student::at(|tutor| on_the_last_page("basics/choosing", tutor)).sees("or Enter to finish");
}

#[test]
fn the_algorithms_of_other_courses_are_one_key_away() {
    let mut student = Student::at(Home::new);
    assert!(!student.press("e").sees("horspool").text().contains("kmp-next"));
    student.press("a").sees("kmp-next");
}

#[test]
fn on_a_large_screen_the_question_stands_under_walled_strings_even_of_a_long_text() {
    let long = run("horspool", "BARBER", "JIM_SAW_ME_IN_A_BARBERSHOP_ON_A_SUNNY_DAY");
    let problem = Arc::new(Problem::new(Arc::new(long), Parts::Search).unwrap());
    let mut student = Student::at(|tutor| SolveScreen::new(problem, tutor));
    student.size = (120, 35);
    let screen = student.text();
    let places = ["│ J │ I │ M │", "Your move", "Shift table"].map(|words| screen.find(words).expect(&screen));
    assert!(places.is_sorted(), "{screen}");
}

/// The tests' clock stands still.
#[test]
fn a_race_is_timed_and_a_time_that_was_not_measured_is_not_made_up() {
    let mut student = Student::at(RaceScreen::of_example);
    student.press("t").sees("Timing: 0%").host.work();
    student.waits(Duration::from_secs(1)).sees("too quick for this clock");
}
