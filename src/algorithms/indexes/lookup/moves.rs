//! What tries and suffix trees do alike by hand: following a string down from the root.

use super::explain::ExplainIndex;
use super::search::{Lookup, PathSoFar};
use crate::base::english::count;
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{Figure, Gesture, Move, Moves, QuestionContent, Questions};
use crate::model::scene::{Context, Role};
use crate::model::text::Symbol;
use crate::model::trace::{Action, Moment, Search};
use crate::model::tree::{NodeId, Tree};

const METHOD: &str = "Start at the root. Follow the string symbol by symbol, also along an edge. Stop where the tree \
                      has no way on, or where the string ends.";
const STOPS: &[(&str, &str)] =
    &[("node", "at a node that is there already"), ("split", "inside an edge, which a new node splits")];

/// How a tree is built by hand.
pub trait IndexMoves: ExplainIndex {
    fn building_moves(&self, steps: &[Self::Step], context: &Context) -> Vec<Move>;
}

/// A string that is followed down a tree.
pub struct Walk<'a> {
    pub string: &'a [Symbol],
    /// How many of its symbols the tree has.
    pub length: usize,
    /// The depth of the last node on that path.
    pub last_node: usize,
}

impl<'a> Walk<'a> {
    pub fn down(tree: &Tree, string: &'a [Symbol]) -> Self {
        let (mut node, mut length) = (NodeId::ROOT, 0);
        while length == tree.depth(node)
            && let Some(child) = string.get(length).and_then(|&symbol| tree.child(node, symbol))
        {
            length = tree.path(child).iter().zip(string).take_while(|(a, b)| a == b).count();
            if length == tree.depth(child) {
                node = child;
            }
        }
        Self { string, length, last_node: tree.depth(node) }
    }

    fn fact(&self, context: &Context) -> String {
        let path = context.string(&self.string[..self.length]);
        match self.string.get(self.length).map(|&symbol| context.symbol(symbol)) {
            Some(c) if self.length == 0 => format!("No edge from the root begins with {c}."),
            Some(c) => format!("The tree has a path for {path}, but it does not go on with {c}."),
            None => format!("The tree has a path for the whole of {path}."),
        }
    }

    /// `lead` says which string it is.
    pub fn how_far(&self, lead: &str, context: &Context) -> QuestionContent {
        let prompt = format!("{lead} Follow it down from the root. How many of its symbols does the tree have?");
        let mut wrong_answers =
            vec![Mistake::StoppedAtNode.gives(self.last_node, "a path can also end inside an edge")];
        if self.length < self.string.len() {
            wrong_answers.push(Mistake::MismatchInLength.gives(self.length + 1, "the tree does not have that one"));
        }
        let against = |given: usize| {
            let (prefix, longer) = (&self.string[..given], &self.string[..self.string.len().min(given + 1)]);
            let refutation = match given < self.length {
                true => format!("That stops too early. The tree has a path for {}.", context.string(longer)),
                false => format!(
                    "That would mean that a path from the root begins with {}. None does.",
                    context.string(prefix)
                ),
            };
            (given.into(), refutation)
        };
        let hint = format!("Does an edge from the root begin with {}?", context.symbol(self.string[0]));
        let content = QuestionContent {
            refutations: (0..=self.string.len()).map(against).collect(),
            ..QuestionContent::new(prompt, self.length, hint, wrong_answers)
        };
        let evidence = format!("{} has {}.", context.string(self.string), count(self.string.len(), "symbol"));
        content.with_evidence(evidence).because(self.fact(context)).with_method(METHOD)
    }

    /// `None` at the root, where there is nothing to decide.
    pub fn where_it_stops(&self, context: &Context) -> Option<QuestionContent> {
        let path = context.string(Some(&self.string[..self.length]).filter(|path| !path.is_empty())?);
        let prompt = format!(
            "{} is added. The tree has {path} of it already. Where does that path end?",
            context.string(self.string)
        );
        let is_inside = self.last_node < self.length;
        let evidence = match is_inside {
            true => format!("The edge on which {path} ends goes on after it. So no node stands for {path} yet."),
            false => format!("A node stands for {path}, so no edge needs to be split."),
        };
        let content = QuestionContent::choice(
            &prompt,
            STOPS,
            is_inside.into(),
            format!("Does the label of an edge end just where {path} ends?"),
        );
        let method =
            "A new edge can start only at a node, and a word can end only at one. So an edge may have to be split.";
        Some(content.with_evidence(evidence).because(method).with_method(method))
    }
}

impl<I: IndexMoves> Moves for Lookup<I>
where
    Self: Questions + Search<State = PathSoFar, BuildStep = I::Step>,
{
    fn building_moves(&self, steps: &[I::Step], context: &Context) -> Vec<Move> {
        self.index.building_moves(steps, context)
    }

    fn search_moves(&self, moment: &Moment<Self>, _: &Figure, context: &Context) -> Vec<Move> {
        let Action::Enter = moment.action else { return Vec::new() };
        let walk = Walk::down(self.index.tree(), &self.pattern);
        let content = walk
            .how_far(&format!("The tree is finished, and the pattern is {}.", context.string(&self.pattern)), context);
        let picture = Some(self.index.drawn(None, &|_| false, context));
        let figure = Figure { strip: context.pattern_strip(&self.pattern, 0), picture, ..Figure::default() };
        vec![Move::new(Kind::Lookup, content, figure).by(Gesture::Measuring { lane: Role::Text, start: 0 })]
    }
}
