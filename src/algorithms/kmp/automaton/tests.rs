//! The automaton's search: a worked example, and its definition.

use crate::algorithms::conformance::Example;
use crate::algorithms::kmp::tests::matched;
use crate::model::card::Kind;
use crate::model::definition::{DefinedAttempt, DefinedRow, Expected, PlainInput};

#[test]
fn each_text_symbol_is_read_once() {
    Example::new("kmp-dfa", "ABABAC", "BCBAABACAABABACAA").assert_attempts(
        "
        BCBAABACAABABACAA
        x.....
         x.....
          x.....
           =x....
            -==x..
                =x....
                 -=====",
    );
}

/// The state after reading a string: the length of its longest suffix that is a prefix of the pattern.
pub fn state(pattern: &[char], read: &[char]) -> usize {
    (0..=pattern.len()).rfind(|&length| read.ends_with(&pattern[..length])).unwrap()
}

/// The search of a machine with this table. It also uses the symbol that mismatched.
pub fn expected(case: &PlainInput, rows: Vec<DefinedRow>) -> Expected {
    let (pattern, text) = (case.pattern(), &case.text);
    let read_until = |attempt: &DefinedAttempt| Some(attempt.at + case.m().min(matched(case, attempt)? + 1));
    let attempts = case.scan(|at, earlier| {
        let known = earlier.last().and_then(read_until).map_or(0, |end| end - at);
        let attempt = case.goes_on(at, known).then(|| case.compare(at, known..case.m()))?;
        let least_shift = |end| (1..).find(|shift| pattern.starts_with(&text[at + shift..end])).unwrap();
        Some(DefinedAttempt { shift: read_until(&attempt).map(least_shift), ..attempt })
    });
    let symbols_read: usize = attempts.iter().map(|attempt| attempt.comparisons).sum();
    let states = (1..=symbols_read).map(|length| state(pattern, &text[case.from..][..length]));
    Expected { rows, attempts, answers: states.map(|state| (Kind::NextState, state.into())).collect() }
}
