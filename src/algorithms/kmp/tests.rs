//! The parts of a definition that this family shares.

use crate::model::definition::{DefinedAttempt, End, PlainInput};

/// The lengths of the string's borders, longest first, down to 0.
pub fn borders(string: &[char]) -> impl Iterator<Item = usize> {
    (0..string.len()).rev().filter(|&length| string.ends_with(&string[..length]))
}

pub fn longest_border(string: &[char]) -> usize {
    borders(string).next().unwrap_or(0)
}

/// How many symbols had matched when the attempt ended. `None` if the text ended first.
pub fn matched(case: &PlainInput, attempt: &DefinedAttempt) -> Option<usize> {
    match attempt.end {
        End::Match => Some(case.m()),
        End::Mismatch(j) => Some(j),
        End::Open => None,
    }
}

/// The smallest shift after which the pattern agrees with the symbols that have matched.
pub fn least_shift(pattern: &[char], matched: usize) -> usize {
    (1..=matched).find(|&shift| pattern.starts_with(&pattern[shift..matched])).unwrap_or(1)
}

/// The attempts of a search that never compares a matched symbol again. `shift` is given how many matched.
pub fn attempts(case: &PlainInput, shift: impl Fn(usize) -> usize) -> Vec<DefinedAttempt> {
    case.scan(|at, earlier| {
        let matched_until = earlier.last().and_then(|last| Some(last.at + matched(case, last)?));
        let known = matched_until.unwrap_or(0).saturating_sub(at);
        let attempt = case.goes_on(at, known).then(|| case.compare(at, known..case.m()))?;
        Some(DefinedAttempt { shift: matched(case, &attempt).map(&shift), ..attempt })
    })
}
