//! Students with different histories.

use std::collections::BTreeMap;

use super::*;
use crate::model::card::Kind;
use crate::study::Tutor;
use crate::study::course::Library;
use crate::study::progress::{Event, Log};
use crate::study::quiz::{Level, Seed};

fn answer(log: &Log, algorithm: &str, kind: &str, results: &[bool]) {
    for &correct in results {
        let (algorithm, kind) = (algorithm.into(), kind.into());
        log.append(Event::Answer { algorithm, kind, level: 1, correct, mistakes: vec![], mistake_ids: vec![] });
    }
}

/// How many of 40 questions are on each algorithm.
fn asked(log: &Log, kinds: &[Kind]) -> BTreeMap<&'static str, usize> {
    let (record, seed) = (log.read(), Seed::newest(1));
    let plan = practice(&record, &Library::built_in(), kinds, Level::default(), seed, 40).unwrap().adapted(&record);
    let mut asked = BTreeMap::new();
    plan.questions().unwrap().iter().for_each(|it| *asked.entry(it.run.algorithm.id()).or_default() += 1);
    asked
}

#[test]
fn with_no_history_a_quiz_is_on_the_basics() {
    let basics = ["naive", "horspool", "kmp", "rabin-karp", "trie", "suffix-tree"];
    let asked = asked(&Tutor::fresh().log, &[]);
    assert!(asked.len() >= 3 && asked.keys().all(|id| basics.contains(id)), "{asked:?}");
}

#[test]
fn a_quiz_is_on_what_was_read_or_answered_and_mostly_on_what_is_weak() {
    let log = Tutor::fresh().log;
    log.lesson_reached("beyond/sunday", 6, true);
    assert_eq!(Vec::from_iter(asked(&log, &[]).into_keys()), ["sunday"]);
    answer(&log, "kmp", "next-shift", &[true; 5]);
    answer(&log, "z", "table-cell", &[false, false, false, true]);
    let asked = asked(&log, &[]);
    assert!(asked["z"] > 20 && asked.keys().all(|id| ["sunday", "kmp", "z"].contains(id)), "{asked:?}");
}

#[test]
fn a_kind_that_has_not_been_studied_is_still_asked() {
    let log = Tutor::fresh().log;
    answer(&log, "naive", "comparisons", &[true]);
    assert_eq!(asked(&log, &[Kind::NextState]).values().sum::<usize>(), 40);
}

#[test]
fn the_next_step_is_an_open_lesson_then_a_weak_skill_then_the_next_lesson() {
    let log = Tutor::fresh().log;
    let next = |log: &Log| NextStep::after(&log.read(), &Library::built_in()).command();
    assert_eq!(next(&log), "strtutor lesson basics/first-search");
    answer(&log, "a-later-algorithm", "next-shift", &[false; 9]);
    answer(&log, "kmp", "next-shift", &[true, false, true, true, false]);
    answer(&log, "horspool", "table-cell", &[false, false, true]);
    log.lesson_reached("algs4/brute-force", 2, false);
    assert_eq!(next(&log), "strtutor lesson algs4/brute-force");
    log.lesson_reached("algs4/brute-force", 7, true);
    assert_eq!(next(&log), "strtutor quiz -a horspool --kind table-cell");
    answer(&log, "horspool", "table-cell", &[true; 3]);
    assert_eq!(next(&log), "strtutor quiz -a kmp --kind next-shift");
    answer(&log, "kmp", "next-shift", &[true]);
    assert_eq!(next(&log), "strtutor lesson basics/first-search");
    log.append(Event::Course { id: "algs4".into() });
    assert_eq!(next(&log), "strtutor lesson algs4/dfa");
    Library::built_in().lessons().iter().for_each(|entry| log.lesson_reached(&entry.id, 9, true));
    assert_eq!(next(&log), "strtutor quiz");
}

/// That lesson asks only for naive's comparisons.
#[test]
fn a_lesson_is_mastered_only_once_none_of_its_skills_is_weak_or_skipped() {
    let log = Tutor::fresh().log;
    let entry = &Library::built_in().lessons()[0];
    let standing = |log: &Log| Standing::of(entry, &log.read());
    assert_eq!(standing(&log), Standing::Unread);
    log.lesson_reached(&entry.id, 3, false);
    assert_eq!(standing(&log), Standing::Begun(3));
    log.lesson_reached(&entry.id, 8, true);
    assert_eq!(standing(&log), Standing::Read);
    answer(&log, "naive", "comparisons", &[false, true]);
    assert_eq!(standing(&log), Standing::Read);
    answer(&log, "naive", "comparisons", &[true]);
    assert_eq!(standing(&log), Standing::Mastered);
}
