//! A student's table, laid over one known table in one convention.

use std::sync::Arc;

use itertools::Itertools;

use super::arrangement::LaidOut;
use super::arrangement::{Arrangement, Placing};
use super::conventions::{self, COMMON};
use super::known::{KnownTable, RowInBook, Variant};
use super::printed::spellings;
use super::typed::{Entry, Parsing, TableShape};
use crate::base::english::joined;
use crate::base::layout::{self, Change, Slot};
use crate::model::card::{Holds, RowKey};
use crate::model::question::{Cell, WrongRow};
use crate::model::scene::{Context, Value};

#[derive(Clone)]
pub struct Reading {
    pub table: Arc<KnownTable>,
    pub changes: Vec<Change>,
    pub book: Option<RowInBook>,
    /// How its symbols are arranged.
    pub arranged: Vec<Placing>,
    /// How unusual all of that is, with the doubts about how it was typed.
    pub rarity: usize,
    pub parsing: Arc<Parsing>,
    pub given: Vec<Entry>,
    /// For each right entry, in the student's order, its lane and its slot there.
    cells: Vec<(usize, Slot)>,
}

/// A change to a whole table that no book makes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Twist {
    Added(i64),
    Reversed,
}

/// The readings of one table, in each of these conventions.
pub fn readings(table: &Arc<KnownTable>, variants: Vec<Variant>, parsings: &[Arc<Parsing>]) -> Vec<Reading> {
    let m = table.run.input.pattern().len();
    let mut readings = Vec::new();
    for Variant { convention, book } in variants {
        let slots = layout::slots(&convention.changes, table.lanes[0].entries.len(), m);
        let laid_out = LaidOut::new(table, &slots);
        for parsing in parsings {
            // Only a usual table is taken for one that is too short or too long.
            let has_other_length = matches!(&parsing.shape, TableShape::Row(given, _) if given.len() != slots.len());
            if has_other_length && convention.rarity > 1 {
                continue;
            }
            for Arrangement { lanes, given, placings, rarity } in laid_out.arrangements(&parsing.shape) {
                readings.push(Reading {
                    table: Arc::clone(table),
                    changes: convention.changes.clone(),
                    book: book.clone(),
                    arranged: placings,
                    rarity: convention.rarity + rarity + parsing.doubt,
                    parsing: Arc::clone(parsing),
                    given,
                    cells: lanes.into_iter().cartesian_product(slots.iter().copied()).collect(),
                });
            }
        }
    }
    readings
}

impl Reading {
    pub fn is_common(&self) -> bool {
        self.rarity <= COMMON
    }

    /// Bare numbers often lack the entry for other symbols, so that does not make them rare. Another order does, and so
    /// does one row of a table that has one for each symbol.
    pub fn is_rare(&self) -> bool {
        let is_reordered = self.arranged.iter().any(|placing| placing.reorders());
        let is_one_symbols_row = matches!(self.table.key(), RowKey::Symbol(_)) && !self.table.is_by_symbol();
        let most_common = if self.is_bare() { COMMON + 1 } else { COMMON };
        is_reordered || is_one_symbols_row && !self.is_called_so() || self.rarity > most_common
    }

    /// Whether it is for a table by symbol, and the student has not written the symbols.
    pub fn is_bare(&self) -> bool {
        matches!(&self.parsing.shape, TableShape::BySymbol(lanes) if lanes[0].key.is_none())
    }

    pub fn right(&self, index: usize) -> Option<i64> {
        self.cells.get(index).map(|&(lane, slot)| slot.of(&self.table.lanes[lane].entries))
    }

    /// An entry as the student writes it.
    pub fn shown(&self, entry: i64) -> Value {
        match u32::try_from(entry).ok().and_then(char::from_u32) {
            Some(symbol) if self.table.holds == Holds::Symbols => Value::Text(symbol.into()),
            _ => Value::Number(entry),
        }
    }

    /// Why a side table has its entry there.
    pub fn side_reason(&self, index: usize, context: &Context) -> Option<String> {
        let &(lane, slot) = self.cells.get(index)?;
        self.table.side_reason(lane, slot.varying_source()?, context)
    }

    pub fn right_entries(&self) -> Vec<i64> {
        (0..self.cells.len()).filter_map(|index| self.right(index)).collect()
    }

    /// A cell may be left blank if it is the same for every pattern, or an automaton's way back to state 0.
    fn may_be_blank(&self, index: usize) -> bool {
        let table = &self.table;
        let (_, slot) = self.cells[index];
        let Some(column) = slot.varying_source() else { return true };
        let first_entry_varies =
            matches!(table.holds, Holds::Positions | Holds::ShiftsAfterSuffixes | Holds::Bits | Holds::Numbers);
        let is_fixed_first = column == 0 && !table.is_by_symbol() && !first_entry_varies;
        let is_unused_last = column == table.lanes[0].entries.len() - 1 && table.layouts().last_may_be_blank;
        let leads_to_start = table.holds == Holds::States && self.right(index) == Some(0);
        is_fixed_first || is_unused_last || leads_to_start
    }

