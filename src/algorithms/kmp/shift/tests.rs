//! KMP with a table of shifts: worked examples, and its definition.

use super::search::Shift;
use crate::algorithms::conformance::Example;
use crate::algorithms::kmp::search::Kmp;
use crate::algorithms::kmp::tests::{attempts, least_shift};
use crate::model::definition::{DefinedRow, Definition, Expected, PlainInput};

#[test]
fn the_table_of_comp2230_and_a_search_with_it() {
    let example = Example::new("kmp-shift", "PAPPAR", "PAPPAPPARS");
    assert_eq!(example.row("shift"), "1 1 2 2 3 3 6");
    example.assert_attempts(
        "
        PAPPAPPARS
        =====x
           --====",
    );
}

impl Definition for Kmp<Shift> {
    fn expected(case: &PlainInput) -> Expected {
        let shift = |matched| least_shift(case.pattern(), matched);
        Expected {
            rows: vec![DefinedRow::new("shift", -1..case.m() as isize, |k| shift((k + 1) as usize))],
            attempts: attempts(case, shift),
            answers: Vec::new(),
        }
    }
}
