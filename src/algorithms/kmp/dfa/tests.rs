//! The full automaton: a worked example, and its definition.

use super::build::Dfa;
use crate::algorithms::conformance::Example;
use crate::algorithms::kmp::automaton::search::Automaton;
use crate::algorithms::kmp::automaton::tests::{expected, state};
use crate::model::definition::{DefinedRow, Definition, Expected, PlainInput};

#[test]
fn the_table_of_sedgewick_and_wayne() {
    let example = Example::new("kmp-dfa", "ABABAC", "");
    assert_eq!(example.row("A"), "1 1 3 1 5 1");
    assert_eq!(example.row("B"), "0 2 0 4 0 4");
    assert_eq!(example.row("C"), "0 0 0 0 0 6");
}

impl Definition for Automaton<Dfa> {
    fn expected(case: &PlainInput) -> Expected {
        let pattern = case.pattern();
        expected(case, DefinedRow::for_each_symbol(pattern, |c, j| state(pattern, &[&pattern[..j], &[c]].concat())))
    }
}
