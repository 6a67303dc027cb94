//! Questions on the two tries, and the mistakes that students make.

use std::ops::Range;

use super::build::{Trie, TrieStep};
use crate::algorithms::indexes::lookup::explain::ExplainIndex;
use crate::algorithms::indexes::lookup::search::{Lookup, TextIndex};
use crate::base::english::{count, some_of};
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{QuestionContent, Questions, TreeFigure};
use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::trace::{Action, Moment};

impl Questions for Lookup<Trie> {
    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        let (Kind::Tree, Action::Start) = (kind, moment.action) else { return None };
        let (trie, nodes) = (&self.index, self.index.tree().size());
        let ends = trie.tree().ids().filter(|&node| !trie.finished().words_at(node).is_empty()).count();
        let mut wrong_answers = vec![
            Mistake::RootNotCounted.gives(nodes - 1, "it is a node too"),
            Mistake::NodeForWordEnd.gives(nodes + ends, "an end is only a mark"),
        ];
        wrong_answers.push(match trie.compressed {
            None => Mistake::NoSharedPrefixes.gives(
                1 + trie.words.iter().map(|word| word.len()).sum::<usize>(),
                "words with a common prefix share nodes",
            ),
            Some(_) => Mistake::ChainsNotMerged.gives(trie.plain.tree.size(), "that is the plain trie's count"),
        });
        let others = trie.tree().ids().skip(1).map(|node| context.string(trie.tree().path(node)));
        let reason = format!("There are {nodes}: the root, and the nodes for {}.", some_of(others, nodes - 1, 14));
        let prompt = format!("How many nodes does the {} of these words have?", context.card.name.to_lowercase());
        let leaves = trie.tree().ids().filter(|&node| trie.tree().is_leaf(node)).count();
        let evidence =
            format!("There is the root, {}, and {} between.", count(leaves, "leaf"), count(nodes - 1 - leaves, "node"));
        let content =
            QuestionContent::new(prompt, nodes, "Sort the words, and see which prefixes they share.", wrong_answers);
        let head_start = format!("It has {}.", count(leaves, "leaf"));
        Some(
            QuestionContent { head_start, ..content }
                .because(reason)
                .with_evidence(evidence)
                .with_cue(trie.words.len()),
        )
    }

    fn tree_question(&self, steps: &[TrieStep], context: &Context) -> Option<QuestionContent> {
        let trie = &self.index;
        let number = word_begun(steps)?;
        let word_of = |range: &Range<usize>| &trie.plain.tree.symbols[range.clone()];
        let word = word_of(&trie.words[number]);
        let earlier = trie.words[..number].iter().map(word_of);
        let shared_with = |other: &[Symbol]| word.iter().zip(other).take_while(|(a, b)| a == b).count();
        let nearest = earlier.clone().max_by_key(|other| shared_with(other))?;
        let shared = shared_with(nearest);
        let (name, earlier) = (context.string(word), some_of(earlier.map(|it| context.string(it)), number, 10));
        let evidence = match shared {
            0 => format!("No earlier word begins with {}.", context.symbol(word[0])),
            _ => format!(
                "The longest prefix that {name} shares is {}, with {}.",
                context.string(&word[..shared]),
                context.string(nearest)
            ),
        };
        let (lead, hint) = (
            format!("The tree holds {earlier}. Now {name} is added."),
            format!("Follow {name} from the root, as far as you can."),
        );
        let content = if trie.compressed.is_none() {
            let slip = Mistake::NoSharedPrefixes.gives(word.len(), "words with a common prefix share nodes");
            let reason = format!(
                "Of its {}, the tree has {shared} already. Each of the others needs a node.",
                count(word.len(), "symbol")
            );
            QuestionContent::new(
                format!("{lead} How many new nodes does that make?"),
                word.len() - shared,
                hint,
                vec![slip],
            )
            .because(reason)
        } else {
            let prompt =
                format!("{lead} Its path leaves the tree at a node, or splits an edge. After how many symbols?");
            let slip = Mistake::MismatchInLength.gives(shared + 1, "that symbol is the first on the new edge");
            let reason = format!(
                "The tree has {} of it already. The rest, {}, is a new edge.",
                count(shared, "symbol"),
                context.string(word.get(shared..).filter(|rest| !rest.is_empty())?)
            );
            QuestionContent::new(prompt, shared, hint, vec![slip]).because(reason)
        };
        Some(content.with_evidence(evidence).with_cue(word.len()))
    }

    fn tree_figure(&self, steps: &[TrieStep], context: &Context) -> Option<TreeFigure> {
        let earlier = self.index.of_first_words(word_begun(steps)?, context.input);
        Some(TreeFigure { picture: earlier.drawn(None, &|_| false, context), is_needed: false })
    }
}

/// The number of the word whose first symbol is the last of `steps`, unless it is the first word.
pub fn word_begun(steps: &[TrieStep]) -> Option<usize> {
    match steps {
        [.., TrieStep::Mark { .. }, TrieStep::Symbol { word, .. }] => Some(*word as usize),
        _ => None,
    }
}
