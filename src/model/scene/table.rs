//! A preprocessing table, with the cells in use.

use std::ops::Range;

use super::{Tone, Value};
use crate::model::card::RowKey;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Row {
    pub key: RowKey,
    /// Its fixed name in JSON and in lessons.
    pub name: String,
    /// Its name in the notation in force.
    pub label: String,
    pub values: Vec<Value>,
}

impl Row {
    pub fn named(name: &'static str, label: impl Into<String>, values: impl IntoIterator<Item: Into<Value>>) -> Self {
        let values = values.into_iter().map(Into::into).collect();
        Self { key: RowKey::Named(name), name: name.into(), label: label.into(), values }
    }

    /// `None` unless every cell holds a number. A row that repeats the pattern has none.
    pub fn numbers(&self) -> Option<Vec<i64>> {
        self.values.iter().map(Value::number).collect()
    }

    /// Empties the cells that are not `known` yet.
    pub fn keep(&mut self, known: impl Fn(usize) -> bool) {
        for (column, value) in self.values.iter_mut().enumerate() {
            if !known(column) {
                *value = Value::Blank;
            }
        }
    }

    /// Like [`keep`](Self::keep), but it leaves the cells that hold no number.
    pub fn keep_numbers(&mut self, known: impl Fn(usize) -> bool) {
        for (column, value) in self.values.iter_mut().enumerate() {
            if value.number().is_some() && !known(column) {
                *value = Value::Blank;
            }
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TonedCell {
    /// The index of its row.
    pub row: usize,
    pub column: usize,
    pub tone: Tone,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Table {
    pub name: String,
    /// What the columns are.
    pub corner: String,
    pub columns: Vec<Value>,
    pub rows: Vec<Row>,
    /// The last is kept in view.
    pub tones: Vec<TonedCell>,
    /// If this is only a part of a longer table, the columns of the whole.
    pub part_of: Option<usize>,
}

impl Table {
    pub fn new(name: &str, corner: &str, columns: impl IntoIterator<Item: Into<Value>>, rows: Vec<Row>) -> Self {
        let columns = columns.into_iter().map(Into::into).collect();
        Self { name: name.into(), corner: corner.into(), columns, rows, tones: Vec::new(), part_of: None }
    }

    pub fn has(&self, key: RowKey) -> bool {
        self.rows.iter().any(|row| row.key == key)
    }

    pub fn index_of(&self, key: RowKey) -> usize {
        let index = self.rows.iter().position(|row| row.key == key);
        index.unwrap_or_else(|| panic!("the table '{}' has no row {key:?}", self.name))
    }

    pub fn row(&self, key: RowKey) -> &Row {
        &self.rows[self.index_of(key)]
    }

    pub fn row_mut(&mut self, key: RowKey) -> &mut Row {
        let index = self.index_of(key);
        &mut self.rows[index]
    }

    /// The rows that a student works out before the search, each with its numbers.
    pub fn rows_to_work_out(&self) -> impl Iterator<Item = (&Row, Vec<i64>)> {
        let prepared = self.rows.iter().filter(|row| matches!(row.key, RowKey::Named(_) | RowKey::Symbol(_)));
        prepared.filter_map(|row| Some((row, row.numbers()?)))
    }

    pub fn light(&mut self, key: RowKey, column: usize) {
        self.tone(key, column, Tone::Lit);
    }

    pub fn tone(&mut self, key: RowKey, column: usize, tone: Tone) {
        if column < self.columns.len() {
            self.tones.push(TonedCell { row: self.index_of(key), column, tone });
        }
    }

    pub fn tone_at(&self, row: usize, column: usize) -> Option<Tone> {
        self.tones.iter().rfind(|cell| (cell.row, cell.column) == (row, column)).map(|cell| cell.tone)
    }

    /// These columns as rows of text, each after its label, and the head first.
    pub fn grid(&self, columns: Range<usize>) -> impl Iterator<Item = Vec<String>> + '_ {
        let rows =
            [(&self.corner, &self.columns)].into_iter().chain(self.rows.iter().map(|row| (&row.label, &row.values)));
        rows.map(move |(label, values)| {
            let cells = columns.clone().map(|column| values.get(column).map_or(String::new(), Value::to_string));
            [label.clone()].into_iter().chain(cells).collect()
        })
    }

    pub fn keep_lit_cell_in_view(&mut self) {
        self.tones.sort_by_key(|cell| cell.tone == Tone::Lit);
    }
}
