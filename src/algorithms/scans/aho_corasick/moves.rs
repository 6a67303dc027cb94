//! Following Aho-Corasick's automaton by hand.

use std::iter::successors;

use super::build::AhoCorasick;
use super::explain_trie::{Focus, TrieSoFar};
use super::search::TrieHead;
use crate::base::english::{capitalised, list};
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{Cell, Figure, Move, Moves, QuestionContent};
use crate::model::scene::{Context, Picture, Role};
use crate::model::text::Symbol;
use crate::model::trace::{Action, Moment};
use crate::model::tree::NodeId;

const METHOD: &str = "If the node has an edge for the symbol, take it. If not, follow the node's failure link, and keep \
                      the symbol for the next move. The root stays where it is.";

impl AhoCorasick {
    fn next_node(&self, from: NodeId, symbol: Symbol, context: &Context) -> QuestionContent {
        let (tree, c, here) = (&self.trie.tree, context.symbol(symbol), self.named(from, context));
        let (child, link) = (tree.child(from, symbol), tree.link(from));
        let prompt = format!(
            "The search is at {here}, and the next text symbol is {c}. Which node comes next? Take one edge, or follow \
             just one failure link. Without either, it stays at the root."
        );
        let reason = match child {
            Some(child) => {
                format!("{} has an edge for {c}, which leads to {}.", capitalised(&here), self.named(child, context))
            }
            None if from == NodeId::ROOT => {
                format!("The root has no edge for {c}, and no failure link. So the search stays there.")
            }
            None => format!(
                "{} has no edge for {c}. Its failure link leads to {}.",
                capitalised(&here),
                self.named(link, context)
            ),
        };
        let mut wrong_answers = Vec::new();
        if child.is_none() {
            wrong_answers.push(Mistake::RootForLink.gives(0usize, "a suffix of what has matched is still in the trie"));
            wrong_answers
                .push(Mistake::ParentForLink.gives(tree.parent(from).index(), "a link drops symbols from the left"));
        }
        let against = |node: NodeId| {
            let string = match node {
                NodeId::ROOT => "Node 0 is the root.".into(),
                _ => format!("Node {} stands for {}.", node.index(), context.string(tree.path(node))),
            };
            let edge = if child.is_some() { "has an edge" } else { "has no edge" };
            let so = if child.is_some() {
                "so it takes that edge"
            } else {
                "so it goes by the longest proper suffix in the trie"
            };
            (node.index().into(), format!("{string} But the search is at {here}, which {edge} for {c}, {so}."))
        };
        let content = QuestionContent::new(
            prompt,
            child.unwrap_or(link).index(),
            format!("Does {here} have an edge for {c}?"),
            wrong_answers,
        );
        let content = QuestionContent { refutations: tree.ids().map(against).collect(), ..content };
        content
            .with_evidence(format!("The nodes are numbered from 0 to {}.", tree.size() - 1))
            .because(reason)
            .with_method(METHOD)
    }

    /// `None` if no pattern ends at this node.
    fn outputs(&self, node: NodeId, context: &Context) -> Option<QuestionContent> {
        let ends =
            successors(Some(node), |it| self.output[it.index()]).filter(|&it| !self.trie.words_at(it).is_empty());
        let names = Vec::from_iter(ends.map(|end| context.string(self.trie.tree.path(end))));
        let (here, string) = (self.named(node, context), context.string(self.trie.tree.path(node)));
        let prompt = format!("The search has come to {here}. How many different patterns end at this text position?");
        let own = usize::from(!self.trie.words_at(node).is_empty());
        let slip = Mistake::OutputLinksMissed.gives(own, "each suffix that is a pattern counts");
        let evidence = format!("{string} ends with {}, and with no other pattern.", list(&names, "and"));
        let content =
            QuestionContent::new(prompt, names.len(), format!("Which suffixes of {string} are patterns?"), vec![slip]);
        let method = "Count the node itself if it is marked (●), and each node along its output links.";
        (!names.is_empty()).then(|| content.because(method).with_method(method).with_evidence(evidence))
    }
}

impl Moves for AhoCorasick {
    fn search_moves(&self, moment: &Moment<Self>, before: &Figure, context: &Context) -> Vec<Move> {
        let (tree, TrieHead { read, node, .. }) = (&self.trie.tree, moment.state);
        // A leaf makes no comparison, so there the shift is the first step.
        if !matches!((moment.action, tree.is_leaf(node)), (Action::Compare(_), _) | (Action::Shift(_), true)) {
            return Vec::new();
        }
        let at = |node| {
            let picture = self.drawn(Focus { here: Some(node), ..Focus::default() }, self.whole(), context);
            let mut figure = Figure { picture: Some(picture), tables: Vec::new(), ..before.clone() };
            // The trie stands for all the patterns.
            figure.strip.lanes.remove(&Role::Pattern);
            figure.reading(read)
        };
        let symbol = context.input.text.at(read);
        let mut moves = vec![Move::new(Kind::NextState, self.next_node(node, symbol, context), at(node))];
        if let Some(child) = tree.child(node, symbol) {
            moves.extend(self.outputs(child, context).map(|content| Move::new(Kind::Matches, content, at(child))));
        }
        moves
    }

    fn table_aid(&self, _: &dyn Fn(Cell) -> bool, context: &Context) -> Option<Picture> {
        Some(self.drawn(Focus::default(), TrieSoFar { failures: 0, outputs: 0, ..self.whole() }, context))
    }
}
