//! Ukkonen's construction by hand: which rule applies to each suffix, and where each new node's link leads.

use super::build::Ukkonen;
use crate::algorithms::indexes::lookup::moves::IndexMoves;
use crate::algorithms::indexes::suffix_tree::growing::{Growth, SuffixTree, TreeStep};
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{Answer, Figure, Move, QuestionContent};
use crate::model::scene::{Context, Role, Tone};
use crate::model::tree::NodeId;

const RULES: &[(&str, &str)] = &[
    ("leaf", "rule 2, with a new leaf at a node"),
    ("split", "rule 2, and an edge is split for the new leaf"),
    ("wait", "rule 3: the suffix is in the tree already"),
];
const METHOD: &str = "Look at what follows the active point (▸). If the new symbol does, rule 3 applies. If not, rule 2 \
                      adds a leaf there, and inside an edge it needs a new node for that.";

impl SuffixTree<Ukkonen> {
    fn rule_move(&self, step: TreeStep, rule: usize, context: &Context) -> Move {
        let (symbols, start, next) = (&self.tree.symbols, self.suffix(&step), self.next(&step));
        let (suffix, c) = (context.string(&symbols[start..=next]), context.symbol(symbols[next]));
        let prompt =
            format!("Ukkonen has just read {c}. The longest suffix with no leaf is {suffix}. Which rule applies?");
        let at = if step.length > 0 { "inside an edge" } else { "at a node" };
        let evidence = match step.change {
            Growth::Present => {
                format!("After the active point, the tree goes on with {c}. So {suffix} is in it already.")
            }
            _ => format!("The active point is {at}, and the tree does not go on with {c} there."),
        };
        let mut content =
            QuestionContent::choice(&prompt, RULES, rule, format!("The active point is {at}. Does {c} follow it?"));
        if step.change == Growth::Present {
            let choice = Answer::Choice(RULES[usize::from(step.length > 0)].0);
            content = content.with_wrong_answer(
                Mistake::LeafForWaitingSuffix.gives(choice, "it waits until a symbol sets it apart"),
            );
        }
        // Rule 3 moves the active point on, and the question shows it from before that.
        let point = self.frame(TreeStep { change: Growth::Read, ..step }, next + 1).point;
        let picture = Some(self.plain_picture(step.size as usize, next + 1, point, context));
        let figure = Figure { strip: self.strip_with(start..next + 1, context), picture, ..Figure::default() };
        Move::new(Kind::ExtensionRule, content.with_evidence(evidence).with_method(METHOD), figure)
    }

    /// Asked after the next suffix has been dealt with, since that may make the node that the link leads to.
    fn link_move(&self, node: NodeId, step: TreeStep, context: &Context) -> Option<Move> {
        let (size, read) = (step.size_after(), self.next(&step) + 1);
        let internal = self.tree.ids().take(size).filter(|&it| !self.tree.is_leaf(it)).count();
        let content = QuestionContent { head_start: String::new(), ..self.link_question(node, internal, context)? };
        let method =
            "Read the path from the root to the node. Drop its first symbol, and follow the rest from the root.";
        let mut strip = self.marked_text(0..read, context);
        strip.tone(&[Role::Text], read..self.tree.symbols.len(), Tone::Dim);
        let figure =
            Figure { strip, picture: Some(self.plain_picture(size, read, None, context)), ..Figure::default() };
        Some(Move::new(Kind::SuffixLink, content.with_method(method), figure))
    }
}

impl IndexMoves for SuffixTree<Ukkonen> {
    fn building_moves(&self, steps: &[TreeStep], context: &Context) -> Vec<Move> {
        let step = steps[steps.len() - 1];
        let Some(rule) = [Growth::Leaf, Growth::Split, Growth::Present].iter().position(|&it| it == step.change) else {
            return Vec::new();
        };
        let mut moves = vec![self.rule_move(step, rule, context)];
        if let [.., split, hop, _] = steps
            && (split.change, hop.change) == (Growth::Split, Growth::Hop)
        {
            moves.extend(self.link_move(NodeId::numbered(split.size as usize), step, context));
        }
        moves
    }
}
