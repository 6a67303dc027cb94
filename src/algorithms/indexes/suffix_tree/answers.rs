//! A suffix tree in an exam: where each suffix leaves the tree, and whether it splits an edge there.

use std::collections::BTreeSet;

use super::build::SuffixBySuffix;
use super::growing::{Growth, SuffixTree, TreeStep};
use crate::algorithms::indexes::lookup::answers::{IndexAnswers, sum};
use crate::model::card::Kind;
use crate::model::question::{Following, Heads, Line, LineKey, RightEntry, Work, following};
use crate::model::scene::{Context, Row, Table};

const SHARED: LineKey = LineKey::Named("in the tree");
pub const SPLITS: LineKey = LineKey::Named("splits");

impl<C> SuffixTree<C> {
    /// The text with its end marker.
    pub fn heads(&self, context: &Context) -> Heads {
        let symbols = self.tree.symbols.iter().map(|&symbol| context.value(symbol));
        Heads::Table(Table::new("", "position", 0..self.tree.symbols.len(), vec![Row::named("text", "text", symbols)]))
    }

    /// The root, a leaf for each suffix, and a node for each of the student's splits.
    pub fn size_by_splits(&self, work: &Work) -> Option<usize> {
        Some(1 + self.tree.symbols.len() + sum(SPLITS, work)?)
    }
}

impl IndexAnswers for SuffixTree<SuffixBySuffix> {
    fn building_lines(&self, building: &[TreeStep], context: &Context) -> Vec<Line> {
        let walks =
            Vec::from_iter(building.iter().filter(|step| step.change == Growth::Walk).map(|step| self.walk(step)));
        let shared = walks.iter().filter_map(|walk| RightEntry::asked(walk.how_far("", context), 0, 0));
        let splits = walks.iter().map(|walk| match walk.where_it_stops(context) {
            Some(content) => RightEntry::said(usize::from(walk.last_node < walk.length), content.evidence),
            None => RightEntry::said(0, "This suffix leaves the tree at the root."),
        });
        let how_far = "Draw the suffix tree on paper. Add the end marker $, and then add the suffixes from the longest \
                       on. How many symbols of the suffix at each position does the tree have already?";
        let which_split = "Write 1 for each suffix that splits an edge, and 0 for each that leaves the tree at a node.";
        vec![
            Line::boxes(SHARED, Kind::Branch, how_far, self.heads(context), shared),
            Line::boxes(SPLITS, Kind::Branch, which_split, self.heads(context), splits),
        ]
    }

    fn own_size(&self, work: &Work) -> Option<usize> {
        self.size_by_splits(work)
    }

    /// A suffix that the student has followed to another point may end at a node or inside an edge.
    fn own_building(&self, key: LineKey, work: &Work) -> Option<Following> {
        let splits = |start: usize| {
            let symbols = &self.tree.symbols;
            let path = symbols.get(start..start + work.index(SHARED, start)?)?;
            let earlier = (0..start).filter_map(|other| symbols[other..].strip_prefix(path)?.first());
            Some(usize::from(!path.is_empty() && BTreeSet::from_iter(earlier).len() < 2))
        };
        following((key == SPLITS).then(|| (0..self.tree.symbols.len()).map(splits))?)
    }
}
