//! Draws a tree from the top down, with its links as arrows.
//!
//! ```text
//!        (0)
//!   ╭─────┴─────╮
//!   │h          │s
//!  (1)◀╌╌╌╌╮   (3)
//!          ╎    │h
//!          ╰╌╌╌(4)
//! ```

use std::ops::Range;

use super::route::{Bearing, Crossing, LineWeight, Route, Stop};
use super::spacing::Spacing;
use crate::base::stand_in::width;
use crate::model::scene::diagram::{Arrow, Marker, TreeDiagram};
use crate::model::scene::{Canvas, Size, Tone};

/// The columns on either side, where links can pass.
const MARGIN: usize = 2;
const WIDEST_GAP: usize = 8;
/// A link that is not in use is left out if it would cross more lines, or go a longer way round.
const MOST_CROSSINGS: usize = 2;
const LONGEST_DETOUR: usize = 12;

pub struct TopDown<'a> {
    tree: &'a TreeDiagram,
    /// Of each node's middle.
    columns: Vec<usize>,
    /// Of each level's nodes.
    rows: Vec<usize>,
    /// Without the heading.
    bounds: Size,
}

impl<'a> TopDown<'a> {
    pub fn new(tree: &'a TreeDiagram, spacing: Spacing) -> Self {
        Self::with_gap(tree, spacing, if spacing == Spacing::Loose { 2 } else { 1 })
    }

    /// With its subtrees as far apart as `room` allows, since links need the way between them.
    pub fn spread(tree: &'a TreeDiagram, spacing: Spacing, room: usize) -> Self {
        let widest = if spacing == Spacing::Loose { WIDEST_GAP } else { WIDEST_GAP - 2 };
        let mut wider = (2..=widest).rev().map(|gap| Self::with_gap(tree, spacing, gap));
        wider.find(|it| it.bounds.width <= room).unwrap_or_else(|| Self::new(tree, spacing))
    }

    fn with_gap(tree: &'a TreeDiagram, spacing: Spacing, gap: usize) -> Self {
        let columns = tree.columns(gap);
        let mut branches = vec![false; tree.levels()];
        tree.nodes.iter().for_each(|node| branches[node.level] |= node.children.len() > 1);
        let mut rows = vec![0];
        for &branches in &branches[..branches.len() - 1] {
            let step = 2 + usize::from(branches) + usize::from(spacing == Spacing::Loose);
            rows.push(rows[rows.len() - 1] + step);
        }
        // The last row is for captions.
        let bounds = Size::new(columns.width + 2 * MARGIN, rows[rows.len() - 1] + 2);
        Self { tree, columns: columns.of_nodes.iter().map(|x| x + MARGIN).collect(), rows, bounds }
    }

    pub fn size(&self) -> Size {
        let heading = self.tree.heading.size();
        Size::new(self.bounds.width.max(heading.width), self.bounds.height + heading.height)
    }

    /// `None` if the link in use finds no way.
    pub fn draw(&self) -> Option<Canvas> {
        let mut canvas = Canvas::default();
        for index in 0..self.tree.nodes.len() {
            self.node(&mut canvas, index);
            self.edges_from(&mut canvas, index);
        }
        // Short links are the least likely to tangle.
        let mut links = self.tree.links.clone();
        links.sort_by_key(|link| (!link.is_in_use, self.columns[link.from].abs_diff(self.columns[link.to])));
        for link in links {
            let is_tidy = |route: &Route| route.crossings <= MOST_CROSSINGS && route.detour() <= LONGEST_DETOUR;
            let tidy = self.route(&canvas, link, Crossing::UprightEdges).filter(is_tidy);
            if link.is_in_use {
                tidy.or_else(|| self.route(&canvas, link, Crossing::Any))?.draw(&mut canvas, &LineWeight::LINK_IN_USE);
            } else if let Some(route) = tidy {
                route.draw(&mut canvas, &LineWeight::LINK);
            }
        }
        Some(canvas.under(self.tree.heading.clone()))
    }

    /// The columns and the row of a node, with its markers.
    fn extent(&self, index: usize) -> (Range<usize>, usize) {
        let entry = &self.tree.nodes[index];
        let left = self.columns[index] - entry.left_of_middle();
        (left - entry.node.markers.len()..left + width(&entry.node.glyph()), self.rows[entry.level])
    }

    fn node(&self, canvas: &mut Canvas, index: usize) {
        let (node, (columns, y)) = (&self.tree.nodes[index].node, self.extent(index));
        canvas.put(columns.start, y, &(node.marker_glyphs() + &node.glyph()), node.tone);
        if let Some(caption) = &node.caption {
            let tone = if node.tone == Tone::Lit { Tone::Heading } else { node.tone };
            canvas.put(self.columns[index] - width(caption.text()) / 2, y + 1, caption.text(), tone);
        }
        if node.markers.contains(&Marker::Here) {
            canvas.focus = (columns.end, y);
        }
    }

    fn edges_from(&self, canvas: &mut Canvas, index: usize) {
        let (parent, middle) = (&self.tree.nodes[index], self.columns[index]);
        let top = self.rows[parent.level] + 1;
        for &child in &parent.children {
            let (node, x) = (&self.tree.nodes[child], self.columns[child]);
            let rows = top..self.rows[node.level];
            for y in rows.clone() {
                canvas.put(x, y, "│", if node.is_on_path { Tone::Matched } else { Tone::Dim });
            }
            let label_row = top + rows.len() / 2;
            node.label.iter().fold(x + 1, |x, span| canvas.put(x, label_row, &span.text, span.tone));
        }
        let columns = Vec::from_iter(parent.children.iter().map(|&child| self.columns[child]));
        let [first, .., last] = columns[..] else { return };
        let taken = parent.children.iter().find(|&&child| self.tree.nodes[child].is_on_path);
        let path = taken.map_or(0..0, |&child| self.columns[child].min(middle)..self.columns[child].max(middle) + 1);
        for x in first..=last {
            let glyph = match (x == middle, columns.contains(&x)) {
                _ if x == first => "╭",
                _ if x == last => "╮",
                (true, true) => "┼",
                (true, false) => "┴",
                (false, true) => "┬",
                (false, false) => "─",
            };
            canvas.put(x, top, glyph, if path.contains(&x) { Tone::Matched } else { Tone::Dim });
        }
    }

    fn route(&self, canvas: &Canvas, link: Arrow, crossing: Crossing) -> Option<Route> {
        let ((from, from_row), (to, to_row)) = (self.extent(link.from), self.extent(link.to));
        let starts = [
            Stop::new(from.start.saturating_sub(1), from_row, Bearing::Left),
            Stop::new(from.end, from_row, Bearing::Right),
        ];
        let ends = [
            Stop::new(to.start.saturating_sub(1), to_row, Bearing::Right),
            Stop::new(to.end, to_row, Bearing::Left),
            Stop::new(self.columns[link.to], to_row + 1, Bearing::Up),
        ];
        Route::find(canvas, self.bounds, &starts, &ends, crossing)
    }
}