    /// Whether the student's entry with this index is the right one with the index `right`.
    fn agrees(&self, index: usize, right: usize) -> bool {
        let Some(expected) = self.right(right) else { return false };
        match self.given[index] {
            Some(given) => given == expected,
            None => self.may_be_blank(right),
        }
    }

    fn wrong_indexes(&self) -> impl Iterator<Item = usize> {
        (0..self.given.len()).filter(|&index| !self.agrees(index, index))
    }

    /// `None` for a table that is right.
    pub fn first_wrong(&self) -> Option<usize> {
        let first_missing = (self.given.len() < self.cells.len()).then_some(self.given.len());
        self.wrong_indexes().next().or(first_missing)
    }

    pub fn has_right_length(&self) -> bool {
        self.given.len() == self.cells.len()
    }

    /// The number of wrong cells. To stop early is one error, and so is one entry that is left out or written twice.
    pub fn distance(&self) -> usize {
        let Some(first) = self.first_wrong() else { return 0 };
        let (given, right) = (self.given.len(), self.cells.len());
        let stops_early = first == given && 2 * given >= right;
        let lacks_one = first < given && given + 1 == right && (first..given).all(|it| self.agrees(it, it + 1));
        let has_one_more = given == right + 1 && (first + 1..given).all(|it| self.agrees(it, it - 1));
        if stops_early || lacks_one || has_one_more {
            return 1;
        }
        let wrong = self.wrong_indexes().filter(|&index| index < right).count();
        wrong + 2 * given.abs_diff(right)
    }

    /// What is done to the whole right table, if that gives the student's.
    pub fn twist(&self) -> Option<Twist> {
        let given: Vec<i64> = self.given.iter().copied().collect::<Option<_>>()?;
        let right = self.right_entries();
        if given.len() != right.len() || given.len() < 3 || given == right || self.table.holds == Holds::Symbols {
            return None;
        }
        let added = given[0] - right[0];
        if added.abs() == 1 && given.iter().zip(&right).all(|(given, right)| given - right == added) {
            return Some(Twist::Added(added));
        }
        (!self.table.is_by_symbol() && given.iter().rev().eq(&right)).then_some(Twist::Reversed)
    }

    /// Whether two cells have each other's entries, and all others are right.
    pub fn is_one_swap(&self) -> bool {
        let wrong = Vec::from_iter(self.wrong_indexes());
        self.has_right_length() && matches!(wrong[..], [a, b] if self.agrees(a, b) && self.agrees(b, a))
    }

    /// The cell of the algorithm's own table that this entry comes from, and the student's entry in its terms.
    pub fn own_cell(&self, index: usize) -> Option<(Cell, i64)> {
        let &(lane, slot) = self.cells.get(index)?;
        let given = (*self.given.get(index)?)?;
        let first = self.table.lanes[lane].first;
        Some((Cell { column: first.column + slot.varying_source()?, ..first }, slot.unchanged(given)))
    }

