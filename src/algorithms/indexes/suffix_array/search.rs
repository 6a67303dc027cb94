//! The suffix array: the starts of the suffixes, in sorted order. Those that begin with the pattern stand
//! together, so binary search finds them in O(m log n), with a fraction of a suffix tree's memory.
//!
//! Source: Manber and Myers, "Suffix arrays: a new method for on-line string searches", SIAM Journal on
//! Computing 22(5), 1993. The paper also uses common prefixes to skip comparisons. We compare each row
//! from its first symbol, and use the LCP only to find the further matches.

use super::build::{SortStep, common_prefixes, ranks, sort_by_doubling};
use crate::algorithms::indexes::sorted_matches::SortedMatches;
use crate::base::error::Result;
use crate::model::input::{COMPACT_INDEX_LIMIT, Input};
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{BuildLog, DONE, Flow, MORE, Probe, Search};

pub struct SuffixArray {
    pub pattern: Vec<Symbol>,
    pub suffixes: Vec<u32>,
    /// How many symbols each suffix shares with the one in the row above.
    pub lcp: Vec<u32>,
    /// Each symbol's rank in alphabetical order.
    order: Vec<u32>,
    matches: SortedMatches,
}

/// The first row that is not below the pattern lies in `low..=high`.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub low: usize,
    pub high: usize,
    /// Whether row `high` starts with the pattern.
    pub high_matches: bool,
    reported: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SuffixOrder {
    Smaller,
    Larger,
    StartsWithPattern,
}

impl Bounds {
    pub fn middle(self) -> usize {
        self.low.midpoint(self.high)
    }
}

impl SuffixArray {
    pub fn new(input: &Input, log: &mut BuildLog<SortStep>) -> Result<Self> {
        input.limit_text(COMPACT_INDEX_LIMIT, "suffix-array", "use a part of it, or a method that scans")?;
        let order = ranks(&input.alphabet, 0);
        let text: Vec<u32> = input.text.symbols().map(|symbol| order[symbol.index()]).collect();
        log.push(SortStep::Begin);
        let (suffixes, rows) = sort_by_doubling(&text, log, |round, log| log.push(round))?;
        let lcp = common_prefixes(&text, &suffixes, rows, log);
        Ok(Self {
            pattern: input.pattern().to_vec(),
            suffixes,
            lcp,
            order,
            matches: SortedMatches::from(input.options.from),
        })
    }

    /// The rows from `first` that start with the pattern, told by the LCP without comparing.
    pub fn block(&self, first: usize) -> std::ops::Range<usize> {
        let more = self.lcp[first + 1..].iter().take_while(|&&shared| shared as usize >= self.pattern.len());
        first..first + 1 + more.count()
    }

    pub fn sorts_before_pattern(&self, string: &[Symbol]) -> bool {
        let rank = |symbol: &Symbol| self.order[symbol.index()];
        string.iter().map(rank).lt(self.pattern.iter().map(rank))
    }

    pub fn matches(&self, first: usize) -> &[u32] {
        self.matches.get(|| self.suffixes[self.block(first)].to_vec())
    }
}

impl Search for SuffixArray {
    type State = Bounds;
    type Note = SuffixOrder;
    type BuildStep = SortStep;

    fn start(&self, _: usize) -> Bounds {
        Bounds { low: 0, high: self.suffixes.len(), high_matches: false, reported: 0 }
    }

    fn position(&self, _: &Bounds) -> usize {
        0
    }

    fn advance<U: Unit>(&self, text: &[U], bounds: &mut Bounds, probe: &mut impl Probe<SuffixOrder>) -> Flow {
        if bounds.low == bounds.high {
            let matches = if bounds.high_matches { self.matches(bounds.high) } else { return DONE };
            return SortedMatches::report(
                matches,
                self.pattern.len(),
                &mut bounds.reported,
                SuffixOrder::StartsWithPattern,
                probe,
            );
        }
        let (pattern, m, n) = (&self.pattern, self.pattern.len(), text.len());
        // Invariant: every row above `low` is smaller than the pattern, and no row from `high` on is.
        let middle = bounds.middle();
        let i = self.suffixes[middle] as usize;
        probe.align(i, 0);
        let mut j = 0;
        while j < m && i + j < n && probe.compare(text, i + j, pattern, j) {
            j += 1;
        }
        let order = if j == m {
            SuffixOrder::StartsWithPattern
        } else if i + j == n || self.order[text[i + j].symbol().index()] < self.order[pattern[j].index()] {
            SuffixOrder::Smaller
        } else {
            SuffixOrder::Larger
        };
        probe.note(order);
        if order == SuffixOrder::Smaller {
            bounds.low = middle + 1;
        } else {
            bounds.high = middle;
            bounds.high_matches = order == SuffixOrder::StartsWithPattern;
        }
        MORE
    }
}
