//! Aho-Corasick's search: KMP for many patterns at once, with at most 2n comparisons for all of them.
//!
//! Source: the paper that `build` cites. There the root has an edge to itself for every other symbol.
//! Here the search steps over such a symbol, which comes to the same.

use super::build::{AhoCorasick, LinkStep};
use crate::model::text::Unit;
use crate::model::trace::{Action, Comparison, Counter, DONE, Flow, Hit, MORE, Probe, Search};
use crate::model::tree::NodeId;

#[derive(Clone, Copy)]
pub struct TrieHead {
    pub read: usize,
    pub node: NodeId,
    /// Whether the last step changed the alignment, which is `read` less the depth of `node`.
    moved: bool,
}

impl Search for AhoCorasick {
    type State = TrieHead;
    /// The node that the step leads to, or whose pattern it reports.
    type Note = NodeId;
    type BuildStep = LinkStep;

    fn start(&self, from: usize) -> TrieHead {
        TrieHead { read: from, node: NodeId::ROOT, moved: true }
    }

    fn position(&self, head: &TrieHead) -> usize {
        head.read - self.trie.tree.depth(head.node)
    }

    /// Up to the next match, each turn is one comparison. It follows an edge, or else it ends the attempt.
    #[inline(always)]
    fn count_ahead<U: Unit>(&self, text: &[U], head: &mut TrieHead, room: u64, counter: &mut Counter) -> u64 {
        // A leaf has nothing to compare. From a node that reports no match, no failure link leads to one.
        if self.reports[head.node.index()] {
            return 0;
        }
        let (later, turns, shifts) = self.walk(text, *head, room / 2);
        counter.counts.attempts += u64::from(head.moved) + shifts - u64::from(later.moved);
        counter.counts.comparisons += turns;
        counter.counts.add(Action::Shift(1), shifts);
        *head = later;
        turns
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], head: &mut TrieHead, probe: &mut impl Probe<NodeId>) -> Flow {
        let tree = &self.trie.tree;
        // Invariant: the text before text[i] ends with what v spells, and every match that starts further
        // left has been reported.
        let TrieHead { read: i, node: v, moved } = *head;
        let Some(c) = text.get(i).map(|unit| unit.symbol()) else { return DONE };
        if v == NodeId::ROOT && self.goto.child(tree, NodeId::ROOT, c).is_none() {
            // No pattern starts with c, which is the commonest case by far.
            probe.report_if(moved, Action::Align { at: i, known: 0 }, None);
            probe.report(Action::Compare(Comparison { text: i, pattern: 0, equal: false }), Some(v));
            probe.shift(1, v);
            *head = TrieHead { read: i + 1, node: v, moved: true };
            return MORE;
        }
        let depth = tree.depth(v);
        probe.report_if(moved, Action::Align { at: i - depth, known: depth }, None);
        let child = self.goto.child(tree, v, c);
        // A leaf has no edge to test the symbol against.
        let comparison = Comparison { text: i, pattern: depth, equal: child.is_some() };
        probe.report_if(!tree.is_leaf(v), Action::Compare(comparison), Some(child.unwrap_or(v)));
        if let Some(child) = child {
            // The goto function.
            if self.reports[child.index()] {
                self.report_outputs(child, i + 1, probe)?;
            }
            *head = TrieHead { read: i + 1, node: child, moved: false };
        } else {
            // The failure function. The text pointer stays.
            let fail = tree.link(v);
            probe.shift(depth - tree.depth(fail), fail);
            *head = TrieHead { read: i, node: fail, moved: true };
        }
        MORE
    }
}

impl AhoCorasick {
    /// Stops before a match. Gives the head, and the numbers of turns and of shifts.
    #[inline(never)]
    fn walk<U: Unit>(&self, text: &[U], head: TrieHead, most_turns: u64) -> (TrieHead, u64, u64) {
        let (tree, TrieHead { mut read, mut node, mut moved }) = (&self.trie.tree, head);
        // Each failure link undoes at least one edge, so this many symbols cannot take too many turns.
        let most_symbols = most_turns.saturating_sub(tree.depth(node) as u64) / 2;
        let text = &text[..(read as u64 + most_symbols).min(text.len() as u64) as usize];
        let (mut edges, mut links) = (0, 0);
        loop {
            if node == NodeId::ROOT {
                let passed = self.goto.misses_at_the_root(&text[read..]);
                read += passed;
                moved |= passed > 0;
            }
            let Some(unit) = text.get(read) else { break };
            match self.goto.child(tree, node, unit.symbol()) {
                Some(child) if !self.reports[child.index()] => {
                    (read, node, moved, edges) = (read + 1, child, false, edges + 1);
                }
                None if node != NodeId::ROOT => (node, moved, links) = (tree.link(node), true, links + 1),
                _ => break,
            }
        }
        let turns = (read - head.read) as u64 + links;
        (TrieHead { read, node, moved }, turns, turns - edges)
    }

    /// The output function: reports each pattern that ends at `node` or along its output links. In the
    /// text, they all end just before `end`.
    #[inline(always)]
    fn report_outputs(&self, node: NodeId, end: usize, probe: &mut impl Probe<NodeId>) -> Flow {
        let mut next = Some(node);
        while let Some(node) = next {
            for &pattern in self.trie.words_at(node) {
                let length = self.trie.tree.depth(node);
                let hit = Hit { at: end - length, length, pattern: pattern as usize, errors: 0 };
                probe.report(Action::Match(hit), Some(node));
                probe.after_match()?;
            }
            next = self.output[node.index()];
        }
        MORE
    }
}
