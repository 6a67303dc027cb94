//! The suffix tree, however it is built: a worked example, and its definition.

use super::growing::SuffixTree;
use crate::algorithms::conformance::{run, seeded};
use crate::algorithms::indexes::lookup::search::Lookup;
use crate::algorithms::indexes::lookup::tests::{attempts, compressed_nodes, nodes};
use crate::algorithms::indexes::ukkonen;
use crate::model::card::Kind;
use crate::model::definition::{Definition, Expected, PlainInput, common_prefix};
use crate::model::scene::GraphKind;

const CONSTRUCTIONS: [&str; 2] = ["suffix-tree", "ukkonen"];

#[test]
fn banana_has_eleven_nodes_and_repeats_ana() {
    for id in CONSTRUCTIONS {
        let run = run(id, "an", "banana");
        let expected = ["", "$", "a", "a$", "ana", "ana$", "anana$", "banana$", "na", "na$", "nana$"];
        assert_eq!(Vec::from_iter(nodes(&run).into_keys()), expected);
        assert_eq!(run.engine.facts(&run.context())[0].value.spelled(), "ana");
    }
}

/// Each suffix of the text, followed by `marker`.
fn suffixes(text: &[char], marker: char) -> Vec<Vec<char>> {
    (0..=text.len()).map(|at| [&text[at..], &[marker]].concat()).collect()
}

#[test]
fn both_constructions_give_the_compressed_trie_of_the_suffixes() {
    seeded(500, &"[ab]{0,24}|[abc]{0,24}|(a[a-l]){0,24}", |text| {
        let runs = CONSTRUCTIONS.map(|id| run(id, "a", &text));
        let labels = nodes(&runs[0]);
        assert_eq!(labels, nodes(&runs[1]));
        let suffixes = suffixes(&Vec::from_iter(text.chars()), '$');
        assert!(labels.keys().eq(&compressed_nodes(&suffixes)));
        for (at, suffix) in suffixes.iter().enumerate() {
            assert_eq!(labels[&String::from_iter(suffix)], at.to_string());
        }
        for run in runs {
            assert_eq!(run.engine.graph(&run.context()).unwrap().kind, GraphKind::Tree { leaves: text.len() + 1 });
        }
    });
}

impl<C> Definition for Lookup<SuffixTree<C>> {
    fn expected(case: &PlainInput) -> Expected {
        let case = &case.without_given_marker();
        // The text may hold a '$' of its own.
        let suffixes = suffixes(&case.text, '∎');
        let mut answers = vec![(Kind::Tree, compressed_nodes(&suffixes).len().into())];
        let leaves_below = suffixes.iter().filter(|suffix| suffix.starts_with(case.pattern())).count();
        if leaves_below > 0 {
            answers.push((Kind::Tree, leaves_below.into()));
        }
        if case.id == "ukkonen" {
            answers.extend(ukkonen::tests::answers(&suffixes[0]).into_iter().map(|answer| (Kind::Tree, answer)));
        } else {
            let shared =
                |at: usize| suffixes[..at].iter().map(|longer| common_prefix(longer, &suffixes[at])).max().unwrap();
            answers.extend((1..suffixes.len()).map(|at| (Kind::Tree, shared(at).into())));
        }
        Expected { rows: Vec::new(), attempts: attempts(case, &suffixes), answers }
    }
}
