//! A student's table, laid over one known table in one convention.

use std::cell::OnceCell;
use std::sync::Arc;

use super::arrangement::{Arrangement, Placing, arrangements};
use super::conventions::{self, COMMON};
use super::known::{KnownTable, RowInBook, Variant, plain_context};
use super::printed::spellings;
use super::typed::{Entry, Parsing, TableShape, TypedLane};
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
    let (context, mut readings) = (plain_context(&table.run), Vec::new());
    let lane_of = |&symbol| {
        table.lanes.iter().position(|lane| lane.symbol.as_deref() == Some(&context.input.alphabet.spell(symbol)))
    };
    let pattern = Vec::from_iter(context.input.pattern().iter().filter_map(lane_of));
    for Variant { convention, book } in variants {
        let slots = layout::slots(&convention.changes, table.lanes[0].entries.len(), context.m());
        let in_convention = |entries: &[i64]| Vec::from_iter(slots.iter().map(|slot| slot.of(entries)));
        let right = OnceCell::new();
        let arranged = |typed: &[TypedLane]| {
            let right =
                right.get_or_init(|| Vec::from_iter(table.lanes.iter().map(|lane| in_convention(&lane.entries))));
            arrangements(table, right, typed, &pattern)
        };
        for parsing in parsings {
            let arrangements = match &parsing.shape {
                TableShape::Symbols(given) if table.holds == Holds::Symbols => vec![Arrangement::of_row(given)],
                TableShape::Row(..) if table.is_by_symbol() || table.holds == Holds::Symbols => Vec::new(),
                // A row of numbers is not taken for a whole table with its working.
                TableShape::BySymbol(lanes) if table.side.is_some() && lanes.len() == 1 => Vec::new(),
                // Only a usual table is taken for one that is too short or too long.
                TableShape::Row(given, _) if given.len() == slots.len() || convention.rarity <= 1 => {
                    vec![Arrangement::of_row(given)]
                }
                TableShape::BySymbol(lanes) if table.is_by_symbol() => arranged(lanes),
                TableShape::Bits(lanes) if table.is_by_symbol() && table.holds == Holds::Bits => arranged(lanes),
                _ => Vec::new(),
            };
            readings.extend(arrangements.into_iter().map(|Arrangement { lanes, given, placings, rarity }| Reading {
                table: Arc::clone(table),
                changes: convention.changes.clone(),
                book: book.clone(),
                arranged: placings,
                rarity: convention.rarity + rarity + parsing.doubt,
                parsing: Arc::clone(parsing),
                given,
                cells: lanes.into_iter().flat_map(|lane| slots.iter().map(move |&slot| (lane, slot))).collect(),
            }));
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
        let is_one_row =
            matches!(self.table.key(), RowKey::Symbol(_)) && !self.table.is_by_symbol() && !self.is_called_so();
        self.arranged.iter().any(|placing| placing.reorders())
            || is_one_row
            || self.rarity > COMMON + usize::from(self.is_bare())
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
        let symbol = u32::try_from(entry).ok().and_then(char::from_u32).filter(|_| self.table.holds == Holds::Symbols);
        symbol.map_or(Value::Number(entry), |symbol| Value::Text(symbol.into()))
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
        let (slot, table) = (self.cells[index].1, &self.table);
        let is_first = slot.source == Some(0) && !table.is_by_symbol();
        let is_fixed =
            !matches!(table.holds, Holds::Positions | Holds::ShiftsAfterSuffixes | Holds::Bits | Holds::Numbers);
        let is_last = slot.source == Some(table.lanes[0].entries.len() - 1);
        slot.varying_source().is_none()
            || is_first && is_fixed
            || is_last && table.layouts().last_may_be_blank
            || table.holds == Holds::States && self.right(index) == Some(0)
    }

    /// Whether the student's entry with this index is the right one with the index `right`.
    fn agrees(&self, index: usize, right: usize) -> bool {
        right < self.cells.len()
            && self.given[index].map_or_else(|| self.may_be_blank(right), |given| self.right(right) == Some(given))
    }

    /// `None` for a table that is right.
    pub fn first_wrong(&self) -> Option<usize> {
        let wrong = (0..self.given.len()).find(|&index| !self.agrees(index, index));
        wrong.or((self.given.len() < self.cells.len()).then_some(self.given.len()))
    }

    pub fn has_right_length(&self) -> bool {
        self.given.len() == self.cells.len()
    }

    /// The number of wrong cells. To stop early is one error, and so is one entry that is left out or written twice.
    pub fn distance(&self) -> usize {
        let (given, right) = (self.given.len(), self.cells.len());
        let Some(first) = self.first_wrong() else { return 0 };
        let is_one_error = match given.abs_diff(right) {
            0 => false,
            _ if first == given => 2 * given >= right,
            1 if given < right => (first..given).all(|index| self.agrees(index, index + 1)),
            1 => (first + 1..given).all(|index| self.agrees(index, index - 1)),
            _ => false,
        };
        let wrong = (0..given.min(right)).filter(|&index| !self.agrees(index, index)).count();
        if is_one_error { 1 } else { wrong + 2 * given.abs_diff(right) }
    }

    /// What is done to the whole right table, if that gives the student's.
    pub fn twist(&self) -> Option<Twist> {
        let (given, right) = (self.given.iter().copied().collect::<Option<Vec<i64>>>()?, self.right_entries());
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
        let wrong = Vec::from_iter((0..self.given.len()).filter(|&index| !self.agrees(index, index)));
        self.has_right_length() && matches!(wrong[..], [a, b] if self.agrees(a, b) && self.agrees(b, a))
    }

    /// The cell of the algorithm's own table that this entry comes from, and the student's entry in its terms.
    pub fn own_cell(&self, index: usize) -> Option<(Cell, i64)> {
        let (&(lane, slot), given) = (self.cells.get(index)?, (*self.given.get(index)?)?);
        let first = self.table.lanes[lane].first;
        Some((Cell { column: first.column + slot.varying_source()?, ..first }, slot.unchanged(given)))
    }

    /// The modelled mistake that builds just this wrong table, if there is one among `wrong_rows`.
    pub fn explained_by<'a>(&self, wrong_rows: &'a [WrongRow]) -> Option<&'a WrongRow> {
        let builds_it = |candidate: &&WrongRow| {
            let same_rule = |key| candidate.for_row(key, wrong_rows);
            self.cells.iter().zip(&self.given).all(|(&(lane, slot), given)| {
                let right = &self.table.lanes[lane];
                let entries = same_rule(right.first.row)
                    .map_or(Some(&right.entries[..]), |row| row.values.get(right.first.column..));
                let entries = entries.filter(|entries| {
                    entries.len() == right.entries.len()
                        || self.table.is_by_symbol() && entries.len() > right.entries.len()
                });
                entries.is_some_and(|entries| given.is_none_or(|given| given == slot.of(entries)))
            })
        };
        let is_wrong =
            self.has_right_length() && (0..self.given.len()).any(|it| self.given[it].is_some() && !self.agrees(it, it));
        wrong_rows.iter().filter(|_| is_wrong).find(builds_it)
    }

    /// The book that has it so, unless it is the usual table anyway.
    pub fn own_book(&self) -> Option<&RowInBook> {
        self.book.as_ref().filter(|_| !self.changes.is_empty() || self.table.run.display.book.is_some())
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
        let context = plain_context(&self.table.run);
        let head = |&(lane, _): &(usize, Slot)| {
            let spelled = self.table.lanes[lane].symbol.as_deref();
            let symbol = context.input.pattern().iter().find(|&&it| spelled == Some(&context.input.alphabet.spell(it)));
            symbol.map_or(Value::OtherSymbols, |&symbol| Value::Text(context.show(symbol)))
        };
        self.table.is_by_symbol().then(|| self.cells.iter().map(head).collect())
    }

    /// Names a cell as the student would, as in `j = 6`. `None` if it is not clear how they number their columns.
    pub fn head(&self, index: usize) -> Option<String> {
        let (&(lane, slot), table) = (self.cells.get(index)?, &self.table);
        let symbol = table.lanes[lane].symbol.as_ref().map_or("other symbols".into(), |symbol| format!("'{symbol}'"));
        let book = self.book.as_ref().filter(|_| !self.changes.is_empty()).map(|printed| &printed.row);
        let first = match (&self.parsing.shape, book) {
            (&TableShape::Row(_, Some(first)), _) if !table.is_by_symbol() => {
                return Some(format!("index {}", first + index as i64));
            }
            _ if table.is_by_symbol() && table.lanes[0].entries.len() == 1 => return Some(symbol),
            _ if table.side.is_some() && table.holds == Holds::Lengths => return None,
            (_, Some(row)) => row.first_column.map_or(self.is_one_based().into(), |first| first as i64),
            _ if slot.source == Some(slot.column as usize) => table.first_head + i64::from(self.is_one_based()),
            _ if table.is_by_symbol() => return Some(symbol),
            _ => return None,
        };
        let corner = book.and_then(|row| row.corner.as_ref()).unwrap_or(&table.corner);
        let is_word = corner.chars().count() > 2;
        let column = format!("{corner} {}{}", if is_word { "" } else { "= " }, first + slot.column as i64);
        Some(if table.is_by_symbol() { format!("{symbol}, {column}") } else { column })
    }

    /// How it differs from the algorithm's own table. Empty if it does not.
    pub fn layout(&self) -> String {
        let changes = self.changes.iter().map(|&change| conventions::in_words(change, self.table.holds));
        joined(changes.chain(self.arranged.iter().map(|placing| placing.in_words().into())), ", ")
    }

    /// The algorithm's own row, and that row after each change, with their words. Empty for a table by symbol.
    pub fn stages(&self) -> Vec<(String, Vec<i64>)> {
        let ([lane], table) = (&self.table.lanes[..], &self.table) else { return Vec::new() };
        let after = |done: usize| {
            let slots = layout::slots(&self.changes[..done], lane.entries.len(), self.table.run.input.pattern().len());
            Vec::from_iter(slots.iter().map(|slot| slot.of(&lane.entries)))
        };
        let words = self.changes.iter().map(|&change| conventions::in_words(change, table.holds));
        [table.called.clone()].into_iter().chain(words).zip((0..).map(after)).collect()
    }
}
