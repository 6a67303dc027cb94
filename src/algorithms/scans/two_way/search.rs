//! Two-Way: compare the pattern's right part from left to right, and then its left part from right to left. It makes
//! at most 2n comparisons, and keeps a few numbers and no table.
//!
//! ```text
//! pattern   G C | A G A G A G
//! order     8 7   1 2 3 4 5 6
//! ```
//!
//! Source: the paper that `build` cites. It has one loop for periodic patterns and one for the others. They differ
//! only in the jump, so here they are one.

use super::build::{FactorStep, Factorisation};
use crate::base::error::Result;
use crate::model::input::Input;
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{BuildLog, DONE, FirstTest, Flow, MORE, Probe, Search};

pub struct TwoWay {
    pub pattern: Vec<Symbol>,
    pub factors: Factorisation,
}

#[derive(Clone, Copy)]
pub struct Window {
    at: usize,
    /// The memory: this many symbols at the pattern's start are known to match.
    known: usize,
}

/// What became of the right part in an attempt.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RightPart {
    MismatchedAt(usize),
    Matched,
}

impl TwoWay {
    pub fn new(input: &Input, log: &mut BuildLog<FactorStep>) -> Result<Self> {
        let pattern = input.pattern().to_vec();
        Ok(Self { factors: Factorisation::of(&pattern, &input.alphabet, log), pattern })
    }

    /// The critical position: the length of the left part.
    #[inline(always)]
    pub fn cut(&self) -> usize {
        self.factors.right_part.start
    }
}

impl Search for TwoWay {
    type State = Window;
    type Note = RightPart;
    type BuildStep = FactorStep;

    fn start(&self, from: usize) -> Window {
        Window { at: from, known: 0 }
    }

    fn position(&self, window: &Window) -> usize {
        window.at
    }

    #[inline(always)]
    fn first_test(&self, window: &Window) -> Option<FirstTest<'_>> {
        (window.known == 0).then(|| FirstTest { index: self.cut(), ..FirstTest::at_start(&self.pattern) })
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], window: &mut Window, probe: &mut impl Probe<RightPart>) -> Flow {
        let (pattern, m, n, l) = (&self.pattern, self.pattern.len(), text.len(), self.cut());
        // Invariant: every match that starts before i has been reported, and the first k symbols match at i.
        let Window { at: i, known: k } = *window;
        if i + m > n {
            return DONE;
        }
        probe.align(i, k);
        let mut j = l.max(k);
        while j < m && probe.compare(text, i + j, pattern, j) {
            j += 1;
        }
        if j < m {
            probe.shift(j - l + 1, RightPart::MismatchedAt(j));
            *window = Window { at: i + j - l + 1, known: 0 };
            return MORE;
        }
        let mut j = l;
        while j > k && probe.compare(text, i + j - 1, pattern, j - 1) {
            j -= 1;
        }
        if j <= k {
            probe.found(i, m)?;
        }
        let jump = self.factors.jump;
        probe.shift(jump.shift, RightPart::Matched);
        *window = Window { at: i + jump.shift, known: jump.keep };
        MORE
    }
}
