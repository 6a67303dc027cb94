//! A suffix tree, and the steps by which both constructions make it grow.

use std::marker::PhantomData;

use crate::algorithms::indexes::lookup::search::{Lookup, TextIndex};
use crate::model::input::Input;
use crate::model::text::Symbol;
use crate::model::trace::BuildLog;
use crate::model::tree::{NodeId, Tree};

/// `C` names its construction.
pub struct SuffixTree<C> {
    pub tree: Tree,
    construction: PhantomData<C>,
    /// The deepest internal node, which spells the longest repeated substring.
    pub longest_repeat: NodeId,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Growth {
    Begin,
    /// A suffix has been followed down as far as the tree has it.
    Walk,
    /// Ukkonen takes in the next symbol.
    Read,
    Leaf,
    Split,
    /// Ukkonen has moved on to the next shorter suffix.
    Hop,
    /// Ukkonen finds the suffix in the tree already.
    Present,
}

/// A change at the point `length` symbols below `node`, in a tree that had `size` nodes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TreeStep {
    pub change: Growth,
    pub node: NodeId,
    pub length: u32,
    pub size: u32,
}

impl TreeStep {
    pub fn size_after(&self) -> usize {
        let made = match self.change {
            Growth::Leaf => 1,
            Growth::Split => 2,
            _ => 0,
        };
        self.size as usize + made
    }
}

/// A point in a growing tree: `length` symbols down an edge out of `node`.
#[derive(Clone, Copy)]
pub struct Active {
    pub node: NodeId,
    pub length: usize,
}

impl Active {
    pub const ROOT: Self = Self { node: NodeId::ROOT, length: 0 };

    pub fn step(self, change: Growth, tree: &Tree) -> TreeStep {
        TreeStep { change, node: self.node, length: self.length as u32, size: tree.size() as u32 }
    }

    /// The edge that this point is on, or that the symbol at `next` would take from it.
    pub fn edge(self, tree: &Tree, next: usize) -> Option<NodeId> {
        tree.child(self.node, tree.symbols[next - self.length])
    }

    /// Whether the tree goes on from here with the symbol at `next`.
    pub fn continues(self, tree: &Tree, next: usize, log: &mut BuildLog<TreeStep>) -> bool {
        log.compared(1);
        let depth = tree.depth(self.node) + self.length;
        self.edge(tree, next).is_some_and(|child| tree.path(child)[depth] == tree.symbols[next])
    }

    /// Skips down whole edges by their lengths alone, since their symbols are known to agree.
    pub fn walk_down(&mut self, tree: &Tree, next: usize) {
        while self.length > 0
            && let Some(child) = self.edge(tree, next)
            && let Some(rest) = self.length.checked_sub(tree.depth(child) - tree.depth(self.node))
        {
            *self = Self { node: child, length: rest };
        }
    }

    /// Hangs a leaf here for the symbol at `next`, and gives the node that it hangs from.
    pub fn branch(self, tree: &mut Tree, next: usize, log: &mut BuildLog<TreeStep>) -> NodeId {
        let depth = tree.depth(self.node) + self.length;
        let inside = if self.length > 0 { self.edge(tree, next) } else { None };
        log.push(self.step(if inside.is_some() { Growth::Split } else { Growth::Leaf }, tree));
        let internal = inside.map_or(self.node, |child| tree.split(child, depth));
        tree.add(internal, next - depth..tree.symbols.len());
        internal
    }
}

/// The bare root, over the text and its end marker.
pub fn bare_root(input: &Input, log: &mut BuildLog<TreeStep>) -> Tree {
    let tree = Tree::new(input.text.symbols().chain([Symbol::END_MARKER]).collect(), input.alphabet.size());
    log.push(Active::ROOT.step(Growth::Begin, &tree));
    tree
}

impl<C: Send + Sync + 'static> SuffixTree<C> {
    pub fn finish(tree: Tree, input: &Input, log: &mut BuildLog<TreeStep>) -> Lookup<Self> {
        log.wrote(tree.size());
        let internal = tree.ids().filter(|&node| !tree.is_leaf(node));
        let longest_repeat =
            internal.max_by_key(|&node| (tree.depth(node), usize::MAX - tree.start(node))).unwrap_or(NodeId::ROOT);
        Lookup::new(Self { tree, longest_repeat, construction: PhantomData }, input)
    }
}

impl<C: Send + Sync + 'static> TextIndex for SuffixTree<C> {
    type Step = TreeStep;

    fn tree(&self) -> &Tree {
        &self.tree
    }

    fn matches(&self, node: NodeId, _: usize) -> Vec<u32> {
        let leaves = self.tree.below(node).filter(|&node| self.tree.is_leaf(node));
        leaves.map(|leaf| self.tree.start(leaf) as u32).collect()
    }
}
