//! The automaton for two symbols: a worked example, and its definition.

use std::collections::BTreeSet;

use super::build::Fsa;
use crate::algorithms::conformance::Example;
use crate::algorithms::kmp::automaton::search::Automaton;
use crate::algorithms::kmp::automaton::tests::{expected, state};
use crate::model::definition::{DefinedRow, Definition, Expected, PlainInput};

#[test]
fn the_table_of_cos423() {
    assert_eq!(Example::new("kmp-fsa", "aabaaabb", "").row("next"), "0 0 2 0 0 3 2 4");
}

impl Definition for Automaton<Fsa> {
    fn expected(case: &PlainInput) -> Expected {
        let pattern = case.pattern();
        let after_mismatch = |j: usize| match pattern.iter().find(|&&c| c != pattern[j]) {
            Some(&other) => state(pattern, &[&pattern[..j], &[other]].concat()),
            None => 0,
        };
        expected(case, vec![DefinedRow::new("next", 0..case.m(), after_mismatch)])
    }

    fn refusal(case: &PlainInput) -> Option<&'static str> {
        (BTreeSet::from_iter(case.pattern().iter().chain(&case.text)).len() > 2).then_some("two symbols only")
    }
}
