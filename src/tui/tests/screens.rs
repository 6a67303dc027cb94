//! The screens other than the explorer.

use insta::assert_snapshot;

use super::Student;
use crate::algorithms::catalog::Algorithm;
use crate::model::card::Kind;
use crate::runs::compare::Experiment;
use crate::study::check::Homework;
use crate::study::course::Library;
use crate::study::lesson::Stage;
use crate::study::quiz::{Edition, Experience, Level, Plan, Seed};
use crate::tui::input::UserInput;
use crate::tui::{CheckScreen, ExperimentScreen, Home, LessonPlayer, QuizScreen, RaceScreen};

/// The arrows that say a pane has more rows than it shows.
fn is_cut_off(screen: &str) -> bool {
    screen.lines().any(|line| line.chars().count() == 80 && line.ends_with(['▲', '▼']))
}

#[test]
fn two_keys_lead_from_home_to_a_running_example() {
    assert_snapshot!(Student::at(Home::new).text());
    Student::at(Home::new).press("Enter Enter").sees("Your first search").sees("comparisons 0");
    Student::at(Home::new).press("e").sees("Try every alignment").press("Enter").sees("Naive · search");
}

#[test]
fn every_page_of_every_lesson_fits_80_by_24() {
    for entry in Library::built_in().lessons() {
        let lesson = entry.open().unwrap();
        let mut student = Student::at(|tutor| LessonPlayer::new(entry.open().unwrap(), tutor));
        for page in &lesson.pages {
            student.press("").sees(&page.prose).sees(&lesson.title);
            if let Stage::Ask(question) = &page.stage {
                assert!(!is_cut_off(&student.sees(&question.prompt()).text()), "{}", student.text());
                student
                    .press(&question.content.answer.to_string().replace(' ', " Space "))
                    .press("Enter")
                    .sees("✓ Right")
                    .sees(&question.reason());
            }
            if let Stage::Task(exercise) = &page.stage {
                exercise.steps().iter().for_each(|step| _ = student.sees(step));
                let keys = exercise.answer().to_string().replace(' ', " Space ");
                student.sees(exercise.prompt()).press(&keys).press("Enter").sees("✓ Right");
            }
            if let Stage::Solve(problem) = &page.stage {
                student.solves(problem);
            }
            student.press("Enter");
        }
        lesson.remember.iter().for_each(|point| _ = student.sees(point));
        assert!(student.tutor.log.read().lessons[&entry.id].finished);
        student.press("z").sees("Question 1 of 5");
    }
}

#[test]
fn a_lesson_page_can_be_left_and_come_back_to_and_is_resumed() {
    let open = || Library::built_in().lessons_named("basics/first-search").unwrap()[0].open().unwrap();
    let mut student = Student::at(|tutor| LessonPlayer::new(open(), tutor));
    assert_snapshot!(student.press("Enter Enter").text());
    student
        .press("Right")
        .sees("Attempt 2")
        .press("e Clear x Enter")
        .sees("We look for 'x'")
        .press("Esc")
        .sees("That ends the first attempt");
    student.reopens(|tutor| LessonPlayer::new(open(), tutor)).sees("3/8");
}

#[test]
fn a_wrong_answer_is_drawn_and_explained_and_can_be_explored() {
    let lesson = Library::built_in().lessons_named("comp20007/four-cases").unwrap()[0].open().unwrap();
    let mut student = Student::at(|tutor| LessonPlayer::new(lesson, tutor));
    student
        .press("PageDown PageDown PageDown PageDown PageDown h")
        .sees("Hint: Take the text symbol under the pattern's last index")
        .press("h")
        .sees("'R' under the pattern's last index");
    student.press("no Enter").sees("not a whole number").press("Clear Right Right Right Right Right Right Enter");
    assert_snapshot!(student.text());
    student.press("x").sees("Case 4").press("Esc").sees("Not quite");
    assert_eq!((student.tutor.log.read().answered(), student.tutor.log.read().correct()), (1, 0));
}

#[test]
fn every_question_shows_whole_at_80_by_24_and_the_quiz_ends_in_a_summary() {
    for algorithm in Algorithm::all() {
        for level in [Level::TableShown, Level::Longer] {
            let in_edition = |edition| Plan::new(&[algorithm], &[], level, Seed::new(3, edition), 8);
            let plan = in_edition(Edition::First).or_else(|_| in_edition(Edition::NEWEST)).unwrap();
            let mut student = Student::at(|_| QuizScreen::new(plan.clone()));
            for question in plan.questions().unwrap() {
                assert!(
                    !is_cut_off(&student.sees(&question.prompt()).sees(&question.convention()).text()),
                    "{}",
                    student.text()
                );
                let given =
                    question.content.wrong_answers.first().map_or(&question.content.answer, |wrong| &wrong.answer);
                let verdict = question.judge_for(given.clone(), Experience::OneForm);
                let keys = format!("{} Enter", given.to_string().replace(' ', " Space "));
                if !verdict.correct && question.picture_for_second_try().is_some() {
                    student.press(&keys).sees("Count the comparisons once more");
                }
                student.press(&keys).sees(&verdict.diagnosis()).sees(&verdict.reason).press("Enter");
            }
            student.sees("Score:");
        }
    }
}

#[test]
fn a_race_advances_every_lane_alike_and_ends_in_a_ranking() {
    let mut student = Student::at(RaceScreen::of_example);
    assert_snapshot!(student.press(&"l".repeat(25)).text());
    assert_eq!(student.text().matches(" 25 ").count(), 1 + 6);
    student
        .press("h")
        .sees("work 24")
        .press("Down Down Enter")
        .sees("Horspool · search")
        .press("Esc G")
        .sees("Ranking")
        .sees("hashes");
    student.press("w").sees("'baaaaa' in 60 symbols").press("b").sees("'bcdefg'");
}

