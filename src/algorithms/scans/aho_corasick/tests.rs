//! Aho-Corasick: a worked example, and its definition.

use super::build::AhoCorasick;
use crate::algorithms::conformance::Example;
use crate::model::definition::{
    DefinedAttempt, DefinedRow, Definition, End, Expected, PlainInput, common_prefix, prefixes,
};
use crate::model::input::Options;
use crate::model::scene::Match;

#[test]
fn the_example_of_aho_and_corasick() {
    let example = Example::with("aho-corasick", &["he", "she", "his", "hers"], "ushers", Options::default().all());
    assert_eq!(example.row("string"), " h he s sh she hi his her hers");
    assert_eq!(example.row("fail"), "0 0 0 0 1 2 0 3 0 3");
    assert_eq!(example.matches(), [Match::Pattern(1, 1), Match::Pattern(2, 0), Match::Pattern(2, 3)]);
}

#[test]
fn a_trie_may_have_more_nodes_than_the_goto_table_has_rows() {
    let long = "ab".repeat(2_000) + "c";
    let example = Example::with("aho-corasick", &[&long, "bc"], &format!("ab{long}"), Options::default().all());
    assert_eq!(example.matches(), [Match::Pattern(2, 0), Match::Pattern(4_001, 1)]);
}

fn rows(case: &PlainInput) -> Vec<DefinedRow> {
    let nodes = prefixes(&case.patterns);
    let number = |string: &[char]| nodes.iter().position(|&node| node == string);
    let shorter_suffixes = |node: usize| (1..=nodes[node].len()).map(|start| &nodes[node][start..]).collect::<Vec<_>>();
    let fail = |node| shorter_suffixes(node).into_iter().find_map(number).unwrap_or(0);
    let output = |node| {
        let pattern = shorter_suffixes(node).into_iter().find(|suffix| case.patterns.contains(&suffix.to_vec()));
        pattern.and_then(number).map_or(String::new(), |node| node.to_string())
    };
    vec![
        DefinedRow::new("string", 0..nodes.len(), |node| String::from_iter(nodes[node])),
        DefinedRow::new("output", 0..nodes.len(), output),
        DefinedRow::new("fail", 0..nodes.len(), fail),
    ]
}

fn attempts(case: &PlainInput) -> Vec<DefinedAttempt> {
    let ends_a_match = |&end: &usize| case.patterns.iter().any(|it| case.text[case.from..end].ends_with(it));
    let first_end = if case.all { None } else { (case.from..case.n()).find(ends_a_match) };
    let text = &case.text[..first_end.unwrap_or(case.n())];
    let agrees_until = |at: usize| at + case.patterns.iter().map(|it| common_prefix(it, &text[at..])).max().unwrap();
    case.scan(|at, earlier| {
        let start = earlier.last().map_or(at, |last| agrees_until(last.at).max(at));
        let end = (start < text.len()).then(|| agrees_until(at))?;
        if end == text.len() {
            return Some(DefinedAttempt::new(at, end - start, End::Open));
        }
        let is_leaf = !case.patterns.iter().any(|it| it.len() > end - at && it.starts_with(&text[at..end]));
        let shift = (1..).find(|shift| agrees_until(at + shift) >= end).unwrap();
        Some(DefinedAttempt::new(at, end - start + usize::from(!is_leaf), End::Mismatch(end - at)).then_shift(shift))
    })
}

impl Definition for AhoCorasick {
    fn expected(case: &PlainInput) -> Expected {
        Expected { rows: rows(case), attempts: attempts(case), answers: Vec::new() }
    }
}
