//! Tables that are too long to make at once.

use super::Run;
use crate::model::card::SearchShape;
use crate::model::scene::Table;

/// The columns of one part. A table with a row for each symbol of the pattern gets fewer.
const PART: usize = 20_000;
const PART_CELLS: usize = 200_000;

impl Run {
    fn part_length(&self) -> usize {
        if self.card().shape == SearchShape::Fills { PART_CELLS / (self.input.pattern().len() + 1) } else { PART }
    }

    fn tables_from(&self, first: usize) -> Vec<Table> {
        self.engine.tables(&self.context().wanting(first..first + self.part_length()))
    }

    /// Each table, or the first part of a long one.
    pub fn table_starts(&self) -> Vec<Table> {
        self.tables_from(0)
    }

    /// All parts of the table with this number, which has `length` columns.
    pub fn table_parts(&self, number: usize, length: usize) -> impl Iterator<Item = Table> + '_ {
        (0..length).step_by(self.part_length()).map(move |first| self.tables_from(first).swap_remove(number))
    }
}
