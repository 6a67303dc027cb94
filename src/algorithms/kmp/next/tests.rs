//! KMP with the `Next` table: worked examples, and its definition.

use super::search::NextTable;
use crate::algorithms::conformance::Example;
use crate::algorithms::kmp::search::Kmp;
use crate::algorithms::kmp::tests::{attempts, least_shift, longest_border};
use crate::model::definition::{DefinedRow, Definition, End, Expected, PlainInput};

#[test]
fn the_example_of_inf4130() {
    let example = Example::new("kmp-next", "00100201", "0010010020001002012");
    assert_eq!(example.row("next"), "0 0 1 0 1 2 0 1");
    example.assert_attempts(
        "
        0010010020001002012
        =====x..
           --=====x
                 -=x.....
                  -=======",
    );
}

#[test]
fn a_symbol_that_does_not_start_the_pattern_is_tested_twice() {
    assert_eq!(Example::new("kmp-next", "ab", "xxxx").run.engine.progress().counts.comparisons, 8);
}

impl Definition for Kmp<NextTable> {
    fn expected(case: &PlainInput) -> Expected {
        let pattern = case.pattern();
        let mut attempts = attempts(case, |matched| least_shift(pattern, matched));
        let mut fell_to_zero = false;
        for attempt in &mut attempts {
            // The extra test comes after a mismatch that leaves j at 0. If j fell there and the extra
            // test fails, then the loop's own test is not made.
            let fails_at_zero = attempt.end == End::Mismatch(0);
            attempt.comparisons += usize::from(fell_to_zero != fails_at_zero);
            fell_to_zero = matches!(attempt.end, End::Mismatch(j) if j > 0 && longest_border(&pattern[..j]) == 0);
        }
        let rows = vec![DefinedRow::new("next", 0..case.m(), |j| longest_border(&pattern[..j]))];
        Expected { rows, attempts, answers: Vec::new() }
    }
}
