//! The steps of inserting one suffix after the other.

use super::build::SuffixBySuffix;
use super::explain::{self, ExplainConstruction};
use super::growing::{Growth, SuffixTree, TreeStep};
use crate::algorithms::indexes::lookup::explain::HERE;
use crate::model::card::{Tag, Vocabulary, vocabulary};
use crate::model::scene::diagram::Node;
use crate::model::scene::{Context, Scene, Tone};
use crate::model::tree::NodeId;

vocabulary! {
    tags { WALK = "walk" }
}

impl ExplainConstruction for SuffixBySuffix {
    const VOCABULARY: Vocabulary = VOCABULARY;
    const POINT: &str = HERE;

    fn internal_node(_: &SuffixTree<Self>, _: NodeId) -> Node {
        Node::nameless(Tone::Dim)
    }

    fn suffix_link(_: &SuffixTree<Self>, _: NodeId) -> Option<NodeId> {
        None
    }

    fn reached(index: &SuffixTree<Self>, step: &TreeStep) -> usize {
        index.suffix(step)
    }

    fn explain_part(index: &SuffixTree<Self>, steps: &[TreeStep], _: usize, context: &Context, scene: &mut Scene) {
        let step = &steps[steps.len() - 1];
        index.show(index.frame(*step, index.tree.symbols.len()), Vec::new(), context, scene);
        let (symbols, suffix, next) = (&index.tree.symbols, index.suffix(step), index.next(step));
        let (shared, rest) = (context.string(&symbols[suffix..next]), context.string(&symbols[next..]));
        let (number, c) = (context.index(suffix), context.symbol(symbols[next]));
        match step.change {
            Growth::Walk => {
                scene.say(tag::WALK, format!("Suffix {number} is {}.", context.string(&symbols[suffix..])));
                scene.add(if next == suffix {
                    format!("No edge from the root begins with {c}.")
                } else {
                    format!("We follow it from the root. The tree has {shared} already, but no {c} after that.")
                });
            }
            Growth::Leaf => scene.say(
                explain::tag::LEAF,
                format!(
                    "We stopped at a node. So the rest, {rest}, becomes a new edge from there. Its leaf holds the \
                     position of the suffix, {number}."
                ),
            ),
            Growth::Split => {
                let other =
                    context.symbol(symbols[index.tree.start(NodeId::numbered(step.size as usize)) + next - suffix]);
                scene.say(
                    explain::tag::SPLIT,
                    format!(
                        "We stopped inside an edge. After {shared}, the edge goes on with {other}, but this suffix \
                         with {c}. So a new node splits the edge there. The rest, {rest}, becomes an edge to leaf \
                         {number}."
                    ),
                );
            }
            _ => scene.say(
                Tag::BEGIN,
                format!(
                    "Every substring is a prefix of some suffix. So a tree of all the suffixes can find any pattern. \
                     {}, which occurs nowhere else. Then no suffix is a prefix of another, and \
                     each ends at a leaf of its own.",
                    context.end_marker_comes()
                ),
            ),
        }
        if next == context.n() && next > suffix && step.change != Growth::Walk {
            scene.add("Without the end marker this suffix would have no leaf.");
        }
    }
}
