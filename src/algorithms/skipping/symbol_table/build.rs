//! A number for each symbol, set from left to right along the pattern. So the rightmost occurrence wins.

use std::ops::Range;

use crate::model::input::Input;
use crate::model::text::Symbol;
use crate::model::trace::BuildLog;

pub struct SymbolTable {
    /// The pattern's symbols, in order.
    pub symbols: Vec<Symbol>,
    /// The entry of every other symbol.
    pub other: isize,
    entries: Vec<isize>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EntryStep {
    Fill,
    Set { index: usize, old: isize, new: isize },
}

impl SymbolTable {
    pub fn build<Step: From<EntryStep>>(
        input: &Input,
        other: isize,
        indexes: Range<usize>,
        entry_for: impl Fn(isize) -> isize,
        log: &mut BuildLog<Step>,
    ) -> Self {
        let symbols = input.alphabet.sorted(input.pattern().iter().copied());
        let mut entries = vec![other; input.alphabet.size()];
        log.wrote(symbols.len() + 1 + indexes.len());
        log.push(EntryStep::Fill.into());
        for j in indexes {
            let new = entry_for(j as isize);
            let old = std::mem::replace(&mut entries[input.pattern()[j].index()], new);
            log.push(EntryStep::Set { index: j, old, new }.into());
        }
        Self { symbols, other, entries }
    }

    /// Horspool's table. The last index is left out, because it would give a shift of 0.
    pub fn of_distances<Step: From<EntryStep>>(input: &Input, log: &mut BuildLog<Step>) -> Self {
        let m = input.pattern().len();
        Self::build(input, m as isize, 0..m - 1, |j| m as isize - 1 - j, log)
    }

    #[inline(always)]
    pub fn get(&self, symbol: Symbol) -> isize {
        self.entries[symbol.index()]
    }
}
