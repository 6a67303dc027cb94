//! KMP with Knuth's table: a worked example, and its definition.

use super::search::Strong;
use crate::algorithms::conformance::Example;
use crate::algorithms::kmp::search::Kmp;
use crate::algorithms::kmp::tests::{attempts, borders};
use crate::model::definition::{DefinedRow, Definition, Expected, PlainInput};
use crate::model::input::Options;

#[test]
fn the_example_of_charras_and_lecroq() {
    let options = Options::default().all().switch("stop", "fit").unwrap();
    let example = Example::with("kmp-strong", &["GCAGAGAG"], "GCATCGCAGAGAGTATACAGTACG", options);
    assert_eq!(example.row("next"), "-1 0 0 -1 1 -1 1 -1 1");
    example.assert_attempts(
        "
        GCATCGCAGAGAGTATACAGTACG
        ===x....
            x.......
             ========
                    -x......
                     x.......
                      x.......
                       x.......
                        x.......",
    );
}

impl Definition for Kmp<Strong> {
    fn expected(case: &PlainInput) -> Expected {
        let pattern = case.pattern();
        // The longest border of the first j symbols that is not followed by pattern[j].
        let next = |j: usize| {
            let border = borders(&pattern[..j]).find(|&length| pattern.get(j) != Some(&pattern[length]));
            border.map_or(-1, |length| length as isize)
        };
        Expected {
            rows: vec![DefinedRow::new("next", 0..=case.m(), next)],
            attempts: attempts(case, |matched| (matched as isize - next(matched)) as usize),
            answers: Vec::new(),
        }
    }
}
