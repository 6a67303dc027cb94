//! Tables in many conventions and typed forms, slips in them, and what wrong tables do.

mod books;
mod forms;
mod harm;
mod naming;
mod recognition;
mod side_tables;
mod slips;
mod staircases;
mod traces;

use super::{Findings, Homework, TableVerdict};
use crate::algorithms::catalog::Books;
use crate::export::Sheet;
use crate::study::check::report;

fn homework(pattern: &str, table: &str) -> Homework {
    Homework { patterns: vec![pattern.into()], table: Some(table.into()), ..Homework::default() }
}

fn told(findings: &Findings) -> String {
    let mut sheet = Sheet::new(1_000);
    report::write(findings, &mut sheet).unwrap();
    Vec::from_iter(sheet.canvas.lines()).join("\n")
}

#[track_caller]
fn check(pattern: &str, table: &str) -> Findings {
    homework(pattern, table).check(&Books::built_in()).unwrap_or_else(|error| panic!("{pattern}: {table}: {error}"))
}

#[test]
fn check_names_the_convention_of_a_right_table() {
    let tables = [
        ("0 1 0 1 2 2 3 0", "kmp"),
        ("[1, 1, 1, 3, 3, 3, 4, 4, 8]", "kmp-shift"),
        ("0,0,1,0,1,2,2,3", "kmp-next"),
        ("−1 −1 1 −1 −1 2 1 3 0", "kmp-strong"),
        ("0 0 2 0 0 3 2 4", "kmp-fsa"),
        ("1 2 2 4 5 6 2 4", "kmp-dfa"),
        ("-1 0 1 0 1 2 2 3 0", "kmp"),
        ("-1 0 1 0 1 2 2 3", "kmp-next"),
        ("0 1 2 1 2 3 3 4", "kmp-next"),
        ("0 1 2 1 2 3 3 4", "kmp"),
    ];
    for (table, id) in tables {
        assert!(check("aabaaabb", table).algorithms().iter().any(|it| it.id() == id), "{table}");
    }
}

#[test]
fn check_finds_the_first_wrong_cell_and_the_likely_mistake() {
    for (pattern, table, id, cell, mistake) in [
        ("ABACABABC", "0 0 1 0 1 2 3 0 0", "kmp", 7, "reset to 0"),
        ("aabaaab", "0 1 0 1 2 0 0", "kmp", 5, "reset to 0"),
        ("ABABBA", "0 0 1 2 2 3", "kmp", 4, "stepped down"),
        ("ABACABABC", "0 1 1 2 1 2 3 4 1", "kmp", 8, "reset to 0"),
        ("ababab", "0 0 1 2 1 2", "kmp", 4, "overlapping"),
        ("BARBER", "B: 5, A: 4, R: 3, E: 1", "horspool", 0, "leftmost"),
        ("ABABAC", "A 1 0 3 0 5 0\nB 0 2 0 4 0 0\nC 0 0 0 0 0 6", "kmp-dfa", 1, "reset to 0"),
    ] {
        let TableVerdict::Wrong { slip, .. } = check(pattern, table).tables.remove(0).verdict else {
            panic!("{table} is wrong")
        };
        assert_eq!((slip.reading.table.run.algorithm.id(), slip.first_wrong), (id, cell), "{table}");
        assert!(slip.mistake.unwrap().mistake.sentence().contains(mistake), "{table}");
    }
}

#[test]
fn check_knows_the_start_of_a_right_table() {
    let TableVerdict::Wrong { slip, .. } = check("ababaca", "0 0 1 2").tables.remove(0).verdict else {
        panic!("it is too short")
    };
    assert_eq!((slip.reading.table.run.algorithm.id(), slip.first_wrong), ("kmp", 4));
}

#[test]
fn a_table_that_is_right_only_in_a_rare_way_or_as_a_known_mistake_gets_a_warning() {
    for (pattern, table, meant) in [("ababaca", "-1 0 3 0 1 0 1", "z"), ("BARBER", "4 2 1 0 6", "horspool")] {
        let TableVerdict::Right { doubt, .. } = check(pattern, table).tables.remove(0).verdict else {
            panic!("{table} is right")
        };
        assert_eq!(doubt.unwrap().slip.reading.table.run.algorithm.id(), meant);
    }
}

#[test]
fn rows_that_are_tables_of_their_own_are_each_judged() {
    let findings = check("abaabc", "j 1 2 3 4 5 6\nT a b a a b c\nnext 0 1 1 2 2 3\nnextval 0 1 0 2 2 3");
    assert_eq!(Vec::from_iter(findings.tables.iter().map(|table| table.verdict.is_right())), [true, false]);
}
