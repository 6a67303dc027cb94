//! The parts of a definition that all trees share.

use std::collections::{BTreeMap, BTreeSet};

use crate::model::definition::{DefinedAttempt, End, PlainInput, common_prefix, prefixes};
use crate::model::scene::EdgeKind;
use crate::runs::run::Run;

/// What each node of the run's tree spells, and its label.
pub fn nodes(run: &Run) -> BTreeMap<String, String> {
    let context = run.context();
    let graph = run.engine.graph(&context).unwrap();
    let (mut nodes, mut waiting) = (BTreeMap::new(), vec![(0, String::new())]);
    while let Some((node, path)) = waiting.pop() {
        let vertex = (graph.vertex)(node);
        waiting.extend(
            vertex
                .edges
                .iter()
                .filter(|it| it.kind == EdgeKind::Forward)
                .map(|it| (it.to, format!("{path}{}", it.label))),
        );
        nodes.insert(path, vertex.label);
    }
    assert_eq!(nodes.len(), graph.nodes);
    nodes
}

/// The nodes of a compressed trie: the root, each string, and each prefix that two different symbols follow.
pub fn compressed_nodes(strings: &[Vec<char>]) -> BTreeSet<String> {
    let followers =
        |prefix: &[char]| BTreeSet::from_iter(strings.iter().filter_map(|it| it.strip_prefix(prefix)?.first())).len();
    let is_node = |prefix: &&[char]| prefix.is_empty() || strings.contains(&prefix.to_vec()) || followers(prefix) > 1;
    prefixes(strings).into_iter().filter(is_node).map(String::from_iter).collect()
}

/// The one attempt of a search in a tree of these strings.
pub fn attempts(case: &PlainInput, strings: &[Vec<char>]) -> Vec<DefinedAttempt> {
    let spelled = strings.iter().map(|string| common_prefix(string, case.pattern())).max().unwrap_or(0);
    vec![DefinedAttempt::new(0, case.m().min(spelled + 1), End::Open)]
}
