//! The extended bad-character table, the rightmost occurrences with their working, and L′ with an entry past its end.

use super::explain_build::row;
use super::search::BoyerMoore;
use crate::algorithms::skipping::symbol_table::side_tables::Working;
use crate::model::card::{Holds, RowKey};
use crate::model::question::{Cell, Questions, SideTable};
use crate::model::scene::{Context, Explain};

impl BoyerMoore {
    /// Its last entry is for the empty suffix, whose copy ends where the good-suffix shift at the last index leads.
    fn copy_ends_to_the_empty_suffix<'a>(&'a self, context: &'a Context) -> Option<SideTable<'a>> {
        let tables = self.tables(context);
        let numbers = |key: RowKey| tables.iter().find(|table| table.has(key))?.row(key).numbers();
        let past_the_end = context.m() as i64 - numbers(row::GOOD_SUFFIX)?.last()?;
        let entries = numbers(row::COPY_END)?.into_iter().chain([past_the_end]).map(|entry| entry as usize);
        let reason = |column: usize| match (column < context.m())
            .then(|| self.cell(Cell { row: row::COPY_END, column }, context))
            .flatten()
        {
            Some(cell) => cell.reason,
            None => "This entry is for the empty suffix. It is m minus the good-suffix shift at the last index.".into(),
        };
        let called = "Gusfield's table L′ or L, with an entry for the empty suffix";
        Some(SideTable {
            holds: Holds::Lengths,
            ..SideTable::row("copy-end-and-empty", called, "index", entries, reason)
        })
    }

    pub fn further_tables<'a>(&'a self, context: &'a Context) -> Vec<SideTable<'a>> {
        let (m, holds) = (context.m(), Holds::Occurrences);
        let workings = [
            Working { kind: "extended", called: "the extended bad-character table", holds, read: 0..m },
            Working {
                kind: "working",
                called: "the table of rightmost occurrences after each symbol",
                holds,
                read: 1..m + 1,
            },
        ];
        let grids = workings.into_iter().filter_map(|working| self.right.working(working, |index| index, context));
        grids.chain(self.copy_ends_to_the_empty_suffix(context)).collect()
    }
}
