//! Two-Way: a worked example, and its definition.

use std::cmp::Reverse;

use super::search::TwoWay;
use crate::algorithms::conformance::{Example, run};
use crate::model::card::Kind;
use crate::model::definition::{DefinedAttempt, DefinedRow, Definition, End, Expected, PlainInput};
use crate::model::input::Options;
use crate::model::scene::Value;

#[test]
fn the_example_of_charras_and_lecroq() {
    let example = Example::with("two-way", &["GCAGAGAG"], "GCATCGCAGAGAGTATACAGTACG", Options::default().all());
    assert_eq!(example.row("part"), "L L R R R R R R");
    example.assert_attempts(
        "
        GCATCGCAGAGAGTATACAGTACG
        ..=x....
          ..x.....
           ..x.....
            ..x.....
             ========
                    ..=x....
                      ..=x....
                        ..==x...",
    );
    assert_eq!(example.run.engine.progress().counts.comparisons, 20);
}

#[test]
fn a_periodic_pattern_remembers_what_has_matched() {
    Example::with("two-way", &["abaab"], "bbaabaabaab", Options::default().all()).assert_attempts(
        "
        bbaabaabaab
        x====
           --===
              --===",
    );
}

/// The shortest shift by which the pattern agrees with itself, as far as both reach, on both sides of `cut`.
fn local_period(pattern: &[char], cut: usize) -> usize {
    let agrees =
        |by: usize| (cut.saturating_sub(by)..cut).all(|j| pattern.get(j + by).is_none_or(|&c| c == pattern[j]));
    (1..).find(|&by| agrees(by)).unwrap()
}

fn period(string: &[char]) -> usize {
    (1..).find(|&by| string[by..] == string[..string.len() - by]).unwrap()
}

#[test]
fn the_cut_of_every_short_pattern_is_critical() {
    for (m, number) in (1..=7).flat_map(|m| (0..3usize.pow(m)).map(move |number| (m, number))) {
        let pattern = Vec::from_iter((0..m).map(|digit| ['a', 'b', 'c'][number / 3usize.pow(digit) % 3]));
        let run = run("two-way", &String::from_iter(&pattern), "");
        let facts = run.engine.facts(&run.context());
        let fact = |key| facts.iter().find(|fact| fact.key == key).map(|fact| fact.value.clone()).unwrap();
        let cut = fact("critical_position").number().unwrap() as usize;
        assert!(local_period(&pattern, cut) == period(&pattern) && cut < period(&pattern), "{pattern:?}");
        assert_eq!(fact("period"), Value::from(local_period(&pattern, cut)), "{pattern:?}");
    }
}

impl Definition for TwoWay {
    fn expected(case: &PlainInput) -> Expected {
        let (pattern, m) = (case.pattern(), case.m());
        let usual = (0..m).max_by_key(|&start| &pattern[start..]).unwrap();
        let reversed = (0..m).max_by_key(|&start| Vec::from_iter(pattern[start..].iter().map(Reverse))).unwrap();
        let (l, p) = (usual.max(reversed), period(pattern));
        let (jump, keep) = if period(&pattern[l..]) == p { (p, m - p) } else { (l.max(m - l) + 1, 0) };
        let failed_on_the_right =
            |made: &DefinedAttempt| if let End::Mismatch(j) = made.end { j.checked_sub(l) } else { None };
        let attempts = case.scan(|at, earlier| {
            let known = if earlier.last().is_some_and(|it| failed_on_the_right(it).is_none()) { keep } else { 0 };
            let made = case.compare(at, (l.max(known)..m).chain((known..l).rev()));
            case.fits(at).then(|| made.then_shift(failed_on_the_right(&made).map_or(jump, |matched| matched + 1)))
        });
        let rows = vec![DefinedRow::new("part", 0..m, |j| if j < l { 'L' } else { 'R' })];
        Expected { rows, attempts, answers: vec![(Kind::Factorisation, l.into())] }
    }
}
