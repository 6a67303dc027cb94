//! A tree from the top down.
//!
//! Each subtree has columns of its own, and a parent stands midway between its first and its last child. Layouts
//! that tuck one subtree under another are narrower, but they leave no way through for links.

use super::node::{Caption, Node};
use crate::base::stand_in::width;
use crate::model::scene::canvas::{Canvas, Span, Tone};

#[derive(Clone)]
pub struct TreeDiagram {
    /// The root first, and each node before its children, which are in order from the left.
    pub nodes: Vec<TreeNode>,
    pub links: Vec<Arrow>,
    /// Lists the links, since not all of them may be drawn.
    pub heading: Canvas,
}

#[derive(Clone)]
pub struct TreeNode {
    pub node: Node,
    pub children: Vec<usize>,
    pub level: usize,
    /// On the edge into it. A lit span is the marker of a point inside the edge.
    pub label: Vec<Span>,
    pub is_on_path: bool,
}

/// A suffix link, a failure link or an output link, between two of the diagram's nodes.
#[derive(Clone, Copy)]
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub is_in_use: bool,
}

/// Where the nodes stand, in the widths of characters.
pub struct NodeColumns {
    /// The column of each node's middle.
    pub of_nodes: Vec<usize>,
    pub width: usize,
}

impl TreeNode {
    /// How many columns of its glyph are left of the edge into it.
    pub fn left_of_middle(&self) -> usize {
        width(&self.node.name).div_ceil(2)
    }

    /// The columns that it needs on either side of its middle. Markers get theirs at every step, so that
    /// nothing moves when they do.
    fn reach(&self) -> (usize, usize) {
        let caption = match &self.node.caption {
            Some(Caption::Word(word)) => width(word),
            _ => 0,
        };
        let label: usize = self.label.iter().filter(|span| span.tone != Tone::Lit).map(|span| width(&span.text)).sum();
        let left = self.left_of_middle();
        let right = width(&self.node.glyph()) - left;
        ((left + 1).max(caption / 2), right.max(label).max(caption / 2))
    }
}

impl TreeDiagram {
    pub fn levels(&self) -> usize {
        1 + self.nodes.iter().map(|it| it.level).max().unwrap_or(0)
    }

    /// `gap` columns are left between two subtrees.
    pub fn columns(&self, gap: usize) -> NodeColumns {
        // From the leaves up: each subtree's width, and where its root and its first child's subtree lie within it.
        let size = self.nodes.len();
        let (mut widths, mut middles, mut indents) = (vec![0; size], vec![0; size], vec![0; size]);
        for (index, node) in self.nodes.iter().enumerate().rev() {
            let below = node.children.iter().map(|&child| widths[child] + gap).sum::<usize>().saturating_sub(gap);
            let midway = match (node.children.first(), node.children.last()) {
                (Some(&first), Some(&last)) => usize::midpoint(middles[first], below - widths[last] + middles[last]),
                _ => 0,
            };
            let (left, right) = node.reach();
            indents[index] = left.saturating_sub(midway);
            middles[index] = indents[index] + midway;
            widths[index] = (indents[index] + below).max(middles[index] + right + 1);
        }
        // From the root down: where each subtree starts.
        let mut starts = vec![0; size];
        for (index, node) in self.nodes.iter().enumerate() {
            let mut start = starts[index] + indents[index];
            for &child in &node.children {
                starts[child] = start;
                start += widths[child] + gap;
            }
        }
        NodeColumns {
            of_nodes: starts.iter().zip(middles).map(|(start, middle)| start + middle).collect(),
            width: widths[0],
        }
    }
}
