//! The picture and the search of a suffix tree, whichever way it was built.

use std::ops::Range;

use super::growing::{Growth, SuffixTree, TreeStep};
use crate::algorithms::indexes::lookup;
use crate::algorithms::indexes::lookup::explain::{ExplainIndex, HERE};
use crate::algorithms::indexes::lookup::search::Lookup;
use crate::base::english::{count, some_of};
use crate::model::card::{Quantity, Vocabulary, vocabulary};
use crate::model::scene::diagram::{Caption, Marker, Node, Outline};
use crate::model::scene::draw::{Links, NodeMark, TreeTitle, TreeView, tree_graph};
use crate::model::scene::{Context, Edge, EdgeKind, Fact, Graph, Match, Picture, Role, Scene, Strip, Tone, Vertex};
use crate::model::text::Symbol;
use crate::model::trace::Hit;
use crate::model::tree::{NodeId, Point};

vocabulary! {
    tags { LEAF = "leaf", SPLIT = "split" }
    quantities { NODES = variable("nodes") }
}

/// What differs between the two constructions on screen.
pub trait ExplainConstruction: Sized + Send + Sync + 'static {
    /// Its own tags and quantities.
    const VOCABULARY: Vocabulary;
    /// What the title calls the point at which the tree grows.
    const POINT: &str;

    fn internal_node(index: &SuffixTree<Self>, node: NodeId) -> Node;
    fn suffix_link(index: &SuffixTree<Self>, node: NodeId) -> Option<NodeId>;
    /// The links that the finished tree shows.
    fn finished_links(_index: &SuffixTree<Self>) -> Vec<Links> {
        Vec::new()
    }
    /// The text index that its outer loop has reached.
    fn reached(index: &SuffixTree<Self>, step: &TreeStep) -> usize;
    fn lead_ins(_index: &SuffixTree<Self>, _steps: &[TreeStep]) -> usize {
        0
    }
    /// Tells of the part with this number of the last of `steps`.
    fn explain_part(index: &SuffixTree<Self>, steps: &[TreeStep], number: usize, context: &Context, scene: &mut Scene);
}

/// A growing tree as one screen shows it.
#[derive(Clone, Copy)]
pub struct TreeStage {
    pub step: TreeStep,
    /// How many symbols of the text are in the tree.
    pub read: usize,
    pub point: Option<Point>,
    /// A second node that the screen speaks of, and what the title calls it.
    pub other: Option<(NodeId, &'static str)>,
}

impl<C: ExplainConstruction> SuffixTree<C> {
    /// The suffix that `step` is about: the first without a leaf. The newest node is always a leaf.
    pub fn suffix(&self, step: &TreeStep) -> usize {
        if step.size == 1 { 0 } else { self.tree.start(NodeId::numbered(step.size as usize - 1)) + 1 }
    }

    /// The position of the symbol that `step` tries to add below its point.
    pub fn next(&self, step: &TreeStep) -> usize {
        self.suffix(step) + self.tree.depth(step.node) + step.length as usize
    }

    fn node(&self, node: NodeId, context: &Context) -> Node {
        if self.tree.is_leaf(node) {
            Node { outline: Outline::Square, ..Node::named(context.index(self.tree.start(node)), Tone::Known) }
        } else {
            C::internal_node(self, node)
        }
    }

    fn title(rest: &str) -> TreeTitle {
        TreeTitle {
            name: "Suffix tree",
            legend: Some((NodeMark::Leaf, "leaf of the suffix from i")),
            rest: rest.into(),
        }
    }

    /// The tree when it had `size` nodes and `read` symbols, with no link and nothing marked as new.
    pub fn plain_picture(&self, size: usize, read: usize, point: Option<Point>, context: &Context) -> Picture {
        let (glyph, exists) = (|node| self.node(node, context), |node: NodeId| node.index() < size);
        let view = TreeView { tree: &self.tree, exists: &exists, size, read, node: &glyph, point, links: Vec::new() };
        view.picture(Self::title(point.map_or("", |_| C::POINT)), context)
    }

    /// The frame in which the point is where `step` leaves it.
    pub fn frame(&self, step: TreeStep, read: usize) -> TreeStage {
        let (tree, suffix) = (&self.tree, self.suffix(&step));
        let matched = self.next(&step) - suffix + usize::from(step.change == Growth::Present);
        let is_below = matched > tree.depth(step.node);
        let below = is_below.then(|| tree.child(step.node, tree.symbols[suffix + tree.depth(step.node)])).flatten();
        let point = (step.change != Growth::Begin).then_some(Point { node: below.unwrap_or(step.node), matched });
        TreeStage { step, read, point, other: None }
    }

    /// The text and its end marker, with `window` in view.
    pub fn marked_text(&self, window: Range<usize>, context: &Context) -> Strip {
        let mut strip = context.text_alone(window.clone(), window.end - 1);
        strip.length += 1;
        strip.put(Role::Text, context.n(), &context.show(Symbol::END_MARKER), Tone::Plain);
        strip
    }

