//! Aho-Corasick's table, and what each step of its search shows and says.

use super::build::{AhoCorasick, LinkStep};
use super::explain_build::quantity::NODE;
use super::explain_build::{self, row};
use super::explain_trie::Focus;
use crate::algorithms::indexes::trie;
use crate::base::english::capitalised;
use crate::model::card::{Quantity, Tag, Vocabulary, vocabulary};
use crate::model::scene::draw::tree_graph;
use crate::model::scene::{
    Context, Edge, EdgeKind, Explain, Graph, Match, Picture, Role, Scene, Table, Tone, Value, Vertex,
};
use crate::model::text::Symbol;
use crate::model::trace::{Action, Hit, Moment};
use crate::model::tree::NodeId;

vocabulary! {
    quantities { FROM_NODE = variable("from-node"), TEXT_INDEX = in_text("text-index") }
}

impl AhoCorasick {
    /// The first pattern that passes through `node`.
    fn owner<'a>(&self, node: NodeId, context: &Context<'a>) -> &'a [Symbol] {
        let mut left = self.trie.tree.start(node);
        let patterns = &context.input.patterns;
        patterns
            .iter()
            .find(|pattern| left.checked_sub(pattern.len()).inspect(|&rest| left = rest).is_none())
            .unwrap_or(&patterns[0])
    }
}