#[test]
fn an_experiment_draws_its_formulas_and_shows_its_figures() {
    let mut student =
        Student::at(|tutor| ExperimentScreen::new(Experiment { text_length: 500, ..Experiment::default() }, tutor));
    student
        .press("x")
        .sees("n/m")
        .sees("2n")
        .press("v")
        .sees("as the pattern grows")
        .press("Tab")
        .sees("standard deviation");
    student.press("ccc").sees("m(n-m+1)").press("o Tab Clear 1 Enter").sees("No pattern of 8 can be cut");
}

#[test]
fn a_log_that_cannot_be_written_warns_once() {
    let mut student = Student::at(|_| {
        QuizScreen::new(Plan::new(&[], &[Kind::NextShift], Level::default(), Seed::new(1, Edition::First), 3).unwrap())
    });
    student.host.machine().is_log_full = true;
    student.press("1 Enter").sees("Progress is not being saved").press("Enter 1 Enter").sees("Question 2 of 3");
    assert!(!student.text().contains("not being saved"));
}

#[test]
fn a_mark_that_a_lesson_speaks_of_is_on_its_page() {
    for entry in Library::built_in().lessons() {
        let lesson = entry.open().unwrap();
        let mut student = Student::at(|tutor| LessonPlayer::new(entry.open().unwrap(), tutor));
        for (number, page) in (1..).zip(&lesson.pages) {
            let screen = student.press("x").text();
            for mark in ['○', '●', '▸', '◆', '✓', '✗'] {
                let spoken = page.prose.matches(mark).count();
                assert!(spoken == 0 || screen.matches(mark).count() > spoken, "{} {number}: {mark}", entry.id);
            }
            student.press("PageDown");
        }
    }
}

#[test]
fn home_offers_to_go_on_where_the_student_stopped() {
    let mut student = Student::at(Home::new);
    assert!(!student.text().contains("Continue"));
    student.press("Enter Enter Enter Enter Esc Esc").sees("Welcome back. You stopped at page 3").press("n").sees("3/8");
    student.press("Enter 99 Enter 99 Enter PageDown PageDown PageDown PageDown PageDown Esc");
    student.sees("questions on Naive. Of your latest answers, 0% were right").press("n").sees("Naive · comparisons");
}

#[test]
fn enter_on_a_row_of_progress_practises_it_or_opens_its_lesson() {
    let mut student = Student::at(Home::new);
    student.press("Enter Enter Enter Enter Enter 99 Enter 99 Enter PageDown PageDown PageDown PageDown PageDown Esc");
    student.sees("○ Your first search").press("Esc p").sees("naive, comparisons ░░░░░░░░░░ 0% (0 of 1 in all), weak");
    student.sees("read, but not mastered").press("Down Enter").sees("Naive · comparisons");
    student.press("Esc Down Down Enter").sees("Your first search · 1/8");
}

#[test]
fn a_summary_has_keys_to_repeat_the_quiz_and_to_practise_what_went_wrong() {
    let plan = Plan::new(&[], &[Kind::NextShift], Level::default(), Seed::new(1, Edition::First), 1).unwrap();
    let question = plan.questions().unwrap().remove(0);
    let mut student = Student::at(|_| QuizScreen::new(plan));
    let asked = student.text();
    student
        .press(&format!("{} Enter Enter", question.content.answer))
        .sees("No mistakes")
        .press("p")
        .sees("Score: 1/1");
    assert_eq!(student.press("r").text(), asked);
    student.press("99 Enter Enter").sees("Press p");
    assert!(!student.text().contains("strtutor quiz"));
    student.press("p").sees("Question 1 of 1").sees(&question.title());
}

#[test]
fn a_pasted_table_is_checked_and_opens_in_the_explorer_and_in_solve() {
    let mut student = Student::at(Home::new);
    student.press("h abaabc Tab");
    student.app.handle(UserInput::Paste("j\t1\t2\t3\t4\t5\t6\r\nnext\t0\t1\t1\t2\t3\t3\r\n".into()));
    assert_snapshot!(student.press("Enter").text());
    student.press("x").sees("The table next").press("Esc y").sees("KMP · solve").sees("next[1] = 0");
    student
        .press("Esc e Clear 011223 Enter")
        .sees("✓ Right for kmp")
        .press("e Clear 0 Space zero Enter")
        .sees("'zero'");
}

#[test]
fn a_pasted_staircase_keeps_its_spaces_and_is_checked() {
    for keys in ["Down", "Down Down Down Down Down Down"] {
        let mut student = Student::at(|tutor| CheckScreen::new(&Homework::default(), tutor));
        let pasted = "  attendtotents\r\n  tent\r\n    tent\r\n        tent\r\n          tent\r\n";
        student.press(keys).app.handle(UserInput::Paste(pasted.into()));
        student.press("Enter").sees("at: 0 2 6 8").sees("✓ Right for horspool").press("x").sees("Horspool");
    }
}

#[test]
fn a_terminal_prints_the_link_to_a_step_once_it_knows_where_the_page_is() {
    let mut student = Student::searching("kmp", "ab", "a b");
    assert_eq!(student.press("Right L").app.to_print, None);
    student.host.machine().page_address = Some("https://example.org/".into());
    let link = "https://example.org/#explore%20kmp%20-p%20ab%20-t%20%27a%20b%27%20--all%20--at%20%27step%201%27";
    assert_eq!(student.press("L").app.to_print.as_deref(), Some(link));
}