    pub fn show(&self, frame: TreeStage, links: Vec<Links>, context: &Context, scene: &mut Scene) {
        let (TreeStage { step, read, point, other }, tree) = (frame, &self.tree);
        let (suffix, next) = (self.suffix(&step), self.next(&step));
        scene.strip = self.marked_text(suffix..next + 1, context);
        scene.strip.tone(&[Role::Text], read..tree.symbols.len(), Tone::Dim);
        if step.change != Growth::Begin {
            scene.strip.mark(suffix..next, Tone::Known);
            scene.strip.tone(&[Role::Text], next..next + 1, Tone::Lit);
            scene.strip.put(Role::Marks, next, "▲", Tone::Heading);
            scene.set(Quantity::START, suffix);
        }
        let size = step.size_after();
        let glyph = |node: NodeId| match self.node(node, context) {
            look if other.is_some_and(|it| it.0 == node) => {
                Node { markers: vec![Marker::Other], tone: Tone::Found, ..look }
            }
            look if tree.is_leaf(node) && node.index() >= step.size as usize => {
                Node { caption: Some(Caption::New), tone: Tone::Found, ..look }
            }
            look => look,
        };
        let view = TreeView { tree, exists: &|node| node.index() < size, size, read, node: &glyph, point, links };
        let title = match other {
            Some((_, name)) => TreeTitle { legend: None, ..Self::title(&format!("{} · ◆ {name}", C::POINT)) },
            None => Self::title(point.map_or("", |_| C::POINT)),
        };
        scene.picture = Some(view.picture(title, context));
        scene.set(quantity::NODES, size);
    }
}

impl<C: ExplainConstruction> ExplainIndex for SuffixTree<C> {
    const VOCABULARY: &[Vocabulary] = &[VOCABULARY, lookup::explain::VOCABULARY, C::VOCABULARY];

    fn drawn(&self, point: Option<Point>, found: &dyn Fn(NodeId) -> bool, context: &Context) -> Picture {
        let tree = &self.tree;
        let glyph = |node| match self.node(node, context) {
            look if tree.is_leaf(node) && found(node) => {
                Node { caption: Some(Caption::Found), tone: Tone::Found, ..look }
            }
            look => look,
        };
        let (size, read, links) = (tree.size(), tree.symbols.len(), C::finished_links(self));
        let view = TreeView { tree, exists: &|_| true, size, read, node: &glyph, point, links };
        view.picture(Self::title(point.map_or("", |_| HERE)), context)
    }

    fn graph<'a>(&'a self, context: &'a Context) -> Graph<'a> {
        tree_graph(&self.tree, context, |node| {
            let is_leaf = self.tree.is_leaf(node);
            let link = C::suffix_link(self, node).map(|to| Edge::link(to.index(), EdgeKind::Back));
            Vertex {
                label: if is_leaf { context.index(self.tree.start(node)) } else { String::new() },
                accepts: false,
                edges: link.into_iter().collect(),
            }
        })
    }

    fn facts(lookup: &Lookup<Self>, context: &Context) -> Vec<Fact> {
        let repeat = lookup.index.tree.path(lookup.index.longest_repeat);
        let spelled = context.input.alphabet.spell_all(repeat.iter().copied().take(200))
            + if repeat.len() > 200 { "…" } else { "" };
        vec![
            Fact { key: "longest_repeated_substring", value: spelled.as_str().into() },
            Fact { key: "longest_repeat_length", value: repeat.len().into() },
        ]
    }

    fn locate(hit: Hit) -> Match {
        Match::At(hit.at)
    }

    fn position(&self, at: usize) -> usize {
        at
    }

    fn reached(&self, step: &TreeStep) -> usize {
        C::reached(self, step)
    }

    fn explain_build(&self, steps: &[TreeStep], context: &Context, scene: &mut Scene) {
        C::explain_part(self, steps, C::lead_ins(self, steps), context, scene);
    }

    fn lead_ins(&self, steps: &[TreeStep]) -> usize {
        C::lead_ins(self, steps)
    }

    fn explain_lead_in(&self, steps: &[TreeStep], number: usize, context: &Context, scene: &mut Scene) {
        C::explain_part(self, steps, number, context, scene);
    }

    fn summary(&self, context: &Context) -> String {
        let repeat = match self.tree.path(self.longest_repeat) {
            [] => "No symbol is repeated, so only the root branches.".into(),
            repeat => {
                format!(
                    "The longest path to a node that branches is the longest repeated substring, {}.",
                    context.string(repeat)
                )
            }
        };
        format!(
            "The tree is finished. It has {}. That includes {}, one for each suffix. {repeat} Now we look for {}.",
            count(self.tree.size(), "node"),
            count(context.n() + 1, "leaf"),
            context.string(context.input.pattern())
        )
    }

    fn explain_arrival(lookup: &Lookup<Self>, node: NodeId, context: &Context) -> String {
        let matches = lookup.matches(node);
        let leaves = some_of(matches.iter().map(|&at| context.index(at as usize)), matches.len(), 6);
        let listed = if matches.is_empty() {
            "But they all start before the position that --from gives.".into()
        } else {
            format!("Their leaves give the positions: {leaves}.")
        };
        format!(
            "The whole pattern has been followed. So every suffix below this point begins with {}, and no other does. \
             {listed}",
            context.string(&lookup.pattern)
        )
    }

    fn explain_match(&self, at: usize, context: &Context) -> String {
        format!(
            "Leaf {0} is below this point, so the suffix {1} begins with the pattern. That is a match at position \
             {0}. It costs no comparison.",
            context.index(at),
            context.string(&self.tree.symbols[at..])
        )
    }
}