impl Explain for AhoCorasick {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY, explain_build::VOCABULARY, trie::explain::VOCABULARY];

    fn tables(&self, context: &Context) -> Vec<Table> {
        let tree = &self.trie.tree;
        let output =
            context.row(row::OUTPUT, self.output.iter().map(|end| end.map_or(Value::Blank, |end| end.index().into())));
        let spells =
            context.row(row::STRING, tree.ids().map(|node| Value::Text(context.abridged(tree.path(node), 10))));
        vec![Table::new(
            "Links",
            "node",
            0..tree.size(),
            vec![spells, output, context.row(row::FAIL, tree.ids().map(|node| tree.link(node).index()))],
        )]
    }

    fn picture(&self, _: &[LinkStep], context: &Context) -> Option<Picture> {
        Some(self.drawn(Focus::default(), self.whole(), context))
    }

    fn graph<'a>(&'a self, context: &'a Context) -> Option<Graph<'a>> {
        Some(tree_graph(&self.trie.tree, context, |node| {
            let links = [
                (Some(self.trie.tree.link(node)).filter(|&link| link != NodeId::ROOT), EdgeKind::Back),
                (self.output[node.index()], EdgeKind::Output),
            ];
            let edges = links.into_iter().filter_map(|(to, kind)| Some(Edge::link(to?.index(), kind)));
            Vertex {
                label: node.index().to_string(),
                accepts: !self.trie.words_at(node).is_empty(),
                edges: edges.collect(),
            }
        }))
    }

    fn locate(&self, hit: Hit) -> Match {
        Match::Pattern(hit.at, hit.pattern)
    }

    fn aligned<'a>(&self, moment: &Moment<Self>, context: &Context<'a>) -> &'a [Symbol] {
        let (head, tree) = (moment.state, &self.trie.tree);
        let has_read = !matches!(moment.action, Action::Start | Action::Align { .. }) && head.read < context.n();
        let entered = if has_read { tree.child(head.node, context.input.text.at(head.read)) } else { None };
        let first_child = tree.children(head.node).min();
        self.owner(entered.or(first_child).unwrap_or(head.node), context)
    }

    fn lead_ins(&self, steps: &[LinkStep]) -> usize {
        match steps[steps.len() - 1] {
            LinkStep::Link(number) => self.stages(number).len() - 1,
            LinkStep::Trie(_) => 0,
        }
    }

    fn explain_lead_in(&self, steps: &[LinkStep], number: usize, context: &Context, scene: &mut Scene) {
        self.explain_part(steps[steps.len() - 1], number, context, scene);
    }

    fn explain_build(&self, steps: &[LinkStep], context: &Context, scene: &mut Scene) {
        self.explain_part(steps[steps.len() - 1], self.lead_ins(steps), context, scene);
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let (head, tree, attempt) = (moment.state, &self.trie.tree, &moment.attempt);
        let node = moment.note.unwrap_or(head.node);
        let (from, to) = (self.named(head.node, context), self.named(node, context));
        let mut focus = Focus { here: Some(node), ..Focus::default() };
        let (mut v, mut i) = (head.node, head.read);
        match moment.action {
            Action::Start => {
                scene.add("A node's failure link leads to the longest proper suffix of its string in the trie.")
            }
            Action::Align { known: 0, at } => {
                let at = context.index(at);
                scene.why = format!(
                    "The search is at the root. No suffix of the text read so far begins a pattern. So the next match \
                     starts at position {at} at the earliest."
                )
            }
            Action::Align { at, .. } => {
                let at = context.index(at);
                scene.why = format!(
                    "The search is at {from}. The text read so far ends with that string, so a pattern may start at \
                     position {at}."
                )
            }
            Action::Compare(it) if it.equal => {
                let c = context.text_symbol(it.text);
                scene.why = format!(
                    "{} has an edge for the text's {c}. It leads to {to}. This one test serves all the patterns.",
                    capitalised(&from)
                )
            }
            Action::Compare(it) => {
                let (c, at) = (context.text_symbol(it.text), context.index(attempt.at));
                scene.why = format!(
                    "{} has no edge for the text's {c}. So no more matches start at position {at}.",
                    capitalised(&from)
                )
            }
            Action::Match(hit) => {
                (v, i) = (tree.child(head.node, context.input.text.at(head.read)).unwrap_or(node), head.read + 1);
                context.lay(&mut scene.strip, Role::Next, "found", hit.at, tree.path(node));
                scene.strip.tone(&[Role::Next], hit.at..i, Tone::Found);
                scene.why = if node == v {
                    format!("{} is marked (●): a pattern ends here.", capitalised(&to))
                } else {
                    let mut chain = std::iter::successors(Some(v), |it| self.output[it.index()]);
                    let output_of = chain.find(|it| self.output[it.index()] == Some(node));
                    focus = Focus { here: Some(v), other: Some((node, "ends here too")), output_of, ..focus };
                    format!(
                        "The search stays at node {}. An output link points to {to}, a shorter pattern that ends here \
                         too.",
                        v.index()
                    )
                };
                scene.add(format!("That is a match at position {}.", context.index(hit.at)));
            }
            Action::Shift(_) if head.node == NodeId::ROOT => {
                scene.say(Tag::STEP, "The root has no failure link. So the text symbol is skipped: a shift of 1.")
            }
            Action::Shift(by) => {
                v = node;
                focus = Focus { other: Some((head.node, "we were here")), failure_of: Some(head.node), ..focus };
                let next = attempt.at + by;
                context.lay(&mut scene.strip, Role::Next, "next", next, self.owner(node, context));
                scene.strip.lane(Role::Next).note = format!("shift {by}");
                scene.strip.tone(&[Role::Pattern, Role::Next], next..head.read, Tone::Lit);
                scene.light(row::FAIL, head.node.index());
                scene.add(format!("The search cannot go on from {from}, so it follows the failure link to {to}."));
                scene.add(match node {
                    NodeId::ROOT => "No proper suffix of that string is in the trie.",
                    _ => "That is the longest proper suffix in the trie.",
                });
                scene.add(format!("It is a shift of {by}. No text symbol is read."));
            }
            Action::End if attempt.found.is_some() && !context.input.options.all => {
                (v, i) = (tree.child(head.node, context.input.text.at(head.read)).unwrap_or(node), head.read + 1);
                focus.here = Some(v);
            }
            _ => {}
        }
        scene.set(Quantity::POINTER, head.read);
        scene.set(NODE, node.index());
        scene.set(quantity::TEXT_INDEX, i);
        scene.set(quantity::FROM_NODE, v.index());
        scene.picture = Some(self.drawn(focus, self.whole(), context));
    }
}
