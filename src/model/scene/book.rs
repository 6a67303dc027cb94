//! Tables and their cells, as the book of the notation in force lays them out.
//!
//! An algorithm makes its tables in one way only. They are changed here, just before they are shown.

use std::fmt;

use super::{Context, Row, Table, TonedCell, Value};
use crate::base::layout::{self, Change};
use crate::model::card::{BookRow, RowKey, Template};

/// A cell as the book has it. It prints as `next[6] = 4`.
pub struct BookCell {
    pub name: String,
    pub head: isize,
    pub entry: i64,
    /// False if the book's table has no column for it.
    pub is_shown: bool,
    /// The book writes this entry for every pattern, so nothing follows from it.
    pub is_fixed: bool,
}

impl fmt::Display for BookCell {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} = {}", self.name, self.entry)
    }
}

impl<'a> Context<'a> {
    pub fn changes(&self, key: RowKey) -> &[Change] {
        self.notation.row(key).map_or(&[], |row| &row.changes)
    }

    fn first_column(&self, key: RowKey) -> isize {
        self.notation.row(key).and_then(|row| row.first_column).unwrap_or(self.first_index as isize)
    }

    /// For a row whose columns are the pattern's indexes, and that has these `entries`.
    pub fn cell<V: Copy + TryInto<i64>>(&self, key: RowKey, entries: &[V], column: usize) -> BookCell {
        let slots = layout::all_slots(self.changes(key), entries.len(), self.m());
        let slot = slots.into_iter().find(|slot| slot.source == Some(column)).expect("a dropped cell keeps its slot");
        let head = self.first_column(key) + slot.column;
        let entry = slot.written(entries[column].try_into().unwrap_or(i64::MAX));
        let (is_shown, is_fixed) = (!slot.is_dropped, slot.varying_source().is_none());
        BookCell { name: format!("{}[{head}]", self.label(key)), head, entry, is_shown, is_fixed }
    }

    /// What the book adds to each entry of this row.
    pub fn added(&self, key: RowKey) -> i64 {
        self.changes(key).iter().map(|change| if let Change::Plus(step) = change { *step } else { 0 }).sum()
    }

    /// The definition of a row's entries.
    pub fn means(&self, key: RowKey) -> Option<&'a Template> {
        self.notation.row(key).and_then(|row| row.means.as_ref()).or(self.card.row(key).map(|row| &row.means))
    }

    pub fn method(&self, key: RowKey) -> Option<&'a Template> {
        self.notation.row(key).and_then(|row| row.method.as_ref()).or(self.card.row(key).map(|row| &row.method))
    }

    /// The rows of one table stay together as long as they have the same columns.
    pub fn laid_out(&self, tables: Vec<Table>) -> Vec<Table> {
        let mut laid_out = Vec::new();
        for table in tables {
            if table.rows.iter().all(|row| self.notation.row(row.key).is_none()) {
                laid_out.push(table);
                continue;
            }
            let first = laid_out.len();
            for (number, book) in
                (0..).zip(&table.rows).filter_map(|(number, row)| Some((number, self.notation.row(row.key)?)))
            {
                let own = self.row_as_table(&table, number, book);
                match laid_out[first..].last_mut().filter(|last| last.columns == own.columns) {
                    Some(last) => last.take_in(own),
                    None => laid_out.push(own),
                }
            }
        }
        laid_out
    }

    fn row_as_table(&self, table: &Table, number: usize, book: &BookRow) -> Table {
        let row = &table.rows[number];
        let slots = layout::slots(&book.changes, row.values.len(), self.m());
        let heads = Vec::from_iter(slots.iter().map(|slot| self.first_column(row.key) + slot.column));
        let has_indexes = table.columns.first().is_none_or(|head| head.number().is_some());
        let columns = if has_indexes { heads.iter().map(|&head| head.into()).collect() } else { table.columns.clone() };

        let mut rows = Vec::new();
        if table.has(RowKey::PATTERN) && !book.changes.contains(&Change::Reversed) {
            let pattern_at = book.pattern_at.unwrap_or(self.first_index as isize);
            let symbol = |head: isize| self.input.pattern().get(usize::try_from(head - pattern_at).ok()?);
            let symbols = heads.iter().map(|&head| symbol(head).map_or(Value::Blank, |&symbol| self.value(symbol)));
            rows.push(self.row(RowKey::PATTERN, symbols));
        }
        let values = slots.iter().map(|slot| match slot.source.map(|source| &row.values[source]) {
            Some(&Value::Number(entry)) => Value::Number(slot.written(entry)),
            Some(not_yet) => not_yet.clone(),
            None => Value::Number(slot.written(0)),
        });
        rows.push(Row { values: values.collect(), ..row.clone() });

        let mut tones = Vec::new();
        for cell in table.tones.iter().filter(|cell| cell.row == number) {
            if let Some(column) = slots.iter().position(|slot| slot.source == Some(cell.column)) {
                tones.push(TonedCell { row: rows.len() - 1, column, tone: cell.tone });
            }
        }
        let name = book.title.as_ref().unwrap_or(&table.name).clone();
        let corner = book.corner.as_ref().unwrap_or(&table.corner).clone();
        Table { name, corner, columns, rows, tones, part_of: None }
    }
}

impl Table {
    /// Adds the last row of `other`, which has the same columns.
    fn take_in(&mut self, mut other: Self) {
        let row = self.rows.len();
        self.rows.extend(other.rows.pop());
        self.tones.extend(other.tones.into_iter().map(|cell| TonedCell { row, ..cell }));
        self.keep_lit_cell_in_view();
    }
}
