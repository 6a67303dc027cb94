//! Building a suffix tree by hand: where each suffix leaves the tree.

use std::ops::Range;

use super::build::SuffixBySuffix;
use super::explain::ExplainConstruction;
use super::growing::{Growth, SuffixTree, TreeStep};
use crate::algorithms::indexes::lookup::moves::{IndexMoves, Walk};
use crate::model::card::Kind;
use crate::model::question::{Figure, Gesture, Move};
use crate::model::scene::{Context, Role, Strip, Tone};

impl<C: ExplainConstruction> SuffixTree<C> {
    /// The text with its end marker, and a bracket along the string that is added.
    pub fn strip_with(&self, added: Range<usize>, context: &Context) -> Strip {
        let mut strip = self.marked_text(added.clone(), context);
        strip.tone(&[Role::Text], added.end..self.tree.symbols.len(), Tone::Dim);
        strip.bracket("suffix", added, Tone::Known);
        strip
    }
}

impl SuffixTree<SuffixBySuffix> {
    /// The way of the suffix that this step has followed down.
    pub fn walk(&self, step: &TreeStep) -> Walk<'_> {
        let start = self.suffix(step);
        Walk {
            string: &self.tree.symbols[start..],
            length: self.next(step) - start,
            last_node: self.tree.depth(step.node),
        }
    }
}

impl IndexMoves for SuffixTree<SuffixBySuffix> {
    fn building_moves(&self, steps: &[TreeStep], context: &Context) -> Vec<Move> {
        let Some(step) = steps.last().filter(|step| step.change == Growth::Walk && step.size > 1) else {
            return Vec::new();
        };
        let (symbols, start) = (&self.tree.symbols, self.suffix(step));
        let walk = self.walk(step);
        let picture = Some(self.plain_picture(step.size as usize, symbols.len(), None, context));
        let figure = Figure { strip: self.strip_with(start..symbols.len(), context), picture, ..Figure::default() };
        let lead = format!("Suffix {}, {}, is added next.", context.index(start), context.string(walk.string));
        let gesture = Gesture::Measuring { lane: Role::Text, start };
        let mut moves = vec![Move::new(Kind::Branch, walk.how_far(&lead, context), figure.clone()).by(gesture)];
        moves.extend(walk.where_it_stops(context).map(|content| Move::new(Kind::Branch, content, figure)));
        moves
    }
}
