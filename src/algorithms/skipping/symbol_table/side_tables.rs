//! A table by symbol while it is filled in: a column for each index that has been read.

use std::ops::Range;

use super::build::SymbolTable;
use crate::model::card::Holds;
use crate::model::question::{LONGEST_FOR_A_GRID, SideTable};
use crate::model::scene::Context;
use crate::model::text::Symbol;

/// What one such table is.
pub struct Working {
    pub kind: &'static str,
    pub called: &'static str,
    pub holds: Holds,
    /// For each column, how many symbols of the pattern have been read.
    pub read: Range<usize>,
}

impl SymbolTable {
    /// `entry_for` is given the index of a symbol's last occurrence so far.
    pub fn working<'a>(
        &self,
        working: Working,
        entry_for: impl Fn(i64) -> i64,
        context: &'a Context,
    ) -> Option<SideTable<'a>> {
        let (Working { kind, called, holds, read }, pattern) = (working, context.input.pattern());
        if pattern.len() > LONGEST_FOR_A_GRID {
            return None;
        }
        let last = |symbol: Option<Symbol>, read: usize| pattern[..read].iter().rposition(|&it| Some(it) == symbol);
        let entry = |symbol, read| last(symbol, read).map_or(self.other as i64, |index| entry_for(index as i64));
        let lane = |symbol| (symbol, read.clone().map(|read| entry(symbol, read)).collect());
        let lanes = self.symbols.iter().copied().map(Some).chain([None]).map(lane).collect();
        let reason = move |symbol: Option<Symbol>, column: usize| {
            let (read, named) = (read.start + column, symbol.map_or("such symbol".into(), |it| context.symbol(it)));
            match last(symbol, read) {
                None if read == 0 => "No symbol of the pattern has been read there.".into(),
                None => format!("There is no {named} in {}.", context.string(&pattern[..read])),
                Some(index) => format!(
                    "In {}, the last {named} is at index {}.",
                    context.string(&pattern[..read]),
                    context.pattern_index(index)
                ),
            }
        };
        Some(SideTable {
            kind,
            name: kind.into(),
            called: called.into(),
            holds,
            corner: "index",
            lanes,
            reason: Box::new(reason),
        })
    }

    /// For a table of distances to the index `end`, which reads the pattern up to there.
    pub fn working_of_distances<'a>(&self, end: usize, context: &'a Context) -> Vec<SideTable<'a>> {
        let called = "the shift table before and after each symbol that it reads";
        let working = Working { kind: "working", called, holds: Holds::Distances, read: 0..end + 1 };
        Vec::from_iter(self.working(working, |index| end as i64 - index, context))
    }
}
