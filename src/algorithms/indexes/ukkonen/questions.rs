//! Questions on Ukkonen's construction: the active point, the splits, and the suffix links.

use std::iter::successors;
use std::ops::RangeInclusive;

use super::build::Ukkonen;
use crate::algorithms::indexes::suffix_tree::growing::{Growth, SuffixTree, TreeStep};
use crate::algorithms::indexes::suffix_tree::questions::ConstructionQuestions;
use crate::base::english::{count, some_of};
use crate::model::mistake::Mistake;
use crate::model::question::{Answer, QuestionContent, TreeFigure};
use crate::model::scene::Context;
use crate::model::text::Symbol;
use crate::model::tree::NodeId;

/// The answers to a question on a link. A tree with more internal nodes has no such question.
#[rustfmt::skip]
const NODES: &[(&str, &str)] = &[
    ("root", ""), ("A", ""), ("B", ""), ("C", ""), ("D", ""), ("E", ""), ("F", ""), ("G", ""), ("H", ""), ("I", ""),
    ("J", ""), ("K", ""), ("L", ""), ("M", ""), ("N", ""), ("O", ""), ("P", ""), ("Q", ""), ("R", ""), ("S", ""),
    ("T", ""), ("U", ""), ("V", ""), ("W", ""), ("X", ""), ("Y", ""), ("Z", ""),
];
/// How many answers a quiz gives to choose from.
const QUIZ_CHOICES: RangeInclusive<usize> = 3..=9;

#[derive(Clone, Copy)]
enum AskedAbout {
    /// Where the active point is once the symbol of this step has been dealt with.
    ActivePoint,
    /// How many edges the symbol of this step splits.
    Splits,
    Link(NodeId),
}

impl AskedAbout {
    fn of(steps: &[TreeStep]) -> Option<Self> {
        let [.., before, step] = steps else { return None };
        match (before.change, step.change) {
            (Growth::Begin, _) => None,
            (_, Growth::Read) => Some(Self::ActivePoint),
            (Growth::Read, Growth::Split) => Some(Self::Splits),
            (Growth::Split, Growth::Hop) => Some(Self::Link(NodeId::numbered(before.size as usize))),
            _ => None,
        }
    }
}

impl ConstructionQuestions for Ukkonen {
    fn question(index: &SuffixTree<Self>, steps: &[TreeStep], context: &Context) -> Option<QuestionContent> {
        let step = &steps[steps.len() - 1];
        match AskedAbout::of(steps)? {
            AskedAbout::ActivePoint => index.active_point_question(step, context),
            AskedAbout::Splits => Some(index.splits_question(step, context)),
            AskedAbout::Link(node) => {
                let internal = index.tree.size() - index.tree.symbols.len();
                QUIZ_CHOICES.contains(&internal).then(|| index.link_question(node, internal, context))?
            }
        }
    }

    fn figure(index: &SuffixTree<Self>, steps: &[TreeStep], context: &Context) -> TreeFigure {
        let (step, tree) = (steps[steps.len() - 1], &index.tree);
        if let Some(AskedAbout::Link(_)) = AskedAbout::of(steps) {
            return TreeFigure {
                picture: index.plain_picture(tree.size(), tree.symbols.len(), None, context),
                is_needed: true,
            };
        }
        let (read, point) = (index.next(&step), index.frame(step, 0).point);
        TreeFigure { picture: index.plain_picture(step.size as usize, read, point, context), is_needed: false }
    }
}

impl SuffixTree<Ukkonen> {
    /// The length of the longest suffix of the first `read` symbols that also occurs earlier in them.
    fn longest_repeated_suffix(&self, read: usize) -> usize {
        let text = &self.tree.symbols[..read];
        let is_repeated = |&length: &usize| text[..read - 1].windows(length).any(|it| text.ends_with(it));
        (1..read).take_while(is_repeated).count()
    }

    fn situation(&self, next: usize, context: &Context) -> String {
        let symbols = &self.tree.symbols;
        let marker = if next == context.n() { "the end marker " } else { "" };
        format!(
            "Ukkonen has read {}. Now it reads {marker}{}.",
            context.string(&symbols[..next]),
            context.symbol(symbols[next])
        )
    }

