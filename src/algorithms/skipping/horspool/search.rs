//! Horspool: after every attempt, look up the text symbol under the pattern's last index. Shift until
//! the pattern's rightmost other occurrence of that symbol stands under it.
//!
//! It makes about n/m comparisons on a large alphabet, and m·n at worst.
//!
//! Source: Horspool, "Practical fast searching in strings", Software: Practice and Experience 10(6),
//! 1980, in the letters of the COMP20007 lecture: i is the window's end, and k counts what has matched.
//! We add `--all`, and `--order last-first` for the books that compare the rest from the left.

use crate::algorithms::skipping::symbol_table::build::{EntryStep, SymbolTable};
use crate::base::error::Result;
use crate::model::input::{Input, Order};
use crate::model::text::{Symbol, Unit};
use crate::model::trace::{BuildLog, DONE, Flow, MORE, Probe, Search};

pub struct Horspool {
    pub pattern: Vec<Symbol>,
    pub shift: SymbolTable,
    pub order: Order,
}

impl Horspool {
    pub fn new(input: &Input, log: &mut BuildLog<EntryStep>) -> Result<Self> {
        let (pattern, shift) = (input.pattern().to_vec(), SymbolTable::of_distances(input, log));
        Ok(Self { pattern, shift, order: input.switches().order.unwrap_or_default() })
    }
}

impl Search for Horspool {
    type State = usize;
    /// The text symbol under the pattern's last index.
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
        // Invariant: every match that ends before text[i] has been reported.
        let i = *at + m - 1;
        if i >= n {
            return DONE;
        }
        probe.align(*at, 0);
        let mut k = 0;
        match self.order {
            Order::RightToLeft => {
                while k < m && probe.compare(text, i - k, pattern, m - 1 - k) {
                    k += 1;
                }
            }
            Order::LastFirst => {
                for j in [m - 1].into_iter().chain(0..m - 1) {
                    if !probe.compare(text, *at + j, pattern, j) {
                        break;
                    }
                    k += 1;
                }
            }
        }
        if k == m {
            probe.found(*at, m)?;
        }
        let c = text[i].symbol();
        let shift = self.shift.get(c) as usize;
        probe.shift(shift, c);
        *at += shift;
        MORE
    }
}
