//! The picture of Aho-Corasick's trie, with its links.

use super::build::AhoCorasick;
use crate::model::scene::diagram::{Caption, Marker, Node};
use crate::model::scene::draw::{Link, Links, NodeMark, TreeTitle, TreeView};
use crate::model::scene::{Context, Picture, Tone};
use crate::model::tree::{NodeId, Point};

/// How much of the automaton is there.
#[derive(Clone, Copy)]
pub struct TrieSoFar {
    pub nodes: usize,
    /// The patterns below this number are marked.
    pub patterns: u32,
    /// This many nodes, in the order of their depths, have their failure links.
    pub failures: usize,
    pub outputs: usize,
}

/// The nodes and the link that a step speaks of.
#[derive(Clone, Copy, Default)]
pub struct Focus {
    pub here: Option<NodeId>,
    /// A second node, and what the title calls it.
    pub other: Option<(NodeId, &'static str)>,
    pub failure_of: Option<NodeId>,
    pub output_of: Option<NodeId>,
}

impl AhoCorasick {
    pub fn whole(&self) -> TrieSoFar {
        let linked = self.by_depth.len();
        TrieSoFar { nodes: self.trie.tree.size(), patterns: u32::MAX, failures: linked, outputs: linked }
    }

    pub fn drawn(&self, focus: Focus, built: TrieSoFar, context: &Context) -> Picture {
        let tree = &self.trie.tree;
        let glyph = |node: NodeId| {
            let accepts = self.trie.words_at(node).first().is_some_and(|&first| first < built.patterns);
            let is_other = focus.other.is_some_and(|(other, _)| other == node);
            let tone = if is_other {
                Tone::Heading
            } else if accepts {
                Tone::Known
            } else {
                Tone::Plain
            };
            Node {
                accepts,
                markers: Vec::from_iter(is_other.then_some(Marker::Other)),
                caption: (accepts && tree.is_leaf(node)).then(|| Caption::Word(context.abridged(tree.path(node), 16))),
                ..Node::named(node.index().to_string(), tone)
            }
        };
        let point = focus.here.map(|node| Point { node, matched: tree.depth(node) });
        let exists = |node: NodeId| node.index() < built.nodes;
        let (size, read, links) = (built.nodes, tree.symbols.len(), self.links(focus, built));
        let view = TreeView { tree, exists: &exists, size, read, node: &glyph, point, links };
        let mut rest = String::new();
        rest.extend(focus.here.map(|_| " · ▸ we are here"));
        rest.extend(focus.other.map(|(_, name)| format!(" · ◆ {name}")));
        view.picture(TreeTitle { name: "Trie", legend: Some((NodeMark::Ending, "a pattern ends")), rest }, context)
    }

    fn links(&self, focus: Focus, built: TrieSoFar) -> Vec<Links> {
        let link = |from: NodeId, to: NodeId, in_use| Link { from, to, is_in_use: in_use == Some(from) };
        let mut lines = Vec::new();
        if built.failures > 0 {
            let failures = self.by_depth[..built.failures].iter().map(|&node| (node, self.trie.tree.link(node)));
            let listed = failures.filter(|&(from, to)| to != NodeId::ROOT || focus.failure_of == Some(from));
            let links = listed.map(|(from, to)| link(from, to, focus.failure_of)).collect();
            let is_finished = built.failures == self.by_depth.len();
            let remark = if is_finished { "all others lead to 0" } else { "all others so far lead to 0" };
            lines.push(Links { label: "failure links", links, remark });
        }
        let outputs = self.by_depth[..built.outputs].iter();
        let links =
            Vec::from_iter(outputs.filter_map(|&from| Some(link(from, self.output[from.index()]?, focus.output_of))));
        if !links.is_empty() {
            lines.push(Links { label: "output links ", links, remark: "" });
        }
        lines
    }
}
