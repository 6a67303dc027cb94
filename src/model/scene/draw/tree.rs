//! Draws a tree from left to right, one row for each leaf. That is its smallest form, and the only one
//! for a large tree.

use super::tree_view::{TreeView, WHOLE_TREE};
use crate::base::english::grouped;
use crate::model::scene::diagram::{Caption, Diagram};
use crate::model::scene::{Canvas, Context, Picture, Tone};
use crate::model::tree::NodeId;

/// How many children of one node are shown in a large tree.
const SIBLINGS: usize = 40;

struct Branch {
    /// Or the number of siblings that are left out.
    node: Result<NodeId, usize>,
    x: usize,
    joint: &'static str,
    /// The depth of the parent.
    from: usize,
}

/// A kind of node that a page draws in another way than a terminal does.
#[derive(Clone, Copy)]
pub enum NodeMark {
    Ending,
    Leaf,
}

pub struct TreeTitle {
    pub name: &'static str,
    /// A kind of node, and what it means.
    pub legend: Option<(NodeMark, &'static str)>,
    /// What follows those, with its own separators.
    pub rest: String,
}

impl NodeMark {
    fn in_characters(self) -> &'static str {
        match self {
            Self::Ending => "●",
            Self::Leaf => "[i]",
        }
    }

    fn as_drawn(self) -> &'static str {
        match self {
            Self::Ending => "double circle:",
            Self::Leaf => "box i:",
        }
    }
}

impl TreeTitle {
    fn with(&self, name_of: fn(NodeMark) -> &'static str) -> String {
        match self.legend {
            Some((mark, meaning)) => format!("{} · {} {meaning}{}", self.name, name_of(mark), self.rest),
            None => format!("{}{}", self.name, self.rest),
        }
    }
}

impl TreeView<'_> {
    pub fn picture(&self, title: TreeTitle, context: &Context) -> Picture {
        let canvas = self.listing(context).under(self.heading());
        if !self.is_whole() {
            return Picture::plain(title.with(NodeMark::in_characters), canvas);
        }
        let diagram = Some(Diagram::Tree(self.diagram(context)));
        Picture {
            kept_width: 0,
            title: title.with(NodeMark::in_characters),
            drawn_title: title.with(NodeMark::as_drawn),
            canvas,
            diagram,
        }
    }

    fn listing(&self, context: &Context) -> Canvas {
        let (whole, path) = (self.is_whole(), self.path());
        let top = path.last().copied().unwrap_or(NodeId::ROOT);

        let mut canvas = Canvas::default();
        canvas.cropped = !whole;
        let mut y = 0;
        let mut waiting = vec![Branch {
            node: Ok(top),
            x: 0,
            joint: if top == NodeId::ROOT { "" } else { "…" },
            from: self.tree.depth(top),
        }];
        while let Some(Branch { node, x, joint, from }) = waiting.pop() {
            if joint.starts_with(['├', '└']) {
                y += 1;
                let gaps: Vec<usize> = (0..y).rev().take_while(|&above| canvas.glyph(x, above).is_none()).collect();
                gaps.into_iter().for_each(|above| _ = canvas.put(x, above, "│", Tone::Dim));
            }
            let on_path = node.is_ok_and(|node| path.contains(&node));
            let mut x = canvas.put(x, y, joint, if on_path { Tone::Matched } else { Tone::Dim });
            let node = match node {
                Ok(node) => node,
                Err(more) => {
                    canvas.put(x, y, &format!("… {} more", grouped(more)), Tone::Dim);
                    continue;
                }
            };
            let label = self.label(node, from, &path, context);
            x = label.iter().fold(x, |x, span| canvas.put(x, y, &span.text, span.tone));
            x = canvas.put(x, y, if label.is_empty() { "" } else { "─" }, Tone::Dim);
            let look = self.marked(node, &path);
            let caption = match &look.caption {
                Some(Caption::New) => " ◀ new".into(),
                Some(caption) => format!(" {}", caption.text()),
                None => String::new(),
            };
            x = canvas.put(x, y, &(look.marker_glyphs() + &look.glyph() + &caption), look.tone);
            if self.point.is_some() && path.first() == Some(&node) {
                canvas.focus = (x, y);
            }
            if whole || on_path {
                self.queue(&mut waiting, node, x, &path, context);
            } else if self.tree.children(node).any(|child| self.existing(child).is_some()) {
                canvas.put(x, y, "─…", Tone::Dim);
            }
        }
        canvas
    }

    fn queue(&self, waiting: &mut Vec<Branch>, node: NodeId, x: usize, path: &[NodeId], context: &Context) {
        let children = self.children(node, context);
        let most = if self.is_whole() { WHOLE_TREE } else { SIBLINGS };
        let first = children.iter().position(|child| path.contains(child)).unwrap_or(0).saturating_sub(most / 2);
        let end = children.len().min(first + most);
        let left_out = |more: usize| (more > 0).then_some(Err(more));
        let shown = left_out(first).into_iter().chain(children[first..end].iter().copied().map(Ok));
        let shown: Vec<_> = shown.chain(left_out(children.len() - end)).collect();
        for (number, &child) in shown.iter().enumerate().rev() {
            let joint = match (number == 0, number + 1 == shown.len()) {
                (true, true) => "─",
                (true, false) => "┬─",
                (false, false) => "├─",
                (false, true) => "└─",
            };
            waiting.push(Branch { node: child, x, joint, from: self.tree.depth(node) });
        }
    }
}
