//! Questions on Aho-Corasick, and the mistakes that students make.

use super::build::AhoCorasick;
use super::explain_build::row;
use crate::algorithms::kmp::questions::prefix_function;
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::refute::or_none;
use crate::model::question::{Cell, CellContent, QuestionContent, Questions, WrongRow};
use crate::model::scene::Context;
use crate::model::trace::{Action, Moment};
use crate::model::tree::NodeId;

impl AhoCorasick {
    /// The node of the longest border of what `node` spells.
    fn own_border(&self, node: NodeId) -> NodeId {
        let tree = &self.trie.tree;
        let length = if node == NodeId::ROOT { 0 } else { prefix_function(tree.path(node))[tree.depth(node) - 1] };
        std::iter::successors(Some(node), |&it| Some(tree.parent(it)))
            .find(|&it| tree.depth(it) == length)
            .unwrap_or(NodeId::ROOT)
    }
}

const ROOT_ENTRY: &str = "The root has no proper suffix. Its entry is 0 by definition.";
const ANY_PATTERN: &str = "the suffix may be a prefix of any pattern";

impl Questions for AhoCorasick {
    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        let (Kind::NextShift, Action::Shift(by), Some(link)) = (kind, moment.action, moment.note) else { return None };
        let (tree, node) = (&self.trie.tree, moment.state.node);
        if node == NodeId::ROOT {
            return Some(
                QuestionContent::shift(by, "Nothing has matched, so there is nothing to keep.", Vec::new()).with_cue(0),
            );
        }
        let (depth, border) = (tree.depth(node), tree.depth(self.own_border(node)));
        let mut wrong_answers = vec![
            Mistake::BorderIgnored
                .gives(depth, format!("its suffix {} is a prefix of a pattern", context.string(tree.path(link)))),
        ];
        wrong_answers.extend((border > 0).then(|| Mistake::BorderInSamePattern.gives(depth - border, ANY_PATTERN)));
        Some(
            QuestionContent::shift(
                by,
                format!(
                    "Which is the longest proper suffix of {} that is a prefix of a pattern?",
                    context.string(tree.path(node))
                ),
                wrong_answers,
            )
            .with_cue(depth),
        )
    }

    fn cell(&self, cell: Cell, context: &Context) -> Option<CellContent> {
        let (tree, node) = (&self.trie.tree, NodeId::numbered(cell.column));
        let (string, link) = (context.string(tree.path(node)), tree.link(node));
        let (reason, hint) = match (node, link) {
            (NodeId::ROOT, _) => (ROOT_ENTRY.into(), "Node 0 is the root.".into()),
            (_, NodeId::ROOT) => (
                format!("No proper suffix of {string} is in the trie. So its link leads to the root, node 0."),
                format!("Which proper suffixes of {string} are in the row 'string'?"),
            ),
            _ => (
                format!("The longest proper suffix of {string} in the trie is that of {}.", self.named(link, context)),
                format!("Which proper suffixes of {string} are in the row 'string'?"),
            ),
        };
        let brief = format!(
            "{} has {}",
            if node == NodeId::ROOT { "the root" } else { &string },
            or_none(tree.path(link), context)
        );
        let slip = (tree.depth(node) > 1)
            .then(|| Mistake::ParentForLink.gives(tree.parent(node).index(), "a link drops symbols from the left"));
        Some(CellContent { reason, brief, hint, wrong_answers: Vec::from_iter(slip) })
    }

    fn refute_cell(&self, cell: Cell, given: i64, context: &Context) -> Option<String> {
        let (tree, node) = (&self.trie.tree, NodeId::numbered(cell.column));
        let (string, link) = (tree.path(node), self.named(tree.link(node), context));
        let whole = context.string(string);
        Some(match usize::try_from(given).ok().filter(|&it| it < tree.size()).map(NodeId::numbered) {
            _ if node == NodeId::ROOT => ROOT_ENTRY.into(),
            None => format!("There is no node {given}."),
            Some(claimed) if claimed == node => {
                format!("A proper suffix is shorter than {whole}, so a link never leads to its own node.")
            }
            Some(claimed) if string.ends_with(tree.path(claimed)) => {
                format!("That keeps too little: {whole} ends with the longer string of {link}.")
            }
            Some(claimed) => {
                format!("Node {given} is {}, and {whole} does not end with that.", context.string(tree.path(claimed)))
            }
        })
    }

    fn wrong_rows(&self, _: &Context) -> Vec<WrongRow> {
        vec![Mistake::BorderInSamePattern.builds(
            row::FAIL,
            self.trie.tree.ids().map(|node| self.own_border(node).index()),
            ANY_PATTERN,
        )]
    }
}
