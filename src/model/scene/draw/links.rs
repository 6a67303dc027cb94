//! A tree's links of one kind, and the line that lists them above the tree.

use crate::model::scene::{Canvas, Tone};
use crate::model::tree::NodeId;

/// No more links than this are listed, so that the line fits 80 columns.
pub const MOST_LINKS: usize = 8;

#[derive(Clone, Copy)]
pub struct Link {
    pub from: NodeId,
    pub to: NodeId,
    pub is_in_use: bool,
}

pub struct Links {
    pub label: &'static str,
    pub links: Vec<Link>,
    /// Says what holds for the nodes that are not listed.
    pub remark: &'static str,
}

impl Links {
    /// Adds a line such as `suffix links  A→root  [B→C]`. Of many links, it keeps the one in use.
    pub fn list(&self, canvas: &mut Canvas, name: impl Fn(NodeId) -> String) {
        let in_use = self.links.iter().position(|link| link.is_in_use).unwrap_or(0);
        let y = canvas.height();
        let mut x = canvas.put(0, y, self.label, Tone::Dim);
        for link in self.links.iter().skip((in_use + 1).saturating_sub(MOST_LINKS)).take(MOST_LINKS) {
            let arrow = format!("{}→{}", name(link.from), name(link.to));
            x = match link.is_in_use {
                true => canvas.put(x + 2, y, &format!("[{arrow}]"), Tone::Lit),
                false => canvas.put(x + 2, y, &arrow, Tone::Plain),
            };
        }
        canvas.put(x + 2, y, if self.links.len() > MOST_LINKS { "… and more" } else { self.remark }, Tone::Dim);
    }
}
