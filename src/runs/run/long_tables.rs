//! Tables that are too long to make at once.

use super::Run;
use crate::model::scene::Table;

/// The columns of one part.
const PART: usize = 20_000;

impl Run {
    fn tables_from(&self, first: usize) -> Vec<Table> {
        self.engine.tables(&self.context().wanting(first..first + PART))
    }

    /// Each table, or the first part of a long one.
    pub fn table_starts(&self) -> Vec<Table> {
        self.tables_from(0)
    }

    /// All parts of the table with this number, which has `length` columns.
    pub fn table_parts(&self, number: usize, length: usize) -> impl Iterator<Item = Table> + '_ {
        (0..length).step_by(PART).map(move |first| self.tables_from(first).swap_remove(number))
    }
}
