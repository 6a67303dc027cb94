//! Following a pattern down a tree, which tries and suffix trees tell alike.

use super::search::{Lookup, TextIndex};
use crate::base::english::some_of;
use crate::model::card::{Quantity, Vocabulary, vocabulary};
use crate::model::scene::{Context, Explain, Fact, Graph, Match, Picture, Role, Scene, Tone};
use crate::model::trace::{Action, Hit, Moment};
use crate::model::tree::{NodeId, Point};

vocabulary! {
    tags { ARRIVE = "arrive" }
}

/// The end of a tree's title, while a point in it is marked.
pub const HERE: &str = " · ▸ we are here";

pub trait ExplainIndex: TextIndex + Sized {
    /// The tags and quantities of its building, and those of the look-up.
    const VOCABULARY: &[Vocabulary];

    /// The finished tree, with the path to `point` lit and the `found` nodes marked.
    fn drawn(&self, point: Option<Point>, found: &dyn Fn(NodeId) -> bool, context: &Context) -> Picture;
    fn graph<'a>(&'a self, context: &'a Context) -> Graph<'a>;
    fn facts(lookup: &Lookup<Self>, context: &Context) -> Vec<Fact>;
    fn word_scan(&self, _context: &Context) -> Option<u64> {
        None
    }
    fn locate(hit: Hit) -> Match;
    /// Where in the text the match with this number starts.
    fn position(&self, at: usize) -> usize;
    fn reached(&self, step: &Self::Step) -> usize;
    fn explain_build(&self, steps: &[Self::Step], context: &Context, scene: &mut Scene);
    fn lead_ins(&self, _steps: &[Self::Step]) -> usize {
        0
    }
    fn explain_lead_in(&self, _steps: &[Self::Step], _number: usize, _context: &Context, _scene: &mut Scene) {}
    /// Says what the finished index is good for.
    fn summary(&self, context: &Context) -> String;
    /// Says what it means that the whole pattern has been spelled down to `node`.
    fn explain_arrival(lookup: &Lookup<Self>, node: NodeId, context: &Context) -> String;
    fn explain_match(&self, at: usize, context: &Context) -> String;
}

impl<I: ExplainIndex> Explain for Lookup<I> {
    const VOCABULARY: &[Vocabulary] = I::VOCABULARY;

    fn picture(&self, _: &[I::Step], context: &Context) -> Option<Picture> {
        Some(self.index.drawn(None, &|_| false, context))
    }

    fn graph<'a>(&'a self, context: &'a Context) -> Option<Graph<'a>> {
        Some(self.index.graph(context))
    }

    fn facts(&self, context: &Context) -> Vec<Fact> {
        I::facts(self, context)
    }

    fn locate(&self, hit: Hit) -> Match {
        I::locate(hit)
    }

    fn reached(&self, step: &I::Step) -> Option<usize> {
        Some(self.index.reached(step))
    }

    fn explain_build(&self, steps: &[I::Step], context: &Context, scene: &mut Scene) {
        self.index.explain_build(steps, context, scene);
    }

    fn lead_ins(&self, steps: &[I::Step]) -> usize {
        self.index.lead_ins(steps)
    }

    fn explain_lead_in(&self, steps: &[I::Step], number: usize, context: &Context, scene: &mut Scene) {
        self.index.explain_lead_in(steps, number, context, scene);
    }

    fn word_scan(&self, context: &Context) -> Option<u64> {
        self.index.word_scan(context)
    }

    fn explain_search(&self, moment: &Moment<Self>, context: &Context, scene: &mut Scene) {
        let (tree, m) = (self.index.tree(), context.m());
        let point = moment.note.unwrap_or(moment.state.point);
        let Point { node, matched } = point;
        let reported = if matched == m { &self.matches(node)[..moment.counts.matches as usize] } else { &[] };
        let at = reported.last().map_or(tree.start(node), |&at| self.index.position(at as usize));

        scene.strip = context.text_strip(at..at + m, at + matched);
        let near = scene.strip.near();
        let first = reported.partition_point(|&it| self.index.position(it as usize) + m <= near.start);
        for start in reported[first..].iter().map(|&it| self.index.position(it as usize)) {
            scene.strip.tone(&[Role::Text], start..start + m, Tone::Found);
            scene.strip.put(Role::Marks, start, "▲", Tone::Found);
        }
        context.lay(&mut scene.strip, Role::Pattern, "pattern", at, &self.pattern);
        scene.strip.mark(at..at + matched, Tone::Matched);
        if moment.attempt.has_failed() {
            scene.strip.tone(&[Role::Pattern], at + matched..at + matched + 1, Tone::Mismatched);
            scene.strip.put(Role::Marks, at + matched, "✗", Tone::Mismatched);
        }
        let is_found = |node| reported.binary_search(&(tree.start(node) as u32)).is_ok();
        scene.picture = Some(self.index.drawn(Some(point), &is_found, context));
        scene.set(Quantity::START, at);
        scene.set(Quantity::AHEAD, matched);
        if !matches!(moment.action, Action::Descend(_)) {
            scene.unset(Quantity::TESTED);
        }

        match moment.action {
            Action::Start => scene.why = self.index.summary(context),
            Action::Enter => {
                scene.why = format!(
                    "The search starts at the root, and follows {} down the tree. It does not scan the text.",
                    context.string(&self.pattern)
                )
            }
            Action::Descend(descent) if descent.goes_on => {
                let c = context.symbol(self.pattern[descent.pattern]);
                let at_node = descent.pattern == tree.depth(tree.parent(node));
                scene.why = if at_node {
                    format!(
                        "One edge from here begins with {c}, so the search takes it. No two edges of a node begin \
                         alike."
                    )
                } else {
                    format!("The edge goes on with {c}, as the pattern does.")
                };
                scene.add(format!("The path so far is {}.", context.string(&self.pattern[..matched])));
            }
            Action::Descend(_) => {
                let c = context.symbol(self.pattern[matched]);
                let starts: Vec<_> =
                    context.input.alphabet.sorted(tree.children(node).map(|child| tree.path(child)[tree.depth(node)]));
                scene.why = match tree.path(node).get(matched) {
                    Some(&on_edge) => {
                        format!("The edge goes on with {}, but the pattern needs {c}.", context.symbol(on_edge))
                    }
                    None if starts.is_empty() => format!("The tree ends here, but the pattern needs {c}."),
                    None => format!(
                        "No edge from here begins with {c}, only with {}.",
                        some_of(starts.iter().map(|&it| context.symbol(it)), starts.len(), 4)
                    ),
                };
                scene.add(format!(
                    "No path in the tree begins with {}, so there is no match.",
                    context.string(&self.pattern[..=matched])
                ));
            }
            Action::Other => scene.say(tag::ARRIVE, I::explain_arrival(self, node, context)),
            Action::End if matched == m && reported.is_empty() => scene.why = I::explain_arrival(self, node, context),
            Action::Match(hit) => scene.why = self.index.explain_match(hit.at, context),
            _ => {}
        }
    }
}
