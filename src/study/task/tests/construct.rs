//! Constructed inputs, against searches that are written out here or defined by brute force.

use itertools::Itertools;

use super::{assert_accepts, givens, posed, strings};
use crate::algorithms::catalog::Algorithm;
use crate::model::card::Subject;
use crate::model::definition::PlainInput;
use crate::model::input::{Options, Query};

#[test]
fn the_optimum_is_that_of_each_algorithms_definition() {
    let texts = strings("ab", 6..=6);
    for algorithm in Algorithm::all().filter(|it| it.card().is_scanning() && it.card().subject == Subject::Text) {
        for pattern in ["aab", "abab"] {
            let cost = |text: &String| {
                let case = PlainInput::new(
                    algorithm.id(),
                    algorithm.card(),
                    &Query::typed(pattern, text, Options::default().all()),
                );
                (algorithm.definition().expected)(&case).attempts.iter().map(|it| it.comparisons).sum::<usize>()
            };
            let given =
                || givens(&format!("algorithm = '{algorithm}', pattern = '{pattern}', length = 6, symbols = 'ab'"));
            assert_accepts(&posed("most-comparisons", given()), &texts, &texts.iter().cloned().max_set_by_key(cost));
            assert_accepts(&posed("fewest-comparisons", given()), &texts, &texts.iter().cloned().min_set_by_key(cost));
        }
    }
}

/// The naive search for 'aab' makes 3 comparisons at each of 4 positions only on 'aaaaaa' and 'aaaaab'.
#[test]
fn a_lesser_text_is_told_where_it_loses() {
    let exercise =
        posed("most-comparisons", givens("algorithm = 'naive', pattern = 'aab', length = 6, symbols = 'ab'"));
    let diagnosis = exercise.mark("aaabaa").unwrap().diagnosis();
    assert!(diagnosis.contains("makes 9 comparisons. The best is 12. Your text loses at position 3"), "{diagnosis}");
    assert!(exercise.mark_if_it_fits("aaa").is_err() && !exercise.mark("aaa").unwrap().is_right());
    assert_eq!(exercise.preview("aaab").unwrap().title, "So far · 6 comparisons on 4 of 6 symbols");
}

#[test]
fn a_collision_is_found_just_if_there_is_one() {
    let candidates = strings("0123456789", 2..=2);
    let moduli = [Some(7), Some(89), Some(101), None];
    for ((pattern, modulus), (radix, powers)) in ["00", "45", "91"]
        .into_iter()
        .cartesian_product(moduli)
        .cartesian_product([(10, "falling"), (3, "rising"), (1, "falling"), (256, "falling")])
    {
        let hash = |digits: &str| {
            let [a, b] = [0, 1].map(|index| u64::from(digits.as_bytes()[index] - b'0'));
            (if powers == "rising" { a + b * radix } else { a * radix + b }) % modulus.unwrap_or(u64::MAX)
        };
        let is_ternary = |digits: &str| digits.chars().all(|digit| digit < '3');
        let is_allowed = |digits: &str| radix != 3 || !is_ternary(pattern) || is_ternary(digits);
        let collides = |digits: &&String| *digits != pattern && is_allowed(digits) && hash(digits) == hash(pattern);
        let right = Vec::from_iter(candidates.iter().filter(collides).cloned());
        let modulus = modulus.map_or("none".into(), |it| it.to_string());
        let switches =
            format!("switches.radix = {radix}, switches.modulus = '{modulus}', switches.powers = '{powers}'");
        assert_accepts(&posed("collision", givens(&format!("pattern = '{pattern}', {switches}"))), &candidates, &right);
    }
    // 97·31 + 97 = 98·31 + 66, as in Java's hash of strings.
    assert!(
        posed("collision", givens("pattern = 'aa', switches.radix = 31, switches.modulus = 'none'"))
            .mark("bB")
            .unwrap()
            .is_right()
    );
}

#[test]
fn the_pattern_in_other_letters_is_no_collision() {
    let exercise = posed(
        "collision",
        givens("pattern = 'AB', switches.values = 'letters', switches.radix = 26, switches.modulus = 7"),
    );
    // AB is 1, and AI is 8.
    assert_eq!(["ab", "AI", "ai"].map(|answer| exercise.mark(answer).unwrap().is_right()), [false, true, true]);
}

fn kmp(pattern: &[u8], text: &[u8], prefix: &[usize]) -> Vec<usize> {
    let (mut j, mut found) = (0, Vec::new());
    for (i, &c) in text.iter().enumerate() {
        while j > 0 && pattern[j] != c {
            j = prefix[j - 1];
        }
        j += usize::from(pattern[j] == c);
        if j == pattern.len() {
            found.push(i + 1 - j);
            j = prefix[j - 1];
        }
    }
    found
}

/// Its table is for a, b and all others.
fn horspool(pattern: &[u8], text: &[u8], shift: &[usize]) -> Vec<usize> {
    let next = |&at: &usize| Some(at + shift[usize::from(text.get(at + pattern.len() - 1)? - b'a')]);
    std::iter::successors(Some(0), next)
        .filter(|&at| text.get(at..).is_some_and(|it| it.starts_with(pattern)))
        .collect()
}

#[test]
fn a_counterexample_is_found_just_if_there_is_one() {
    type Search = fn(&[u8], &[u8], &[usize]) -> Vec<usize>;
    let texts = strings("abc", 3..=7);
    let searches: [(&str, Search, _); 2] =
        [("kmp", kmp, [0..=0, 0..=1, 0..=2]), ("horspool", horspool, [1..=3, 1..=4, 2..=4])];
    for ((id, search, entries), pattern) in searches.into_iter().cartesian_product(["aab", "aba", "abb"]) {
        for table in entries.into_iter().multi_cartesian_product() {
            let goes_wrong = |text: &&String| {
                let matches = (0..text.len()).filter(|&at| text[at..].starts_with(pattern));
                !matches.eq(search(pattern.as_bytes(), text.as_bytes(), &table))
            };
            let exercise = posed(
                "counterexample",
                givens(&format!("algorithm = '{id}', pattern = '{pattern}', table = '{}'", table.iter().join(" "))),
            );
            let candidates = Vec::from_iter(texts.iter().step_by(41).cloned());
            assert_accepts(&exercise, &candidates, &Vec::from_iter(texts.iter().filter(goes_wrong).cloned()));
        }
    }
}

#[test]
fn none_is_right_if_each_collision_needs_a_symbol_beyond_visible_ascii() {
    // In radix 2, '語ab' collides with '語b`'. But no three ASCII symbols come to more than 7 × 127.
    let exercise = posed("collision", givens("pattern = '語ab', switches.radix = 2, switches.modulus = 'none'"));
    assert_eq!(["none", "語b`", "abc"].map(|answer| exercise.mark(answer).unwrap().is_right()), [true, true, false]);
}
