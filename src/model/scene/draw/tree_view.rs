//! A tree as it stood at one step: which nodes are there, and what their edges say.

use std::iter::successors;

use super::links::Links;
use crate::model::scene::diagram::{Arrow, Marker, Node, TreeDiagram, TreeNode};
use crate::model::scene::{Canvas, Context, Span, Tone};
use crate::model::tree::{NodeId, Point, Tree};

/// Of a larger tree, only the surroundings of the point in play are shown.
pub const WHOLE_TREE: usize = 600;
const LEVELS_ABOVE: usize = 5;
const LONGEST_LABEL: usize = 14;

pub struct TreeView<'a> {
    pub tree: &'a Tree,
    /// An edge passes through the nodes that do not `exist` at this step.
    pub exists: &'a dyn Fn(NodeId) -> bool,
    pub size: usize,
    /// Edges end here, while the text is still being read.
    pub read: usize,
    pub node: &'a dyn Fn(NodeId) -> Node,
    /// The path to here is lit, and `▸` marks its end.
    pub point: Option<Point>,
    /// The first kind is drawn as arrows. Of the others, only a link in use is.
    pub links: Vec<Links>,
}

impl TreeView<'_> {
    pub(super) fn is_whole(&self) -> bool {
        self.size <= WHOLE_TREE
    }

    /// The first node that exists on the way down from `node`. A node made by a split has the same
    /// start as the child whose edge it split.
    pub(super) fn existing(&self, node: NodeId) -> Option<NodeId> {
        let onwards =
            |&node: &NodeId| self.tree.children(node).find(|&child| self.tree.start(child) == self.tree.start(node));
        successors(Some(node), onwards).find(|&node| (self.exists)(node))
    }

    pub(super) fn children(&self, node: NodeId, context: &Context) -> Vec<NodeId> {
        let mut children: Vec<NodeId> = self.tree.children(node).filter_map(|child| self.existing(child)).collect();
        let first = |child| self.tree.path(child)[self.tree.depth(node)];
        children.sort_by(|&a, &b| context.input.alphabet.order(first(a), first(b)));
        children
    }

    /// The nodes from the point upwards.
    pub(super) fn path(&self) -> Vec<NodeId> {
        let end = self.existing(self.point.map_or(NodeId::ROOT, |point| point.node));
        let upwards = successors(end, |&node| (node != NodeId::ROOT).then(|| self.tree.parent(node)));
        let most = if self.is_whole() { WHOLE_TREE } else { LEVELS_ABOVE };
        upwards.filter(|&node| (self.exists)(node)).take(most).collect()
    }

    /// The node, marked if the point is at it.
    pub(super) fn marked(&self, id: NodeId, path: &[NodeId]) -> Node {
        let mut node = (self.node)(id);
        if path.first() == Some(&id) && self.point.is_some_and(|point| point.matched == self.tree.depth(id)) {
            node.markers.insert(0, Marker::Here);
            node.tone = Tone::Lit;
        }
        node
    }

    /// The label of the edge into `node`, which starts at the depth `from`.
    pub(super) fn label(&self, node: NodeId, from: usize, path: &[NodeId], context: &Context) -> Vec<Span> {
        let lit = if path.contains(&node) { self.point.map_or(0, |point| point.matched) } else { 0 };
        let to = self.tree.depth(node).min(self.read - self.tree.start(node));
        let mut depths: Vec<usize> = if to <= from + LONGEST_LABEL {
            (from..to).collect()
        } else {
            (from..from + 6).chain(lit.saturating_sub(3)..lit + 3).chain(to - 2..to).collect()
        };
        depths.retain(|depth| (from..to).contains(depth));
        depths.sort_unstable();
        depths.dedup();
        let (mut label, mut expected) = (Vec::new(), from);
        for depth in depths {
            label.extend((depth > expected).then(|| Span::new("…", Tone::Dim)));
            let tone = if depth < lit { Tone::Matched } else { Tone::Plain };
            label.push(Span::new(context.show(self.tree.path(node)[depth]), tone));
            expected = depth + 1;
            label.extend((expected == lit && lit < self.tree.depth(node)).then(|| Span::new("▸", Tone::Lit)));
        }
        label
    }

    pub(super) fn heading(&self) -> Canvas {
        let mut heading = Canvas::default();
        self.links.iter().for_each(|links| links.list(&mut heading, |node| (self.node)(node).name));
        heading
    }

    pub(super) fn diagram(&self, context: &Context) -> TreeDiagram {
        let (path, mut ids, mut nodes) = (self.path(), Vec::new(), Vec::<TreeNode>::new());
        let mut waiting: Vec<(NodeId, Option<usize>)> = vec![(NodeId::ROOT, None)];
        while let Some((id, parent)) = waiting.pop() {
            let (index, from) = (nodes.len(), parent.map_or(0, |parent| self.tree.depth(ids[parent])));
            parent.into_iter().for_each(|parent| nodes[parent].children.push(index));
            nodes.push(TreeNode {
                node: self.marked(id, &path),
                children: Vec::new(),
                level: parent.map_or(0, |parent| nodes[parent].level + 1),
                label: self.label(id, from, &path, context),
                is_on_path: path.contains(&id),
            });
            ids.push(id);
            waiting.extend(self.children(id, context).into_iter().rev().map(|child| (child, Some(index))));
        }
        TreeDiagram { nodes, links: self.arrows(&ids), heading: self.heading() }
    }

    /// One arrow for each pair of nodes, since an output link often runs beside a failure link.
    fn arrows(&self, ids: &[NodeId]) -> Vec<Arrow> {
        let index = |node| ids.iter().position(|&id| id == node);
        let mut arrows: Vec<Arrow> = Vec::new();
        for (kind, links) in self.links.iter().enumerate() {
            for link in links.links.iter().filter(|link| kind == 0 || link.is_in_use) {
                if let (Some(from), Some(to)) = (index(link.from), index(link.to)) {
                    arrows.retain(|arrow| (arrow.from, arrow.to) != (from, to));
                    arrows.push(Arrow { from, to, is_in_use: link.is_in_use });
                }
            }
        }
        arrows
    }
}
