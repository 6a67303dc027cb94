//! The released commands still take their flags, and print all that they printed.

use std::collections::BTreeMap;
use std::process::Command;
use std::{env, fs};

use serde::Deserialize;
use serde_json::Value;

use crate::fixtures;
use crate::superset::first_loss;
use crate::support::{command, finish, printed};

/// One line of a fixture.
#[derive(Deserialize)]
struct Recording {
    arguments: Vec<String>,
    status: i32,
    prints: Value,
}

fn recordings(file: &str) -> Vec<Recording> {
    let lines = fs::read_to_string(fixtures().join(file)).unwrap();
    let recordings: Vec<Recording> = lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(!recordings.is_empty(), "{file} is empty");
    recordings
}

impl Recording {
    /// Runs the command again, for a student who has the released log.
    fn replay(&self, format: &str) -> String {
        let home = tempfile::tempdir().unwrap();
        fs::copy(fixtures().join("progress.jsonl"), home.path().join("progress.jsonl")).unwrap();
        let mut command = command(&self.arguments);
        let now = finish(command.args(["--format", format]).current_dir(fixtures()).env("STRTUTOR_HOME", home.path()));
        assert_eq!(now.status, self.status, "{:?}: {}", self.arguments, now.error);
        now.out
    }
}

fn assert_still_printed(file: &str) {
    for recording in recordings(file) {
        let current = serde_json::from_str(&recording.replay("json")).unwrap();
        assert_eq!(first_loss("the document", &recording.prints, &current), None, "{:?}", recording.arguments);
    }
}

#[test]
fn every_algorithm_prints_its_released_json() {
    assert_still_printed("runs.jsonl");
}

#[test]
fn every_other_command_prints_its_released_json() {
    assert_still_printed("commands.jsonl");
}

#[test]
fn check_keeps_its_released_names_for_layouts() {
    assert_still_printed("layouts.jsonl");
}

#[test]
fn a_seed_gives_its_released_worksheet_for_every_algorithm_and_level() {
    assert_still_printed("worksheets.jsonl");
}

#[test]
fn a_seed_keeps_its_worksheet_in_edition_2() {
    assert_still_printed("worksheets-edition-2.jsonl");
}

/// A saved exam is set again from its seed, so this also keeps saved answers with their problems.
#[test]
fn a_seed_keeps_its_whole_problems_in_edition_2() {
    assert_still_printed("problems-edition-2.jsonl");
}

#[test]
fn a_seed_keeps_its_worksheet_for_a_course_a_book_and_an_own_input() {
    assert_still_printed("worksheets-by-course.jsonl");
}

#[test]
fn a_seed_alone_keeps_its_whole_problems_and_their_marks() {
    assert_still_printed("problems.jsonl");
}

#[test]
fn solve_keeps_its_released_steps() {
    assert_still_printed("solve.jsonl");
}

#[test]
fn check_keeps_its_released_verdicts() {
    assert_still_printed("check.jsonl");
}

#[test]
fn the_glossary_keeps_its_released_terms() {
    assert_still_printed("glossary.jsonl");
}

#[test]
fn test_keeps_its_released_verdicts() {
    let python = if cfg!(windows) { "python" } else { "python3" };
    let has_python = Command::new(python).arg("--version").output().is_ok_and(|it| it.status.success());
    if has_python || env::var_os("CI").is_some() {
        assert_still_printed("test.jsonl");
    } else {
        eprintln!("skipped: there is no {python}");
    }
}

#[test]
fn csv_keeps_its_released_rows_and_columns() {
    let rows = |csv: &str| {
        let mut reader = csv::Reader::from_reader(csv.as_bytes());
        let rows: Result<Vec<BTreeMap<String, String>>, _> = reader.deserialize().collect();
        serde_json::to_value(rows.unwrap()).unwrap()
    };
    for recording in recordings("csv.jsonl") {
        let (released, current) = (rows(recording.prints.as_str().unwrap()), rows(&recording.replay("csv")));
        assert_eq!(first_loss("the sheet", &released, &current), None, "{:?}", recording.arguments);
    }
}

#[test]
fn every_command_keeps_its_released_flags() {
    let lists = ["flags.txt", "flags-of-later-commands.txt"].map(|file| fs::read_to_string(fixtures().join(file)));
    for line in lists.map(Result::unwrap).concat().lines() {
        let (name, flags) = line.split_once(' ').unwrap();
        let help = printed([name, "--help"]);
        let offered: Vec<&str> = help.split(|letter: char| letter != '-' && !letter.is_alphanumeric()).collect();
        for flag in flags.split(' ') {
            // The help leaves out what does not apply, so the parser has the last word.
            let is_parsed = || !finish(&mut command([name, flag, "--help"])).error.contains("unexpected argument");
            assert!(offered.contains(&flag) || is_parsed(), "{name} has lost {flag}");
        }
    }
}
