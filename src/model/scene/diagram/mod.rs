//! Trees and automata as nodes and edges, with one layout for the terminal and for pages.

mod automaton;
mod node;
mod tree;

pub use automaton::{AutomatonDiagram, BackEdge, ForwardEdge, Side};
pub use node::{Caption, Marker, Node, Outline};
pub use tree::{Arrow, TreeDiagram, TreeNode};

use super::table::Table;

#[derive(Clone)]
pub enum Diagram {
    Tree(TreeDiagram),
    Automaton(AutomatonDiagram),
    /// Blocks of cells, side by side.
    Grids(Vec<Table>),
}
