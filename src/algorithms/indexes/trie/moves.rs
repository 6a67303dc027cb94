//! Building a trie by hand: where each word leaves the tree.

use super::build::{Trie, TrieStep};
use super::questions::word_begun;
use crate::algorithms::indexes::lookup::explain::ExplainIndex;
use crate::algorithms::indexes::lookup::moves::{IndexMoves, Walk};
use crate::algorithms::indexes::lookup::search::TextIndex;
use crate::model::card::Kind;
use crate::model::question::{Figure, Gesture, Move};
use crate::model::scene::{Context, Role, Tone};

impl IndexMoves for Trie {
    fn building_moves(&self, steps: &[TrieStep], context: &Context) -> Vec<Move> {
        let Some(number) = word_begun(steps) else { return Vec::new() };
        let (range, earlier) = (self.words[number].clone(), self.of_first_words(number, context.input));
        let walk = Walk::down(earlier.tree(), &self.plain.tree.symbols[range.clone()]);
        let mut strip = context.text_alone(range.clone(), range.start);
        strip.tone(&[Role::Text], range.end..context.n(), Tone::Dim);
        strip.bracket("word", range.clone(), Tone::Known);
        let figure = Figure { strip, picture: Some(earlier.drawn(None, &|_| false, context)), ..Figure::default() };
        let how_far = walk.how_far(&format!("The word {} is added next.", context.string(walk.string)), context);
        let gesture = Gesture::Measuring { lane: Role::Text, start: range.start };
        let mut moves = vec![Move::new(Kind::Branch, how_far, figure.clone()).by(gesture)];
        if self.compressed.is_some()
            && let Some(stop) = walk.where_it_stops(context)
        {
            moves.push(Move::new(Kind::Branch, stop, figure));
        }
        moves
    }
}
