//! The tasks that apply an algorithm, against their definitions.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::{assert_accepts, posed, strings};
use crate::study::task::Givens;

fn substrings(text: &str) -> BTreeSet<String> {
    (0..=text.len()).tuple_combinations().map(|(start, end)| text[start..end].to_owned()).collect()
}

#[track_caller]
fn assert_number(id: &str, givens: Givens, right: Option<usize>) {
    let candidates = Vec::from_iter((-1..24).map(|number: i32| number.to_string()));
    assert_accepts(&posed(id, givens), &candidates, &Vec::from_iter(right.map(|it| it.to_string())));
}

#[test]
fn the_numbers_of_one_string() {
    for text in strings("ab", 1..=6) {
        let (n, given) = (text.len(), || Givens::of_text(&text));
        let is_palindrome = |&length: &usize| text[..length].chars().rev().eq(text[..length].chars());
        assert_number("period", given(), (1..=n).find(|&p| text[p..] == text[..n - p]));
        assert_number("palindromic-prefix", given(), (1..=n).rfind(is_palindrome));
        assert_number("distinct-substrings", given(), Some(substrings(&text).len()));
    }
}

#[test]
fn the_numbers_of_two_strings() {
    for (text, other) in strings("ab", 1..=4).into_iter().cartesian_product(strings("ab", 2..=4)) {
        let rotation = (0..text.len()).find(|&k| format!("{}{}", &text[k..], &text[..k]) == other);
        assert_number("rotation", Givens::of_both(&text, &other), rotation);
        assert_number("edit-distance", Givens::of_both(&text, &other), Some(strsim::levenshtein(&text, &other)));
    }
}

#[test]
fn all_borders_in_any_order() {
    for text in strings("ab", 1..=6) {
        let spelled = |lengths: Vec<usize>| lengths.iter().rev().join(" ");
        let borders = Vec::from_iter((1..text.len()).filter(|&length| text.ends_with(&text[..length])));
        let candidates = Vec::from_iter((0..=text.len()).powerset().skip(1).map(spelled));
        let right = Vec::from_iter((!borders.is_empty()).then(|| spelled(borders)));
        assert_accepts(&posed("borders", Givens::of_text(&text)), &candidates, &right);
    }
}

#[test]
fn every_longest_repeat_and_common_substring() {
    let candidates = strings("abc", 1..=4);
    for text in strings("abc", 1..=5) {
        let occurs_twice = |part: &String| (0..text.len()).filter(|&at| text[at..].starts_with(part)).count() > 1;
        let right = substrings(&text).into_iter().filter(occurs_twice).max_set_by_key(String::len);
        assert_accepts(&posed("longest-repeat", Givens::of_text(&text)), &candidates, &right);
    }
    for (text, other) in strings("ab", 1..=4).into_iter().cartesian_product(strings("abc", 3..=3)) {
        let right = substrings(&text).into_iter().filter(|part| other.contains(part)).max_set_by_key(String::len);
        assert_accepts(&posed("longest-common", Givens::of_both(&text, &other)), &candidates, &right);
    }
}

#[test]
fn a_trie_keeps_a_node_for_each_prefix_of_the_other_words() {
    let words = ["a", "ab", "abb", "ba", "bab"];
    for (held, word) in words.into_iter().powerset().skip(1).cartesian_product(words) {
        let others = held.iter().filter(|&&it| it != word);
        let prefixes = BTreeSet::from_iter(others.flat_map(|it| (1..=it.len()).map(|length| &it[..length])));
        assert_number("trie-delete", Givens::of_both(held.join(","), word), Some(1 + prefixes.len()));
    }
}
