//! A table that is filled in cell by cell, in any order.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::step::Posed;
use crate::model::card::RowKey;
use crate::model::question::{Cell, Figure, Gesture};
use crate::model::scene::{Emphasis, Table, Tone, Value};
use crate::runs::run::Run;
use crate::study::quiz::Question;

/// A row's number among those that are asked, and a column.
type GridIndex = (usize, usize);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Left,
    Right,
    Up,
    Down,
}

pub struct Filling {
    run: Arc<Run>,
    /// With its right entries.
    table: Table,
    rows: Vec<RowKey>,
    /// Whether each cell that is filled was right at the first try.
    filled: BTreeMap<GridIndex, bool>,
    cursor: GridIndex,
}

impl Filling {
    pub fn new(run: &Arc<Run>, row: RowKey) -> Self {
        Self { run: Arc::clone(run), table: run.table(row), rows: vec![row], filled: BTreeMap::new(), cursor: (0, 0) }
    }

    /// Asks for this row too, if it is one of this table's.
    pub fn take_in(&mut self, row: RowKey) -> bool {
        let is_own = self.table.has(row);
        self.rows.extend(is_own.then_some(row));
        is_own
    }

    /// In the order of reading.
    fn open(&self) -> impl DoubleEndedIterator<Item = GridIndex> + Clone {
        let all = (0..self.rows.len()).flat_map(|row| (0..self.table.columns.len()).map(move |column| (row, column)));
        all.filter(|index| !self.filled.contains_key(index))
    }

    pub fn is_done(&self) -> bool {
        self.open().next().is_none()
    }

    /// Fills the cell at the cursor, which goes on to the next open one.
    pub fn fill(&mut self, was_right: bool) {
        self.filled.insert(self.cursor, was_right);
        self.go(Direction::Right);
    }

    /// To the nearest open cell. Sideways, it wraps around.
    pub fn go(&mut self, direction: Direction) {
        let (mut open, (row, column)) = (self.open(), self.cursor);
        let nearest = |index: &GridIndex| (index.0.abs_diff(row), index.1.abs_diff(column));
        let next = match direction {
            Direction::Right => open.clone().find(|&index| index > self.cursor).or(open.next()),
            Direction::Left => open.clone().rfind(|&index| index < self.cursor).or(open.next_back()),
            Direction::Up => open.clone().filter(|index| index.0 < row).min_by_key(nearest),
            Direction::Down => open.clone().filter(|index| index.0 > row).min_by_key(nearest),
        };
        drop(open);
        self.cursor = next.unwrap_or(self.cursor);
    }

    /// Only to a cell that is open. `shown_row` also counts the rows that are not asked.
    pub fn go_to(&mut self, shown_row: usize, column: usize) {
        let key = self.table.rows.get(shown_row).map(|row| row.key);
        let wanted = self.open().find(|&(row, open_column)| Some(self.rows[row]) == key && open_column == column);
        self.cursor = wanted.unwrap_or(self.cursor);
    }

    /// The question on the cell at the cursor.
    pub fn posed(&self) -> Posed {
        let (row, column) = self.cursor;
        let was_right = |column| self.filled.get(&(row, column)) == Some(&true);
        let question = Question::on_cell(&self.run, Cell { row: self.rows[row], column }, &was_right);
        let question = question.expect("each cell of a row that is asked has a question");
        let is_filled =
            |cell: Cell| self.filled.keys().any(|&(row, column)| (self.rows[row], column) == (cell.row, cell.column));
        let picture = self.run.engine.table_aid(&is_filled, &self.run.context());
        let figure = Figure { tables: vec![self.so_far()], picture, emphasis: Emphasis::Tables, ..question.figure() };
        Posed { question, figure, gesture: Gesture::Typing, attempt: 0 }
    }

    /// The cursor's cell is the last one that has a tone.
    fn so_far(&self) -> Table {
        let mut table = self.table.clone();
        // Such a row follows from those that are asked, and would give them away.
        let derived =
            table.rows.iter_mut().filter(|row| row.key != RowKey::OtherSymbols && !self.rows.contains(&row.key));
        derived.for_each(|row| row.keep_numbers(|_| false));
        for (&(row, column), &was_right) in &self.filled {
            table.tone(self.rows[row], column, if was_right { Tone::Matched } else { Tone::Mismatched });
        }
        for (row, column) in self.open() {
            table.row_mut(self.rows[row]).values[column] =
                if (row, column) == self.cursor { Value::Unknown } else { "_".into() };
        }
        table.light(self.rows[self.cursor.0], self.cursor.1);
        table
    }
}
