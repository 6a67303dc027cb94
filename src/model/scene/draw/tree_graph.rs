//! A whole tree as a graph, for the formats that list its nodes and edges.

use crate::model::scene::{Context, Edge, EdgeKind, Graph, GraphKind, Vertex};
use crate::model::tree::{NodeId, Tree};

/// Labels can total n²/2 symbols, so those of a longer text are shortened in exports.
const WHOLE_LABELS: usize = 10_000;

/// `describe` gives each node's label and mark, and any links that leave it.
pub fn tree_graph<'a>(tree: &'a Tree, context: &'a Context, describe: impl Fn(NodeId) -> Vertex + 'a) -> Graph<'a> {
    let alphabet = &context.input.alphabet;
    let most = if tree.symbols.len() <= WHOLE_LABELS { WHOLE_LABELS } else { 40 };
    let vertex = move |index| {
        let node = NodeId::numbered(index);
        let label = |child| &tree.path(child)[tree.depth(node)..];
        let mut children: Vec<NodeId> = tree.children(node).collect();
        children.sort_by(|&a, &b| alphabet.order(label(a)[0], label(b)[0]));
        let edges = children.into_iter().map(|child| {
            let spelled = alphabet.spell_all(label(child).iter().copied().take(most));
            Edge {
                to: child.index(),
                label: spelled + if label(child).len() > most { "…" } else { "" },
                kind: EdgeKind::Forward,
                on: None,
            }
        });
        let mut vertex = describe(node);
        vertex.edges.splice(0..0, edges);
        vertex
    };
    let leaves = tree.ids().filter(|&node| tree.is_leaf(node)).count();
    Graph { kind: GraphKind::Tree { leaves }, nodes: tree.size(), vertex: Box::new(vertex) }
}
