//! Screens with more room than 80×24.

use std::collections::BTreeSet;

use insta::assert_snapshot;

use super::Student;
use crate::algorithms::catalog::Algorithm;
use crate::algorithms::conformance::how_many;
use crate::algorithms::conformance::positions;
use crate::base::english::joined;
use crate::model::card::{DisplayOptions, Kind};
use crate::model::scene::{Role, Tone};
use crate::runs::run::{Position, Run};
use crate::study::course::Library;
use crate::study::lesson::Stage;
use crate::study::quiz::{Edition, Level, Plan, Seed};
use crate::tui::{Home, LessonPlayer, QuizScreen, RaceScreen};

const LAPTOP: (u16, u16) = (120, 35);
const DESKTOP: (u16, u16) = (190, 50);

fn sized(size: (u16, u16), student: Student) -> Student {
    Student { size, ..student }
}

fn squeezed(lines: &[String]) -> String {
    joined(lines.iter().flat_map(|line| line.split_whitespace()), " ")
}

/// Calls `check` at each step of each algorithm's example. A quick run takes every fourth step.
fn at_every_step(size: (u16, u16), mut check: impl FnMut(&mut Student, &Run, Position)) {
    for algorithm in Algorithm::all() {
        let run = Run::finished(algorithm, algorithm.card().example.query(), DisplayOptions::USUAL).unwrap();
        let mut student = sized(size, Student::on_example(algorithm.id()));
        student.press("t x");
        let steps_checked_in_4 = how_many(1, 4);
        for (number, position) in positions(&run).into_iter().enumerate() {
            if number % 4 < steps_checked_in_4 {
                check(&mut student, &run, position);
            }
            student.press("Right");
        }
    }
}

#[test]
fn the_words_are_whole_and_stand_right_under_the_text_or_the_picture() {
    for size in [LAPTOP, DESKTOP] {
        at_every_step(size, |student, run, position| {
            let (scene, screen) = (run.scene(position), student.text());
            let ((_, row), words) = student.pane("Why").unwrap();
            assert_eq!(squeezed(&words), scene.why, "{screen}");
            let rules_above = screen.lines().take(row).filter(|line| line.starts_with("─ ")).count();
            assert!(rules_above <= 1 + usize::from(scene.picture.is_some()), "{screen}");
            assert!(scene.tables.iter().all(|table| screen.contains(&table.name)), "{screen}");
        });
    }
}

#[test]
fn the_panes_stay_put_during_a_search() {
    for size in [LAPTOP, DESKTOP] {
        let mut places = BTreeSet::new();
        at_every_step(size, |student, run, position| {
            if matches!(position, Position::Search(_)) {
                let corners = ["Why", "Pseudocode"].map(|title| student.pane(title).map(|pane| pane.0));
                places.insert((run.algorithm.id(), corners));
            }
        });
        let moved =
            Vec::from_iter(places.iter().filter(|one| places.iter().filter(|other| other.0 == one.0).count() > 1));
        assert_eq!(moved, [] as [&(_, _); 0], "at {size:?}");
    }
}

#[test]
fn a_large_screen_has_one_statement_a_line() {
    at_every_step(DESKTOP, |student, run, position| {
        let (_, shown) = student.pane("Pseudocode").unwrap();
        let listing = run.listing(position);
        let shown = shown.iter().map(|line| line.trim_start_matches([' ', '▶']).trim_end()).take(listing.len());
        assert!(shown.eq(listing.iter().map(|line| line.code.trim())), "{}", student.text());
    });
}

#[test]
fn a_shift_has_its_pointers_its_border_and_a_line_from_the_table() {
    let mut student = sized(LAPTOP, Student::searching("kmp", "ababaca", "abababacaba"));
    assert_snapshot!(student.press("n").text());
    student.sees("▼ i").sees("▲ j").sees("border (suffix)").sees("border (prefix)").sees("shift 5 - 3 = 2 ◀──");
    sized(DESKTOP, Student::on_example("boyer-moore")).press("nn").sees("good suffix").sees("3 - (-1) = 4");
}

