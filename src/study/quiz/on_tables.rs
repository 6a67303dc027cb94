//! The questions on a table, which suit any algorithm that has one.

use super::Level;
use crate::base::english::{count, joined};
use crate::model::card::RowKey;
use crate::model::mistake::Mistake;
use crate::model::question::{Answer, Cell, QuestionContent, WrongRow};
use crate::model::scene::Table;
use crate::runs::run::Run;

/// A key explains no more cells of a row than this.
const MOST_CELLS_IN_A_KEY: usize = 16;

/// Whether the student sees the cell in `column`, when asked for that in `asked`.
pub fn is_shown(table: &Table, column: usize, asked: usize, level: Level) -> bool {
    // A table of indexes is built from the left, and its later cells often tell the earlier ones.
    let is_ordered = table.columns[0].number().is_some();
    level == Level::TableShown && (column < asked || column > asked && !is_ordered)
}

fn wrong_rows(run: &Run, key: RowKey) -> impl Iterator<Item = WrongRow> {
    run.engine.wrong_rows(&run.context()).into_iter().filter(move |row| row.key == key)
}

pub fn row(run: &Run, key: RowKey) -> Option<QuestionContent> {
    let table = run.table(key);
    let (row, right) = (table.row(key), table.row(key).numbers()?);
    let wrong_answers = wrong_rows(run, key).map(|it| it.mistake.gives(Answer::Row(it.values), it.how)).collect();
    let prompt = format!("Fill in the row '{}': {}, from left to right.", row.label, count(right.len(), "number"));
    let hint = format!("Go column by column. The first entry is {}.", right.first()?);
    let head_start = format!("It begins with {}.", joined(&right[..right.len().div_ceil(3)], " "));
    Some(QuestionContent { head_start, ..QuestionContent::new(prompt, Answer::Row(right), hint, wrong_answers) })
}

/// `is_shown` tells the columns of that row whose entries the student has.
pub fn cell(run: &Run, Cell { row: key, column }: Cell, is_shown: &dyn Fn(usize) -> bool) -> Option<QuestionContent> {
    let table = run.table(key);
    let (row, right) = (table.row(key), table.row(key).numbers()?);
    let own = run.engine.cell(Cell { row: key, column }, &run.context())?;
    let in_column = |wrong: WrongRow| {
        let entry = |column: usize| wrong.values.get(column.checked_add_signed(wrong.offset)?).copied();
        // A rule that gives other numbers for the cells in view is not one that the student can be following.
        let mut shown = (0..right.len()).filter(|&it| is_shown(it));
        // Those cells also show which convention is meant.
        let fits = shown
            .all(|it| wrong.mistake != Mistake::OtherConvention && entry(it).is_none_or(|entry| entry == right[it]));
        Some(wrong.mistake.gives(entry(column)?, wrong.how).only_if(fits))
    };
    let wrong_answers = wrong_rows(run, key).filter_map(in_column).chain(own.wrong_answers).collect();
    let prompt =
        format!("What belongs in row '{}', in the column {} = {}?", row.label, table.corner, table.columns[column]);
    let mut content = QuestionContent::new(prompt, right[column], own.hint, wrong_answers).because(own.reason);
    content.cues = vec![right[column.saturating_sub(1)], column as i64];
    Some(content)
}

/// Explains every cell of a row, in a few words each.
pub fn key_to_row(run: &Run, key: RowKey) -> Option<String> {
    let (entries, context) = (run.table(key).row(key).numbers()?, run.context());
    let brief =
        |(column, entry)| Some(format!("{} ({entry})", run.engine.cell(Cell { row: key, column }, &context)?.brief));
    let cells: Vec<String> = entries.iter().enumerate().take(MOST_CELLS_IN_A_KEY).map(brief).collect::<Option<_>>()?;
    let rest = if entries.len() > cells.len() { "; and so on" } else { "" };
    Some(format!("{}: {}{rest}.", run.card().row(key)?.key, cells.join("; ")))
}
