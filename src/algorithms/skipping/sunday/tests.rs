//! Sunday's quick search: a worked example, and its definition.

use super::search::Sunday;
use crate::algorithms::conformance::Example;
use crate::model::definition::{DefinedAttempt, DefinedRow, Definition, Expected, PlainInput, rightmost};
use crate::model::input::Options;

#[test]
fn the_example_of_charras_and_lecroq() {
    let example = Example::with("sunday", &["GCAGAGAG"], "GCATCGCAGAGAGTATACAGTACG", Options::default().all());
    // For A, C, G and all other symbols.
    assert_eq!(example.row("shift"), "2 7 1 9");
    example.assert_attempts(
        "
        GCATCGCAGAGAGTATACAGTACG
        ===x....
         x.......
           x.......
             ========
                      x.......",
    );
}

impl Definition for Sunday {
    fn expected(case: &PlainInput) -> Expected {
        let (pattern, m) = (case.pattern(), case.m());
        let shift = |c| (m as isize - rightmost(pattern, c)) as usize;
        let attempts = case.scan(|at, _| {
            let after_window = case.text.get(at + m).copied();
            case.fits(at).then(|| DefinedAttempt { shift: after_window.map(shift), ..case.compare(at, 0..m) })
        });
        Expected { rows: vec![DefinedRow::by_symbol("shift", pattern, shift)], attempts, answers: Vec::new() }
    }
}
