//! Backward search: read the pattern from its end, and keep the range of rows that begin with what has been read. That
//! takes m steps, however long the text is. Then each row of the range is located, by walking to a sampled row.
//!
//! Source: the paper of Ferragina and Manzini that `build` cites. Our ranges leave out their upper bound.

use super::build::{FmIndex, IndexStep};
use crate::algorithms::indexes::sorted_matches::SortedMatches;
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{Action, DONE, Descent, Flow, MORE, Probe, Search};

/// The rows from `lo` to just before `hi`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct RowRange {
    pub lo: usize,
    pub hi: usize,
}

/// On the way from `row` to a sampled row.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LfWalk {
    pub row: usize,
    pub at: usize,
    pub steps: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    /// This many symbols of the pattern are still to be read.
    Narrowing(usize),
    Locating(LfWalk),
    /// This many matches have been reported.
    Reporting(usize),
}

#[derive(Clone, Copy)]
pub struct BackwardSearch {
    pub range: RowRange,
    pub phase: Phase,
}

impl RowRange {
    pub fn len(self) -> usize {
        self.hi - self.lo
    }

    pub fn is_empty(self) -> bool {
        self.lo == self.hi
    }

    pub fn contains(self, row: usize) -> bool {
        (self.lo..self.hi).contains(&row)
    }
}

impl LfWalk {
    fn from(row: usize) -> Self {
        Self { row, at: row, steps: 0 }
    }
}

impl FmIndex {
    /// From the rows that begin with some string, to those that begin with `c` and then that string.
    pub fn narrowed(&self, RowRange { lo, hi }: RowRange, c: Symbol) -> RowRange {
        RowRange { lo: self.smaller(c) + self.occ(c, lo), hi: self.smaller(c) + self.occ(c, hi) }
    }

    /// Where a row starts in the text. Each step of LF goes one position back, and position 0 is sampled.
    pub fn located(&self, row: usize) -> usize {
        let walk = std::iter::successors(Some(row), |&at| Some(self.lf(at)));
        walk.enumerate().find_map(|(steps, at)| Some(self.sample(at)? + steps)).expect("a walk has no end")
    }
}

impl Search for FmIndex {
    type State = BackwardSearch;
    /// The state tells all that a step needs.
    type Note = ();
    type BuildStep = IndexStep;

    fn start(&self, _: usize) -> BackwardSearch {
        BackwardSearch { range: RowRange { lo: 0, hi: self.rows() }, phase: Phase::Narrowing(self.pattern.len()) }
    }

    fn position(&self, _: &BackwardSearch) -> usize {
        0
    }

    fn advance<U: Unit>(
        &self,
        _: &[U],
        BackwardSearch { range, phase }: &mut BackwardSearch,
        probe: &mut impl Probe<()>,
    ) -> Flow {
        match phase {
            _ if range.is_empty() => return DONE,
            Phase::Narrowing(unread) => {
                // Invariant: the range has just those rows that begin with the pattern from index `unread` on.
                let j = *unread - 1;
                probe.report_if(*unread == self.pattern.len(), Action::Enter, None);
                *range = self.narrowed(*range, self.pattern[j]);
                probe.report(Action::Descend(Descent { pattern: j, goes_on: !range.is_empty() }), None);
                *phase = if j > 0 { Phase::Narrowing(j) } else { Phase::Locating(LfWalk::from(range.lo)) };
            }
            Phase::Locating(walk) => {
                probe.note(());
                *phase = match self.sample(walk.at) {
                    None => Phase::Locating(LfWalk { at: self.lf(walk.at), steps: walk.steps + 1, ..*walk }),
                    Some(_) if walk.row + 1 < range.hi => Phase::Locating(LfWalk::from(walk.row + 1)),
                    Some(_) => Phase::Reporting(0),
                };
            }
            Phase::Reporting(reported) => {
                let matches = self.matches.get(|| (range.lo..range.hi).map(|row| self.located(row) as u32).collect());
                return SortedMatches::report(matches, self.pattern.len(), reported, (), probe);
            }
        }
        MORE
    }
}
