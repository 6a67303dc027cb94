//! Questions on a table's cells, as the book of the notation in force lays them out.

use super::{Answer, Cell, CellContent, Questions, WrongRow};
use crate::base::layout::{self, Slot};
use crate::model::card::RowKey;
use crate::model::mistake::Mistake;
use crate::model::scene::Context;

/// `None` if the book leaves this row as it is.
fn slots(search: &impl Questions, key: RowKey, context: &Context) -> Option<Vec<Slot>> {
    let changes = Some(context.changes(key)).filter(|changes| !changes.is_empty())?;
    let length = search.tables(context).into_iter().find(|table| table.has(key))?.columns.len();
    Some(layout::slots(changes, length, context.m()))
}

fn by_definition(slot: Slot) -> String {
    format!("This entry is {} by definition.", slot.written(0))
}

pub fn cell(search: &impl Questions, cell: Cell, context: &Context) -> Option<CellContent> {
    let Some(slot) = slots(search, cell.row, context).map(|slots| slots[cell.column]) else {
        return search.cell(cell, context);
    };
    let Some(column) = slot.varying_source() else {
        let (brief, hint) = ("by definition".into(), "The question says what this entry is.".into());
        return Some(CellContent { reason: by_definition(slot), brief, hint, wrong_answers: Vec::new() });
    };
    let mut content = search.cell(Cell { column, ..cell }, context)?;
    for wrong in &mut content.wrong_answers {
        if let Answer::Number(entry) = &mut wrong.answer {
            *entry = slot.written(*entry);
        }
    }
    Some(content)
}

pub fn refute_cell(search: &impl Questions, cell: Cell, given: i64, context: &Context) -> Option<String> {
    let Some(slot) = slots(search, cell.row, context).map(|slots| slots[cell.column]) else {
        return search.refute_cell(cell, given, context);
    };
    match slot.varying_source() {
        Some(column) => search.refute_cell(Cell { column, ..cell }, slot.unchanged(given), context),
        None => Some(by_definition(slot)),
    }
}

pub fn wrong_rows(search: &impl Questions, context: &Context) -> Vec<WrongRow> {
    let laid_out = |row: WrongRow| match slots(search, row.key, context) {
        // Another book's table, changed once more, is no table that anyone writes.
        Some(_) if row.mistake == Mistake::OtherConvention => None,
        Some(slots) => Some(WrongRow { values: slots.iter().map(|slot| slot.of(&row.values)).collect(), ..row }),
        None => Some(row),
    };
    search.wrong_rows(context).into_iter().filter_map(laid_out).collect()
}
