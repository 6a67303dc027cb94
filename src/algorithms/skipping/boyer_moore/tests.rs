//! Boyer-Moore: a worked example for each of its rules, and its definition.

use std::cmp::Ordering;

use super::search::BoyerMoore;
use crate::algorithms::conformance::Example;
use crate::model::card::Kind;
use crate::model::definition::{DefinedAttempt, DefinedRow, Definition, End, Expected, PlainInput, rightmost};
use crate::model::input::{BadCharRule, GoodSuffixRule, Options};
use crate::model::question::Answer;

#[test]
fn the_bad_character_rule_as_in_sedgewick_and_wayne() {
    let example = Example::new("bm-bad-char", "NEEDLE", "FINDINAHAYSTACKNEEDLEINA");
    // For D, E, L, N and all other symbols.
    assert_eq!(example.row("right"), "3 5 4 0 -1");
    example.assert_attempts(
        "
        FINDINAHAYSTACKNEEDLEINA
        .....x
             .....x
                   ....x=
                       ======",
    );
}

#[test]
fn both_rules_as_in_levitin() {
    let example = Example::new("boyer-moore", "BAOBAB", "BESS_KNEW_ABOUT_BAOBABS");
    assert_eq!(example.row("good-suffix"), "5 5 5 5 2 1");
    example.assert_attempts(
        "
        BESS_KNEW_ABOUT_BAOBABS
        .....x
              ...x==
                   ....x=
                        ======",
    );
}

#[test]
fn galils_rule_skips_the_overlap_with_the_last_match() {
    Example::with("bm-galil", &["abab"], "abababab", Options::default().all()).assert_attempts(
        "
        abababab
        ====
          --==
            --==",
    );
}

/// Whether the pattern, shifted by `shift`, agrees with itself from index `from` on.
fn agrees(pattern: &[char], from: usize, shift: usize) -> bool {
    (from.max(shift)..pattern.len()).all(|k| pattern[k - shift] == pattern[k])
}

/// `None` for the algorithm that does not use the rule.
fn good_suffix(case: &PlainInput, j: usize) -> Option<usize> {
    let (pattern, rule) = (case.pattern(), case.switches.good_suffix.unwrap_or_default());
    let differs_at_j = |shift| shift > j || pattern[j - shift] != pattern[j];
    let is_allowed =
        |&shift: &usize| agrees(pattern, j + 1, shift) && (rule == GoodSuffixRule::Weak || differs_at_j(shift));
    if case.id == "bm-bad-char" { None } else { (1..).find(is_allowed) }
}

fn bad_character(case: &PlainInput, j: usize, c: char) -> isize {
    match case.switches.bad_char.unwrap_or_default() {
        BadCharRule::Simple => j as isize - rightmost(case.pattern(), c),
        BadCharRule::Extended => j as isize - rightmost(&case.pattern()[..j], c),
    }
}

fn attempt(case: &PlainInput, at: usize, before: Option<&DefinedAttempt>) -> DefinedAttempt {
    let overlap = before.filter(|it| case.id == "bm-galil" && it.end == End::Match).map(|it| it.at + case.m() - at);
    let attempt = case.compare(at, (overlap.unwrap_or(0)..case.m()).rev());
    attempt.then_shift(match attempt.end {
        End::Mismatch(j) => {
            bad_character(case, j, case.text[at + j]).max(good_suffix(case, j).unwrap_or(1) as isize) as usize
        }
        _ if case.id == "bm-bad-char" => 1,
        _ => (1..).find(|&period| agrees(case.pattern(), 0, period)).unwrap(),
    })
}

/// With both rules, the one that offers more. With one, the case as the algs4 lecture numbers them.
fn which_rule(case: &PlainInput, attempt: &DefinedAttempt) -> Option<&'static str> {
    let End::Mismatch(j) = attempt.end else { return None };
    let c = case.text[attempt.at + j];
    Some(match good_suffix(case, j).map(|shift| (shift as isize).cmp(&bad_character(case, j, c))) {
        Some(Ordering::Greater) => "suffix",
        Some(Ordering::Equal) => "tie",
        Some(Ordering::Less) => "character",
        None if !case.pattern().contains(&c) => "1",
        None if !case.pattern()[j..].contains(&c) => "2a",
        None => "2b",
    })
}

impl Definition for BoyerMoore {
    fn expected(case: &PlainInput) -> Expected {
        let mut rows = vec![DefinedRow::by_symbol("right", case.pattern(), |c| rightmost(case.pattern(), c))];
        if let Some(shifts) = (0..case.m()).map(|j| good_suffix(case, j)).collect::<Option<Vec<_>>>() {
            rows.push(DefinedRow::new("good-suffix", 0..case.m(), |j| shifts[j]));
        }
        let attempts = case.scan(|at, earlier| case.fits(at).then(|| attempt(case, at, earlier.last())));
        let rules = attempts.iter().filter_map(|attempt| which_rule(case, attempt));
        let answers = rules.map(|rule| (Kind::WhichRule, Answer::Choice(rule))).collect();
        Expected { rows, attempts, answers }
    }
}
