//! A problem's lines as tables: empty, while they are filled in, or marked.

use std::ops::Range;

use super::ExamProblem;
use crate::model::question::{Heads, Line};
use crate::model::scene::{Row, Table, Tone, TonedCell, Value};

pub struct GridRow {
    pub label: String,
    pub cells: Vec<(Value, Tone)>,
}

pub struct Grid {
    pub lines: Range<usize>,
    pub table: Table,
}

pub fn under_heads(heads: &Heads, rows: Vec<GridRow>) -> Table {
    let longest = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let mut table = match heads {
        Heads::None => Table::new("", "", vec![Value::Blank; longest], Vec::new()),
        Heads::Counted(corner) => Table::new("", corner, 1..=longest, Vec::new()),
        Heads::Table(table) => table.clone(),
    };
    for GridRow { label, cells } in rows {
        let toned = (0..).zip(&cells).filter(|(_, cell)| cell.1 != Tone::Plain);
        let row = table.rows.len();
        table.tones.extend(toned.map(|(column, &(_, tone))| TonedCell { row, column, tone }));
        table.rows.push(Row::named("entries", label, cells.into_iter().map(|cell| cell.0)));
    }
    table.keep_lit_cell_in_view();
    table
}

/// `rows_of` is given each line with its number.
pub fn grids(problem: &ExamProblem, rows_of: impl Fn(usize, &Line) -> Vec<GridRow>) -> Vec<Grid> {
    let grid = |lines: Range<usize>| {
        let rows = lines.clone().flat_map(|number| rows_of(number, &problem.lines[number])).collect();
        Grid { table: under_heads(&problem.lines[lines.start].heads, rows), lines }
    };
    problem.grids().into_iter().map(grid).collect()
}
