//! The naive search: try every alignment, and compare from left to right.
//!
//! It makes m(n − m + 1) comparisons at worst. On ordinary text it makes little more than n, because
//! most attempts fail at their first symbol.
//!
//! Source: the brute-force search of the COS 423 lecture. We depart from it in that the loop stops once
//! the pattern no longer fits, so it never reads past the text.

use std::convert::Infallible;

use crate::base::error::Result;
use crate::model::input::{Input, Matching};
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{BuildLog, DONE, Flow, MORE, Probe, Search};

pub struct Naive {
    pattern: Vec<Symbol>,
    matching: Matching,
}

impl Naive {
    pub fn new(input: &Input, _: &mut BuildLog<Infallible>) -> Result<Self> {
        Ok(Self::of(input.pattern(), input.matching))
    }

    pub fn of(pattern: &[Symbol], matching: Matching) -> Self {
        Self { pattern: pattern.to_vec(), matching }
    }
}

impl Search for Naive {
    type State = usize;
    type Note = ();
    type BuildStep = Infallible;

    fn start(&self, from: usize) -> usize {
        from
    }

    fn position(&self, at: &usize) -> usize {
        *at
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], at: &mut usize, probe: &mut impl Probe<()>) -> Flow {
        let (pattern, m, n) = (&self.pattern, self.pattern.len(), text.len());
        // Invariant: every match that starts before i has been reported.
        let i = *at;
        if i + m > n {
            return DONE;
        }
        probe.align(i, 0);
        let mut j = 0;
        // Most searches have no wildcard, and should not pay for one.
        if self.matching.wildcard.is_none() {
            while j < m && probe.compare(text, i + j, pattern, j) {
                j += 1;
            }
        } else {
            while j < m && probe.compare_by(self.matching, text, i + j, pattern, j) {
                j += 1;
            }
        }
        if j == m {
            probe.found(i, m)?;
        }
        probe.shift(1, ());
        *at = i + 1;
        MORE
    }
}
