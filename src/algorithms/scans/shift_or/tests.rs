//! Shift-Or: a worked example, and its definition.

use std::sync::Arc;

use super::search::ShiftOr;
use crate::algorithms::catalog::Algorithm;
use crate::algorithms::conformance::Example;
use crate::algorithms::kmp::automaton;
use crate::model::definition::{DefinedRow, Definition, Expected, PlainInput};
use crate::model::input::Options;
use crate::model::scene::Match;
use crate::model::text::Text;

#[test]
fn the_example_of_baeza_yates_and_gonnet() {
    let example = Example::new("shift-or", "ababc", "abdabababc");
    // The paper writes each mask with bit 0 on the right.
    assert_eq!(example.row("a"), "0 1 0 1 1");
    assert_eq!(example.row("b"), "1 0 1 0 1");
    assert_eq!(example.row("c"), "1 1 1 1 0");
    example.assert_attempts(
        "
        abdabababc
        ==x..
           ====x
             ---==",
    );
}

#[test]
fn bits_are_carried_between_machine_words() {
    let pattern = "ab".repeat(100) + "c";
    let example = Example::with("shift-or", &[&pattern], &format!("ab{pattern}x{pattern}"), Options::default().all());
    assert_eq!(example.matches(), [Match::At(2), Match::At(204)]);
}

#[test]
fn it_counts_as_the_automaton_does_on_both_sides_of_a_words_end() {
    for m in [63, 64, 65, 128, 129] {
        let pattern = String::from_iter("aab".chars().cycle().take(m));
        let text = format!("{}b{pattern}aabaabaab{}", &pattern[..m - 1], &pattern[1..]);
        let [bits, states] = ["shift-or", "kmp-dfa"].map(|id| {
            let text = Arc::new(Text::new(&text));
            let found = Algorithm::find(id).unwrap().search(&[&pattern], &text, &Options::default().all()).unwrap();
            (found.matches, found.counts.attempts, found.counts.steps())
        });
        assert_eq!(bits, states, "m = {m}");
    }
}

impl Definition for ShiftOr {
    /// The longest prefix that is active is the state of KMP's automaton.
    fn expected(case: &PlainInput) -> Expected {
        let masks = DefinedRow::for_each_symbol(case.pattern(), |c, j| u8::from(case.pattern()[j] != c));
        automaton::tests::expected(case, masks)
    }
}
