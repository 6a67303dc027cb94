//! The vector search: a worked example, and its definition.

use super::search::Vector;
use crate::algorithms::conformance::run;
use crate::model::card::Kind;
use crate::model::definition::{DefinedAttempt, DefinedRow, Definition, End, Expected, PlainInput};
use crate::model::question::Answer;

/// The lanes at 3 and 7 have an n with an x two places on. The second fails at its second symbol.
#[test]
fn next_has_two_candidates_in_two_blocks_and_one_match() {
    let counts = run("vector", "next", "axenextnixtax").engine.progress().counts;
    assert_eq!((counts.attempts, counts.vector_tests, counts.comparisons, counts.matches), (2, 4, 4 + 2, 1));
}

/// The order is that of Lewand, Cryptological Mathematics, 2000, after the space.
fn commonness(c: char) -> usize {
    "zqxjkvbpygfwmucldrhsnioate ".find(c).map_or(0, |place| place + 1)
}

impl Definition for Vector {
    fn expected(case: &PlainInput) -> Expected {
        let (pattern, m) = (case.pattern(), case.m());
        let mut by_rarity = Vec::from_iter(0..m);
        by_rarity.sort_by_key(|&j| commonness(pattern[j]));
        let pair =
            [by_rarity[0], by_rarity.iter().copied().find(|&j| pattern[j] != pattern[by_rarity[0]]).unwrap_or(m - 1)];
        let rows = vec![DefinedRow::new("commonness", 0..m, |j| commonness(pattern[j]))];
        let mut expected = Expected { rows, ..Expected::default() };
        let passes = |at: usize, j: usize| case.text[at + j] == pattern[j];
        for block in Vec::from_iter((case.from..case.n()).filter(|&at| case.fits(at))).chunks(8) {
            let mask = |j| (Kind::NextMask, Answer::from_iter(block.iter().map(|&at| usize::from(passes(at, j)))));
            let candidates = Vec::from_iter(block.iter().copied().filter(|&at| pair.iter().all(|&j| passes(at, j))));
            expected.answers.extend(pair.map(mask));
            expected.answers.push((Kind::Candidates, Answer::from_iter(candidates.iter().copied())));
            let mut verified = Vec::from_iter(candidates.into_iter().map(|at| case.compare(at, 0..m)));
            let stop = verified.iter().position(|it| it.end == End::Match && !case.all);
            verified.truncate(stop.map_or(usize::MAX, |first| first + 1));
            expected.attempts.push(DefinedAttempt::new(
                block[0],
                verified.iter().map(|it| it.comparisons).sum(),
                End::Open,
            ));
            if stop.is_some() {
                break;
            }
        }
        expected
    }
}
