//! A KMP automaton as it stands at one step. Of a long one, only the states near the current one are shown.

use std::collections::BTreeSet;

use super::automaton::automaton;
use super::spacing::Spacing;
use crate::model::scene::diagram::{AutomatonDiagram, BackEdge, Diagram, ForwardEdge, Node};
use crate::model::scene::{Context, Picture, Tone};
use crate::model::text::Symbol;

/// The states drawn on either side of the current one.
const REACH: usize = 24;

pub struct Machine<'a> {
    pub pattern: &'a [Symbol],
    /// The match edges out of the states below this exist.
    pub built: usize,
    /// The fallback edges out of a state: their targets and labels.
    pub fallbacks: &'a dyn Fn(usize) -> Vec<(usize, String)>,
    pub current: Option<usize>,
    pub taken: Option<(usize, usize)>,
    /// Labels the edge taken, if that is not among those which are always drawn.
    pub read: Option<Symbol>,
    pub restart: Option<usize>,
}

impl Machine<'_> {
    pub fn picture(&self, title: &str, context: &Context) -> Picture {
        let (left, entered) = self.taken.unzip();
        let centre = left.max(self.current).unwrap_or(0);
        let near = centre.saturating_sub(REACH)..self.built.min(centre + REACH) + 1;
        let mut edges = Vec::new();
        for from in near.clone() {
            edges.extend((self.fallbacks)(from).into_iter().map(|(to, label)| (from, to, label)));
        }
        // Edges into state 0 enclose the others, so they choose their sides last.
        edges.sort_by_key(|&(_, to, _)| to == 0);
        let lists_taken_edge = edges.iter().any(|&(from, to, _)| self.taken == Some((from, to)));

        let targets = edges.iter().map(|&(_, to, _)| to).chain(entered).chain(self.restart);
        let states = Vec::from_iter(BTreeSet::from_iter(targets.chain(near.clone())));
        let place = |state| states.partition_point(|&it| it < state);
        let forward = |pair: &[usize]| {
            let is_in_use = self.taken == Some((pair[0], pair[1]));
            (pair[0] + 1 == pair[1]).then(|| ForwardEdge { label: context.show(self.pattern[pair[0]]), is_in_use })
        };
        let mut diagram = AutomatonDiagram {
            states: states.iter().map(|&state| self.state(state)).collect(),
            forward: states.windows(2).map(forward).collect(),
            back: Vec::new(),
            restart: self.restart.map(place),
        };
        for (from, to, label) in edges {
            diagram.add(BackEdge::new(place(from), place(to), label, self.taken == Some((from, to))));
        }
        if let (Some((from, to)), Some(symbol)) = (self.taken, self.read)
            && to <= from
            && !lists_taken_edge
        {
            diagram.add_below(BackEdge::new(place(from), place(to), context.show(symbol), true));
        }
        let mut canvas = automaton(&diagram, Spacing::Compact);
        canvas.cropped = near.len() <= self.built;
        Picture::new(title, canvas, Some(Diagram::Automaton(diagram)))
    }

    fn state(&self, state: usize) -> Node {
        let accepts = state == self.pattern.len();
        let tone = match self.current {
            Some(current) if current == state => Tone::Lit,
            _ if accepts => Tone::Found,
            _ => Tone::Plain,
        };
        Node { accepts, ..Node::named(state.to_string(), tone) }
    }
}
