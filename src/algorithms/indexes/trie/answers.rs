//! A trie in an exam: how much of each word the tree has already, and the nodes that the word adds.

use super::build::{Trie, TrieStep};
use crate::algorithms::indexes::lookup::answers::{IndexAnswers, sum};
use crate::algorithms::indexes::lookup::moves::Walk;
use crate::algorithms::indexes::lookup::search::TextIndex;
use crate::model::card::Kind;
use crate::model::question::{Heads, Line, LineKey, RightEntry, Work};
use crate::model::scene::{Context, Table, Value};

const SHARED: LineKey = LineKey::Named("in the tree");

impl IndexAnswers for Trie {
    fn building_lines(&self, _: &[TrieStep], context: &Context) -> Vec<Line> {
        let word = |number: usize| &self.plain.tree.symbols[self.words[number].clone()];
        let later = 1..self.words.len();
        let entries = later.clone().filter_map(|number| {
            let earlier = self.of_first_words(number, context.input);
            RightEntry::asked(Walk::down(earlier.tree(), word(number)).how_far("", context), 0, 0)
        });
        let words = later.map(|number| Value::Text(context.abridged(word(number), context.n())));
        let prompt = format!(
            "Draw the {} of the text's words on paper, word by word. When each word is added, how many of its symbols \
             does the tree have already?",
            context.card.name.to_lowercase()
        );
        vec![Line::boxes(
            SHARED,
            Kind::Branch,
            prompt,
            Heads::Table(Table::new("", "word", words, Vec::new())),
            entries,
        )]
    }

    fn own_size(&self, work: &Work) -> Option<usize> {
        // Those answers do not tell where a compressed trie has its nodes.
        if self.compressed.is_some() {
            return Some(self.tree().size());
        }
        (1 + self.words.iter().map(|word| word.len()).sum::<usize>()).checked_sub(sum(SHARED, work)?)
    }
}
