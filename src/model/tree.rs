//! The tree that tries, suffix trees and Aho-Corasick share. An edge is a range into the symbols.

use std::collections::BTreeMap;
use std::iter::successors;
use std::ops::Range;
use std::sync::Arc;

use crate::model::text::Symbol;

/// Nodes are numbered in the order they were made, so an earlier tree is the nodes below a number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(u32);

impl NodeId {
    pub const ROOT: Self = Self(0);

    pub fn numbered(index: usize) -> Self {
        Self(index as u32)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The root is nobody's child or sibling, so there it stands for "none".
    pub fn unless_root(self) -> Option<Self> {
        (self != Self::ROOT).then_some(self)
    }
}

/// `matched` symbols below the root, at `node` or on the edge into it.
#[derive(Debug, Clone, Copy)]
pub struct Point {
    pub node: NodeId,
    pub matched: usize,
}

/// A node keeps this many children in a list, which is small and quick for DNA.
const LISTED: usize = 6;

#[derive(Clone, Copy)]
struct StoredNode {
    /// The path from the root spells `depth` symbols from `start`, which is their first occurrence.
    start: u32,
    depth: u32,
    parent: NodeId,
    first_child: NodeId,
    next_sibling: NodeId,
    link: NodeId,
}

pub struct Tree {
    pub symbols: Arc<[Symbol]>,
    nodes: Vec<StoredNode>,
    /// The root's children by symbol, the end marker's last.
    top: Vec<NodeId>,
    /// The children of nodes whose list is full. In Chinese, a node can have thousands.
    unlisted: BTreeMap<(NodeId, Symbol), NodeId>,
}

impl Tree {
    pub fn new(symbols: Arc<[Symbol]>, alphabet_size: usize) -> Self {
        let mut tree =
            Self { symbols, nodes: Vec::new(), top: vec![NodeId::ROOT; alphabet_size + 1], unlisted: BTreeMap::new() };
        tree.make(NodeId::ROOT, 0, 0);
        tree
    }

    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    pub fn ids(&self) -> impl Iterator<Item = NodeId> + use<> {
        (0..self.size()).map(NodeId::numbered)
    }

    pub fn start(&self, node: NodeId) -> usize {
        self.nodes[node.index()].start as usize
    }

    pub fn depth(&self, node: NodeId) -> usize {
        self.nodes[node.index()].depth as usize
    }

    pub fn parent(&self, node: NodeId) -> NodeId {
        self.nodes[node.index()].parent
    }

    /// The suffix link, or the failure link.
    pub fn link(&self, node: NodeId) -> NodeId {
        self.nodes[node.index()].link
    }

    pub fn set_link(&mut self, node: NodeId, to: NodeId) {
        self.nodes[node.index()].link = to;
    }

    /// What the path from the root to `node` spells.
    pub fn path(&self, node: NodeId) -> &[Symbol] {
        &self.symbols[self.start(node)..][..self.depth(node)]
    }

    pub fn is_leaf(&self, node: NodeId) -> bool {
        node != NodeId::ROOT && self.nodes[node.index()].first_child == NodeId::ROOT
    }

    /// In no particular order.
    pub fn children(&self, node: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        let top = if node == NodeId::ROOT { &self.top[..] } else { &[] };
        let unlisted = self.unlisted.range((node, Symbol::FIRST)..=(node, Symbol::END_MARKER)).map(|(_, &child)| child);
        top.iter().filter_map(|child| child.unless_root()).chain(self.listed_children(node)).chain(unlisted)
    }

    fn is_full(&self, node: NodeId) -> bool {
        self.listed_children(node).count() == LISTED
    }

    fn listed_children(&self, node: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        let first = self.nodes[node.index()].first_child.unless_root();
        successors(first, |child| self.nodes[child.index()].next_sibling.unless_root())
    }

    #[inline(always)]
    pub fn child(&self, node: NodeId, symbol: Symbol) -> Option<NodeId> {
        if node == NodeId::ROOT {
            return self.top[self.slot(symbol)].unless_root();
        }
        let (depth, mut listed) = (self.depth(node), 0);
        for child in self.listed_children(node) {
            if self.symbols[self.start(child) + depth] == symbol {
                return Some(child);
            }
            listed += 1;
        }
        if listed == LISTED { self.unlisted.get(&(node, symbol)).copied() } else { None }
    }

    /// `node` and all below it, parents before their children.
    pub fn below(&self, node: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        let mut waiting = vec![node];
        std::iter::from_fn(move || waiting.pop().inspect(|&node| waiting.extend(self.children(node))))
    }

    /// Adds a child of `parent` whose whole path is `path`.
    pub fn add(&mut self, parent: NodeId, path: Range<usize>) -> NodeId {
        let node = self.make(parent, path.start, path.len());
        self.attach(parent, node);
        node
    }

    /// Puts a new node on the edge into `child`, `depth` symbols below the root.
    pub fn split(&mut self, child: NodeId, depth: usize) -> NodeId {
        let parent = self.parent(child);
        self.detach(parent, child);
        let middle = self.add(parent, self.start(child)..self.start(child) + depth);
        self.attach(middle, child);
        middle
    }

    fn slot(&self, symbol: Symbol) -> usize {
        symbol.index().min(self.top.len() - 1)
    }

    fn make(&mut self, parent: NodeId, start: usize, depth: usize) -> NodeId {
        let none = NodeId::ROOT;
        self.nodes.push(StoredNode {
            start: start as u32,
            depth: depth as u32,
            parent,
            first_child: none,
            next_sibling: none,
            link: none,
        });
        NodeId::numbered(self.size() - 1)
    }

    fn attach(&mut self, parent: NodeId, child: NodeId) {
        self.nodes[child.index()].parent = parent;
        self.nodes[child.index()].next_sibling = NodeId::ROOT;
        let symbol = self.path(child)[self.depth(parent)];
        if parent == NodeId::ROOT {
            let slot = self.slot(symbol);
            self.top[slot] = child;
        } else if self.is_full(parent) {
            self.unlisted.insert((parent, symbol), child);
        } else {
            let sibling = std::mem::replace(&mut self.nodes[parent.index()].first_child, child);
            self.nodes[child.index()].next_sibling = sibling;
        }
    }

    /// A child that is not in a list needs nothing: the one that takes its place overwrites it.
    fn detach(&mut self, parent: NodeId, child: NodeId) {
        if self.listed_children(parent).all(|listed| listed != child) {
            return;
        }
        let after = self.nodes[child.index()].next_sibling;
        let before = self.listed_children(parent).take_while(|&sibling| sibling != child).last();
        match before {
            Some(before) => self.nodes[before.index()].next_sibling = after,
            None => self.nodes[parent.index()].first_child = after,
        }
    }
}