#[test]
fn every_shift_that_comes_from_a_table_has_its_line() {
    for size in [LAPTOP, DESKTOP] {
        at_every_step(size, |student, run, position| {
            let mut scene = run.scene(position);
            run.add_pointers(position, &mut scene);
            let sources = scene.strip.lanes.values().filter(|lane| lane.source.is_some()).count();
            let pointers = scene.strip.lanes.get(&Role::Pattern).map_or(0, |lane| lane.pointers.len());
            if sources > 0 {
                let pointing = student.toned_in(0..size.1, Tone::Pointing);
                assert_eq!(pointing.matches(['◀', '▶', '▲']).count(), sources + pointers, "{}", student.text());
            }
        });
    }
}

#[test]
fn a_link_that_is_followed_is_a_heavy_arrow() {
    let mut student = sized(LAPTOP, Student::on_example("aho-corasick"));
    assert_snapshot!(student.press(&"l".repeat(10)).sees("follows the failure link").text());
    let pointing = student.toned_in(0..LAPTOP.1, Tone::Pointing);
    assert!(pointing.contains('╍'));
}

#[test]
fn tab_brings_the_pane_that_the_screen_names() {
    let titles = [
        ("chart", "Comparisons so far"),
        ("history", "History"),
        ("six tables", "One pattern"),
        ("pseudocode", "Pseudocode"),
    ];
    for size in [(80, 24), (80, 50), (100, 31), LAPTOP, DESKTOP] {
        let mut student = sized(size, Student::on_example("kmp"));
        let (first, mut seen) = (student.press("n").text(), BTreeSet::new());
        for _ in 0..5 {
            let screen = student.text();
            seen.extend(titles.into_iter().filter(|(_, title)| screen.contains(title)));
            let named = titles.iter().find(|(name, _)| screen.contains(&format!("Tab: {name}")));
            student.press("Tab");
            named
                .iter()
                .for_each(|(_, title)| assert!(!screen.contains(title) && student.text().contains(title), "{screen}"));
            if student.text() == first {
                break;
            }
        }
        assert_eq!(seen.len(), titles.len(), "at {size:?}");
    }
}

#[test]
fn the_smallest_large_screen_has_walls_and_pointers() {
    for id in ["kmp", "kmp-shift", "horspool"] {
        sized((100, 31), Student::searching(id, "abacab", "abacaabacabab")).press("n").sees("┌───┬").sees("▼ i");
    }
}

#[test]
fn questions_races_and_the_home_screen_grow_too() {
    let plan = Plan::new(&[], &[Kind::NextShift], Level::default(), Seed::new(1, Edition::First), 1).unwrap();
    let students =
        [Student::at(|_| QuizScreen::new(plan)), Student::at(RaceScreen::of_example), Student::at(Home::new)];
    for mut student in students {
        assert!(!student.text().contains("┌───┬"));
        sized(DESKTOP, student).sees("┌───┬");
    }
}

#[test]
fn a_lesson_page_is_whole_and_starts_at_the_left() {
    for size in [LAPTOP, DESKTOP] {
        for entry in Library::built_in().lessons() {
            let lesson = entry.open().unwrap();
            let mut student = sized(size, Student::at(|tutor| LessonPlayer::new(entry.open().unwrap(), tutor)));
            for page in &lesson.pages {
                if let Stage::Explore { .. } = page.stage {
                    let ((column, _), words) =
                        student.pane(&lesson.title).unwrap_or_else(|| panic!("{}", student.text()));
                    assert_eq!((column, squeezed(&words)), (0, page.prose.clone()), "{}", student.text());
                } else {
                    student.press("").sees(&page.prose);
                }
                student.press("PageDown");
            }
        }
    }
}

#[test]
fn no_pane_appears_before_its_lesson_has_introduced_it() {
    for size in [(80, 24), DESKTOP] {
        let lesson = Library::built_in().lessons_named("basics/first-search").unwrap()[0].open().unwrap();
        let mut student = sized(size, Student::at(|tutor| LessonPlayer::new(lesson, tutor)));
        let panes =
            |student: &mut Student| ["History", "Pseudocode", "Comparisons"].map(|it| student.pane(it).is_some());
        assert_eq!(panes(&mut student), [false, false, false]);
        assert_eq!(panes(student.press("Right")), [false, false, false]);
        assert!(!student.text().contains('▼'), "a pointer has a letter of the pseudocode");
        assert_eq!(panes(student.press("PageDown PageDown PageDown PageDown")), [true, false, false]);
        assert!(panes(student.press("PageDown PageDown PageDown"))[1]);
        assert!(panes(student.press("PageUp PageUp Tab")).iter().skip(1).any(|&is_shown| is_shown));
    }
}
