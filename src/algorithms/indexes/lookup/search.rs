//! Searching a tree that indexes the text: spell the pattern down from the root, then read off what
//! lies there. At most m comparisons, however long the text is.
//!
//! Source: the tries and suffix trees of the INF4130 lecture. We sort the matches, so that an index
//! reports them in the same order as a scan.

use crate::algorithms::indexes::sorted_matches::SortedMatches;
use crate::model::input::Input;
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{Action, DONE, Descent, Flow, MORE, Probe, Search};
use crate::model::tree::{NodeId, Point, Tree};

pub trait TextIndex: Send + Sync + 'static {
    type Step: Copy + Send + Sync;

    fn tree(&self) -> &Tree;

    /// The matches of a pattern of `length` symbols that ends on the edge into `node`.
    fn matches(&self, node: NodeId, length: usize) -> Vec<u32>;
}

pub struct Lookup<I> {
    pub index: I,
    pub pattern: Vec<Symbol>,
    matches: SortedMatches,
}

#[derive(Clone, Copy)]
pub struct PathSoFar {
    pub point: Point,
    reported: usize,
}

impl<I: TextIndex> Lookup<I> {
    pub fn new(index: I, input: &Input) -> Self {
        Self { index, pattern: input.pattern().to_vec(), matches: SortedMatches::from(input.options.from) }
    }

    /// The matches, given the node at which the whole pattern arrived.
    pub fn matches(&self, node: NodeId) -> &[u32] {
        self.matches.get(|| self.index.matches(node, self.pattern.len()))
    }
}

impl<I: TextIndex> Search for Lookup<I> {
    type State = PathSoFar;
    /// Where the walk stands after the step.
    type Note = Point;
    type BuildStep = I::Step;

    fn start(&self, _: usize) -> PathSoFar {
        PathSoFar { point: Point { node: NodeId::ROOT, matched: 0 }, reported: 0 }
    }

    fn position(&self, _: &PathSoFar) -> usize {
        0
    }

    fn advance<U: Unit>(&self, _: &[U], path: &mut PathSoFar, probe: &mut impl Probe<Point>) -> Flow {
        let tree = self.index.tree();
        // Invariant: the path from the root to this point spells the pattern's first j symbols.
        let Point { node, matched: j } = path.point;
        let m = self.pattern.len();
        if j == m {
            return SortedMatches::report(
                self.matches(node),
                self.pattern.len(),
                &mut path.reported,
                path.point,
                probe,
            );
        }
        probe.report_if(j == 0, Action::Enter, None);
        let next = if j < tree.depth(node) {
            // Inside an edge, only one symbol can come next.
            (tree.path(node)[j] == self.pattern[j]).then_some(node)
        } else {
            tree.child(node, self.pattern[j])
        };
        if let Some(node) = next {
            path.point = Point { node, matched: j + 1 };
        }
        probe.report(Action::Descend(Descent { pattern: j, goes_on: next.is_some() }), Some(path.point));
        if next.is_none() {
            return DONE;
        }
        probe.report_if(j + 1 == m, Action::Other, Some(path.point));
        MORE
    }
}