    fn active_point_question(&self, step: &TreeStep, context: &Context) -> Option<QuestionContent> {
        let next = Some(self.next(step)).filter(|&next| next < context.n())?;
        let (read, before) = (&self.tree.symbols[..=next], next - self.suffix(step));
        let length = self.longest_repeated_suffix(next + 1);
        let suffix = |length: usize| context.string(&read[read.len() - length..]);
        let evidence = match length {
            0 => format!("{} has not occurred before.", suffix(1)),
            _ => format!("{} has occurred before, but {} has not.", suffix(length), suffix(length + 1)),
        };
        let prompt = format!(
            "{} When that is done, how many symbols is the active point from the root?",
            self.situation(next, context)
        );
        let wrong_answers = vec![
            Mistake::ActivePointAlwaysMovesOn.gives(before + 1, format!("{} is not in the tree", suffix(before + 1))),
            Mistake::ActivePointToRoot.gives(0usize, "a suffix that has occurred before still waits"),
        ];
        let hint = format!("Which is the longest suffix of {} that has occurred before?", context.string(read));
        let reason = format!(
            "The active point is where the longest suffix ends that has occurred before. That has {}.",
            count(length, "symbol")
        );
        Some(
            QuestionContent::new(prompt, length, hint, wrong_answers)
                .because(reason)
                .with_evidence(evidence)
                .with_cue(before),
        )
    }

    fn splits_question(&self, step: &TreeStep, context: &Context) -> QuestionContent {
        let (symbols, suffix, next) = (&self.tree.symbols, self.suffix(step), self.next(step));
        let leaves = next + 1 - suffix - self.longest_repeated_suffix(next + 1);
        let points = (suffix..suffix + leaves).map(|start| &symbols[start..next]);
        let old_nodes = || self.tree.ids().take(step.size as usize).map(|node| self.tree.path(node));
        let splits: Vec<&[Symbol]> = points.filter(|&point| old_nodes().all(|path| path != point)).collect();
        let named = some_of(splits.iter().map(|point| context.string(point)), splits.len(), 8);
        let prompt = format!("{} How many edges are split before it reads on?", self.situation(next, context));
        let hint = format!(
            "The longest suffix that waits is {}. Take it, and then each shorter one. Which of them end inside an \
             edge?",
            context.string(&symbols[suffix..next])
        );
        let reason = format!(
            "Rule 2 adds {}. An edge is split for each one that does not start at a node.",
            count(leaves, "leaf")
        );
        let wrong_answers = vec![Mistake::SplitForEachLeaf.gives(leaves, "a leaf at a node needs no split")];
        let content = QuestionContent::new(prompt, splits.len(), hint, wrong_answers).because(reason);
        content.with_evidence(format!("The new nodes are those for {named}.")).with_cue(next - suffix)
    }

    /// The answer is one of the first `internal` nodes that are no leaves.
    pub fn link_question(&self, node: NodeId, internal: usize, context: &Context) -> Option<QuestionContent> {
        let tree = &self.tree;
        let choices = NODES.get(..internal)?;
        let choice = |node| choices.iter().position(|it| it.0 == self.letter(node));
        let (from, link) = (self.letter(node), tree.link(node));
        let prompt = format!("To which node does the suffix link of node {from} lead?");
        let string = format!("The path to node {from} is {}.", context.string(tree.path(node)));
        let mut content =
            QuestionContent::choice(&prompt, choices, choice(link)?, format!("{string} Drop its first symbol."));
        // In a tree that still grows, its parent in the end may not be there yet.
        let parent =
            Answer::Choice(choices[successors(Some(node), |&it| Some(tree.parent(it))).skip(1).find_map(choice)?].0);
        content.wrong_answers.push(
            Mistake::LinkDropsLastSymbol.gives(parent, "a suffix link drops the first symbol, and not the last ones"),
        );
        let evidence = format!("{string} Without the first symbol, that is the path to {}.", self.named(link, context));
        let reason = "A suffix link leads to the node whose path is the same, without its first symbol.";
        Some(QuestionContent { head_start: string, ..content }.because(reason).with_evidence(evidence))
    }
}
