//! Cuts each step of Ukkonen's construction into screens, so that every link and every edge is a move of its own.

use super::build::Ukkonen;
use crate::algorithms::indexes::suffix_tree::growing::{Growth, SuffixTree, TreeStep};
use crate::model::tree::NodeId;

/// Each `TreeStep` here holds the active point after the move.
#[derive(Clone, Copy)]
pub enum ExtensionStage {
    /// The three rules, before the first symbol.
    Rules,
    /// The remainder and the active point, before the first symbol.
    Waiting,
    /// A new node gets its suffix link, in the tree as `shown` left it.
    Link {
        node: NodeId,
        shown: TreeStep,
    },
    /// At the root, the active point loses its first symbol.
    Drop(TreeStep),
    Jump {
        from: NodeId,
        to: TreeStep,
    },
    Down {
        from: NodeId,
        to: TreeStep,
    },
    /// The step itself: a symbol is read, or a rule is applied.
    Own,
}

impl SuffixTree<Ukkonen> {
    /// The screens for the last of `steps`.
    pub fn stages(&self, steps: &[TreeStep]) -> Vec<ExtensionStage> {
        let [.., before, step] = *steps else { return vec![ExtensionStage::Own] };
        let mut stages = Vec::new();
        match step.change {
            Growth::Read if before.change == Growth::Begin => {
                stages.extend([ExtensionStage::Rules, ExtensionStage::Waiting])
            }
            Growth::Read if before.change == Growth::Present && before.node != step.node => {
                // Rule 3 moved the active point to the end of an edge.
                stages.push(ExtensionStage::Down { from: before.node, to: step });
            }
            Growth::Leaf | Growth::Present => {
                stages.extend(waiting_for_link(steps).map(|node| ExtensionStage::Link { node, shown: before }));
            }
            Growth::Hop => {
                let earlier = &steps[..steps.len() - 1];
                if before.change == Growth::Split
                    && let Some(node) = waiting_for_link(earlier)
                {
                    stages.push(ExtensionStage::Link { node, shown: before });
                }
                stages.extend(self.moves(before, step));
                return stages;
            }
            _ => {}
        }
        stages.push(ExtensionStage::Own);
        stages
    }

    /// The way of the active point from one suffix to the next shorter one.
    fn moves(&self, insertion: TreeStep, hop: TreeStep) -> Vec<ExtensionStage> {
        let mut at = match insertion.node {
            NodeId::ROOT => TreeStep { node: NodeId::ROOT, length: insertion.length - 1, ..hop },
            node => TreeStep { node: self.tree.link(node), length: insertion.length, ..hop },
        };
        let from = insertion.node;
        let mut moves =
            vec![if from == NodeId::ROOT { ExtensionStage::Drop(at) } else { ExtensionStage::Jump { from, to: at } }];
        // The nodes on the way down are the ancestors of the last one. Those made later are passed through.
        let upwards = std::iter::successors(Some(hop.node), |&node| Some(self.tree.parent(node)));
        let passed: Vec<NodeId> = upwards.take_while(|&node| node != at.node).collect();
        for &node in passed.iter().rev().filter(|node| node.index() < hop.size as usize) {
            let (from, edge) = (at.node, self.tree.depth(node) - self.tree.depth(at.node));
            at = TreeStep { node, length: at.length - edge as u32, ..hop };
            moves.push(ExtensionStage::Down { from, to: at });
        }
        moves
    }
}

/// The node that the insertion before the last of `steps` made, if it made one for the same symbol.
pub fn waiting_for_link(steps: &[TreeStep]) -> Option<NodeId> {
    match steps {
        [.., split, hop, _] if split.change == Growth::Split && hop.change == Growth::Hop => {
            Some(NodeId::numbered(split.size as usize))
        }
        _ => None,
    }
}
