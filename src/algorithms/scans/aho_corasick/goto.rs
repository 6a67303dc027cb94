//! The goto function as a table, which is quicker to read than a node's list of edges.

use crate::model::text::{Symbol, Unit};
use crate::model::tree::{NodeId, Tree};

/// A large trie has rows only for its first nodes.
const MOST_CELLS: usize = 1 << 18;

pub struct Goto {
    /// A row for each node, and a column for each symbol. No edge leads to the root, so that stands for "none".
    cells: Vec<NodeId>,
    columns: usize,
}

impl Goto {
    pub fn new(tree: &Tree, columns: usize) -> Self {
        let rows = tree.size().min(MOST_CELLS / columns);
        let mut cells = vec![NodeId::ROOT; rows * columns];
        for node in tree.ids().take(rows) {
            for child in tree.children(node) {
                cells[node.index() * columns + tree.path(child)[tree.depth(node)].index()] = child;
            }
        }
        Self { cells, columns }
    }

    /// How many symbols at the start of `text` have no edge from the root. It is 0 if even the root has no row.
    #[inline(always)]
    pub fn misses_at_the_root<U: Unit>(&self, text: &[U]) -> usize {
        let row = self.cells.get(..self.columns).unwrap_or_default();
        text.iter().take_while(|unit| row.get(unit.symbol().index()) == Some(&NodeId::ROOT)).count()
    }

    /// The same as `tree.child(node, symbol)`.
    #[inline(always)]
    pub fn child(&self, tree: &Tree, node: NodeId, symbol: Symbol) -> Option<NodeId> {
        match self.cells.get(node.index() * self.columns + symbol.index()) {
            Some(child) => child.unless_root(),
            None => child_without_row(tree, node, symbol),
        }
    }
}

/// A cold call of its own, which keeps the search's loop small.
#[cold]
#[inline(never)]
fn child_without_row(tree: &Tree, node: NodeId, symbol: Symbol) -> Option<NodeId> {
    tree.child(node, symbol)
}
