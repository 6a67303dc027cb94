//! Random keys, pastes and sizes.

use std::sync::Arc;
use std::time::Duration;

use super::{Student, THEME};
use crate::algorithms::catalog::Algorithm;
use crate::algorithms::conformance::how_many;
use crate::algorithms::conformance::run;
use crate::base::random::Random;
use crate::model::card::DisplayOptions;
use crate::runs::compare::Experiment;
use crate::study::Tutor;
use crate::study::check::Homework;
use crate::study::course::Library;
use crate::study::exam::{Order, Sitting};
use crate::study::quiz::Scope;
use crate::study::quiz::{Edition, Level, Plan, Seed};
use crate::study::solve::{Parts, Problem, Recipe};
use crate::tui::input::{Key, UserInput};
use crate::tui::{
    CheckScreen, ExamScreen, ExperimentScreen, Explorer, Home, LessonList, LessonPlayer, QuizScreen, RaceScreen,
    Screen, SolveScreen,
};

type Opening = Box<dyn Fn(&Tutor) -> Box<dyn Screen>>;

fn opening<S: Screen + 'static>(open: impl Fn(&Tutor) -> S + 'static) -> Opening {
    Box::new(move |tutor| Box::new(open(tutor)))
}

fn screens_of(algorithm: Algorithm) -> [Opening; 4] {
    let (course, seed) = (Library::built_in().first_course().clone(), Seed::newest(1));
    let problem = Arc::new(Problem::generated(&Recipe::new(algorithm, &course.display()), Parts::All, seed).unwrap());
    let order = Order { course, scope: Scope::of_algorithms(&[algorithm]), count: 1, minutes: None, seed, book: None };
    let wide = Arc::new(run(algorithm.id(), &"語語a".repeat(40), &"語語a語".repeat(200)));
    [
        opening(move |tutor| SolveScreen::new(Arc::clone(&problem), tutor)),
        opening(move |tutor| ExamScreen::new(Sitting::new(order.clone(), tutor).unwrap())),
        opening(move |tutor| Explorer::of_example(algorithm, DisplayOptions::USUAL, tutor)),
        opening(move |tutor| Explorer::at_opening(Arc::clone(&wide), tutor)),
    ]
}

fn every_screen() -> Vec<Opening> {
    let algorithms = Vec::from_iter(Algorithm::all());
    let plan = Plan::new(&algorithms, &[], Level::Longer, Seed::new(1, Edition::First), 50).unwrap();
    let experiment = Experiment { text_length: 200, trials: 2, ..Experiment::default() };
    let mut screens = vec![
        opening(Home::new),
        opening(LessonList::of_own_course),
        opening(move |_| QuizScreen::new(plan.clone())),
        opening(RaceScreen::of_example),
        opening(|tutor| CheckScreen::new(&Homework::default(), tutor)),
        opening(move |tutor| ExperimentScreen::new(experiment.clone(), tutor)),
    ];
    for entry in Library::built_in().lessons().into_iter().step_by(6) {
        screens.push(opening(move |tutor| LessonPlayer::new(entry.open().unwrap(), tutor)));
    }
    screens.extend(algorithms.into_iter().flat_map(screens_of));
    screens
}

#[test]
fn every_screen_is_drawn_at_every_size_and_a_small_one_says_what_it_needs() {
    for open in every_screen() {
        let mut student = Student::with_theme(THEME, &open);
        for size in
            [(0, 0), (1, 1), (0, 30), (200, 0), (59, 20), (60, 19), (60, 20), (61, 21), (130, 20), (60, 70), (300, 90)]
        {
            student.size = size;
            assert_eq!(student.text().contains("strtutor needs 60x20"), matches!(size, (59, 20) | (60, 19)));
        }
    }
}

#[test]
fn random_keys_pastes_and_sizes_never_panic_or_leave_the_student_without_a_key_to_press() {
    use Key::{BackTab, Backspace, Delete, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up};
    // Without `q`, which would only end the program.
    let letters = "lllhnnnNmMgGt +-:aeopscxzvbwyr<>?0123456789$é語".chars().map(Key::Char);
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
    for (seed, open) in (0..).zip(every_screen()) {
        let (mut student, mut random) = (Student::with_theme(THEME, &open), Random::new(seed, 0));
        for _ in 0..how_many(60, 250) {
            match random.below(20) {
                0 => student.size = (random.within(55..=170) as u16, random.within(18..=50) as u16),
                1 => student.app.handle(UserInput::Paste((*random.pick(&pastes)).into())),
                2 => _ = student.waits(Duration::from_millis(300)),
                _ => student.app.handle(UserInput::Key(*random.pick(&keys))),
            }
            if !student.app.is_running() {
                student = Student::with_theme(THEME, &open);
            }
            let screen = student.text();
            let has_footer = !screen.ends_with('\n');
            assert!(has_footer || screen.contains("strtutor needs"), "seed {seed}\n{screen}");
        }
    }
}
