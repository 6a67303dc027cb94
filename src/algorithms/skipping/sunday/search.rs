//! Sunday's quick search: look up the text symbol just after the window. Shift until the pattern's
//! rightmost occurrence of that symbol stands under it.
//!
//! It makes about n/(m + 1) comparisons at best, and m·n at worst.
//!
//! Source: Sunday, "A very fast substring search algorithm", Communications of the ACM 33(8), 1990. The
//! method allows any order of comparing, and we go from left to right. After the last window we stop,
//! because there is no symbol to look up.

use crate::algorithms::skipping::symbol_table::build::{EntryStep, SymbolTable};
use crate::base::error::Result;
use crate::model::input::Input;
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{BuildLog, DONE, Flow, MORE, Probe, Search};

pub struct Sunday {
    pub pattern: Vec<Symbol>,
    pub shift: SymbolTable,
}

impl Sunday {
    pub fn new(input: &Input, log: &mut BuildLog<EntryStep>) -> Result<Self> {
        let pattern = input.pattern().to_vec();
        let m = pattern.len() as isize;
        Ok(Self { shift: SymbolTable::build(input, m + 1, 0..pattern.len(), |j| m - j, log), pattern })
    }
}

impl Search for Sunday {
    type State = usize;
    /// The text symbol just past the window.
    type Note = Symbol;
    type BuildStep = EntryStep;

    fn start(&self, from: usize) -> usize {
        from
    }

    fn position(&self, at: &usize) -> usize {
        *at
    }

    #[inline(always)]
    fn advance<U: Unit>(&self, text: &[U], at: &mut usize, probe: &mut impl Probe<Symbol>) -> Flow {
        let (pattern, m, n) = (&self.pattern, self.pattern.len(), text.len());
        // Invariant: every match that starts before i has been reported.
        let i = *at;
        if i + m > n {
            return DONE;
        }
        probe.align(i, 0);
        let mut j = 0;
        while j < m && probe.compare(text, i + j, pattern, j) {
            j += 1;
        }
        if j == m {
            probe.found(i, m)?;
        }
        if i + m == n {
            return DONE;
        }
        let c = text[i + m].symbol();
        let shift = self.shift.get(c) as usize;
        probe.shift(shift, c);
        *at = i + shift;
        MORE
    }
}
