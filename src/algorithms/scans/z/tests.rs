//! The Z algorithm: worked examples, and its definition.

use super::search::Z;
use crate::algorithms::conformance::Example;
use crate::model::definition::{DefinedAttempt, DefinedRow, Definition, End, Expected, PlainInput, common_prefix};
use crate::model::input::Options;

#[test]
fn the_z_values_of_gusfield() {
    assert_eq!(Example::new("z", "aabcaabxaaz", "").row("z"), "11 1 0 0 3 1 0 0 2 1 0");
}

#[test]
fn nothing_inside_the_z_box_is_compared() {
    Example::with("z", &["aab"], "aaabaab", Options::default().all()).assert_attempts(
        "
        aaabaab
        ==x
         -==
          -..
           ...
            ===",
    );
}

impl Definition for Z {
    fn expected(case: &PlainInput) -> Expected {
        let pattern = case.pattern();
        let agrees_until = |at: usize| at + common_prefix(pattern, &case.text[at..]);
        let attempt = |at: usize| {
            let box_end = (case.from..at).map(agrees_until).max().unwrap_or(0);
            if agrees_until(at) < box_end {
                return DefinedAttempt::new(at, 0, End::Open);
            }
            case.compare(at, box_end.saturating_sub(at)..case.m())
        };
        Expected {
            rows: vec![DefinedRow::new("z", 0..case.m(), |j| common_prefix(pattern, &pattern[j..]))],
            attempts: case.scan(|at, _| case.fits(at).then(|| attempt(at).then_shift(1))),
            answers: Vec::new(),
        }
    }
}
