//! Questions on the suffix tree, and the mistakes that students make.

use super::build::SuffixBySuffix;
use super::explain::ExplainConstruction;
use super::growing::{Growth, SuffixTree, TreeStep};
use crate::algorithms::indexes::lookup::search::{Lookup, TextIndex};
use crate::base::english::{count, some_of};
use crate::model::card::Kind;
use crate::model::mistake::Mistake;
use crate::model::question::{QuestionContent, Questions, TreeFigure};
use crate::model::scene::Context;
use crate::model::trace::{Action, Moment};
use crate::model::tree::NodeId;

const MARKER: &str = "The end marker $ is added, and is a suffix too.";

/// The questions on the steps of one construction.
pub trait ConstructionQuestions: ExplainConstruction {
    fn question(index: &SuffixTree<Self>, steps: &[TreeStep], context: &Context) -> Option<QuestionContent>;
    fn figure(index: &SuffixTree<Self>, steps: &[TreeStep], context: &Context) -> TreeFigure;
}

impl<C: ConstructionQuestions> Questions for Lookup<SuffixTree<C>> {
    fn question(&self, kind: Kind, moment: &Moment<Self>, context: &Context) -> Option<QuestionContent> {
        match (kind, moment.action) {
            (Kind::Tree, Action::Start) => Some(self.how_many_nodes(context)),
            (Kind::Tree, Action::Other) => Some(self.how_many_leaves(moment.note?.node, context)),
            _ => None,
        }
    }

    fn tree_question(&self, steps: &[TreeStep], context: &Context) -> Option<QuestionContent> {
        C::question(&self.index, steps, context)
    }

    fn tree_figure(&self, steps: &[TreeStep], context: &Context) -> Option<TreeFigure> {
        Some(C::figure(&self.index, steps, context))
    }
}

impl<C: ConstructionQuestions> Lookup<SuffixTree<C>> {
    fn how_many_nodes(&self, context: &Context) -> QuestionContent {
        let tree = self.index.tree();
        let (nodes, leaves) = (tree.size(), count(context.n() + 1, "leaf"));
        let internal =
            tree.ids().skip(1).filter(|&node| !tree.is_leaf(node)).map(|node| context.string(tree.path(node)));
        let branching = nodes - context.n() - 2;
        let evidence = match branching {
            0 => "No substring is followed by two different symbols.".into(),
            _ => format!("Two different symbols follow {}, and nothing else.", some_of(internal, branching, 10)),
        };
        let prompt =
            format!("How many nodes does the suffix tree of this text have, with its root and its leaves? {MARKER}");
        let hint = "Which substrings are followed by two different symbols? '$' counts as a symbol.";
        let content = QuestionContent::new(
            prompt,
            nodes,
            hint,
            vec![Mistake::RootOrMarkerNotCounted.gives(nodes - 1, "both are nodes")],
        );
        let reason = format!("There are {nodes}: the root, {leaves}, and {} between.", count(branching, "node"));
        QuestionContent { head_start: format!("It has {leaves}."), ..content }.because(reason).with_evidence(evidence)
    }

    fn how_many_leaves(&self, node: NodeId, context: &Context) -> QuestionContent {
        let (matches, m, pattern) = (self.matches(node), context.m() as u32, context.string(&self.pattern));
        let mut apart = matches.to_vec();
        apart.dedup_by(|later, earlier| *later < *earlier + m);
        let wrong_answers = vec![Mistake::OverlapsMissed.gives(apart.len(), "each starts a suffix of its own")];
        let prompt =
            format!("Follow {pattern} down the suffix tree of this text. How many leaves are below that point?");
        let suffixes = matches.iter().map(|&at| context.string(&self.index.tree.symbols[at as usize..]));
        let evidence = format!("The suffixes that begin with {pattern} are: {}.", some_of(suffixes, matches.len(), 8));
        let hint = "Each leaf below is a suffix that begins with the pattern.";
        QuestionContent::new(prompt, matches.len(), hint, wrong_answers).with_evidence(evidence)
    }
}

impl ConstructionQuestions for SuffixBySuffix {
    fn question(index: &SuffixTree<Self>, steps: &[TreeStep], context: &Context) -> Option<QuestionContent> {
        let step = steps.last().filter(|step| step.change == Growth::Walk && step.size > 1)?;
        let (symbols, suffix, next) = (&index.tree.symbols, index.suffix(step), index.next(step));
        let (whole, c) = (context.string(&symbols[suffix..]), context.symbol(symbols[next]));
        let prompt = format!(
            "The suffixes are added from the longest on, and {whole} is next. Its path leaves the tree at a node, or \
             splits an edge. After how many symbols? {MARKER}"
        );
        let evidence = match next - suffix {
            0 => format!("No longer suffix begins with {c}."),
            _ => format!(
                "A longer suffix begins with {}, but none goes on with {c}.",
                context.string(&symbols[suffix..next])
            ),
        };
        let slip = Mistake::MismatchInLength.gives(next + 1 - suffix, "that symbol is the first on the new edge");
        let hint = format!("Which prefixes of {whole} also start further left in the text?");
        Some(
            QuestionContent::new(prompt, next - suffix, hint, vec![slip])
                .with_evidence(evidence)
                .with_cue(symbols.len() - suffix),
        )
    }

    fn figure(index: &SuffixTree<Self>, steps: &[TreeStep], context: &Context) -> TreeFigure {
        let size = steps[steps.len() - 1].size as usize;
        TreeFigure { picture: index.plain_picture(size, index.tree.symbols.len(), None, context), is_needed: false }
    }
}
