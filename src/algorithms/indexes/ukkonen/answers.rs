//! Ukkonen's construction in an exam: what each symbol leaves waiting, and the edges that it splits.

use super::build::Ukkonen;
use crate::algorithms::indexes::lookup::answers::IndexAnswers;
use crate::algorithms::indexes::suffix_tree::answers::SPLITS;
use crate::algorithms::indexes::suffix_tree::growing::{Growth, SuffixTree, TreeStep};
use crate::base::english::count;
use crate::model::card::Kind;
use crate::model::question::{Line, LineKey, RightEntry, Work};
use crate::model::scene::Context;

const REMAINDER: LineKey = LineKey::Named("remainder");

impl IndexAnswers for SuffixTree<Ukkonen> {
    fn building_lines(&self, building: &[TreeStep], context: &Context) -> Vec<Line> {
        let (mut remainders, mut splits, mut waiting) = (Vec::new(), Vec::new(), 0);
        for (position, phase) in building.split(|step| step.change == Growth::Read).skip(1).enumerate() {
            let times = |change| phase.iter().filter(|step| step.change == change).count();
            let (split, leaves) = (times(Growth::Split), times(Growth::Split) + times(Growth::Leaf));
            waiting = waiting + 1 - leaves;
            let sentence = match &self.tree.symbols[position + 1 - waiting..=position] {
                [] => format!("{} has not occurred before.", context.symbol(self.tree.symbols[position])),
                suffix => format!("The longest suffix that has occurred before is {}.", context.string(suffix)),
            };
            remainders.push(RightEntry::said(waiting, sentence));
            let sentence = format!("Rule 2 adds {} here, and {split} inside an edge.", count(leaves, "leaf"));
            splits.push(RightEntry::said(split, sentence));
        }
        let how_many_wait = "Build the suffix tree on paper by Ukkonen's method, with the end marker $. When each symbol \
                             has been dealt with, how many suffixes still have no leaf?";
        vec![
            Line::boxes(REMAINDER, Kind::ExtensionRule, how_many_wait, self.heads(context), remainders),
            Line::boxes(
                SPLITS,
                Kind::ExtensionRule,
                "How many edges does each symbol split?",
                self.heads(context),
                splits,
            ),
        ]
    }

    fn own_size(&self, work: &Work) -> Option<usize> {
        self.size_by_splits(work)
    }
}
