//! A student's table, as the algorithm's own tables with their entries in them.

use super::reading::Reading;
use crate::model::card::RowKey;
use crate::model::input::BadCharRule;
use crate::model::question::{LineKey, Work};
use crate::runs::harm::{Harm, harm_of, right_tables};

/// With longer patterns, nothing is said.
const LONGEST_PATTERN: usize = 60;

fn wrong_indexes(reading: &Reading) -> impl Iterator<Item = usize> {
    (0..reading.given.len()).filter(|&index| reading.given[index] != reading.right(index))
}

/// The algorithm's tables, with the student's entries in them.
pub fn own_tables(reading: &Reading) -> Work {
    let mut work = right_tables(&reading.table.run);
    for (cell, entry) in wrong_indexes(reading).filter_map(|index| reading.own_cell(index)) {
        for (_, entries) in work.0.iter_mut().filter(|(key, _)| *key == LineKey::Row(cell.row)) {
            entries[cell.column] = entry;
        }
    }
    work
}

/// `None` if the search does not read the wrong entries as they stand, or if there is too much to try.
pub fn harm(reading: &Reading) -> Option<Harm> {
    let run = &reading.table.run;
    let own = own_tables(reading);
    let right = right_tables(run);
    let written = wrong_indexes(reading).filter(|&index| reading.given[index].is_some());
    let mut cells = written.map(|index| reading.own_cell(index));
    let are_all_read = cells.all(|cell| cell.is_some_and(|(cell, _)| cell.row != RowKey::OtherSymbols));
    let is_small = run.input.patterns.iter().map(Vec::len).sum::<usize>() <= LONGEST_PATTERN;
    let is_simple = run.input.switches().bad_char.unwrap_or_default() == BadCharRule::Simple;
    let can_be_run = reading.has_right_length() && !reading.table.is_extra && are_all_read && is_small && is_simple;
    if !can_be_run || own.0 == right.0 {
        return None;
    }
    harm_of(run, own)
}
