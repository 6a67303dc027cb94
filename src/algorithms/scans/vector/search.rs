//! Two rare symbols of the pattern are tested for a whole block of alignments at once. Each alignment is a *lane*. Only
//! the lanes that pass both tests, the candidates, are compared with the pattern.
//!
//! ```text
//! text      a x e n e x t a x i s      the pattern is "next"
//! lane      0 1 2 3 4 5 6 7
//! x at +2   0 0 0 1 0 0 1 0
//! n at +0   0 0 0 1 0 0 0 0
//! AND       0 0 0 1 0 0 0 0
//! ```
//!
//! On ordinary text it makes about n/4 vector tests and little else. At worst it makes m·n comparisons.
//!
//! Source: Muła, "SIMD-friendly algorithms for substring searching", 2016, which tests the first and the last symbol.
//! The `memchr` crate chooses rare ones, as we do. A block has 8 lanes here, so that it can be followed by hand, and so
//! that the counts are the same on every processor. `wide` takes several blocks at once.

use super::rare_pair::rare_pair;
use super::wide;
use crate::base::error::Result;
use crate::model::input::Input;
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{Action, BuildLog, Counter, DONE, Flow, MORE, Probe, Search};

pub const LANES: usize = 8;

pub struct Vector {
    pub pattern: Vec<Symbol>,
    /// The two indexes that are tested.
    pub pair: [usize; 2],
}

/// Bit k is for lane k.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LaneMask(u8);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BlockStep {
    /// The mask for this one of the pair is made.
    Test(usize),
    And,
    /// The verifying of this lane begins.
    Candidate(usize),
}

impl LaneMask {
    pub fn has(self, lane: usize) -> bool {
        self.0 >> lane & 1 == 1
    }

    pub fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub fn ones(self) -> impl Iterator<Item = usize> {
        (0..LANES).filter(move |&lane| self.has(lane))
    }
}

impl Vector {
    /// A build step is the one of the pair that is chosen.
    pub fn new(input: &Input, log: &mut BuildLog<usize>) -> Result<Self> {
        let pattern = input.pattern().to_vec();
        log.wrote(2);
        (0..2).for_each(|chosen| log.push(chosen));
        Ok(Self { pair: rare_pair(&pattern), pattern })
    }

    /// How many lanes of the block at `i` leave room for the pattern, in a text of `n` symbols.
    pub fn lanes(&self, i: usize, n: usize) -> usize {
        (n + 1).saturating_sub(i + self.pattern.len()).min(LANES)
    }

    /// The lanes in which the text has `pattern[j]` under index j.
    #[inline(always)]
    pub fn mask(&self, text: impl Fn(usize) -> Symbol, n: usize, i: usize, j: usize) -> LaneMask {
        LaneMask((0..self.lanes(i, n)).map(|lane| u8::from(text(i + lane + j) == self.pattern[j]) << lane).sum())
    }
}

impl Search for Vector {
    type State = usize;
    type Note = BlockStep;
    type BuildStep = usize;

    fn start(&self, from: usize) -> usize {
        from
    }

    fn position(&self, at: &usize) -> usize {
        *at
    }

    fn count_ahead<U: Unit>(&self, text: &[U], at: &mut usize, room: u64, counter: &mut Counter) -> u64 {
        let done = wide::search(&self.pattern, self.pair, text, *at, room, counter);
        let blocks = (done.lanes / LANES) as u64;
        counter.counts.add(Action::Block(*at), blocks);
        counter.counts.add(Action::TestLanes, 2 * blocks);
        counter.counts.add(Action::Other, blocks + done.candidates);
        counter.counts.comparisons += done.comparisons;
        *at += done.lanes;
        blocks
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], at: &mut usize, probe: &mut impl Probe<BlockStep>) -> Flow {
        let (pattern, m, n) = (&self.pattern, self.pattern.len(), text.len());
        // Invariant: every match that starts before i has been reported.
        let i = *at;
        if i + m > n {
            return DONE;
        }
        probe.report(Action::Block(i), None);
        let [first, second] = [0, 1].map(|which| {
            probe.report(Action::TestLanes, Some(BlockStep::Test(which)));
            self.mask(|position| text[position].symbol(), n, i, self.pair[which])
        });
        probe.note(BlockStep::And);
        for k in first.and(second).ones() {
            probe.note(BlockStep::Candidate(k));
            let mut j = 0;
            while j < m && probe.compare(text, i + k + j, pattern, j) {
                j += 1;
            }
            if j == m {
                probe.found(i + k, m)?;
            }
        }
        *at = i + self.lanes(i, n);
        MORE
    }
}
