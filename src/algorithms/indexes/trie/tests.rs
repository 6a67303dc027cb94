//! The two tries: a worked example, and their definitions.

use std::collections::BTreeSet;

use super::build::Trie;
use crate::algorithms::conformance::{run, seeded};
use crate::algorithms::indexes::lookup::search::Lookup;
use crate::algorithms::indexes::lookup::tests::{attempts, compressed_nodes, nodes};
use crate::model::card::Kind;
use crate::model::definition::{Definition, Expected, PlainInput, common_prefix, prefixes};

fn built(id: &str, text: &str) -> Vec<String> {
    nodes(&run(id, "a", text)).into_keys().collect()
}

#[test]
fn compressing_keeps_the_nodes_that_branch_or_end_a_word() {
    let text = "tea ten to inn in";
    assert_eq!(built("trie", text), ["", "i", "in", "inn", "t", "te", "tea", "ten", "to"]);
    assert_eq!(built("compressed-trie", text), ["", "in", "inn", "t", "te", "tea", "ten", "to"]);
}

fn words(text: &str) -> Vec<Vec<char>> {
    text.split_whitespace().map(|word| word.chars().collect()).collect()
}

fn defined_nodes(id: &str, words: &[Vec<char>]) -> BTreeSet<String> {
    match id {
        "compressed-trie" => compressed_nodes(words),
        _ => prefixes(words).into_iter().map(String::from_iter).collect(),
    }
}

#[test]
fn tries_have_the_nodes_of_their_definitions() {
    seeded(300, &"([ab]{1,5} ){0,8}|(a[a-l]{1,2} ){0,24}", |text| {
        for id in ["trie", "compressed-trie"] {
            assert_eq!(built(id, &text), Vec::from_iter(defined_nodes(id, &words(&text))));
        }
    });
}

impl Definition for Lookup<Trie> {
    fn expected(case: &PlainInput) -> Expected {
        let words = words(&String::from_iter(&case.text));
        let mut numbers = vec![defined_nodes(case.id, &words).len()];
        for (before, word) in words.iter().enumerate().skip(1) {
            let shared = words[..before].iter().map(|other| common_prefix(other, word)).max().unwrap();
            match case.id {
                "compressed-trie" => numbers.extend((shared < word.len()).then_some(shared)),
                _ => numbers.push(prefixes(&words[..=before]).len() - prefixes(&words[..before]).len()),
            }
        }
        let answers = numbers.into_iter().map(|number| (Kind::Tree, number.into())).collect();
        Expected { rows: Vec::new(), attempts: attempts(case, &words), answers }
    }
}
