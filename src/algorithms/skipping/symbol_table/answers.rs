//! Looks a text symbol up in the table that a student has written.

use super::build::SymbolTable;
use crate::model::card::RowKey;
use crate::model::question::{LineKey, Work};
use crate::model::text::Symbol;

impl SymbolTable {
    /// The student's entry for the text symbol at this position. `None` past the end of the text.
    pub fn own_entry(&self, row: RowKey, position: usize, text: &[Symbol], work: &Work) -> Option<i64> {
        work.entry(LineKey::Row(row), self.column(*text.get(position)?))
    }
}
