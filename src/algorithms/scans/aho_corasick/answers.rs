//! Aho-Corasick in an exam: the node after each symbol, by the student's own failure links.

use std::iter::successors;

use super::build::AhoCorasick;
use super::explain_build::row;
use crate::model::card::Kind;
use crate::model::question::{
    Answers, Following, Heads, Line, LineKey, MATCHES, RightEntry, Searched, Solution, Work, following,
};
use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::trace::Action;
use crate::model::tree::NodeId;

const NODES: LineKey = LineKey::Named("node");
const LINKS: LineKey = LineKey::Row(row::FAIL);

impl AhoCorasick {
    fn own_node(&self, key: LineKey, column: usize, work: &Work) -> Option<NodeId> {
        work.index(key, column).filter(|&number| number < self.trie.tree.size()).map(NodeId::numbered)
    }

    /// Follows the student's links until a node has an edge for the symbol. `None` if they go round in a circle.
    fn own_step(&self, from: NodeId, symbol: Symbol, work: &Work) -> Option<NodeId> {
        let tree = &self.trie.tree;
        let chain = successors(Some(from), |node| self.own_node(LINKS, node.index(), work));
        chain.take(tree.size()).find_map(|node| tree.child(node, symbol).or((node == NodeId::ROOT).then_some(node)))
    }

    fn own_link(&self, node: NodeId, work: &Work) -> Option<NodeId> {
        let tree = &self.trie.tree;
        match tree.path(node) {
            [_, .., last] => {
                let link = self.own_step(self.own_node(LINKS, tree.parent(node).index(), work)?, *last, work)?;
                // Links that lead to their own nodes would follow from each other.
                (tree.depth(link) < tree.depth(node)).then_some(link)
            }
            _ => Some(NodeId::ROOT),
        }
    }

    /// Where the patterns start that end at the student's nodes.
    fn own_matches(&self, work: &Work, context: &Context) -> Vec<Option<usize>> {
        let mut starts = Vec::new();
        for column in 0..work.line(NODES).len() {
            let (end, tree) = (context.input.options.from + column + 1, &self.trie.tree);
            let outputs = successors(self.own_node(NODES, column, work), |node| self.output[node.index()]);
            let patterns = outputs.filter(|&node| !self.trie.words_at(node).is_empty());
            starts.extend(patterns.map(|node| end.checked_sub(tree.depth(node))));
        }
        starts
    }
}

impl Answers for AhoCorasick {
    fn lines(&self, solution: &Solution<Self>, context: &Context) -> Vec<Line> {
        // A symbol is used up by an edge, or by the root.
        let arrivals = solution.moments.iter().filter_map(|moment| match moment.action {
            Action::Compare(pair) if pair.equal || moment.state.node == NodeId::ROOT => Some((pair.text, moment.note?)),
            _ => None,
        });
        let entries = Vec::from_iter(arrivals.map(|(read, node)| {
            let sentence = match node {
                NodeId::ROOT => format!("No suffix of the text up to position {read} is in the trie."),
                _ => format!(
                    "Up to position {read}, the text's longest suffix in the trie is that of {}.",
                    self.named(node, context)
                ),
            };
            RightEntry::said(node.index(), sentence)
        }));
        let from = context.input.options.from;
        let prompt = "The search starts at the root. Give the node that it is at when it has used each text symbol.";
        let nodes =
            Line::boxes(NODES, Kind::NextState, prompt, Heads::of_text(from..from + entries.len(), context), entries);
        vec![nodes, solution.matches(context)]
    }

    fn follows(&self, key: LineKey, work: &Work, _: &Solution<Self>, context: &Context) -> Option<Following> {
        let after = |column: usize| {
            let before = column.checked_sub(1).map_or(Some(NodeId::ROOT), |before| self.own_node(NODES, before, work));
            self.own_step(before?, context.input.text.at(context.input.options.from + column), work)
        };
        match key {
            LINKS => following(self.trie.tree.ids().map(|node| self.own_link(node, work).map(NodeId::index))),
            NODES => following((0..work.line(NODES).len()).map(|column| after(column).map(NodeId::index))),
            MATCHES => following(self.own_matches(work, context)),
            _ => None,
        }
    }

    fn search_with(&self, tables: &Work, text: &[Symbol], _: &Context) -> Option<Searched> {
        let tree = &self.trie.tree;
        Some(Searched::by_machine(text, 0, |node, position, matches| {
            let node = self.own_step(NodeId::numbered(node as usize), text[position], tables)?;
            // The outputs lie along the failure links, which must end at the root.
            let chain = successors(Some(node), |node| self.own_node(LINKS, node.index(), tables));
            let chain = Vec::from_iter(chain.take(tree.size()));
            for &end in &chain[..chain.iter().position(|&node| node == NodeId::ROOT)?] {
                if !self.trie.words_at(end).is_empty() {
                    matches.push((position + 1).checked_sub(tree.depth(end))?);
                }
            }
            Some(node.index() as u64)
        }))
    }
}
