//! The names that JSON has for tables and layouts, whatever the screens call them.

use crate::algorithms::catalog::Algorithm;
use crate::base::english::joined;
use crate::base::layout::Change;
use crate::model::card::{Book, Holds, row_name};
use crate::model::released::RELEASED;
use crate::model::scene::Table;
use crate::study::check::Reading;

pub fn table_name(table: &Table, algorithm: Algorithm, book: Option<&Book>) -> String {
    let row = table.rows.last().map_or("", |row| row_name(row.key));
    let in_book = book.and_then(|book| RELEASED.tables.get(&format!("{book}/{algorithm}/{row}")));
    in_book.or(RELEASED.tables.get(&format!("{algorithm}/{row}"))).map_or(row.into(), String::clone)
}

/// `None` for the algorithm's own layout.
pub fn layout_name(reading: &Reading) -> Option<String> {
    let (mut ids, mut names) = (Vec::new(), Vec::new());
    for &change in &reading.changes {
        ids.push(change_id(change));
        names.push(change_name(change, reading.table.holds));
    }
    for id in reading.arranged.iter().map(|placing| placing.id()) {
        ids.push(id.into());
        names.push(RELEASED.layout_parts.get(id).map_or(id.into(), String::clone));
    }
    match RELEASED.layouts.get(&format!("{}: {}", reading.table.name, joined(ids, ", "))) {
        Some(whole) => Some(whole.clone()),
        None if names.is_empty() => None,
        None => Some(joined(names, ", ")),
    }
}

fn change_id(change: Change) -> String {
    match change.number() {
        Some(number) => format!("{} {number}", change.word()),
        None => change.word().into(),
    }
}

fn change_name(change: Change, holds: Holds) -> String {
    let id = change_id(change);
    let mut keys = vec![id.clone(), change.word().into()];
    if holds == Holds::Occurrences {
        keys.insert(0, format!("{id} of occurrences"));
    }
    match keys.iter().find_map(|key| RELEASED.layout_parts.get(key)) {
        Some(name) => name.replace('#', &change.number().unwrap_or_default().to_string()),
        None => id,
    }
}
