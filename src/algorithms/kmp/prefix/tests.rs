//! KMP with the prefix function: worked examples, and its definition.

use super::search::Prefix;
use crate::algorithms::conformance::Example;
use crate::algorithms::kmp::search::Kmp;
use crate::algorithms::kmp::tests::{attempts, least_shift, longest_border};
use crate::model::definition::{DefinedRow, Definition, Expected, PlainInput};
use crate::model::input::Options;

#[test]
fn the_example_of_cormen_leiserson_rivest_and_stein() {
    let example = Example::with("kmp", &["ababaca"], "abababacaba", Options::default().all());
    assert_eq!(example.row("prefix"), "0 0 1 2 3 0 1");
    example.assert_attempts(
        "
        abababacaba
        =====x.
          ---====
                -==....",
    );
}

impl Definition for Kmp<Prefix> {
    fn expected(case: &PlainInput) -> Expected {
        let pattern = case.pattern();
        Expected {
            rows: vec![DefinedRow::new("prefix", 0..case.m(), |j| longest_border(&pattern[..=j]))],
            attempts: attempts(case, |matched| least_shift(pattern, matched)),
            answers: Vec::new(),
        }
    }
}
