//! Random keys, pastes and sizes.

use std::sync::Arc;

use super::{Student, THEME};
use crate::algorithms::catalog::Algorithm;
use crate::algorithms::conformance::run;
use crate::base::random::Random;
use crate::model::card::DisplayOptions;
use crate::runs::compare::Experiment;
use crate::study::check::Homework;
use crate::study::exam::{Order, Sitting};
use crate::study::lesson::{Course, built_in_lessons};
use crate::study::progress::Log;
use crate::study::quiz::{Edition, Level, Plan, Seed};
use crate::study::solve::{Parts, Problem, Recipe};
use crate::tui::input::{Key, UserInput};
use crate::tui::{
    CheckScreen, ExamScreen, ExperimentScreen, Explorer, Home, LessonList, LessonPlayer, QuizScreen, RaceScreen,
    Screen, SolveScreen,
};

fn every_screen() -> Vec<Box<dyn Screen>> {
    let log = Log::in_folder(None);
    let mut screens: Vec<Box<dyn Screen>> = vec![
        Box::new(Home::new(&Log::in_folder(None))),
        Box::new(LessonList::new(built_in_lessons(), &log)),
        Box::new(QuizScreen::new(
            Plan::new(&Vec::from_iter(Algorithm::all()), &[], Level::Longer, Seed::new(1, Edition::First), 50).unwrap(),
        )),
        Box::new(RaceScreen::of_example()),
        Box::new(CheckScreen::new(&Homework::default())),
        Box::new(ExperimentScreen::new(Experiment { text_length: 200, trials: 2, ..Experiment::default() })),
    ];
    screens.extend(
        built_in_lessons().iter().step_by(6).map(|it| Box::new(LessonPlayer::new(it.open().unwrap(), &log)) as _),
    );
    for algorithm in Algorithm::all() {
        let (course, seed) = (Course::first(), Seed::newest(1));
        let problem = Problem::generated(&Recipe::new(algorithm, course.display()), Parts::All, seed).unwrap();
        screens.push(Box::new(SolveScreen::new(Arc::new(problem), &log)));
        let order = Order { course, algorithms: vec![algorithm], count: 1, minutes: None, seed };
        screens.push(Box::new(ExamScreen::new(Sitting::new(order).unwrap())));
        screens.push(Box::new(Explorer::of_example(algorithm, DisplayOptions::default())));
        screens.push(Box::new(Explorer::at_opening(Arc::new(run(
            algorithm.id(),
            &"語語a".repeat(40),
            &"語語a語".repeat(200),
        )))));
    }
    screens
}

#[test]
fn every_screen_is_drawn_at_every_size_and_a_small_one_says_what_it_needs() {
    for screen in every_screen() {
        let mut student = Student::with_theme(screen, THEME);
        for size in
            [(0, 0), (1, 1), (0, 30), (200, 0), (59, 20), (60, 19), (60, 20), (61, 21), (130, 20), (60, 70), (300, 90)]
        {
            student.size = size;
            assert_eq!(student.text().contains("strtutor needs 60x20"), matches!(size, (59, 20) | (60, 19)));
        }
    }
}

#[test]
fn random_keys_pastes_and_sizes_never_panic_or_let_a_control_character_through() {
    use Key::{BackTab, Backspace, Delete, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up};
    // Without `s`, which would save files, and `q`, which would end the test early.
    let letters = "lllhnnnNmMgGt +-:aeopcxzvbwyr<>?0123456789$é語".chars().map(Key::Char);
    let keys: Vec<Key> = letters
        .chain([
            Right, Right, Left, Up, Down, Enter, Enter, Enter, Enter, Enter, Esc, Esc, Tab, BackTab, Backspace, Delete,
            Home, End, PageUp, PageDown,
        ])
        .collect();
    let pastes = [
        "",
        "a",
        "ab\nba",
        "\x1b[2J\u{9b}\0",
        "👩‍👩‍👧‍👦e\u{301}\u{202e}",
        "\u{301}",
        "-1",
        "18446744073709551615",
        "a b\tab\r\n",
    ];
    for (seed, screen) in (0..).zip(every_screen()) {
        let (mut student, mut random) = (Student::with_theme(screen, THEME), Random::new(seed, 0));
        for _ in 0..500 {
            match random.below(20) {
                0 => student.size = (random.within(55..=170) as u16, random.within(18..=50) as u16),
                1 => student.app.handle(UserInput::Paste((*random.pick(&pastes)).into())),
                2 => student.app.tick(),
                _ => student.app.handle(UserInput::Key(*random.pick(&keys))),
            }
            assert!(!student.text().contains(|it: char| it.is_control() && it != '\n'));
        }
    }
}