    /// The modelled mistake that builds just this wrong table, if there is one among `wrong_rows`.
    pub fn explained_by<'a>(&self, wrong_rows: &'a [WrongRow]) -> Option<&'a WrongRow> {
        let has_wrong_entry = self.wrong_indexes().any(|index| self.given[index].is_some());
        if !self.has_right_length() || !has_wrong_entry {
            return None;
        }
        wrong_rows.iter().find(|mistake| self.is_built_by(mistake, wrong_rows))
    }

    /// A mistake may change several rows, so `wrong_rows` has the others.
    fn is_built_by(&self, mistake: &WrongRow, wrong_rows: &[WrongRow]) -> bool {
        self.cells.iter().zip(&self.given).all(|(&(lane, slot), given)| {
            let right = &self.table.lanes[lane];
            let built = match mistake.for_row(right.first.row, wrong_rows) {
                Some(row) => row.values.get(right.first.column..),
                None => Some(&right.entries[..]),
            };
            let Some(built) = built else { return false };
            // In a table by symbol, the row goes on with the entries of the later symbols.
            let fits =
                built.len() == right.entries.len() || self.table.is_by_symbol() && built.len() > right.entries.len();
            fits && given.is_none_or(|given| given == slot.of(built))
        })
    }

    /// The book that has it so, unless it is the usual table anyway.
    pub fn own_book(&self) -> Option<&RowInBook> {
        let is_usual = self.changes.is_empty() && self.table.run.display.book.is_none();
        if is_usual { None } else { self.book.as_ref() }
    }

    /// Whether it is the same table in the same convention, perhaps of another algorithm.
    pub fn is_like(&self, other: &Self) -> bool {
        self.table.lanes == other.table.lanes && self.changes == other.changes && self.arranged == other.arranged
    }

    pub fn is_one_based(&self) -> bool {
        let notation = self.own_book().and_then(|printed| printed.book.notation(self.table.run.card()));
        self.changes.contains(&Change::Plus(1)) || notation.is_some_and(|notation| notation.first_index == 1)
    }

    /// Whether the student calls their table by this one's name, or by a book's name for it.
    pub fn is_called_so(&self) -> bool {
        let spellings = self.parsing.name.as_deref().map(spellings).unwrap_or_default();
        let names = [self.book_label(), Some(self.table.name.clone())];
        names.iter().flatten().any(|own| spellings.contains(&own.to_lowercase().replace('-', "")))
    }

    /// A table is the more likely to be the one whose name it has.
    pub fn rarity_by_name(&self) -> usize {
        self.rarity + if self.is_called_so() { 0 } else { COMMON }
    }

    /// The entry of the algorithm's own table that this one comes from.
    pub fn unchanged_entry(&self, index: usize) -> Option<i64> {
        let &(lane, slot) = self.cells.get(index)?;
        Some(self.table.lanes[lane].entries[slot.varying_source()?])
    }

    /// The book's name for the row.
    pub fn book_label(&self) -> Option<String> {
        let row = &self.book.as_ref()?.row;
        Some(row.label.as_ref().map_or(self.table.name.clone(), |label| self.table.run.worded(label)))
    }

    /// The symbol that each right entry is for. `None` for a table that is not by symbol.
    pub fn symbols(&self) -> Option<Vec<Value>> {
        let context = self.table.run.plain_context();
        let head = |&(lane, _): &(usize, Slot)| {
            let spelled = self.table.lanes[lane].symbol.as_deref();
            let symbol = context.input.pattern().iter().find(|&&it| spelled == Some(&context.input.alphabet.spell(it)));
            symbol.map_or(Value::OtherSymbols, |&symbol| Value::Text(context.show(symbol)))
        };
        self.table.is_by_symbol().then(|| self.cells.iter().map(head).collect())
    }

    /// Names a cell as the student would, as in `j = 6`. `None` if it is not clear how they number their columns.
    pub fn head(&self, index: usize) -> Option<String> {
        let table = &self.table;
        let &(lane, slot) = self.cells.get(index)?;
        if !table.is_by_symbol() {
            return match self.parsing.shape {
                TableShape::Row(_, Some(first)) => Some(format!("index {}", first + index as i64)),
                _ if table.side.is_some() && table.holds == Holds::Lengths => None,
                _ => self.column_name(slot),
            };
        }
        let symbol = table.lanes[lane].symbol.as_ref().map_or("other symbols".into(), |symbol| format!("'{symbol}'"));
        if table.lanes[0].entries.len() == 1 {
            return Some(symbol);
        }
        if table.side.is_some() && table.holds == Holds::Lengths {
            return None;
        }
        Some(joined([symbol].into_iter().chain(self.column_name(slot)), ", "))
    }

    /// `None` if the columns have moved, and no book says how they are numbered.
    fn column_name(&self, slot: Slot) -> Option<String> {
        let book_row = if self.changes.is_empty() { None } else { self.book.as_ref().map(|printed| &printed.row) };
        let base = i64::from(self.is_one_based());
        let first = match book_row {
            Some(row) => row.first_column.map_or(base, |first| first as i64),
            None if slot.source == Some(slot.column as usize) => self.table.first_head + base,
            None => return None,
        };
        let number = first + slot.column as i64;
        let corner = book_row.and_then(|row| row.corner.as_ref()).unwrap_or(&self.table.corner);
        let is_word = corner.chars().count() > 2;
        Some(if is_word { format!("{corner} {number}") } else { format!("{corner} = {number}") })
    }

    /// How it differs from the algorithm's own table. Empty if it does not.
    pub fn layout(&self) -> String {
        let changes = self.changes.iter().map(|&change| conventions::in_words(change, self.table.holds));
        joined(changes.chain(self.arranged.iter().map(|placing| placing.in_words().into())), ", ")
    }

    /// The algorithm's own row, and that row after each change, with their words. Empty for a table by symbol.
    pub fn stages(&self) -> Vec<(String, Vec<i64>)> {
        let table = &self.table;
        let [lane] = &table.lanes[..] else { return Vec::new() };
        let mut stages = vec![(table.called.clone(), lane.entries.clone())];
        for (index, &change) in self.changes.iter().enumerate() {
            let slots = layout::slots(&self.changes[..=index], lane.entries.len(), table.run.input.pattern().len());
            let entries = slots.iter().map(|slot| slot.of(&lane.entries)).collect();
            stages.push((conventions::in_words(change, table.holds), entries));
        }
        stages
    }
}
