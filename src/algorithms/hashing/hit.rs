//! What a search does when a window's hash equals the pattern's.
//!
//! Las Vegas verifies the hit by comparing the symbols. Monte Carlo trusts it. The mode `restart` verifies,
//! and after a spurious hit starts again with a new prime.

use std::ops::ControlFlow;

use super::hasher::{Hashing, Pass};
use crate::model::input::Mode;
use crate::model::text::Unit;
use crate::model::trace::{Action, Comparison, Hit, Probe, Tally};

/// Strings whose symbols exceed the radix can be equal as numbers, and then collide under every
/// prime. So restarting gives up after this many primes, and verifies from then on.
pub const RESTART_LIMIT: u32 = 8;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum HashNote {
    /// The hashes agreed, but the symbols do not.
    Spurious,
    /// Monte Carlo trusts a hit that is false.
    FalseMatch,
    FoundBefore,
    Restart {
        modulus: u64,
    },
    Roll {
        leaving: u128,
        entering: u128,
        hash: u128,
    },
    /// In two dimensions: on to the next row.
    Descend,
}

#[derive(PartialEq, Eq)]
pub enum AfterHit {
    GoOn,
    Restart,
}

impl Hashing {
    /// `under(j)` is the text index under `pattern[j]`.
    #[inline(always)]
    pub fn verify<U: Unit>(
        &self,
        text: &[U],
        under: impl Fn(usize) -> usize,
        pass: &Pass,
        probe: &mut impl Probe<HashNote>,
    ) -> ControlFlow<(), AfterHit> {
        let (at, m) = (under(0), self.pattern.len());
        // Monte Carlo does not compare. The tutor still looks, uncounted, to flag a false match.
        let is_counted = self.mode != Mode::MonteCarlo;
        let mut j = 0;
        while j < m {
            let equal = text[under(j)].symbol() == self.pattern[j];
            probe.report_if(is_counted, Action::Compare(Comparison { text: under(j), pattern: j, equal }), None);
            if !equal {
                break;
            }
            j += 1;
        }
        if j == m && at < pass.reported_until {
            probe.note(HashNote::FoundBefore);
        } else if j == m {
            probe.found(at, m)?;
        } else if self.mode == Mode::MonteCarlo {
            probe.tally(Tally::Spurious);
            probe.report(Action::Match(Hit::exact(at, m)), Some(HashNote::FalseMatch));
            probe.after_match()?;
        } else {
            probe.tally(Tally::Spurious);
            probe.note(HashNote::Spurious);
            if self.mode == Mode::Restart && pass.restarts < RESTART_LIMIT {
                return ControlFlow::Continue(AfterHit::Restart);
            }
        }
        ControlFlow::Continue(AfterHit::GoOn)
    }

    /// The pass that follows a spurious hit at `at`.
    pub fn restart(&self, pass: Pass, width: usize, at: usize, probe: &mut impl Probe<HashNote>) -> Pass {
        let next = self.pass(width, pass.restarts + 1, pass.reported_until.max(at));
        probe.tally(Tally::Restarts);
        probe.note(HashNote::Restart { modulus: next.arithmetic.modulus.unwrap_or_default() });
        next
    }
}
