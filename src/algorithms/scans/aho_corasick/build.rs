//! Aho-Corasick's automaton: a trie of the patterns, with a failure link and an output link at each node.
//!
//! A node's failure link leads to its longest proper suffix that is in the trie too.
//!
//! ```text
//! root ─┬─ h ── he ── her ── hers      sh fails to h, she to he, and hers to s.
//!       └─ s ── sh ── she              The others fail to the root.
//! ```
//!
//! Source: Aho and Corasick, "Efficient string matching: an aid to bibliographic search",
//! Communications of the ACM 18(6), 1975. The paper merges sets of outputs, where we keep a link to the
//! next output. And our queue takes the nodes of one depth in the order of their numbers, so the table
//! fills predictably.

use std::collections::BTreeSet;

use super::goto::Goto;
use crate::algorithms::indexes::trie::build::{TrieStep, WordTree};
use crate::base::error::Result;
use crate::model::input::Input;
use crate::model::trace::BuildLog;
use crate::model::tree::{NodeId, Tree};

pub struct AhoCorasick {
    pub trie: WordTree,
    pub goto: Goto,
    /// For each node, the nearest one along its failure links at which a pattern ends.
    pub output: Vec<Option<NodeId>>,
    /// For each node, whether a pattern ends at it or along its output links.
    pub reports: Vec<bool>,
    /// All nodes but the root, shallowest first: the order in which links are set.
    pub by_depth: Vec<NodeId>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LinkStep {
    Trie(TrieStep),
    /// The links of the node with this number in `by_depth` are set.
    Link(usize),
}

impl From<TrieStep> for LinkStep {
    fn from(step: TrieStep) -> Self {
        Self::Trie(step)
    }
}

impl AhoCorasick {
    pub fn new(input: &Input, log: &mut BuildLog<LinkStep>) -> Result<Self> {
        let mut trie = trie_of_patterns(input, log);
        let mut output = vec![None; trie.tree.size()];
        let mut by_depth = Vec::new();
        // Invariant: every node that is shallower than the queue's first has its links.
        let mut queue: BTreeSet<(usize, NodeId)> = trie.tree.children(NodeId::ROOT).map(|child| (1, child)).collect();
        while let Some((depth, node)) = queue.pop_first() {
            queue.extend(trie.tree.children(node).map(|child| (depth + 1, child)));
            let fail = failure_link(&trie.tree, node, log);
            trie.tree.set_link(node, fail);
            output[node.index()] = if trie.words_at(fail).is_empty() { output[fail.index()] } else { Some(fail) };
            log.wrote(2);
            log.push(LinkStep::Link(by_depth.len()));
            by_depth.push(node);
        }
        let reports = trie.tree.ids().map(|it| output[it.index()].is_some() || !trie.words_at(it).is_empty()).collect();
        let goto = Goto::new(&trie.tree, input.alphabet.size());
        Ok(Self { goto, trie, output, reports, by_depth })
    }
}

fn trie_of_patterns(input: &Input, log: &mut BuildLog<LinkStep>) -> WordTree {
    let (mut symbols, mut words) = (Vec::new(), Vec::new());
    for pattern in &input.patterns {
        words.push(symbols.len()..symbols.len() + pattern.len());
        symbols.extend(pattern);
    }
    WordTree::build(Tree::new(symbols.into(), input.alphabet.size()), &words, log)
}

/// Follows the parent's failure links until a node has an edge for this node's last symbol. This is how
/// KMP finds a border.
fn failure_link(tree: &Tree, node: NodeId, log: &mut BuildLog<LinkStep>) -> NodeId {
    let c = tree.path(node)[tree.depth(node) - 1];
    let mut state = tree.parent(node);
    while state != NodeId::ROOT {
        state = tree.link(state);
        log.compared(1);
        if let Some(child) = tree.child(state, c) {
            return child;
        }
    }
    NodeId::ROOT
}
